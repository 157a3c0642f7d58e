/** The edges of the call rules, for both kinds of client: limits, odd paths, odd responses and what the listener is told. */
import { Gateway } from "@effect-mobilepay/platform"
import { describe, expect, it, vi } from "@effect/vitest"
import { Effect } from "effect"
import { drive, DRIVERS, testerFor } from "../support/drivers.js"
import { httpError } from "../support/major.js"
import { renderings } from "../support/telemetry.js"

const PAYMENTS = "/epayment/v1/payments"
const keyed = { method: "POST", headers: { "Idempotency-Key": "k" }, body: "order" }
const MiB = 2 ** 20

const listening = () => {
  const calls: Array<any> = []
  return { calls, onEvent: (event: Gateway.Event) => event._tag === "ApiCall" && calls.push(event) }
}

/** The three date forms of HTTP. */
const datesOf = (time: number) => {
  const date = new Date(time)
  const [weekday, day, month, year, clock] = date.toUTCString().replace(",", "").split(" ")
  const longWeekday = date.toLocaleDateString("en", { weekday: "long", timeZone: "UTC" })
  return [
    date.toUTCString(),
    `${longWeekday}, ${day}-${month}-${year.slice(2)} ${clock} GMT`,
    `${weekday} ${month} ${day.replace(/^0/, " ")} ${clock} ${year}`
  ]
}

describe.each(DRIVERS)("the %s client", (driver) => {
  const test = testerFor(driver)

  /** The whole seconds between a 429 with this `Retry-After` and the retry. */
  const secondsWaited = async (header: () => string) => {
    let seconds = NaN
    let count = 0
    const respond = () => new Response("", count++ === 0 ? { status: 429, headers: { "retry-after": header() } } : {})
    await drive(driver, { respond }, async ({ call, sent }) => {
      await call("/a")
      seconds = Math.floor((sent[1].at - sent[0].at) / 1000)
    })
    return seconds
  }

  describe("Retry-After", () => {
    for (const form of [0, 1, 2]) {
      it(`is heeded as a date in form ${form}`, async () => {
        const seconds = await secondsWaited(() => datesOf(Date.now() + 20_000)[form])
        expect([19, 20]).toContain(seconds)
      })
    }

    it("is heeded with a fraction", async () => expect(await secondsWaited(() => "12.25")).toBe(12))

    it("delays nothing if it is past, or is neither a time nor a date", async () => {
      const later = () => datesOf(Date.now() + 20_000)[0]
      const headers = [
        () => datesOf(0)[0],
        () => "-20",
        () => "20 s",
        () => `on ${later()}`,
        () => `${later()} (or so)`
      ]
      for (const header of headers) expect(await secondsWaited(header)).toBe(0)
    })
  })

  describe("while no token arrives", () => {
    const { calls, onEvent } = listening()
    const script = { tokens: ["hanging"], retries: { timeout: 1000 }, onEvent }
    test("a read gives up after three time limits, and each is an event", script, async ({ call }) => {
      const began = Date.now()
      const { result } = await call("/a")
      expect([result.message, Date.now() - began]).toEqual([expect.stringContaining("within 1s, so nothing"), 3000])
      expect(calls).toMatchObject([1, 2, 3].map((attempt) => ({ attempt, millis: 1000, error: { reason: "Timeout" } })))
    })

    test("a write with no key gives up after one", { tokens: ["hanging"] }, async ({ call }) => {
      const began = Date.now()
      await call(PAYMENTS, { method: "POST" })
      expect(Date.now() - began).toBe(10_000)
    })
  })

  const timedOut = listening()
  const silent = { steps: ["hang" as const], onEvent: timedOut.onEvent }
  test("reports a timeout with its code and its path, but not its query", silent, async ({ call }) => {
    await call("/a?phone=4512345678")
    const [{ error, millis }] = timedOut.calls
    expect([millis, error.cause.code]).toEqual([10_000, "ETIMEDOUT"])
    expect(error.request.url).toBe("https://apitest.vipps.no/a")
  })

  let heard = 0
  test("runs an Effect that the listener returns", { onEvent: () => Effect.sync(() => heard++) }, async ({ call }) => {
    await call("/a")
    expect(heard).toBe(2)
  })

  test("leaves no timer behind after a call", {}, async ({ call }) => {
    await call("/a")
    const timers = vi.getTimerCount()
    for (let n = 0; n < 5; n++) await call("/a")
    expect(vi.getTimerCount()).toBe(timers)
  })

  test("waits for a slow token with no time limit", { tokens: [900], retries: { timeout: Infinity } }, async (world) =>
    expect((await world.call(PAYMENTS, { method: "POST" })).result.status).toBe(201)
  )

  test("gives the last refusal, if no attempt can have been executed", { steps: [429, 423, 409] }, async ({ call }) =>
    expect((await call(PAYMENTS, keyed)).result.status).toBe(409)
  )

  test(
    "gives a read its last response, if the retry has no token",
    { steps: [{ answer: 503, retryAfter: "5" }], lifetime: 2000, tokens: ["given", ...Array(9).fill("down")] },
    async ({ call }) => expect((await call("/a")).text).toBe("answer 1")
  )

  for (const [later, status] of [
    [200, 200],
    [299, 299],
    [300, 504]
  ]) {
    test(`gives ${status} for a write after a 504 and then a ${later}`, { steps: [504, later] }, async ({ call }) =>
      expect((await call(PAYMENTS, keyed)).result.status).toBe(status)
    )
  }

  for (const [status, next] of [
    [401, "Bearer MARKED-token-3"],
    [201, "Bearer MARKED-token-2"]
  ] as const) {
    let count = 0
    const respond = () => {
      // By the time of the second response, the replacement is no longer too new to be dropped.
      if (++count === 2) vi.advanceTimersByTime(11_000)
      return new Response("", { status: [401, status][count - 1] ?? 201 })
    }
    const script = { respond, retries: { timeout: 30_000 } }
    test(`after a 401 and then a slow ${status}, the next call sends ${next}`, script, async ({ call, sent }) => {
      await call("/a")
      await call("/a")
      expect(sent.slice(2).map(({ init }) => init.headers.authorization)).toEqual([next])
    })
  }

  let requests = 0
  const refusedThenHuge = () =>
    ++requests === 1 ? new Response("", { status: 429 }) : new Response(new Uint8Array(32 * MiB + 1), { status: 201 })
  test("does not hide a success that is too large behind an earlier 429", { respond: refusedThenHuge }, async (world) =>
    expect(Gateway.isOutcomeUnknown((await world.call(PAYMENTS, keyed)).result)).toBe(true)
  )

  test("takes a colon in a path for text, and not for a scheme", {}, async ({ call, sent }) => {
    await call("orders/2027-01-01T10:00")
    expect(sent).toMatchObject([{ url: "https://apitest.vipps.no/orders/2027-01-01T10:00" }])
  })

  test(
    "shows in an error which secret headers the app set, but not their values",
    { steps: ["drop"] },
    async ({ call }) => {
      const { result } = await call("/a", { method: "POST", headers: { client_secret: "MARKED-own-secret" } })
      expect([result.request.headers.client_secret, "client-secret" in result.request.headers]).toEqual([
        "<redacted>",
        false
      ])
    }
  )

  for (const maxCalls of [1, Infinity]) {
    test(`takes the option maxCalls: ${maxCalls}`, { maxCalls, steps: ["drop"] }, async ({ call }) =>
      expect((await call("/a")).text).toBe("answer 2")
    )
  }

  test("sends a body of exactly 32 MiB", {}, async ({ call, sent }) => {
    await call(PAYMENTS, { ...keyed, body: "x".repeat(32 * MiB) })
    expect(sent[0].init.body.length).toBe(32 * MiB)
  })

  for (const status of [201, 400, 500]) {
    const respond = () => new Response(new Uint8Array(32 * MiB + 1), { status })
    test(`knows the outcome of a ${status} that is too large only from its status`, { respond }, async ({ call }) => {
      const { result } = await call(PAYMENTS, { method: "POST" })
      expect(result).toMatchObject({ ...httpError("Decode"), response: { status } })
      expect(Gateway.isOutcomeUnknown(result)).toBe(status !== 400)
    })
  }

  for (const status of [204, 205, 304]) {
    test(`passes on a ${status}`, { respond: () => new Response(null, { status }) }, async ({ call }) =>
      expect(await call("/a")).toMatchObject({ result: { status }, text: "" })
    )
  }

  const echo = ({ authorization = "" }: Record<string, string>) =>
    new Response(authorization, { headers: { "content-length": `${authorization.length}`, "x-count": "7" } })
  test("gives the true length of a body from which it has removed a secret", { respond: echo }, async ({ call }) => {
    expect(await call("/a")).toMatchObject({
      text: "Bearer <redacted>",
      headers: { "content-length": "17", "x-count": "7" }
    })
  })

  const sized = () => new Response(null, { headers: { "content-length": "512" } })
  test("keeps the length in the response to a HEAD", { respond: sized }, async ({ call }) =>
    expect((await call("/a", { method: "HEAD" })).headers).toMatchObject({ "content-length": "512" })
  )

  for (const name of ["client-secret", "x-ibm-client-secret"]) {
    const respond = (sent: Record<string, string>) => {
      if (sent["x-note"] === "drop") throw new Error()
      return new Response(sent[name])
    }
    test(`hides the app's own ${name} header, even one with a space`, { respond }, async ({ call }) => {
      const headers = { [name]: "MARKED own-secret" }
      expect((await call("/a", { headers })).text).toBe("<redacted>")
      const { result } = await call("/a", { headers: { ...headers, "x-note": "drop" } })
      expect(result.request.headers).toMatchObject({ "x-note": "drop" })
      expect(renderings(result)).not.toContain("MARKED")
    })
  }

  test("does not send the length that the app has claimed", {}, async ({ call, sent }) => {
    await call(PAYMENTS, { ...keyed, headers: { "Content-Length": "900" } })
    expect(sent[0].init.headers["content-length"] ?? "5").toBe("5")
  })

  test("says why it has sent nothing", {}, async ({ call, sent }) => {
    const naming = (msn: string) => ({ headers: { "Merchant-Serial-Number": msn } })
    for (const [path, init, words] of [
      ["https://other.example/", {}, "only to https://apitest.vipps.no"],
      ["https://:password@apitest.vipps.no/", {}, "only to https://apitest.vipps.no"],
      ["/a#b", {}, "a fragment, so nothing was sent. Use encodeURIComponent"],
      ["/a/..", {}, "a dot segment"],
      ["/a/.. ", {}, "a dot segment"],
      [`${PAYMENTS}?a`, keyed, "has no query"],
      ["/a", { as: "12" }, "4 to 10 digits"],
      ["/a", { headers: { "a b": "c" } }, "name is not valid"],
      ["/a", { headers: { "X-Note": "\u2013" } }, "the x-note header"],
      ["/a", naming('"654321"'), "names 654321, but this client calls as 123456"],
      ["/a", naming("123456, {{msn}}"), "names {{msn}}, but"],
      ["/a", naming("MARKED-pasted-secret-of-some-length"), "names another merchant, but"],
      [PAYMENTS, { ...keyed, headers: { "Idempotency-Key": "[object Object]" } }, 'the text "[object Object]"']
    ] as const) {
      expect((await call(path, init)).result.message).toContain(words)
    }
    expect(sent).toEqual([])
  })

  test("sends what only resembles a mistake", {}, async ({ call, sent }) => {
    await call(`${PAYMENTS}/.order/capture`, keyed)
    await call("/qr/v1/epayment/codes?size=2", keyed)
    await call(PAYMENTS, { ...keyed, headers: { "Idempotency-Key": "order-null" } })
    expect(sent).toHaveLength(3)
  })
})

it.each([
  ["/management/v1/product-orders", "Idempotency-Key"],
  ["/behind/a/proxy/epayment/v1/payments", "Idempotency-Key"],
  ["/proxy/v2/epayment/v1/payments", "Idempotency-Key"],
  ["/proxy/v12/pos/v10/payments", "X-MobilePay-Idempotency-Key"],
  ["/proxy/ecomm/v2/payments/order-1/refund", "X-Request-Id"],
  ["/management/v1/product-orders/1", undefined],
  ["/recurring/v10/agreements", undefined],
  ["/ecomm/v2/payments/order-1/refund/again", undefined],
  ["/proxy/v2/webhooks/v1/webhooks", undefined],
  ["/qr/v1/codes/epayment/a", undefined],
  ["/qr/v1/codes/recurring/a", undefined],
  ["/qr/v1/codes/pos/v10/a", undefined],
  ["/qr/v1/codes/management/v1/product-orders", undefined],
  ["/order-management/v2/receipts/ecomm/v2/payments/a/refund", undefined]
])("the key of a write to %s goes in %s", (path, header) => expect(Gateway.idempotencyHeader(path)).toBe(header))
