/**
 * A token, and what is known about it.
 *
 * @module
 */
import * as DateTime from "effect/DateTime"
import type * as Duration from "effect/Duration"
import type * as Option from "effect/Option"
import type * as Redacted from "effect/Redacted"
import type { MerchantVat } from "./MerchantVat.js"

/** A bearer token. It is safe to log: only `Redacted.value(token.value)` shows the token itself. */
export interface AccessToken {
  readonly value: Redacted.Redacted
  /** When the request for it was sent. */
  readonly issuedAt: DateTime.Utc
  /** When the vendor stops accepting it, at the earliest. */
  readonly expiresAt: DateTime.Utc
  /** The merchant that it belongs to. `None` for the general token. */
  readonly merchantVat: Option.Option<MerchantVat>
  /** The scope that the vendor granted, if it named one. */
  readonly scope: Option.Option<string>
}

/** The whole time from `issuedAt` to `expiresAt`, for use in a refresh schedule of your own. */
export const lifetime = (token: AccessToken): Duration.Duration =>
  DateTime.distanceDuration(token.issuedAt, token.expiresAt)
