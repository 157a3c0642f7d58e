import * as Duration from "effect/Duration"

/** The largest number of seconds that is accepted, as in RFC 9111 section 1.2.2. */
const MOST_SECONDS = 2 ** 31
/** Matches the three date forms of RFC 9110 section 5.6.7. `Date.parse` alone would find a date in nearly any text. */
const httpDate = /^[A-Z][a-z]{2,8},? [\w -]{6,11} \d\d:\d\d:\d\d (?:GMT|\d{4})$/

/**
 * Parses `Retry-After` (RFC 9110 section 10.2.3), which is a number of seconds or a date. Any other value counts as
 * absent.
 */
export const retryAfterFrom = (header: string | undefined, now: number): Duration.Duration | undefined => {
  const text = header?.trim() ?? ""
  if (/^\d+(?:\.\d+)?$/.test(text)) return Duration.seconds(Math.min(Number(text), MOST_SECONDS))
  const date = httpDate.test(text) ? Date.parse(text.endsWith("GMT") ? text : `${text} GMT`) : NaN
  return Number.isNaN(date) ? undefined : Duration.millis(Math.max(date - now, 0))
}

/** The gateway is Azure API Management, which reports a spent quota as a 403 with `Retry-After`. */
export const isRateLimit = (status: number, retryAfter: string | undefined): boolean =>
  status === 429 || (status === 403 && retryAfter !== undefined)
