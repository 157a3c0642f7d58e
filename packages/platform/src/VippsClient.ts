/**
 * Authenticated calls to the Vipps MobilePay APIs.
 *
 * @module
 */
import type { TokenError, TokenProvider } from "@effect-mobilepay/core"
import type * as HttpClient from "@effect/platform/HttpClient"
import type * as HttpClientError from "@effect/platform/HttpClientError"
import type * as ConfigError from "effect/ConfigError"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Redacted from "effect/Redacted"
import type * as Scope from "effect/Scope"
import type * as Gateway from "./Gateway.js"
import { makeVippsCallers } from "./internal/callers/vippsCallers.js"
import { clientFrom, makeApiClients } from "./internal/calls/apiClient.js"
import * as Fields from "./internal/config/fields.js"
import { requestError } from "./internal/http/httpError.js"
import { MALFORMED_SALES_UNIT } from "./internal/rules/merchant.js"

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

const malformed: Client = clientFrom<ClientError>((request) =>
  Effect.fail(requestError("Encode", { request, description: MALFORMED_SALES_UNIT }))
)

const make = (
  fields: Fields.Fields
): Effect.Effect<
  VippsClient,
  ConfigError.ConfigError,
  HttpClient.HttpClient | TokenProvider.TokenProvider | Scope.Scope
> =>
  Effect.gen(function* () {
    const { configured, forSalesUnit, gateway, partner } = yield* makeVippsCallers(fields)
    const clients = yield* makeApiClients(gateway)
    return {
      client: clients.as(configured),
      forPartner: clients.as(partner),
      forMerchant: (msn) => {
        const caller = forSalesUnit(msn)
        return caller === undefined ? malformed : clients.as(caller)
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
