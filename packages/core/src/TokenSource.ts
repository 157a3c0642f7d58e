/**
 * Where tokens come from. `@effect-mobilepay/platform` has a source for each of the vendor's endpoints.
 *
 * @module
 */
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import type * as Effect from "effect/Effect"
import type * as Redacted from "effect/Redacted"
import type { MerchantVat } from "./MerchantVat.js"
import type { Network, TokenError, Unauthorized } from "./TokenError.js"

/** A token endpoint's answer. */
export interface Grant {
  readonly value: Redacted.Redacted
  /** The lifetime, which is counted from when the request was sent. */
  readonly expiresIn: Duration.Duration
  readonly scope?: string | undefined
}

/** A source's secrets as they were at one moment. */
export interface Binding {
  /** A one-way digest of them. It becomes part of the keys in a store, and appears in no log or span. */
  readonly digest: Redacted.Redacted
  /** Makes one of the source's requests send those very secrets, even if they have rotated since. */
  readonly use: <A, E>(request: Effect.Effect<A, E>) => Effect.Effect<A, E>
}

/** Makes one attempt per call. Caching, retries and time-outs belong to the `TokenProvider`. */
export interface TokenSource {
  /** Tells endpoints, client ids, scopes and sales units apart. It goes into spans and logs, so it holds no secret. */
  readonly id: string
  /** Asks for the general token, which belongs to no merchant. */
  readonly request: Effect.Effect<Grant, Unauthorized | Network>
  /** Asks for one merchant's token. Absent when the endpoint has no such tokens. */
  readonly requestFor?: ((vat: MerchantVat) => Effect.Effect<Grant, TokenError>) | undefined
  /**
   * Reads the secrets, so that what is shared through a `TokenStore` reaches only those who hold the same ones. Without
   * it, all sources with this `id` share. A source that wraps another should pass it on.
   */
  readonly binding?: Effect.Effect<Binding, Network> | undefined
}

/** The service's tag. */
export const TokenSource: Context.Tag<TokenSource, TokenSource> = Context.GenericTag(
  "@effect-mobilepay/core/TokenSource"
)
