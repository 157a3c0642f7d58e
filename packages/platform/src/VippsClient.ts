/**
 * Makes authenticated calls to the Vipps MobilePay APIs.
 *
 * @module
 */
import { TokenError, type TokenProvider } from "@effect-mobilepay/core"
import type * as HttpClient from "@effect/platform/HttpClient"
import * as HttpClientError from "@effect/platform/HttpClientError"
import type * as ConfigError from "effect/ConfigError"
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Redacted from "effect/Redacted"
import type * as Scope from "effect/Scope"
import * as Gateway from "./Gateway.js"
import { makeClient } from "./internal/call/client.js"
import { makeVippsCallers } from "./internal/callers/vippsCallers.js"
import * as Fields from "./internal/config/fields.js"
import * as OptionNames from "./internal/config/optionNames.js"
import { httpClientFor } from "./internal/effect/httpClient.js"
import { isRateLimit } from "./internal/rules/retryAfter.js"

/**
 * An ordinary `HttpClient` that takes paths on the gateway, and adds the credentials. It has a time limit, and retries the
 * calls that are safe to retry. After a 401, it sends the request once more with a new token.
 */
export type Client = HttpClient.HttpClient.With<ClientError>

/** The errors with which a call can fail. */
export type ClientError = HttpClientError.HttpClientError | TokenError.Unauthorized | TokenError.Network

/** The service that provides the API clients. All of its clients share one token. */
export interface VippsClient {
  /**
   * A client that calls as the configured sales unit. If a request's own header names another sales unit, the request
   * fails and is not sent.
   *
   * @example
   * vipps.client.get("/epayment/v1/payments/order-0001")
   */
  readonly client: Client
  /**
   * Returns a client that calls as the given sales unit, for use with partner keys. If the number is malformed, the
   * client's calls fail and send nothing.
   */
  forMerchant(this: void, merchantSerialNumber: string | number): Client
  /**
   * A client that calls as the partner itself, and names no sales unit. A webhook that you register with it covers all
   * of the partner's sales units.
   */
  readonly forPartner: Client
}

/** The tag of the `VippsClient` service. Yield it to get the service. */
export const VippsClient: Context.Tag<VippsClient, VippsClient> = Context.GenericTag(
  "@effect-mobilepay/platform/VippsClient"
)

/** The options of the client. A bad value fails the layer with a `ConfigError` that names the option. */
export interface Options extends Gateway.Options<"test" | "production">, Gateway.VippsOptions, Gateway.ClientOptions {
  /**
   * The value of the `Ocp-Apim-Subscription-Key` header. Leave it out for specialized keys. If you give an Effect, it
   * is run for each new token and after a 401, so you can rotate the key without a restart.
   */
  readonly subscriptionKey?: Redacted.Redacted | Effect.Effect<Redacted.Redacted, unknown> | undefined
}

const make = (
  fields: Fields.Fields,
  options: Gateway.ClientOptions | undefined
): Effect.Effect<
  VippsClient,
  ConfigError.ConfigError,
  HttpClient.HttpClient | TokenProvider.TokenProvider | Scope.Scope
> =>
  Effect.gen(function* () {
    const callers = yield* makeVippsCallers(fields)
    const client = yield* makeClient(callers, options)
    return {
      client: httpClientFor(client, callers.configured),
      forPartner: httpClientFor(client, callers.partner),
      forMerchant: (msn) => httpClientFor(client, callers.forSalesUnit(msn))
    }
  })

/** Creates the client from options. It uses the app's `TokenProvider` and `HttpClient`. */
export const layer = (
  options: Options
): Layer.Layer<VippsClient, ConfigError.ConfigError, HttpClient.HttpClient | TokenProvider.TokenProvider> =>
  Layer.scoped(VippsClient, make(Fields.fromOptions(options), options))

/** Creates the client from the `VIPPS_` environment variables, such as `VIPPS_MERCHANT_SERIAL_NUMBER`. */
export const layerConfig = (
  options?: Gateway.ClientOptions
): Layer.Layer<VippsClient, ConfigError.ConfigError, HttpClient.HttpClient | TokenProvider.TokenProvider> =>
  Layer.scoped(
    VippsClient,
    Effect.zipRight(OptionNames.allowOnly(options, OptionNames.CLIENT), make(Fields.fromVariables("VIPPS"), options))
  )

const OTHER_SALES_UNIT =
  "The keys got a token, but the API rejected it. Check that the merchant serial number is that of these keys' sales unit."
const NOT_CHECKED = "The keys got a token, but the call that checks the merchant serial number failed. Try again."

/**
 * Checks that the client's keys may call as its sales unit, by listing that sales unit's webhooks. It fails with
 * `Unauthorized` if they may not. The call is not retried, and its time limit is 5 seconds by default.
 */
export const checkSalesUnit = (
  client: Client,
  timeout: Duration.DurationInput = "5 seconds"
): Effect.Effect<void, TokenError.Unauthorized | TokenError.Network> =>
  Effect.gen(function* () {
    const listing = Gateway.retrySafely(client, { times: 0, timeout }).get("/webhooks/v1/webhooks")
    const { headers, status } = yield* Effect.catchIf(listing, HttpClientError.isHttpClientError, () =>
      Effect.fail(new TokenError.Network({ reason: "Transport", hint: NOT_CHECKED }))
    )
    if (status < 300) return
    const isLimited = isRateLimit(status, headers["retry-after"])
    if (!isLimited && (status === 401 || status === 403)) {
      return yield* Effect.fail(new TokenError.Unauthorized({ vendorStatus: status, hint: OTHER_SALES_UNIT }))
    }
    const reason = isLimited ? "RateLimited" : status >= 500 ? "Server" : "BadResponse"
    return yield* Effect.fail(new TokenError.Network({ reason, vendorStatus: status, hint: NOT_CHECKED }))
  })
