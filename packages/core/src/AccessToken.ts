/**
 * An access token, with its lifetime and the merchant that it belongs to.
 *
 * @module
 */
import * as DateTime from "effect/DateTime"
import type * as Duration from "effect/Duration"
import type * as Option from "effect/Option"
import type * as Redacted from "effect/Redacted"
import type { MerchantVat } from "./MerchantVat.js"

/**
 * A bearer token. You can log this object safely, because only `Redacted.value(token.value)` reveals the token itself.
 */
export interface AccessToken {
  /** The token itself, to send after `Bearer` in an `Authorization` header. */
  readonly value: Redacted.Redacted
  /** The time at which the request for this token was sent. */
  readonly issuedAt: DateTime.Utc
  /** The earliest time at which the vendor may stop accepting this token. */
  readonly expiresAt: DateTime.Utc
  /**
   * The VAT number of the merchant that this token belongs to. It is `None` for the general token, which belongs to no
   * merchant.
   */
  readonly merchantVat: Option.Option<MerchantVat>
  /** The scope that the vendor granted, or `None` if its response named no scope. */
  readonly scope: Option.Option<string>
}

/** Returns the time from a token's `issuedAt` to its `expiresAt`. Use it in a refresh schedule of your own. */
export const lifetime = (token: AccessToken): Duration.Duration =>
  DateTime.distanceDuration(token.issuedAt, token.expiresAt)
