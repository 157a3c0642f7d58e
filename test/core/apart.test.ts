/** Guarantee 7: merchants are kept apart. platform/apart.scale.test.ts has the same at full size. */
import { TokenError, TokenStore } from "@effect-mobilepay/core"
import { describe, expect } from "@effect/vitest"
import { Duration, Effect, Schedule } from "effect"
import { type Call, crowdTest, gaps, merchants } from "../support/crowd.js"
import { ids, poolTest, sealed } from "../support/pool.js"
import { merchant, refused } from "../support/source.js"

const HOUR = 3_600_000
const asking = (reason: "RateLimited" | "Server", millis: number) =>
  new TokenError.Network({ reason, vendorStatus: 429, traceId: "trace", retryAfter: Duration.millis(millis) })
const limited = new TokenError.Network({ reason: "RateLimited", vendorStatus: 429 })
const only = (prefix: string, trouble: Effect.Effect<unknown, unknown>) => (key: string) =>
  key.startsWith(prefix) ? trouble : Effect.void

describe("a merchant that is asked to wait", () => {
  for (const [error, waits, inWords] of [
    [asking("RateLimited", HOUR), HOUR, "1h"],
    [asking("RateLimited", 48 * HOUR), 24 * HOUR, "1d"],
    [asking("Server", HOUR), HOUR / 4, "15m"]
  ] as const) {
    poolTest(`waits ${inWords} after a ${error.reason}, and the others go on`, function* (world) {
      const { call } = yield* world.start({ refresh: Schedule.stop })
      world.source.before = only("spent", error)
      yield* call("spent")
      world.source.before = () => Effect.void
      expect((yield* call("other")).result).toBe("other v1#1")
      expect(world.lines()).toEqual([`WARN This merchant's token requests are paused for ${inWords}. ${error.message}`])
      yield* world.clock.pass(waits - 1)
      expect([(yield* call("spent")).result, world.source.times("spent v1").length]).toEqual([error.reason, 1])
      yield* world.clock.pass(1)
      expect((yield* call("spent")).result).toBe("spent v1#1")
    })
  }

  poolTest("still waits after it has been pushed out, until it has other keys", function* (world) {
    const { call, pool } = yield* world.start({ capacity: 1 })
    world.source.before = only("spent", asking("RateLimited", HOUR))
    yield* Effect.forEach(["spent 1", "spent 2", "spent 3"], call)
    world.source.before = () => Effect.void
    world.vault.version = (id) => Effect.succeed(id === "spent 1" ? 1 : 2)
    yield* Effect.forEach(["spent 1", "spent 2", "spent 3"], pool.forget)
    const calls = yield* Effect.forEach(["spent 1", "spent 2", "spent 3"], call)
    expect(calls.map(({ result }: any) => result)).toEqual(["RateLimited", "spent 2 v2#1", "spent 3 v2#1"])
  })

  poolTest("with no Retry-After waits twice as long each time, in the whole fleet", function* (world) {
    const store = TokenStore.makeMemory()
    const [one, two] = [yield* world.start({ store }), yield* world.start({ store })]
    world.source.before = () => limited
    for (const wait of [1000, 2000, 500]) yield* Effect.zipRight(one.call("spent"), world.clock.pass(wait))
    const error: any = yield* Effect.flip(two.read("spent"))
    expect([gaps(world.source.times("spent v1")), Duration.toMillis(error.retryAfter)]).toEqual([[1000, 2000], 3500])
  })

  poolTest("is told in another process what is left of the wait", function* (world) {
    const store = TokenStore.makeMemory()
    const [one, two] = [yield* world.start({ store }), yield* world.start({ store })]
    world.source.before = only("spent", asking("RateLimited", 600_000))
    yield* Effect.zipRight(one.call("spent"), world.clock.pass(100_000))
    expect(yield* Effect.flip(two.read("spent"))).toMatchObject({ message: asking("RateLimited", 500_000).message })
    const lookUps = world.vault.asked.length
    expect([(yield* two.call("spent")).result, world.vault.asked.length]).toEqual(["RateLimited", lookUps])
    expect((yield* two.call("other")).result).toBe("other v1#1")
    yield* world.clock.pass(499_999)
    expect((yield* two.call("spent")).result).toBe("RateLimited")
    yield* Effect.zipRight(world.clock.pass(1), two.call("spent"))
    expect(gaps(world.source.times("spent v1"))).toEqual([600_000])
  })

  poolTest("is summed up in the log when there are more than ten in a minute", function* (world) {
    const { call } = yield* world.start()
    const error = asking("RateLimited", HOUR)
    world.source.before = only("spent", error)
    for (const id of ids(13, "spent")) yield* Effect.all([call(id), call(`not ${id}`)])
    yield* world.clock.pass(60_000)
    expect(world.lines().slice(10)).toEqual([
      `WARN 3 more pauses began in the last minute. ${error.message} Affected merchants include "spent 10", "spent 11", "spent 12".`
    ])
    yield* call("spent later")
    expect(world.lines().slice(11)).toEqual([expect.stringContaining("are paused for 1h")])
  })
})

describe("merchants that keep failing", () => {
  poolTest("count toward the capacity, and their cool-down outlives their place in it", function* (world) {
    const { call } = yield* world.start({ capacity: 1 })
    world.source.before = () => refused
    yield* Effect.forEach(["a", "a", "b", "a"], call)
    expect([world.metric("keys"), world.vault.asked]).toEqual([1, ["a", "b"]])
  })

  poolTest("get three of four places on the wire", function* (world) {
    const { call } = yield* world.start({ concurrency: 4 })
    world.source.before = only("broken", refused)
    yield* Effect.zipRight(Effect.forEach(ids(6, "broken"), call), world.clock.pass(1000))
    world.source.before = only("broken", Effect.never)
    yield* Effect.forEach(ids(6, "broken"), call)
    expect([world.source.running, yield* call("healthy")]).toEqual([3, { result: "healthy v1#1", took: 0 }])
  })

  poolTest("get every place once one of them has recovered, until another fails", function* (world) {
    const { call } = yield* world.start({ concurrency: 4 })
    world.source.before = () => refused
    yield* Effect.zipRight(Effect.forEach(ids(12, "broken"), call), world.clock.pass(1000))
    world.source.before = () => Effect.sleep(100)
    yield* Effect.zipRight(Effect.forEach(ids(12, "broken"), call), world.clock.pass(100))
    expect(world.source.running).toBe(4)
    world.source.before = () => Effect.delay(refused, 100)
    yield* world.clock.pass(5000)
    world.source.before = () => Effect.never
    yield* Effect.forEach(ids(12, "broken"), call)
    expect(world.source.running).toBe(3)
  })

  poolTest("get a free place although healthy merchants have three", function* (world) {
    const { call } = yield* world.start({ concurrency: 4 })
    world.source.before = () => refused
    yield* Effect.zipRight(call("mended"), world.clock.pass(1000))
    world.source.before = only("slow", Effect.never)
    yield* Effect.forEach(ids(3, "slow"), call)
    expect(yield* call("mended")).toEqual({ result: "mended v1#1", took: 0 })
  })

  poolTest("do not hold up a request that had lost its caller, once it has a new one", function* (world) {
    const { call, read } = yield* world.start({ concurrency: 4 })
    world.source.before = only("broken", refused)
    yield* Effect.zipRight(Effect.forEach(ids(3, "broken"), call), world.clock.pass(1000))
    world.source.before = only("broken", Effect.never)
    yield* Effect.forEach(ids(3, "broken"), call)
    world.vault.version = () => Effect.delay(Effect.succeed(1), 100)
    yield* Effect.zipRight(Effect.fork(Effect.timeoutOption(read("healthy"), 50)), world.clock.pass(200))
    expect(yield* call("healthy")).toEqual({ result: "healthy v1#1", took: 0 })
  })

  poolTest("get three of four places in the vault", function* (world) {
    const { call } = yield* world.start({ lookUpConcurrency: 4 })
    world.vault.version = () => sealed
    yield* Effect.zipRight(Effect.forEach(ids(6, "broken"), call), world.clock.pass(1000))
    world.vault.version = (id) => Effect.as(only("broken", Effect.never)(id), 1)
    yield* Effect.forEach(ids(6, "broken"), call)
    expect([world.vault.asked.length, yield* call("healthy")]).toEqual([9, { result: "healthy v1#1", took: 0 }])
  })

  poolTest("are renewed after the others, although their tokens expire first", function* (world) {
    const { read } = yield* world.start({ lookUpConcurrency: 1, refresh: Schedule.spaced(10_000) })
    yield* read("broken")
    yield* world.clock.pass(1000)
    yield* Effect.forEach(["a", "b"], read)
    world.vault.version = (id) => (id === "broken" ? sealed : Effect.delay(Effect.succeed(1), 100))
    yield* world.clock.pass(9500)
    world.clock.freeze(1000)
    yield* world.clock.pass(300)
    expect(world.vault.asked.slice(3).map((id) => id === "broken")).toEqual([true, false, false, true])
  })

  for (const store of [undefined, TokenStore.makeMemory()]) {
    poolTest(`are not looked up while they cool down, ${store ? "with" : "without"} a store`, function* (world) {
      const { call, pool } = yield* world.start({ store })
      world.vault.version = () => sealed
      for (let second = 0; second < 8; second++) yield* Effect.zipRight(call("a"), world.clock.pass(1000))
      expect(world.vault.asked).toHaveLength(4)
      yield* Effect.zipRight(pool.forget("a"), call("a"))
      expect(world.vault.asked).toHaveLength(5)
    })
  }
})

describe("look-ups", () => {
  poolTest("run so many at once, and each has its time from its own start", function* (world) {
    const { call } = yield* world.start({ lookUpConcurrency: 2 })
    world.vault.version = () => Effect.delay(Effect.succeed(1), 4000)
    const calls = yield* Effect.forEach(ids(5), call)
    yield* world.clock.pass(12_000)
    expect(calls).toEqual([4000, 4000, 8000, 8000, 12_000].map((took, n) => ({ result: `shop ${n} v1#1`, took })))
  })

  poolTest("go to a caller before a renewal, and a caller lifts the renewal that it waits for", function* (world) {
    const { call, pool, read } = yield* world.start({ lookUpConcurrency: 1, refresh: Schedule.spaced(10_000) })
    for (const id of ["first", "due", "lifted"]) yield* Effect.zipRight(read(id), world.clock.pass(1))
    const held: any = yield* pool.get("lifted")
    world.vault.version = () => Effect.delay(Effect.succeed(1), 1000)
    yield* world.clock.pass(10_100)
    yield* Effect.all([call("caller"), pool.invalidate("lifted", held.value), call("lifted")])
    yield* world.clock.pass(4000)
    expect(world.vault.asked.slice(3)).toEqual(["first", "caller", "lifted", "due"])
  })

  poolTest("that have begun go on to their token with no caller, and one in the queue never starts", function* (world) {
    const { call, read } = yield* world.start({ lookUpConcurrency: 1 })
    world.vault.version = () => Effect.delay(Effect.succeed(1), 1000)
    yield* Effect.forkScoped(Effect.timeoutOption(read("impatient"), 300))
    yield* world.clock.pass(0)
    yield* Effect.forkScoped(Effect.timeoutOption(read("queued"), 100))
    yield* world.clock.pass(2000)
    expect(yield* call("impatient")).toEqual({ result: "impatient v1#1", took: 0 })
    expect(world.vault.asked).toEqual(["impatient"])
  })

  poolTest("that nobody waits for any more send their requests after those of callers", function* (world) {
    const { call, read } = yield* world.start({ concurrency: 1 })
    world.source.before = () => Effect.sleep(1000)
    for (const id of ids(50, "left")) yield* Effect.forkScoped(Effect.timeoutOption(read(id), 300))
    yield* world.clock.pass(500)
    const waiting = yield* call("waiting")
    yield* world.clock.pass(60_000)
    expect(waiting).toEqual({ result: "waiting v1#1", took: 1500 })
    expect(world.source.calls).toHaveLength(51)
  })

  for (const [name, lookUp] of [
    ["a promise", () => Promise.resolve(1)],
    ["one that rejects", () => Promise.reject(new Error("MARKED"))]
  ] as const) {
    poolTest(`that give ${name} are SecretUnavailable, with advice`, function* ({ start }) {
      const { read } = yield* start({ lookUp })
      expect(yield* Effect.flip(read("a"))).toMatchObject({
        reason: "SecretUnavailable",
        message: expect.stringMatching(/lookUp must return an Effect.*Effect\.tryPromise/)
      })
    })
  }
})

describe("with no idleTimeout", () => {
  for (const [lifetime, keptFor] of [
    [24 * HOUR, 48 * HOUR],
    [HOUR / 2, 2 * HOUR]
  ]) {
    poolTest(`a merchant with tokens of ${lifetime} ms is kept for ${keptFor} ms`, function* (world) {
      world.source.lifetime = lifetime
      yield* (yield* world.start()).read("a")
      const held = yield* Effect.forEach([keptFor - 1, 1], (millis) =>
        Effect.map(world.clock.pass(millis), () => world.metric("keys"))
      )
      expect(held).toEqual([1, 0])
    })
  }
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
