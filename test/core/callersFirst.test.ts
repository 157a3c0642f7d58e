/** Guarantee 7: a waiting caller goes ahead of background work. */
import { RefreshSchedule } from "@effect-mobilepay/core"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Fiber, Schedule, TestClock } from "effect"
import { crowdTest, merchants } from "../support/crowd.js"
import { fiberCount } from "../support/major.js"
import { DK, down, FI, merchant, noRetries, refused, start, valueOf } from "../support/source.js"

const keys = (sent: Array<readonly [string, number]>) => sent.map(([key]) => key)

describe("guarantee 7: merchants are apart", () => {
  it.scoped("each gets its own token, and one's refusal fails no other", () =>
    Effect.gen(function* () {
      const { provider, read, source } = yield* start()
      source.before = (key) => (key === merchant(1) ? refused : Effect.void)
      expect(yield* Effect.flip(read(merchant(1)))).toEqual(refused)
      expect([yield* read(DK), yield* read(FI), valueOf(yield* provider.token)]).toEqual([
        `${DK}#1`,
        `${FI}#1`,
        "unbound#1"
      ])
    })
  )

  it.scoped("a waiting caller goes ahead of queued renewals", () =>
    Effect.gen(function* () {
      const { read, source } = yield* start({
        concurrency: 1,
        refresh: RefreshSchedule.beforeExpiry({ from: 0.5, to: 0.5 })
      })
      for (let n = 0; n < 10; n++) yield* read(merchant(n))
      source.before = () => Effect.sleep(1000)
      yield* TestClock.adjust(500_500)
      const caller = yield* Effect.fork(read(FI))
      yield* TestClock.adjust(1500)
      expect(yield* Fiber.join(caller)).toBe(`${FI}#1`)
      yield* TestClock.adjust(9000)
      expect(source.calls.findIndex(({ key }) => key === FI)).toBe(11)
      expect(source.calls).toHaveLength(21)
    })
  )

  it.scoped.each([
    [undefined, 16],
    [3, 3]
  ])("concurrency %j bounds the requests under way, in order of arrival", ([concurrency, most]) =>
    Effect.gen(function* () {
      const { read, source } = yield* start({ concurrency })
      source.before = () => Effect.sleep(10)
      const vats = Array.from({ length: 40 }, (_, n) => merchant(n))
      const callers = yield* Effect.fork(Effect.forEach(vats, (vat) => read(vat), { concurrency: "unbounded" }))
      yield* TestClock.adjust(200)
      yield* Fiber.join(callers)
      expect(source.mostRunning).toBe(most)
      expect(source.calls.map(({ key }) => key)).toEqual(vats)
    })
  )

  it.scoped("a queued request leaves with its last caller, and not before", () =>
    Effect.gen(function* () {
      const { read, source } = yield* start({ concurrency: 1 })
      source.before = () => Effect.sleep(100)
      const [, gone, left, stays] = yield* Effect.forEach([DK, merchant(1), FI, FI], (vat) => Effect.fork(read(vat)))
      yield* TestClock.adjust(10)
      yield* Fiber.interruptAll([gone, left])
      yield* TestClock.adjust(1000)
      expect(yield* Fiber.join(stays)).toBe(`${FI}#1`)
      expect(source.calls.map(({ key }) => key)).toEqual([DK, FI])
      source.before = () => Effect.void
      expect(yield* read(merchant(1))).toBe(`${merchant(1)}#1`)
    })
  )
})

describe("places", () => {
  crowdTest(
    "none is held while a request waits to retry",
    { concurrency: 1, retry: Schedule.spaced(5000) },
    function* (crowd) {
      crowd.source.before = () => (crowd.source.calls.length === 1 ? down : Effect.void)
      const calls = yield* crowd.callEach([DK, FI])
      yield* crowd.clock.pass(5000)
      expect(calls.map(({ took }: any) => took)).toEqual([5000, 0])
    }
  )

  crowdTest(
    "they go to a caller, an urgent renewal, a caller's retry, another renewal and a renewal's retry, in that order",
    { concurrency: 1, retry: Schedule.spaced(100), refresh: Schedule.spaced("50 seconds") },
    function* ({ call, clock, sent, source }) {
      const [failing, calm, urgent, retrying, blocker, fresh] = merchants(6)
      for (const [vat, lifetime] of [
        [failing, 1_000_000],
        [calm, 1_000_000],
        [urgent, 100_000]
      ] as const) {
        source.lifetime = lifetime
        yield* Effect.zipRight(call(vat), clock.pass(200))
      }
      const failed = new Set<string>()
      source.before = (key) => {
        if (key === blocker) return Effect.sleep(4000)
        return (key === failing || key === retrying) && !failed.has(key) ? (failed.add(key), down) : Effect.sleep(10)
      }
      yield* Effect.all([
        clock.pass(49_400),
        call(retrying),
        call(blocker),
        clock.pass(1000),
        call(fresh),
        clock.pass(4000)
      ])
      expect(keys(sent(3))).toEqual([failing, retrying, blocker, fresh, urgent, retrying, calm, failing])
    }
  )

  crowdTest(
    "a caller lifts the queued renewal that it waits for, which stays when the caller leaves",
    { concurrency: 1, refresh: Schedule.spaced("10 seconds") },
    function* ({ call, callEach, clock, provider, read, sent, source }) {
      for (const vat of merchants(4)) yield* Effect.zipRight(call(vat), clock.pass(1))
      const last = yield* provider.tokenFor(merchant(3))
      source.before = () => Effect.sleep(100)
      yield* Effect.all([clock.pass(10_010), provider.invalidate(last)])
      const caller = yield* Effect.fork(read(merchant(3)))
      yield* Effect.all([callEach([DK]), Fiber.interrupt(caller), clock.pass(1000)])
      expect(keys(sent(4))).toEqual([merchant(0), merchant(3), DK, merchant(1), merchant(2)])
    }
  )

  crowdTest(
    "a renewal that fell due during a request that was given up is not lost",
    { concurrency: 1, refresh: Schedule.spaced("2 seconds") },
    function* ({ call, clock, provider, read, source }) {
      yield* provider.invalidate(yield* provider.tokenFor(DK))
      source.before = (key) => (key === FI ? Effect.sleep(4000) : Effect.void)
      yield* call(FI)
      const caller = yield* Effect.fork(read(DK))
      yield* Effect.all([clock.pass(3000), Fiber.interrupt(caller), clock.pass(1000)])
      expect(source.times(DK)).toHaveLength(2)
    }
  )

  crowdTest(
    "a queued renewal goes with its merchant",
    { concurrency: 1, capacity: 2, refresh: Schedule.spaced("2 seconds") },
    function* ({ call, clock, source }) {
      yield* Effect.all([call(DK), clock.pass(1000)])
      source.before = () => Effect.sleep(4000)
      yield* Effect.all([call(FI), clock.pass(2000), call(merchant(1)), call(merchant(2)), clock.pass(15_000)])
      expect(source.times(DK)).toHaveLength(1)
    }
  )

  crowdTest(
    "a wave of renewals has no more than 64 fibers waiting for one",
    { concurrency: 2, refresh: Schedule.spaced("10 seconds") },
    function* ({ clock, read, source }) {
      yield* Effect.forEach(merchants(200), (vat) => read(vat))
      const before = yield* fiberCount
      source.before = () => Effect.sleep(100)
      yield* clock.pass(10_000)
      expect((yield* fiberCount) - before).toSatisfy((fibers: number) => fibers >= 64 && fibers <= 70)
    }
  )
})

crowdTest(
  "a merchant whose last request failed queues behind a new one",
  { ...noRetries, concurrency: 1 },
  function* (crowd) {
    crowd.source.before = () => down
    yield* Effect.zipRight(crowd.call(DK), crowd.clock.pass(1000))
    crowd.source.before = () => Effect.sleep(100)
    yield* Effect.zipRight(crowd.callEach([merchant(1), DK, FI]), crowd.clock.pass(300))
    expect(crowd.sent(1).map(([key]: any) => key)).toEqual([merchant(1), FI, DK])
  }
)
