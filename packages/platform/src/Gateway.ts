/**
 * The options and events that all API clients have, and the options that they share with the token sources. The gateway is the
 * vendor's server that receives both token requests and API calls.
 *
 * White space and a byte-order mark around an option are removed. Quotes around an option are removed too, unless it is
 * a credential.
 *
 * @module
 */
import type { TokenEvent } from "@effect-mobilepay/core"
import * as HttpClient from "@effect/platform/HttpClient"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Function from "effect/Function"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import type * as Redacted from "effect/Redacted"
import { outcomeOf } from "./internal/call/errors.js"
import { OtherLimits } from "./internal/effect/httpClient.js"
import { resolveUrl } from "./internal/rules/destination.js"
import { keyHeaderFor } from "./internal/rules/idempotency.js"
import { isUnknown } from "./internal/rules/outcome.js"
import { limitsFrom } from "./internal/rules/retries.js"

/** The options that say where the gateway is. You must give `environment` or `baseUrl`. */
export interface Options<Environment extends string> {
  /**
   * The vendor's environment, in any letter case. Where environment variables are read, the default is
   * `VIPPS_ENVIRONMENT`, or `MOBILEPAY_ENVIRONMENT` for PoS V10. Neither environment is ever assumed.
   */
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

/**
 * How often a call is retried, and how long each attempt may take.
 *
 * Only a call that is safe to repeat is retried: a GET, a HEAD, or a write with an idempotency key that its API honours.
 * It is retried after a failed connection, a timeout, or the status 408, 423, 429, 500, 502, 503 or 504. The client waits
 * for a `Retry-After` of up to 30 seconds. You get the last response or error, unless that would hide that an earlier
 * attempt of a write may have succeeded. While over 5,000 calls are in progress, one that got no response is not retried.
 */
export interface RetryOptions {
  /** How many retries may follow the first attempt. Default: 2. */
  readonly times?: number | undefined
  /**
   * The time limit for each request, up to the end of its response. The wait for a token has the same limit, and ends in
   * a `Network` error. Default: 10 seconds.
   */
  readonly timeout?: Duration.DurationInput | undefined
}

/** One attempt of a call has ended. A request that is sent again after a 401 counts as an attempt of its own. */
export interface ApiCall {
  readonly _tag: "ApiCall"
  /** Your id for a key set, the VAT number or the sales unit. It is absent for a call that names no merchant. */
  readonly merchant?: string
  /** The HTTP method, such as `POST`. */
  readonly method: string
  /** The URL's path, with no query. */
  readonly path: string
  /** The first attempt is 1. */
  readonly attempt: number
  /** How long the attempt took, in milliseconds. It includes any wait for a token. */
  readonly millis: number
  /** The response's status. It is absent if the attempt ended in an error. */
  readonly status?: number
  /** The error with which the attempt ended. It is absent if there was a response. */
  readonly error?: Error
}

/** Any event that a client's `onEvent` listener receives. Tell events apart by `_tag`, and ignore tags that you do not know. */
export type Event = TokenEvent.TokenEvent | ApiCall

/** The options that every API client takes. */
export interface ClientOptions {
  /** How often a call is retried, and how long each attempt may take. Default: 2 retries and 10 seconds. */
  readonly retries?: RetryOptions | undefined
  /**
   * How many calls may be in progress at once. A further call fails at once with `Network` and the reason `Overloaded`.
   * Default: 10,000.
   */
  readonly maxCalls?: number | undefined
  /**
   * A listener that is called for each attempt of a call or of a token request, and when a back-off or an outage of the
   * store starts or ends. If it returns an Effect, the Effect is run in the background. Errors in the listener are
   * ignored. Default: none.
   */
  readonly onEvent?: ((event: Event) => unknown) | undefined
}

/**
 * Replaces the `retries` option for one of this library's clients. An option that you leave out keeps its value. If you
 * apply this function twice, the later options win, so retries are never multiplied.
 *
 * @example
 * const patient = Gateway.retrySafely(vipps.client, { times: 5, timeout: "30 seconds" })
 *
 * @throws RangeError for an option that is out of range.
 */
export const retrySafely: {
  (options?: RetryOptions): <E, R>(client: HttpClient.HttpClient.With<E, R>) => HttpClient.HttpClient.With<E, R>
  <E, R>(client: HttpClient.HttpClient.With<E, R>, options?: RetryOptions): HttpClient.HttpClient.With<E, R>
} = Function.dual(
  (args) => Predicate.hasProperty(args[0], "execute"),
  <E, R>(client: HttpClient.HttpClient.With<E, R>, options: RetryOptions = {}): HttpClient.HttpClient.With<E, R> => {
    const limits = limitsFrom(options)
    if (typeof limits === "string") throw new RangeError(`Gateway.retrySafely needs ${limits}`)
    return HttpClient.transform(client, (calling) =>
      Effect.flatMap(Effect.serviceOption(OtherLimits), (later) =>
        Effect.provideService(calling, OtherLimits, { ...limits, ...Option.getOrUndefined(later) })
      )
    )
  }
)

/**
 * Returns `true` if you cannot tell whether a write succeeded. That is so after a 5xx, a broken connection, a timeout
 * after sending, an abort, or any error that this library does not know. Pass it an error, an Effect response or a
 * fetch response. If it returns `false`, a 2xx means that the write succeeded, and anything else means that it did not.
 *
 * @example
 * // A 5xx is a response and not an error, so both must be tested.
 * Effect.match(vipps.client.execute(request), {
 *   onSuccess: Gateway.isOutcomeUnknown,
 *   onFailure: Gateway.isOutcomeUnknown
 * })
 */
export const isOutcomeUnknown: (responseOrError: unknown) => boolean = (result) => isUnknown(outcomeOf(result))

/**
 * Returns the name of the header that makes a write to this path or URL safe to retry. It returns `undefined` if the
 * vendor is not known to honour an idempotency key there.
 *
 * @example
 * Gateway.idempotencyHeader("/ecomm/v2/payments/order-0001/refund") // "X-Request-Id"
 */
export const idempotencyHeader = (path: string): string | undefined => {
  const url = resolveUrl("https://gateway.invalid", path)
  return URL.canParse(url) ? keyHeaderFor(new URL(url).pathname) : undefined
}
