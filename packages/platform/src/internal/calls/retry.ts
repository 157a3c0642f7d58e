/** Repeats an API call, but only one that the vendor will not carry out twice. */
import { TokenError } from "@effect-mobilepay/core"
import * as HttpClientError from "@effect/platform/HttpClientError"
import type * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import type * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import * as Random from "effect/Random"
import { partsOf, requestError } from "../http/httpError.js"
import { retryAfterFrom } from "../http/retryAfter.js"
import { inScope, scopeOf } from "../wire/requestScope.js"
import { SafeResponse } from "../wire/safeResponse.js"
import { Attempt, newAttempt } from "./attempt.js"
import { hasKey, isRead, objectionToKey } from "./idempotency.js"
import { isOutcomeUnknown, wasNotSent } from "./outcome.js"
import { canBeSentTwice, withFixedBytes } from "./requestBody.js"
import { inTime } from "./timeLimit.js"

type Request = HttpClientRequest.HttpClientRequest
type Response = HttpClientResponse.HttpClientResponse

export interface Limits {
  readonly times: number
  readonly timeout: Duration.Duration
}

/** How one attempt has ended. */
interface Ended<E> {
  readonly result: Either.Either<Response, E | HttpClientError.RequestError>
  /** The same, whichever it is. */
  readonly value: unknown
  /** With `filterStatusOk` below us, an answer comes inside an error. */
  readonly response: Response | undefined
  /** Whether another attempt may fare better. */
  readonly mayPass: boolean
  readonly closing: Attempt["closing"]
}

/** These say that this attempt was not carried out, and nothing of an earlier one. */
const TURNED_AWAY = new Set([401, 408, 423, 429])
const PASSING = new Set([408, 423, 429, 500, 502, 503, 504])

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
    const description = objectionToKey(request.method, request.url, request.headers)
    if (description !== undefined) return yield* Effect.fail(requestError("Encode", { request, description }))

    let latest = yield* attemptOnce(send, request, timeout)
    let standing = latest
    for (let repeats = 0; repeats < times && latest.mayPass && isRepeatable(request); repeats++) {
      const wait = yield* waitAfter(latest.response, repeats)
      if (wait === undefined) break
      yield* release(latest.response)
      const hasClosed = yield* sleepUnless(latest.closing, wait)
      if (hasClosed) break
      latest = yield* attemptOnce(send, request, timeout)
      if (replaces(latest, standing, request)) standing = latest
    }

    const { response, result } = standing
    if (Either.isRight(result)) return SafeResponse.of(result.right).limitStalls(timeout)
    if (response instanceof SafeResponse) response.limitStalls(timeout)
    return yield* Effect.fail(result.left)
  })

const isRepeatable = ({ body, headers, method, url }: Request): boolean =>
  (isRead(method) || hasKey(url, headers)) && canBeSentTwice(body)

const attemptOnce = <E, R>(
  send: (request: Request) => Effect.Effect<Response, E, R>,
  request: Request,
  timeout: Duration.Duration
): Effect.Effect<Ended<E>, never, R> => {
  const attempt = newAttempt()
  const sending = Effect.provideService(Effect.either(send(request)), Attempt, attempt)
  return Effect.map(inTime(sending, timeout), (ended): Ended<E> => {
    const { closing } = attempt
    const result = Option.getOrElse(ended, () => Either.left(timedOut<E>(attempt, request, timeout)))
    const value = Either.merge(result)
    const parts = HttpClientError.isHttpClientError(value) ? partsOf(value) : undefined
    const response = Either.isRight(result) ? result.right : parts?.response
    const mayPass = Option.isNone(ended) || parts?.reason === "Transport" || PASSING.has(response?.status ?? 0)
    return { result, value, response, mayPass, closing }
  })
}

const timedOut = <E>(
  { isWaitingForToken, sends }: Attempt,
  request: Request,
  timeout: Duration.Duration
): E | HttpClientError.RequestError => {
  const limit = Duration.format(timeout)
  if (isWaitingForToken && sends === 0) {
    // Only our own clients wait for a token, and each of them can fail with Network.
    return new TokenError.Network({
      reason: "Timeout",
      hint: `No token came within ${limit}, so nothing was sent.`
    }) as E
  }
  return requestError("Transport", {
    request,
    description: `no answer within ${limit}, and the call may have arrived`,
    cause: Object.assign(new Error("ETIMEDOUT"), { code: "ETIMEDOUT" })
  })
}

/** The result must not say that nothing was sent, or nothing was done, when an earlier attempt may have been. */
const replaces = <E>(later: Ended<E>, earlier: Ended<E>, { method }: Request): boolean => {
  if (wasNotSent(later.value)) return wasNotSent(earlier.value)
  const isTurnedAway = TURNED_AWAY.has(later.response?.status ?? 0)
  return isRead(method) || !isTurnedAway || !isOutcomeUnknown(earlier.value)
}

/** In milliseconds, or `undefined` if the vendor asks for too long a wait. */
const waitAfter = (response: Response | undefined, repeats: number): Effect.Effect<number | undefined> =>
  Effect.gen(function* () {
    const retryAfter = retryAfterFrom(response?.headers["retry-after"], yield* Clock.currentTimeMillis)
    const asked = retryAfter === undefined ? 0 : Duration.toMillis(retryAfter)
    if (asked > LONGEST_RETRY_AFTER) return undefined
    const usual = Math.min(FIRST_WAIT * 2 ** repeats, LONGEST_WAIT)
    // Callers that were asked for the same wait should not all come back at once.
    return Math.ceil(asked + usual * (0.5 + (yield* Random.next)))
  })

/** Says whether the client has closed before the time was up. */
const sleepUnless = (closing: Attempt["closing"], millis: number): Effect.Effect<boolean> =>
  Effect.map(Effect.timeoutOption(Effect.interruptible(closing ?? Effect.never), millis), Option.isSome)

/** Ours keep the body, in case this answer turns out to be the last. The app may have put another in its place. */
const release = (response: Response | undefined): Effect.Effect<void> => {
  if (response === undefined) return Effect.void
  if (response instanceof SafeResponse) return response.release(DRAIN_MILLIS)
  return Effect.ignore(Effect.timeout(Effect.interruptible(response.text), DRAIN_MILLIS))
}
