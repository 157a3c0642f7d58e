/**
 * An in-memory `TokenStore` that follows the test's clock, and that a test can break. Give one store to several
 * providers to simulate several processes.
 *
 * @module
 */
import { TokenStore } from "@effect-mobilepay/core"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"

/** A store that a test can break. */
export interface TestTokenStore extends TokenStore.TokenStore {
  /** Sets whether later operations work (`up`), fail (`down`) or never finish (`hung`). */
  readonly setHealth: (health: "up" | "down" | "hung") => Effect.Effect<void>
  /** Drops every token and lease. */
  readonly flush: Effect.Effect<void>
}

/** Creates an empty store that works until you change its health. */
export const make: Effect.Effect<TestTokenStore> = Effect.map(Effect.clock, (clock) => {
  let memory = TokenStore.makeMemory()
  let health = "up"

  const whenUp = <A>(run: () => Effect.Effect<A, TokenStore.Unavailable>): Effect.Effect<A, TokenStore.Unavailable> =>
    Effect.suspend(() => {
      if (health === "up") return Effect.withClock(run(), clock)
      return health === "hung"
        ? Effect.never
        : Effect.fail(new TokenStore.Unavailable({ message: "the test store is down" }))
    })

  return {
    get: (key) => whenUp(() => memory.get(key)),
    set: (key, entry) => whenUp(() => memory.set(key, entry)),
    remove: (key, value) => whenUp(() => memory.remove(key, value)),
    acquire: (key, owner, duration) => whenUp(() => memory.acquire(key, owner, duration)),
    release: (key, owner) => whenUp(() => memory.release(key, owner)),
    setHealth: (next) =>
      Effect.sync(() => {
        health = next
      }),
    flush: Effect.sync(() => {
      memory = TokenStore.makeMemory()
    })
  }
})

/** Provides an empty, working store as the `TokenStore` service. */
export const layer: Layer.Layer<TokenStore.TokenStore> = Layer.effect(TokenStore.TokenStore, make)
