import { AsyncLocalStorage } from "node:async_hooks"
import { TokenStore } from "@effect-mobilepay/core"
import { describe, expect } from "@effect/vitest"
import { Effect, Option, Schedule } from "effect"
import { ids, poolTest, sealed } from "../support/pool.js"
import { down, refused, valueOf } from "../support/source.js"

describe("TokenPool", () => {
  poolTest("a look-up runs for each token request, and its details come with its token", function* (world) {
    const { pool, read } = yield* world.start()
    expect(yield* Effect.forEach(["a", "A", "a"], read)).toEqual(["a v1#1", "A v1#1", "a v1#1"])
    world.vault.version = () => Effect.succeed(2)
    expect(Option.getOrThrow(yield* pool.get("a"))).toMatchObject({ details: 1, storeKey: undefined })
    yield* world.clock.pass("900 seconds")
    expect(world.vault.asked.length).toBe(4)
    const held: any = Option.getOrThrow(yield* pool.get("a"))
    expect([valueOf(held.token), held.details]).toEqual(["a v2#1", 2])
    yield* pool.invalidate("a", held)
    expect([yield* read("a"), yield* read(undefined), world.metric("waits_total")]).toEqual(["a v2#2", "unknown", 3])
  })

  for (const miss of [Effect.succeed(undefined), sealed]) {
    poolTest(
      `a flood of ids that miss keeps only so many records, and pushes out nobody (${miss === sealed})`,
      function* (world) {
        const { read } = yield* world.start({ capacity: 2 })
        yield* Effect.forEach(["a", "b"], read)
        world.vault.version = () => miss
        for (const id of ids(miss === sealed ? 20_001 : 1001)) yield* Effect.ignore(read(id))
        world.vault.asked.length = 0
        for (const id of ["shop 1", "shop 1000", "shop 0"]) yield* Effect.ignore(read(id))
        expect([world.vault.asked, world.metric("keys"), world.source.calls.length]).toEqual([["shop 0"], 2, 2])
        world.vault.version = () => Effect.succeed(1)
        expect(yield* Effect.forEach(["a", "b"], read)).toEqual(["a v1#1", "b v1#1"])
      }
    )
  }

  poolTest("a merchant that has left is dropped at its next renewal", function* ({ clock, metric, start, vault }) {
    const { read } = yield* start()
    yield* read("a")
    vault.version = () => Effect.succeed(undefined)
    yield* clock.pass("860 seconds")
    expect([metric("keys"), yield* read("a")]).toEqual([0, "unknown"])
  })

  for (const [how, broken, took] of [
    ["fails", sealed, 0],
    ["hangs", Effect.never, 5000]
  ] as const) {
    poolTest(`a look-up that ${how} leaves the token in hand, and does not stick`, function* (world) {
      const { call, read } = yield* world.start()
      yield* read("a")
      world.vault.version = () => broken
      yield* world.clock.pass("860 seconds")
      const first = yield* call("b")
      yield* world.clock.pass(took)
      const second = yield* call("a")
      yield* world.clock.pass(500)
      expect([first, second.result]).toEqual([{ result: "SecretUnavailable", took }, "a v1#1"])
      expect(world.telemetry.warnings()[0].message).toMatch(took ? /not looked up in time/ : /could not be renewed/)
      world.vault.version = () => Effect.succeed(1)
      yield* world.clock.pass(1000)
      expect(yield* read("b")).toBe("b v1#1")
      expect(yield* Effect.zipRight(world.clock.pass("70 seconds"), read("a"))).toBe("a v1#2")
    })
  }

  poolTest("refusals never start a back-off, and an outage does", function* ({ metric, source, start }) {
    const { call } = yield* start({ retry: Schedule.stop })
    source.before = () => refused
    for (const _ of [1, 2]) yield* Effect.forEach(ids(50), call)
    expect([source.calls.length, metric("backoff")]).toEqual([50, 0])
    source.before = () => down
    yield* Effect.forEach(ids(50, "other"), call)
    expect([source.calls.length, metric("backoff")]).toEqual([100, 1])
  })

  poolTest("forget during a look-up gives the callers a token of the new keys", function* (world) {
    const { call, pool } = yield* world.start({ concurrency: 1 })
    world.vault.version = () => Effect.delay(Effect.succeed(1), 100)
    const first = yield* call("a")
    world.vault.version = () => Effect.succeed(2)
    yield* Effect.zipRight(pool.forget("a"), world.clock.pass(200))
    expect([first.result, (yield* call("a")).result]).toEqual(["a v2#1", "a v2#1"])
  })

  poolTest("a request that replaces one with old keys is not in the caller's context", function* (world) {
    const [storage, seen] = [new AsyncLocalStorage<string>(), [] as Array<unknown>]
    const { call, pool, read } = yield* world.start({ concurrency: 1 })
    world.source.before = () => Effect.suspend(() => (seen.push(storage.getStore()), Effect.sleep(100)))
    const [first] = yield* Effect.forEach(["a", "b"], call)
    world.vault.version = () => Effect.succeed(2)
    storage.run("caller", () => Effect.runFork(Effect.zipRight(pool.forget("a"), read("a"))))
    yield* world.clock.pass(200)
    expect([seen, first.result]).toEqual([[undefined, undefined, undefined], "a v2#1"])
  })

  poolTest("a merchant that leaves during its renewal does not come back", function* (world) {
    const { call, pool } = yield* world.start({ refresh: Schedule.spaced(2000) })
    yield* call("a")
    world.source.before = () => Effect.sleep(100)
    yield* world.clock.pass(2050)
    world.vault.version = () => Effect.succeed(undefined)
    yield* Effect.all([pool.forget("a"), call("a"), world.clock.pass(10_000)])
    expect([world.metric("keys"), world.source.calls.length, world.source.running]).toEqual([0, 2, 0])
  })

  poolTest("pools share by source, and forget leaves the stored token", function* ({ clock, source, start, vault }) {
    const store = TokenStore.makeMemory()
    const [one, two] = [yield* start({ store, refresh: Schedule.stop }), yield* start({ store })]
    vault.version = () => Effect.succeed(2)
    yield* Effect.all([one.read("a"), clock.pass(100_000)])
    vault.version = () => Effect.succeed(1)
    const held: any = Option.getOrThrow(yield* two.pool.get("a"))
    expect([held.storeKey, Option.isSome(yield* store.get("unbound a v1"))]).toEqual(["unbound a v1", true])
    // The token of the new keys is older than the one that it follows.
    vault.version = () => Effect.succeed(2)
    yield* two.pool.invalidate("a", held)
    expect([yield* two.read("a"), source.calls.length]).toEqual(["a v2#1", 2])
    yield* two.pool.forget("a")
    expect(Option.isSome(yield* store.get("unbound a v2"))).toBe(true)
  })

  poolTest("an id stays text in a span, and on one line in a log", function* ({ clock, source, start, telemetry }) {
    const id = 'a\nlevel=ERROR \\" \u2028æ'
    yield* (yield* start({ refresh: Schedule.spaced(2000) })).read(id)
    source.before = () => refused
    yield* clock.pass(2000)
    expect(Object.fromEntries(telemetry.spans[0].attributes)).toEqual({
      "mobilepay.source": "pool",
      "mobilepay.merchant": id
    })
    expect(telemetry.logs[0].annotations["mobilepay.merchant"]).toBe('a\\u000alevel=ERROR \\u005c" \\u2028æ')
  })
})
