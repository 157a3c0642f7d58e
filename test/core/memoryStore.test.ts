import { TokenProvider, TokenSource, TokenStore } from "@effect-mobilepay/core"
import { describe, expect, it } from "@effect/vitest"
import { DateTime, Duration, Effect, Layer, Option, Redacted } from "effect"
import { withManualClock } from "../support/manualClock.js"
import { FakeSource } from "../support/source.js"

const token = { value: Redacted.make("t"), issuedAt: DateTime.unsafeMake(0), expiresAt: DateTime.unsafeMake(1000) }
const entry = (millis: number) => ({ token, timeToLive: Duration.millis(millis) })
const left = (store: TokenStore.TokenStore, key: string) =>
  Effect.map(store.get(key), (found) =>
    Option.getOrUndefined(Option.map(found, (_) => Duration.toMillis(_.timeToLive)))
  )

describe("TokenStore.makeMemory", () => {
  it.effect("20 short-lived providers make one request, and leave no timer", () =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        const [source, store] = [new FakeSource(), TokenStore.makeMemory()]
        source.before = () => Effect.sleep(100)
        const below = [
          Layer.succeed(TokenSource.TokenSource, source.service),
          Layer.succeed(TokenStore.TokenStore, store)
        ] as const
        const request = Effect.suspend(() =>
          Effect.provide(TokenProvider.token, Layer.provide(TokenProvider.layerShared(), [...below]))
        )
        yield* Effect.all([Effect.replicateEffect(request, 20, { concurrency: 20 }), clock.pass(1000)], {
          concurrency: 2
        })
        expect([source.calls.length, clock.timers.size]).toEqual([1, 0])
      })
    )
  )

  it.effect("time counts through a suspension, and through a set-back of the clock", () =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        const store = TokenStore.makeMemory()
        yield* store.set("a", entry(1000))
        clock.suspend(300)
        expect(yield* left(store, "a")).toBe(700)
        clock.wall -= 60_000
        clock.freeze(999)
        expect(yield* left(store, "a")).toBe(1)
        clock.freeze(1)
        expect(yield* left(store, "a")).toBeUndefined()
      })
    )
  )

  it.effect("only a token's own value removes it, and only a lease's owner releases it", () =>
    Effect.gen(function* () {
      const [store, second] = [TokenStore.makeMemory(), Duration.seconds(1)]
      yield* Effect.all([store.remove("a", token.value), store.release("a", "me")])
      yield* Effect.all([store.set("a", entry(1000)), store.acquire("a", "me", second)])
      yield* Effect.all([store.remove("a", Redacted.make("other")), store.release("a", "you")])
      expect([yield* left(store, "a"), yield* store.acquire("a", "you", second)]).toEqual([1000, false])
      yield* Effect.all([store.remove("a", Redacted.make("t")), store.release("a", "me")])
      expect([yield* left(store, "a"), yield* store.acquire("a", "you", second)]).toEqual([undefined, true])
    })
  )

  it.effect("past 120,000 tokens the oldest tenth goes, but expired ones go first", () =>
    Effect.gen(function* () {
      const store = TokenStore.makeMemory()
      const [live, dead] = [entry(1000), entry(0)]
      const fill = (from: number, to: number, value = live) =>
        Effect.gen(function* () {
          for (let n = from; n < to; n++) yield* store.set(String(n), value)
        })
      const kept = (...keys: Array<number>) => Effect.forEach(keys, (n) => left(store, String(n)))
      yield* Effect.all([fill(0, 100_000), fill(-20_000, 0, dead), fill(100_000, 120_000), fill(0, 1)])
      expect(yield* kept(0, 1, 119_999)).toEqual([1000, 1000, 1000])
      yield* fill(120_000, 120_001)
      expect(yield* kept(0, 1, 12_000, 12_001, 120_000)).toEqual([1000, undefined, undefined, 1000, 1000])
    })
  )
})
