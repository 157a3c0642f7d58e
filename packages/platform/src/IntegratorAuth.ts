/**
 * The token source for MobilePay's Integrator Authentication API, which serves the Point of Sale API (PoS V10). It can
 * issue a separate token for each merchant.
 *
 * @module
 */
import type { TokenSource } from "@effect-mobilepay/core"
import type * as HttpClient from "@effect/platform/HttpClient"
import type * as ConfigError from "effect/ConfigError"
import * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import type * as Gateway from "./Gateway.js"
import * as SecretHeaders from "./internal/token/secretHeaders.js"
import { type Endpoint, sourceLayer } from "./internal/token/exchange.js"
import * as Fields from "./internal/config/fields.js"
import * as Gateways from "./internal/config/gateways.js"
import * as Refusals from "./internal/token/refusals.js"
import * as Rules from "./internal/config/rules.js"
import * as Secret from "./internal/config/secret.js"

/** The options of this token source. A bad value fails the layer with a `ConfigError` that names the option. */
export interface Options extends Gateway.SourceOptions<"sandbox" | "production"> {
  /**
   * The value of the `x-ibm-client-id` header, which the vendor's API principles ask for on every call. Default: the
   * header is not sent.
   */
  readonly ibmClientId?: string | undefined
}

const readEndpoint = (fields: Fields.Fields): Fields.Read<Endpoint> =>
  Effect.map(
    Fields.all({
      url: Gateways.tokenUrl(fields, Gateways.mobilePay, "/integrator-authentication/connect/token"),
      clientId: Fields.required(fields, "clientId", Rules.basicUser),
      clientSecret: Secret.required(fields, "clientSecret", Rules.basicPassword),
      headers: Gateways.mobilePayHeaders(fields)
    }),
    (config) => ({
      ...config,
      platform: Gateways.mobilePay,
      credentials: Effect.map(config.clientSecret.read, (secret) =>
        SecretHeaders.basic(fields.nameOf, config.clientId, secret, { ibmClientId: config.headers["x-ibm-client-id"] })
      ),
      form: { grant_type: "client_credentials" },
      bindsMerchants: true,
      explainRefusal: Refusals.integrator
    })
  )

/** Creates a `TokenSource` for Integrator Authentication from options. */
export const layer = (
  options: Options
): Layer.Layer<TokenSource.TokenSource, ConfigError.ConfigError, HttpClient.HttpClient> =>
  sourceLayer(readEndpoint(Fields.fromOptions(options)))

/**
 * Creates a `TokenSource` for Integrator Authentication from the `MOBILEPAY_` environment variables, such as
 * `MOBILEPAY_ENVIRONMENT` and `MOBILEPAY_CLIENT_ID`.
 */
export const layerConfig = (): Layer.Layer<TokenSource.TokenSource, ConfigError.ConfigError, HttpClient.HttpClient> =>
  sourceLayer(readEndpoint(Fields.fromVariables("MOBILEPAY")))
