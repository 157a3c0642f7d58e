/**
 * One layer with everything that an app with one set of API keys needs: a `VippsClient`, its `TokenProvider` and its
 * token source.
 *
 * @module
 */
import { type TokenError, TokenProvider, type TokenSource, type TokenStore } from "@effect-mobilepay/core"
import type * as HttpClient from "@effect/platform/HttpClient"
import type * as ConfigError from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schedule from "effect/Schedule"
import type * as Scope from "effect/Scope"
import type * as Gateway from "./Gateway.js"
import * as Fields from "./internal/config/fields.js"
import * as OptionNames from "./internal/config/optionNames.js"
import { vippsSource } from "./internal/token/vippsEndpoints.js"
import * as VippsClient from "./VippsClient.js"
import type * as VippsSpecializedAuth from "./VippsSpecializedAuth.js"
import type * as VippsStandardAuth from "./VippsStandardAuth.js"

/** The options of `layerConfig`, which cannot be set by environment variables. */
export interface ConfigOptions extends Gateway.ClientOptions {
  /** The options of the `TokenProvider`, such as its `refresh` schedule. Default: the provider's own defaults. */
  readonly provider?: TokenProvider.Options | undefined
  /** The kind of API keys. Use `specialized` for accounting and Donations keys. Default: `standard`. */
  readonly authentication?: "standard" | "specialized" | undefined
}

/** The options for standard API keys. A bad value fails the layer with a `ConfigError` that names the option. */
export interface Options extends VippsStandardAuth.Options, Gateway.ClientOptions {
  /** The options of the `TokenProvider`, such as its `refresh` schedule. Default: the provider's own defaults. */
  readonly provider?: TokenProvider.Options | undefined
  /** The kind of API keys. Default: `standard`. */
  readonly authentication?: "standard" | undefined
}

/** The options for accounting and Donations keys, which have no subscription key. */
export interface SpecializedOptions extends VippsSpecializedAuth.Options, Gateway.ClientOptions {
  /** The options of the `TokenProvider`, such as its `refresh` schedule. Default: the provider's own defaults. */
  readonly provider?: TokenProvider.Options | undefined
  /** Selects the token endpoint for accounting and Donations keys. */
  readonly authentication: "specialized"
}

type Source = ReturnType<typeof vippsSource>

const sourceFrom = (options: Options | SpecializedOptions): Source => vippsSource(Fields.fromOptions(options), options)

const sourceFromVariables = (options: ConfigOptions | undefined): Source => {
  const checking = OptionNames.allowOnly(options, ["authentication", "provider", ...OptionNames.CLIENT])
  return Layer.unwrapEffect(Effect.as(checking, vippsSource(Fields.fromVariables("VIPPS"), options)))
}

const clientFromVariables = (options: ConfigOptions | undefined): ReturnType<typeof VippsClient.layer> =>
  VippsClient.layerConfig({ retries: options?.retries, maxCalls: options?.maxCalls, onEvent: options?.onEvent })

/** Stacks the client on the provider, and the provider on the source. `R` is the source, and perhaps a store. */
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
 * Creates the client and its provider from options. Build the layer once, at the root of the app.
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

/**
 * Creates the client and its provider from the `VIPPS_` environment variables, such as `VIPPS_ENVIRONMENT` and
 * `VIPPS_CLIENT_ID`.
 */
export const layerConfig = (
  options?: ConfigOptions
): Layer.Layer<VippsClient.VippsClient | TokenProvider.TokenProvider, ConfigError.ConfigError, HttpClient.HttpClient> =>
  stack(clientFromVariables(options), TokenProvider.layer(options?.provider), sourceFromVariables(options))

/**
 * Creates the client and its provider from options, and shares the token with other processes through a `TokenStore`.
 */
export const layerShared = (
  options: Options | SpecializedOptions
): Layer.Layer<
  VippsClient.VippsClient | TokenProvider.TokenProvider,
  ConfigError.ConfigError,
  HttpClient.HttpClient | TokenStore.TokenStore
> => stack(VippsClient.layer(options), TokenProvider.layerShared(options?.provider), sourceFrom(options))

/**
 * Creates the client and its provider from the `VIPPS_` environment variables, and shares the token with other
 * processes through a `TokenStore`.
 */
export const layerSharedConfig = (
  options?: ConfigOptions
): Layer.Layer<
  VippsClient.VippsClient | TokenProvider.TokenProvider,
  ConfigError.ConfigError,
  HttpClient.HttpClient | TokenStore.TokenStore
> => stack(clientFromVariables(options), TokenProvider.layerShared(options?.provider), sourceFromVariables(options))

/**
 * Asks the vendor whether these API keys work, for example when a merchant enters them in a form. It makes one token
 * request, which bypasses any cache or store, and keeps nothing. The time limit is `provider.timeout`, by default 5
 * seconds.
 *
 * The vendor issues a token for any well-formed merchant serial number. So with standard keys and a sales unit, this also
 * lists the sales unit's webhooks, and fails with `Unauthorized` if the keys are for another sales unit.
 *
 * @example
 * Vipps.check({ environment: "production", clientId, clientSecret, subscriptionKey, merchantSerialNumber })
 */
export const check = (
  options: Options | SpecializedOptions
): Effect.Effect<void, ConfigError.ConfigError | TokenError.Unauthorized | TokenError.Network, HttpClient.HttpClient> =>
  Effect.suspend(() => {
    // A layer treats a blank number as unset. Here it means that a field of a form was left empty, so it is an error.
    const msn = options?.merchantSerialNumber
    if (typeof msn === "string" && Fields.isUnset(msn)) {
      return Fields.refuse("merchantSerialNumber", "4 to 10 digits, and not blank")
    }
    const { onEvent, timeout } = options?.provider ?? {}
    const once = TokenProvider.layer({ onEvent, timeout, retry: Schedule.recurs(0) })
    return Effect.provide(Effect.scoped(checkWithProvider(options)), Layer.provide(once, sourceFrom(options)))
  })

const checkWithProvider = (
  options: Options | SpecializedOptions
): Effect.Effect<
  void,
  ConfigError.ConfigError | TokenError.Unauthorized | TokenError.Network,
  HttpClient.HttpClient | TokenProvider.TokenProvider | Scope.Scope
> =>
  Effect.gen(function* () {
    const provider = yield* TokenProvider.TokenProvider
    if (options.onEvent && provider.subscribe) yield* provider.subscribe(options.onEvent)
    yield* provider.token
    const isSpecialized = /specialized/i.test(options.authentication ?? "")
    if (isSpecialized || Fields.isUnset(options.merchantSerialNumber)) return
    // The token is new, so a 401 is not about the token, and requesting another one would not help.
    const keepingToken = Layer.succeed(TokenProvider.TokenProvider, { ...provider, invalidate: () => Effect.void })
    const checking = Effect.flatMap(VippsClient.VippsClient, ({ client }) =>
      VippsClient.checkSalesUnit(client, options.provider?.timeout ?? undefined)
    )
    yield* Effect.provide(checking, Layer.provide(VippsClient.layer(options), keepingToken))
  })
