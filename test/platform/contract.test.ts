/** The rules of a call, held against both kinds of client. */
import { Gateway } from "@effect-mobilepay/platform"
import { describe, expect } from "@effect/vitest"
import { DRIVERS, type Script, testerFor } from "../support/drivers.js"
import { httpError } from "../support/major.js"
import { renderings } from "../support/telemetry.js"
import { type Mishap, WRITES } from "../support/vendor.js"

const PAYMENTS = "/epayment/v1/payments"
const keyed = { method: "POST", headers: { "Idempotency-Key": "k" }, body: "order" }
const naming = (msn: string) => ({ method: "POST", headers: { "Merchant-Serial-Number": msn } })

describe.each(DRIVERS)("the %s client", (driver) => {
  const test = testerFor(driver)

  describe("the destination", () => {
    test("is the gateway, for a path or a whole URL", {}, async ({ call, sent }) => {
      for (const target of ["/a?b=c", "a?b=c", "https://apitest.vipps.no/a?b=c"]) await call(target)
      expect(sent.map(({ url }) => url)).toEqual(Array(3).fill("https://apitest.vipps.no/a?b=c"))
    })

    test("is never another origin", {}, async ({ call, counts, sent }) => {
      for (const target of [
        "https://other.example/",
        "//other.example/",
        "\\\\other.example",
        "http://apitest.vipps.no/",
        "https://apitest.vipps.no:8443/",
        "https://user@apitest.vipps.no/",
        "https://"
      ]) {
        const { result } = await call(target)
        expect([result, Gateway.isOutcomeUnknown(result)]).toMatchObject([httpError("InvalidUrl"), false])
      }
      expect([sent, counts.requests]).toEqual([[], 0])
    })

    test("does not change with a redirect", { steps: [307] }, async ({ call, sent }) => {
      expect((await call("/a")).result.status).toBe(307)
      expect(sent).toMatchObject([{ init: { redirect: "manual", cache: "no-store" } }])
    })
  })

  describe("the headers", () => {
    test("that we add override the request's own, and the rest are kept", {}, async ({ arrived, call }) => {
      await call("/a", { headers: { Authorization: "Basic own", "Vipps-System-Name": "own", "X-Note": "a" } })
      await call("/a", { headers: { "Accept-Encoding": "gzip" }, as: "2222" })
      await call("/a", { as: "partner" })
      expect(arrived).toMatchObject([
        {
          authorization: "Bearer MARKED-token-1",
          "ocp-apim-subscription-key": "MARKED-subscription-key",
          "merchant-serial-number": "123456",
          "vipps-system-name": "till",
          "accept-encoding": "identity",
          "x-note": "a"
        },
        { "merchant-serial-number": "2222", "accept-encoding": "gzip" },
        {}
      ])
      expect(arrived[2]).not.toHaveProperty("merchant-serial-number")
    })

    for (const msn of [
      "654321",
      "",
      "{{msn}}",
      "undefined",
      "654 321",
      "654-321",
      "MSN654321",
      "654321.0",
      "0",
      "12",
      "123456, 7",
      "1234567890123"
    ]) {
      test(`may not name sales unit "${msn}"`, {}, async ({ call, sent }) => {
        for (const as of [undefined, "123456", "partner"]) {
          const { result } = await call(PAYMENTS, { ...naming(msn), ...(as && { as }) })
          expect(result).toMatchObject({ ...httpError("Encode"), message: expect.stringContaining("forMerchant") })
        }
        expect(sent).toEqual([])
      })
    }

    test("may name the client's own sales unit", {}, async ({ call, done }) => {
      for (const msn of ["123456", '"123456"']) await call(PAYMENTS, naming(msn))
      expect(done).toEqual(["123456", "123456"])
    })

    test("may not hold a key that other writes would share", {}, async ({ call, sent }) => {
      const { result } = await call(PAYMENTS, { method: "POST", headers: { "Idempotency-Key": "undefined" } })
      expect([result, sent]).toMatchObject([httpError("Encode"), []])
    })

    test("are not sent for a malformed sales unit", {}, async ({ call, sent }) => {
      expect([(await call(PAYMENTS, { as: "12" })).result, sent]).toMatchObject([httpError("Encode"), []])
    })
  })

  describe("a retry", () => {
    for (const [path, own] of Object.entries(WRITES)) {
      for (const header of ["idempotency-key", "x-mobilepay-idempotency-key", "x-request-id"]) {
        const sends = header === own ? 2 : 1
        test(
          `of ${path} with ${header} makes ${sends} requests`,
          { steps: [{ answer: 504, isDone: true }] },
          async (world) => {
            await world.call(path, { method: "POST", headers: { [header]: "k" } })
            expect([world.sent.length, world.done.length]).toEqual([sends, 1])
          }
        )
      }
    }

    for (const mishap of ["drop", "hang", 408, 423, 429, 500, 502, 503, 504] as const) {
      test(`follows ${mishap}, with the same key and body`, { steps: [mishap] }, async ({ call, sent }) => {
        expect((await call(PAYMENTS, keyed)).result.status).toBe(201)
        const seen = sent.map(({ init }) => [init.headers["idempotency-key"], Buffer.from(init.body).toString()])
        expect(seen).toEqual(Array(2).fill(["k", "order"]))
      })
    }

    for (const status of [400, 403, 404, 409, 501]) {
      test(`does not follow ${status}`, { steps: [status] }, async ({ call, sent }) => {
        expect([(await call("/a")).result.status, sent.length]).toEqual([status, 1])
      })
    }

    test(
      "is made as often as the app says, after longer and longer waits",
      { steps: Array(9).fill(503), retries: { times: 4 } },
      async ({ call, sent }) => {
        expect((await call("/a")).text).toBe("answer 5")
        const waits = sent.slice(1).map(({ at }, n) => at - sent[n].at)
        expect([waits[0] >= 125, waits[0] <= 375, waits[3] >= 1000, waits[3] <= 3000]).toEqual(Array(4).fill(true))
      }
    )

    test("waits out a Retry-After", { steps: [{ answer: 429, retryAfter: "20" }] }, async ({ call, sent }) => {
      await call("/a")
      expect(Math.floor((sent[1].at - sent[0].at) / 1000)).toBe(20)
    })

    test(
      "is left to the caller if Retry-After is over 30 seconds",
      { steps: [{ answer: 429, retryAfter: "31" }] },
      async ({ call }) => {
        expect((await call("/a")).text).toBe("answer 1")
      }
    )

    test(
      "is not made once the client has closed",
      { steps: [{ answer: 503, retryAfter: "20" }] },
      async ({ call, close, sent }) => {
        const began = Date.now()
        setTimeout(() => void close(), 5000)
        expect([(await call("/a")).text, sent.length, Date.now() - began]).toEqual(["answer 1", 1, 5000])
      }
    )
  })

  describe("after a 401", () => {
    test("even a write with no key is sent again, with a new token", { steps: [401] }, async ({ arrived, call }) => {
      expect((await call(PAYMENTS, { method: "POST" })).result.status).toBe(201)
      expect(arrived.map(({ authorization }) => authorization)).toEqual([
        "Bearer MARKED-token-1",
        "Bearer MARKED-token-2"
      ])
    })

    test("a second 401 is the result", { steps: [401, 401] }, async ({ call }) => {
      expect((await call("/a")).text).toBe("answer 2")
    })

    for (const fate of ["same", "down"]) {
      test(
        `the 401 is the result if the next token is ${fate}`,
        { steps: [401], tokens: ["given", fate] },
        async ({ call, sent }) => {
          expect([(await call("/a")).text, sent.length]).toEqual(["answer 1", 1])
        }
      )
    }
  })

  describe("the result of a write that may have arrived", () => {
    for (const first of ["drop", "hang", 500, 504] as const) {
      for (const later of [307, 400, 403, 404, 409, 429, 503, "drop"] as Array<Mishap>) {
        const steps = [{ answer: first, isDone: true }, later, later]
        test(`is still unknown after ${first} and then ${later}`, { steps }, async ({ call }) => {
          const { result, text } = await call(`${PAYMENTS}/order-1/refund`, keyed)
          if (typeof first === "number") expect(text).toBe("answer 1")
          else expect(result).toMatchObject(httpError("Transport"))
          expect(Gateway.isOutcomeUnknown(result)).toBe(true)
        })
      }
    }

    test(
      "is not hidden by a retry that has no token",
      { steps: ["hang"], lifetime: 2000, tokens: ["given", ...Array(9).fill("down")] },
      async ({ call }) => {
        expect((await call(PAYMENTS, keyed)).result).toMatchObject(httpError("Transport"))
      }
    )

    test("differs from a read's, which is the last response", { steps: ["drop", 404] }, async ({ call }) => {
      expect((await call("/a")).text).toBe("answer 2")
    })
  })

  describe("the time limit", () => {
    test("says that nothing was sent while there is no token", { tokens: ["hanging"] }, async ({ call }) => {
      const { result } = await call(PAYMENTS, { method: "POST" })
      expect([result, Gateway.isOutcomeUnknown(result)]).toMatchObject([{ _tag: "Network", reason: "Timeout" }, false])
    })

    test("does not fail a keyed write whose token comes late", { tokens: [12_000] }, async ({ call }) => {
      expect((await call(PAYMENTS, keyed)).result.status).toBe(201)
    })

    test(
      "lets a call keep its place in the queue while it waits for a token",
      { tokens: [14_000], retries: { timeout: 13_950 } },
      async ({ call, sent }) => {
        const began = Date.now()
        await call(PAYMENTS, keyed)
        expect(sent[0].at - began).toBe(14_000)
      }
    )

    test("says that a request with no response may have arrived", { steps: ["hang"] }, async ({ call }) => {
      const { result } = await call(PAYMENTS, { method: "POST" })
      expect(result).toMatchObject({ ...httpError("Transport"), message: expect.stringContaining("within 10s") })
    })

    test("ends a body that has stalled", { steps: ["stall"] }, async ({ call }) => {
      const { result } = await call(PAYMENTS, { method: "POST" })
      expect([result, Gateway.isOutcomeUnknown(result)]).toMatchObject([httpError("Transport"), true])
    })
  })

  describe("secrets", () => {
    for (const status of [200, 302, 400, 500]) {
      const respond = (sent: Record<string, string>) =>
        new Response(JSON.stringify(sent), { status, headers: { "x-echo": sent.authorization } })
      test(`are removed from what a ${status} echoes`, { respond }, async ({ call }) => {
        const ended = await call("/a", { headers: { client_secret: "MARKED-by-the-app-itself" } })
        expect(ended.headers).toMatchObject({ "x-echo": "Bearer <redacted>" })
        expect(renderings(ended)).not.toContain("MARKED")
      })
    }

    const respond = (sent: Record<string, string>) => {
      throw new TypeError(`client error (Connect) via http://me:MARKED@proxy with ${sent.authorization}`)
    }
    test(
      "are removed from the message of an error with no code, and the rest is kept",
      { respond },
      async ({ call }) => {
        const { result } = await call("/a")
        expect(result.cause.message).toBe("client error (Connect) via http://<redacted>@proxy with Bearer <redacted>")
        expect(renderings(result)).not.toContain("MARKED")
      }
    )

    const long = () => new Response(`${" ".repeat(2 ** 21)}MARKED-token-1`, { status: 400 })
    test("cannot hide at the end of a long error body", { respond: long }, async ({ call }) => {
      expect((await call("/a")).text?.trim()).toBe("<redacted>")
    })
  })

  for (const [kind, script] of Object.entries<Script>({
    token: { tokens: ["down"] },
    call: { steps: ["drop"] },
    body: { steps: ["stall"] }
  })) {
    test(`a logger can assign to the message of the ${kind}'s error`, script, async ({ call }) => {
      const { result } = await call(PAYMENTS, { method: "POST" })
      const { message } = result
      result.message = `order 7: ${result.message}`
      expect(result.message).toBe(`order 7: ${message}`)
    })
  }
})
