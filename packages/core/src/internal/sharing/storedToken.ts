/** Pure functions that convert between the dates in a store and this process's steady clock. */
import * as DateTime from "effect/DateTime"
import * as Duration from "effect/Duration"
import type { Entry } from "../../TokenStore.js"
import type { Fetched, Previous } from "../results.js"
import { sameSecret } from "../held/token.js"
import { usableUntil } from "../policy/lifetime.js"
import type { SteadyClock } from "../timing/steadyClock.js"

/** One moment, on both the steady clock and the wall clock. */
export interface Moment {
  readonly now: number
  readonly wall: number
}

export const momentOf = (clock: SteadyClock): Moment => ({ now: clock.now(), wall: clock.wall() })

/** A token's age is estimated from its expiry in the store. A slow save or read can put that off by this many milliseconds. */
export const COUNTDOWN_ERROR = 500

export const toEntry = ({ lifetime, scope, sentAt, value }: Fetched, { now, wall }: Moment): Entry => {
  const issuedAt = wall - (now - sentAt)
  return {
    token: {
      value,
      scope,
      issuedAt: DateTime.unsafeMake(issuedAt),
      expiresAt: DateTime.unsafeMake(issuedAt + lifetime)
    },
    timeToLive: Duration.millis(Math.max(sentAt + lifetime - now, 0))
  }
}

/**
 * Returns the stored token if it is usable and newer than the cached one. Its age is estimated both from its date and from its
 * expiry in the store. The greater age is used, so that neither a slow clock nor a slow write makes it look newer.
 */
export const adopt = (
  { timeToLive, token }: Entry,
  previous: Previous | undefined,
  askedAt: number,
  { now, wall }: Moment
): Fetched | undefined => {
  const lifetime = token.expiresAt.epochMillis - token.issuedAt.epochMillis
  const ageByDate = wall - token.issuedAt.epochMillis
  const ageInStore = Math.max(lifetime - Duration.toMillis(timeToLive), 0)
  const sentAt = Math.floor(Math.min(now - ageByDate, askedAt - ageInStore))
  const fetched = { value: token.value, scope: token.scope, sentAt, lifetime }
  if (now >= usableUntil(fetched)) return undefined
  if (previous === undefined) return fetched

  const heldAge = now - previous.sentAt
  // An endpoint may respond to a renewal with the same token as before. That counts as new only if it was clearly
  // issued later.
  const follows = sameSecret(token.value, previous.value)
    ? !previous.isRefused && Math.max(ageByDate, ageInStore) + COUNTDOWN_ERROR < heldAge
    : Math.max(ageByDate, ageInStore - COUNTDOWN_ERROR) <= heldAge
  return follows ? fetched : undefined
}
