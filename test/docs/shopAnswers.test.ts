/** What the sample shops tell a customer about an order. */
import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { eventually } from "../support/process.js"
import { startServer } from "../support/samples.js"
import { answerTo, callAs, createAs, PAYMENTS, send, shops } from "../support/sampleShops.js"

const PAID = /is paid|"paid"|Thank you/
const UNPAID = /is unpaid|"unpaid"/
const one = { modificationAmount: { currency: "DKK", value: 100 } }

describe.each(Object.keys(shops) as Array<keyof typeof shops>)("%s", (name) => {
  const [path, method] = shops[name].buy
  const open = Effect.gen(function* () {
    const { simulator, url } = yield* startServer([yield* shops[name].program])
    yield* send(url + path, { method })
    yield* answerTo(simulator, "created")
    const { reference } = JSON.parse((yield* simulator.deliveries)[0].body)
    const pageOf = (order: string) =>
      Effect.flatMap(send(`${url}/orders/${order}`), (response) => Effect.promise(() => response.text()))
    /** The customer approves, and another program acts on the payment before the shop can read it. */
    const approveAnd = (...writes: Array<[string, object]>) =>
      Effect.gen(function* () {
        yield* simulator.inject({ method: "GET", status: 403 })
        yield* simulator.approve(reference)
        for (const [how, body] of writes) yield* callAs(simulator, `${PAYMENTS}/${reference}/${how}`, body)
        yield* simulator.recover
      })
    return { simulator, reference, pageOf, page: pageOf(reference), approveAnd }
  })

  it.scopedLive("does not say that a paid order is unpaid while the vendor responds with 503", () =>
    Effect.gen(function* () {
      const { page, reference, simulator } = yield* open
      yield* simulator.inject({ target: "api", status: 503 })
      yield* simulator.approve(reference)
      expect(yield* page).toMatch(/do not know yet|"unknown"/)
      yield* simulator.recover
      expect(yield* page).toMatch(PAID)
    })
  )

  it.scopedLive("does not thank for a payment that was cancelled", () =>
    Effect.gen(function* () {
      const { approveAnd, page } = yield* open
      yield* approveAnd(["cancel", {}])
      expect(yield* page).toMatch(UNPAID)
    })
  )

  it.scopedLive("does not thank for somebody else's payment", () =>
    Effect.gen(function* () {
      const { pageOf, simulator } = yield* open
      yield* Effect.zipRight(createAs(simulator, "another-shop", 100), simulator.approve("another-shop"))
      expect(yield* pageOf("another-shop")).not.toMatch(PAID)
    })
  )

  it.scopedLive.each([
    ["1 of 49 kroner is captured", ["capture"]],
    ["1 krone is captured and refunded", ["capture", "refund"]]
  ] as const)("does not say paid after %s", ([, writes]) =>
    Effect.gen(function* () {
      const { approveAnd, page } = yield* open
      yield* approveAnd(...writes.map((how): [string, object] => [how, one]))
      expect(yield* page).toMatch(UNPAID)
    })
  )

  it.scopedLive("records and captures an order whose browser left during the create", () =>
    Effect.gen(function* () {
      const { simulator, url } = yield* startServer([yield* shops[name].program])
      yield* simulator.inject({ method: "POST", path: PAYMENTS, status: 503, retryAfter: "1 second", times: 1 })
      const browser = new AbortController()
      const leaving = fetch(url + path, { method, signal: browser.signal }).catch(() => "left")
      yield* eventually(Effect.map(simulator.requests, (all) => all.some(({ status }) => status === 503)))
      browser.abort()
      expect(yield* Effect.promise(() => leaving)).toBe("left")
      yield* Effect.timeout(answerTo(simulator, "created"), "1 minute")
      yield* simulator.approve(JSON.parse((yield* simulator.deliveries)[0].body).reference)
      expect(yield* answerTo(simulator, "captured")).toBe(200)
    })
  )

  it.scopedLive("gives a forged webhook 401, with no hint", () =>
    Effect.gen(function* () {
      const [{ headers, url }] = yield* (yield* open).simulator.deliveries
      const response = yield* send(url, { method: "POST", headers, body: "{}" })
      expect(response.status).toBe(401)
      expect(yield* Effect.promise(() => response.text())).not.toMatch(/Mismatch|signature|raw/i)
    })
  )
})
