import { TokenError, TokenProvider } from "@effect-mobilepay/core"
import { Simulator, TestTokenProvider } from "@effect-mobilepay/testing"
import { HttpBody, HttpClient } from "@effect/platform"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Fiber, Layer, Option, Redacted, TestClock } from "effect"
import { decodeJwt } from "jose"
import { DK, FI, valueOf } from "../support/source.js"

const INTEGRATOR = "/integrator-authentication/connect/token"
const STANDARD = "/accesstoken/get"
const SPECIALIZED = "/miami/v1/token"
const STORES = "/pos/v10/stores"
const PAYMENT = "/epayment/v1/payments/order-0001"
const GRANT = "grant_type=client_credentials"

const basic = { authorization: `Basic ${btoa("simulator-client:simulator-secret")}` }
const key = { "ocp-apim-subscription-key": "simulator-key" }
const standard = { client_id: "simulator-client", client_secret: "simulator-secret", ...key }
const version = { "x-mobilepay-client-system-version": "1.0.0" }
const vat = (number: string) => ({ "x-mobilepay-merchant-vat-number": number })

const read = Effect.flatMap((response: any) =>
  Effect.map(response.json as Effect.Effect<any>, (body) => ({
    body,
    status: response.status,
    headers: response.headers
  }))
)
const post = (path: string, headers: any, form?: string, type = "application/x-www-form-urlencoded") =>
  read(
    HttpClient.post(`https://simulator.invalid${path}`, {
      headers,
      body: form ? HttpBody.text(form, type) : HttpBody.empty
    })
  )
const status = (path: string, token: string, headers: object = {}) =>
  Effect.map(
    HttpClient.get(`https://simulator.invalid${path}`, { headers: { authorization: `Bearer ${token}`, ...headers } }),
    (_) => _.status
  )
const tokenFrom = (...request: Parameters<typeof post>) =>
  Effect.map(post(...request), ({ body }) => body.access_token as string)

describe("Simulator", () => {
  it.effect.each([
    [post(INTEGRATOR, basic, GRANT), 200, { expires_in: 3700, token_type: "Bearer", scope: "integrator_scope" }],
    [post(INTEGRATOR, {}, GRANT), 401, { statusCode: 401 }],
    [post(INTEGRATOR, basic, GRANT, "x-www-urlencoded"), 400, { error: "invalid_request" }],
    [post(INTEGRATOR, basic, "grant_type=password"), 400, { error: "unsupported_grant_type" }],
    [post(INTEGRATOR, basic, `${GRANT}&scope=all`), 400, { error: "invalid_request" }],
    [
      post(INTEGRATOR, basic, `${GRANT}&merchant_vat=${FI}`),
      400,
      { error_description: expect.stringContaining("merchant_vat") }
    ],
    [post(STANDARD, standard), 200, { expires_in: "3600", expires_on: "3600", not_before: "0" }],
    [post(STANDARD, standard, GRANT), 400, { title: "Bad Request", traceId: expect.any(String) }],
    [
      post(STANDARD, { ...standard, client_id: "x" }),
      400,
      { error: "unauthorized_client", trace_id: expect.any(String) }
    ],
    [post(STANDARD, { ...standard, client_secret: "x" }), 401, { error: "invalid_client" }],
    [post(STANDARD, { ...standard, "ocp-apim-subscription-key": "x" }), 401, { statusCode: 401 }],
    [post(STANDARD, { ...standard, "vipps-system-name": "x".repeat(31) }), 400, { status: 400 }],
    [post(STANDARD, { ...standard, "merchant-serial-number": "12" }), 400, { status: 400 }],
    [post(SPECIALIZED, basic, `${GRANT}&scope=a`), 200, { expires_in: 900 }],
    [post(SPECIALIZED, { ...basic, ...key }, GRANT), 401, { error: "invalid_client" }],
    [post("/elsewhere", basic, GRANT), 404, { statusCode: 404 }]
  ] as const)("a token request gets the vendor's answer (%#)", ([request, status, body]) =>
    Effect.map(request, (answer) => expect(answer).toMatchObject({ status, body })).pipe(
      Effect.provide(Simulator.layer({ merchants: [DK] }))
    )
  )

  it.effect("PoS calls are held to the token's signature, merchant and lifetime", () =>
    Effect.gen(function* () {
      const bound = yield* tokenFrom(INTEGRATOR, basic, `${GRANT}&merchant_vat=${DK}`)
      const unbound = yield* tokenFrom(INTEGRATOR, basic, GRANT)
      expect(decodeJwt(bound).merchant_vat).toBe(DK)
      const forged = bound.replace(/\.[^.]+\./, `.${unbound.split(".")[1]}.`)
      expect(
        yield* Effect.all([
          status(STORES, bound, version),
          status(STORES, bound),
          status(STORES, bound, { ...version, ...vat(FI) }),
          status(STORES, unbound, version),
          status(STORES, unbound, { ...version, ...vat(FI) }),
          status(STORES, forged, { ...version, ...vat(FI) }),
          status(PAYMENT, bound, key)
        ])
      ).toEqual([200, 400, 403, 400, 200, 401, 401])
      yield* TestClock.adjust(3_699_999)
      expect(yield* status(STORES, bound, version)).toBe(200)
      yield* TestClock.adjust(1)
      expect(yield* status(STORES, bound, version)).toBe(401)
    }).pipe(Effect.provide(Simulator.layer()))
  )

  it.effect("ePayment calls need the headers that go with their keys, and a token that is not revoked", () =>
    Effect.gen(function* () {
      const simulator = yield* Simulator.Simulator
      const [first, second] = yield* Effect.replicateEffect(tokenFrom(STANDARD, standard), 2)
      const partner = { "merchant-serial-number": "1234", "vipps-system-name": "a", "vipps-system-version": "1" }
      const call = (token: string) => status(PAYMENT, token, { ...key, ...partner })
      expect(yield* Effect.all([call(first), status(PAYMENT, first, key), status(PAYMENT, first, partner)])).toEqual([
        404, 403, 401
      ])
      expect(yield* call(yield* tokenFrom(SPECIALIZED, basic, GRANT))).toBe(400)
      yield* simulator.revoke(Redacted.make(first))
      expect([yield* call(first), yield* call(second)]).toEqual([401, 404])
      yield* simulator.revokeAll
      expect([yield* call(first), yield* call(second)]).toEqual([401, 401])
    }).pipe(Effect.provide(Simulator.layer({ partner: true })))
  )

  it.effect("faults come in order, latency and lifetime can be set, and the log holds no credentials", () =>
    Effect.gen(function* () {
      const simulator = yield* Simulator.Simulator
      const request = post(STANDARD, standard)
      yield* simulator.inject({ status: 500, target: "api" })
      yield* simulator.inject({ status: 429, retryAfter: "2 minutes", times: 1 })
      yield* simulator.inject({ status: "hang" })
      expect(yield* request).toMatchObject({ status: 429, headers: { "retry-after": "120" } })
      expect(yield* status(PAYMENT, "any")).toBe(500)
      yield* Effect.fork(request)
      yield* TestClock.adjust("1 hour")
      yield* Effect.all([simulator.recover, simulator.setLatency(500), simulator.setLifetime("1 minute")])
      const slow = yield* Effect.fork(request)
      yield* TestClock.adjust(499)
      expect(yield* Fiber.poll(slow)).toEqual(Option.none())
      yield* TestClock.adjust(1)
      expect((yield* Fiber.join(slow)).body.expires_in).toBe("60")
      const log = yield* simulator.requests
      expect(log.map(({ at, status }) => [at, status])).toEqual([
        [0, 500],
        [0, undefined],
        [3_600_000, 200]
      ])
      expect(JSON.stringify(log)).not.toMatch(/simulator-(secret|key)/)
    }).pipe(Effect.provide(Simulator.layer({ logLimit: 3 })))
  )

  it.scopedLive("a port that is taken, or no port at all, is a ConfigError", () =>
    Effect.gen(function* () {
      for (const port of [Number(new URL((yield* Simulator.Simulator).url).port), 70_000]) {
        expect((yield* Effect.flip(Layer.build(Simulator.layerServer({ port })))).message).toContain(
          `Cannot listen on port ${port}`
        )
      }
    }).pipe(Effect.provide(Simulator.layerServer()))
  )
})

describe("TestTokenProvider", () => {
  it.effect("gives a fixed token, and still checks VAT numbers", () =>
    Effect.gen(function* () {
      const token = yield* TokenProvider.tokenFor("dk12345678")
      expect([valueOf(token), token.merchantVat, valueOf(yield* TokenProvider.token)]).toEqual([
        "fixed",
        Option.some(DK),
        "fixed"
      ])
      expect((yield* Effect.flip(TokenProvider.tokenFor(""))).message).toContain("not a VAT number")
    }).pipe(Effect.provide(TestTokenProvider.layer("fixed")))
  )

  it.effect.each([
    { error: new TokenError.Network({ reason: "Timeout" }), unbound: "Failure" },
    { error: new TokenError.InvalidVat({ input: DK, reason: "Rejected" }), unbound: "Success" }
  ])("gives a chosen $error._tag", ({ error, unbound }) =>
    Effect.gen(function* () {
      expect(yield* Effect.flip(TokenProvider.tokenFor(DK))).toEqual(error)
      expect((yield* Effect.exit(TokenProvider.token))._tag).toBe(unbound)
    }).pipe(Effect.provide(TestTokenProvider.layerFailing(error)))
  )
})
