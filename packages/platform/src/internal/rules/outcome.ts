/** Decides what the end of an attempt says about whether the vendor executed the call. */
import { isRead } from "./idempotency.js"

/** The status of the response. Without one, the request either was `notSent`, or its fate is `unknown`. */
export type Outcome = number | "notSent" | "unknown"

export const isSuccess = (outcome: Outcome): boolean => typeof outcome === "number" && outcome >= 200 && outcome < 300

/** Whether the vendor may or may not have executed a write. */
export const isUnknown = (outcome: Outcome): boolean => {
  if (typeof outcome === "string") return outcome === "unknown"
  return !(outcome >= 200 && outcome < 500)
}

/**
 * Whether the caller gets the result of the later attempt, in place of the earlier one.
 *
 * A retry can arrive while the first attempt is still being processed, and be rejected although the first one goes on
 * to succeed. So once a write may have arrived, only a success says what happened to it.
 */
export const replaces = (later: Outcome, earlier: Outcome, method: string): boolean => {
  if (later === "notSent") return earlier === "notSent"
  return isRead(method) || !isUnknown(earlier) || isSuccess(later)
}
