/**
 * Safe retries for the clients, and the options that they share with the token sources.
 *
 * White space and a byte-order mark around an option are dropped, and so are quotes around any but a credential.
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

/** Where the gateway is. One of the two is required. */
export interface Options<Environment extends string> {
  /** In any letter case. There is no default. */
  readonly environment?: Environment | Capitalize<Environment> | Uppercase<Environment> | undefined
  /** The gateway's URL, which wins over `environment`. HTTPS, or HTTP on loopback. */
  readonly baseUrl?: string | undefined
}

/** What every token source needs. */
export interface SourceOptions<Environment extends string> extends Options<Environment> {
  /** The token endpoint's whole URL, for when it has moved. It wins over the other two. */
  readonly tokenUrl?: string | undefined
  readonly clientId: string
  /** An Effect is run for each token request, so a rotated secret needs no restart. */
  readonly clientSecret: Redacted.Redacted | Effect.Effect<Redacted.Redacted, unknown>
}

/** How a caller names itself to Vipps MobilePay. */
export interface VippsOptions {
  /** The sales unit: 4 to 10 digits. */
  readonly merchantSerialNumber?: string | number | undefined
  /** Required of partners, and recommended to all. */
  readonly system?: System | undefined
}

/** The caller's software, for the `Vipps-System-*` headers. Each value has at most 30 characters. */
export interface System {
  readonly name: string
  readonly version: string
  readonly pluginName?: string | undefined
  readonly pluginVersion?: string | undefined
}

/** How far `retrySafely` goes. */
export interface RetryOptions {
  /** How many more attempts may follow the first. Default 2. */
  readonly times?: number | undefined
  /** The limit on each attempt up to the answer's headers, and then on each wait for more of its body. Default 10 seconds. */
  readonly timeout?: Duration.DurationInput | undefined
}

/**
 * Gives each call a time limit, and repeats those that cannot be carried out twice: a GET, a HEAD, or a request with an
 * idempotency key that its API honours and a body that is not a stream. It never makes up a key.
 *
 * It repeats after a failed connection, a time-out, 408, 423, 429, 500, 502, 503 and 504, and waits out a `Retry-After`
 * of up to 30 seconds. You get the last answer or error, unless that would hide that a write may have been carried out.
 * A time-out is `Network` while there is no token, and otherwise a transport error.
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
    // The first half runs once, so a key that the app's middleware adds is the same in every attempt.
    return HttpClient.makeWith<E, R, E | HttpClientError.RequestError, R>(
      Effect.flatMap((request) => sendSafely((fixed) => postprocess(Effect.succeed(fixed)), request, limits)),
      preprocess
    )
  }
)

/**
 * Whether a write may or may not have been carried out: after a 5xx, a broken connection, a time-out after sending, an
 * abort, or anything that it does not know. It takes an error, or a response of Effect's or of fetch. Where it is
 * `false`, a 2xx was carried out, and anything else was not.
 *
 * @example
 * Effect.catchIf(api.execute(payment), Gateway.isOutcomeUnknown, () => readItBack)
 */
export const isOutcomeUnknown: (responseOrError: unknown) => boolean = (result) => isUnknown(outcomeOf(result))

/**
 * The header in which the API at this path or URL takes an idempotency key, or `undefined` if it takes none. For an
 * API that we do not know, it is `Idempotency-Key`.
 *
 * @example
 * Gateway.idempotencyHeader("/ecomm/v2/payments/order-0001/refund") // "X-Request-Id"
 */
export const idempotencyHeader = (path: string): string | undefined => keyHeadersFor(path)[0]
