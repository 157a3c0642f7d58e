/**
 * Authenticated calls and verified webhooks for plain async code, with no knowledge of Effect needed.
 *
 * This module gets its tokens and makes its calls in the same way as the layers do, and sends them with `fetch`.
 *
 * Every rejection is an `Error`. The library's own errors have a `_tag`, and {@link isError} recognises them.
 *
 * @module
 */
import type { TokenError, TokenProvider, TokenStore } from "@effect-mobilepay/core"
import type * as HttpClientError from "@effect/platform/HttpClientError"
import type * as Duration from "effect/Duration"
import type * as Layer from "effect/Layer"
import * as Redacted from "effect/Redacted"
import * as Gateway from "./Gateway.js"
import { forCaller, run, runQuickly } from "./internal/plain/run.js"
import { provideSettings } from "./internal/plain/settings.js"
import { makeKeySets } from "./internal/plain/keySets.js"
import { makeOneKeySet } from "./internal/plain/oneKeySet.js"
import { register } from "./internal/webhooks/register.js"
import { sendOnFetch } from "./internal/webhooks/registrationSenders.js"
import { isOurError } from "./internal/plain/rejection.js"
import * as Vipps from "./Vipps.js"
import type * as VippsKeySets from "./VippsKeySets.js"
import * as VippsWebhook from "./VippsWebhook.js"

/**
 * A secret, as a plain string or a `Redacted`. The type also allows `undefined`, so that you can pass values from
 * `process.env`, but a missing secret is an error that names it.
 */
export type Secret = string | Redacted.Redacted | undefined

/**
 * Reads a secret that can rotate, such as `() => readFile(path, "utf8")`. It is called for each token request. A
 * subscription key is also read for each new token, and after a 401.
 */
export type SecretReader = () => Secret | PromiseLike<Secret>

/** One attempt of a call has ended. */
export type ApiCall = Gateway.ApiCall

/** Any event that the `onEvent` listener receives. Tell events apart by `_tag`, and ignore tags that you do not know. */
export type Event = Gateway.Event

/** Receives the library's log lines, one line of text for each call. `console` and pino both fit. */
export interface Logger {
  /** Receives a warning, such as a failed renewal. */
  warn(line: string): unknown
  /** Receives other news, such as the end of an outage. */
  info(line: string): unknown
}

/** The options that {@link make} and {@link keySets} have in common. */
export interface Settings extends Gateway.ClientOptions {
  /**
   * The `fetch` that sends both API calls and token requests. Set it to use a proxy or a mock. Default: the global
   * `fetch`.
   */
  readonly fetch?: typeof fetch | undefined
  /** Where log lines go. Default: Effect's logger, which writes to the console. */
  readonly logger?: Logger | undefined
  /**
   * A store through which tokens are shared with other processes, such as `RedisTokenStore.layerConfig()`. Default:
   * none, so tokens stay in this process. See {@link TokenStore}.
   */
  readonly store?: Layer.Layer<TokenStore.TokenStore, unknown> | undefined
  /**
   * How tokens are fetched and renewed. Default: the `refresh` schedule renews a token between 75% and 85% of its
   * lifetime, and a token request has 5 seconds and 2 retries. See {@link TokenProvider.Options}.
   */
  readonly provider?: TokenProvider.Options | undefined
}

/**
 * The options of {@link make}. Each secret can be a plain string, a `Redacted`, or a function that reads it. Unless you
 * pass `clientId`, an option that you leave out comes from its `VIPPS_` environment variable.
 */
export interface Options
  extends Omit<Vipps.Options, "clientId" | "clientSecret" | "subscriptionKey" | "authentication">, Settings {
  /**
   * The client id, which the vendor's portal calls `client_id`. If you pass this option, environment variables are
   * ignored.
   */
  readonly clientId?: string | undefined
  /** The client secret, which the vendor's portal calls `client_secret`. */
  readonly clientSecret?: Secret | SecretReader | Vipps.Options["clientSecret"]
  /** The subscription key, which the vendor's portal calls `Ocp-Apim-Subscription-Key`. */
  readonly subscriptionKey?: Secret | SecretReader | Vipps.Options["subscriptionKey"]
  /**
   * The kind of API keys. Use `specialized` for accounting and Donations keys, which have no subscription key. Default:
   * `standard`.
   */
  readonly authentication?: "standard" | "specialized" | undefined
  /** The scopes to request with specialized keys, separated by spaces. Default: no scope is sent. */
  readonly scope?: string | undefined
}

/**
 * The method that `await using` calls. It is part of the type only if the app's TypeScript knows `Symbol.asyncDispose`.
 */
type Disposable = typeof Symbol extends { readonly asyncDispose: infer Key extends symbol }
  ? { readonly [K in Key]: () => Promise<void> }
  : object

/**
 * Makes calls with one set of API keys, and keeps their token. You can destructure this object, because no function
 * uses `this`.
 */
export interface VippsPromise extends Disposable {
  /**
   * A `fetch` that takes a path on the gateway and adds the credentials. It has a time limit, and retries the calls
   * that are safe to retry.
   */
  readonly fetch: typeof fetch
  /**
   * Resolves with the current token, for another SDK or a readiness probe. Call it each time you need a token, because
   * it is cheap and tokens expire.
   */
  readonly token: () => Promise<string>
  /**
   * Returns a caller for the given sales unit, for use with partner keys. If the number is malformed, its calls reject
   * and send nothing.
   */
  readonly forMerchant: (merchantSerialNumber: string | number) => Caller
  /** A caller that calls as the partner itself, and names no sales unit. */
  readonly forPartner: Caller
  /**
   * The gateway's URL, for use with another SDK. Reading it sends nothing, and throws a `ConfigError` if no gateway is
   * configured.
   */
  readonly baseUrl: string
  /** Reports that another SDK got a 401 with this token, so that `token` resolves with a new one. */
  readonly invalidate: (token: string) => Promise<void>
  /** Stops renewals and retries, and closes the store's connection. Later calls reject. */
  readonly close: () => Promise<void>
}

/** Makes calls on behalf of one merchant, or of the partner. */
export interface Caller {
  /** A `fetch` that takes a path on the gateway and adds this caller's credentials. */
  readonly fetch: typeof fetch
}

/**
 * Creates a client for one set of API keys. Create one client for the whole process.
 *
 * If you pass `clientId`, environment variables are ignored. Otherwise, each option that you pass overrides its
 * `VIPPS_` variable. By default a call has 2 retries and 10 seconds for each attempt, and the token stays in this
 * process. See {@link Options} for `system`, and {@link Settings} for `retries`, `provider` and `store`. The `refresh`
 * schedule is one of the {@link TokenProvider.Options}.
 *
 * An argument or a key option that is given as `undefined` or `null` is a `ConfigError`, and so is an unknown option.
 * A missing database row therefore never pays the merchant in the variables.
 *
 * This function does no work and never throws. The first call starts the client, and if that fails, the next call tries
 * again.
 *
 * @example
 * const vipps = VippsPromise.make()
 * const response = await vipps.fetch("/epayment/v1/payments/order-0001")
 */
export const make = (...options: [] | [options: Options]): VippsPromise =>
  // Whether the type has the method for `await using` depends on the app's TypeScript.
  makeOneKeySet(options.length === 0 ? {} : options[0]) as VippsPromise

/** One sales unit's API keys, as the vendor's portal shows them. Each secret can also be a function that reads it. */
export interface KeySet {
  /** The client id, which the vendor's portal calls `client_id`. */
  readonly clientId: string | undefined
  /** The client secret, which the vendor's portal calls `client_secret`. */
  readonly clientSecret: Secret | SecretReader
  /** The subscription key, which the vendor's portal calls `Ocp-Apim-Subscription-Key`. */
  readonly subscriptionKey: Secret | SecretReader
  /** The merchant serial number (MSN) of the sales unit, which has 4 to 10 digits. */
  readonly merchantSerialNumber: string | number | undefined
}

/**
 * The options of {@link keySets}. The gateway and `system` default to their `VIPPS_` environment variables. API keys
 * and sales units come only from `keysFor`.
 */
export interface KeySetOptions extends Settings, Pick<Options, "environment" | "baseUrl" | "tokenUrl" | "system"> {
  /**
   * Reads a merchant's keys from your database or vault, and returns `undefined` or `null` for an unknown merchant. It
   * runs for each token request, and for the first call after `keysMaxAge` has passed. If it fails or takes over 500 ms,
   * the call uses the cached token. The signal aborts when the time limit has passed.
   */
  readonly keysFor: (
    id: string,
    context: { readonly signal: AbortSignal }
  ) => PromiseLike<KeySet | null | undefined> | KeySet | null | undefined
  /** How long the result of `keysFor` is trusted. Raise it for a vault that charges for each read. Default: 5 seconds. */
  readonly keysMaxAge?: Duration.DurationInput | undefined
}

/** The client that {@link keySets} returns, for merchants that each have their own API keys. */
export interface KeySets extends Disposable {
  /**
   * Returns a caller that uses this merchant's keys. If `keysFor` does not know the id, its calls reject with
   * `UnknownMerchant`.
   */
  readonly forMerchant: (id: string) => Caller
  /**
   * Makes the merchant's next call in this process run `keysFor` again, without waiting for `keysMaxAge` to pass. If the
   * keys are the same, nothing changes.
   */
  readonly forget: (id: string) => Promise<void>
  /**
   * The gateway's URL, for use with another SDK. Reading it sends nothing, and throws a `ConfigError` if no gateway is
   * configured.
   */
  readonly baseUrl: string
  /** Stops renewals and retries, and closes the store's connection. Later calls reject. */
  readonly close: () => Promise<void>
}

/**
 * Creates a client for merchants that each have their own API keys. Create one client for the whole process.
 *
 * By default a call has 2 retries and 10 seconds for each attempt, and the tokens stay in this process. See
 * {@link KeySetOptions} for `system`, and {@link Settings} for `retries`, `provider` and `store`. The `refresh`
 * schedule is one of the {@link TokenProvider.Options}.
 *
 * @example
 * const shops = VippsPromise.keySets({ keysFor: (id) => database.keysOf(id) })
 * const response = await shops.forMerchant("bakery").fetch("/epayment/v1/payments/order-0001")
 */
export const keySets = (options: KeySetOptions): KeySets => makeKeySets(options) as KeySets

/**
 * Asks the vendor whether these API keys and their sales unit work, as {@link Vipps.check} does. It reads no environment
 * variable, and keeps nothing.
 */
export const check = (keys: Options): Promise<void> =>
  // The cast is safe, because the layers also accept plain strings, and report a missing value.
  forCaller(() => run(provideSettings(Vipps.check(keys as Vipps.Options), keys)))

/**
 * Returns `true` if you cannot tell whether a write succeeded, as after a 5xx or a broken connection. Pass it the
 * response that `fetch` resolved with, or the error that it rejected with.
 */
export const isOutcomeUnknown: (responseOrError: unknown) => boolean = Gateway.isOutcomeUnknown

/** An option or an environment variable is missing or malformed. The message names it, and does not show its value. */
export interface ConfigError extends Error {
  readonly _tag: "ConfigError"
}

/** Every error of the library's own with which a function of this module can reject. Tell them apart by `_tag`. */
export type Rejection =
  | ConfigError
  | TokenError.Unauthorized
  | TokenError.Network
  | VippsKeySets.UnknownMerchant
  | HttpClientError.HttpClientError
  | VippsWebhook.InvalidSignature
  | VippsWebhook.RegistrationFailed

/**
 * Whether a caught value is one of the library's errors. It is false for an abort, and for the `TypeError` that fetch
 * gives for bad arguments.
 *
 * @example
 * if (VippsPromise.isError(thrown) && thrown._tag === "UnknownMerchant") response.sendStatus(404)
 */
export const isError = (thrown: unknown): thrown is Rejection => isOurError(thrown)

/** A webhook that has been registered. Save both fields, because the vendor never shows the secret again. */
export interface Registration {
  /** Each delivery has this id in its `Webhook-Id` header. */
  readonly id: string
  /** The secret with which the vendor signs each delivery. You need it to verify them. */
  readonly secret: string
  /** With `replace`, the ids of earlier registrations that could not be deleted. It is absent if all were deleted. */
  readonly notDeleted?: ReadonlyArray<string>
}

/**
 * Registers a webhook for the caller's merchant, and resolves with its id and secret. It follows the same rules as
 * {@link VippsWebhook.register}, and rejects with `RegistrationFailed`.
 *
 * @example
 * const { id, secret } = await VippsPromise.registerWebhook(shops.forMerchant("bakery"), { url, events })
 */
export const registerWebhook = (caller: Caller, webhook: VippsWebhook.NewWebhook): Promise<Registration> =>
  forCaller(async () => {
    if (typeof caller?.fetch !== "function")
      throw new TypeError("registerWebhook needs a client, or what forMerchant returns.")
    const send = sendOnFetch((input, init) => caller.fetch(input, init))
    const created = await run(register(send, webhook, (failure) => new VippsWebhook.RegistrationFailed(failure)))
    return { ...created, secret: Redacted.value(created.secret) }
  })

/** The arguments of {@link verifyWebhook}. A secret can be a plain string or a `Redacted`. */
export interface Webhook extends Omit<VippsWebhook.Options, "secrets" | "url">, VippsWebhook.Delivery {
  /** The secret that registering the webhook returned. While you replace a registration, pass both secrets. */
  readonly secrets: Secret | ReadonlyArray<Secret>
  /** The full URL with which the webhook was registered. */
  readonly url: string | URL | undefined
}

/**
 * Verifies a webhook delivery. It resolves if one of the secrets signed the delivery, and otherwise rejects with
 * `InvalidSignature`.
 */
export const verifyWebhook = (webhook: Webhook): Promise<void> =>
  // The cast is safe, because the verifier also accepts plain strings, and reports a missing value.
  runQuickly(VippsWebhook.verify(webhook as VippsWebhook.Options & VippsWebhook.Delivery))

/** The arguments of {@link verifyCallback}. The token can be a plain string or a `Redacted`. */
export interface Callback extends Omit<VippsWebhook.Callback, "token"> {
  /** The `callbackAuthorizationToken` with which you created the payment. */
  readonly token: Secret
}

/**
 * Verifies an unsigned callback. It resolves if the callback's whole `Authorization` header equals the token, and
 * otherwise rejects with `InvalidSignature`.
 */
export const verifyCallback = (callback: Callback): Promise<void> =>
  runQuickly(VippsWebhook.verifyCallback(callback as VippsWebhook.Callback))
