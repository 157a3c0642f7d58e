/**
 * Makes authenticated calls for many merchants that each have their own Vipps MobilePay API keys.
 *
 * @module
 */
import { type TokenError, type TokenProvider, TokenStore } from "@effect-mobilepay/core"
import type * as HttpClient from "@effect/platform/HttpClient"
import type * as HttpClientError from "@effect/platform/HttpClientError"
import type * as ConfigError from "effect/ConfigError"
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Option from "effect/Option"
import type * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import type * as Gateway from "./Gateway.js"
import { makeClient } from "./internal/call/client.js"
import { makeKeySetCallers } from "./internal/callers/keySetCallers.js"
import * as Fields from "./internal/config/fields.js"
import * as OptionNames from "./internal/config/optionNames.js"
import { isId } from "./internal/config/keySet.js"
import { httpClientFor } from "./internal/effect/httpClient.js"
import { showMessage } from "./internal/showMessage.js"

/** One sales unit's API keys, as the vendor's portal shows them. */
export interface KeySet {
  /** The client id, which the vendor's portal calls `client_id`. */
  readonly clientId: string
  /** The client secret, which the vendor's portal calls `client_secret`. */
  readonly clientSecret: Redacted.Redacted
  /** The subscription key, which the vendor's portal calls `Ocp-Apim-Subscription-Key`. */
  readonly subscriptionKey: Redacted.Redacted
  /** The merchant serial number (MSN) of the sales unit, which has 4 to 10 digits. */
  readonly merchantSerialNumber: string | number
}

/** `keysFor` found no keys for this id, or the id is empty or too long. No request was sent. */
export class UnknownMerchant extends Schema.TaggedError<UnknownMerchant>("@effect-mobilepay/platform/UnknownMerchant")(
  "UnknownMerchant",
  /** The id that was passed to `forMerchant`. */
  { id: Schema.String }
) {
  static {
    showMessage(this.prototype)
  }

  override get message(): string {
    const shown = JSON.stringify(this.id.length > 40 ? `${this.id.slice(0, 40)}…` : this.id)
    return isId(this.id)
      ? `There are no keys for the merchant ${shown}.`
      : `${shown} is not a merchant's id, which is text of 1 to 256 characters.`
  }
}

/**
 * An ordinary `HttpClient` that takes paths on the gateway, and adds the credentials. It has a time limit, and retries the
 * calls that are safe to retry. After a 401, it sends the request once more with a new token.
 */
export type Client = HttpClient.HttpClient.With<ClientError>

/** The errors with which a call can fail. */
export type ClientError =
  HttpClientError.HttpClientError | TokenError.Unauthorized | TokenError.Network | UnknownMerchant

/** The service that provides a client for each merchant. */
export interface VippsKeySets {
  /**
   * Returns a client that calls with this merchant's keys. It is cheap enough to call for each request. You choose the
   * ids: any text of up to 256 characters, compared exactly.
   *
   * @example
   * keySets.forMerchant("bakery").get("/epayment/v1/payments/order-0001")
   */
  readonly forMerchant: (id: string) => Client
  /**
   * Makes the merchant's next call in this process run `keysFor` again, without waiting for `keysMaxAge` to pass. If the
   * keys are the same, nothing changes.
   */
  readonly forget: (id: string) => Effect.Effect<void>
}

/** The tag of the `VippsKeySets` service. Yield it to get the service. */
export const VippsKeySets: Context.Tag<VippsKeySets, VippsKeySets> = Context.GenericTag(
  "@effect-mobilepay/platform/VippsKeySets"
)

/** The options of the service. A bad value fails the layer with a `ConfigError` that names the option. */
export interface Options<R = never>
  extends Gateway.Options<"test" | "production">, Gateway.ClientOptions, Omit<TokenProvider.Options, "onEvent"> {
  /** The full URL of the token endpoint, in case it has moved. Default: the usual path on the gateway. */
  readonly tokenUrl?: string | undefined
  /**
   * The name and version of your software. The vendor requires them of partners, and recommends them to everyone.
   * Default: none.
   */
  readonly system?: Gateway.System | undefined
  /**
   * Reads a merchant's keys from your database or vault, and returns `None` for an unknown merchant. It runs for each
   * token request, and for the first call after `keysMaxAge` has passed. If it fails, takes over 500 ms or returns
   * malformed keys, the call uses the cached token. With no cached token, the call waits up to `timeout`, and then
   * fails with `Network` and the reason `SecretUnavailable`.
   */
  readonly keysFor: (id: string) => Effect.Effect<Option.Option<KeySet>, unknown, R>
  /** How long the result of `keysFor` is trusted. Raise it for a vault that charges for each read. Default: 5 seconds. */
  readonly keysMaxAge?: Duration.DurationInput | undefined
}

/** The options of `layerConfig`, which cannot be set by environment variables. */
export type ConfigOptions<R = never> = Omit<Options<R>, "environment" | "baseUrl" | "tokenUrl" | "system">

type Requirements<R> = HttpClient.HttpClient | Exclude<R, Scope.Scope>

const make = <R>(
  options: ConfigOptions<R>,
  fields: Fields.Fields,
  store: TokenStore.TokenStore | undefined
): Effect.Effect<VippsKeySets, ConfigError.ConfigError, Requirements<R> | Scope.Scope> =>
  Effect.gen(function* () {
    const ofGateway = fields.canChange ? [] : OptionNames.GATEWAY
    const known = new Set([...OptionNames.KEY_SETS, ...ofGateway, ...OptionNames.CLIENT, ...OptionNames.PROVIDER])
    yield* OptionNames.allowOnly(options, [...known])
    const unknown = (id: string): UnknownMerchant => new UnknownMerchant({ id })
    const callers = yield* makeKeySetCallers({ options, fields, store, unknown })
    const client = yield* makeClient(callers, options)
    return { forMerchant: (id) => httpClientFor(client, callers.forMerchant(id)), forget: callers.forget }
  })

/**
 * Creates the service, which keeps the merchants' tokens in this process. Build the layer once, at the root of the app.
 */
export const layer = <R = never>(
  options: Options<R>
): Layer.Layer<VippsKeySets, ConfigError.ConfigError, Requirements<R>> =>
  Layer.scoped(VippsKeySets, make(options, Fields.fromOptions(options), undefined))

/**
 * Creates the service, and shares the merchants' tokens with other processes through a `TokenStore`. The store never
 * sees the API keys.
 */
export const layerShared = <R = never>(
  options: Options<R>
): Layer.Layer<VippsKeySets, ConfigError.ConfigError, Requirements<R> | TokenStore.TokenStore> =>
  Layer.scoped(
    VippsKeySets,
    Effect.flatMap(TokenStore.TokenStore, (store) => make(options, Fields.fromOptions(options), store))
  )

/**
 * Creates the service, and reads the gateway and your software's name from environment variables, such as
 * `VIPPS_ENVIRONMENT` and `VIPPS_SYSTEM_NAME`. API keys and sales units come only from `keysFor`.
 */
export const layerConfig = <R = never>(
  options: ConfigOptions<R>
): Layer.Layer<VippsKeySets, ConfigError.ConfigError, Requirements<R>> =>
  Layer.scoped(VippsKeySets, make(options, Fields.fromVariables("VIPPS"), undefined))

/**
 * Creates the service from the same environment variables as {@link layerConfig}, and shares the merchants' tokens with
 * other processes through a `TokenStore`.
 */
export const layerSharedConfig = <R = never>(
  options: ConfigOptions<R>
): Layer.Layer<VippsKeySets, ConfigError.ConfigError, Requirements<R> | TokenStore.TokenStore> =>
  Layer.scoped(
    VippsKeySets,
    Effect.flatMap(TokenStore.TokenStore, (store) => make(options, Fields.fromVariables("VIPPS"), store))
  )
