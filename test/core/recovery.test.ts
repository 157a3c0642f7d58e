/** Guarantee 4: how soon calls succeed again once a fault has ended. */
import { TokenError, TokenStore } from "@effect-mobilepay/core"
import { describe, expect } from "@effect/vitest"
import { Duration, Effect, Exit, Scope } from "effect"
import { type Call, crowdTest, gaps, merchants } from "../support/crowd.js"
import { fleetTest } from "../support/fleet.js"
import { ids, poolTest, sealed } from "../support/pool.js"
import { DK, down, FI, limited, noRetries, refused } from "../support/source.js"

const unserved = (calls: Array<Call>) => calls.filter(({ result }) => !result?.includes("#"))
const faults = { "a 503": Effect.fail(down), "a slow 503": Effect.delay(down, 4900), "a hang": Effect.never }

for (const [name, fault] of Object.entries(faults)) {
  describe(`after ${name}`, () => {
    for (const count of [1, 40]) {
      crowdTest(`that ends 13 seconds before ${count} tokens are withheld, no read fails`, {}, function* (crowd) {
        yield* crowd.callAll(merchants(count))
        crowd.source.before = () => fault
        yield* crowd.clock.pass(970_000 - 13_000)
        crowd.source.before = () => Effect.void
        const calls: Array<Call> = []
        for (let second = 0; second < 20; second++) {
          calls.push(...(yield* crowd.callAll(merchants(count))))
          yield* crowd.clock.pass(1000)
        }
        expect(unserved(calls)).toEqual([])
      })
    }

    for (const lasts of [1100, 1103, 1107, 1111]) {
      crowdTest(`that outlasts the tokens (${lasts} s), all are served from 10 seconds on`, {}, function* (crowd) {
        yield* crowd.callAll(merchants(3))
        crowd.source.before = () => fault
        yield* crowd.clock.pass(1_000_000)
        for (let second = 1000; second < lasts; second++) {
          yield* Effect.zipRight(crowd.clock.pass(1000), crowd.callAll(merchants(3)))
        }
        crowd.source.before = () => Effect.void
        yield* crowd.clock.pass(10_000)
        expect(unserved(yield* crowd.callAll(merchants(3)))).toEqual([])
      })
    }
  })
}

fleetTest("a process that only heard of the failure is served as soon", function* ({ clock, join, source }) {
  const [holder, waiter] = yield* Effect.replicateEffect(join(noRetries), 2)
  source.before = () => Effect.never
  for (let round = 0; round < 6; round++) {
    yield* clock.pass(round === 0 ? 0 : 20_000)
    yield* Effect.forkScoped(Effect.ignore(holder.read()))
    yield* clock.pass(0)
    yield* Effect.forkScoped(Effect.ignore(waiter.read()))
  }
  source.before = () => Effect.void
  yield* clock.pass(10_000)
  expect(yield* waiter.read()).toBe(`${DK}#1`)
})

describe("a cool-down", () => {
  for (const [name, error, callers, renewals] of [
    ["a 503", down, 10, 60],
    ["a defect", Effect.die("bug"), 10, 60],
    ["a refusal", refused, 60, 3600]
  ] as const) {
    crowdTest(`after ${name} grows to ${callers} s for callers`, noRetries, function* (crowd) {
      crowd.source.before = () => error
      for (let n = 0; n < 400; n++) yield* Effect.zipRight(Effect.exit(crowd.read(DK)), crowd.clock.pass(500))
      const waits = gaps(crowd.source.times(DK))
      expect(waits.slice(0, 4)).toEqual([1000, 2000, 4000, 8000])
      expect(waits.at(-1)).toBe(1000 * callers)
    })

    crowdTest(`after ${name} grows to ${renewals} s for renewals`, noRetries, function* (crowd) {
      yield* crowd.provider.token
      crowd.source.before = () => error
      yield* crowd.clock.pass(1_000_000 + 4000 * renewals)
      expect(gaps(crowd.source.times("unbound")).at(-1)).toBe(1000 * renewals)
    })
  }

  poolTest("costs at most 60 requests and warnings in two days, once a merchant's keys are revoked", function* (world) {
    world.source.lifetime = "24 hours"
    yield* (yield* world.start()).read("left")
    world.source.before = () => refused
    yield* world.clock.pass("48 hours")
    expect(world.source.calls.length).toSatisfy((requests: number) => requests > 20 && requests <= 60)
    expect(world.lines().length).toBeLessThanOrEqual(60)
  })

  for (const stage of ["request", "look-up"]) {
    poolTest(`after a failed ${stage} holds for more broken merchants than the capacity`, function* (world) {
      const { read } = yield* world.start({ capacity: 10 })
      if (stage === "request") world.source.before = () => refused
      else world.vault.version = () => sealed
      for (let round = 0; round < 6; round++) {
        yield* Effect.forEach(ids(100), (id) => Effect.flip(read(id)))
        yield* world.clock.pass(500)
      }
      expect(world.vault.asked).toHaveLength(200)
    })
  }

  poolTest("is forgotten with a merchant that has gone idle, unless it is still running", function* (world) {
    const { call } = yield* world.start({ idleTimeout: "30 seconds", ...noRetries })
    world.source.before = (key) => (key.startsWith("spent") ? limited(3600) : down)
    yield* call("spent")
    for (const wait of [1000, 2000, 60_000, 1000, 0]) yield* Effect.zipRight(call("idle"), world.clock.pass(wait))
    expect(gaps(world.source.times("idle v1"))).toEqual([1000, 2000, 60_000, 1000])
    yield* call("spent")
    expect(world.source.times("spent v1")).toHaveLength(1)
  })

  poolTest("bounds the look-ups and the requests of an outage, with a store too", function* (world) {
    const { call } = yield* world.start({ store: TokenStore.makeMemory() })
    world.source.before = () => down
    for (let n = 0; n < 120; n++) yield* Effect.zipRight(Effect.forEach(ids(50), call), world.clock.pass(500))
    // Beside the look-up of each token request, a merchant's keys are checked at most once in five seconds.
    expect(world.vault.asked.length).toBeLessThanOrEqual(600 + 50 * 12)
    expect(world.source.calls.length).toBeLessThanOrEqual(600)
  })
})

for (const error of [down, limited(30)]) {
  poolTest(`100 merchants in a row meet ${error.reason}, and none of 150 healthy ones fails`, function* (world) {
    const { call } = yield* world.start()
    world.source.before = (key) => (key.startsWith("broken") ? error : Effect.sleep(1000))
    yield* Effect.forEach(ids(100, "broken"), call)
    const calls: Array<Call> = yield* Effect.forEach(ids(150), call)
    yield* world.clock.pass(15_000)
    expect(unserved(calls)).toEqual([])
  })
}

for (const count of [4, 5]) {
  crowdTest(`${count} merchants failed 12 hours ago, and a new one's 503 is retried`, {}, function* (crowd) {
    crowd.source.before = () => down
    yield* Effect.zipRight(crowd.callEach(merchants(count)), crowd.clock.pass("12 hours"))
    crowd.source.before = () => (crowd.source.times(DK).length === 1 ? down : Effect.void)
    const call = yield* crowd.call(DK)
    yield* crowd.clock.pass(1000)
    expect(call.result).toBe(`${DK}#1`)
  })
}

describe("an error's retryAfter is the time that is left", () => {
  const millisIn = (error: unknown) => Duration.toMillis((error as TokenError.Network).retryAfter!)

  crowdTest("of the credentials' pause", {}, function* (crowd) {
    crowd.source.before = () => limited(600)
    yield* Effect.zipRight(crowd.call(DK), crowd.clock.pass(500))
    expect(millisIn(yield* Effect.flip(crowd.read(DK)))).toBe(599_500)
    yield* crowd.clock.pass(598_500)
    for (const vat of [DK, FI]) expect(millisIn(yield* Effect.flip(crowd.read(vat)))).toBe(1000)
  })

  poolTest("of a merchant's own", function* (world) {
    const { call, read } = yield* world.start()
    world.source.before = () => limited(600)
    yield* Effect.zipRight(call("spent"), world.clock.pass(599_000))
    expect(millisIn(yield* Effect.flip(read("spent")))).toBe(1000)
  })
})

crowdTest("a vendor that hangs on 200 callers leaves none waiting over 20 seconds", {}, function* (crowd) {
  crowd.source.before = () => Effect.never
  const calls: Array<Call> = yield* crowd.callAll(merchants(200))
  yield* crowd.clock.pass(20_000)
  expect(new Set(calls.map(({ result }) => result))).toEqual(new Set(["Timeout"]))
})

poolTest("a look-up that cannot be interrupted keeps its place, and the pool still closes", function* (world) {
  const scope = yield* Scope.make()
  const { call } = yield* Scope.extend(world.start({ lookUpConcurrency: 8 }), scope)
  world.vault.version = () => Effect.uninterruptible(Effect.as(Effect.sleep("1 minute"), 1))
  const calls: Array<Call> = yield* Effect.forEach(ids(80), call)
  yield* world.clock.pass(59_000)
  expect(world.vault.asked).toHaveLength(8)
  expect(new Set(calls.map(({ result }) => result))).toEqual(new Set(["SecretUnavailable", "Timeout"]))

  yield* Effect.zipRight(world.clock.pass(1000), Effect.forEach(ids(80, "later"), call))
  expect(world.vault.asked).toHaveLength(16)
  const closing = yield* Effect.fork(Scope.close(scope, Exit.void))
  yield* world.clock.pass(5000)
  expect(closing.unsafePoll()).toMatchObject({ _tag: "Success" })
})
