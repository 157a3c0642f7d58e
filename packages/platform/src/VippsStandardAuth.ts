/**
 * The token source for Vipps MobilePay's standard authentication, which sales unit keys and partner keys use.
 *
 * @module
 */
import type { TokenSource } from "@effect-mobilepay/core"
import type * as HttpClient from "@effect/platform/HttpClient"
import type * as ConfigError from "effect/ConfigError"
import * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import type * as Redacted from "effect/Redacted"
import type * as Gateway from "./Gateway.js"
import { type Endpoint, sourceLayer } from "./internal/token/exchange.js"
import * as Fields from "./internal/config/fields.js"
import * as Gateways from "./internal/config/gateways.js"
import * as Rules from "./internal/config/rules.js"
import * as Secret from "./internal/config/secret.js"
import { STANDARD_PATH, standardEndpoint } from "./internal/token/standardEndpoint.js"

/** The options of this token source. A bad value fails the layer with a `ConfigError` that names the option. */
export interface Options extends Gateway.SourceOptions<"test" | "production">, Gateway.VippsOptions {
  /**
   * The value of the `Ocp-Apim-Subscription-Key` header. If you give an Effect, it is run for each token request, so
   * you can rotate the key without a restart.
   */
  readonly subscriptionKey: Redacted.Redacted | Effect.Effect<Redacted.Redacted, unknown>
}

const readEndpoint = (fields: Fields.Fields): Fields.Read<Endpoint> =>
  Effect.map(
    Fields.all({
      url: Gateways.tokenUrl(fields, Gateways.vipps, STANDARD_PATH),
      clientId: Fields.required(fields, "clientId", Rules.headerValue),
      clientSecret: Secret.required(fields, "clientSecret", Rules.headerValue),
      subscriptionKey: Secret.required(fields, "subscriptionKey", Rules.headerValue),
      headers: Gateways.vippsHeaders(fields)
    }),
    (config) => standardEndpoint(config, fields.nameOf, config.clientSecret.read, config.subscriptionKey.read)
  )

/** Creates a `TokenSource` for standard authentication from options. */
export const layer = (
  options: Options
): Layer.Layer<TokenSource.TokenSource, ConfigError.ConfigError, HttpClient.HttpClient> =>
  sourceLayer(readEndpoint(Fields.fromOptions(options)))

/**
 * Creates a `TokenSource` for standard authentication from the `VIPPS_` environment variables, such as
 * `VIPPS_ENVIRONMENT` and `VIPPS_SUBSCRIPTION_KEY`.
 */
export const layerConfig = (): Layer.Layer<TokenSource.TokenSource, ConfigError.ConfigError, HttpClient.HttpClient> =>
  sourceLayer(readEndpoint(Fields.fromVariables("VIPPS")))
