/** Decides whether an attempt is worth retrying, and how long to wait first. Times are in milliseconds. */
import * as Duration from "effect/Duration"
import * as Option from "effect/Option"
import type { Outcome } from "./outcome.js"
import { retryAfterFrom } from "./retryAfter.js"

/** How many retries may follow the first attempt, and the time limit of each attempt. */
export interface Limits {
  readonly times: number
  readonly timeout: Duration.Duration
}

/** How one attempt has ended. */
export interface AttemptEnd {
  readonly outcome: Outcome
  /** Whether the connection failed or the time limit passed. */
  readonly isInterrupted: boolean
  /** The response's `Retry-After` header. */
  readonly retryAfter: string | undefined
}

const TRANSIENT_STATUSES: ReadonlySet<Outcome> = new Set([408, 423, 429, 500, 502, 503, 504])

const FIRST_WAIT = 250
const LONGEST_WAIT = 5000
const LONGEST_RETRY_AFTER = 30_000

/** Before another request is sent, the body of the last response is given this long to arrive and free its connection. */
export const DRAIN_MILLIS = 1000

/** Counts the retries of one call. */
export class Retries {
  #made = 0
  readonly #times: number
  readonly #isIdempotent: () => boolean

  constructor(times: number, isIdempotent: () => boolean) {
    this.#times = times
    this.#isIdempotent = isIdempotent
  }

  get made(): number {
    return this.#made
  }

  get hasMore(): boolean {
    return this.#made < this.#times && this.#isIdempotent()
  }

  /**
   * Uses up one retry, and returns whether there was one. An attempt whose time runs out while it waits for a token uses
   * one to go on waiting. If it started again, it would lose its place in the provider's queue.
   */
  take(): boolean {
    if (!this.hasMore) return false
    this.#made++
    return true
  }
}

/** Whether a response with this status is worth retrying. Reading the headers of any other response would only cost time. */
export const isTransientStatus = (outcome: Outcome): boolean => TRANSIENT_STATUSES.has(outcome)

/** Whether a later attempt might end differently. */
export const isTransient = ({ isInterrupted, outcome }: AttemptEnd): boolean =>
  isInterrupted || isTransientStatus(outcome)

/**
 * Returns the wait before the next retry, or `undefined` if the vendor asks for too long a wait. `retries` counts those
 * that have been made, and `random` is between 0 and 1.
 */
export const waitBeforeRetry = (last: AttemptEnd, retries: number, now: number, random: number): number | undefined => {
  const retryAfter = retryAfterFrom(last.retryAfter, now)
  const asked = retryAfter === undefined ? 0 : Duration.toMillis(retryAfter)
  if (asked > LONGEST_RETRY_AFTER) return undefined
  const usual = Math.min(FIRST_WAIT * 2 ** retries, LONGEST_WAIT)
  // Callers that were asked for the same wait should not all come back at once.
  return Math.ceil(asked + usual * (0.5 + random))
}

/** Checks the app's retry options and fills in the defaults. If an option is out of range, it returns what was expected. */
export const limitsFrom = (options: {
  readonly times?: number | undefined
  readonly timeout?: Duration.DurationInput | undefined
}): Limits | string => {
  const { timeout = "10 seconds", times = 2 } = options
  if (!Number.isInteger(times) || times < 0) return "times to be a whole number, 0 or more"
  const duration = Option.getOrUndefined(Duration.decodeUnknown(timeout))
  const isPositive = duration !== undefined && Duration.toMillis(duration) > 0
  return isPositive ? { times, timeout: duration } : 'timeout to be a duration above zero, such as "10 seconds"'
}
