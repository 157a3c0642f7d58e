/**
 * All that follows from a failure, as pure functions on plain states. A merchant's own run of failures is its `Trouble`.
 * What concerns all merchants is the `Breaker`: the back-off, and a pause of the credentials that they share.
 */
import * as Cause from "effect/Cause"
import * as Duration from "effect/Duration"
import { Network, type TokenError } from "../../TokenError.js"
import type { Credentials, Failed, HeldBack, Key, Tried } from "../directory.js"
import { causeFrom, errorIn, type FailureRecord, recordOf, withOwnError } from "./failureRecord.js"
import { DAY, HOUR, MINUTE, SECOND } from "./lifetime.js"

/** So many merchants must fail in a row for the back-off to begin. */
const IN_A_ROW = 5
/** Whatever is left to probe is tried within a minute, so after this long with no failure there is nothing. */
export const QUIET = 2 * MINUTE

/** A probe is the one renewal that may go during a back-off. */
export type Purpose = "call" | "renewal" | "probe" | "retry"

export interface Trouble {
  readonly last: FailureRecord
  readonly failures: number
  /** The end of the cool-down for callers, and for renewals. */
  readonly callAt: number
  readonly renewAt: number
}

export interface Pause {
  readonly error: Network
  readonly until: number
  /** How many there have been since the last success. */
  readonly count: number
}

export interface Breaker {
  /** The merchants that have failed since the last success, up to `IN_A_ROW`. */
  readonly failing: ReadonlyArray<Key>
  readonly failedAt: number
  /** Set during a back-off. */
  readonly open: { readonly since: number; readonly probes: number; readonly probeAt: number } | undefined
  readonly pause: Pause | undefined
}

export const closed: Breaker = { failing: [], failedAt: -Infinity, open: undefined, pause: undefined }

/** Why this work may not go ahead now, if it may not. The back-off holds no caller back. */
export const admit = (
  { open, pause }: Breaker,
  trouble: Trouble | undefined,
  purpose: Purpose,
  now: number
): HeldBack | undefined => {
  const pausedUntil = pause?.until ?? 0
  if (trouble !== undefined && trouble.callAt > Math.max(now, pausedUntil)) {
    return turnedAway(causeFrom(trouble.last), trouble.callAt - now)
  }
  if (pause !== undefined && pausedUntil > now)
    return turnedAway(withOwnError(Cause.fail(pause.error)), pausedUntil - now)
  return open !== undefined && (purpose === "renewal" || purpose === "retry") ? { _tag: "Postponed" } : undefined
}

const turnedAway = (cause: Cause.Cause<TokenError>, millisLeft: number): HeldBack => {
  const error = waitAskedIn(cause)
  return { _tag: "TurnedAway", cause: error?.retryAfter ? Cause.fail(askingFor(error, millisLeft)) : cause }
}

/** The breaker after one request or look-up. */
export const record = (
  breaker: Breaker,
  credentials: Credentials,
  { key, purpose }: { readonly key: Key; readonly purpose: Purpose },
  outcome: Tried,
  now: number
): Breaker => {
  // A request that left before a pause does not end it.
  if (outcome._tag === "Fetched") return { ...closed, pause: pauseInForce(breaker, now) }
  const error = errorIn(outcome.cause)
  // These say nothing of any other merchant.
  if (error === undefined || error._tag === "InvalidVat") return breaker
  if (error._tag === "Unauthorized" && credentials === "OwnKeys") return breaker

  const { failing, open, pause } = afterQuiet(breaker, now)
  const inARow = open !== undefined || failing.includes(key) ? failing : [...failing, key]
  const asked = credentials === "SharedKeys" ? waitAskedIn(outcome.cause) : undefined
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
  // Requests that were under way together and are turned down together count as one.
  const count = pause !== undefined && now < pause.until ? Math.max(pause.count, 1) : (pause?.count ?? 0) + 1
  return { ...extend(pause, error, now + askedFor(error, count, 15 * MINUTE)), count }
}

/** A shorter pause does not cut a longer one short. */
export const extend = (pause: Pause | undefined, error: Network, until: number): Pause =>
  pause !== undefined && until <= pause.until ? pause : { error, until, count: pause?.count ?? 0 }

/** A merchant's trouble after a flight has failed, retries and all. */
export const worsen = (
  trouble: Trouble | undefined,
  credentials: Credentials,
  { cause, triedAt }: Failed,
  now: number
): Trouble => {
  const failures = (trouble?.failures ?? 0) + 1
  const last = recordOf(cause)
  const after = (longest: number): number => now + doubling(failures, longest)

  const asked = ownWaitIn(cause, credentials)
  if (asked !== undefined) {
    const until = now + askedFor(asked, failures, asked.reason === "RateLimited" ? DAY : 15 * MINUTE)
    return { last, failures, callAt: until, renewAt: until }
  }
  if (isRefusal(errorIn(cause))) return { last, failures, callAt: after(MINUTE), renewAt: after(HOUR) }
  // The fault may have ended just after the request left, however long that took to fail.
  return { last, failures, callAt: Math.min(after(MINUTE), triedAt + 10 * SECOND), renewAt: after(MINUTE) }
}

const doubling = (count: number, longest: number): number => Math.min(SECOND * 2 ** (count - 1), longest)

/** What the vendor asked for, within bounds. If it did not say, the wait doubles. */
const askedFor = ({ retryAfter }: Network, count: number, longest: number): number => {
  if (retryAfter === undefined) return doubling(count, MINUTE)
  const millis = Math.max(Duration.toMillis(retryAfter), SECOND)
  return Math.ceil(Math.min(millis, longest))
}

const isRefusal = (error: TokenError | undefined): boolean => error !== undefined && error._tag !== "Network"

/** The error, if the vendor asks for a wait with it. It asks whoever holds the credentials. */
export const waitAskedIn = (cause: Cause.Cause<TokenError>): Network | undefined => {
  const error = errorIn(cause)
  const asks = error?._tag === "Network" && (error.reason === "RateLimited" || error.retryAfter !== undefined)
  return asks ? error : undefined
}

/** The same, if that is one merchant. */
export const ownWaitIn = (cause: Cause.Cause<TokenError>, credentials: Credentials): Network | undefined =>
  credentials === "OwnKeys" ? waitAskedIn(cause) : undefined

export const askingFor = ({ code, description, hint, reason, status, traceId }: Network, millis: number): Network =>
  new Network({ reason, status, code, description, traceId, hint, retryAfter: Duration.millis(millis) })

/** Whether the same request, sent again at once, might fare better. */
export const isRetryable = (error: TokenError | undefined): error is Network =>
  error?._tag === "Network" &&
  error.retryAfter === undefined &&
  (error.reason === "Transport" || error.reason === "Timeout" || error.reason === "Server")
