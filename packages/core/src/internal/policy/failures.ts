/**
 * Decides what follows from a failure, with pure functions on plain states. A `FailureStreak` is one merchant's run of
 * failures. The `Breaker` holds what affects all merchants: the back-off, and a pause of the credentials that they
 * share.
 */
import * as Cause from "effect/Cause"
import * as Duration from "effect/Duration"
import { Network, type TokenError } from "../../TokenError.js"
import type { Key } from "../directory.js"
import type { Failed, HeldBack, Tried } from "../results.js"
import { type Ownership, waitAskedIn } from "./ownership.js"
import { causeFrom, errorIn, type FailureRecord, recordOf, withOwnError } from "./failureRecord.js"
import { DAY, HOUR, MINUTE, SECOND } from "./lifetime.js"

/** The back-off begins when this many merchants have failed in a row. */
const IN_A_ROW = 5
/**
 * A back-off ends after this long with no failure. Every failing merchant is retried within a minute, so none can be
 * left.
 */
export const QUIET = 2 * MINUTE

/** Why a request is made. A probe is the one renewal at a time that may be sent during a back-off. */
export type Purpose = "call" | "renewal" | "probe" | "retry"

export interface FailureStreak {
  readonly last: FailureRecord
  readonly failures: number
  /** The times at which the cool-down ends, for callers (`callAt`) and for renewals (`renewAt`). */
  readonly callAt: number
  readonly renewAt: number
  /** The fingerprint of the keys that failed. It is absent if the keys could not be looked up. */
  readonly fingerprint?: string | undefined
}

export interface Pause {
  readonly error: Network
  readonly until: number
  /** How many pauses there have been since the last success. */
  readonly count: number
}

export interface Breaker {
  /** The merchants that have failed since the last success, up to `IN_A_ROW`. */
  readonly failing: ReadonlyArray<Key>
  readonly failedAt: number
  /** When the back-off began and when it next allows a probe. It is `undefined` if there is no back-off. */
  readonly open: { readonly since: number; readonly probes: number; readonly probeAt: number } | undefined
  readonly pause: Pause | undefined
}

export const closed: Breaker = { failing: [], failedAt: -Infinity, open: undefined, pause: undefined }

/** Returns the reason why this work may not start now, or `undefined` if it may. The back-off never stops a caller. */
export const admit = (
  { open, pause }: Breaker,
  streak: FailureStreak | undefined,
  purpose: Purpose,
  now: number
): HeldBack | undefined => {
  const pausedUntil = pause?.until ?? 0
  if (streak !== undefined && streak.callAt > Math.max(now, pausedUntil)) {
    return turnedAway(causeFrom(streak.last), streak.callAt - now)
  }
  if (pause !== undefined && pausedUntil > now)
    return turnedAway(withOwnError(Cause.fail(pause.error)), pausedUntil - now)
  return open !== undefined && (purpose === "renewal" || purpose === "retry") ? { _tag: "Postponed" } : undefined
}

const turnedAway = (cause: Cause.Cause<TokenError>, millisLeft: number): HeldBack => {
  const error = waitAskedIn(cause)
  return { _tag: "TurnedAway", cause: error?.retryAfter ? Cause.fail(askingFor(error, millisLeft)) : cause }
}

/** Returns the breaker's state after one token request or look-up. */
export const record = (
  breaker: Breaker,
  ownership: Ownership,
  { key, purpose }: { readonly key: Key; readonly purpose: Purpose },
  outcome: Tried,
  now: number
): Breaker => {
  // A success does not end a pause, because its request may have been sent before the pause began.
  if (outcome._tag === "Fetched") return { ...closed, pause: pauseInForce(breaker, now) }
  const error = errorIn(outcome.cause)
  // A defect has no typed error, and says nothing about other merchants.
  if (error === undefined || !ownership.concernsOthers(error)) return breaker

  const { failing, open, pause } = afterQuiet(breaker, now)
  const inARow = open !== undefined || failing.includes(key) ? failing : [...failing, key]
  const asked = ownership.sharedWaitIn(outcome.cause)
  return {
    failing: inARow,
    failedAt: now,
    open: inARow.length < IN_A_ROW ? undefined : stayOpen(open, purpose, now),
    pause: asked === undefined ? pause : nextPause(pause, asked, now)
  }
}

const stayOpen = (open: Breaker["open"], purpose: Purpose, now: number): Breaker["open"] => {
  if (open !== undefined && purpose !== "probe") return open
  const probes = (open?.probes ?? 0) + 1
  return { since: open?.since ?? now, probes, probeAt: now + doubling(probes, 10 * SECOND) }
}

export const afterQuiet = (breaker: Breaker, now: number): Breaker =>
  now < breaker.failedAt + QUIET ? breaker : { ...closed, pause: breaker.pause }

export const pauseInForce = ({ pause }: Breaker, now: number): Pause | undefined =>
  pause !== undefined && now < pause.until ? pause : undefined

const nextPause = (pause: Pause | undefined, error: Network, now: number): Pause => {
  // Concurrent requests that are rate-limited together count as one pause.
  const count = pause !== undefined && now < pause.until ? Math.max(pause.count, 1) : (pause?.count ?? 0) + 1
  return { ...extend(pause, error, now + askedFor(error, count, 15 * MINUTE)), count }
}

/** Returns whichever pause ends later, so that a short pause never cuts a long one short. */
export const extend = (pause: Pause | undefined, error: Network, until: number): Pause =>
  pause !== undefined && until <= pause.until ? pause : { error, until, count: pause?.count ?? 0 }

/** Returns a merchant's failure streak after one more flight has failed, with all of its retries. */
export const worsen = (
  streak: FailureStreak | undefined,
  ownership: Ownership,
  { cause, triedAt }: Failed,
  now: number
): FailureStreak => {
  const failures = (streak?.failures ?? 0) + 1
  const last = recordOf(cause)
  const after = (longest: number): number => now + doubling(failures, longest)

  const asked = ownership.ownWaitIn(cause)
  if (asked !== undefined) {
    const until = now + askedFor(asked, failures, asked.reason === "RateLimited" ? DAY : 15 * MINUTE)
    return { last, failures, callAt: until, renewAt: until }
  }
  if (isRejection(errorIn(cause))) return { last, failures, callAt: after(MINUTE), renewAt: after(HOUR) }
  // A caller's cool-down is counted from when the request was sent, because the fault may have ended just after that.
  return { last, failures, callAt: Math.min(after(MINUTE), triedAt + 10 * SECOND), renewAt: after(MINUTE) }
}

const doubling = (count: number, longest: number): number => Math.min(SECOND * 2 ** (count - 1), longest)

/**
 * Returns the wait that the vendor asked for, within bounds. If the vendor named no time, the wait doubles with each
 * failure.
 */
const askedFor = ({ retryAfter }: Network, count: number, longest: number): number => {
  if (retryAfter === undefined) return doubling(count, MINUTE)
  const millis = Math.max(Duration.toMillis(retryAfter), SECOND)
  return Math.ceil(Math.min(millis, longest))
}

const isRejection = (error: TokenError | undefined): boolean => error !== undefined && error._tag !== "Network"

export const askingFor = (
  { code, description, hint, reason, vendorStatus, traceId }: Network,
  millis: number
): Network =>
  new Network({ reason, vendorStatus, code, description, traceId, hint, retryAfter: Duration.millis(millis) })

/** Whether the same request might succeed if it were sent again at once. */
export const isRetryable = (error: TokenError | undefined): error is Network =>
  error?._tag === "Network" &&
  error.retryAfter === undefined &&
  (error.reason === "Transport" || error.reason === "Timeout" || error.reason === "Server")
