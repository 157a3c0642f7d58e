/** The words that the engine's parts share. Times are milliseconds on the steady clock. */
import type * as Cause from "effect/Cause"
import type * as Effect from "effect/Effect"
import type * as Exit from "effect/Exit"
import type * as Redacted from "effect/Redacted"
import type { AccessToken } from "../AccessToken.js"
import type { MerchantVat } from "../MerchantVat.js"
import type { Network, TokenError } from "../TokenError.js"
import type { Grant } from "../TokenSource.js"
import type { Validity } from "./policy/lifetime.js"

/** A merchant, by VAT number or by the app's own id; or `undefined` for the unbound token. */
export type Key = string | undefined

/** Whom an engine gets tokens for. `A` is what it holds for a key and hands out: a token, perhaps with more. */
export type Directory<A> = SharedKeys<A> | OwnKeys<A>

/** Runs the app's code to find a key's supply, or that it has none. */
export type LookUp<A> = (key: Key) => Effect.Effect<Supply<A> | undefined, Network>

interface Common<A> {
  readonly tokenOf: (held: A) => AccessToken
  /** The keys under which a store may have this token. */
  readonly storeKeysOf: (key: Key, held: A) => ReadonlyArray<string>
  /** Names a key in a span or a log line. */
  readonly describe: (key: Key) => Record<string, string>
}

/** One set of credentials serves every merchant. */
export interface SharedKeys<A> extends Common<A> {
  readonly _tag: "SharedKeys"
  /** The key's supply, by the secrets that were read last. */
  readonly known: (key: Key) => Supply<A>
  /** Absent if `known` is always right. */
  readonly lookUp: LookUp<A> | undefined
}

/** Each merchant has its own. */
export interface OwnKeys<A> extends Common<A> {
  readonly _tag: "OwnKeys"
  /** Names the pool. Pools with the same name and store tell each other whom they have forgotten. */
  readonly name: string
  readonly lookUp: LookUp<A>
}

export type Credentials = Directory<unknown>["_tag"]

export type TokenRequest = Effect.Effect<Grant, TokenError>

/** Where one key's next token comes from. */
export interface Supply<A> {
  readonly request: TokenRequest
  /** Absent if the token is not to be shared. */
  readonly storeKeys: StoreKeys | undefined
  readonly vat: MerchantVat | undefined
  readonly hold: (token: AccessToken) => A
}

/** Where one token is shared. Its lease has the token's key. */
export interface StoreKeys {
  readonly token: string
  readonly failure: string
  readonly pause: string
  /** Where releases that bound nothing to the secrets shared it. Nothing is written there. */
  readonly released: StoreKeys | undefined
}

/** A token as it arrived, from the vendor or from a store. */
export interface Fetched extends Validity {
  readonly value: Redacted.Redacted
  readonly scope: string | undefined
}

/** The token that a new one is to follow. */
export interface Previous {
  readonly value: Redacted.Redacted
  readonly sentAt: number
  readonly isRefused: boolean
}

export interface Failed {
  readonly _tag: "Failed"
  readonly cause: Cause.Cause<TokenError>
  /** When the request or the look-up that failed began. */
  readonly triedAt: number
}

/** Nothing was tried, so it is no failure of the key. Work that is `Postponed` has no caller to tell. */
export type HeldBack =
  { readonly _tag: "TurnedAway"; readonly cause: Cause.Cause<TokenError> } | { readonly _tag: "Postponed" }

/** How a request, or a look in the store, has ended. */
export type Tried = { readonly _tag: "Fetched"; readonly fetched: Fetched } | Failed

export type Outcome = Tried | HeldBack

/** How a flight has ended. `Unknown` is for a key that the look-up does not know. */
export type Delivery<A> =
  | { readonly _tag: "Fetched"; readonly fetched: Fetched; readonly supply: Supply<A> }
  | { readonly _tag: "Unknown" }
  | Failed
  | HeldBack

/** What a caller gets. It is `undefined` for a key that the look-up does not know. */
export type ReadExit<A> = Exit.Exit<A | undefined, TokenError>
