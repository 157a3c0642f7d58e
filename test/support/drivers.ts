/** Either kind of client in front of the same in-memory vendor, on fake timers. */
import { setImmediate } from "node:timers/promises"
import { type Gateway, Vipps, VippsClient, VippsPromise } from "@effect-mobilepay/platform"
import { FetchHttpClient, HttpClientRequest } from "@effect/platform"
import { it, vi } from "@effect/vitest"
import { Effect, Layer, ManagedRuntime, Redacted, Schedule } from "effect"
import { KEYS } from "./gateway.js"
import { Telemetry } from "./telemetry.js"
import { type Mishap, scriptedApi, type Step } from "./vendor.js"

export const DRIVERS = ["Effect", "plain"] as const

export interface Script extends Gateway.ClientOptions {
  steps?: ReadonlyArray<Step | Mishap>
  /** The fate of each token request: `given`, `same` for the last token again, `down`, `hanging`, or a delay. */
  tokens?: ReadonlyArray<string | number>
  lifetime?: number
  /** Takes the place of the steps. */
  respond?: (headers: Record<string, string>) => Response
}

export interface Init {
  method?: string
  headers?: Record<string, string>
  body?: string
  /** A sales unit, or `partner`. */
  as?: string
}

interface Driver {
  /** Gives the response with its text, or rejects. */
  send: (path: string, init: Init) => Promise<{ result: any; text: string; headers: Record<string, string> }>
  close: () => Promise<void>
}

const settings = { environment: "test", system: { name: "till", version: "1" } } as const
const provider = { retry: Schedule.stop, timeout: "15 seconds" } as const

const plainDriver = (fetch: typeof globalThis.fetch, options: Gateway.ClientOptions): Driver => {
  const logger = { info() {}, warn() {} }
  const vipps = VippsPromise.make({ ...KEYS, ...settings, fetch, logger, provider, ...options })
  return {
    close: vipps.close,
    send: async (path, { as, ...init }) => {
      const caller = as === undefined ? vipps : as === "partner" ? vipps.forPartner : vipps.forMerchant(as)
      const result = await caller.fetch(path, init)
      return { result, text: await result.text(), headers: Object.fromEntries(result.headers) }
    }
  }
}

const effectDriver = (fetch: typeof globalThis.fetch, options: Gateway.ClientOptions): Driver => {
  const secrets = {
    clientSecret: Redacted.make(KEYS.clientSecret),
    subscriptionKey: Redacted.make(KEYS.subscriptionKey)
  }
  const http = Layer.provide(FetchHttpClient.layer, Layer.succeed(FetchHttpClient.Fetch, fetch))
  const runtime = ManagedRuntime.make(
    Layer.provide(Vipps.layer({ ...KEYS, ...secrets, ...settings, provider, ...options }), [
      http,
      new Telemetry().layer
    ])
  )
  return {
    close: () => runtime.dispose(),
    send: async (path, { as, body, headers, method = "GET" }) => {
      const vipps = await runtime.runPromise(VippsClient.VippsClient)
      const client = as === undefined ? vipps.client : as === "partner" ? vipps.forPartner : vipps.forMerchant(as)
      const bare = HttpClientRequest.make(method as "POST")(path, { headers })
      const request = body === undefined ? bare : HttpClientRequest.bodyText(bare, body)
      const sending = Effect.flatMap(client.execute(request), (result) =>
        Effect.map(result.text, (text) => ({ result, text, headers: result.headers }))
      )
      const ended: any = await Effect.runPromise(Effect.merge(sending))
      if (ended instanceof Error) throw ended
      return ended
    }
  }
}

const never = new Promise<never>(() => {})

const vendorFor = ({ lifetime = 3_600_000, respond, steps = [], tokens = [] }: Script) => {
  const api = scriptedApi(steps.map((step) => (typeof step === "object" ? step : { answer: step })))
  const sent: Array<{ at: number; url: string; init: any }> = []
  const counts = { requests: 0, tokens: 0 }
  const grant = async () => {
    const fate = tokens[counts.requests++]
    if (fate === "hanging") return never
    if (fate === "down") return new Response("", { status: 503 })
    if (typeof fate === "number") await new Promise((resolve) => setTimeout(resolve, fate))
    if (fate !== "same") counts.tokens++
    return Response.json({ access_token: `MARKED-token-${counts.tokens}`, expires_in: Math.ceil(lifetime / 1000) })
  }
  const fetch = async (url: any, init: any) => {
    if (url.pathname === "/accesstoken/get") return grant()
    sent.push({ at: Date.now(), url: url.href, init })
    const response = respond?.(init.headers) ?? api.respond(url.pathname, { ...init.headers })
    return response === "hang" ? never : response
  }
  return { ...api, counts, fetch, sent }
}

/** Lets time pass until the promise has settled, and gives its value or its error. */
const settled = async (promise: Promise<any>) => {
  let ended: { value: any } | undefined
  promise.then(
    (value) => (ended = { value }),
    (result) => (ended = { value: { result } })
  )
  for (let turns = 0; turns < 1000; turns++) {
    for (let rest = 0; rest < 4; rest++) await setImmediate()
    if (ended) return ended.value
    vi.advanceTimersToNextTimer()
  }
  throw new Error("The call has not ended.")
}

export type DrivenWorld = ReturnType<typeof vendorFor> & {
  /** `result` is the response or the error. */
  call: (path: string, init?: Init) => Promise<{ result: any; text?: string; headers?: Record<string, string> }>
  close: () => Promise<void>
}

export const drive = async (
  driver: (typeof DRIVERS)[number],
  script: Script,
  test: (world: DrivenWorld) => Promise<unknown>
) => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] })
  const vendor = vendorFor(script)
  const { lifetime: _, respond: _respond, steps: _steps, tokens: _tokens, ...options } = script
  const { close, send } = (driver === "plain" ? plainDriver : effectDriver)(vendor.fetch, options)
  try {
    await test({ ...vendor, close, call: (path, init = {}) => settled(send(path, init)) })
  } finally {
    await settled(close()).finally(() => vi.useRealTimers())
  }
}

/** Returns a function that declares a test of this kind of client, against a vendor that follows the test's script. */
export const testerFor =
  (driver: (typeof DRIVERS)[number]) =>
  (name: string, script: Script, test: (world: DrivenWorld) => Promise<unknown>) =>
    it(name, () => drive(driver, script, test))
