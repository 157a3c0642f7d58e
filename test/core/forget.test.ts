/** `forget` reaches every pool that shares a store, within 5 seconds and at little cost. */
import type { TokenStore } from "@effect-mobilepay/core"
import { TestTokenStore } from "@effect-mobilepay/testing"
import { expect } from "@effect/vitest"
import { DateTime, Duration, Effect, Option, Redacted } from "effect"
import { ids, poolTest } from "../support/pool.js"
import { refused } from "../support/source.js"

const KEY = "forgotten pool"

/** The store as one process reaches it, with each operation delayed. It lists the operations on the list. */
const through = (store: TokenStore.TokenStore, millis = 0) => {
  const operations: Array<string> = []
  const link: any = { operations, millis }
  for (const name of ["get", "set", "remove", "acquire", "release"] as const) {
    link[name] = (...args: Array<any>) =>
      Effect.suspend(() => {
        if (args[0] === KEY) operations.push(name)
        const operation = (store[name] as any)(...args)
        return link.millis > 0 ? Effect.delay(operation, link.millis) : operation
      })
  }
  return link as TokenStore.TokenStore & { operations: Array<string>; millis: number }
}

/** Two pools that both hold "bakery" and "florist", after which every merchant gets new keys. */
function* twoPools(world: any) {
  const store = yield* TestTokenStore.make
  const links = [through(store), through(store)]
  const [teller, other] = [yield* world.start({ store: links[0] }), yield* world.start({ store: links[1] })]
  for (const { call } of [teller, other]) yield* Effect.forEach(["bakery", "florist"], call)
  world.vault.version = () => Effect.succeed(2)
  world.vault.asked.length = 0
  const seen = Effect.map(Effect.forEach(["bakery", "florist"], other.call), (calls: Array<any>) =>
    calls.map(({ result }) => result.replace(/#.*/, ""))
  )
  return { store, links, teller, other, seen }
}

for (const [state, wait] of Object.entries<(clock: any) => Effect.Effect<unknown>>({
  "has been called lately": () => Effect.void,
  "is idle": (clock) => clock.pass("5 minutes")
})) {
  for (const [how, pass] of Object.entries<(clock: any) => Effect.Effect<unknown>>({
    runs: (clock) => clock.pass(5000),
    "is frozen": (clock) => Effect.sync(() => clock.freeze(5000)),
    "is on a machine that sleeps": (clock) => Effect.sync(() => clock.suspend(5000))
  })) {
    poolTest(
      `a pool that ${state}, and ${how} for 5 seconds, looks up that merchant again and no other`,
      function* (world) {
        const { seen, teller } = yield* twoPools(world)
        yield* wait(world.clock)
        yield* teller.pool.forget("bakery")
        yield* pass(world.clock)
        expect([yield* seen, world.vault.asked]).toEqual([["bakery v2", "florist v1"], ["bakery"]])
      }
    )
  }
}

poolTest("it ends another pool's memory of an unknown merchant, its cool-down, and its request", function* (world) {
  const { other, teller } = yield* twoPools(world)
  world.vault.version = (id) => Effect.succeed(id === "new" ? undefined : 2)
  world.source.before = (key) => ({ "broken v2": refused, "slow v2": Effect.never })[key] ?? Effect.void
  for (const wait of [1000, 2000, 4000, 8000, 0]) yield* Effect.zipRight(other.call("broken"), world.clock.pass(wait))
  const [unknown, waiting] = [yield* other.call("new"), yield* other.call("slow")]
  world.vault.version = () => Effect.succeed(3)
  yield* Effect.forEach(["new", "broken", "slow"], teller.pool.forget)
  yield* world.clock.pass(5000)
  const results = [unknown, waiting, yield* other.call("new"), yield* other.call("broken")].map(({ result }) => result)
  expect(results).toEqual(["unknown", "slow v3#1", "new v3#1", "broken v3#1"])
})

poolTest("pools that forget at the same moment, over a slow link, are all heard", function* (world) {
  const { other, store } = yield* twoPools(world)
  const merchants = ids(8)
  yield* Effect.forEach(merchants, other.call)
  world.vault.version = () => Effect.succeed(3)
  for (const id of merchants) {
    const { pool } = yield* world.start({ store: through(store, 20) })
    yield* Effect.forkScoped(pool.forget(id))
  }
  yield* world.clock.pass(6000)
  expect(yield* Effect.forEach(merchants, other.read)).toEqual(merchants.map((id) => `${id} v3#1`))
  expect([yield* other.read("florist"), world.lines()]).toEqual(["florist v1#1", []])
})

poolTest("a busy pool reads once a second, whatever it holds, and no caller waits for that", function* (world) {
  const { links, other } = yield* twoPools(world)
  yield* Effect.forEach(ids(500), other.call)
  Object.assign(links[1], { millis: 300 }).operations.length = 0
  for (let tick = 0; tick < 300; tick++) {
    expect((yield* other.call(`shop ${tick}`)).took).toBe(0)
    yield* world.clock.pass(100)
  }
  expect(links[1].operations).toEqual(Array(30).fill("get"))

  yield* world.clock.pass("2 minutes")
  links[1].operations.length = 0
  yield* world.clock.pass("5 minutes")
  const callers = yield* Effect.forEach(ids(50), other.call)
  yield* world.clock.pass(300)
  expect([new Set(callers.map(({ took }: any) => took)), links[1].operations]).toEqual([new Set([300]), ["get"]])
})

for (const [count, length, florist] of [
  [900, 1, "florist v1"],
  [1200, 1, "florist v2"],
  [400, 250, "florist v2"]
] as const) {
  poolTest(`a pool that has missed ${count} ids of ${length} characters then has ${florist}`, function* (world) {
    const { seen, teller } = yield* twoPools(world)
    yield* world.clock.pass("2 minutes")
    yield* Effect.forEach(["bakery", ...ids(count, "x".repeat(length))], teller.pool.forget, { concurrency: 50 })
    yield* world.clock.pass(5000)
    expect(yield* seen).toEqual(["bakery v2", florist])
  })
}

for (const health of ["down", "hung"] as const) {
  poolTest(
    `while the store is ${health}, calls go on, the log says so, and the others are told later`,
    function* (world) {
      const { other, seen, store, teller } = yield* twoPools(world)
      yield* store.setHealth(health)
      const forgetting = yield* Effect.fork(teller.pool.forget("bakery"))
      yield* world.clock.pass(500)
      expect(forgetting.unsafePoll()).toMatchObject({ _tag: "Success" })
      expect(world.lines().join()).toContain('have not been told to forget merchant "bakery"')
      for (let second = 0; second < 100; second++) {
        expect(yield* other.call("bakery")).toEqual({ result: "bakery v1#1", took: 0 })
        yield* world.clock.pass(1000)
      }
      yield* store.setHealth("up")
      yield* world.clock.pass(5000)
      expect(yield* seen).toEqual(["bakery v2", "florist v1"])
    }
  )
}

poolTest(
  "if the store loses the list just after a forget, that is told again, and nobody else is dropped",
  function* (world) {
    const { seen, store, teller } = yield* twoPools(world)
    yield* teller.pool.forget("bakery")
    yield* store.flush
    yield* world.clock.pass(5000)
    expect(yield* seen).toEqual(["bakery v2", "florist v1"])
  }
)

poolTest("the list has the format that the manual gives, and one that cannot be read is replaced", function* (world) {
  const { seen, store, teller } = yield* twoPools(world)
  const listed = Effect.map(store.get(KEY), (entry: Option.Option<TokenStore.Entry>) =>
    JSON.parse(Redacted.value(Option.getOrThrow(entry).token.value))
  )
  const write = (text: string) =>
    store.set(KEY, {
      token: { value: Redacted.make(text), issuedAt: DateTime.unsafeMake(0), expiresAt: DateTime.unsafeMake(1) },
      timeToLive: Duration.days(1)
    })
  const { forgotten } = yield* listed
  expect(forgotten).toEqual([[expect.any(String), null]])
  yield* write(JSON.stringify({ forgotten: [...forgotten, ["another.0", "bakery"]] }))
  yield* world.clock.pass(5000)
  expect(yield* seen).toEqual(["bakery v2", "florist v1"])

  yield* write("{")
  yield* teller.pool.forget("florist")
  expect((yield* listed).forgotten.map(([, id]: any) => id)).toEqual(expect.arrayContaining([null, "florist"]))
})
