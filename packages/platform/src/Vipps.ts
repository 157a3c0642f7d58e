/**
 * All that an app with standard keys needs, in one layer: `VippsClient`, on a `TokenProvider`, on `VippsStandardAuth`.
 *
 * @module
 */
import { TokenProvider } from "@effect-mobilepay/core"
import type * as HttpClient from "@effect/platform/HttpClient"
import type * as ConfigError from "effect/ConfigError"
import * as Layer from "effect/Layer"
import * as VippsClient from "./VippsClient.js"
import * as VippsStandardAuth from "./VippsStandardAuth.js"

/** A bad value fails the layer with a `ConfigError` that names it. */
export interface Options extends VippsStandardAuth.Options {
  /** Options for the `TokenProvider`. */
  readonly provider?: TokenProvider.Options | undefined
}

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
  VippsClient.layer(options).pipe(
    Layer.provideMerge(TokenProvider.layer(options.provider)),
    Layer.provide(VippsStandardAuth.layer(options))
  )

/** The same from variables, each named after its option: `VIPPS_ENVIRONMENT`, `VIPPS_CLIENT_ID` and so on. */
export const layerConfig = (): Layer.Layer<
  VippsClient.VippsClient | TokenProvider.TokenProvider,
  ConfigError.ConfigError,
  HttpClient.HttpClient
> =>
  VippsClient.layerConfig().pipe(
    Layer.provideMerge(TokenProvider.layer()),
    Layer.provide(VippsStandardAuth.layerConfig())
  )
