/**
 * Authenticated calls for many merchants that each have their own Vipps MobilePay API keys.
 *
 * @module
 */
import { type TokenError, type TokenProvider, TokenStore } from "@effect-mobilepay/core"
import type * as HttpClient from "@effect/platform/HttpClient"
import type * as HttpClientError from "@effect/platform/HttpClientError"
import type * as ConfigError from "effect/ConfigError"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Option from "effect/Option"
import type * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import type * as Gateway from "./Gateway.js"
import { makeKeySetCallers } from "./internal/callers/keySetCallers.js"
import { makeApiClients } from "./internal/calls/apiClient.js"
import * as Fields from "./internal/config/fields.js"
import { isId } from "./internal/config/keySet.js"
import { showMessage } from "./internal/showMessage.js"

/** One sales unit's API keys, as the vendor's portal shows them. */
export interface KeySet {
  readonly clientId: string
  readonly clientSecret: Redacted.Redacted
  readonly subscriptionKey: Redacted.Redacted
  readonly merchantSerialNumber: string | number
}

/** `keysFor` has no keys for this id, or the id is empty or too long. Nothing was sent. */
export class UnknownMerchant extends Schema.TaggedError<UnknownMerchant>("@effect-mobilepay/platform/UnknownMerchant")(
  "UnknownMerchant",
  { id: Schema.String }
) {
  static {
    showMessage(this.prototype)
  }

  override get message(): string {
    const shown = JSON.stringify(this.id.length > 40 ? `${this.id.slice(0, 40)}…` : this.id)
    return isId(this.id)
      ? `There are no keys for the merchant ${shown}. If you have just added them, call forget with this id.`
      : `${shown} is not a merchant's id, which is text of 1 to 256 characters.`
  }
}

/** An ordinary `HttpClient` that takes paths on the gateway. After a 401 it sends once more, with a new token. */
export type Client = HttpClient.HttpClient.With<ClientError>

/** How a call can fail. */
export type ClientError =
  HttpClientError.HttpClientError | TokenError.Unauthorized | TokenError.Network | UnknownMerchant

/** Hands out a client for each merchant. */
export interface VippsKeySets {
  /**
   * Calls with this merchant's keys. The id is your own: any text of up to 256 characters, compared exactly. It is cheap
   * enough to call for each request.
   *
   * @example
   * keySets.forMerchant("bakery").get("/epayment/v1/payments/order-0001")
   */
  readonly forMerchant: (id: string) => Client
  /** For a merchant that has left, changed keys or just been added. Its next call asks `keysFor` again. */
  readonly forget: (id: string) => Effect.Effect<void>
}

/** The service's tag. */
export const VippsKeySets: Context.Tag<VippsKeySets, VippsKeySets> = Context.GenericTag(
  "@effect-mobilepay/platform/VippsKeySets"
)

/** A bad value fails the layer with a `ConfigError` that names it. */
export interface Options<R = never> extends Gateway.Options<"test" | "production">, TokenProvider.Options {
  /** The token endpoint's whole URL, for when it has moved. */
  readonly tokenUrl?: string | undefined
  /** Required of partners, and recommended to all. */
  readonly system?: Gateway.System | undefined
  /**
   * Reads a merchant's keys from your database or vault. It runs for each token request, and never for a call that has
   * a token or is cooling down. If it fails, outlasts `timeout` or gives malformed keys, that is `Network` with `SecretUnavailable`.
   */
  readonly keysFor: (id: string) => Effect.Effect<Option.Option<KeySet>, unknown, R>
}

/** The options that do not come from variables. */
export type ConfigOptions<R = never> = Omit<Options<R>, "environment" | "baseUrl" | "tokenUrl" | "system">

type Requirements<R> = HttpClient.HttpClient | Exclude<R, Scope.Scope>

const make = <R>(
  options: ConfigOptions<R>,
  fields: Fields.Fields,
  store: TokenStore.TokenStore | undefined
): Effect.Effect<VippsKeySets, ConfigError.ConfigError, Requirements<R> | Scope.Scope> =>
  Effect.gen(function* () {
    const unknown = (id: string): UnknownMerchant => new UnknownMerchant({ id })
    const { forget, forMerchant, gateway } = yield* makeKeySetCallers({ options, fields, store, unknown })
    const clients = yield* makeApiClients(gateway)
    return { forMerchant: (id) => clients.as(forMerchant(id)), forget }
  })

/** Keeps the merchants' tokens in this process. Build it once, at the root of the app. */
export const layer = <R = never>(
  options: Options<R>
): Layer.Layer<VippsKeySets, ConfigError.ConfigError, Requirements<R>> =>
  Layer.scoped(VippsKeySets, make(options, Fields.fromOptions(options), undefined))

/** Also shares them with other processes, through a `TokenStore`. The store never sees the keys. */
export const layerShared = <R = never>(
  options: Options<R>
): Layer.Layer<VippsKeySets, ConfigError.ConfigError, Requirements<R> | TokenStore.TokenStore> =>
  Layer.scoped(
    VippsKeySets,
    Effect.flatMap(TokenStore.TokenStore, (store) => make(options, Fields.fromOptions(options), store))
  )

/**
 * As {@link layer}, with the gateway and the system from variables: `VIPPS_ENVIRONMENT`, `VIPPS_SYSTEM_NAME` and so on.
 * No key or sales unit is read from a variable.
 */
export const layerConfig = <R = never>(
  options: ConfigOptions<R>
): Layer.Layer<VippsKeySets, ConfigError.ConfigError, Requirements<R>> =>
  Layer.scoped(VippsKeySets, make(options, Fields.fromVariables("VIPPS"), undefined))

/** As {@link layerShared}, with the variables of {@link layerConfig}. */
export const layerSharedConfig = <R = never>(
  options: ConfigOptions<R>
): Layer.Layer<VippsKeySets, ConfigError.ConfigError, Requirements<R> | TokenStore.TokenStore> =>
  Layer.scoped(
    VippsKeySets,
    Effect.flatMap(TokenStore.TokenStore, (store) => make(options, Fields.fromVariables("VIPPS"), store))
  )
