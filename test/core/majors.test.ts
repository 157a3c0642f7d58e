/** Each of these passes the compiler on both of Effect's majors, and would behave otherwise on a careless port. */
import { TokenError, TokenProvider, TokenSource, TokenStore } from "@effect-mobilepay/core"
import { TestTokenStore } from "@effect-mobilepay/testing"
import { describe, expect, it } from "@effect/vitest"
import { Duration, Effect, Fiber, Layer, Option, Schedule, TestClock } from "effect"
import { crowdTest, merchants } from "../support/crowd.js"
import { withManualClock } from "../support/manualClock.js"
import { DK, FakeSource, FI, start } from "../support/source.js"
import { withTelemetry } from "../support/telemetry.js"

describe("when fibers start and go on", () => {
  it.scoped("a request leaves before a test clock can move, and so does its renewal", () =>
    Effect.gen(function* () {
      const { read, source } = yield* start({ refresh: Schedule.spaced("100 seconds") })
      const caller = yield* Effect.fork(read())
      yield* TestClock.adjust("250 seconds")
      expect([yield* Fiber.join(caller), source.times()]).toEqual([`${DK}#1`, [0, 100_000, 200_000]])
    })
  )

  it.effect("a caller that closes the provider at once still leaves the store's outage in the log", () =>
    withTelemetry((telemetry) =>
      Effect.gen(function* () {
        const store = yield* TestTokenStore.make
        yield* store.setHealth("down")
        const layer = Layer.provide(TokenProvider.layerShared(), [
          Layer.succeed(TokenSource.TokenSource, new FakeSource().service),
          Layer.succeed(TokenStore.TokenStore, store)
        ])
        yield* Effect.provide(TokenProvider.token, layer)
        expect(telemetry.warnings()).toMatchObject([{ message: expect.stringContaining("store is unavailable") }])
      })
    )
  )

  crowdTest("5,000 requests that each free the next one's place do not nest", { concurrency: 1 }, function* (crowd) {
    crowd.source.before = () => (crowd.source.calls.length === 1 ? Effect.sleep(10) : Effect.void)
    const calls = yield* crowd.callAll(merchants(5000))
    yield* crowd.clock.pass(10)
    expect(calls.map(({ result }: any) => result)).toEqual(merchants(5000).map((vat) => `${vat}#1`))
  })
})

describe("time", () => {
  it.scoped("a wall clock that is set back keeps neither a token nor a stored entry alive", () =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        const [{ provider, read }, store] = [yield* start({ refresh: Schedule.stop }), TokenStore.makeMemory()]
        const { expiresAt, issuedAt, value } = yield* provider.tokenFor(DK)
        yield* store.set("key", { token: { value, issuedAt, expiresAt }, timeToLive: Duration.seconds(1000) })
        clock.freeze(1_000_000)
        clock.wall -= 1_000_000
        expect([yield* read(), yield* store.get("key")]).toEqual([`${DK}#2`, Option.none()])
      })
    )
  )

  crowdTest("a negative lifetime is a bad response", {}, function* ({ call, source }) {
    source.lifetime = Duration.millis(-5000)
    expect(yield* call(DK)).toMatchObject({ result: "BadResponse" })
  })

  crowdTest("a negative Retry-After is a pause of one second", {}, function* ({ call, clock, source }) {
    const limited = new TokenError.Network({ reason: "RateLimited", retryAfter: Duration.millis(-5000) })
    source.before = (key: string) => (key === DK ? Effect.fail(limited) : Effect.void)
    yield* Effect.all([call(DK), clock.pass(999)])
    expect(yield* call(FI)).toMatchObject({ result: "RateLimited" })
    yield* clock.pass(1)
    expect(yield* call(FI)).toMatchObject({ result: `${FI}#1` })
  })

  it.scoped("a store is never given a negative time to live", () =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        const [source, memory, given] = [new FakeSource(), TokenStore.makeMemory(), [] as Array<number>]
        source.lifetime = "10 seconds"
        // The process stops after the grant, so its lease runs out and it looks before it saves.
        source.before = () => Effect.sync(() => clock.freeze(4500))
        const store: TokenStore.TokenStore = {
          ...memory,
          get: (key) => Effect.suspend(() => (source.calls.length > 0 && clock.freeze(20_000), memory.get(key))),
          set: (_, { timeToLive }) => Effect.sync(() => void given.push(Duration.toMillis(timeToLive)))
        }
        const layer = Layer.provide(TokenProvider.layerShared(), [
          Layer.succeed(TokenSource.TokenSource, source.service),
          Layer.succeed(TokenStore.TokenStore, store)
        ])
        yield* Effect.exit(Effect.provide(TokenProvider.token, layer))
        expect(given).toEqual([0])
      })
    )
  )

  crowdTest(
    "each merchant steps a schedule of its own, to its end",
    { refresh: Schedule.intersect(Schedule.exponential("10 seconds"), Schedule.recurs(2)) },
    function* ({ clock, read, sent }) {
      yield* Effect.all([read(DK), clock.pass(15_000), read(FI), clock.pass(2_000_000)])
      expect(sent().map(String)).toEqual([
        `${DK},0`,
        `${DK},10000`,
        `${FI},15000`,
        `${FI},25000`,
        `${DK},30000`,
        `${FI},45000`
      ])
    }
  )
})
