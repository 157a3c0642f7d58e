/**
 * The token source for Vipps MobilePay's specialized authentication, which accounting and Donations keys use.
 *
 * @module
 */
import type { TokenSource } from "@effect-mobilepay/core"
import type * as HttpClient from "@effect/platform/HttpClient"
import type * as ConfigError from "effect/ConfigError"
import type * as Layer from "effect/Layer"
import type * as Gateway from "./Gateway.js"
import * as Fields from "./internal/config/fields.js"
import { sourceLayer } from "./internal/token/exchange.js"
import { readSpecialized } from "./internal/token/vippsEndpoints.js"

/** The options of this token source. A bad value fails the layer with a `ConfigError` that names the option. */
export interface Options extends Gateway.SourceOptions<"test" | "production">, Gateway.VippsOptions {
  /** The scopes to request, separated by spaces. Default: no scope is sent. */
  readonly scope?: string | undefined
}

/** Creates a `TokenSource` for specialized authentication from options. */
export const layer = (
  options: Options
): Layer.Layer<TokenSource.TokenSource, ConfigError.ConfigError, HttpClient.HttpClient> =>
  sourceLayer(readSpecialized(Fields.fromOptions(options)))

/**
 * Creates a `TokenSource` for specialized authentication from the `VIPPS_` environment variables, such as
 * `VIPPS_ENVIRONMENT` and `VIPPS_SCOPE`.
 */
export const layerConfig = (): Layer.Layer<TokenSource.TokenSource, ConfigError.ConfigError, HttpClient.HttpClient> =>
  sourceLayer(readSpecialized(Fields.fromVariables("VIPPS")))
