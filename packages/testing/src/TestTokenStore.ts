/**
 * A `TokenStore` in memory, on the Effect clock. Give one to several providers to play a fleet.
 *
 * @module
 */
import { TokenStore } from "@effect-mobilepay/core"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Equal from "effect/Equal"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"

/** A store that a test can break. */
export interface TestTokenStore extends TokenStore.TokenStore {
  /** From now on operations work (`up`), fail (`down`) or never answer (`hung`). */
  readonly setHealth: (health: "up" | "down" | "hung") => Effect.Effect<void>
  /** Drops every token and lease. */
  readonly flush: Effect.Effect<void>
}

/** An empty store that is up. */
export const make: Effect.Effect<TestTokenStore> = Effect.map(Effect.clock, (clock) => {
  const tokens = new Map<string, { readonly token: TokenStore.StoredToken; readonly until: number }>()
  const leases = new Map<string, { readonly owner: string; readonly until: number }>()
  let health = "up"

  const operation = <A>(run: (now: number) => A): Effect.Effect<A, TokenStore.Unavailable> =>
    Effect.suspend(() => {
      if (health === "up") return Effect.succeed(run(clock.unsafeCurrentTimeMillis()))
      return health === "hung" ? Effect.never : new TokenStore.Unavailable({ message: "the test store is down" })
    })

  return {
    get: (key) =>
      operation((now) =>
        Option.fromNullable(tokens.get(key)).pipe(
          Option.filter(({ until }) => now < until),
          Option.map(({ token, until }) => ({ token, timeToLive: Duration.millis(until - now) }))
        )
      ),
    set: (key, { timeToLive, token }) =>
      operation((now) => void tokens.set(key, { token, until: now + Duration.toMillis(timeToLive) })),
    remove: (key, value) =>
      operation(() => {
        if (Equal.equals(tokens.get(key)?.token.value, value)) tokens.delete(key)
      }),
    acquire: (key, owner, duration) =>
      operation((now) => {
        const lease = leases.get(key)
        if (lease !== undefined && lease.owner !== owner && now < lease.until) return false
        leases.set(key, { owner, until: now + Duration.toMillis(duration) })
        return true
      }),
    release: (key, owner) =>
      operation(() => {
        if (leases.get(key)?.owner === owner) leases.delete(key)
      }),
    setHealth: (next) => Effect.sync(() => void (health = next)),
    flush: Effect.sync(() => {
      tokens.clear()
      leases.clear()
    })
  }
})

/** An empty store as the `TokenStore`. */
export const layer: Layer.Layer<TokenStore.TokenStore> = Layer.effect(TokenStore.TokenStore, make)
