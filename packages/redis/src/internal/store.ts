/** Implements the store's operations. Each script touches only one key, so it is atomic and works in a cluster. */
import { type KeyObject, randomUUID } from "node:crypto"
import type { TokenStore } from "@effect-mobilepay/core"
import type * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Equal from "effect/Equal"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import { unavailable } from "./failure.js"
import { open, redisKey, seal } from "./format.js"
import type { Scripts } from "./scripts.js"

// Reads the current entry. A key of another type, or with no expiry, was not written by this library, so it counts as
// absent.
const CURRENT = `
  local ttl = redis.call("PTTL", KEYS[1])
  local value = ttl >= 0 and redis.call("TYPE", KEYS[1]).ok == "string" and redis.call("GET", KEYS[1])`
const SET = `redis.call("SET", KEYS[1], ARGV[1], "PX", ARGV[2]) return 1`
const GET = `${CURRENT} return value and { value, tostring(ttl) } or 0`
const SET_IF_FREE_OR_SAME = `${CURRENT} if value and value ~= ARGV[1] then return 0 end ${SET}`
const DELETE_IF_SAME = `${CURRENT} return value == ARGV[1] and redis.call("DEL", KEYS[1]) or 0`
const REPLACE_AND_SHORTEN = `${CURRENT}
  if value ~= ARGV[2] then return 0 end
  local left = ttl - ARGV[3]
  return left > 0 and redis.call("SET", KEYS[1], ARGV[1], "PX", tostring(left)) or redis.call("DEL", KEYS[1])`

const decodeFound = Schema.decodeUnknownOption(Schema.Tuple(Schema.String, Schema.NumberFromString))

export const makeStore = (client: Scripts, secret: KeyObject, prefix: string): TokenStore.TokenStore => {
  const run = (script: string, place: string, ...args: Array<string>): Effect.Effect<unknown, TokenStore.Unavailable> =>
    Effect.tryPromise({ try: () => client.eval(script, 1, place, ...args), catch: unavailable })

  const read = (
    place: string
  ): Effect.Effect<
    Option.Option<{ readonly sealed: string; readonly entry: TokenStore.Entry }>,
    TokenStore.Unavailable
  > =>
    Effect.map(run(GET, place), (reply) =>
      Option.flatMap(decodeFound(reply), ([sealed, millis]) =>
        Option.map(open(secret, place, sealed), (token) => ({
          sealed,
          entry: { token, timeToLive: Duration.millis(millis) }
        }))
      )
    )

  /**
   * Saves an entry in two steps. A command can reach Redis long after it was sent, and a countdown that began then
   * would make the token look newer. So a placeholder starts the countdown, and the entry takes over the remaining
   * time, less the time that the first step took. Both steps are in one promise, so that a caller who stops waiting
   * does not leave the placeholder behind.
   */
  const save = (
    place: string,
    sealed: string,
    timeToLive: Duration.Duration
  ): Effect.Effect<unknown, TokenStore.Unavailable> =>
    Effect.clockWith((clock) =>
      Effect.tryPromise({
        try: async () => {
          const placeholder = `saving ${randomUUID()}`
          const elapsed = stopwatch(clock)
          await client.eval(SET, 1, place, placeholder, millisOf(timeToLive))
          await client.eval(REPLACE_AND_SHORTEN, 1, place, sealed, placeholder, String(elapsed()))
        },
        catch: unavailable
      })
    )

  const tokenKey = (key: string): string => redisKey(prefix, "token", key)
  const leaseKey = (key: string): string => redisKey(prefix, "lease", key)

  return {
    get: (key) =>
      Effect.map(
        read(tokenKey(key)),
        Option.map(({ entry }) => entry)
      ),
    set: (key, { timeToLive, token }) =>
      Effect.suspend(() => save(tokenKey(key), seal(secret, tokenKey(key), token), timeToLive)),
    remove: (key, value) =>
      Effect.flatMap(read(tokenKey(key)), (found) =>
        Option.isSome(found) && Equal.equals(found.value.entry.token.value, value)
          ? run(DELETE_IF_SAME, tokenKey(key), found.value.sealed)
          : Effect.void
      ),
    acquire: (key, owner, duration) =>
      // A client with the `stringNumbers` option replies with "1" and not 1.
      Effect.map(run(SET_IF_FREE_OR_SAME, leaseKey(key), owner, millisOf(duration)), (reply) => Number(reply) === 1),
    release: (key, owner) => run(DELETE_IF_SAME, leaseKey(key), owner)
  }
}

/** Converts a duration for Redis, which takes whole milliseconds above zero. */
const millisOf = (duration: Duration.Duration): string => String(Math.max(Math.floor(Duration.toMillis(duration)), 1))

/**
 * Starts a stopwatch in whole milliseconds. It uses both clocks, because the wall clock may be set back and the
 * monotonic clock misses a suspension.
 */
const stopwatch = (clock: Clock.Clock): (() => number) => {
  const wall = clock.unsafeCurrentTimeMillis()
  const monotonic = clock.unsafeCurrentTimeNanos()
  return () => {
    const byWall = clock.unsafeCurrentTimeMillis() - wall
    const byMonotonic = Number(clock.unsafeCurrentTimeNanos() - monotonic) / 1e6
    return Math.ceil(Math.max(byWall, byMonotonic))
  }
}
