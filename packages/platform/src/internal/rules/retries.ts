/** Decides whether an attempt is worth retrying, and how long to wait first. Times are in milliseconds. */
import * as Duration from "effect/Duration"
import * as Option from "effect/Option"
import { retryAfterFrom } from "./retryAfter.js"

/** How many retries may follow the first attempt, and the time limit of each attempt. */
export interface Limits {
  readonly times: number
  readonly timeout: number
}

export const DEFAULT_LIMITS: Limits = { times: 2, timeout: 10_000 }

const TRANSIENT_STATUSES: ReadonlySet<number> = new Set([408, 423, 429, 500, 502, 503, 504])

const FIRST_WAIT = 250
const LONGEST_WAIT = 5000
const LONGEST_RETRY_AFTER = 30_000

export const isTransientStatus = (status: number): boolean => TRANSIENT_STATUSES.has(status)

/**
 * Returns the wait before the next retry, or `undefined` if the vendor asks for too long a wait. `header` is the
 * last response's `Retry-After`, `retries` counts the retries that have been made, and `random` is between 0 and 1.
 */
export const waitBeforeRetry = (
  header: string | undefined,
  retries: number,
  now: number,
  random: number
): number | undefined => {
  const retryAfter = retryAfterFrom(header, now)
  const asked = retryAfter === undefined ? 0 : Duration.toMillis(retryAfter)
  if (asked > LONGEST_RETRY_AFTER) return undefined
  const usual = Math.min(FIRST_WAIT * 2 ** retries, LONGEST_WAIT)
  // Callers that were asked for the same wait should not all come back at once.
  return Math.ceil(asked + usual * (0.5 + random))
}

/** Returns the limits that the app's retry options set. If an option is wrong, it returns what was expected. */
export const limitsFrom = (options: {
  readonly times?: number | undefined
  readonly timeout?: Duration.DurationInput | undefined
}): Partial<Limits> | string => {
  const { timeout, times, ...others } = options
  const [unknown] = Object.keys(others)
  if (unknown !== undefined) return `${unknown} to be left out, since the only options are times and timeout`
  if (times !== undefined && !(Number.isInteger(times) && times >= 0)) return "times to be a whole number, 0 or more"
  const millis = Option.match(Duration.decodeUnknown(timeout ?? 1), { onNone: () => 0, onSome: Duration.toMillis })
  if (!(millis > 0)) return 'timeout to be a duration above zero, such as "10 seconds"'
  return { ...(times !== undefined && { times }), ...(timeout !== undefined && { timeout: millis }) }
}
