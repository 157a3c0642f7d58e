/** A platform whose merchants have their own keys: its vault, and a vendor that checks those keys. */
import { TokenStore } from "@effect-mobilepay/core"
import { VippsKeySets } from "@effect-mobilepay/platform"
import { HttpClient, HttpClientResponse } from "@effect/platform"
import { Clock, Effect, Layer, Option, Redacted } from "effect"
import { clockTest } from "./clockTest.js"
import { callOn } from "./crowd.js"
import { build } from "./http.js"
import type { ManualClock } from "./manualClock.js"
import type { Telemetry } from "./telemetry.js"

export const shops = (count: number, name = "shop") => Array.from({ length: count }, (_, n) => `${name}-${n}`)

/** The keys that the vendor accepts for this client id. */
export const keysOf = (clientId: string) => ({
  clientId,
  clientSecret: Redacted.make(`secret of ${clientId}`),
  subscriptionKey: Redacted.make(`key of ${clientId}`),
  merchantSerialNumber: "123456"
})

export const madeUp = Redacted.make("made up")

/** An answer that names the client it was for. */
export const trouble = (status: number, clientId: string, retryAfter?: number) =>
  Response.json(
    { message: `about ${clientId}`, traceId: `trace-${clientId}` },
    { status, headers: retryAfter === undefined ? {} : { "retry-after": String(retryAfter) } }
  )

/** Its nth token for a client is `<client id>#<n>`, and its APIs answer with the token that they were shown. */
export class Vendor {
  lifetime = 3600
  /** Runs before each token request is answered, to delay it or to answer in its place. */
  before: (clientId: string) => Effect.Effect<Response | void> = () => Effect.void
  readonly requests: Array<{ clientId: string; at: number }> = []
  readonly revoked = new Set<string>()
  readonly #issued = new Map<string, number>()

  times = (clientId: string) => this.requests.filter((_) => _.clientId === clientId).map(({ at }) => at)

  #grant(clientId: string, secret: string, key: string | undefined) {
    if (secret !== `secret of ${clientId}` || (key ?? `key of ${clientId}`) !== `key of ${clientId}`) {
      return trouble(401, clientId)
    }
    const n = (this.#issued.get(clientId) ?? 0) + 1
    this.#issued.set(clientId, n)
    return Response.json({ access_token: `${clientId}#${n}`, expires_in: this.lifetime })
  }

  #answer(method: string, headers: Record<string, string>) {
    const [, credentials = ""] = headers.authorization?.split(" ") ?? []
    if (method === "GET") {
      const status = this.revoked.has(credentials) ? 401 : 200
      // Encoded, or the client would scrub it.
      return Effect.succeed(new Response(null, { status, headers: { "x-token": btoa(credentials) } }))
    }
    const [clientId, secret] = credentials ? atob(credentials).split(":") : [headers.client_id, headers.client_secret]
    return Effect.flatMap(Clock.currentTimeMillis, (at) => {
      this.requests.push({ clientId, at })
      const key = headers["ocp-apim-subscription-key"]
      return Effect.map(this.before(clientId), (answer) => answer ?? this.#grant(clientId, secret, key))
    })
  }

  readonly layer = Layer.succeed(
    HttpClient.HttpClient,
    HttpClient.make((request) =>
      Effect.map(this.#answer(request.method, request.headers), (answer) => HttpClientResponse.fromWeb(request, answer))
    )
  )
}

export class Vault {
  /** Merchants that have other keys than their own. */
  readonly entered = new Map<string, VippsKeySets.KeySet>()
  before: (id: string) => Effect.Effect<unknown, unknown> = () => Effect.void
  readonly asked: Array<string> = []
  running = 0
  mostRunning = 0

  readonly keysFor = (id: string) =>
    Effect.suspend(() => {
      this.asked.push(id)
      this.mostRunning = Math.max(this.mostRunning, ++this.running)
      return this.before(id)
    }).pipe(
      Effect.ensuring(Effect.sync(() => this.running--)),
      Effect.map(() => Option.some(this.entered.get(id) ?? keysOf(id)))
    )
}

/** One process. `read` gives the token that a merchant's call carried. */
export const startShops = (vendor: Vendor, vault: Vault, options: object = {}, store?: TokenStore.TokenStore) => {
  const all = { environment: "test", keysFor: vault.keysFor, ...options } as const
  const layer =
    store === undefined
      ? VippsKeySets.layer(all)
      : Layer.provide(VippsKeySets.layerShared(all), Layer.succeed(TokenStore.TokenStore, store))
  return Effect.map(build(VippsKeySets.VippsKeySets, Layer.provide(layer, vendor.layer)), (keySets) => ({
    keySets,
    read: (id: string) => Effect.map(keySets.forMerchant(id).get("/"), ({ headers }) => atob(headers["x-token"]))
  }))
}

const makeWorld = (clock: ManualClock, telemetry: Telemetry) => {
  const vendor = new Vendor()
  const vault = new Vault()
  const start = (options?: object, store?: TokenStore.TokenStore) =>
    Effect.map(startShops(vendor, vault, options, store), (process) => ({
      ...process,
      call: (id: string) => Effect.zipLeft(callOn(clock, process.read(id)), clock.pass(0)),
      /** Calls again and again, so long after each answer, and gives the list of its results. */
      keepCalling: (id: string, every: number) =>
        Effect.suspend(() => {
          const results: Array<string> = []
          const note = (result: string) => void results.push(result)
          const once = Effect.match(process.read(id), {
            onSuccess: note,
            onFailure: (e: any) => note(e.reason ?? e._tag)
          })
          return Effect.as(Effect.forkScoped(Effect.forever(Effect.zipRight(once, Effect.sleep(every)))), results)
        })
    }))
  return { clock, lines: telemetry.lines, start, store: TokenStore.makeMemory(), telemetry, vault, vendor }
}

/** A test of key sets, on a manual clock. */
export const shopsTest = (name: string, test: (world: ReturnType<typeof makeWorld>) => Generator<any, void, any>) =>
  clockTest(name, (clock, telemetry) => Effect.gen(() => test(makeWorld(clock, telemetry))))
