/** What a healthy merchant gets does not depend on any one other merchant. All options are the defaults. */
import { TokenProvider, TokenStore } from "@effect-mobilepay/core"
import { IntegratorAuth } from "@effect-mobilepay/platform"
import { describe, expect } from "@effect/vitest"
import { Effect, Fiber, Layer, Redacted } from "effect"
import { type Call, callOn, gaps, merchants } from "../support/crowd.js"
import { build } from "../support/http.js"
import { brokenWatchers } from "../support/major.js"
import { keysOf, madeUp, shops, shopsTest, trouble } from "../support/shops.js"
import { DK } from "../support/source.js"

const failures = (calls: Array<Call>) => calls.filter(({ result }) => !result?.includes("#"))
const isBroken = (id: string) => id.startsWith("broken")

for (const isShared of [false, true]) {
  describe(isShared ? "with a store" : "with no store", () => {
    shopsTest("while one merchant's quota is spent, 720 new ones call over two hours", function* (world) {
      const { call, keepCalling } = yield* world.start({}, isShared ? world.store : undefined)
      world.vendor.before = (id) => Effect.succeed(id === "spent" ? trouble(403, id, 3600) : undefined)
      const results = yield* keepCalling("spent", 5000)
      const calls = yield* Effect.forEach(shops(720), (id) => Effect.zipRight(world.clock.pass(10_000), call(id)))
      expect([failures(calls), new Set(results)]).toEqual([[], new Set(["RateLimited"])])
      expect(gaps(world.vendor.times("spent"))).toEqual([3_600_000, 3_600_000])
      expect(world.lines()).toEqual([
        ...Array(3).fill(expect.stringMatching(/^WARN .*paused for 1h\..*about spent/)),
        expect.stringMatching(/^WARN Merchant "spent" has failed to get a token 3 times in a row\..*about spent/)
      ])
      expect(world.telemetry.logs[0].annotations).toMatchObject({ "mobilepay.merchant": "spent" })
    })

    for (const [count, apart, how] of [
      [5, 0, "hang"],
      [5, 700, "hang"],
      [16, 0, "hang"],
      [24, 1500, "hang"],
      [8, 300, 503],
      [30, 300, 429]
    ] as const) {
      shopsTest(
        `${count} merchants, ${apart} ms apart, meet ${how}; a first call at any time works`,
        function* (world) {
          const calls: Array<Call> = []
          world.vendor.before = (id) => {
            if (!isBroken(id)) return Effect.void
            return how === "hang" ? Effect.never : Effect.succeed(trouble(how, id))
          }
          // A success would end the false alarm, so each call meets a process of its own.
          for (let second = 0; second < 60; second += count === 5 && apart === 0 ? 1 : 13) {
            const run = Effect.gen(function* () {
              const { call, keepCalling } = yield* world.start({}, isShared ? TokenStore.makeMemory() : undefined)
              for (const [n, id] of shops(count, "broken").entries()) {
                yield* Effect.forkScoped(Effect.delay(keepCalling(id, 1000), n * apart))
              }
              yield* world.clock.pass(1000 * second + 50)
              calls.push(yield* call("healthy"))
              yield* world.clock.pass(10_000)
            })
            yield* Effect.scoped(run)
          }
          expect(failures(calls)).toEqual([])
        }
      )
    }

    shopsTest("200 merchants that keep hanging hold no first call up, once each has failed", function* (world) {
      const { call, keepCalling } = yield* world.start({}, isShared ? world.store : undefined)
      world.vendor.before = (id) => (isBroken(id) ? Effect.never : Effect.void)
      for (const [n, id] of shops(200, "broken").entries()) {
        yield* keepCalling(id, 1000)
        if (n % 10 === 0) yield* call(`early-${n}`)
      }
      const calls: Array<Call> = yield* Effect.forEach(shops(300), (id) =>
        Effect.zipLeft(call(id), world.clock.pass(1000))
      )
      // Until a merchant has failed, nothing tells it from a healthy one, so a call behind it can reach its time limit.
      expect(failures(calls).filter(({ result }) => result !== "Timeout")).toEqual([])
      expect(failures(calls.slice(100))).toEqual([])
      // By then each of them has failed once.
      expect(calls.slice(250).filter(({ took }) => took !== 0)).toEqual([])
    })

    for (const [status, reason] of [
      [503, "Server"],
      [429, "RateLimited"]
    ] as const) {
      shopsTest(`a ${status} for everyone costs a request for each call, and no error is another's`, function* (world) {
        const { read } = yield* world.start({}, isShared ? world.store : undefined)
        world.vendor.before = (id) => Effect.succeed(trouble(status, id))
        const callers = []
        for (const id of shops(600)) {
          callers.push(yield* Effect.forkScoped(Effect.flip(read(id))))
          yield* world.clock.pass(100)
        }
        yield* world.clock.pass(1000)
        for (const [n, error] of (yield* Fiber.joinAll(callers)).entries() as any) {
          expect(error).toMatchObject({ reason, vendorStatus: status })
          expect(`${error.message} ${JSON.stringify(error)}`.replaceAll(`shop-${n}`, "")).not.toContain("shop-")
        }
        expect(world.vendor.requests.length).toBeLessThan(610)
      })
    }

    shopsTest(
      "a wrong secret and 600 calls in a minute cost 6 token requests, and a look-up every 5 seconds",
      function* (world) {
        const { keepCalling } = yield* world.start({}, isShared ? world.store : undefined)
        world.vault.entered.set("a", { ...keysOf("a"), clientSecret: madeUp })
        const results = yield* keepCalling("a", 100)
        yield* world.clock.pass(59_999)
        expect([results, world.vendor.requests.length]).toEqual([Array(600).fill("Unauthorized"), 6])
        expect(world.vault.asked.length).toBeLessThanOrEqual(6 + 60 / 5)
      }
    )

    shopsTest(
      "a vault that is away for 2 s as a busy merchant's token is refused costs under 5 s more",
      function* (world) {
        const { keepCalling, read } = yield* world.start({}, isShared ? world.store : undefined)
        world.vendor.revoked.add(yield* read("a"))
        world.vault.before = () => Effect.fail("away")
        const results = yield* keepCalling("a", 20)
        yield* world.clock.pass(2000)
        world.vault.before = () => Effect.void
        yield* world.clock.pass(1100)
        expect([results.at(-1), world.vault.asked.length]).toEqual(["a#2", 4])
      }
    )

    shopsTest("failed look-ups cool down, doubling, for 3,000 merchants that never had a token", function* (world) {
      const { read } = yield* world.start({}, isShared ? world.store : undefined)
      world.vault.before = () => Effect.fail("away")
      for (let second = 0; second < 8; second++) {
        yield* Effect.forEach(shops(3000), (id) => Effect.flip(read(id)))
        yield* world.clock.pass(1000)
      }
      expect(world.vault.asked).toHaveLength(4 * 3000)
    })

    shopsTest("after 3,000 callers give up during a 1.5 s look-up, one more waits under 5 s", function* (world) {
      const { call, read } = yield* world.start({}, isShared ? world.store : undefined)
      world.vault.before = () => Effect.sleep(1500)
      world.vendor.before = () => Effect.sleep(300)
      for (const id of shops(3000)) yield* Effect.forkScoped(Effect.timeoutOption(read(id), 1000))
      yield* world.clock.pass(1600)
      const last = yield* call("last")
      yield* world.clock.pass(5000)
      expect(last).toEqual({ result: "last#1", took: expect.toSatisfy((millis: number) => millis < 2500) })
      // Those that had begun are finished, and no other is.
      expect(world.vendor.requests).toHaveLength(64 + 1)
    })

    for (const kind of ["have tokens", "keep calling"]) {
      shopsTest(`look-ups hang for 1,200 merchants that ${kind}, and 50 healthy ones are renewed`, function* (world) {
        const { call, keepCalling, read } = yield* world.start({}, isShared ? world.store : undefined)
        world.vendor.lifetime = 1200
        if (kind === "have tokens") yield* Effect.forEach(shops(1200, "broken"), read)
        yield* world.clock.pass(60_000)
        yield* Effect.forEach(shops(50), read)
        world.vault.before = (id) => (isBroken(id) ? Effect.never : Effect.void)
        yield* world.clock.pass(800_000)
        if (kind === "keep calling") for (const id of shops(1200, "broken")) yield* keepCalling(id, 20_000)
        yield* world.clock.pass(370_000)
        expect(yield* Effect.forEach(shops(50), call)).toEqual(shops(50).map((id) => ({ result: `${id}#2`, took: 0 })))
        expect(yield* call("new")).toEqual({ result: "new#1", took: 0 })
        expect(world.vault.mostRunning).toBeLessThanOrEqual(64)
      })
    }
  })
}

describe("a vault that serves 200 a second, and cannot cancel", () => {
  for (const [patience, count] of [
    [Infinity, 3000],
    [1000, 1000]
  ]) {
    shopsTest(`serves ${count} cold merchants within 30 s, when a call waits ${patience} ms`, function* (world) {
      const { read } = yield* world.start()
      let busyUntil = 0
      world.vault.before = () => {
        busyUntil = Math.max(busyUntil, world.clock.elapsed) + 5
        return Effect.sleep(busyUntil - world.clock.elapsed)
      }
      const served = new Set<string>()
      const callUntilServed = (id: string): Effect.Effect<unknown> =>
        Effect.matchEffect(patience === Infinity ? read(id) : Effect.timeout(read(id), patience), {
          onSuccess: () => Effect.succeed(served.add(id)),
          onFailure: () => Effect.delay(callUntilServed(id), 500)
        })
      for (const id of shops(count)) yield* Effect.forkScoped(callUntilServed(id))
      yield* world.clock.pass(30_000)
      expect(served.size).toBe(count)
    })
  }

  shopsTest("is asked no more than 64 times a second by callers that give up at once", function* (world) {
    const { read } = yield* world.start()
    world.vault.before = () => Effect.never
    for (const id of shops(100)) yield* Effect.forkScoped(Effect.forever(Effect.timeoutOption(read(id), 100)))
    yield* world.clock.pass(2950)
    expect(world.vault.asked.length).toBeLessThanOrEqual(3 * 64)
  })
})

describe("look-ups", () => {
  shopsTest("go to callers first and failing merchants last, and are timed from their start", function* (world) {
    const { call } = yield* world.start({ lookUpConcurrency: 1 })
    world.vendor.lifetime = 20
    yield* call("due")
    world.vendor.lifetime = 3600
    world.vault.before = () => Effect.fail("away")
    yield* call("failing")
    world.vault.before = () => Effect.sleep(4000)
    yield* world.clock.pass(14_000)
    const calls = yield* Effect.forEach(["first", "failing"], call)
    yield* world.clock.pass(3500)
    calls.push(yield* call("caller"))
    yield* world.clock.pass(13_000)
    expect([world.vault.asked.slice(2, 6), failures(calls)]).toEqual([["first", "caller", "due", "failing"], []])
  })

  for (const [name, keysFor] of [
    ["gives a promise", async () => keysOf("a")],
    ["gives one that rejects", () => Promise.reject(new Error("MARKED"))],
    ["gives the keys themselves", () => keysOf("a")],
    ["gives nothing", () => {}]
  ] as const) {
    shopsTest(`a keysFor that ${name} is SecretUnavailable, with advice`, function* ({ start }) {
      expect(yield* Effect.flip((yield* start({ keysFor })).read("a"))).toMatchObject({
        reason: "SecretUnavailable",
        message: expect.stringMatching(/keysFor must return an Effect.*Effect\.tryPromise/)
      })
    })
  }

  const sharedProvider = ({ store, vendor }: any, clientSecret: Effect.Effect<Redacted.Redacted, unknown>) =>
    build(
      TokenProvider.TokenProvider,
      TokenProvider.layerShared().pipe(
        Layer.provide(IntegratorAuth.layer({ environment: "sandbox", clientId: "a", clientSecret })),
        Layer.provide([vendor.layer, Layer.succeed(TokenStore.TokenStore, store)])
      )
    )

  shopsTest("a shared provider does not read its secret during a cool-down", function* (world) {
    let readings = 0
    const provider = yield* sharedProvider(
      world,
      Effect.as(
        Effect.sync(() => readings++),
        madeUp
      )
    )
    for (let n = 0; n < 600; n++) yield* Effect.zipRight(Effect.flip(provider.tokenFor(DK)), world.clock.pass(100))
    expect(readings).toBe(6)
  })

  shopsTest("a shared provider whose secret hangs answers 2,000 callers within 20 s", function* (world) {
    const provider = yield* sharedProvider(world, Effect.never)
    const calls = yield* Effect.forEach(merchants(2000), (vat) => callOn(world.clock, provider.tokenFor(vat) as any))
    yield* world.clock.pass(20_000)
    expect(calls.filter(({ result }: Call) => result !== "SecretUnavailable" && result !== "Timeout")).toEqual([])
  })
})

shopsTest("a key set waits out its rate limit in the whole fleet, and the others go on", function* (world) {
  const [one, two] = [yield* world.start({}, world.store), yield* world.start({}, world.store)]
  world.vendor.before = (id) => Effect.succeed(world.vendor.requests.length === 1 ? trouble(429, id, 600) : undefined)
  yield* one.call("spent")
  yield* world.clock.pass(100_000)
  const results = yield* two.keepCalling("spent", 1000)
  expect([(yield* one.call("a")).result, (yield* two.call("b")).result]).toEqual(["a#1", "b#1"])
  yield* world.clock.pass(500_000)
  expect(results).toEqual([...Array(500).fill("RateLimited"), "spent#1"])
  expect(world.vendor.times("spent")).toHaveLength(2)
  expect(world.vault.asked.filter((id) => id === "spent").length).toBeLessThanOrEqual(3 + 500 / 5)
})

describe("watching never breaks what is watched", () => {
  for (const part of ["span", "attribute", "end", "logger"]) {
    shopsTest(`while the ${part} throws, no call fails, and afterwards all places are there`, function* (world) {
      let isBroken = true
      let isStoreUp = false
      const get: TokenStore.TokenStore["get"] = (key) =>
        isStoreUp ? world.store.get(key) : Effect.fail(new TokenStore.Unavailable({ message: "down" }))
      const test = Effect.gen(function* () {
        const started = yield* world.start({}, { ...world.store, get })
        // The span of an API call is Effect's own, so only the provider's spans are made here.
        const call = (id: string) => Effect.withTracerEnabled(started.call(id), false)
        world.vendor.before = () => Effect.sleep(100)
        const during = yield* Effect.forEach(shops(40), call)
        yield* world.clock.pass(1000)
        isStoreUp = true
        yield* world.clock.pass(2000)
        isBroken = false
        const after = yield* Effect.forEach(shops(16, "later"), call)
        yield* world.clock.pass(100)
        expect([failures(during), failures(after)]).toEqual([[], []])
        expect(yield* (yield* world.start({}, world.store)).call("later-0")).toEqual({ result: "later-0#1", took: 0 })
      })
      yield* Effect.provide(
        test,
        brokenWatchers((name) => {
          if (isBroken && name === part) throw new Error("broken")
        })
      )
    })
  }
})

describe("a daily shop", () => {
  for (const [options, waits] of [
    [{}, 1],
    [{ idleTimeout: "2 hours" }, 24]
  ] as const) {
    shopsTest(`with 24-hour tokens and a call every 3 hours, ${waits} of 24 wait`, function* (world) {
      const { call } = yield* world.start(options)
      world.vendor.lifetime = 86_400
      world.vendor.before = () => Effect.sleep(100)
      const calls = yield* Effect.replicateEffect(Effect.zipLeft(call("a"), world.clock.pass("3 hours")), 24)
      expect(calls.filter(({ took }: Call) => took !== 0)).toHaveLength(waits)
    })
  }

  for (const [lifetime, keptFor] of [
    [86_400, 172_800_000],
    [900, 7_200_000]
  ]) {
    shopsTest(`with tokens of ${lifetime} s, it is forgotten after ${keptFor} ms without use`, function* (world) {
      const { call } = yield* world.start()
      world.vendor.lifetime = lifetime
      world.vendor.before = () => Effect.sleep(100)
      const calls = yield* Effect.forEach([keptFor - 1, keptFor, 100], (gap) =>
        Effect.zipLeft(call("a"), world.clock.pass(gap))
      )
      expect(calls.map(({ took }: Call) => took)).toEqual([100, 0, 100])
    })
  }
})
