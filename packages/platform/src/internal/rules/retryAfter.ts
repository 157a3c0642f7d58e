import * as Duration from "effect/Duration"

/** RFC 9111 section 1.2.2 caps a number of seconds here. */
const MOST_SECONDS = 2 ** 31
/** The three forms of RFC 9110 section 5.6.7. `Date.parse` alone finds a date in nearly anything. */
const httpDate = /^[A-Z][a-z]{2,8},? [\w -]{6,11} \d\d:\d\d:\d\d (?:GMT|\d{4})$/

/** Reads `Retry-After` (RFC 9110 section 10.2.3): seconds, or a date. Anything else counts as absent. */
export const retryAfterFrom = (header: string | undefined, now: number): Duration.Duration | undefined => {
  const text = header?.trim() ?? ""
  if (/^\d+(?:\.\d+)?$/.test(text)) return Duration.seconds(Math.min(Number(text), MOST_SECONDS))
  const date = httpDate.test(text) ? Date.parse(text.endsWith("GMT") ? text : `${text} GMT`) : NaN
  return Number.isNaN(date) ? undefined : Duration.millis(Math.max(date - now, 0))
}
