/**
 * All that an app with one set of keys needs, in one layer: `VippsClient`, on a `TokenProvider`, on a token source.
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
import * as Rules from "./internal/config/rules.js"
import * as VippsClient from "./VippsClient.js"
import * as VippsSpecializedAuth from "./VippsSpecializedAuth.js"
import * as VippsStandardAuth from "./VippsStandardAuth.js"

/** What is not read from variables. */
export interface ConfigOptions {
  /** Options for the `TokenProvider`. */
  readonly provider?: TokenProvider.Options | undefined
  /** `specialized` is for accounting and Donations keys. Default `standard`. */
  readonly authentication?: "standard" | "specialized" | undefined
}

/** A bad value fails the layer with a `ConfigError` that names it. */
export interface Options extends VippsStandardAuth.Options {
  /** Options for the `TokenProvider`. */
  readonly provider?: TokenProvider.Options | undefined
  readonly authentication?: "standard" | undefined
}

/** The same for accounting and Donations keys, which have no subscription key. */
export interface SpecializedOptions extends VippsSpecializedAuth.Options {
  /** Options for the `TokenProvider`. */
  readonly provider?: TokenProvider.Options | undefined
  readonly authentication: "specialized"
}

type Source = ReturnType<typeof VippsStandardAuth.layer>

/** The source that `authentication` names. */
const either = (options: unknown, standard: Source, specialized: Source): Source => {
  const chosen = Fields.optional(Fields.fromObject(options), "authentication", Rules.oneOf({ standard, specialized }))
  return Layer.unwrapEffect(Effect.map(chosen, (source) => source ?? standard))
}

const sourceFrom = (options: Options | SpecializedOptions): Source =>
  // The standard one is built only for options of its own kind.
  either(options, VippsStandardAuth.layer(options as Options), VippsSpecializedAuth.layer(options))

const sourceFromVariables = (options: ConfigOptions | undefined): Source =>
  either(options, VippsStandardAuth.layerConfig(), VippsSpecializedAuth.layerConfig())

/** The client on the provider, on the source. `R` is what the provider needs: the source, and perhaps a store. */
const stack = <R>(
  client: ReturnType<typeof VippsClient.layer>,
  provider: Layer.Layer<TokenProvider.TokenProvider, ConfigError.ConfigError, R>,
  source: Source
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
  options: Options | SpecializedOptions
): Layer.Layer<VippsClient.VippsClient | TokenProvider.TokenProvider, ConfigError.ConfigError, HttpClient.HttpClient> =>
  stack(VippsClient.layer(options), TokenProvider.layer(options?.provider), sourceFrom(options))

/** The same from variables, each named after its option: `VIPPS_ENVIRONMENT`, `VIPPS_CLIENT_ID` and so on. */
export const layerConfig = (
  options?: ConfigOptions
): Layer.Layer<VippsClient.VippsClient | TokenProvider.TokenProvider, ConfigError.ConfigError, HttpClient.HttpClient> =>
  stack(VippsClient.layerConfig(), TokenProvider.layer(options?.provider), sourceFromVariables(options))

/** As {@link layer}, but it shares its token with other processes through a `TokenStore`. */
export const layerShared = (
  options: Options | SpecializedOptions
): Layer.Layer<
  VippsClient.VippsClient | TokenProvider.TokenProvider,
  ConfigError.ConfigError,
  HttpClient.HttpClient | TokenStore.TokenStore
> => stack(VippsClient.layer(options), TokenProvider.layerShared(options?.provider), sourceFrom(options))

/** The same from the variables of {@link layerConfig}. */
export const layerSharedConfig = (
  options?: ConfigOptions
): Layer.Layer<
  VippsClient.VippsClient | TokenProvider.TokenProvider,
  ConfigError.ConfigError,
  HttpClient.HttpClient | TokenStore.TokenStore
> => stack(VippsClient.layerConfig(), TokenProvider.layerShared(options?.provider), sourceFromVariables(options))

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
  options: Options | SpecializedOptions
): Effect.Effect<void, ConfigError.ConfigError | TokenError.Unauthorized | TokenError.Network, HttpClient.HttpClient> =>
  Effect.suspend(() => {
    // A layer takes a blank one as unset. In a form, it is a field that was left empty.
    const msn = options?.merchantSerialNumber
    if (typeof msn === "string" && Fields.isUnset(msn)) {
      return Fields.missing(Fields.fromOptions(options), "merchantSerialNumber", "4 to 10 digits, and not blank")
    }
    const { onEvent, timeout } = options?.provider ?? {}
    const once = TokenProvider.layer({ onEvent, timeout, retry: Schedule.recurs(0) })
    return Effect.provide(Effect.asVoid(TokenProvider.token), Layer.provide(once, sourceFrom(options)))
  })
