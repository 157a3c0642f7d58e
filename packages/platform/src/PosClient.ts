/**
 * Makes authenticated calls to MobilePay's Point of Sale API (PoS V10).
 *
 * @module
 */
import { type AccessToken, MerchantVat, type TokenError, type TokenProvider } from "@effect-mobilepay/core"
import * as HttpClient from "@effect/platform/HttpClient"
import type * as HttpClientError from "@effect/platform/HttpClientError"
import type * as ConfigError from "effect/ConfigError"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Layer from "effect/Layer"
import type * as Scope from "effect/Scope"
import type * as Gateway from "./Gateway.js"
import { makeClient } from "./internal/call/client.js"
import type { TokenCredentials } from "./internal/callers/caller.js"
import { invalidateAndKeep, tokenOrSpare } from "./internal/callers/generalToken.js"
import * as Fields from "./internal/config/fields.js"
import * as Gateways from "./internal/config/gateways.js"
import * as OptionNames from "./internal/config/optionNames.js"
import * as Rules from "./internal/config/rules.js"
import { httpClientFor } from "./internal/effect/httpClient.js"
import { onlyVat, VAT_HEADER } from "./internal/rules/merchant.js"

/**
 * An ordinary `HttpClient` that takes paths on the gateway, and adds the credentials. It has a time limit, and retries the
 * calls that are safe to retry. After a 401, it sends the request once more with a new token.
 */
export type Client = HttpClient.HttpClient.With<ClientError>

/** The errors with which a call can fail. */
export type ClientError = HttpClientError.HttpClientError | TokenError.TokenError

/** The service that provides a client for each merchant. */
export interface PosClient {
  /**
   * Returns a client that calls as the merchant with this VAT number. It is cheap enough to call for each request. If
   * the number is malformed, the client's calls fail with `InvalidVat` and send nothing.
   *
   * @example
   * pos.forMerchant("DK12345678").get("/pos/v10/stores")
   */
  readonly forMerchant: (vat: string) => Client
}

/** The tag of the `PosClient` service. Yield it to get the service. */
export const PosClient: Context.Tag<PosClient, PosClient> = Context.GenericTag("@effect-mobilepay/platform/PosClient")

/** The options of the client. A bad value fails the layer with a `ConfigError` that names the option. */
export interface Options extends Gateway.Options<"sandbox" | "production">, Gateway.ClientOptions {
  /** The version of your software, in the form Major.Minor.Build. */
  readonly systemVersion: string
  /**
   * With `perMerchant`, each merchant gets its own token. With `shared`, all calls use one token and name the merchant
   * in a header. Default: `perMerchant`.
   */
  readonly tokens?: "perMerchant" | "shared" | undefined
  /**
   * The value of the `x-ibm-client-id` header, which the vendor's API principles ask for on every call. Default: the
   * header is not sent.
   */
  readonly ibmClientId?: string | undefined
}

const credentialsWith = (
  read: Effect.Effect<AccessToken.AccessToken, TokenError.TokenError>
): Effect.Effect<TokenCredentials, TokenError.TokenError> => Effect.map(read, (token) => ({ token }))

const failingWith = (error: TokenError.InvalidVat): Client =>
  HttpClient.makeWith<never, never, ClientError, never>(() => Effect.fail(error), Effect.succeed)

const make = (
  fields: Fields.Fields,
  options: Gateway.ClientOptions | undefined
): Effect.Effect<
  PosClient,
  ConfigError.ConfigError,
  HttpClient.HttpClient | TokenProvider.TokenProvider | Scope.Scope
> =>
  Effect.gen(function* () {
    const config = yield* Fields.all({
      gateway: Gateways.gatewayUrl(fields, Gateways.mobilePay),
      systemVersion: Fields.required(fields, "systemVersion", Rules.systemVersion),
      isShared: Fields.optional(fields, "tokens", Rules.oneOf({ perMerchant: false, shared: true })),
      headers: Gateways.mobilePayHeaders(fields)
    })
    const provider = yield* Gateways.providerFor(Gateways.mobilePay, config.gateway)
    const client = yield* makeClient({ gateway: config.gateway, subscribe: provider.subscribe }, options)
    const headers = { ...config.headers, "x-mobilepay-client-system-version": config.systemVersion }

    const onOwnToken = (vat: MerchantVat.MerchantVat): Client =>
      httpClientFor(client, {
        merchant: vat,
        headers,
        checkMerchant: onlyVat(vat),
        credentials: credentialsWith(Effect.suspend(() => provider.tokenFor(vat))),
        invalidate: ({ token }) => provider.invalidate(token)
      })

    const onGeneralToken = (vat: MerchantVat.MerchantVat): Client =>
      httpClientFor(client, {
        merchant: vat,
        headers: { ...headers, [VAT_HEADER]: vat },
        checkMerchant: onlyVat(vat),
        credentials: credentialsWith(tokenOrSpare(provider)),
        newCredentials: credentialsWith(provider.token),
        invalidate: ({ token }) => invalidateAndKeep(provider, token)
      })

    return {
      forMerchant: (vat) =>
        Either.match(MerchantVat.parse(vat), {
          onLeft: (error) => failingWith(error),
          onRight: config.isShared ? onGeneralToken : onOwnToken
        })
    }
  })

/** Creates the client from options. It uses the app's `TokenProvider` and `HttpClient`. */
export const layer = (
  options: Options
): Layer.Layer<PosClient, ConfigError.ConfigError, HttpClient.HttpClient | TokenProvider.TokenProvider> =>
  Layer.scoped(PosClient, make(Fields.fromOptions(options), options))

/** Creates the client from the `MOBILEPAY_` environment variables, such as `MOBILEPAY_SYSTEM_VERSION`. */
export const layerConfig = (
  options?: Gateway.ClientOptions
): Layer.Layer<PosClient, ConfigError.ConfigError, HttpClient.HttpClient | TokenProvider.TokenProvider> =>
  Layer.scoped(
    PosClient,
    Effect.zipRight(
      OptionNames.allowOnly(options, OptionNames.CLIENT),
      make(Fields.fromVariables("MOBILEPAY"), options)
    )
  )
