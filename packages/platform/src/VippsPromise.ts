/**
 * Authenticated calls and verified webhooks for code that knows no Effect.
 *
 * It gets its tokens as `Vipps.layer` and `VippsKeySets.layer` do, and makes its calls directly with fetch.
 *
 * Every rejection is an `Error`. Ours keep their `_tag`, which is `ConfigError` for a bad option or variable.
 *
 * @module
 */
import type { TokenError, TokenEvent, TokenProvider, TokenStore } from "@effect-mobilepay/core"
import type * as HttpClientError from "@effect/platform/HttpClientError"
import type * as Layer from "effect/Layer"
import * as Redacted from "effect/Redacted"
import * as Gateway from "./Gateway.js"
import { forCaller, run, runQuickly } from "./internal/plain/run.js"
import { provideSettings, withOneListener } from "./internal/plain/settings.js"
import { makeKeySets } from "./internal/promises/keySets.js"
import { makeOneKeySet } from "./internal/promises/oneKeySet.js"
import { register } from "./internal/registration/register.js"
import { sendOnFetch } from "./internal/registration/senders.js"
import { isOurError } from "./internal/web/rejection.js"
import * as Vipps from "./Vipps.js"
import type * as VippsKeySets from "./VippsKeySets.js"
import * as VippsWebhook from "./VippsWebhook.js"

/** It may be plain text. `undefined` is allowed for the sake of `process.env`, and is refused with its name. */
export type Secret = string | Redacted.Redacted | undefined

/**
 * Reads a secret that can rotate, such as `() => readFile(path, "utf8")`. It is called for each token request. A
 * subscription key is also read for each new token, and after a 401.
 */
export type SecretReader = () => Secret | PromiseLike<Secret>

/** One attempt of a call has ended. A request that is sent again after a 401 counts as an attempt of its own. */
export interface ApiCall {
  readonly _tag: "ApiCall"
  /** Your id for a key set, or the sales unit. It is absent for a call that names no merchant. */
  readonly merchant?: string
  readonly method: string
  /** The URL's path, with no query. */
  readonly path: string
  /** The first attempt is 1. */
  readonly attempt: number
  /** How long the attempt took, in milliseconds, up to the response's headers. It includes any wait for a token. */
  readonly millis: number
  /** The response's status. It is absent if the attempt ended in an error. */
  readonly status?: number
  readonly error?: Error
}

/** What `onEvent` is given. Tell events apart by `_tag`, and ignore tags that you do not know. */
export type Event = TokenEvent.TokenEvent | ApiCall

/** `console` and pino both fit. Each function is given one line of text. */
export interface Logger {
  warn(line: string): unknown
  info(line: string): unknown
}

/** What `make` and `keySets` have in common. */
export interface Settings {
  /** For token requests too: a proxy, or a mock. Default: the global one. */
  readonly fetch?: typeof fetch | undefined
  /** Default: Effect's own, which writes to the console. */
  readonly logger?: Logger | undefined
  /**
   * Is called for each attempt of a call or of a token request, and when a back-off or an outage of the store starts or
   * ends. A listener that throws or rejects harms nothing. Default: none.
   */
  readonly onEvent?: ((event: Event) => unknown) | undefined
  /** As `Gateway.retrySafely`. */
  readonly retries?: Gateway.RetryOptions | undefined
  /** Shares tokens with other processes, as `RedisTokenStore.layerConfig()` does. */
  readonly store?: Layer.Layer<TokenStore.TokenStore, unknown> | undefined
  /** Options for the `TokenProvider`. */
  readonly provider?: TokenProvider.Options | undefined
}

/** The options of `Vipps.layer`, where a secret may be plain text. */
export interface Options
  extends Omit<Vipps.Options, "clientId" | "clientSecret" | "subscriptionKey" | "authentication">, Settings {
  readonly clientId: string | undefined
  readonly clientSecret: Secret | SecretReader | Vipps.Options["clientSecret"]
  readonly subscriptionKey: Secret | SecretReader | Vipps.Options["subscriptionKey"]
  /** `specialized` is for accounting and Donations keys, which have no subscription key. Default `standard`. */
  readonly authentication?: "standard" | "specialized" | undefined
  /** For specialized keys: scope names, separated by spaces. */
  readonly scope?: string | undefined
}

/** Any of the options. */
export type SomeOptions = { readonly [Name in keyof Options]?: Options[Name] | undefined }

/** What `await using` needs, if the app's TypeScript knows of it. */
type Disposable = typeof Symbol extends { readonly asyncDispose: infer Key extends symbol }
  ? { readonly [K in Key]: () => Promise<void> }
  : object

/** One set of keys, and its token. Each function works when it is taken off the object, too. */
export interface VippsPromise extends Disposable {
  /** As `WebFetch` on `Gateway.retrySafely`: it takes a path on the gateway, and repeats what is safe to repeat. */
  readonly fetch: typeof fetch
  /** The token's text, for another SDK or a readiness probe. Ask each time: it is cheap, and a token expires. */
  readonly token: () => Promise<string>
  /** Stops renewal and retries, so that the process can exit. Later calls reject. */
  readonly close: () => Promise<void>
}

/** Calls on somebody's behalf. */
export interface Caller {
  readonly fetch: typeof fetch
}

/** All that `make` gives. */
export interface Client extends VippsPromise {
  /** Calls as another sales unit, with partner keys. With a malformed number, calls reject and send nothing. */
  readonly forMerchant: (merchantSerialNumber: string | number) => Caller
  /** Calls as the partner itself, and sends no sales unit. */
  readonly forPartner: Caller
  /** The gateway, for another SDK. Reading it sends nothing, and throws a `ConfigError` if no gateway is configured. */
  readonly baseUrl: string
  /** Reports that another SDK got a 401 with this token, so that `token` gives a new one. */
  readonly invalidate: (token: string) => Promise<void>
}

/**
 * Make one for the whole process. Options that have a `clientId` property read no variable, and any others are laid over
 * the `VIPPS_` variables. It does no work and never throws: the first call starts it, and if that fails the next call
 * tries again.
 *
 * @example
 * const vipps = VippsPromise.make()
 * const response = await vipps.fetch("/epayment/v1/payments/order-0001")
 */
export const make = (options?: Options | SomeOptions): Client =>
  // Whether its type has the key for `await using` depends on the app's TypeScript.
  makeOneKeySet(options) as Client

/** One sales unit's API keys, as the vendor's portal shows them. */
export interface KeySet {
  readonly clientId: string | undefined
  readonly clientSecret: Secret
  readonly subscriptionKey: Secret
  readonly merchantSerialNumber: string | number | undefined
}

/** A key set whose secrets may be functions. */
export interface KeySetWithReaders extends Omit<KeySet, "clientSecret" | "subscriptionKey"> {
  readonly clientSecret: Secret | SecretReader
  readonly subscriptionKey: Secret | SecretReader
}

/** The gateway and the system are laid over the `VIPPS_` variables. No key or sales unit is read from one. */
export interface KeySetOptions extends Settings, Pick<Options, "environment" | "baseUrl" | "tokenUrl" | "system"> {
  /**
   * Reads a merchant's keys from your database or vault, or gives nothing for one that you do not know. It runs for each
   * token request. The signal aborts when its time is up.
   */
  readonly keysFor: (
    id: string,
    context: { readonly signal: AbortSignal }
  ) => PromiseLike<KeySet | KeySetWithReaders | null | undefined> | KeySet | KeySetWithReaders | null | undefined
}

/** Merchants that each have their own keys. */
export interface KeySets extends Disposable {
  /** Calls with this merchant's keys. For an id that `keysFor` does not know, calls reject with `UnknownMerchant`. */
  readonly forMerchant: (id: string) => Caller
  /** For a merchant that has left, changed keys or just been added. Its next call asks `keysFor` again. */
  readonly forget: (id: string) => Promise<void>
  /** As that of `make`. */
  readonly baseUrl: string
  /** Stops renewal and retries, so that the process can exit. Later calls reject. */
  readonly close: () => Promise<void>
}

/**
 * As `make`, for merchants that each have their own keys.
 *
 * @example
 * const shops = VippsPromise.keySets({ keysFor: (id) => database.keysOf(id) })
 * const response = await shops.forMerchant("bakery").fetch("/epayment/v1/payments/order-0001")
 */
export const keySets = (options: KeySetOptions): KeySets => makeKeySets(options) as KeySets

/** As `Vipps.check`: it resolves if the vendor gives a token for these keys. It reads no variable, and keeps nothing. */
export const check = (keys: Options | SomeOptions): Promise<void> =>
  // The layers take plain text too, and refuse what is missing.
  forCaller(() => run(provideSettings(Vipps.check(withOneListener(keys) as Vipps.Options), keys)))

/** Whether a write may or may not have been carried out. It takes what `fetch` resolved or rejected with. */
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
  readonly secret: string
}

/**
 * Registers a webhook for the caller's merchant, and resolves with its id and secret. If the vendor rejects it, this
 * rejects with `RegistrationFailed`. A lost response is handled as in {@link VippsWebhook.register}.
 *
 * @example
 * const { id, secret } = await VippsPromise.registerWebhook(shops.forMerchant("bakery"), { url, events })
 */
export const registerWebhook = (caller: Caller, webhook: VippsWebhook.NewWebhook): Promise<Registration> =>
  forCaller(async () => {
    if (typeof caller?.fetch !== "function")
      throw new TypeError("registerWebhook needs a client, or what forMerchant returns.")
    const send = sendOnFetch((input, init) => caller.fetch(input, init))
    const { id, secret } = await run(register(send, webhook, (failure) => new VippsWebhook.RegistrationFailed(failure)))
    return { id, secret: Redacted.value(secret) }
  })

/** The arguments of `VippsWebhook.verify`, where a secret may be plain text. */
export interface Webhook extends Omit<VippsWebhook.Options, "secrets" | "url">, VippsWebhook.Delivery {
  readonly secrets: Secret | ReadonlyArray<Secret>
  readonly url: string | URL | undefined
}

/** Resolves only for a delivery that one of the secrets signed, and otherwise rejects with `InvalidSignature`. */
export const verifyWebhook = (webhook: Webhook): Promise<void> =>
  // The verifier takes plain text too, and refuses what is missing.
  runQuickly(VippsWebhook.verify(webhook as VippsWebhook.Options & VippsWebhook.Delivery))

/** The arguments of `VippsWebhook.verifyCallback`, where the token may be plain text. */
export interface Callback extends Omit<VippsWebhook.Callback, "token"> {
  readonly token: Secret
}

/** Resolves only if the callback's whole `Authorization` header is the token, and otherwise rejects with `InvalidSignature`. */
export const verifyCallback = (callback: Callback): Promise<void> =>
  runQuickly(VippsWebhook.verifyCallback(callback as VippsWebhook.Callback))
