/** What following `keysFor` costs with 20,000 merchants in use, and what a broken vault does to their payments. */
import { VippsKeySets } from "@effect-mobilepay/platform"
import { HttpClient, HttpClientResponse } from "@effect/platform"
import { expect } from "@effect/vitest"
import { Effect, Fiber, Layer, Option, Redacted } from "effect"
import { clockTest } from "../support/clockTest.js"
import { build } from "../support/http.js"

const MERCHANTS = Array.from({ length: 20_000 }, (_, n) => String(1_000_000 + n))

clockTest("20,000 merchants cost one look-up each in five seconds, and outlast a broken vault", (clock) =>
  Effect.gen(function* () {
    let tokenRequests = 0
    let vault: Effect.Effect<void, string> = Effect.void
    let prefix = ""
    const askedAt = new Map<string, Array<number>>(MERCHANTS.map((id) => [id, []]))
    const keysFor = (id: string) =>
      Effect.suspend(() => {
        askedAt.get(id)!.push(clock.elapsed)
        const secret = Redacted.make(`secret-${id}`)
        const keys = { clientId: id, clientSecret: secret, subscriptionKey: secret, merchantSerialNumber: prefix + id }
        return Effect.as(vault, Option.some(keys))
      })
    const http = HttpClient.make((request, url) =>
      Effect.sync(() => {
        const isForToken = url.pathname === "/accesstoken/get"
        const body = isForToken ? JSON.stringify({ access_token: `token-${++tokenRequests}`, expires_in: 3600 }) : null
        // A body of a known length is read in one step, and not as a stream.
        const headers = {
          "content-type": "application/json",
          "content-length": String(body?.length ?? 0),
          "x-paid": request.headers["merchant-serial-number"]
        }
        return HttpClientResponse.fromWeb(request, new Response(body, { status: isForToken ? 200 : 204, headers }))
      })
    )
    const layer = Layer.provide(
      // A time limit would put 1,000 timers on the manual clock, which searches all of them at each step.
      VippsKeySets.layer({ environment: "test", keysFor, retries: { timeout: Infinity } }),
      Layer.succeed(HttpClient.HttpClient, http)
    )
    const { forMerchant } = yield* build(VippsKeySets.VippsKeySets, layer)

    /** Every merchant pays once, in groups of 1,000, and this gives the sales units that were paid. */
    const payAll = Effect.gen(function* () {
      const paid: Array<string> = []
      for (let from = 0; from < MERCHANTS.length; from += 1000) {
        const pay = (id: string) => Effect.map(forMerchant(id).get("/pay"), ({ headers }) => headers["x-paid"])
        const group = MERCHANTS.slice(from, from + 1000)
        const paying = yield* Effect.fork(Effect.forEach(group, pay, { concurrency: "unbounded" }))
        while (!paying.unsafePoll()) yield* clock.pass(vault === Effect.never ? 100 : 0)
        paid.push(...(yield* Fiber.join(paying)))
      }
      return paid
    })

    for (let round = 0; round < 3; round++) {
      expect(yield* payAll).toEqual(MERCHANTS)
      yield* clock.pass(2500)
    }
    expect(new Set([...askedAt.values()].map(String))).toEqual(new Set(["0,5000"]))

    for (vault of [Effect.fail("sealed"), Effect.never]) {
      yield* clock.pass(6000)
      expect(yield* payAll).toEqual(MERCHANTS)
    }
    expect(tokenRequests).toBe(20_000)

    vault = Effect.void
    prefix = "9"
    yield* clock.pass(10_000)
    expect(yield* payAll).toEqual(MERCHANTS.map((id) => `9${id}`))
  }).pipe(Effect.withTracerEnabled(false))
)
