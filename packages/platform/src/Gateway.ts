/**
 * Safe retries for the API clients, and the options that the clients share with the token sources. The gateway is the
 * vendor's server that receives both token requests and API calls.
 *
 * White space and a byte-order mark around an option are removed. Quotes around an option are removed too, unless it is
 * a credential.
 *
 * @module
 */
import * as HttpClient from "@effect/platform/HttpClient"
import type * as HttpClientError from "@effect/platform/HttpClientError"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Function from "effect/Function"
import * as Predicate from "effect/Predicate"
import type * as Redacted from "effect/Redacted"
import { sendSafely } from "./internal/calls/retry.js"
import { halvesOf } from "./internal/http/halves.js"
import { keyHeadersFor } from "./internal/rules/idempotency.js"
import { isUnknown } from "./internal/rules/outcome.js"
import { limitsFrom } from "./internal/rules/retries.js"
import { outcomeOf } from "./internal/wire/results.js"

/** The options that say where the gateway is. You must give `environment` or `baseUrl`. */
export interface Options<Environment extends string> {
  /** The vendor's environment, in any letter case. There is no default. */
  readonly environment?: Environment | Capitalize<Environment> | Uppercase<Environment> | undefined
  /** The gateway's URL, which overrides `environment`. It must use HTTPS, or HTTP on a loopback address. */
  readonly baseUrl?: string | undefined
}

/** The options that every token source takes. */
export interface SourceOptions<Environment extends string> extends Options<Environment> {
  /**
   * The full URL of the token endpoint, in case it has moved. For token requests, it overrides `environment` and
   * `baseUrl`.
   */
  readonly tokenUrl?: string | undefined
  /** The client id, which the vendor's portal calls `client_id`. */
  readonly clientId: string
  /**
   * The client secret. If you give an Effect, it is run for each token request, so you can rotate the secret without a
   * restart.
   */
  readonly clientSecret: Redacted.Redacted | Effect.Effect<Redacted.Redacted, unknown>
}

/** The options that identify the caller to Vipps MobilePay. */
export interface VippsOptions {
  /** The merchant serial number (MSN) of the sales unit, which has 4 to 10 digits. Default: none. */
  readonly merchantSerialNumber?: string | number | undefined
  /**
   * The name and version of your software. The vendor requires them of partners, and recommends them to everyone.
   * Default: none.
   */
  readonly system?: System | undefined
}

/** Describes your software in the `Vipps-System-*` headers. Each value can have at most 30 characters. */
export interface System {
  /** The name of your software or company, sent as `Vipps-System-Name`. */
  readonly name: string
  /** The version of your software, sent as `Vipps-System-Version`. */
  readonly version: string
  /** The name of your plugin, sent as `Vipps-System-Plugin-Name`. Default: the header is not sent. */
  readonly pluginName?: string | undefined
  /** The version of your plugin, sent as `Vipps-System-Plugin-Version`. Default: the header is not sent. */
  readonly pluginVersion?: string | undefined
}

/** How often a call is retried, and how long each attempt may take. */
export interface RetryOptions {
  /** How many retries may follow the first attempt. Default: 2. */
  readonly times?: number | undefined
  /**
   * The time limit for an attempt to get the response's headers, and then for each wait for more of its body. Default:
   * 10 seconds.
   */
  readonly timeout?: Duration.DurationInput | undefined
}

/**
 * Adds a time limit to each call of a client, and retries the calls that are safe to retry. A call is safe if it is a
 * GET or a HEAD, or if it has an idempotency key that its API honours and a body that is not a stream. This function
 * never invents a key. Default: 2 retries, and 10 seconds for each attempt.
 *
 * It retries after a failed connection, a timeout, or the status 408, 423, 429, 500, 502, 503 or 504. It waits for a
 * `Retry-After` of up to 30 seconds. You get the last response or error, unless that would hide that an earlier attempt
 * of a write may have succeeded. A timeout is a `Network` error while the call waits for a token, and a transport error
 * after that.
 *
 * @example
 * const api = Gateway.retrySafely(vipps.client, { times: 3 })
 *
 * @throws RangeError for an option that is out of range.
 */
export const retrySafely: {
  (
    options?: RetryOptions
  ): <E, R>(client: HttpClient.HttpClient.With<E, R>) => HttpClient.HttpClient.With<E | HttpClientError.RequestError, R>
  <E, R>(
    client: HttpClient.HttpClient.With<E, R>,
    options?: RetryOptions
  ): HttpClient.HttpClient.With<E | HttpClientError.RequestError, R>
} = Function.dual(
  (args) => Predicate.hasProperty(args[0], "execute"),
  <E, R>(
    client: HttpClient.HttpClient.With<E, R>,
    options: RetryOptions = {}
  ): HttpClient.HttpClient.With<E | HttpClientError.RequestError, R> => {
    const limits = limitsFrom(options)
    if (typeof limits === "string") throw new RangeError(`Gateway.retrySafely needs ${limits}`)
    const { postprocess, preprocess } = halvesOf(client)
    // The request is prepared only once, so a key that the app's middleware adds is the same in every attempt.
    return HttpClient.makeWith<E, R, E | HttpClientError.RequestError, R>(
      Effect.flatMap((request) => sendSafely((fixed) => postprocess(Effect.succeed(fixed)), request, limits)),
      preprocess
    )
  }
)

/**
 * Returns `true` if you cannot tell whether a write succeeded. That is so after a 5xx, a broken connection, a timeout
 * after sending, an abort, or any error that this library does not know. Pass it an error, an Effect response or a
 * fetch response. If it returns `false`, a 2xx means that the write succeeded, and anything else means that it did not.
 *
 * @example
 * Effect.catchIf(api.execute(payment), Gateway.isOutcomeUnknown, () => readItBack)
 */
export const isOutcomeUnknown: (responseOrError: unknown) => boolean = (result) => isUnknown(outcomeOf(result))

/**
 * Returns the name of the header in which the API at this path or URL takes an idempotency key, or `undefined` if the
 * API takes none. For an API that this library does not know, it returns `Idempotency-Key`.
 *
 * @example
 * Gateway.idempotencyHeader("/ecomm/v2/payments/order-0001/refund") // "X-Request-Id"
 */
export const idempotencyHeader = (path: string): string | undefined => keyHeadersFor(path)[0]
