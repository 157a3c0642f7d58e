/**
 * Says whom a failure concerns, which depends on whether the merchants share one set of credentials. Each directory
 * names one of the two rules here, so that no other part of the engine needs to know which kind it serves.
 */
import type * as Cause from "effect/Cause"
import type { Network, TokenError } from "../../TokenError.js"
import { errorIn } from "./failureRecord.js"

export interface Ownership {
  /** Whether this error suggests that other merchants will fail too. Only such an error counts toward the back-off. */
  readonly concernsOthers: (error: TokenError) => boolean
  /** Whether a failed look-up counts toward the back-off. `isForCaller` is false for a background renewal. */
  readonly countsFailedLookUp: (isForCaller: boolean) => boolean
  /** Returns the error if it is the vendor's request that every merchant should wait. */
  readonly sharedWaitIn: (cause: Cause.Cause<TokenError>) => Network | undefined
  /** Returns the error if it is the vendor's request that this merchant alone should wait. */
  readonly ownWaitIn: (cause: Cause.Cause<TokenError>) => Network | undefined
}

/** Returns the error if it is the vendor's request to wait, which applies to everyone who uses the same credentials. */
export const waitAskedIn = (cause: Cause.Cause<TokenError>): Network | undefined => {
  const error = errorIn(cause)
  const asks = error?._tag === "Network" && (error.reason === "RateLimited" || error.retryAfter !== undefined)
  return asks ? error : undefined
}

/** The rules for a `TokenProvider`, where one set of credentials serves every merchant. */
export const sharedCredentials: Ownership = {
  concernsOthers: (error) => error._tag !== "InvalidVat",
  countsFailedLookUp: () => true,
  sharedWaitIn: waitAskedIn,
  ownWaitIn: () => undefined
}

/** The rules for a `TokenPool`, where each merchant has its own credentials. */
export const ownCredentials: Ownership = {
  concernsOthers: (error) => error._tag === "Network",
  // Counting callers' look-ups limits how long they queue behind a vault that hangs. Renewals' look-ups are not
  // counted, so that healthy merchants are still renewed.
  countsFailedLookUp: (isForCaller) => isForCaller,
  sharedWaitIn: () => undefined,
  ownWaitIn: waitAskedIn
}
