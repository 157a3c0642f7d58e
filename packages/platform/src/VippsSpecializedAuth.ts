/**
 * The token source for Vipps MobilePay's specialized authentication, which accounting and Donations keys use.
 *
 * @module
 */
import type { TokenSource } from "@effect-mobilepay/core"
import type * as HttpClient from "@effect/platform/HttpClient"
import type * as ConfigError from "effect/ConfigError"
import * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import type * as Gateway from "./Gateway.js"
import * as Credentials from "./internal/wire/credentials.js"
import { type Endpoint, sourceLayer } from "./internal/token/exchange.js"
import * as Fields from "./internal/config/fields.js"
import * as Gateways from "./internal/config/gateways.js"
import * as Refusals from "./internal/token/refusals.js"
import * as Rules from "./internal/config/rules.js"
import * as Secret from "./internal/config/secret.js"

/** The options of this token source. A bad value fails the layer with a `ConfigError` that names the option. */
export interface Options extends Gateway.SourceOptions<"test" | "production">, Gateway.VippsOptions {
  /** The scopes to request, separated by spaces. Default: no scope is sent. */
  readonly scope?: string | undefined
}

const readEndpoint = (fields: Fields.Fields): Fields.Read<Endpoint> =>
  Effect.map(
    Fields.all({
      url: Gateways.tokenUrl(fields, Gateways.vipps, "/miami/v1/token"),
      clientId: Fields.required(fields, "clientId", Rules.basicUser),
      clientSecret: Secret.required(fields, "clientSecret", Rules.basicPassword),
      scope: Fields.optional(fields, "scope", Rules.scope),
      headers: Gateways.vippsHeaders(fields)
    }),
    (config) => ({
      ...config,
      platform: Gateways.vipps,
      credentials: Effect.map(config.clientSecret.read, (secret) =>
        Credentials.basic(fields.nameOf, config.clientId, secret)
      ),
      form: { grant_type: "client_credentials", scope: config.scope },
      explainRefusal: Refusals.vippsSpecialized
    })
  )

/** Creates a `TokenSource` for specialized authentication from options. */
export const layer = (
  options: Options
): Layer.Layer<TokenSource.TokenSource, ConfigError.ConfigError, HttpClient.HttpClient> =>
  sourceLayer(readEndpoint(Fields.fromOptions(options)))

/**
 * Creates a `TokenSource` for specialized authentication from the `VIPPS_` environment variables, such as
 * `VIPPS_ENVIRONMENT` and `VIPPS_SCOPE`.
 */
export const layerConfig = (): Layer.Layer<TokenSource.TokenSource, ConfigError.ConfigError, HttpClient.HttpClient> =>
  sourceLayer(readEndpoint(Fields.fromVariables("VIPPS")))
