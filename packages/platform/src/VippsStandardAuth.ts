/**
 * The token source for Vipps MobilePay's standard authentication, which sales unit keys and partner keys use.
 *
 * @module
 */
import type { TokenSource } from "@effect-mobilepay/core"
import type * as HttpClient from "@effect/platform/HttpClient"
import type * as ConfigError from "effect/ConfigError"
import type * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import type * as Redacted from "effect/Redacted"
import type * as Gateway from "./Gateway.js"
import * as Fields from "./internal/config/fields.js"
import { sourceLayer } from "./internal/token/exchange.js"
import { readStandard } from "./internal/token/vippsEndpoints.js"

/** The options of this token source. A bad value fails the layer with a `ConfigError` that names the option. */
export interface Options extends Gateway.SourceOptions<"test" | "production">, Gateway.VippsOptions {
  /**
   * The value of the `Ocp-Apim-Subscription-Key` header. If you give an Effect, it is run for each token request, so
   * you can rotate the key without a restart.
   */
  readonly subscriptionKey: Redacted.Redacted | Effect.Effect<Redacted.Redacted, unknown>
}

/** Creates a `TokenSource` for standard authentication from options. */
export const layer = (
  options: Options
): Layer.Layer<TokenSource.TokenSource, ConfigError.ConfigError, HttpClient.HttpClient> =>
  sourceLayer(readStandard(Fields.fromOptions(options)))

/**
 * Creates a `TokenSource` for standard authentication from the `VIPPS_` environment variables, such as
 * `VIPPS_ENVIRONMENT` and `VIPPS_SUBSCRIPTION_KEY`.
 */
export const layerConfig = (): Layer.Layer<TokenSource.TokenSource, ConfigError.ConfigError, HttpClient.HttpClient> =>
  sourceLayer(readStandard(Fields.fromVariables("VIPPS")))
