/**
 * Authenticated calls to the Vipps MobilePay APIs.
 *
 * @module
 */
import { type TokenError, TokenProvider } from "@effect-mobilepay/core"
import type * as HttpClient from "@effect/platform/HttpClient"
import type * as HttpClientError from "@effect/platform/HttpClientError"
import type * as ConfigError from "effect/ConfigError"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Redacted from "effect/Redacted"
import type * as Scope from "effect/Scope"
import type * as Gateway from "./Gateway.js"
import { clientFrom, makeApiClients } from "./internal/calls/apiClient.js"
import { invalidateAndKeep, tokenOrSpare } from "./internal/calls/generalToken.js"
import {
  type MerchantCheck,
  onlyPartner,
  onlySalesUnit,
  SALES_UNIT_HEADER,
  salesUnitIn
} from "./internal/calls/merchant.js"
import * as Fields from "./internal/config/fields.js"
import * as Gateways from "./internal/config/gateways.js"
import { requestError } from "./internal/http/httpError.js"
import * as Rules from "./internal/config/rules.js"
import * as Secret from "./internal/config/secret.js"
import { subscriptionKeyFrom } from "./internal/calls/subscriptionKey.js"

/** An ordinary `HttpClient` that takes paths on the gateway. After a 401 it sends once more, with a new token. */
export type Client = HttpClient.HttpClient.With<ClientError>

/** How a call can fail. */
export type ClientError = HttpClientError.HttpClientError | TokenError.Unauthorized | TokenError.Network

/** Clients that share one token. */
export interface VippsClient {
  /**
   * Calls as the configured sales unit. A request whose own header names another fails, and is not sent.
   *
   * @example
   * vipps.client.get("/epayment/v1/payments/order-0001")
   */
  readonly client: Client
  /** Calls as another sales unit, with partner keys. With a malformed number, calls fail and send nothing. */
  forMerchant(this: void, merchantSerialNumber: string | number): Client
  /** Calls as the partner itself, and sends no sales unit. A webhook that is registered so covers all of them. */
  readonly forPartner: Client
}

/** The service's tag. */
export const VippsClient: Context.Tag<VippsClient, VippsClient> = Context.GenericTag(
  "@effect-mobilepay/platform/VippsClient"
)

/** A bad value fails the layer with a `ConfigError` that names it. */
export interface Options extends Gateway.Options<"test" | "production">, Gateway.VippsOptions {
  /**
   * The `Ocp-Apim-Subscription-Key`. Leave it out for specialized keys. An Effect is run once for each new token and
   * after a 401, so a rotated key needs no restart.
   */
  readonly subscriptionKey?: Redacted.Redacted | Effect.Effect<Redacted.Redacted, unknown> | undefined
}

/** Never the configured sales unit instead: the money would go to the wrong merchant. */
const malformed: Client = clientFrom<ClientError>((request) => {
  const description = "expected a merchant serial number of 4 to 10 digits"
  return Effect.fail(requestError("Encode", { request, description }))
})

const make = (
  fields: Fields.Fields
): Effect.Effect<
  VippsClient,
  ConfigError.ConfigError,
  HttpClient.HttpClient | TokenProvider.TokenProvider | Scope.Scope
> =>
  Effect.gen(function* () {
    const config = yield* Fields.all({
      gateway: Gateways.gatewayUrl(fields, Gateways.vipps),
      subscriptionKey: Secret.optional(fields, "subscriptionKey", Rules.headerValue),
      headers: Gateways.vippsHeaders(fields)
    })
    const provider = yield* TokenProvider.TokenProvider
    const clients = yield* makeApiClients(config.gateway)
    const key = subscriptionKeyFrom(config.subscriptionKey)
    const clientWith = (msn: string | null | undefined, merchant: MerchantCheck | undefined): Client =>
      clients.as({
        headers: { ...config.headers, [SALES_UNIT_HEADER]: msn },
        merchant,
        pass: Effect.flatMap(tokenOrSpare(provider), key.passFor),
        newPass: Effect.flatMap(provider.token, key.passFor),
        invalidate: ({ token }) => invalidateAndKeep(provider, token),
        reread: key.reread
      })

    const configured = config.headers[SALES_UNIT_HEADER]

    return {
      client: clientWith(configured, configured === undefined ? undefined : onlySalesUnit(configured)),
      forPartner: clientWith(null, onlyPartner),
      forMerchant: (input) => {
        const msn = salesUnitIn(input)
        return msn === undefined ? malformed : clientWith(msn, onlySalesUnit(msn))
      }
    }
  })

/** The client, on the app's `TokenProvider` and `HttpClient`. */
export const layer = (
  options: Options
): Layer.Layer<VippsClient, ConfigError.ConfigError, HttpClient.HttpClient | TokenProvider.TokenProvider> =>
  Layer.scoped(VippsClient, make(Fields.fromOptions(options)))

/** The same from variables, each named after its option: `VIPPS_MERCHANT_SERIAL_NUMBER` and so on. */
export const layerConfig = (): Layer.Layer<
  VippsClient,
  ConfigError.ConfigError,
  HttpClient.HttpClient | TokenProvider.TokenProvider
> => Layer.scoped(VippsClient, make(Fields.fromVariables("VIPPS")))
