/** Decides how long a token is used, and when it is renewed. All times are milliseconds on the steady clock. */
import * as Duration from "effect/Duration"

export const SECOND = 1000
export const MINUTE = 60 * SECOND
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR
const YEAR = 365 * DAY

/** For this long, a token that replaced a rejected token is kept even if an API rejects it too. */
export const REPLACEMENT_GRACE = 10 * SECOND

/** The period in which a token is valid. */
export interface Validity {
  readonly sentAt: number
  readonly lifetime: number
}

/** Converts a lifetime to whole milliseconds. It is capped at a year, so that every date stays in range. */
export const lifetimeOf = (expiresIn: Duration.Duration): number =>
  Math.floor(Math.min(Duration.toMillis(expiresIn), YEAR))

/**
 * Returns how long a token is handed out. It is withheld for its last 30 seconds, or its last 10% if that is shorter.
 */
export const usableFor = (lifetime: number): number => lifetime - Math.ceil(Math.min(30 * SECOND, lifetime / 10))

export const usableUntil = ({ lifetime, sentAt }: Validity): number => sentAt + usableFor(lifetime)

/**
 * Returns when to renew a token, given the time that the schedule wants and how long this token took to get.
 *
 * The new token must arrive while the old one is usable, so the renewal starts at least 30 seconds before that ends.
 * For a short lifetime, the margin shrinks so that renewal is not forced before 85%. The margin is never less than
 * twice the time that this token took.
 */
export const renewAt = (token: Validity, wanted: number, startedAt: number, arrivedAt: number): number => {
  const end = usableUntil(token)
  const latest = Math.max(end - 30 * SECOND, token.sentAt + 0.85 * token.lifetime)
  const lastRequest = Math.max(startedAt, token.sentAt)
  const inTime = Math.min(wanted, latest, end - 2 * (arrivedAt - lastRequest))
  return Math.ceil(Math.max(inTime, lastRequest + SECOND))
}

/**
 * Returns the default time for which an unused merchant is kept. It is long enough for a shop that sells once a day to
 * keep a 24-hour token.
 */
export const idleTimeoutFor = (lifetime: number): number => Math.max(2 * lifetime, 2 * HOUR)
