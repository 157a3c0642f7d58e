import { TokenError } from "@effect-mobilepay/core"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Schedule } from "effect"
import { type Call, crowdTest, gaps, merchants } from "../support/crowd.js"
import { ids, poolTest, sealed } from "../support/pool.js"
import { DK, down, FI, limited, merchant, noRetries, quietly, refused, start } from "../support/source.js"
import { withMetrics } from "../support/telemetry.js"

const rejected = new TokenError.InvalidVat({ input: DK, reason: "Rejected" })
const failing = (reason: TokenError.Network["reason"]) => new TokenError.Network({ reason })
const results = (calls: Array<Call>) => calls.map(({ result }) => result)

/** Five merchants in a row get a 503. It gives the number of requests so far. */
function* beginOutage({ callEach, source }: any) {
  source.before = () => down
  yield* callEach(merchants(5, 900))
  return source.calls.length as number
}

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
    expect(crowd.lines().at(-1)).toBe("INFO The back-off has ended with nothing left to renew, after 2m 30s.")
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
      value: { reason: "Timeout", hint: expect.stringContaining("no turn") }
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

describe("merchants that hang", () => {
  for (const order of ["first", "mixed in"]) {
    crowdTest(`are 200 of 1,000 cold ones, ${order}, and no other fails`, {}, function* (crowd) {
      const hangs = (vat: string) => (order === "first" ? vat < merchant(200) : /[05]$/.test(vat))
      crowd.source.before = (key) => (hangs(key) ? Effect.never : Effect.sleep(50))
      const calls: Array<Call> = yield* crowd.callAll(merchants(1000))
      yield* crowd.clock.pass("5 minutes")
      const healthy = calls.filter((_, n) => !hangs(merchant(n)))
      expect(healthy.filter(({ result }) => !result?.endsWith("#1"))).toEqual([])
      // Each of the 200 holds one of the 16 places for a whole timeout.
      expect(Math.max(...healthy.map(({ took }) => took!))).toBeLessThanOrEqual(order === "first" ? 100_000 : 66_000)
    })
  }
})

describe("logs are for people", () => {
  crowdTest(
    "an outage is one warning, a summary a minute, and one line at its end",
    { ...noRetries, refresh: Schedule.spaced("10 seconds") },
    function* (crowd) {
      yield* Effect.zipRight(crowd.call(DK), crowd.clock.pass(5000))
      yield* beginOutage(crowd)
      yield* Effect.zipRight(crowd.callEach(merchants(3)), crowd.clock.pass(130_000))
      crowd.source.before = () => Effect.void
      yield* crowd.clock.pass("10 minutes")
      expect(crowd.lines()).toEqual([
        expect.stringMatching(/^WARN Token requests are failing for all merchants.*one at a time.*HTTP 503/),
        `WARN Token requests are still failing: 9 failed in the last minute. ${down.message}`,
        `WARN Token requests are still failing: 1 failed in the last minute. ${down.message}`,
        expect.stringMatching(/^INFO Token requests succeed again, after 2m \d+s\.$/)
      ])
      expect(crowd.telemetry.logs.map(({ annotations }) => annotations)).toEqual([
        ...Array(3).fill({ "mobilepay.source": "fake", outcome: "Server" }),
        { "mobilepay.source": "fake" }
      ])
    }
  )

  crowdTest("a back-off that comes and goes is two lines a minute", noRetries, function* (crowd) {
    crowd.source.before = (key) => (key.endsWith("0") ? Effect.void : down)
    for (const vat of merchants(120)) yield* Effect.zipRight(crowd.call(vat), crowd.clock.pass(1000))
    expect(crowd.lines().map((line) => line.slice(0, 4))).toEqual(["WARN", "INFO", "WARN", "INFO"])
  })

  crowdTest(
    "past ten lines a minute, merchants that fail one by one are summed up, and metrics count them all",
    { refresh: Schedule.spaced("100 seconds") },
    function* (crowd) {
      yield* crowd.callEach(merchants(30))
      crowd.source.before = () => rejected
      yield* crowd.clock.pass(160_000)
      expect(crowd.metric("requests_total", "InvalidVat")).toBe(180)
      expect(crowd.lines()).toEqual([
        ...Array(10).fill(`WARN A token could not be renewed. ${rejected.message}`),
        `WARN 170 more renewals had trouble in the last minute. ${rejected.message}`
      ])
      yield* crowd.clock.pass(3000)
      expect(crowd.lines()).toHaveLength(21)
    }
  )
})
