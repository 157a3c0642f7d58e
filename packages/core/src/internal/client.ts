/** The words that the engine's parts share. Times are milliseconds on the steady clock. */
import type * as Cause from "effect/Cause"
import type * as Effect from "effect/Effect"
import type * as Exit from "effect/Exit"
import type * as Redacted from "effect/Redacted"
import type { AccessToken } from "../AccessToken.js"
import type { MerchantVat } from "../MerchantVat.js"
import type { Network, TokenError } from "../TokenError.js"
import type { Grant } from "../TokenSource.js"
import type { Judge } from "./blame.js"
import type { Validity } from "./policy.js"
import type { StoreKeys } from "./sharing/storeKeys.js"

/** A merchant, by VAT number or by the app's own id; or `undefined` for the unbound token. */
export type Key = string | undefined

/** Whom an engine gets tokens for. `A` is what it holds for a key and hands out: a token, perhaps with more. */
export interface Client<A> {
  readonly judge: Judge
  /** The key's endpoint by what was last looked up. Absent if only a look-up can tell whether a key is a merchant. */
  readonly known: ((key: Key) => Endpoint<A>) | undefined
  /** Runs the app's code to find the key's endpoint, or that it has none. Absent if `known` is always right. */
  readonly lookUp: ((key: Key) => Effect.Effect<Endpoint<A> | undefined, Network>) | undefined
  /** A request that tests the credentials which all merchants share. */
  readonly check: Request | undefined
  readonly tokenOf: (held: A) => AccessToken
  /** The keys under which a store may have this token. */
  readonly storeKeysOf: (key: Key, held: A) => ReadonlyArray<string>
  /** Names a key in a span or a log line. */
  readonly describe: (key: Key) => Record<string, string>
}

export type Request = Effect.Effect<Grant, TokenError>

/** Where one key's next token comes from. */
export interface Endpoint<A> {
  readonly request: Request
  /** Absent if the token is not to be shared. */
  readonly storeKeys: StoreKeys | undefined
  readonly vat: MerchantVat | undefined
  readonly hold: (token: AccessToken) => A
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

/** How the work for one token ended. One that was `TurnedAway` never reached the vendor, and is no failure of its key. */
export type Outcome =
  | { readonly _tag: "Fetched"; readonly fetched: Fetched }
  | { readonly _tag: "Failed" | "TurnedAway"; readonly cause: Cause.Cause<TokenError> }

/** How a flight ended. `Unknown` is for a key that the look-up does not know. */
export type Delivery<A> =
  | { readonly _tag: "Fetched"; readonly fetched: Fetched; readonly endpoint: Endpoint<A> }
  | { readonly _tag: "Failed" | "TurnedAway" | "LookUpFailed"; readonly cause: Cause.Cause<TokenError> }
  | { readonly _tag: "Unknown" }

/** What a caller gets. It is `undefined` for a key that the client does not know. */
export type Answer<A> = Exit.Exit<A | undefined, TokenError>
