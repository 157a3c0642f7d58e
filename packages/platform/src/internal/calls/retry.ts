/** Repeats an API call, but only one that the vendor will not carry out twice. */
import * as HttpClientError from "@effect/platform/HttpClientError"
import type * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import type * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Predicate from "effect/Predicate"
import * as Random from "effect/Random"
import { partsOf, requestError } from "../http/httpError.js"
import { retryAfterFrom } from "../http/retryAfter.js"
import { inScope, scopeOf } from "../wire/requestScope.js"
import { SafeResponse } from "../wire/safeResponse.js"
import { canBeSentTwice, withFixedBytes } from "./requestBody.js"

type Request = HttpClientRequest.HttpClientRequest
type Response = HttpClientResponse.HttpClientResponse

export interface Limits {
  readonly times: number
  readonly timeout: Duration.Duration
}

const KEY_HEADERS = ["idempotency-key", "x-mobilepay-idempotency-key"]
const PASSING = new Set([408, 423, 429, 500, 502, 503, 504])
/** With these, the call was not sent. */
const NO_TOKEN = ["Unauthorized", "Network", "InvalidVat", "UnknownMerchant"]

const FIRST_WAIT = 250
const LONGEST_WAIT = 5000
const LONGEST_RETRY_AFTER = 30_000
/** The body of an answer that is dropped is given this long to arrive. */
const DRAIN_MILLIS = 1000

export const sendSafely = <E, R>(
  send: (request: Request) => Effect.Effect<Response, E, R>,
  original: Request,
  { timeout, times }: Limits
): Effect.Effect<Response, E | HttpClientError.RequestError, R> =>
  Effect.gen(function* () {
    const request = inScope(yield* withFixedBytes(original), scopeOf(original))
    const attempt = Effect.timeoutFail(Effect.interruptible(send(request)), {
      duration: timeout,
      onTimeout: () => timedOut(request, timeout)
    })
    if (!isRepeatable(request)) return yield* attempt

    let last = yield* Effect.either(attempt)
    for (let repeats = 0; repeats < times; repeats++) {
      const wait = yield* waitAfter(last, repeats)
      if (wait === undefined) break
      yield* release(responseIn(last))
      yield* Effect.sleep(Duration.millis(wait))
      const next = yield* Effect.either(attempt)
      // An earlier attempt may have arrived, so the result must not say that nothing was sent.
      if (Either.isLeft(next) && wasNotSent(next.left)) break
      last = next
    }
    return Either.isLeft(last) ? yield* Effect.fail(last.left) : last.right
  })

const isRepeatable = ({ body, headers, method }: Request): boolean => {
  const isKeyed = KEY_HEADERS.some((name) => (headers[name] ?? "").trim() !== "")
  return (method === "GET" || method === "HEAD" || isKeyed) && canBeSentTwice(body)
}

const timedOut = (request: Request, timeout: Duration.Duration): HttpClientError.RequestError =>
  requestError("Transport", {
    request,
    description: `no answer within ${Duration.format(timeout)}, and the call may have arrived`,
    cause: Object.assign(new Error("ETIMEDOUT"), { code: "ETIMEDOUT" })
  })

const reasonOf = (error: unknown): string | undefined =>
  HttpClientError.isHttpClientError(error) ? partsOf(error).reason : undefined

const wasNotSent = (error: unknown): boolean =>
  NO_TOKEN.some((tag) => Predicate.isTagged(error, tag)) ||
  reasonOf(error) === "InvalidUrl" ||
  reasonOf(error) === "Encode"

/** With `filterStatusOk` below us, an answer comes inside an error. */
const responseIn = (result: Either.Either<Response, unknown>): Response | undefined => {
  if (Either.isRight(result)) return result.right
  return HttpClientError.isHttpClientError(result.left) ? partsOf(result.left).response : undefined
}

/** In milliseconds, or `undefined` if the result stands. */
const waitAfter = (result: Either.Either<Response, unknown>, repeats: number): Effect.Effect<number | undefined> =>
  Effect.gen(function* () {
    const response = responseIn(result)
    const hasNoAnswer = Either.isLeft(result) && reasonOf(result.left) === "Transport"
    if (!hasNoAnswer && !PASSING.has(response?.status ?? 0)) return undefined

    const retryAfter = retryAfterFrom(response?.headers["retry-after"], yield* Clock.currentTimeMillis)
    const asked = retryAfter === undefined ? 0 : Duration.toMillis(retryAfter)
    if (asked > LONGEST_RETRY_AFTER) return undefined
    const usual = Math.min(FIRST_WAIT * 2 ** repeats, LONGEST_WAIT)
    // Callers that were asked for the same wait should not all come back at once.
    return Math.ceil(asked + usual * (0.5 + (yield* Random.next)))
  })

/** Ours keep the body, in case this answer turns out to be the last. The app may have put another in its place. */
const release = (response: Response | undefined): Effect.Effect<void> => {
  if (response === undefined) return Effect.void
  if (response instanceof SafeResponse) return response.release(DRAIN_MILLIS)
  return Effect.ignore(Effect.timeout(Effect.interruptible(response.text), DRAIN_MILLIS))
}
