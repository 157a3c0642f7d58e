import { describe, expect } from "@effect/vitest"
import { Effect, Fiber, Schedule } from "effect"
import { crowdTest, merchants } from "../support/crowd.js"
import { fiberCount } from "../support/major.js"
import { DK, down, FI, merchant, refused } from "../support/source.js"

const keys = (sent: Array<readonly [string, number]>) => sent.map(([key]) => key)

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

describe("the app's code", () => {
  crowdTest(
    "a retry schedule that dies gives callers its defect",
    { retry: Schedule.tapInput(Schedule.forever, () => Effect.die("bug")) },
    function* ({ read, source }) {
      source.before = () => down
      expect(yield* Effect.catchAllDefect(read(), Effect.succeed)).toBe("bug")
    }
  )

  crowdTest(
    "a slow refresh schedule does not plan a renewal inside a cool-down",
    { refresh: Schedule.addDelayEffect(Schedule.forever, () => Effect.as(Effect.sleep(1500), 0)) },
    function* ({ call, clock, provider, sent, source }) {
      yield* Effect.zipRight(Effect.flatMap(provider.tokenFor(DK), provider.invalidate), clock.pass(1200))
      source.before = () => (source.calls.length === 2 ? refused : Effect.void)
      yield* Effect.zipRight(call(DK), clock.pass(1000))
      expect(sent().map(([, at]) => at)).toEqual([0, 1200, 2200])
    }
  )

  crowdTest("a source that gives no Grant is a defect, and frees its place", { concurrency: 1 }, function* (crowd) {
    const { requestFor } = crowd.source.service
    Object.assign(crowd.source.service, { requestFor: (vat: any) => (vat === DK ? Effect.void : requestFor!(vat)) })
    expect(yield* Effect.catchAllDefect(crowd.read(DK), Effect.succeed)).toBeInstanceOf(TypeError)
    expect(yield* crowd.read(FI)).toBe(`${FI}#1`)
  })
})
