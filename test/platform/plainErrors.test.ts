/** A rejection of `VippsPromise` is an ordinary `Error` to loggers, error trackers and other threads. */
import { Writable } from "node:stream"
import { inspect } from "node:util"
import { TokenError } from "@effect-mobilepay/core"
import { VippsClient, VippsKeySets, VippsPromise, VippsWebhook, WebFetch } from "@effect-mobilepay/platform"
import { TestTokenProvider } from "@effect-mobilepay/testing"
import { FetchHttpClient, HttpClient, HttpClientError } from "@effect/platform"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Layer, Schedule } from "effect"
import pino from "pino"
import winston from "winston"
import { KEYS, ok, plainTest, type PlainWorld, rejectionOf, type Respond } from "../support/gateway.js"
import { reply } from "../support/http.js"
import { httpError } from "../support/major.js"
import { renderings } from "../support/telemetry.js"

const PHONE = "4712345678"
const payment = { method: "POST", body: JSON.stringify({ customer: { phoneNumber: PHONE } }) }

const respond: Respond = ({ path }, response) => {
  if (path === "/400") return reply(response, 400)
  if (path === "/cut")
    return response.writeHead(200, { "content-length": 9 }).write("{", () => response.end().destroy())
  return path === "/hang" || response.destroy()
}

const refusing = async () => Response.json({ error: "invalid_client" }, { status: 401 })
const isHttpError = HttpClientError.isHttpClientError

const webFetchOn = (url: string) =>
  Effect.flatMap(VippsClient.VippsClient, ({ client }) => WebFetch.make(HttpClient.filterStatusOk(client))).pipe(
    Effect.provide(
      Layer.provide(VippsClient.layer({ baseUrl: url }), [FetchHttpClient.layer, TestTokenProvider.layer()])
    ),
    Effect.runPromise
  )

/** How to get a call that fails in each way, and what its error must be. */
const failures: Record<string, [(world: PlainWorld) => any, (error: any) => boolean]> = {
  "rejected keys": [
    ({ make }) => make({ fetch: refusing }).fetch.bind(null, "/a", payment),
    (error) => error instanceof TokenError.Unauthorized && error.vendorStatus === 401 && error.code === "invalid_client"
  ],
  "no token": [
    ({ make }) =>
      make({ fetch: async () => new Response("", { status: 503 }), provider: { retry: Schedule.stop } }).token,
    (error) => error instanceof TokenError.Network && error.reason === "Server"
  ],
  "a bad option": [
    ({ make }) => make({ clientId: "" }).fetch.bind(null, "/a"),
    (error) => error._tag === "ConfigError"
  ],
  "an unknown merchant": [
    ({ url }) =>
      VippsPromise.keySets({ baseUrl: url, keysFor: () => null })
        .forMerchant("a")
        .fetch.bind(null, "/a"),
    (error) => error instanceof VippsKeySets.UnknownMerchant && error.id === "a"
  ],
  "another origin": [({ vipps }) => vipps.fetch.bind(null, "https://other.example/", payment), isHttpError],
  "a broken connection": [({ vipps }) => vipps.fetch.bind(null, "/drop", payment), isHttpError],
  "a timeout": [
    ({ make }) => make({ retries: { timeout: 1000 } }).fetch.bind(null, "/hang", payment),
    (error) => error instanceof Error
  ],
  "a broken connection in WebFetch": [
    async ({ url }) => (await webFetchOn(url)).bind(null, "/drop", payment),
    isHttpError
  ],
  "a filtered status in WebFetch": [async ({ url }) => (await webFetchOn(url)).bind(null, "/400", payment), isHttpError]
}

const logsOf = (error: Error) => {
  let text = ""
  const stream = new Writable({ write: (chunk, _, next) => ((text += chunk), next()) })
  pino(stream).error({ err: error })
  const format = winston.format.combine(
    winston.format.errors({ stack: true }),
    winston.format.padLevels(),
    winston.format.json()
  )
  winston.createLogger({ format, transports: [new winston.transports.Stream({ stream })] }).error(error)
  return text
}

describe.each(Object.entries(failures))("after %s", (_, [setUp, isRight]) => {
  const test = (name: string, run: (call: () => Promise<unknown>) => Promise<unknown>) =>
    plainTest(name, respond, async (world) => run(await setUp(world)))

  test("each of eight callers gets its own error, whose message it can change", async (call) => {
    const errors = await Promise.all(Array.from({ length: 8 }, () => rejectionOf(call())))
    for (const [order, error] of errors.entries()) error.message = `order ${order}: ${error.message}`
    expect(errors.map(({ message }) => message.match(/order \d/g))).toEqual(errors.map((_, n) => [`order ${n}`]))
    expect(errors.map((error) => isRight(error) && VippsPromise.isError(error))).toEqual(Array(8).fill(true))
    expect((await rejectionOf(call())).message).not.toContain("order")
  })

  test("the stack has the message and the caller, even one that does not await", async (call) => {
    const placeOrder = () => call()
    const error = await rejectionOf(placeOrder())
    for (const text of [error.stack, inspect(error)]) {
      expect(text).toContain(error.message)
      expect(text).toContain("placeOrder")
    }
  })

  test("the message survives the trip to another thread", async (call) => {
    const error = await rejectionOf(call())
    expect([error.message.length > 20, structuredClone(error).message]).toEqual([true, error.message])
  })

  test("loggers print the message, and neither the body nor a secret", async (call) => {
    const error = await rejectionOf(call())
    const start = JSON.stringify(error.message).slice(1, 20)
    const logs = logsOf(error)
    expect(logs.split("\n").filter((line) => line.includes(start))).toHaveLength(2)
    expect(logs + renderings(error)).not.toMatch(new RegExp(`${PHONE}|MARKED`))
  })
})

plainTest(
  "an error about a call keeps its request, and shows nothing of a body that broke off",
  respond,
  async ({ url, vipps }) => {
    const init = { ...payment, headers: { "X-Order": "7" } }
    const request = {
      method: "POST",
      url: `${url}/drop`,
      headers: { "x-order": "7" }
    }
    const broken = await rejectionOf(vipps.fetch("/drop", init))
    expect(broken).toMatchObject({ ...httpError("Transport"), request, cause: { code: "UND_ERR_SOCKET" } })

    const placeOrder = async () => (await vipps.fetch("/cut", init)).json()
    const cut = await rejectionOf(placeOrder())
    expect(cut).toMatchObject({ ...httpError("Transport"), stack: expect.stringContaining("placeOrder") })
    expect(logsOf(cut) + renderings(cut)).not.toMatch(new RegExp(`${PHONE}|MARKED`))
  }
)

it("a webhook's rejection has its caller's stack, and a message that can be changed and cloned", async () => {
  const receive = async () => {
    await VippsPromise.verifyWebhook({ secrets: "s", url: "https://a.example", headers: {}, body: "" })
  }
  const error = await rejectionOf(receive())
  error.message = `order 7: ${error.message}`
  expect([error instanceof VippsWebhook.InvalidSignature, VippsPromise.isError(error)]).toEqual([true, true])
  expect(error.stack).toContain("receive")
  expect(structuredClone(error).message).toMatch(/^order 7: The webhook/)
})

plainTest(
  "when fetch fails with no code, its message is kept, without the secrets or the body",
  ok,
  async ({ make }) => {
    const failing = (path: string) => (url: any, init: any) => {
      if (url.pathname !== path) return fetch(url, init)
      const quoted = [init.headers["ocp-apim-subscription-key"], Buffer.from(init.body ?? "").toString()]
      return Promise.reject(
        new TypeError("fetch failed", { cause: new Error(`connection reset, ${quoted.join(" ")}`) })
      )
    }
    const call = await rejectionOf(
      make({ fetch: failing("/a") }).fetch("/a", { method: "POST", body: `phoneNumber=${PHONE}` })
    )
    const token = await rejectionOf(
      make({ fetch: failing("/accesstoken/get"), provider: { retry: Schedule.stop } }).token()
    )
    expect([call.cause.message, token.message]).toEqual(
      Array(2).fill(expect.stringContaining("fetch failed: connection reset"))
    )
    expect(renderings([call, token])).not.toMatch(new RegExp(`${PHONE}|MARKED|${KEYS.clientSecret}`))
  }
)

it("isError is false for what is not ours", () => {
  const others = [
    new Error("a"),
    new TypeError("a"),
    AbortSignal.abort().reason,
    { _tag: "Network" },
    { _tag: "ConfigError" },
    null
  ]
  expect(others.filter(VippsPromise.isError)).toEqual([])
})
