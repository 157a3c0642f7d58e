/** The results that the parts of the engine pass to each other. All times are milliseconds on the steady clock. */
import type * as Cause from "effect/Cause"
import type * as Exit from "effect/Exit"
import type * as Redacted from "effect/Redacted"
import type { TokenError } from "../TokenError.js"
import type { Credentials } from "./directory.js"
import type { Validity } from "./policy/lifetime.js"

/** A token as it arrived, from the vendor or from a store. */
export interface Fetched extends Validity {
  readonly value: Redacted.Redacted
  readonly scope: string | undefined
}

/** The cached token that a new token will replace. */
export interface Previous {
  readonly value: Redacted.Redacted
  readonly sentAt: number
  readonly isRefused: boolean
}

export interface Failed {
  readonly _tag: "Failed"
  readonly cause: Cause.Cause<TokenError>
  /** The time at which the failed request or look-up began. */
  readonly triedAt: number
}

/**
 * The result of work that was not allowed to start, which does not count as a failure of the key. `TurnedAway` has an
 * error for the callers. `Postponed` work has no caller.
 */
export type HeldBack =
  { readonly _tag: "TurnedAway"; readonly cause: Cause.Cause<TokenError> } | { readonly _tag: "Postponed" }

/** The result of a token request, or of a search in the store. */
export type Tried = { readonly _tag: "Fetched"; readonly fetched: Fetched } | Failed

export type Outcome = Tried | HeldBack

/** The result of a flight. It is `Unknown` if the look-up does not know the key. */
export type FlightResult<A> =
  | { readonly _tag: "Fetched"; readonly fetched: Fetched; readonly credentials: Credentials<A> }
  | { readonly _tag: "Unknown" }
  | Failed
  | HeldBack

/** The result that a caller gets. Its value is `undefined` if the look-up does not know the key. */
export type ReadExit<A> = Exit.Exit<A | undefined, TokenError>
