/** How long a token is used, and when it is renewed. Times are milliseconds on the steady clock. */
import * as Duration from "effect/Duration"

export const SECOND = 1000
export const MINUTE = 60 * SECOND
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR
const YEAR = 365 * DAY

/** How long a replacement token is kept in spite of refusals. */
export const REPLACEMENT_GRACE = 10 * SECOND

/** How long an id that the app does not know is not asked about again. */
export const UNKNOWN_FOR = 30 * SECOND

/** The time that a token covers. */
export interface Validity {
  readonly sentAt: number
  readonly lifetime: number
}

/** Whole milliseconds, and at most a year so that every date stays in range. */
export const lifetimeOf = (expiresIn: Duration.Duration): number =>
  Math.floor(Math.min(Duration.toMillis(expiresIn), YEAR))

/** A token is withheld for its last 30 seconds, or its last 10% if that is shorter. */
export const usableFor = (lifetime: number): number => lifetime - Math.ceil(Math.min(30 * SECOND, lifetime / 10))

export const usableUntil = ({ lifetime, sentAt }: Validity): number => sentAt + usableFor(lifetime)

/**
 * When to renew a token, given when the schedule would like to and when the work for this token began and ended.
 *
 * The renewal has to arrive while the token is usable. It is given 30 seconds for that, but for the sake of short
 * lifetimes no more than the time from 85% on; and never less than twice what this token took.
 */
export const renewAt = (token: Validity, wanted: number, startedAt: number, arrivedAt: number): number => {
  const end = usableUntil(token)
  const latest = Math.max(end - 30 * SECOND, token.sentAt + 0.85 * token.lifetime)
  const lastRequest = Math.max(startedAt, token.sentAt)
  const inTime = Math.min(wanted, latest, end - 2 * (arrivedAt - lastRequest))
  return Math.ceil(Math.max(inTime, lastRequest + SECOND))
}

/** How long a merchant is kept without use, unless the app says otherwise. A shop that sells once a day stays warm. */
export const idleTimeoutFor = (lifetime: number): number => Math.max(2 * lifetime, 2 * HOUR)
