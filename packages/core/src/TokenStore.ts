/**
 * The interface of a store through which processes share their tokens. `@effect-mobilepay/redis` implements it for
 * Redis. To use another database, implement its five operations.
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
import { ExpiringMap, type ClockReading } from "./internal/sharing/expiringMap.js"

/** A token in the form in which it is shared between processes. */
export interface StoredToken {
  /** The token itself. */
  readonly value: Redacted.Redacted
  /** The time at which the token was requested, by the clock of the process that requested it. */
  readonly issuedAt: DateTime.Utc
  /** The time at which the token expires, by the same clock as `issuedAt`. */
  readonly expiresAt: DateTime.Utc
  /** The scopes that the vendor granted, if its response named any. */
  readonly scope?: string | undefined
}

/** A stored token, with the time that it has left in the store. */
export interface Entry {
  /** The token that was stored. */
  readonly token: StoredToken
  /**
   * How long the entry has left, by the store's clock. A reader works out the token's age from this when the processes'
   * clocks disagree.
   */
  readonly timeToLive: Duration.Duration
}

/** An operation of the store failed. The message is logged, so it must hold no secret. */
export class Unavailable extends Data.TaggedError("TokenStoreUnavailable")<{ readonly message: string }> {}

/**
 * Stores tokens and leases by key. A key can be any text, and is not a secret. A lease is a short lock that lets one
 * process fetch a token for all. An operation may fail or hang, because the provider limits its time and continues
 * without it. The provider also stores notices of failures as entries, under keys of their own.
 */
export interface TokenStore {
  /** Returns the entry under this key, or `None` if there is none, it has expired, or it cannot be read. */
  readonly get: (key: string) => Effect.Effect<Option.Option<Entry>, Unavailable>
  /**
   * Stores the entry, replacing any other under this key. Count the time to live from this call, however late the write
   * arrives. Otherwise, a reader whose clock is behind takes the token to be newer than it is.
   */
  readonly set: (key: string, entry: Entry) => Effect.Effect<void, Unavailable>
  /** Removes the entry under this key, but only if it holds this token. */
  readonly remove: (key: string, value: Redacted.Redacted) => Effect.Effect<void, Unavailable>
  /**
   * Gives `owner` the key's lease for `duration`, unless another owner holds it, and returns whether it did. This must
   * be one atomic step. The holder can call it again to extend the lease.
   */
  readonly acquire: (key: string, owner: string, duration: Duration.Duration) => Effect.Effect<boolean, Unavailable>
  /** Ends the key's lease if `owner` holds it. This must be one atomic step. */
  readonly release: (key: string, owner: string) => Effect.Effect<void, Unavailable>
}

/** The tag of the `TokenStore` service. Provide it to a `layerShared`. */
export const TokenStore: Context.Tag<TokenStore, TokenStore> = Context.GenericTag("@effect-mobilepay/core/TokenStore")

/** This is enough for the tokens of a provider at its default capacity, and for its notices. */
const MEMORY_LIMIT = 120_000

/**
 * Creates a store in this process's memory. It holds only data, with no timer, fiber or promise. If you keep it at
 * module level, short-lived providers can share tokens through it, as on Cloudflare Workers. It holds up to 120,000
 * entries, and drops the oldest when it is full.
 *
 * @example
 * Layer.succeed(TokenStore.TokenStore, TokenStore.makeMemory())
 */
export const makeMemory = (): TokenStore => {
  const tokens = new ExpiringMap<StoredToken>(MEMORY_LIMIT)
  const leases = new ExpiringMap<string>(MEMORY_LIMIT)
  const atNow = <A>(use: (now: ClockReading) => A): Effect.Effect<A> =>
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
