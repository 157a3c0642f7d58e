/** What a call does when the app has set no option, for both kinds of client. */
import { Gateway } from "@effect-mobilepay/platform"
import { describe, expect } from "@effect/vitest"
import { DRIVERS, testerFor } from "../support/drivers.js"
import { httpError } from "../support/major.js"
import { renderings } from "../support/telemetry.js"

const PAYMENTS = "/epayment/v1/payments"
const keyed = { method: "POST", headers: { "Idempotency-Key": "k" }, body: "order" }
const MiB = 2 ** 20

describe.each(DRIVERS)("the %s client", (driver) => {
  const test = testerFor(driver)

  test(
    "gives up on a silent vendor after 3 attempts of 10 seconds",
    { steps: Array(9).fill("hang") },
    async (world) => {
      const began = Date.now()
      expect((await world.call("/a")).result).toMatchObject(httpError("Transport"))
      expect([world.sent.length, Math.floor((Date.now() - began) / 10_000)]).toEqual([3, 3])
    }
  )

  const events: Array<any> = []
  test(
    "tells its listener of every event",
    { steps: [503], onEvent: (event) => events.push(event) },
    async ({ call }) => {
      await call("/a?phone=4512345678")
      expect(events).toMatchObject([
        { _tag: "TokenRequest", outcome: "Success" },
        { _tag: "ApiCall", merchant: "123456", method: "GET", path: "/a", attempt: 1, status: 503 },
        { _tag: "ApiCall", attempt: 2, status: 201 }
      ])
    }
  )

  test(
    "gives a write its whole time after a slow token",
    { tokens: [9500], steps: ["hang"] },
    async ({ call, sent }) => {
      await call(PAYMENTS, { method: "POST" })
      expect(Date.now() - sent[0].at).toBe(10_000)
    }
  )

  describe("when a response breaks off in its body", () => {
    const broken = () => {
      let count = 0
      const body = () => new ReadableStream({ pull: (stream) => stream.error(new Error("reset")) })
      return () => (count++ === 0 ? new Response(body(), { status: 201 }) : new Response("whole"))
    }
    test("retries a read", { respond: broken() }, async ({ call }) => expect((await call("/a")).text).toBe("whole"))

    test("retries a write with a key, which is executed once", { steps: ["stall"] }, async ({ call, done }) => {
      expect([(await call(PAYMENTS, keyed)).result.status, done.length]).toEqual([201, 1])
    })

    test("says that a write with no key has an unknown outcome", { respond: broken() }, async ({ call, sent }) => {
      const { result } = await call(PAYMENTS, { method: "POST" })
      expect([result, Gateway.isOutcomeUnknown(result), sent.length]).toMatchObject([httpError("Transport"), true, 1])
    })
  })

  for (const path of [
    "/recurring/v3/agreements",
    "/Recurring/v3/agreements/",
    "/recurring/v2//agreements",
    "/new/v1/pay"
  ]) {
    test(`does not trust a key on ${path}`, { steps: [504] }, async ({ call, sent }) => {
      expect([(await call(path, keyed)).result.status, sent.length]).toEqual([504, 1])
      expect(Gateway.idempotencyHeader(path)).toBeUndefined()
    })
  }

  for (const reference of [
    "order-0001/refund#",
    "order-0001/refund?",
    "order-0001/refund?x=",
    "../payments/order-0002",
    "..",
    ".",
    "%2e%2E/payments/order-0002",
    ".%2e",
    "%252e%252e",
    "a\\..\\order-0002",
    "a/.\t./order-0002",
    "a/..;/order-0002",
    "a%2f..%2forder-0002"
  ]) {
    test(`sends nothing for the reference ${JSON.stringify(reference)}`, {}, async ({ call, sent }) => {
      for (const path of [`${PAYMENTS}/${reference}/capture`, `/recurring/v3/agreements/${reference}/charges`]) {
        const { result } = await call(path, keyed)
        expect([result, Gateway.isOutcomeUnknown(result)]).toMatchObject([httpError("InvalidUrl"), false])
      }
      expect(sent).toEqual([])
    })
  }

  test("sends dots that are no segment, and a read's query", {}, async ({ call, sent }) => {
    await call(`${PAYMENTS}/order..1.pdf/capture`, keyed)
    await call("/recurring/v3/agreements?next=../a")
    expect(sent).toHaveLength(2)
  })

  for (const [name, value] of [
    ["Idempotency-Key", "MARKED\u2013order"],
    ["client_secret", "MARKED\nsecret"],
    ["X-Note", "MARKED\u0000"],
    ["MARKED name", "a"]
  ]) {
    test(`refuses ${JSON.stringify(value)} in ${name}, and does not quote it`, {}, async ({ call, sent }) => {
      const { result } = await call(PAYMENTS, { method: "POST", headers: { [name]: value } })
      expect([result, Gateway.isOutcomeUnknown(result), sent]).toMatchObject([httpError("Encode"), false, []])
      expect(name === "client_secret" ? renderings(result) : result.message).not.toContain("MARKED")
    })
  }

  const location = "https://pay.example/?token=MARKED-token-7&key=MARKED-subscription-kex&app=null"
  const respond = () => new Response("null", { status: 302, headers: { location } })
  test("keeps a value that only begins like a secret", { respond }, async ({ call }) => {
    const { headers, text } = await call("/a", { headers: { client_secret: "null" } })
    expect([headers?.location, text]).toEqual([location, "null"])
  })

  test("refuses to send a body of over 32 MiB", {}, async ({ call, sent }) => {
    const { result } = await call(PAYMENTS, { ...keyed, body: "x".repeat(32 * MiB + 1) })
    expect([result.message, Gateway.isOutcomeUnknown(result), sent.length]).toEqual([
      expect.stringContaining("32 MiB"),
      false,
      0
    ])
  })

  let pulled = 0
  const endless = () =>
    new Response(new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array((pulled++, MiB))) }))
  test("stops reading a response at 32 MiB, and does not retry", { respond: endless }, async ({ call, sent }) => {
    expect([(await call("/a")).result.message, sent.length]).toEqual([expect.stringContaining("32 MiB"), 1])
    expect(pulled).toBeLessThan(40)
  })

  const limits = { maxCalls: 3, retries: { times: 0 }, steps: Array(3).fill("hang") }
  test("refuses a call beyond maxCalls, and takes calls again afterwards", limits, async ({ call, sent }) => {
    const results = await Promise.all(Array.from({ length: 4 }, () => call(PAYMENTS, keyed)))
    const refused = results.map(({ result }) => result).filter(({ _tag }) => _tag === "Network")
    expect([refused, Gateway.isOutcomeUnknown(refused[0]), sent.length]).toMatchObject([
      [{ reason: "Overloaded", message: expect.stringMatching(/limit is 3 calls.*maxCalls/) }],
      false,
      3
    ])
    expect((await call(PAYMENTS, keyed)).result.status).toBe(201)
  })

  for (const [options, words] of [
    [{ maxCalls: 0 }, "maxCalls to be a whole number above zero"],
    [{ maxCalls: "9" }, "maxCalls to be a whole number above zero"],
    [{ retries: 3 }, "an object"],
    [{ retries: { times: -1 } }, "Expected retries to be"],
    [{ retries: { timeout: "soon" } }, "timeout to be a duration"],
    [{ retries: { time: 1 } }, "time to be left out"]
  ] as const) {
    test(`refuses the option ${JSON.stringify(options)}`, options as any, async ({ call, sent }) => {
      expect([String((await call("/a")).result), sent]).toEqual([expect.stringContaining(words), []])
    })
  }
})
