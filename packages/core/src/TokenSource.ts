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

/** Makes one attempt per call. Caching, retries and time-outs belong to the `TokenProvider`. */
export interface TokenSource {
  /** Tells endpoints, client ids, scopes and sales units apart. It goes into spans and logs, so it holds no secret. */
  readonly id: string
  /** Asks for the general token, which belongs to no merchant. */
  readonly request: Effect.Effect<Grant, Unauthorized | Network>
  /** Asks for one merchant's token. Absent when the endpoint has no such tokens. */
  readonly requestFor?: ((vat: MerchantVat) => Effect.Effect<Grant, TokenError>) | undefined
}

/** The service's tag. */
export const TokenSource: Context.Tag<TokenSource, TokenSource> = Context.GenericTag(
  "@effect-mobilepay/core/TokenSource"
)
