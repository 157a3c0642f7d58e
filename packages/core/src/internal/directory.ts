/** The types that the parts of the engine share. All times are milliseconds on the steady clock. */
import type * as Cause from "effect/Cause"
import type * as Effect from "effect/Effect"
import type * as Exit from "effect/Exit"
import type * as Redacted from "effect/Redacted"
import type { AccessToken } from "../AccessToken.js"
import type { MerchantVat } from "../MerchantVat.js"
import type { Network, TokenError } from "../TokenError.js"
import type { Grant } from "../TokenSource.js"
import type { Credentials } from "./policy/credentials.js"
import type { Validity } from "./policy/lifetime.js"

/**
 * Identifies a token: a merchant's VAT number, the app's own id for a merchant, or `undefined` for the general token.
 */
export type Key = string | undefined

/**
 * Tells an engine how to get a token for each key. `A` is what the engine caches and returns: a token, perhaps with
 * details.
 */
export interface Directory<A> {
  /** Whether the merchants share their credentials, and so whom a failure concerns. */
  readonly credentials: Credentials
  /** Runs the app's code to find where a key's token comes from. It returns `undefined` for an unknown key. */
  readonly lookUp: (key: Key) => Effect.Effect<Supply<A> | undefined, Network>
  /**
   * Returns the key's supply if no look-up is needed. A flight that may not send a request only searches the store, and
   * needs no fresh secrets for that.
   */
  readonly withoutLookUp: (key: Key, maySend: boolean) => Supply<A> | undefined
  /** Whether a token's store keys are known without a look-up. */
  readonly knowsStoreKeys: boolean
  readonly tokenOf: (held: A) => AccessToken
  /** Returns the store keys under which this token may have been stored. */
  readonly storeKeysOf: (key: Key, held: A) => ReadonlyArray<string>
  /** Returns the attributes that name a key in a span or a log line. */
  readonly describe: (key: Key) => Record<string, string>
  /** How long the result of a look-up is trusted. It is `undefined` if a key's credentials are never looked up again. */
  readonly keysMaxAge: number | undefined
}

export type TokenRequest = Effect.Effect<Grant, TokenError>

/** A supply says where one key's next token comes from, and where that token is shared. */
export interface Supply<A> {
  readonly request: TokenRequest
  /** Two supplies have the same fingerprint if they have the same credentials. Only a pool's supplies have one. */
  readonly fingerprint?: string
  /** The keys for sharing the token in a store, or `undefined` if it must not be shared. */
  readonly storeKeys: StoreKeys | undefined
  readonly vat: MerchantVat | undefined
  readonly hold: (token: AccessToken) => A
}

/** The store keys of one token and its notices. The token's lease uses the same key as the token. */
export interface StoreKeys {
  readonly token: string
  readonly failure: string
  readonly pause: string
}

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
export type Delivery<A> =
  | { readonly _tag: "Fetched"; readonly fetched: Fetched; readonly supply: Supply<A> }
  | { readonly _tag: "Unknown" }
  | Failed
  | HeldBack

/** The result that a caller gets. Its value is `undefined` if the look-up does not know the key. */
export type ReadExit<A> = Exit.Exit<A | undefined, TokenError>
