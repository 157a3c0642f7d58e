import { TokenError } from "@effect-mobilepay/core"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Schedule } from "effect"
import { type Call, crowdTest, gaps, merchants } from "../support/crowd.js"
import { DK, down, FI, merchant, quietly, refused, start } from "../support/source.js"
import { withMetrics } from "../support/telemetry.js"

const once = { retry: Schedule.stop }
const rejected = new TokenError.InvalidVat({ input: DK, reason: "Rejected" })
const network = (reason: TokenError.Network["reason"]) => new TokenError.Network({ reason })
const results = (calls: Array<Call>) => calls.map(({ result }) => result)

/** Enough merchants in a row get a 503 to put the outage beyond doubt, and so does the probe that follows at once. */
function* beginOutage({ callEach, source }: any) {
  source.before = () => down
  yield* callEach(merchants(33, 900))
  return source.calls.length as number
}

describe("the whole client backs off", () => {
  for (const reason of ["Server", "Transport", "Timeout"] as const) {
    crowdTest(`after five merchants in a row meet ${reason}`, once, function* ({ callEach, metric, source }) {
      source.before = () => network(reason)
      yield* callEach(merchants(4))
      expect(metric("backoff")).toBe(0)
      yield* callEach(merchants(1, 4))
      expect(metric("backoff")).toBe(1)
      // Up to 32 may all be broken themselves. The next is the first probe.
      expect(yield* callEach(merchants(50, 5))).toEqual(Array(50).fill({ result: reason, took: 0 }))
      expect([source.calls.length, metric("waits_total"), metric("keys")]).toEqual([33, 33, 33])
    })
  }

  crowdTest("probes go one at a time, 1 to 10 seconds apart, and are not retried", {}, function* (crowd) {
    crowd.source.before = () => Effect.delay(down, 100)
    for (let n = 0; n < 600; n++) yield* Effect.zipRight(crowd.call(merchant(n)), crowd.clock.pass(100))
    const probes = crowd.sent().slice(-9)
    expect(gaps(probes.map(([, at]) => at))).toEqual([1100, 2100, 4100, 8100, 10_100, 10_100, 10_100, 10_100])
  })

  crowdTest("the first success ends it, and the next outage starts afresh", once, function* (crowd) {
    for (const round of [0, 1]) {
      crowd.source.before = () => down
      const before = crowd.source.calls.length
      yield* crowd.callEach(merchants(40, 100 * round))
      crowd.source.before = () => Effect.sleep(10)
      yield* crowd.clock.pass(1000)
      const [probe, other] = yield* crowd.callAll(merchants(2, 100 * round + 50))
      yield* crowd.clock.pass(20)
      expect([probe.took, other.took, crowd.metric("backoff")]).toEqual([10, 20, 0])
      yield* Effect.zipRight(crowd.callAll(merchants(5, 100 * round + 60)), crowd.clock.pass(10))
      expect(crowd.source.calls.length - before).toBe(40)
    }
  })

  for (const [quiet, answer, second] of [
    [999, Effect.void, { result: "Server", took: 0 }],
    [1000, Effect.void, { result: `${FI}#1`, took: 20 }],
    [1000, down, { result: "Server", took: 10 }],
    [61_000, Effect.void, { result: `${FI}#1`, took: 20 }],
    [61_000, down, { result: "Server", took: 10 }]
  ] as const) {
    crowdTest(
      `after ${quiet} ms with no probe, a caller behind the next gets ${second.result}`,
      once,
      function* (crowd) {
        yield* Effect.zipRight(
          Effect.gen(() => beginOutage(crowd)),
          crowd.clock.pass(quiet)
        )
        crowd.source.before = () => Effect.delay(answer, 10)
        const calls = yield* crowd.callEach([DK, FI])
        yield* crowd.clock.pass(20)
        expect(calls[1]).toEqual(second)
      }
    )
  }

  crowdTest("a second caller for the probe's merchant waits for it", once, function* (crowd) {
    yield* beginOutage(crowd)
    crowd.source.before = () => Effect.sleep(10)
    yield* crowd.clock.pass(1000)
    const calls = yield* crowd.callEach([DK, DK])
    yield* crowd.clock.pass(10)
    expect(results(calls)).toEqual([`${DK}#1`, `${DK}#1`])
  })

  crowdTest("a hung vendor answers 64 callers in 15 seconds", {}, function* (crowd) {
    crowd.source.before = () => Effect.never
    const calls = yield* crowd.callAll(merchants(64))
    yield* crowd.clock.pass(20_000)
    expect(new Set(results(calls))).toEqual(new Set(["Timeout"]))
    expect(calls.map(({ took }: Call) => took)).toEqual([...Array(32).fill(10_000), ...Array(32).fill(15_000)])
  })

  crowdTest(
    "a caller that waits to retry is answered at once too",
    { retry: Schedule.spaced(60_000) },
    function* (crowd) {
      crowd.source.before = () => down
      expect(yield* crowd.callEach(merchants(5))).toEqual(Array(5).fill({ result: "Server", took: 0 }))
    }
  )

  crowdTest("a blip that hits requests which left together is left to their retries", {}, function* (crowd) {
    crowd.source.before = () => (crowd.source.calls.length <= 16 ? Effect.delay(down, 10) : Effect.void)
    const calls = yield* crowd.callAll(merchants(16))
    yield* crowd.clock.pass(300)
    expect([results(calls), crowd.lines()]).toEqual([merchants(16).map((vat) => `${vat}#1`), []])
  })

  crowdTest("a request that was out before it began is no probe", once, function* (crowd) {
    crowd.source.before = () => Effect.delay(down, 1500)
    yield* crowd.call(DK)
    const before = yield* beginOutage(crowd)
    yield* crowd.clock.pass(1000)
    crowd.source.before = () => Effect.never
    yield* Effect.all([crowd.call(FI), crowd.clock.pass(3000), crowd.call(merchant(1))])
    expect(crowd.sent(before)).toEqual([[FI, 1000]])
  })

  crowdTest(
    "overdue renewals wait, and then catch up, soonest to expire first",
    { ...once, concurrency: 1, refresh: Schedule.spaced("100 seconds") },
    function* (crowd) {
      const { clock, read, source } = crowd
      for (let n = 0; n < 100; n++) {
        source.lifetime = 2_000_000 - 1000 * n
        yield* Effect.zipRight(read(merchant(n)), clock.pass(10))
      }
      yield* clock.pass(90_000)
      const atOutage = yield* beginOutage(crowd)
      yield* clock.pass(60_000)
      const before = source.calls.length
      expect(before - atOutage).toBeLessThan(14)
      source.before = () => Effect.sleep(10)
      yield* clock.pass(12_000)
      const [probe, ...rest] = crowd.sent(before).map(([key]) => key)
      expect([probe, ...rest].toSorted()).toEqual(merchants(100))
      expect(rest).toEqual(rest.toSorted().toReversed())
    }
  )

  crowdTest(
    "renewals probe with a merchant that has not failed, for as long as there is one",
    { ...once, refresh: Schedule.spaced("10 seconds") },
    function* (crowd) {
      yield* crowd.callEach(merchants(3))
      const before = yield* beginOutage(crowd)
      yield* crowd.clock.pass(40_000)
      const probes = crowd.sent(before)
      expect(probes.map(([, at]) => at)).toEqual([10_000, 12_000, 16_000, 24_000, 34_000])
      expect(new Set(probes.slice(0, 3).map(([key]) => key)).size).toBe(3)
    }
  )

  crowdTest(
    "a merchant that goes idle during an outage is not renewed",
    { ...once, refresh: Schedule.spaced("10 seconds"), idleTimeout: "20 seconds" },
    function* (crowd) {
      yield* crowd.callEach(merchants(20))
      yield* beginOutage(crowd)
      yield* crowd.clock.pass(20_000)
      const before = crowd.source.calls.length
      yield* crowd.clock.pass(20_000)
      expect([crowd.sent(before), crowd.metric("keys")]).toEqual([[], 0])
    }
  )

  it.effect("closing takes a provider off the gauge", () =>
    withMetrics((metric) =>
      Effect.gen(function* () {
        const fail = Effect.flatMap(start(once), ({ read, source }) => {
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

describe("refusals", () => {
  for (const error of [refused, network("BadResponse"), network("SecretUnavailable")]) {
    crowdTest(`ten in a row are checked on the unbound token: ${error.message}`, {}, function* (crowd) {
      crowd.source.before = () => error
      yield* crowd.callEach(merchants(9))
      expect(crowd.source.times("unbound")).toEqual([])
      yield* crowd.callEach(merchants(1, 9))
      expect([crowd.sent(10), crowd.metric("backoff")]).toEqual([[["unbound", 0]], 1])
    })
  }

  crowdTest("requests wait for the check, and go on if it passes", {}, function* (crowd) {
    crowd.source.before = (key) => (key === "unbound" ? Effect.sleep(100) : key === DK ? Effect.void : refused)
    yield* crowd.callEach(merchants(10))
    const call = yield* crowd.call(DK)
    yield* crowd.clock.pass("2 hours")
    expect([call, crowd.source.times("unbound").length]).toEqual([{ result: `${DK}#1`, took: 100 }, 1])
  })

  crowdTest("a stream of unknown merchants costs one check in 10 seconds, and stops nobody", {}, function* (crowd) {
    crowd.source.before = (key) => (key === "unbound" ? Effect.void : refused)
    for (let n = 0; n < 250; n++) yield* Effect.zipRight(crowd.call(merchant(n)), crowd.clock.pass(100))
    expect([crowd.source.calls.length, gaps(crowd.source.times("unbound"))]).toEqual([253, [10_000, 10_000]])
    expect(crowd.lines()).toEqual([])
  })

  crowdTest("the check waits for a place and for the end of a pause", { concurrency: 2 }, function* (crowd) {
    const limited = Effect.delay(network("RateLimited"), 100)
    crowd.source.before = (key) => (key === DK ? limited : key === FI ? Effect.delay(refused, 200) : refused)
    yield* crowd.callEach([...merchants(9), DK, FI])
    yield* crowd.clock.pass(2000)
    expect(crowd.sent(11)).toEqual([["unbound", 1100]])
  })

  for (const witness of ["a merchant that has had a token", "the unbound token"]) {
    crowdTest(`${witness} confirms them with no check, and callers get its error`, {}, function* (crowd) {
      const read = witness.includes("merchant") ? crowd.provider.tokenFor(DK) : crowd.provider.token
      if (witness.includes("merchant")) yield* crowd.provider.invalidate(yield* read)
      const own = new TokenError.Unauthorized({ status: 401, description: "the client" })
      crowd.source.before = (key) => (key === DK || key === "unbound" ? own : refused)
      yield* Effect.flip(read)
      const before = crowd.source.calls.length
      yield* crowd.callEach(merchants(40))
      // A merchant may be broken itself, so it takes more to put the matter beyond doubt.
      const requests = witness.includes("merchant") ? 32 : 10
      expect([yield* Effect.flip(crowd.read(FI)), crowd.source.calls.length - before]).toEqual([own, requests])
    })
  }

  crowdTest("an unbound token that is refused while merchants succeed confirms nothing", {}, function* (crowd) {
    crowd.source.before = (key) => (key === DK ? Effect.void : refused)
    yield* Effect.all([Effect.flip(crowd.provider.token), crowd.read(DK)])
    yield* crowd.callEach(merchants(30))
    expect([crowd.source.calls.length, crowd.metric("backoff")]).toEqual([32, 0])
  })

  crowdTest("no check is sent beside a request for the unbound token", {}, function* (crowd) {
    crowd.source.before = (key) => (key === "unbound" ? Effect.sleep(100) : refused)
    yield* Effect.fork(crowd.provider.token)
    yield* crowd.callEach(merchants(12))
    expect([crowd.source.calls.length, crowd.source.times("unbound").length]).toEqual([13, 1])
  })

  crowdTest("unknown merchants do not prolong a back-off once the secret is right", {}, function* (crowd) {
    crowd.source.before = () => refused
    yield* crowd.callEach(merchants(11))
    crowd.source.before = (key) => (key === "unbound" ? Effect.void : refused)
    yield* crowd.clock.pass(999)
    expect(crowd.metric("backoff")).toBe(1)
    yield* crowd.clock.pass(1)
    expect(crowd.metric("backoff")).toBe(0)
  })
})

describe("one merchant's trouble stays its own", () => {
  for (const [name, fault] of [
    ["InvalidVat", rejected],
    ["a defect", Effect.die("bug")]
  ] as const) {
    crowdTest(`${name} neither starts a back-off nor uses up a probe`, once, function* (crowd) {
      crowd.source.before = () => fault
      yield* Effect.forEach(merchants(30), (vat) => Effect.exit(crowd.read(vat)))
      expect([crowd.source.calls.length, crowd.metric("backoff")]).toEqual([30, 0])
      yield* beginOutage(crowd)
      yield* crowd.clock.pass(1000)
      crowd.source.before = (key) => (key === DK ? Effect.void : fault)
      yield* Effect.exit(crowd.read(FI))
      expect([crowd.metric("backoff"), yield* crowd.read(DK)]).toEqual([1, `${DK}#1`])
    })
  }

  crowdTest("merchants that keep failing while others succeed start none", once, function* (crowd) {
    crowd.source.before = (key) => (key < merchant(20) ? down : Effect.void)
    for (let n = 0; n < 20; n++) yield* crowd.callEach([merchant(n), merchant(100 + n)])
    yield* Effect.zipRight(crowd.clock.pass(1000), crowd.callEach(merchants(20)))
    expect([crowd.source.calls.length, crowd.metric("backoff")]).toEqual([60, 0])
  })

  for (const [hanging, arrival, took] of [
    [16, 0, 5000],
    [16, 6000, 4200],
    [16, 11_000, 0],
    [32, 0, 10_000]
  ]) {
    crowdTest(
      `with ${hanging} merchants that hang, a caller who comes after ${arrival} ms has its token in ${took} ms`,
      { retry: Schedule.intersect(Schedule.spaced(200), Schedule.recurs(2)) },
      function* (crowd) {
        crowd.source.before = (key) => (key === DK ? Effect.void : Effect.never)
        yield* Effect.zipRight(crowd.callAll(merchants(hanging)), crowd.clock.pass(arrival))
        const call = yield* crowd.call(DK)
        yield* crowd.clock.pass(10_000)
        expect(call).toEqual({ result: `${DK}#1`, took })
      }
    )
  }

  crowdTest("a failing merchant's probe holds no healthy one up", once, function* (crowd) {
    yield* beginOutage(crowd)
    crowd.source.before = (key) => (key === DK ? Effect.void : down)
    for (const wait of [1000, 2000, 4000]) yield* Effect.zipRight(crowd.clock.pass(wait), crowd.call(merchant(900)))
    expect(crowd.source.times(merchant(900))).toHaveLength(4)
    expect(yield* crowd.call(DK)).toEqual({ result: `${DK}#1`, took: 0 })
  })

  crowdTest("a healthy merchant waits for a failing one's probe, and is then tried", once, function* (crowd) {
    yield* Effect.zipRight(
      Effect.gen(() => beginOutage(crowd)),
      crowd.clock.pass(1000)
    )
    crowd.source.before = (key) => (key === DK ? Effect.void : Effect.never)
    const [, call] = yield* crowd.callEach([merchant(900), DK])
    yield* crowd.clock.pass(5000)
    expect(call).toEqual({ result: `${DK}#1`, took: 5000 })
  })

  crowdTest("ten merchants that have left keep no other out", {}, function* (crowd) {
    for (const vat of merchants(12)) yield* crowd.provider.invalidate(yield* crowd.provider.tokenFor(vat))
    crowd.source.before = (key) => (key === DK ? Effect.void : refused)
    yield* crowd.callEach(merchants(12))
    expect([crowd.metric("backoff"), yield* crowd.call(DK)]).toEqual([1, { result: `${DK}#1`, took: 0 }])
  })

  for (const order of ["first", "mixed in"]) {
    crowdTest(`of 1,000 cold merchants 200 hang, ${order}, and no other fails`, {}, function* (crowd) {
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
    { ...once, refresh: Schedule.spaced("10 seconds") },
    function* (crowd) {
      yield* Effect.zipRight(crowd.call(DK), crowd.clock.pass(5000))
      yield* beginOutage(crowd)
      yield* Effect.zipRight(crowd.callEach(merchants(3)), crowd.clock.pass(130_000))
      crowd.source.before = () => Effect.void
      yield* crowd.clock.pass("10 minutes")
      expect(crowd.lines()).toEqual([
        expect.stringMatching(/^WARN Token requests are failing for all merchants.*HTTP 503/),
        `WARN Token requests are still failing: 34 failed in the last minute, and 3 were not sent. ${down.message}`,
        `WARN Token requests are still failing: 1 failed in the last minute, and 0 were not sent. ${down.message}`,
        expect.stringMatching(/^INFO Token requests succeed again, after 2m \d+s\.$/)
      ])
      expect(crowd.telemetry.logs.map(({ annotations }) => annotations)).toEqual([
        ...Array(3).fill({ "mobilepay.source": "fake", outcome: "Server" }),
        { "mobilepay.source": "fake" }
      ])
    }
  )

  crowdTest(
    "past ten lines a minute, merchants that fail one by one are summed up, and metrics count them all",
    { refresh: Schedule.spaced("100 seconds") },
    function* (crowd) {
      yield* crowd.callEach(merchants(30))
      crowd.source.before = () => rejected
      yield* crowd.clock.pass(160_000)
      expect([crowd.metric("requests_total", "InvalidVat"), crowd.lines()]).toEqual([
        180,
        [
          ...Array(10).fill(`WARN A token could not be renewed. ${rejected.message}`),
          `WARN 170 more renewals had trouble in the last minute. ${rejected.message}`
        ]
      ])
      yield* crowd.clock.pass(3000)
      expect(crowd.lines()).toHaveLength(21)
    }
  )
})
