/**
 * The interface between a provider and a token endpoint. `@effect-mobilepay/platform` has a source for each of the
 * vendor's endpoints.
 *
 * @module
 */
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import type * as Effect from "effect/Effect"
import type * as Redacted from "effect/Redacted"
import type { MerchantVat } from "./MerchantVat.js"
import type { Network, TokenError, Unauthorized } from "./TokenError.js"

/** A token as a token endpoint has granted it. */
export interface Grant {
  /** The token itself. */
  readonly value: Redacted.Redacted
  /** The token's lifetime, counted from the time at which the request was sent. */
  readonly expiresIn: Duration.Duration
  /** The scopes that the vendor granted, if its response named any. */
  readonly scope?: string | undefined
}

/** A snapshot of a source's secrets. It ties a shared token to the secrets that obtained it. */
export interface Binding {
  /** A one-way digest of the secrets. It becomes part of the keys in a store, and appears in no log or span. */
  readonly digest: Redacted.Redacted
  /** Makes one of the source's requests send the secrets of this snapshot, even if they have been rotated since. */
  readonly use: <A, E>(request: Effect.Effect<A, E>) => Effect.Effect<A, E>
}

/**
 * Requests tokens from one endpoint, with one attempt for each call. The `TokenProvider` adds caching, retries and time
 * limits.
 */
export interface TokenSource {
  /**
   * Identifies the source by its endpoint, client id, scope and sales unit. It appears in spans and logs, so it must
   * hold no secret.
   */
  readonly id: string
  /**
   * The name of the platform whose APIs accept these tokens. A client for another platform refuses to start with them.
   * A source that wraps another should pass it on.
   */
  readonly platform?: string | undefined
  /** Requests the general token, which belongs to no merchant. */
  readonly request: Effect.Effect<Grant, Unauthorized | Network>
  /** Requests the token of one merchant. It is absent if the endpoint issues no such tokens. */
  readonly requestFor?: ((vat: MerchantVat) => Effect.Effect<Grant, TokenError>) | undefined
  /**
   * Reads the source's secrets, so that a token in a `TokenStore` is shared only with sources that hold the same
   * secrets. If this is absent, all sources with the same `id` share tokens. A source that wraps another should pass
   * its binding on.
   */
  readonly binding?: Effect.Effect<Binding, Network> | undefined
}

/** The tag of the `TokenSource` service. Provide it to `TokenProvider.layer`. */
export const TokenSource: Context.Tag<TokenSource, TokenSource> = Context.GenericTag(
  "@effect-mobilepay/core/TokenSource"
)
