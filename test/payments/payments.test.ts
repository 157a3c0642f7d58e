/** The typed calls, from Effect and from plain code, against the simulator. */
import { inspect } from "node:util"
import { EPayment, EPaymentPromise } from "@effect-mobilepay/payments"
import { Vipps, VippsClient, VippsPromise, VippsWebhook } from "@effect-mobilepay/platform"
import { SimulatorPromise, TestWebhook } from "@effect-mobilepay/testing"
import { FetchHttpClient, HttpClient } from "@effect/platform"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Layer, ManagedRuntime, Redacted } from "effect"
import { optionsFor, rejectionOf } from "../support/gateway.js"
import { dkk, ORDER } from "../support/payments.js"

const order = { reference: ORDER, amount: dkk(4900), returnUrl: "https://shop.example/thanks" }
const all = { amount: dkk(4900), idempotencyKey: "all" }
const coded = (reason: string) => ({ status: 400, body: { extraDetails: [{ name: "ErrorCode", reason }] } })

const settle = async (result: Promise<{ value: unknown } | { error: unknown }>) => {
  const ended = await result
  if ("error" in ended) throw ended.error
  return ended.value
}
const caught = (effect: Effect.Effect<unknown, unknown, any>) =>
  Effect.match(effect, { onSuccess: (value) => ({ value }), onFailure: (error) => ({ error }) })

const onEffect = (wrap: (client: any) => any) => (options: any, msn: string) => {
  const secrets = {
    clientSecret: Redacted.make(options.clientSecret),
    subscriptionKey: Redacted.make(options.subscriptionKey)
  }
  const runtime = ManagedRuntime.make(Layer.provide(Vipps.layer({ ...options, ...secrets }), FetchHttpClient.layer))
  const method =
    (name: string) =>
    (...args: Array<unknown>) => {
      const calling = Effect.flatMap(VippsClient.VippsClient, (vipps) =>
        (EPayment.make(wrap(vipps.forMerchant(msn))) as any)[name](...args)
      )
      return settle(runtime.runPromise(caught(calling as any) as any))
    }
  const names = ["create", "get", "events", "capture", "refund", "cancel"]
  const payments = Object.fromEntries(names.map((name) => [name, method(name)]))
  return { payments: payments as unknown as EPaymentPromise.EPaymentPromise, close: () => runtime.dispose() }
}

const fronts = {
  EPayment: onEffect((client) => client),
  "EPayment with filterStatusOk": onEffect(HttpClient.filterStatusOk),
  EPaymentPromise: (options: any, msn: string) => {
    const vipps = VippsPromise.make({ ...options, logger: { info() {}, warn() {} } })
    return { payments: EPaymentPromise.make(vipps.forMerchant(msn)), close: vipps.close }
  }
}

describe.each(Object.keys(fronts) as Array<keyof typeof fronts>)("%s", (front) => {
  type Run = (
    payments: EPaymentPromise.EPaymentPromise,
    simulator: SimulatorPromise.SimulatorPromise
  ) => Promise<unknown>
  const test = (name: string, run: Run, { msn = "123456", ...change }: any = {}) =>
    it(name, async () => {
      const simulator = await SimulatorPromise.start()
      const { close, payments } = fronts[front]({ ...optionsFor(simulator), retries: { times: 0 }, ...change }, msn)
      try {
        await run(payments, simulator)
      } finally {
        await Promise.all([close(), simulator.close()])
      }
    })
  const approved = (name: string, run: Run) =>
    test(name, async (payments, simulator) => {
      await payments.create(order)
      await simulator.approve(ORDER)
      await run(payments, simulator)
    })

  approved("a payment is captured in part, refunded and cancelled", async (payments) => {
    await payments.capture(ORDER, { amount: dkk(3000), idempotencyKey: "first parcel" })
    await payments.refund(ORDER, { amount: dkk(1000), idempotencyKey: "return" })
    const aggregate = { capturedAmount: dkk(3000), refundedAmount: dkk(1000), cancelledAmount: dkk(1900) }
    expect(await payments.cancel(ORDER)).toMatchObject({ state: "AUTHORIZED", amount: dkk(4900), aggregate })
    expect(await payments.get(ORDER)).toMatchObject({ reference: ORDER, aggregate, paymentMethod: { type: "WALLET" } })
    expect((await payments.events(ORDER)).map(({ name }) => name).join()).toBe(
      "CREATED,AUTHORIZED,CAPTURED,REFUNDED,CANCELLED"
    )
  })

  test("a create is safe to repeat, in any order of its fields, and its key never changes", async (payments, simulator) => {
    const first = await payments.create({ ...order, metadata: { a: "1", b: "2" } })
    const again = { metadata: { b: "2", a: "1" }, userFlow: "WEB_REDIRECT" as const, customer: undefined, ...order }
    expect(await payments.create(again)).toEqual(first)
    expect(first).toEqual({ reference: ORDER, redirectUrl: expect.stringContaining("/pay/") })
    expect((await simulator.requests()).at(-1)!.headers["idempotency-key"]).toBe(
      "create-abdad804a3182f7bc0ef7ad91460227f1f82fede"
    )
    expect(await rejectionOf(payments.create(order))).toMatchObject({ _tag: "PaymentRejected", code: 4150 })
  })

  test("each write whose response is lost returns its true result", async (payments, simulator) => {
    await simulator.inject({ method: "POST", status: "drop", processed: true })
    expect(await payments.create(order)).toEqual({ reference: ORDER, redirectUrl: expect.stringContaining("/pay/") })
    await simulator.approve(ORDER)
    const part = { amount: dkk(900), idempotencyKey: "part" }
    expect((await payments.capture(ORDER, part)).aggregate.capturedAmount).toEqual(dkk(900))
    expect((await payments.refund(ORDER, part)).aggregate.refundedAmount).toEqual(dkk(900))
    expect((await payments.cancel(ORDER)).aggregate.cancelledAmount).toEqual(dkk(4000))
  })

  approved("an event with another key, amount or kind settles nothing", async (payments, simulator) => {
    await payments.capture(ORDER, { amount: dkk(900), idempotencyKey: "first" })
    await simulator.inject({ method: "POST", status: 500 })
    const calls = [
      ["capture", 900, "second"],
      ["capture", 901, "first"],
      ["refund", 900, "first"]
    ] as const
    for (const [operation, value, idempotencyKey] of calls) {
      const error = await rejectionOf(payments[operation](ORDER, { amount: dkk(value), idempotencyKey }))
      expect(error).toMatchObject({ _tag: "OutcomeUnknown", reference: ORDER, operation, idempotencyKey })
    }
  })

  approved("an event that failed settles nothing", async (payments, simulator) => {
    const failed = { ...all, reference: ORDER, name: "CAPTURED", timestamp: "", success: false }
    await simulator.inject({ method: "POST", status: 500 })
    await simulator.inject({ path: "/events", status: 200, body: [failed] })
    expect((await rejectionOf(payments.capture(ORDER, all)))._tag).toBe("OutcomeUnknown")
  })

  approved("a write stays unknown if the keys are rejected while it is being settled", async (payments, simulator) => {
    await simulator.inject({ method: "POST", status: "drop", processed: true, times: 1 })
    await simulator.inject({ method: "GET", status: 401 })
    await simulator.inject({ target: "token", status: 401 })
    expect((await rejectionOf(payments.capture(ORDER, all)))._tag).toBe("OutcomeUnknown")
  })

  approved("a refusal says whether to retry, and a busy one or an odd 2xx is unknown", async (payments, simulator) => {
    const rejected = (fields: object) => ({ _tag: "PaymentRejected", ...fields })
    const unknown = { _tag: "OutcomeUnknown" }
    const cases: Array<[any, object]> = [
      [coded("6260"), rejected({ code: 6260, canRetry: true })],
      [coded("6280"), rejected({ code: 6280, canRetry: true })],
      [{ status: 429 }, rejected({ vendorStatus: 429, canRetry: true })],
      [{ status: 403, body: "<html>" }, rejected({ vendorStatus: 403, canRetry: false })],
      [coded("6160"), unknown],
      [coded("6250"), unknown],
      [{ status: 423 }, unknown],
      [{ status: 200, body: "<html>" }, unknown]
    ]
    for (const [fault, expected] of cases) {
      await simulator.inject({ ...fault, method: "POST", times: 1 })
      expect(await rejectionOf(payments.capture(ORDER, all))).toMatchObject(expected)
    }
    const error = await rejectionOf(payments.refund(ORDER, all))
    const details = { detail: expect.stringContaining("at most 0"), traceId: expect.any(String) }
    expect(error).toMatchObject(rejected({ code: 6150, vendorStatus: 400, canRetry: false, ...details }))
    expect([EPaymentPromise.isError(error), error instanceof Error, "status" in error]).toEqual([true, true, false])
    for (const shown of [inspect(error), JSON.stringify(error)])
      expect(shown).toContain("refund of order-0001 was refused")
  })

  approved("a read that gets nothing usable fails, and one with new fields works", async (payments, simulator) => {
    expect(await rejectionOf(payments.get("no-such-order"))).toMatchObject({ _tag: "ReadFailed", vendorStatus: 404 })
    for (const [fault, vendorStatus] of [
      [{ status: 503 }, 503],
      [{ status: 200, body: {} }, 200],
      [{ status: "drop" }, undefined]
    ] as const) {
      await simulator.inject({ ...fault, target: "api", times: 1 })
      const error = await rejectionOf(payments.events(ORDER))
      expect([error._tag, error.vendorStatus]).toEqual(["ReadFailed", vendorStatus])
    }
    const payment = await payments.get(ORDER)
    await simulator.inject({ target: "api", status: 200, body: { ...payment, state: "NEW", metadata: null, more: 1 } })
    expect(await payments.get(ORDER)).toMatchObject({ state: "NEW", amount: dkk(4900) })
  })

  test("wrong input names its field, quotes no value, and sends nothing", async (payments: any, simulator) => {
    const cases: Array<[() => Promise<unknown>, RegExp]> = [
      [() => payments.create(undefined), /the argument is not valid/],
      [() => payments.create({ ...order, returnURL: "MARKED" }), /returnURL .*no such field/],
      [() => payments.create({ ...order, amount: dkk(49.5) }), /amount\.value .*øre/],
      [() => payments.create({ ...order, amount: { value: 1 } }), /amount\.currency .*missing/],
      [() => payments.create({ ...order, returnUrl: undefined }), /returnUrl/],
      [() => payments.create({ ...order, customer: { phoneNumber: "+45 MARKED" } }), /customer\.phoneNumber/],
      [() => payments.create({ ...order, customer: {} }), /customer .*exactly one/],
      [() => payments.create({ ...order, paymentDescription: "MARKED".repeat(20) }), /paymentDescription .*100/],
      [() => payments.create({ ...order, userFlow: "MARKED" }), /userFlow/],
      [() => payments.create({ ...order, shipping: "MARKED" }), /shipping/],
      [() => payments.create({ ...order, metadata: { a: ["MARKED"] } }), /metadata/],
      [() => payments.create({ ...order, userFlow: "QR", paymentMethod: { type: "CARD" } }), /userFlow .*CARD/],
      [() => payments.create({ ...order, expiresAt: "2030-01-01T00:00:00Z" }), /receipt/],
      [() => payments.capture(`${ORDER}/refund#`, all), /reference/],
      [() => payments.capture(ORDER, { amount: dkk(1) }), /idempotencyKey .*missing/],
      [() => payments.refund(ORDER, { ...all, idempotencyKey: "a–b" }), /idempotencyKey/],
      [() => payments.refund(ORDER, { ...all, idempotencyKey: "undefined" }), /idempotency key/],
      [() => payments.cancel(ORDER, { amount: dkk(1) }), /amount .*no such field/],
      [() => payments.get(undefined), /reference/],
      [() => payments.events(`${ORDER}\n`), /reference/]
    ]
    for (const [call, says] of cases) {
      const error = await rejectionOf(call())
      expect([error._tag, error.message]).toEqual(["InvalidPayment", expect.stringMatching(says)])
      expect(inspect(error)).not.toContain("MARKED")
    }
    expect(await simulator.requests()).toEqual([])
  })

  const failsWith = (_tag: string) => async (payments: EPaymentPromise.EPaymentPromise) => {
    for (const call of [() => payments.create(order), () => payments.get(ORDER)]) {
      const error = await rejectionOf(call())
      expect([error._tag, EPaymentPromise.isError(error)]).toEqual([_tag, true])
    }
  }
  test("rejected keys pass through as Unauthorized", failsWith("Unauthorized"), { clientSecret: "wrong" })
  test("a malformed sales unit is invalid input", failsWith("InvalidPayment"), { msn: "12" })
})

describe("verifyEvent", () => {
  const [url, secret] = ["https://shop.example/webhook", "secret"]
  const verifiers = {
    EPayment: (delivery: any) =>
      settle(Effect.runPromise(caught(EPayment.verifyEvent({ ...delivery, secrets: Redacted.make(secret) })) as any)),
    EPaymentPromise: (delivery: any) => EPaymentPromise.verifyEvent({ ...delivery, secrets: secret })
  }
  const signed = (json: object) => {
    const body = Buffer.from(JSON.stringify(json))
    return { url, body, headers: TestWebhook.sign({ secret, url, body }) }
  }

  it.each(Object.entries(verifiers))("of %s returns only a genuine ePayment event", async (_, verify) => {
    const event = { msn: "1234", reference: ORDER, name: "NEW", amount: dkk(1), timestamp: "", success: true }
    expect(await verify(signed({ ...event, more: 1 }))).toEqual(event)
    expect(await rejectionOf(verify({ ...signed(event), body: "{}" }))).toBeInstanceOf(VippsWebhook.InvalidSignature)
    expect((await rejectionOf(verify(signed({ eventType: "recurring.charge-failed.v1" }))))._tag).toBe("InvalidPayment")
  })
})

it("make refuses anything that is not a client", () => {
  expect(() => EPayment.make({ client: {} } as any)).toThrow("vipps.client")
  expect(() => EPaymentPromise.make(VippsPromise.keySets({ keysFor: () => undefined }) as any)).toThrow("forMerchant")
})
