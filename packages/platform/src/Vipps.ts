/**
 * All that an app with standard keys needs, in one layer: `VippsClient`, on a `TokenProvider`, on `VippsStandardAuth`.
 *
 * @module
 */
import { type TokenError, TokenProvider, type TokenSource, type TokenStore } from "@effect-mobilepay/core"
import type * as HttpClient from "@effect/platform/HttpClient"
import type * as ConfigError from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schedule from "effect/Schedule"
import * as Fields from "./internal/config/fields.js"
import * as VippsClient from "./VippsClient.js"
import * as VippsStandardAuth from "./VippsStandardAuth.js"

/** A bad value fails the layer with a `ConfigError` that names it. */
export interface Options extends VippsStandardAuth.Options {
  /** Options for the `TokenProvider`. */
  readonly provider?: TokenProvider.Options | undefined
}

/** The client on the provider, on the source. `R` is what the provider needs: the source, and perhaps a store. */
const stack = <R>(
  client: ReturnType<typeof VippsClient.layer>,
  provider: Layer.Layer<TokenProvider.TokenProvider, ConfigError.ConfigError, R>,
  source: ReturnType<typeof VippsStandardAuth.layer>
): Layer.Layer<
  VippsClient.VippsClient | TokenProvider.TokenProvider,
  ConfigError.ConfigError,
  HttpClient.HttpClient | Exclude<R, TokenSource.TokenSource>
> => client.pipe(Layer.provideMerge(provider), Layer.provide(source))

/**
 * Build it once, at the root of the app.
 *
 * @example
 * Vipps.layer({ environment: "test", clientId, clientSecret, subscriptionKey }).pipe(
 *   Layer.provide(FetchHttpClient.layer)
 * )
 */
export const layer = (
  options: Options
): Layer.Layer<VippsClient.VippsClient | TokenProvider.TokenProvider, ConfigError.ConfigError, HttpClient.HttpClient> =>
  stack(VippsClient.layer(options), TokenProvider.layer(options?.provider), VippsStandardAuth.layer(options))

/** The same from variables, each named after its option: `VIPPS_ENVIRONMENT`, `VIPPS_CLIENT_ID` and so on. */
export const layerConfig = (): Layer.Layer<
  VippsClient.VippsClient | TokenProvider.TokenProvider,
  ConfigError.ConfigError,
  HttpClient.HttpClient
> => stack(VippsClient.layerConfig(), TokenProvider.layer(), VippsStandardAuth.layerConfig())

/** As {@link layer}, but it shares its token with other processes through a `TokenStore`. */
export const layerShared = (
  options: Options
): Layer.Layer<
  VippsClient.VippsClient | TokenProvider.TokenProvider,
  ConfigError.ConfigError,
  HttpClient.HttpClient | TokenStore.TokenStore
> => stack(VippsClient.layer(options), TokenProvider.layerShared(options?.provider), VippsStandardAuth.layer(options))

/** The same from the variables of {@link layerConfig}. */
export const layerSharedConfig = (): Layer.Layer<
  VippsClient.VippsClient | TokenProvider.TokenProvider,
  ConfigError.ConfigError,
  HttpClient.HttpClient | TokenStore.TokenStore
> => stack(VippsClient.layerConfig(), TokenProvider.layerShared(), VippsStandardAuth.layerConfig())

/**
 * Asks the vendor whether these keys work, as for a form in which a merchant enters them. It makes one token request,
 * past any cache or store, and keeps nothing. Its time limit is `provider.timeout`, by default 5 seconds.
 *
 * The vendor gives a token for any well-formed sales unit, so this does not show that the number is right.
 *
 * @example
 * Vipps.check({ environment: "production", clientId, clientSecret, subscriptionKey, merchantSerialNumber })
 */
export const check = (
  options: Options
): Effect.Effect<void, ConfigError.ConfigError | TokenError.Unauthorized | TokenError.Network, HttpClient.HttpClient> =>
  Effect.suspend(() => {
    // A layer takes a blank one as unset. In a form, it is a field that was left empty.
    const msn = options?.merchantSerialNumber
    if (typeof msn === "string" && Fields.isUnset(msn)) {
      return Fields.missing(Fields.fromOptions(options), "merchantSerialNumber", "4 to 10 digits, and not blank")
    }
    const once = TokenProvider.layer({ timeout: options?.provider?.timeout, retry: Schedule.recurs(0) })
    return Effect.provide(Effect.asVoid(TokenProvider.token), Layer.provide(once, VippsStandardAuth.layer(options)))
  })
