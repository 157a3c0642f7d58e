/**
 * A `TokenProvider` for tests, which makes no requests. It checks VAT numbers as the real provider does.
 *
 * @module
 */
import { type AccessToken, MerchantVat, type TokenError, TokenProvider } from "@effect-mobilepay/core"
import * as DateTime from "effect/DateTime"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Redacted from "effect/Redacted"

/** Creates a provider that gives every caller this token, always with an hour left. Default: `"test-token"`. */
export const layer = (value: string | Redacted.Redacted = "test-token"): Layer.Layer<TokenProvider.TokenProvider> => {
  const tokenOf = (vat?: MerchantVat.MerchantVat): Effect.Effect<AccessToken.AccessToken> =>
    Effect.map(DateTime.now, (now) => ({
      value: typeof value === "string" ? Redacted.make(value) : value,
      issuedAt: now,
      expiresAt: DateTime.add(now, { hours: 1 }),
      merchantVat: Option.fromNullable(vat),
      scope: Option.none()
    }))
  return provide(tokenOf(), tokenOf)
}

/**
 * Creates a provider that fails every read with this error. An `InvalidVat` error affects only `tokenFor`, because
 * `token` cannot fail with it.
 */
export const layerFailing = (error: TokenError.TokenError): Layer.Layer<TokenProvider.TokenProvider> =>
  provide(error._tag === "InvalidVat" ? Effect.provide(TokenProvider.token, layer()) : Effect.fail(error), () =>
    Effect.fail(error)
  )

const provide = (
  token: TokenProvider.TokenProvider["token"],
  tokenFor: (vat: MerchantVat.MerchantVat) => Effect.Effect<AccessToken.AccessToken, TokenError.TokenError>
): Layer.Layer<TokenProvider.TokenProvider> =>
  Layer.succeed(TokenProvider.TokenProvider, {
    token,
    tokenFor: (vat) => Either.match(MerchantVat.parse(vat), { onLeft: Effect.fail, onRight: tokenFor }),
    invalidate: () => Effect.void
  })
