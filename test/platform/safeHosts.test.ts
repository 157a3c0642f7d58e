/** What the app's own HTTP client, its server and its key sets cannot do to a call. */
import { TokenError } from "@effect-mobilepay/core"
import { Gateway, Vipps, VippsClient, VippsKeySets, VippsPromise, VippsWebhook } from "@effect-mobilepay/platform"
import { FetchHttpClient, HttpClient } from "@effect/platform"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Layer, Option, Redacted } from "effect"
import express from "express"
import { KEYS, rejectionOf, startGateway } from "../support/gateway.js"
import { build, httpClients, listen, reply, serve, setUp } from "../support/http.js"

const PAYMENTS = "/epayment/v1/payments"
const keys = {
  ...KEYS,
  clientSecret: Redacted.make(KEYS.clientSecret),
  subscriptionKey: Redacted.make(KEYS.subscriptionKey)
}
const clientOn = (baseUrl: string, http: Layer.Layer<HttpClient.HttpClient>) =>
  Effect.map(build(VippsClient.VippsClient, Layer.provide(Vipps.layer({ ...keys, baseUrl }), http)), (_) => _.client)

describe.each(httpClients)("on $name", ({ http }) => {
  it.scopedLive.each([503, "drop"])("the app's retryTransient does not repeat a write with no key after %s", (fault) =>
    Effect.gen(function* () {
      const { calls, url } = yield* startGateway((_, response) =>
        fault === 503 ? reply(response, 503) : response.destroy()
      )
      const retrying = setUp(http, (client) =>
        HttpClient.retryTransient(HttpClient.filterStatusOk(client), { times: 3 })
      )
      const result = yield* Effect.merge((yield* clientOn(url, retrying)).post("/webhooks/v1/webhooks"))
      expect([calls.length, Gateway.isOutcomeUnknown(result)]).toEqual([1, true])
    })
  )

  it.scopedLive.each([302, 307])("the app's followRedirects takes nothing to another origin after a %d", (status) =>
    Effect.gen(function* () {
      const other = yield* serve((_, response) => reply(response, 200, { access_token: "t" }))
      const redirect = (_: unknown, response: any) => reply(response, status, "", { location: other.url })
      const following = setUp(http, HttpClient.followRedirects(5))
      const client = yield* clientOn((yield* startGateway(redirect)).url, following)
      yield* Effect.exit(client.post(PAYMENTS))
      const withTokenMoved = yield* clientOn((yield* serve(redirect)).url, following)
      yield* Effect.exit(withTokenMoved.get(PAYMENTS))
      expect(other.received).toEqual([])
    })
  )
})

it.scopedLive.each(["Effect", "plain"])(
  "a write goes to one sales unit, though the merchant moves, on the %s client",
  (kind) =>
    Effect.gen(function* () {
      let merchantSerialNumber = "111111"
      const { calls, url } = yield* startGateway((_, response) => {
        merchantSerialNumber = "222222"
        reply(response, calls.length === 1 ? 504 : 201)
      })
      const options = { baseUrl: url, keysMaxAge: 1 }
      const init = { method: "POST", headers: { "Idempotency-Key": "k" } }
      const plain = VippsPromise.keySets({ ...options, keysFor: () => ({ ...keys, merchantSerialNumber }) })
      yield* Effect.addFinalizer(() => Effect.promise(plain.close))
      const layer = VippsKeySets.layer({
        ...options,
        keysFor: () => Effect.sync(() => Option.some({ ...keys, merchantSerialNumber }))
      })
      const keySets = yield* build(VippsKeySets.VippsKeySets, Layer.provide(layer, FetchHttpClient.layer))
      const write: Effect.Effect<any, unknown> =
        kind === "plain"
          ? Effect.promise(() => plain.forMerchant("bakery").fetch(PAYMENTS, init))
          : Gateway.retrySafely(keySets.forMerchant("bakery")).post(PAYMENTS, { headers: init.headers })

      expect(Gateway.isOutcomeUnknown(yield* write)).toBe(true)
      expect(calls.map(({ headers }) => headers["merchant-serial-number"])).toEqual(["111111"])
      expect([(yield* write).status, calls[1].headers["merchant-serial-number"]]).toEqual([201, "222222"])
    })
)

it.scopedLive(
  "a call whose merchant moves before the retry gets the vendor's response, and the listener hears why",
  () =>
    Effect.gen(function* () {
      let merchantSerialNumber = "111111"
      const { url } = yield* startGateway((_, response) => {
        merchantSerialNumber = "222222"
        reply(response, 429)
      })
      const events: Array<any> = []
      const keysFor = () => ({ ...keys, merchantSerialNumber })
      const plain = VippsPromise.keySets({
        baseUrl: url,
        keysMaxAge: 1,
        keysFor,
        onEvent: (event) => events.push(event)
      })
      yield* Effect.addFinalizer(() => Effect.promise(plain.close))
      const { status } = yield* Effect.promise(() => plain.forMerchant("bakery").fetch(`${PAYMENTS}/order-0001`))
      expect([status, events.at(-1).error.message]).toEqual([
        429,
        expect.stringContaining("moved to another sales unit")
      ])
    })
)

it.scopedLive.each([401, 429, 400])("Express with no error handler does not pass on the vendor's %d", (status) =>
  Effect.gen(function* () {
    const { url } = yield* serve(({ path }, response) =>
      status === 400 && path === "/accesstoken/get"
        ? reply(response, 200, { access_token: "t" })
        : reply(response, status)
    )
    const vipps = VippsPromise.make({ ...KEYS, baseUrl: url, logger: { info() {}, warn() {} } })
    yield* Effect.addFinalizer(() => Effect.promise(vipps.close))
    const webhook = { url: "https://shop.example/webhook", events: ["epayments.payment.authorized.v1"] }
    const errors = [
      yield* Effect.promise(() => rejectionOf(VippsPromise.registerWebhook(vipps, webhook))),
      yield* Effect.flip(VippsWebhook.register(yield* clientOn(url, FetchHttpClient.layer), webhook))
    ]
    for (const error of errors) {
      const shop = yield* listen(
        express()
          .set("env", "test")
          .get("/", (_, __, next) => next(error))
      )
      expect([(yield* Effect.promise(() => fetch(shop))).status, error.vendorStatus]).toEqual([500, status])
    }
  })
)

it.each(["Unauthorized", "Network", "UnknownMerchant", "InvalidSignature", "RegistrationFailed", "ConfigError"])(
  "%s is recognised when a second copy of the library has made it",
  (_tag) => {
    const error = Object.assign(new Error("from another copy"), { _tag, mayExist: false })
    expect(VippsPromise.isError(error)).toBe(true)
    if (_tag !== "InvalidSignature") expect(Gateway.isOutcomeUnknown(error)).toBe(false)
  }
)

it("other errors are not taken for ours", () => {
  const others = [new Error("a"), Object.assign(new Error("a"), { _tag: "SqlError" }), { _tag: "Network" }, undefined]
  expect(others.map(VippsPromise.isError)).toEqual([false, false, false, false])
  expect(VippsPromise.isError(new TokenError.Network({ reason: "Timeout" }))).toBe(true)
})

it.scopedLive("by default, a client takes 10,000 calls at once and no more", () =>
  Effect.gen(function* () {
    const { url } = yield* startGateway(() => {})
    const silent: typeof fetch = (input, init) => (init?.method === "POST" ? fetch(input, init) : new Promise(() => {}))
    const vipps = VippsPromise.make({ ...KEYS, baseUrl: url, fetch: silent, retries: { timeout: "1 minute" } })
    yield* Effect.addFinalizer(() => Effect.promise(vipps.close))
    yield* Effect.promise(vipps.token)
    const stop = new AbortController()
    const calls = Array.from({ length: 10_001 }, () => rejectionOf(vipps.fetch("/a", stop)))
    expect(yield* Effect.promise(() => Promise.race(calls))).toMatchObject({ _tag: "Network", reason: "Overloaded" })
    stop.abort()
    const errors = yield* Effect.promise(() => Promise.all(calls))
    expect(errors.filter(({ name }) => name === "AbortError")).toHaveLength(10_000)
  })
)
