/** Guarantee 5: the vendor is not flooded. */
import { TokenError, TokenStore } from "@effect-mobilepay/core"
import { describe, expect, it } from "@effect/vitest"
import { Duration, Effect, Fiber, Schedule, TestClock } from "effect"
import { beginOutage, type Call, crowdTest, gaps, merchants } from "../support/crowd.js"
import { withManualClock } from "../support/manualClock.js"
import { ids, poolTest, sealed } from "../support/pool.js"
import { DK, down, FI, limited, merchant, noRetries, quietly, refused, start } from "../support/source.js"
import { withMetrics } from "../support/telemetry.js"

const network = (reason: TokenError.Network["reason"], retryAfter?: Duration.DurationInput) =>
  new TokenError.Network({ reason, ...(retryAfter !== undefined && { retryAfter: Duration.decode(retryAfter) }) })

const rejected = new TokenError.InvalidVat({ input: DK, reason: "Rejected" })
const failing = (reason: TokenError.Network["reason"]) => new TokenError.Network({ reason })
const results = (calls: Array<Call>) => calls.map(({ result }) => result)

describe("guarantee 5: the vendor is not hammered", () => {
  it.scoped("after a refusal, the cool-down doubles from 1 second to 60, and a success resets it", () =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        const { provider, read, source } = yield* start({ refresh: Schedule.stop })
        const hammer = (seconds: number) =>
          Effect.replicateEffect(Effect.zipLeft(Effect.flip(read()), clock.pass(100)), seconds * 10)
        source.before = () => refused
        expect(new Set((yield* hammer(243)).map(({ _tag }) => _tag))).toEqual(new Set(["Unauthorized"]))
        expect(gaps(source.times())).toEqual([1000, 2000, 4000, 8000, 16_000, 32_000, 60_000, 60_000])
        source.before = () => Effect.void
        yield* provider.invalidate(yield* provider.tokenFor(DK))
        source.before = () => refused
        yield* hammer(4)
        expect(gaps(source.times().slice(-3))).toEqual([1000, 2000])
      })
    ).pipe(quietly)
  )

  it.scoped.each([
    { error: network("RateLimited", "2 minutes"), pause: 120_000 },
    { error: network("Server", "30 seconds"), pause: 30_000 },
    { error: network("RateLimited", "1 day"), pause: 900_000 },
    { error: network("RateLimited", 0), pause: 1000 },
    { error: network("RateLimited"), pause: 1000 }
  ])("$error.reason pauses every key for $pause ms", ({ error, pause }) =>
    withMetrics((metric) =>
      Effect.gen(function* () {
        const { provider, read, source } = yield* start({ refresh: Schedule.spaced(1000) })
        yield* read(merchant(1))
        source.before = () => error
        yield* Effect.flip(read())
        source.before = () => Effect.void
        yield* TestClock.adjust(pause - 1)
        const told = network(error.reason, error.retryAfter && 1)
        for (const caller of [read(FI), provider.token, read()] as Array<Effect.Effect<unknown, Error>>) {
          expect((yield* Effect.flip(caller)).message).toBe(told.message)
        }
        expect([yield* read(merchant(1)), source.calls.length]).toEqual([`${merchant(1)}#1`, 2])
        expect([metric("waits_total"), metric("keys")]).toEqual([2, 2])
        yield* TestClock.adjust(1)
        expect([yield* read(FI), source.times(merchant(1))]).toEqual([`${FI}#1`, [0, pause]])
      })
    )
  )

  crowdTest("a caller in a cool-down gets the source's defect, and causes no request", {}, function* (crowd) {
    crowd.source.before = () => Effect.die("bug")
    const defects = yield* Effect.replicateEffect(Effect.catchAllDefect(crowd.read(), Effect.succeed), 3)
    expect([defects, crowd.source.calls.length]).toEqual([["bug", "bug", "bug"], 1])
  })

  it.scoped("a pause also stops queued requests and retries", () =>
    Effect.gen(function* () {
      const { read, source } = yield* start({ concurrency: 2 })
      source.before = (key) => (key === DK ? down : Effect.zipRight(Effect.sleep(50), network("RateLimited")))
      const callers = yield* Effect.fork(
        Effect.forEach([DK, FI, merchant(1), merchant(2)], (vat) => Effect.flip(read(vat)), {
          concurrency: "unbounded"
        })
      )
      yield* TestClock.adjust(900)
      expect(yield* Fiber.join(callers)).toEqual(Array(4).fill(network("RateLimited")))
      expect(source.calls.map(({ key }) => key)).toEqual([DK, FI, merchant(1)])
    })
  )

  it.scoped("rate limits in a row double the pause across keys; those met together count once; a success resets", () =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        const { read, source } = yield* start()
        let n = 0
        const wave = (size: number) =>
          Effect.zipRight(
            Effect.replicateEffect(Effect.fork(Effect.ignore(Effect.suspend(() => read(merchant(n++))))), size),
            clock.pass(100)
          )
        const limited = Effect.zipRight(Effect.sleep(0), network("RateLimited"))
        // The third of each wave succeeds, but only after the pause has begun.
        source.before = () => (source.calls.length % 3 === 0 ? Effect.sleep(1) : limited)
        yield* Effect.replicateEffect(wave(3), 70)
        expect(gaps([...new Set(source.calls.map(({ at }) => at))])).toEqual([1000, 2000])
        source.before = () => Effect.void
        yield* wave(1)
        source.before = () => limited
        yield* Effect.replicateEffect(wave(1), 15)
        expect(gaps(source.calls.slice(-2).map(({ at }) => at))).toEqual([1000])
      })
    )
  )

  it.scoped("a shorter pause does not cut a longer one short", () =>
    Effect.gen(function* () {
      const { read, source } = yield* start()
      const long = network("RateLimited", "1 minute")
      source.before = (key) =>
        Effect.zipRight(Effect.sleep(key === DK ? 10 : 20), key === DK ? long : network("RateLimited"))
      yield* Effect.forEach([DK, FI], (vat) => Effect.fork(Effect.ignore(read(vat))))
      yield* TestClock.adjust("59 seconds")
      expect((yield* Effect.flip(read(merchant(1)))).message).toContain("a pause of 1s 10ms")
    })
  )
})

describe("the back-off", () => {
  for (const error of [down, refused, failing("Transport"), failing("BadResponse"), failing("SecretUnavailable")]) {
    crowdTest(`begins with the fifth merchant in a row: ${error.message}`, noRetries, function* (crowd) {
      crowd.source.before = () => error
      yield* crowd.callEach(merchants(4))
      yield* Effect.zipRight(crowd.clock.pass(1000), crowd.callEach(merchants(4)))
      expect(crowd.metric("backoff")).toBe(0)
      yield* crowd.call(DK)
      expect(crowd.metric("backoff")).toBe(1)
    })
  }

  for (const [name, fault] of [
    ["InvalidVat", rejected],
    ["a defect", Effect.die("bug")]
  ] as const) {
    crowdTest(`does not begin with ${name}`, noRetries, function* (crowd) {
      crowd.source.before = () => fault
      yield* Effect.forEach(merchants(30), (vat) => Effect.exit(crowd.read(vat)))
      expect(crowd.metric("backoff")).toBe(0)
    })
  }

  crowdTest("does not begin when a success comes in between", noRetries, function* (crowd) {
    crowd.source.before = (key) => (key === DK ? Effect.void : down)
    yield* crowd.callEach([...merchants(4), DK, ...merchants(4, 10)])
    expect(crowd.metric("backoff")).toBe(0)
  })

  poolTest("begins with callers' failed look-ups, and not with those of renewals", function* (world) {
    const { call, read } = yield* world.start({ refresh: Schedule.spaced(10_000) })
    yield* Effect.forEach(ids(10), read)
    world.vault.version = () => sealed
    yield* world.clock.pass(15_000)
    expect(world.metric("backoff")).toBe(0)
    yield* Effect.forEach(ids(5, "new"), call)
    expect(world.metric("backoff")).toBe(1)
  })

  crowdTest("tries each caller once, gives it its own error, and retries nothing", {}, function* (crowd) {
    crowd.source.before = (key) => new TokenError.Network({ reason: "Server", description: key })
    yield* crowd.callEach(merchants(5, 900))
    for (const vat of merchants(50)) expect(yield* Effect.flip(crowd.read(vat))).toMatchObject({ description: vat })
    yield* crowd.clock.pass(5000)
    expect(crowd.source.calls).toHaveLength(55)
  })

  crowdTest("ends with any success, and requests are retried again", {}, function* (crowd) {
    yield* beginOutage(crowd)
    yield* crowd.clock.pass(1000)
    crowd.source.before = (key) => (key === FI && crowd.source.times(FI).length === 1 ? down : Effect.void)
    const calls = yield* crowd.callEach([DK, FI])
    yield* crowd.clock.pass(1000)
    expect(results(calls)).toEqual([`${DK}#1`, `${FI}#1`])
    expect(crowd.metric("backoff")).toBe(0)
  })

  crowdTest("ends after two minutes with no failure", noRetries, function* (crowd) {
    yield* beginOutage(crowd)
    yield* Effect.all([crowd.clock.pass(30_000), crowd.call(DK), crowd.clock.pass(119_999)])
    expect(crowd.metric("backoff")).toBe(1)
    yield* crowd.clock.pass(1)
    expect(crowd.metric("backoff")).toBe(0)
    expect(crowd.lines().at(-1)).toBe("INFO The back-off has ended because no more requests have failed, after 2m 30s.")
  })

  crowdTest("does not take a pause with it when it ends so", noRetries, function* (crowd) {
    yield* beginOutage(crowd)
    crowd.source.before = () => limited(600)
    yield* Effect.zipRight(crowd.call(DK), crowd.clock.pass(300_000))
    crowd.source.before = () => Effect.void
    expect((yield* crowd.call(FI)).result).toBe("RateLimited")
  })

  crowdTest(
    "sends renewals one at a time, 1 to 10 seconds apart, and those that have not failed first",
    { refresh: Schedule.spaced("10 seconds") },
    function* (crowd) {
      yield* Effect.zipRight(crowd.callEach(merchants(8)), crowd.clock.pass(9500))
      const before = yield* beginOutage(crowd)
      crowd.source.before = () => Effect.delay(down, 1500)
      crowd.source.mostRunning = 0
      yield* crowd.clock.pass(80_000)
      const probes = crowd.sent(before)
      expect(probes[0][1]).toBe(10_500)
      expect(gaps(probes.map(([, at]) => at)).slice(0, 5)).toEqual([3500, 5500, 9500, 11_500, 11_500])
      expect(new Set(probes.slice(0, 8).map(([key]) => key)).size).toBe(8)
      expect(crowd.source.mostRunning).toBe(1)
    }
  )

  crowdTest("is probed although callers keep failing", { refresh: Schedule.spaced("10 seconds") }, function* (crowd) {
    yield* crowd.call(DK)
    crowd.source.before = (key) => (key === DK ? Effect.void : down)
    for (const vat of merchants(110)) yield* Effect.zipRight(crowd.call(vat), crowd.clock.pass(100))
    expect(yield* crowd.read(DK)).toBe(`${DK}#2`)
  })

  crowdTest(
    "lets a merchant that failed once be renewed ahead of those that keep failing",
    { ...noRetries, refresh: Schedule.spaced("100 seconds") },
    function* (crowd) {
      yield* crowd.callEach(merchants(20))
      crowd.source.before = (key) => (key === DK && crowd.source.times(DK).length !== 2 ? Effect.void : down)
      yield* Effect.all([crowd.clock.pass(500_000), crowd.call(DK), crowd.clock.pass(125_000)])
      expect(yield* crowd.read(DK)).toBe(`${DK}#2`)
    }
  )

  crowdTest(
    "holds overdue renewals, which then catch up, soonest to expire first",
    { ...noRetries, concurrency: 1, refresh: Schedule.spaced("100 seconds") },
    function* (crowd) {
      const { clock, read, source } = crowd
      for (let n = 0; n < 100; n++) {
        source.lifetime = 2_000_000 - 1000 * n
        yield* Effect.zipRight(read(merchant(n)), clock.pass(10))
      }
      yield* clock.pass(90_000)
      const atOutage = yield* beginOutage(crowd)
      yield* clock.pass(60_000)
      const probed = new Set(crowd.sent(atOutage).map(([key]) => key))
      expect(probed.size).toBeLessThan(10)
      const before = source.calls.length
      source.before = () => Effect.sleep(10)
      yield* clock.pass(12_000)
      const renewed = crowd.sent(before).map(([key]) => key)
      expect(renewed.toSorted()).toEqual(merchants(100))
      const healthy = renewed.filter((key) => !probed.has(key))
      expect(healthy).toEqual(healthy.toSorted().toReversed())
    }
  )

  crowdTest(
    "puts off the renewals that were queued, but not one that a caller has joined",
    { ...noRetries, concurrency: 1, refresh: Schedule.spaced("10 seconds") },
    function* (crowd) {
      for (const vat of merchants(20)) yield* Effect.zipRight(crowd.call(vat), crowd.clock.pass(1))
      const last = yield* crowd.provider.tokenFor(merchant(19))
      crowd.source.before = () => Effect.delay(down, 100)
      yield* Effect.zipRight(crowd.clock.pass(10_430), crowd.provider.invalidate(last))
      const call = yield* crowd.call(merchant(19))
      yield* crowd.clock.pass(900)
      expect(crowd.sent(20).map(([key]) => key)).toEqual([...merchants(5), merchant(19)])
      expect(call.result).toBe("Server")
    }
  )

  crowdTest(
    "does not renew a merchant that goes idle meanwhile",
    { ...noRetries, refresh: Schedule.spaced("10 seconds"), idleTimeout: "20 seconds" },
    function* (crowd) {
      yield* crowd.callEach(merchants(20))
      yield* beginOutage(crowd)
      yield* crowd.clock.pass(20_000)
      const before = crowd.source.calls.length
      yield* crowd.clock.pass(20_000)
      expect(crowd.sent(before)).toEqual([])
      expect(crowd.metric("keys")).toBe(0)
    }
  )

  crowdTest("keeps a caller waiting for a place no longer than the timeout", { concurrency: 1 }, function* (crowd) {
    yield* beginOutage(crowd)
    crowd.source.before = () => Effect.never
    yield* Effect.zipRight(crowd.clock.pass(1000), crowd.call(FI))
    const waiting = yield* Effect.fork(Effect.flip(crowd.read(DK)))
    yield* crowd.clock.pass(1000)
    const later = yield* crowd.callEach(merchants(2))
    yield* crowd.clock.pass(20_000)
    expect(waiting.unsafePoll()).toMatchObject({
      value: { reason: "Timeout", hint: expect.stringContaining("timed out in the queue") }
    })
    expect(later).toEqual([
      { result: "Timeout", took: 5000 },
      { result: "Timeout", took: 9000 }
    ])
    // Waiting in vain is no failure of the merchant's own.
    expect(crowd.source.times(DK)).toEqual([])
  })

  it.effect("leaves the gauge when its provider closes", () =>
    withMetrics((metric) =>
      Effect.gen(function* () {
        const fail = Effect.flatMap(start(noRetries), ({ read, source }) => {
          source.before = () => down
          return Effect.forEach(merchants(5), (vat) => Effect.flip(read(vat)))
        })
        yield* Effect.scoped(Effect.tap(fail, () => Effect.succeed(expect(metric("backoff")).toBe(1))))
        yield* Effect.scoped(start())
        expect(metric("backoff")).toBe(0)
      })
    ).pipe(quietly)
  )
})

describe("during a back-off", () => {
  poolTest("a pool's merchant that has cooled down takes the token that the fleet has got", function* (world) {
    const store = TokenStore.makeMemory()
    const [failing, working] = [yield* world.start({ ...noRetries, store }), yield* world.start({ store })]
    world.source.before = () => down
    yield* Effect.zipRight(failing.call("a"), world.clock.pass(500))
    yield* Effect.forEach(ids(4), failing.call)
    world.source.before = () => Effect.void
    yield* Effect.zipRight(working.read("a"), world.clock.pass(500))
    expect([world.metric("backoff"), (yield* failing.call("a")).result]).toEqual([1, "a v1#1"])
  })
})

crowdTest("during a pause, a caller joins its merchant's request that is already out", {}, function* (crowd) {
  crowd.source.before = (key: string) => (key === DK ? Effect.sleep(100) : limited(60))
  const calls = yield* crowd.callEach([DK, FI, DK])
  yield* crowd.clock.pass(100)
  expect(calls.map(({ result }: any) => result)).toEqual([`${DK}#1`, "RateLimited", `${DK}#1`])
})
