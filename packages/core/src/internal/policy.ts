/** The provider's decisions, as pure functions. Times are milliseconds on the steady clock. */
import * as Duration from "effect/Duration"
import type { Network, TokenError } from "../TokenError.js"

const SECOND = 1000
const MINUTE = 60 * SECOND
const YEAR = 365 * 24 * 60 * MINUTE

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
export const usableUntil = ({ lifetime, sentAt }: Validity): number =>
  sentAt + lifetime - Math.ceil(Math.min(30 * SECOND, lifetime / 10))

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

/** The wait after so many failures in a row: 1 second, doubling to 60. */
export const coolDown = (failures: number): number => Math.min(SECOND * 2 ** (failures - 1), MINUTE)

/** The wait after so many failed probes of a back-off: 1 second, doubling to 10. */
export const probeInterval = (probes: number): number => Math.min(coolDown(probes), 10 * SECOND)

/**
 * Whose fault a failure is: the `vendor`'s or the network's, the `merchant`'s, or that of the client's `credentials`.
 * The last is only a suspicion, since the vendor may refuse a merchant that it does not know in the same way.
 */
export const blameFor = (error: TokenError): "vendor" | "credentials" | "merchant" => {
  if (error._tag === "InvalidVat") return "merchant"
  const isRefusal =
    error._tag === "Unauthorized" || error.reason === "BadResponse" || error.reason === "SecretUnavailable"
  return isRefusal ? "credentials" : "vendor"
}

/** Whether the vendor has told the whole client to hold off. */
export const pausesClient = (error: TokenError): error is Network =>
  error._tag === "Network" && (error.reason === "RateLimited" || error.retryAfter !== undefined)

/** What the vendor asked for, from 1 second to 15 minutes; or else a cool-down. */
export const pauseFor = (error: Network, pauses: number): number =>
  error.retryAfter === undefined
    ? coolDown(pauses)
    : Math.ceil(Math.min(Math.max(Duration.toMillis(error.retryAfter), SECOND), 15 * MINUTE))

/** Whether the same request, sent again at once, might fare better. */
export const isRetryable = (error: TokenError): error is Network =>
  error._tag === "Network" &&
  error.retryAfter === undefined &&
  (error.reason === "Transport" || error.reason === "Timeout" || error.reason === "Server")
