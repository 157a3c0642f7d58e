/** A pool follows its look-up within five seconds, at the cost of one look-up for each merchant in that time. */
import { TokenStore } from "@effect-mobilepay/core"
import { describe, expect } from "@effect/vitest"
import { Effect, Option, Schedule } from "effect"
import { configError } from "../support/major.js"
import { ids, poolTest, sealed } from "../support/pool.js"
import { limited, refused } from "../support/source.js"

const version = (number: number | undefined) => () => Effect.succeed(number)

describe("what a look-up returned", () => {
  for (const [how, pass] of Object.entries<(clock: any, millis: number) => Effect.Effect<unknown>>({
    runs: (clock, millis) => clock.pass(millis),
    "is frozen": (clock, millis) => Effect.sync(() => clock.freeze(millis)),
    "is on a machine that sleeps": (clock, millis) => Effect.sync(() => clock.suspend(millis))
  })) {
    poolTest(`is trusted for five seconds in a process that ${how}`, function* ({ clock, start, vault }) {
      const { read } = yield* start()
      yield* read("a")
      vault.version = version(2)
      yield* pass(clock, 4999)
      expect([yield* read("a"), vault.asked.length]).toEqual(["a v1#1", 1])
      yield* pass(clock, 1)
      expect(yield* read("a")).toBe("a v2#1")
    })
  }

  poolTest("is trusted from when the look-up began", function* ({ clock, start, vault }) {
    const { call } = yield* start()
    vault.version = () => Effect.delay(Effect.succeed(1), 3000)
    yield* call("a")
    vault.version = version(2)
    yield* clock.pass(5000)
    expect((yield* call("a")).result).toBe("a v2#1")
  })

  poolTest("is trusted for keysMaxAge, if that is set", function* ({ clock, start, vault }) {
    const { read } = yield* start({ keysMaxAge: "1 minute" })
    yield* read("a")
    vault.version = version(2)
    expect(yield* Effect.zipRight(clock.pass(59_999), read("a"))).toBe("a v1#1")
    expect(yield* Effect.zipRight(clock.pass(1), read("a"))).toBe("a v2#1")
    expect(yield* Effect.flip(start({ keysMaxAge: "soon" as any }))).toMatchObject(configError("keysMaxAge"))
  })

  poolTest("is looked up once for concurrent calls", function* ({ clock, source, start, vault }) {
    const { call, read } = yield* start()
    yield* Effect.zipRight(read("a"), clock.pass(5000))
    vault.version = () => Effect.delay(Effect.succeed(1), 100)
    const calls = yield* Effect.replicateEffect(call("a"), 50)
    yield* clock.pass(100)
    expect(calls).toEqual(Array(50).fill({ result: "a v1#1", took: 100 }))
    expect([vault.asked.length, source.calls.length]).toEqual([2, 1])
  })

  poolTest("covers a merchant that joins, and one that leaves", function* ({ clock, metric, start, vault }) {
    const { read } = yield* start()
    vault.version = (id) => Effect.succeed(id === "leaves" ? 1 : undefined)
    yield* Effect.forEach(["joins", "leaves"], read)
    vault.version = (id) => Effect.succeed(id === "joins" ? 1 : undefined)
    yield* clock.pass(4999)
    expect(yield* Effect.forEach(["joins", "leaves"], read)).toEqual(["unknown", "leaves v1#1"])
    yield* clock.pass(1)
    expect([yield* Effect.forEach(["joins", "leaves"], read), metric("keys")]).toEqual([["joins v1#1", "unknown"], 1])
  })

  poolTest("covers a request that is still waiting for the vendor", function* ({ clock, source, start, vault }) {
    const { call } = yield* start({ timeout: "1 minute" })
    source.before = (key) => (key === "a v1" ? Effect.sleep(20_000) : Effect.void)
    const early = yield* call("a")
    vault.version = version(2)
    yield* clock.pass(5000)
    expect([(yield* call("a")).result, early.result]).toEqual(["a v2#1", "a v2#1"])
  })

  poolTest("covers a merchant that leaves while its request waits for the vendor", function* (world) {
    const { call } = yield* world.start({ timeout: "1 minute" })
    world.source.before = () => Effect.sleep(20_000)
    const early = yield* call("a")
    world.vault.version = version(undefined)
    yield* world.clock.pass(5000)
    expect([(yield* call("a")).result, early.result]).toEqual(["unknown", "unknown"])
  })

  poolTest("is not used again once other keys have been seen, even if those are rejected", function* (world) {
    const { call } = yield* world.start()
    yield* call("a")
    world.vault.version = version(2)
    world.source.before = () => refused
    yield* world.clock.pass(5000)
    expect((yield* call("a")).result).toBe("Unauthorized")
    world.vault.version = () => sealed
    yield* world.clock.pass(5000)
    expect((yield* call("a")).result).toBe("SecretUnavailable")
  })
})

describe("when the keys are the same", () => {
  poolTest("the token and its renewal stay", function* ({ clock, source, start }) {
    const { read } = yield* start({ refresh: Schedule.spaced(60_000) })
    const began = clock.wall
    for (let second = 0; second < 130; second++) yield* Effect.zipRight(read("a"), clock.pass(1000))
    expect(source.times("a v1").map((at: number) => at - began)).toEqual([0, 60_000, 120_000])
  })

  for (const [error, requests] of [
    [refused, 6],
    [limited(3600), 1]
  ] as const) {
    poolTest(`a cool-down after ${error._tag} stays, and new keys end it`, function* ({ clock, source, start, vault }) {
      const { call } = yield* start()
      source.before = (key) => (key === "a v1" ? error : Effect.void)
      for (let second = 0; second < 40; second++) yield* Effect.zipRight(call("a"), clock.pass(1000))
      expect(source.calls.length).toBe(requests)
      vault.version = version(2)
      yield* clock.pass(5000)
      expect((yield* call("a")).result).toBe("a v2#1")
    })
  }

  poolTest("a request that is waiting for the vendor goes on", function* ({ clock, source, start }) {
    const { call } = yield* start({ timeout: "1 minute" })
    source.before = () => Effect.sleep(20_000)
    const early = yield* call("a")
    yield* clock.pass(5000)
    const late = yield* call("a")
    yield* clock.pass(15_000)
    expect([early, late.result, source.calls.length]).toEqual([{ result: "a v1#1", took: 20_000 }, "a v1#1", 1])
  })

  poolTest("the details are the latest", function* ({ clock, source, start }) {
    let details = "old"
    const lookUp = () => Effect.sync(() => Option.some({ source: source.service, details }))
    const { pool } = yield* start({ lookUp } as any)
    yield* pool.get("a")
    details = "new"
    yield* clock.pass(5000)
    expect([Option.getOrThrow<any>(yield* pool.get("a")).details, source.calls.length]).toEqual(["new", 1])
  })
})

describe("when the look-up is in trouble", () => {
  for (const [how, broken, took] of [
    ["fails", sealed, 0],
    ["has a defect", Effect.die("MARKED"), 0],
    ["hangs", Effect.never, 500]
  ] as const) {
    poolTest(`and ${how}, calls use the cached token, and only the first waits`, function* (world) {
      const { call } = yield* world.start()
      yield* Effect.zipRight(call("a"), world.clock.pass(5000))
      world.vault.version = () => broken
      const first = yield* call("a")
      yield* world.clock.pass(500)
      expect(first).toEqual({ result: "a v1#1", took })
      for (let tick = 0; tick < (took ? 90 : 40); tick++) {
        expect(yield* call("a")).toEqual({ result: "a v1#1", took: 0 })
        yield* world.clock.pass(100)
      }
      expect(world.vault.asked.length).toBe(2)
      expect(world.lines()).toEqual([expect.stringMatching(/^(?!.*MARKED).*keys could not be checked/)])

      world.vault.version = version(2)
      yield* world.clock.pass(1000)
      expect((yield* call("a")).result).toBe("a v2#1")
    })
  }

  poolTest("and is only slow, later calls use what it found", function* ({ clock, start, vault }) {
    const { call } = yield* start()
    yield* Effect.zipRight(call("a"), clock.pass(5000))
    vault.version = () => Effect.delay(Effect.succeed(2), 800)
    const first = yield* call("a")
    yield* clock.pass(800)
    const second = yield* call("a")
    yield* clock.pass(800)
    expect([first, second.result]).toEqual([{ result: "a v1#1", took: 500 }, "a v2#1"])
  })

  poolTest("for some merchants, the others are still checked in time", function* ({ clock, start, vault }) {
    const { call } = yield* start({ lookUpConcurrency: 8 })
    const stuck = ids(40)
    yield* Effect.forEach([...stuck, "a"], call)
    vault.version = (id) => (id === "a" ? Effect.succeed(1) : Effect.never)
    for (let round = 0; round < 12; round++) yield* Effect.zipRight(clock.pass(5000), Effect.forEach(stuck, call))
    vault.version = (id) => (id === "a" ? Effect.succeed(2) : Effect.never)
    expect(yield* call("a")).toEqual({ result: "a v2#1", took: 0 })
  })

  poolTest("for as many merchants as there are places, one that has recovered still finds a place", function* (world) {
    const { call } = yield* world.start({ lookUpConcurrency: 4 })
    const round = (state: (id: string) => Effect.Effect<number, any>) => {
      world.vault.version = state
      return Effect.zipRight(world.clock.pass(5000), Effect.forEach([...ids(4), "a"], call))
    }
    yield* round(() => Effect.succeed(1))
    yield* round(() => sealed)
    yield* round((id) => (id === "a" ? Effect.succeed(1) : sealed))
    const calls = yield* round((id) => (id === "a" ? Effect.succeed(2) : Effect.never))
    expect(calls.at(-1)).toEqual({ result: "a v2#1", took: 0 })
  })

  poolTest("closing the pool ends the wait of a caller at once", function* ({ clock, start, vault }) {
    const waiting = yield* Effect.scoped(
      Effect.gen(function* () {
        const { call, read } = yield* start()
        yield* Effect.zipRight(call("a"), clock.pass(5000))
        vault.version = () => Effect.never
        return yield* Effect.zipLeft(Effect.forkDaemon(Effect.flip(read("a"))), clock.pass(0))
      })
    )
    yield* clock.pass(0)
    expect(waiting.unsafePoll()).toMatchObject({ value: { _tag: "Network" } })
  })

  poolTest("for a merchant that has never had a token, the events and the log say so", function* (world) {
    const events: Array<any> = []
    const { call } = yield* world.start({ onEvent: (event) => events.push(event) })
    world.vault.version = () => Effect.delay(sealed, 200)
    for (let tries = 0; tries < 3; tries++) yield* Effect.zipRight(call("new"), world.clock.pass(20_000))
    expect(events).toMatchObject(Array(3).fill({ merchant: "new", outcome: "SecretUnavailable", millis: 200 }))
    expect(world.lines()).toEqual([expect.stringContaining('Merchant "new" has failed to get a token 3 times')])
  })
})

poolTest("the log says for how long one merchant is paused", function* ({ lines, source, start }) {
  source.before = () => limited(90)
  yield* (yield* start()).call("a")
  expect(lines()).toEqual([expect.stringContaining("This merchant's token requests are paused for 1m 30s.")])
})

poolTest("a token that an API has rejected is not given to a pool that starts later", function* ({ clock, start }) {
  const store = TokenStore.makeMemory()
  const { pool } = yield* start({ store })
  yield* pool.invalidate("a", Option.getOrThrow<any>(yield* pool.get("a")))
  yield* clock.pass(0)
  expect(yield* (yield* start({ store })).read("a")).toBe("a v1#2")
})

describe("forget", () => {
  poolTest("costs another merchant no look-up, even one that is running", function* ({ clock, start, vault }) {
    const { call, pool } = yield* start()
    vault.version = () => Effect.delay(Effect.succeed(1), 300)
    yield* Effect.all([call("b"), pool.forget("a"), clock.pass(300), call("b")])
    expect(vault.asked).toEqual(["b"])
  })

  poolTest("ends the trust at once, for that merchant only", function* ({ start, vault }) {
    const { pool, read } = yield* start()
    vault.version = (id) => Effect.succeed(id === "new" ? undefined : 1)
    yield* Effect.forEach(["a", "b", "new"], read)
    vault.version = version(2)
    yield* Effect.forEach(["a", "new"], pool.forget)
    expect(yield* Effect.forEach(["a", "b", "new"], read)).toEqual(["a v2#1", "b v1#1", "new v2#1"])
  })

  poolTest("is not undone by a look-up that was already running", function* ({ clock, start, vault }) {
    const { call, pool } = yield* start()
    yield* Effect.zipRight(call("a"), clock.pass(5000))
    vault.version = () => Effect.delay(Effect.succeed(1), 300)
    yield* call("a")
    vault.version = version(2)
    yield* Effect.zipRight(pool.forget("a"), clock.pass(300))
    expect((yield* call("a")).result).toBe("a v2#1")
  })

  poolTest("costs one look-up, which later callers share when the earlier one has ended", function* (world) {
    const { call, pool } = yield* world.start()
    yield* Effect.zipRight(call("a"), world.clock.pass(5000))
    world.vault.version = () => Effect.delay(Effect.succeed(1), 300)
    yield* Effect.all([call("a"), world.clock.pass(200), pool.forget("a"), call("a"), world.clock.pass(150)])
    const last = yield* call("a")
    yield* world.clock.pass(300)
    expect([last, world.vault.asked.length]).toEqual([{ result: "a v1#1", took: 150 }, 3])
  })

  poolTest("ends the cool-down after a look-up that failed", function* ({ start, vault }) {
    const { call, pool } = yield* start()
    vault.version = () => sealed
    yield* call("a")
    vault.version = version(1)
    expect((yield* Effect.zipRight(pool.forget("a"), call("a"))).result).toBe("a v1#1")
  })

  poolTest("requests no token for the same keys, even from a listener", function* ({ clock, source, start }) {
    const { call, pool }: any = yield* start({ onEvent: (event: any) => pool.forget(event.merchant) })
    source.before = (key) => (key === "broken v1" ? refused : Effect.void)
    for (let tick = 0; tick < 600; tick++) {
      yield* Effect.all([call("broken"), call("a"), pool.forget("a"), clock.pass(10)])
    }
    expect([source.times("a v1").length, source.times("broken v1").length]).toEqual([1, 3])
  })
})
