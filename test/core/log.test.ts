/** Guarantee 11: the log is for people. */
import { TokenError } from "@effect-mobilepay/core"
import { describe, expect } from "@effect/vitest"
import { Effect, Schedule } from "effect"
import { beginOutage, crowdTest, merchants } from "../support/crowd.js"
import { ids, poolTest, sealed } from "../support/pool.js"
import { DK, down, FI, limited, noRetries, refused } from "../support/source.js"

const rejected = new TokenError.InvalidVat({ input: DK, reason: "Rejected" })

const naming = (ids: Array<string>) => `Affected merchants include ${ids.map((id) => `"${id}"`).join(", ")}.`

describe("a pause of all merchants", () => {
  crowdTest("is one line, however many requests meet it", {}, function* (crowd) {
    crowd.source.before = (key: string) => Effect.delay(limited(key === DK ? 60 : 90), key === DK ? 10 : 20)
    yield* Effect.zipRight(crowd.callAll([DK, FI]), crowd.clock.pass(20))
    expect(crowd.lines()).toEqual([`WARN Token requests are paused for 1m. ${limited(60).message}`])
    yield* Effect.all([crowd.clock.pass(90_000), crowd.call(FI), crowd.clock.pass(20)])
    expect(crowd.lines().slice(1)).toEqual([expect.stringContaining("paused for 1m 30s")])
  })

  crowdTest("is not logged during a back-off", noRetries, function* (crowd) {
    crowd.source.before = () => down
    yield* crowd.callEach(merchants(5))
    crowd.source.before = () => limited(5)
    expect((yield* crowd.call(DK)).result).toBe("RateLimited")
    expect(crowd.lines()).toEqual([expect.stringContaining("failing for all merchants")])
  })

  crowdTest("that cuts a renewal's retries short makes it a failed renewal", {}, function* (crowd) {
    yield* crowd.read(DK)
    crowd.source.before = (key: string) => (key === DK ? down : limited(60))
    while (crowd.source.calls.length < 2) yield* crowd.clock.pass(crowd.clock.elapsed === 0 ? 749_900 : 100)
    yield* Effect.zipRight(crowd.call(FI), crowd.clock.pass(1000))
    expect(crowd.lines().at(-1)).toContain("A token could not be renewed")
  })
})

poolTest("a pause of one merchant's renewal is one line", function* (world) {
  const { call } = yield* world.start({ refresh: Schedule.spaced("10 seconds") })
  yield* call("a")
  world.source.before = () => limited(60)
  yield* world.clock.pass(10_000)
  expect(world.lines()).toEqual([`WARN This merchant's token requests are paused for 1m. ${limited(60).message}`])
})

describe("the summary", () => {
  crowdTest("of an outage comes a minute after its start", noRetries, function* (crowd) {
    yield* crowd.clock.pass(100_000)
    crowd.source.before = () => down
    yield* crowd.callEach(merchants(5))
    yield* crowd.callEach([DK, DK])
    yield* crowd.clock.pass(59_999)
    expect(crowd.lines()).toHaveLength(1)
    yield* crowd.clock.pass(1)
    expect(crowd.lines()[1]).toContain("still failing: 1 failed in the last minute.")
  })

  crowdTest("is left out after a minute in which nothing was tried", noRetries, function* (crowd) {
    crowd.source.before = () => down
    yield* Effect.zipRight(crowd.callEach(merchants(5)), crowd.clock.pass(119_000))
    expect(crowd.lines()).toHaveLength(1)
  })

  crowdTest(
    "of failed schedules quotes no error",
    { refresh: Schedule.tapInput(Schedule.forever, () => Effect.die("bug")) },
    function* (crowd) {
      yield* Effect.zipRight(crowd.callEach(merchants(12)), crowd.clock.pass(60_000))
      expect(crowd.lines().slice(10)).toEqual([
        'WARN 2 more renewals failed or could not be scheduled in the last minute. Affected merchants include "DK00000010", "DK00000011".'
      ])
    }
  )

  crowdTest("names no merchant for the general token", noRetries, function* (crowd) {
    yield* beginOutage(crowd)
    yield* Effect.zipRight(Effect.flip(crowd.provider.token), crowd.clock.pass(60_000))
    expect(crowd.lines().slice(1)).toEqual([
      `WARN Token requests are still failing: 1 failed in the last minute. ${down.message}`
    ])
  })

  poolTest("counts the merchants whose keys could not be checked", function* (world) {
    const { call } = yield* world.start()
    yield* Effect.zipRight(Effect.forEach(ids(12), call), world.clock.pass(5000))
    world.vault.version = () => sealed
    yield* Effect.zipRight(Effect.forEach(ids(12), call), world.clock.pass(60_000))
    expect(world.lines().slice(10)).toEqual([
      `WARN 2 more checks of merchants' keys failed in the last minute. ${sealed.message} ${naming(ids(12).slice(10))}`
    ])
  })

  poolTest("of failures and recoveries is a warning, which names only those that failed", function* (world) {
    const { call } = yield* world.start()
    world.source.before = () => refused
    for (const wait of [1000, 2000, 10_000]) {
      yield* Effect.zipRight(Effect.forEach(ids(11), call), world.clock.pass(wait))
    }
    world.source.before = () => Effect.void
    yield* Effect.zipRight(call("shop 0"), world.clock.pass(60_000))
    expect(world.lines().slice(10)).toEqual([
      `WARN 1 more merchants failed three times in a row. 1 more merchants are getting tokens again. ${refused.message} ${naming(["shop 10"])}`
    ])
  })

  poolTest("of single merchants outlasts a short outage, whose lines name no merchant", function* (world) {
    const { call, pool, read } = yield* world.start(noRetries)
    yield* read("refused")
    world.source.before = (key) => (key.startsWith("spent") ? limited(3600) : Effect.void)
    for (const id of ids(11, "spent")) yield* Effect.all([call(id), call(`not ${id}`)])
    world.source.before = () => refused
    yield* Effect.flatMap(pool.get("refused"), (held: any) => pool.invalidate("refused", held.value))
    yield* call("refused")
    world.source.before = () => down
    yield* Effect.forEach(ids(5), call)
    world.source.before = () => Effect.void
    yield* Effect.zipRight(call("healthy"), world.clock.pass(60_000))
    expect(world.lines().slice(10)).toEqual([
      expect.stringContaining("failing for all merchants"),
      expect.stringContaining("succeed again"),
      expect.stringContaining(
        "1 more renewals failed or could not be scheduled in the last minute. 1 more pauses began"
      )
    ])
    expect(Object.keys(world.telemetry.logs[11].annotations)).toEqual(["mobilepay.source"])
  })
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
        `WARN Token requests are still failing: 9 failed in the last minute. ${down.message} ${naming([...merchants(3), DK])}`,
        `WARN Token requests are still failing: 1 failed in the last minute. ${down.message} ${naming([DK])}`,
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
        expect.stringMatching(
          /^WARN 30 more merchants failed three times in a row. 140 more renewals failed or could not be scheduled.* include ("DK\d{8}"[,.] ?){10}$/
        )
      ])
      yield* crowd.clock.pass(3000)
      expect(crowd.lines()).toHaveLength(21)
    }
  )
})

describe("a merchant that keeps failing", () => {
  const id = 'bakery "one"\n'
  const name = String.raw`"bakery \u0022one\u0022\u000a"`

  poolTest("is named after its third failure in a row, once, and again when it recovers", function* (world) {
    const { call } = yield* world.start()
    const callAfter = (millis: number) => Effect.zipRight(world.clock.pass(millis), call(id))
    world.source.before = () => refused
    yield* Effect.forEach([0, 1000], callAfter)
    expect(world.lines()).toEqual([])
    yield* Effect.forEach([2000, 60_000, 60_000], callAfter)
    world.source.before = () => Effect.void
    yield* callAfter(60_000)
    expect(world.lines()).toEqual([
      `WARN Merchant ${name} has failed to get a token 3 times in a row. ${refused.message}`,
      `INFO Merchant ${name} is getting tokens again.`
    ])
  })

  poolTest("among thousands costs eleven lines a minute, and a summary names ten", function* (world) {
    const { call } = yield* world.start()
    world.source.before = () => refused
    for (const wait of [1000, 2000, 60_000])
      yield* Effect.zipRight(Effect.forEach(ids(2000), call), world.clock.pass(wait))
    expect(world.lines()).toHaveLength(11)
    expect(world.lines()[10]).toBe(
      `WARN 1990 more merchants failed three times in a row. ${refused.message} ${naming(ids(20).slice(10))}`
    )
    world.source.before = () => Effect.void
    yield* Effect.zipRight(Effect.forEach(ids(2000), call), world.clock.pass(60_000))
    expect(
      world
        .lines()
        .slice(11)
        .map((line) => line.slice(0, 4))
    ).toEqual(Array(11).fill("INFO"))
    expect(world.lines()[21]).toContain("1990 more merchants are getting tokens again")
  })
})
