/** Between a store's dates and this process's steady clock. Pure. */
import * as DateTime from "effect/DateTime"
import * as Duration from "effect/Duration"
import type { Entry } from "../../TokenStore.js"
import type { Fetched, Previous } from "../directory.js"
import { sameSecret } from "../held/token.js"
import { usableUntil } from "../policy/lifetime.js"
import type { SteadyClock } from "../timing/steadyClock.js"

/** One moment, on both clocks. */
export interface Moment {
  readonly now: number
  readonly wall: number
}

export const momentOf = (clock: SteadyClock): Moment => ({ now: clock.now(), wall: clock.wall() })

/** A slow save or look-up can put the age that a countdown gives out by this much. */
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
 * The stored token, if it is usable and can follow the one that is held. Its age is the greater of what its date says
 * and what the store's countdown says, so that neither a slow clock nor a slow write makes it younger.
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
  // An endpoint may answer a renewal with the token that it gave before. That follows only if it is clearly younger.
  const follows = sameSecret(token.value, previous.value)
    ? !previous.isRefused && Math.max(ageByDate, ageInStore) + COUNTDOWN_ERROR < heldAge
    : Math.max(ageByDate, ageInStore - COUNTDOWN_ERROR) <= heldAge
  return follows ? fetched : undefined
}
