/** A directory tells the engine where each merchant's credentials come from. */
import type * as Effect from "effect/Effect"
import type { AccessToken } from "../AccessToken.js"
import type { MerchantVat } from "../MerchantVat.js"
import type { Network, TokenError } from "../TokenError.js"
import type { Grant } from "../TokenSource.js"
import type { Ownership } from "./policy/ownership.js"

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
  readonly ownership: Ownership
  /** Runs the app's code to find where a key's token comes from. It returns `undefined` for an unknown key. */
  readonly lookUp: (key: Key) => Effect.Effect<Credentials<A> | undefined, Network>
  /**
   * Returns the key's credentials if no look-up is needed. A flight that may not send a request only searches the store, and
   * needs no fresh secrets for that.
   */
  readonly withoutLookUp: (key: Key, maySend: boolean) => Credentials<A> | undefined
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

/** One merchant's credentials: the request that gets its next token, and the store keys under which that is shared. */
export interface Credentials<A> {
  readonly request: TokenRequest
  /** Equal credentials have the same fingerprint. Only the credentials of a pool's members have one. */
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
