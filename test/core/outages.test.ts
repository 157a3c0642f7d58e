/** Guarantee 4: a short outage goes unnoticed. recovery.test.ts has the time to recover. */
import { TokenError } from "@effect-mobilepay/core"
import { describe, expect, it } from "@effect/vitest"
import { Duration, Effect, Fiber, Schedule, TestClock } from "effect"
import { crowdTest, gaps } from "../support/crowd.js"
import { DK, down, FI, limited, quietly, refused, start } from "../support/source.js"
import { withMetrics, withTelemetry } from "../support/telemetry.js"

const network = (reason: TokenError.Network["reason"], retryAfter?: Duration.DurationInput) =>
  new TokenError.Network({ reason, ...(retryAfter !== undefined && { retryAfter: Duration.decode(retryAfter) }) })

describe("retries", () => {
  it.scoped.each([
    { error: network("Transport"), attempts: 3 },
    { error: network("Timeout"), attempts: 3 },
    { error: network("Server"), attempts: 3 },
    { error: network("Server", "1 second"), attempts: 1 },
    { error: network("RateLimited"), attempts: 1 },
    { error: network("BadResponse"), attempts: 1 },
    { error: network("SecretUnavailable"), attempts: 1 },
    { error: refused, attempts: 1 },
    { error: new TokenError.InvalidVat({ input: DK, reason: "Rejected" }), attempts: 1 }
  ])("$error._tag $error.reason is tried $attempts times, and not again with no caller", ({ attempts, error }) =>
    Effect.gen(function* () {
      const { read, source } = yield* start()
      source.before = () => error
      const caller = yield* Effect.fork(Effect.flip(read()))
      yield* TestClock.adjust("1 hour")
      expect(yield* Fiber.join(caller)).toEqual(error)
      expect(source.calls).toHaveLength(attempts)
    })
  )

  it.scoped("by default an attempt has 5 seconds, and retries wait about 200 and 400 ms", () =>
    Effect.gen(function* () {
      const { read, source } = yield* start()
      source.before = () => Effect.never
      const caller = yield* Effect.fork(Effect.flip(read()))
      yield* TestClock.adjust("16 seconds")
      expect(yield* Fiber.join(caller)).toMatchObject({ reason: "Timeout" })
      const [first, second] = gaps(source.times())
      expect(Math.abs(first - 5200)).toBeLessThanOrEqual(40)
      expect(Math.abs(second - 5400)).toBeLessThanOrEqual(80)
      expect(source.running).toBe(0)
    })
  )

  it.scoped(
    "the app's retry schedule sees only what may be retried, and a retry's token counts from its own request",
    () =>
      Effect.gen(function* () {
        const seen: Array<unknown> = []
        const retry = Schedule.tapInput(Schedule.spaced(3000), (error: unknown) => Effect.succeed(seen.push(error)))
        const { provider, read, source } = yield* start({ retry })
        source.before = (key) => (key === FI ? refused : source.calls.length === 1 ? down : Effect.void)
        const caller = yield* Effect.fork(provider.tokenFor(DK))
        yield* TestClock.adjust(3000)
        expect((yield* Fiber.join(caller)).issuedAt.epochMillis).toBe(3000)
        yield* Effect.flip(read(FI))
        expect(seen).toEqual([down])
      })
  )
})

describe("guarantee 4: outages are ridden out", () => {
  it.scoped("readers keep the token while renewal keeps trying, and each failure is logged and counted", () =>
    withMetrics((metric) =>
      withTelemetry((telemetry) =>
        Effect.gen(function* () {
          const { read, source } = yield* start({ refresh: Schedule.spaced("800 seconds"), retry: Schedule.stop })
          yield* read()
          source.before = () => down
          yield* TestClock.adjust(969_999)
          expect(yield* read()).toBe(`${DK}#1`)
          expect(gaps(source.times()).slice(1)).toEqual([1000, 2000, 4000, 8000, 16_000, 32_000, 60_000])
          expect([telemetry.warnings().length, metric("requests_total", "Server")]).toEqual([8, 8])
          expect(telemetry.warnings()[0]).toMatchObject({
            message: `A token could not be renewed. ${down.message}`,
            annotations: { outcome: "Server", "mobilepay.merchant_vat": DK, "mobilepay.source": "fake" }
          })

          yield* TestClock.adjust(1)
          expect(yield* Effect.flip(read())).toEqual(down)
          source.before = () => Effect.void
          yield* TestClock.adjust("60 seconds")
          expect([yield* read(), metric("waits_total")]).toEqual([`${DK}#2`, 2])
        })
      )
    )
  )

  it.scoped("after the schedule has ended, a failure starts no background work", () =>
    Effect.gen(function* () {
      const { read, source } = yield* start({ refresh: Schedule.stop })
      yield* read()
      source.before = () => refused
      yield* TestClock.adjust("1000 seconds")
      yield* Effect.flip(read())
      yield* TestClock.adjust("1000 seconds")
      expect(source.calls).toHaveLength(2)
    }).pipe(quietly)
  )
})

describe("lost and late timers", () => {
  crowdTest(
    "a request whose host dropped it is sent again by the next caller, and its place is freed",
    { concurrency: 1, retry: Schedule.stop },
    function* ({ call, clock, source }) {
      source.before = () => Effect.never
      const first = yield* call(DK)
      clock.timers.clear()
      clock.freeze(60_000)
      source.before = () => Effect.void
      const calls = [first, yield* call(DK), yield* call(FI)]
      yield* clock.pass(100)
      expect(calls.map(({ result }) => result)).toEqual([`${DK}#1`, `${DK}#1`, `${FI}#1`])
    }
  )

  crowdTest("it is not sent again during a pause", { retry: Schedule.stop }, function* ({ call, clock, source }) {
    source.before = (key) => (key === DK ? Effect.never : limited(600))
    const first = yield* call(DK)
    yield* call(FI)
    yield* Effect.suspend(() => (clock.freeze(60_000), clock.pass(100)))
    expect(first.result).toBe("RateLimited")
    expect(source.times(DK)).toHaveLength(1)
  })

  crowdTest("one that is dropped twice has failed", { retry: Schedule.stop }, function* ({ call, clock, source }) {
    source.before = () => Effect.never
    const first = yield* call(DK)
    for (const _ of [1, 2]) yield* Effect.suspend(() => (clock.freeze(60_000), clock.pass(100)))
    expect([first.result, source.calls.length]).toEqual(["Timeout", 2])
  })

  for (const [late, result, took] of [
    [50, "Timeout", 5050],
    [51, "Timeout", 5151],
    [1000, "Timeout", 6100],
    [1001, `${DK}#1`, 6101]
  ] as const) {
    crowdTest(`a time limit that rings ${late} ms late gives ${result}`, { retry: Schedule.stop }, function* (crowd) {
      crowd.source.before = () => (crowd.source.calls.length === 1 ? Effect.never : Effect.void)
      const call = yield* crowd.call(DK)
      crowd.clock.freeze(5000 + late)
      yield* crowd.clock.pass(1000)
      expect(call).toEqual({ result, took })
    })
  }

  crowdTest("a process that is always late still gives up", { retry: Schedule.stop }, function* (crowd) {
    crowd.source.before = () => Effect.never
    const call = yield* crowd.call(DK)
    crowd.clock.freeze(5000)
    for (let n = 0; n < 10; n++) yield* Effect.suspend(() => (crowd.clock.freeze(200), crowd.clock.pass(0)))
    expect(call).toEqual({ result: "Timeout", took: 6000 })
  })
})
