/** A call is made for the merchant that its request names, or not at all. */
import { PosClient, VippsClient, VippsKeySets, VippsPromise } from "@effect-mobilepay/platform"
import { Simulator, TestTokenProvider } from "@effect-mobilepay/testing"
import { HttpClient, HttpClientRequest } from "@effect/platform"
import { expect, it } from "@effect/vitest"
import { Effect, Layer, Option, Redacted } from "effect"
import { optionsFor } from "../support/gateway.js"
import { build } from "../support/http.js"
import { httpError } from "../support/major.js"
import { DK, FI } from "../support/source.js"
import { recordingVendor } from "../support/vendor.js"

const PAYMENTS = "/epayment/v1/payments"
const naming = (msn: unknown) => ({ headers: { "Merchant-Serial-Number": msn as string } })
const namingVat = (vat: string) => ({ headers: { "X-MobilePay-Merchant-VAT-Number": vat } })
const refusal = (says: RegExp) => ({ ...httpError("Encode"), message: expect.stringMatching(says) })

it.scoped.each(["654321", " 654321 ", 654_321, '"654321"', "123456, 654321"])(
  "a request that names sales unit %j is not sent for 123456",
  (msn) =>
    Effect.gen(function* () {
      const { arrived, source, vipps } = yield* recordingVendor([])
      for (const client of [vipps.client, vipps.forMerchant(123_456)]) {
        const error = yield* Effect.flip(client.post(PAYMENTS, naming(msn)))
        expect(error).toMatchObject(refusal(/654321.*123456.*forMerchant/))
      }
      expect(yield* Effect.flip(vipps.forPartner.post(PAYMENTS, naming(msn)))).toMatchObject(
        refusal(/\d{6}.*the partner.*forMerchant/)
      )
      expect(arrived).toEqual([])
      expect(source.calls).toEqual([])
    })
)

it.scoped.each(["123456", " 123456"])("a header of %j names the client's own sales unit", (msn) =>
  Effect.gen(function* () {
    const { done, vipps } = yield* recordingVendor([])
    yield* vipps.client.post(PAYMENTS, naming(msn))
    expect(done).toEqual(["123456"])
  })
)

it.scoped("a client with no sales unit passes the request's own on, and sees one that the app's client adds", () =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    const adding = HttpClient.mapRequest(
      yield* HttpClient.HttpClient,
      HttpClientRequest.setHeader("Merchant-Serial-Number", "654321")
    )
    const layer = Layer.provide(VippsClient.layer({ environment: "test" }), [
      TestTokenProvider.layer(),
      Layer.succeed(HttpClient.HttpClient, adding)
    ])
    const vipps = yield* build(VippsClient.VippsClient, layer)
    expect(yield* Effect.flip(vipps.forMerchant(123_456).get(PAYMENTS))).toMatchObject(refusal(/654321.*123456/))
    yield* vipps.client.get(PAYMENTS)
    const named = (yield* simulator.requests).map(({ headers }) => headers["merchant-serial-number"])
    expect(new Set(named)).toEqual(new Set(["654321"]))
  }).pipe(Effect.provide(Simulator.layer()))
)

it.scoped.each(["shared", "perMerchant"] as const)("a PoS client with %s tokens refuses another VAT number", (tokens) =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    const layer = PosClient.layer({ environment: "sandbox", systemVersion: "1.0.0", tokens })
    const pos = yield* build(PosClient.PosClient, Layer.provide(layer, TestTokenProvider.layer()))
    const call = (vat: string) => pos.forMerchant(DK).get("/pos/v10/stores", namingVat(vat))
    expect(yield* Effect.flip(call(FI))).toMatchObject(refusal(new RegExp(`${FI}.*${DK}.*forMerchant`)))
    expect(yield* simulator.requests).toEqual([])
    yield* call(DK.toLowerCase())
    expect((yield* simulator.requests).length).toBeGreaterThan(0)
  }).pipe(Effect.provide(Simulator.layer()))
)

it.scoped("a key set's client refuses another sales unit, also when its keys change during the call", () =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    const keysOf = (msn: number) => ({
      clientId: `client ${msn}`,
      clientSecret: Redacted.make("secret"),
      subscriptionKey: Redacted.make(`key ${msn}`),
      merchantSerialNumber: msn
    })
    yield* Effect.forEach([1111, 2222], (msn) => simulator.addKeySet(keysOf(msn)))
    let keys = keysOf(1111)
    const layer = VippsKeySets.layer({ environment: "test", keysFor: () => Effect.sync(() => Option.some(keys)) })
    const bakery = (yield* build(VippsKeySets.VippsKeySets, layer)).forMerchant("bakery")
    const path = "/webhooks/v1/webhooks"

    expect(yield* Effect.flip(bakery.get(path, naming("2222")))).toMatchObject(refusal(/2222.*1111.*forMerchant/))
    expect((yield* bakery.get(path, naming("1111"))).status).toBe(200)
    keys = keysOf(2222)
    yield* simulator.revokeAll
    expect(yield* Effect.flip(bakery.get(path, naming("1111")))).toMatchObject(refusal(/1111.*2222/))

    const calls = (yield* simulator.requests).filter(({ target }) => target === "api")
    expect(calls.map(({ headers }) => headers["merchant-serial-number"])).toEqual(["1111", "1111"])
  }).pipe(Effect.provide(Simulator.layer()))
)

it.scopedLive("plain code is refused in the same way", () =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    const vipps = VippsPromise.make({ ...optionsFor(simulator), merchantSerialNumber: 123_456 })
    const call = vipps.fetch(PAYMENTS, { method: "POST", ...naming("654321") }).finally(vipps.close)
    yield* Effect.promise(() => expect(call).rejects.toMatchObject(refusal(/654321.*123456/)))
    expect(yield* simulator.requests).toEqual([])
  }).pipe(Effect.provide(Simulator.layerServer()))
)

it.scoped.each(["12345678", "DK 8765 4321", "DK8765432", "SE556677889901", "vat-87654321", "６５４３２１"])(
  "a PoS client refuses the VAT header %j, which is no placeholder",
  (vat) =>
    Effect.gen(function* () {
      const { arrived, pos } = yield* recordingVendor([])
      const error = yield* Effect.flip(pos.forMerchant(DK).post("/pos/v10/payments", namingVat(vat)))
      expect([error, arrived]).toMatchObject([refusal(/forMerchant/), []])
    })
)
