/**
 * The events that a provider sends to its `onEvent` listener. No event holds a secret, a token or a body. Reading a
 * cached token sends no event.
 *
 * @module
 */
import type { TokenError } from "./TokenError.js"

/**
 * Any event of a provider. Tell events apart by `_tag`, and ignore tags that you do not know, because later releases
 * may add some.
 */
export type TokenEvent = TokenRequest | Backoff | Store

/** How an attempt to get a token ended. This is also the `outcome` label of `mobilepay_token_requests_total`. */
export type Outcome =
  | "Success"
  | "Unauthorized"
  | "InvalidVat"
  | Extract<TokenError, { readonly _tag: "Network" }>["reason"]
  | "Defect"
  | "Interrupted"

/** One attempt to get a token has ended. An attempt whose keys or secret could not be read counts too. */
export interface TokenRequest {
  readonly _tag: "TokenRequest"
  /** Your id for a key set, or the VAT number. It is absent for the general token, which belongs to no merchant. */
  readonly merchant?: string
  /** How the attempt ended. */
  readonly outcome: Outcome
  /** How long the attempt took, in milliseconds. */
  readonly millis: number
  /** The error, unless the outcome is `Success`, `Defect` or `Interrupted`. */
  readonly error?: TokenError
}

/** A back-off has started or ended. The provider backs off while token requests fail for all merchants. */
export interface Backoff {
  readonly _tag: "Backoff"
  /** Whether the back-off has started (`true`) or ended (`false`). */
  readonly active: boolean
}

/** The token store has become unavailable, or is back. */
export interface Store {
  readonly _tag: "Store"
  /** Whether the store is back (`true`) or has become unavailable (`false`). */
  readonly available: boolean
}
