/**
 * Where processes share their tokens. `@effect-mobilepay/redis` has a store; any other needs these five operations.
 *
 * @module
 */
import * as Context from "effect/Context"
import * as Data from "effect/Data"
import type * as DateTime from "effect/DateTime"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type * as Redacted from "effect/Redacted"
import { sameSecret } from "./internal/held/token.js"
import { ExpiringMap, type Reading } from "./internal/sharing/expiringMap.js"

/** A token as it is shared. */
export interface StoredToken {
  readonly value: Redacted.Redacted
  readonly issuedAt: DateTime.Utc
  readonly expiresAt: DateTime.Utc
  readonly scope?: string | undefined
}

/** A token in the store. */
export interface Entry {
  readonly token: StoredToken
  /** How long the entry has left, on the store's clock. It gives the token's age when processes' clocks disagree. */
  readonly timeToLive: Duration.Duration
}

/** The store could not do its work. The message is logged, so it holds no secret. */
export class Unavailable extends Data.TaggedError("TokenStoreUnavailable")<{ readonly message: string }> {}

/**
 * Tokens and leases, by key. Here a key is any text that names an entry, and is no secret. An operation may fail or hang: the provider
 * limits its time and goes on without it. Failures are shared as entries too, under keys of their own.
 */
export interface TokenStore {
  /** An entry that has expired or cannot be read is `None`. */
  readonly get: (key: string) => Effect.Effect<Option.Option<Entry>, Unavailable>
  /**
   * Replaces whatever is there. The time to live should count from this call, however late the write arrives: otherwise
   * a reader whose clock is behind takes the token for younger than it is.
   */
  readonly set: (key: string, entry: Entry) => Effect.Effect<void, Unavailable>
  /** Removes the entry only if it holds this token. */
  readonly remove: (key: string, value: Redacted.Redacted) => Effect.Effect<void, Unavailable>
  /** In one atomic step, gives `owner` the key's lease for `duration`, unless another holds it. The holder may extend it. */
  readonly acquire: (key: string, owner: string, duration: Duration.Duration) => Effect.Effect<boolean, Unavailable>
  /** In one atomic step, ends the key's lease if `owner` holds it. */
  readonly release: (key: string, owner: string) => Effect.Effect<void, Unavailable>
}

/** The service's tag. */
export const TokenStore: Context.Tag<TokenStore, TokenStore> = Context.GenericTag("@effect-mobilepay/core/TokenStore")

/** Room for a provider's default capacity, and for its notices. */
const MEMORY_LIMIT = 120_000

/**
 * A store in this process, which holds only data: no timer, fiber or promise. Kept at module level, it lets short-lived
 * providers share tokens, as on Cloudflare Workers. It holds up to 120,000, and when it is full the oldest go.
 *
 * @example
 * Layer.succeed(TokenStore.TokenStore, TokenStore.makeMemory())
 */
export const makeMemory = (): TokenStore => {
  const tokens = new ExpiringMap<StoredToken>(MEMORY_LIMIT)
  const leases = new ExpiringMap<string>(MEMORY_LIMIT)
  const atNow = <A>(use: (now: Reading) => A): Effect.Effect<A> =>
    Effect.clockWith((clock) => {
      const wall = clock.unsafeCurrentTimeMillis()
      const monotonic = Number(clock.unsafeCurrentTimeNanos() / 1_000_000n)
      return Effect.succeed(use({ wall, monotonic }))
    })

  return {
    get: (key) =>
      atNow((now) =>
        Option.map(Option.fromNullable(tokens.get(key, now)), ({ millisLeft, value }) => ({
          token: value,
          timeToLive: Duration.millis(millisLeft)
        }))
      ),
    set: (key, { timeToLive, token }) => atNow((now) => tokens.set(key, token, Duration.toMillis(timeToLive), now)),
    remove: (key, value) =>
      atNow((now) => {
        const stored = tokens.get(key, now)
        if (stored !== undefined && sameSecret(stored.value.value, value)) tokens.delete(key)
      }),
    acquire: (key, owner, duration) =>
      atNow((now) => {
        const isFree = (leases.get(key, now)?.value ?? owner) === owner
        if (isFree) leases.set(key, owner, Duration.toMillis(duration), now)
        return isFree
      }),
    release: (key, owner) =>
      atNow((now) => {
        if (leases.get(key, now)?.value === owner) leases.delete(key)
      })
  }
}
