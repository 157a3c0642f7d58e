/** Guarantee 8: memory is bounded. */
import { TokenError } from "@effect-mobilepay/core"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Fiber, Schedule, TestClock } from "effect"
import { crowdTest } from "../support/crowd.js"
import { fiberCount } from "../support/major.js"
import { withManualClock } from "../support/manualClock.js"
import { DK, FI, merchant, refused, start } from "../support/source.js"
import { withMetrics } from "../support/telemetry.js"

describe("guarantee 8: bounded", () => {
  it.scoped("a merchant not read for two hours is forgotten and causes no traffic, but the unbound token stays", () =>
    withMetrics((metric) =>
      withManualClock((clock) =>
        Effect.gen(function* () {
          const { provider, read, source } = yield* start()
          yield* Effect.all([read(DK), read(FI), provider.token])
          yield* clock.pass("1 hour")
          yield* read(FI)
          yield* clock.pass(3_599_999)
          expect(metric("keys")).toBe(3)
          yield* clock.pass(1)
          expect(metric("keys")).toBe(2)
          yield* clock.pass("1 hour")
          const before = source.calls.length
          yield* clock.pass("5 hours")
          expect(new Set(source.calls.slice(before).map(({ key }) => key))).toEqual(new Set(["unbound"]))
          expect(metric("keys")).toBe(1)
        })
      )
    )
  )

  it.scoped("looking in on a merchant that is still in use does not renew it early", () =>
    Effect.gen(function* () {
      const { read, source } = yield* start({ idleTimeout: "10 seconds" })
      yield* Effect.replicateEffect(Effect.zipRight(read(), TestClock.adjust("9 seconds")), 5)
      expect(source.calls).toHaveLength(1)
    })
  )

  it.scoped("past capacity the least used merchant goes, is not renewed, and never the unbound token", () =>
    withMetrics((metric) =>
      Effect.gen(function* () {
        const { provider, read, source } = yield* start({ capacity: 3 })
        yield* Effect.all([provider.token, provider.token])
        for (const n of [1, 2, 3, 1, 4, 5]) yield* read(merchant(n))
        expect(metric("keys")).toBe(4)
        yield* TestClock.adjust("900 seconds")
        const renewed = source.calls.slice(6).map(({ key }) => key)
        expect(renewed.toSorted()).toEqual([merchant(1), merchant(4), merchant(5), "unbound"])
      })
    )
  )

  it.scoped("among regulars, the one that was read longest ago goes", () =>
    Effect.gen(function* () {
      const { read, source } = yield* start({ capacity: 3 })
      for (const n of [1, 2, 3, 1, 2, 3, 2, 1, 4, 1, 2])
        yield* Effect.zipRight(read(merchant(n)), TestClock.adjust(2000))
      expect(source.calls).toHaveLength(4)
    })
  )

  it.scoped("a flood of one-off merchants and failures does not push out the regulars", () =>
    withMetrics((metric) =>
      withManualClock((clock) =>
        Effect.gen(function* () {
          const { read, source } = yield* start({ capacity: 10 })
          const regulars = Effect.forEach([1, 2, 3, 4, 5, 6, 7, 8], (n) => read(merchant(n)))
          yield* Effect.replicateEffect(regulars, 3)
          source.before = (key) => (key.endsWith("0") ? Effect.void : refused)
          for (let n = 100; n < 300; n++) yield* Effect.zipRight(clock.pass(10), Effect.ignore(read(merchant(n))))
          yield* regulars
          expect([source.calls.length, metric("keys")]).toEqual([208, 10])
        })
      )
    )
  )

  it.scoped("regulars that have gone quiet make room for newcomers, but busy ones do not", () =>
    Effect.gen(function* () {
      const { read, source } = yield* start({ capacity: 10 })
      const visit = (...numbers: Array<number>) =>
        Effect.zipRight(
          TestClock.adjust(2000),
          Effect.forEach(numbers, (n) => read(merchant(n)))
        )
      const regulars = [1, 2, 3, 4, 5, 6, 7, 8, 9]
      yield* visit(...regulars, ...regulars, 20)
      yield* visit(21, ...regulars)
      expect(source.calls).toHaveLength(11)
      yield* visit(22)
      yield* visit(23, 22)
      expect(source.calls).toHaveLength(13)
    })
  )

  it.scoped("a failing merchant that keeps being asked for keeps its cool-down", () =>
    Effect.gen(function* () {
      const { read, source } = yield* start({ capacity: 2 })
      source.before = (key) => (key === DK ? refused : Effect.void)
      yield* Effect.flip(read())
      for (let n = 0; n < 5; n++) yield* Effect.zipRight(Effect.flip(read()), read(merchant(n)))
      expect(source.times()).toHaveLength(1)
    })
  )

  it.scoped("more merchants in mid-request than the capacity strand no caller and double no request", () =>
    Effect.gen(function* () {
      const { read, source } = yield* start({ capacity: 1 })
      source.before = (key) => Effect.zipRight(Effect.sleep(100), key === merchant(1) ? refused : Effect.void)
      const callers = yield* Effect.forEach([DK, merchant(1), FI, DK], (vat) => Effect.fork(Effect.merge(read(vat))))
      yield* TestClock.adjust(100)
      expect(yield* Fiber.joinAll(callers)).toEqual([`${DK}#1`, refused, `${FI}#1`, `${DK}#1`])
      expect(source.calls).toHaveLength(3)
    })
  )

  it.scoped("2,000 merchants rest on one timer and one fiber, and a wave of renewals lets other timers run", () =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        const before = yield* fiberCount
        const { read, source } = yield* start({ refresh: Schedule.spaced("100 seconds") })
        for (let n = 0; n < 2000; n++) yield* read(merchant(n))
        yield* clock.pass(0)
        expect(clock.timers.size).toBe(1)
        expect(yield* fiberCount).toBeLessThanOrEqual(before + 1)
        const other = yield* Effect.fork(Effect.map(Effect.sleep("100 seconds"), () => source.calls.length))
        yield* clock.pass("100 seconds")
        expect(yield* Fiber.join(other)).toBeLessThan(2200)
        expect([source.calls.length, clock.timers.size]).toEqual([4000, 1])
      })
    )
  )
})

crowdTest(
  "a merchant that is pushed out while its renewal is on the wire does not push back in",
  { capacity: 1, refresh: Schedule.spaced(10_000) },
  function* (crowd) {
    yield* crowd.read(DK)
    crowd.source.before = (key: string) => (key === DK ? Effect.sleep(100) : Effect.void)
    yield* crowd.clock.pass(10_000)
    yield* Effect.zipRight(crowd.call(FI), crowd.clock.pass(200))
    expect(yield* crowd.read(FI)).toBe(`${FI}#1`)
  }
)

crowdTest("a cool-down keeps only the start of what the vendor said", {}, function* ({ read, source }) {
  const page = "x".repeat(100_000)
  source.before = () => new TokenError.Unauthorized({ vendorStatus: 401, code: page, description: page, traceId: page })
  const errors: Array<any> = yield* Effect.replicateEffect(Effect.flip(read()), 2)
  expect(errors.map(({ code, description, traceId }) => [code.length, description.length, traceId.length])).toEqual([
    [100_000, 100_000, 100_000],
    [80, 400, 80]
  ])
})

crowdTest("the general token pushes out no merchant", { capacity: 1 }, function* ({ provider, read }) {
  yield* Effect.zipRight(read(), provider.token)
  expect(yield* read()).toBe(`${DK}#1`)
})

crowdTest(
  "a merchant that is pushed out while its schedule is still deciding is not renewed",
  { capacity: 1, refresh: Schedule.tapInput(Schedule.spaced("10 seconds"), () => Effect.sleep(100)) },
  function* ({ callEach, clock, source }) {
    yield* Effect.zipRight(callEach([DK, FI]), clock.pass(15_000))
    expect([source.times(DK).length, source.times(FI).length]).toEqual([1, 2])
  }
)

crowdTest(
  "a merchant that was pushed out during its renewal is served when it comes back",
  { capacity: 1, refresh: Schedule.spaced("10 seconds") },
  function* ({ call, clock, source }) {
    yield* call(DK)
    source.before = () => (source.calls.length === 2 ? Effect.sleep(1000) : Effect.void)
    yield* Effect.all([clock.pass(10_500), call(FI), clock.pass(1000)])
    expect(yield* call(DK)).toEqual({ result: `${DK}#3`, took: 0 })
  }
)
