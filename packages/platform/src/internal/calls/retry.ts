/** The Effect driver's loop: it gives each attempt a time limit, and retries a call as far as the rules allow. */
import * as HttpClientError from "@effect/platform/HttpClientError"
import type * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import type * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as Clock from "effect/Clock"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import * as Random from "effect/Random"
import { partsOf, requestError } from "../http/httpError.js"
import { isIdempotent, objectionToKey } from "../rules/idempotency.js"
import { replaces } from "../rules/outcome.js"
import {
  type AttemptEnd,
  DRAIN_MILLIS,
  isTransient,
  isTransientStatus,
  type Limits,
  Retries,
  waitBeforeRetry
} from "../rules/retries.js"
import { inScope, scopeOf } from "../wire/requestScope.js"
import { isTransportError, noResponseInTime, noTokenInTime, outcomeOf } from "../wire/results.js"
import { SafeResponse } from "../wire/safeResponse.js"
import { Attempt, type CallRecord, newAttempt, newCallRecord } from "./attempt.js"
import { canBeSentTwice, withFixedBytes } from "./requestBody.js"
import { inTime } from "./timeLimit.js"

type Request = HttpClientRequest.HttpClientRequest
type Response = HttpClientResponse.HttpClientResponse

/** The result of one attempt. */
interface Ended<E> extends AttemptEnd {
  readonly result: Either.Either<Response, E | HttpClientError.RequestError>
  /** The response, also when `filterStatusOk` has put it inside an error. */
  readonly response: Response | undefined
  readonly closing: Attempt["closing"]
}

export const sendSafely = <E, R>(
  send: (request: Request) => Effect.Effect<Response, E, R>,
  original: Request,
  { timeout, times }: Limits
): Effect.Effect<Response, E | HttpClientError.RequestError, R> =>
  Effect.gen(function* () {
    const request = inScope(yield* withFixedBytes(original), scopeOf(original))
    const description = objectionToKey(request)
    if (description !== undefined) return yield* Effect.fail(requestError("Encode", { request, description }))

    // If this call is itself an attempt of an outer `retrySafely`, all of its retries are the same write.
    const call = Option.getOrUndefined(yield* Effect.serviceOption(Attempt))?.call ?? newCallRecord()
    const retries = new Retries(
      times,
      () => canBeSentTwice(request.body) && isIdempotent(request) && isIdempotent(call.first ?? request)
    )
    const attempt = attemptOnce(send, request, { call, retries, timeout })

    let latest = yield* attempt
    let standing = latest
    while (isTransient(latest) && retries.hasMore) {
      const wait = waitBeforeRetry(latest, retries.made, yield* Clock.currentTimeMillis, yield* Random.next)
      if (wait === undefined) break
      yield* release(latest.response)
      const hasClosed = yield* sleepUnless(latest.closing, wait)
      if (hasClosed) break
      retries.take()
      latest = yield* attempt
      if (replaces(latest.outcome, standing.outcome, request.method)) standing = latest
    }
    if (latest !== standing) yield* release(latest.response)

    const { response, result } = standing
    if (Either.isRight(result)) return SafeResponse.of(result.right).limitStalls(timeout)
    if (response instanceof SafeResponse) response.limitStalls(timeout)
    return yield* Effect.fail(result.left)
  })

const attemptOnce = <E, R>(
  send: (request: Request) => Effect.Effect<Response, E, R>,
  request: Request,
  {
    call,
    retries,
    timeout
  }: { readonly call: CallRecord; readonly retries: Retries; readonly timeout: Duration.Duration }
): Effect.Effect<Ended<E>, never, R> =>
  Effect.suspend(() => {
    const attempt = newAttempt(call)
    const sending = Effect.provideService(Effect.either(send(request)), Attempt, attempt)
    const isWaiting = (): boolean => attempt.isWaitingForToken && attempt.sends === 0
    const extend = (): boolean => isWaiting() && retries.take()
    // Only our own clients wait for a token, and each of them can fail with Network.
    const timedOut = (): E | HttpClientError.RequestError =>
      isWaiting() ? (noTokenInTime(timeout) as E) : noResponseInTime(request, timeout)

    return Effect.map(inTime(sending, timeout, extend), (ended): Ended<E> => {
      const result = Option.getOrElse(ended, () => Either.left(timedOut()))
      const value = Either.merge(result)
      const inError = HttpClientError.isHttpClientError(value) ? partsOf(value).response : undefined
      const response = Either.isRight(result) ? result.right : inError
      const end = { outcome: outcomeOf(value), isInterrupted: Option.isNone(ended) || isTransportError(value) }
      const retryAfter = isTransientStatus(end.outcome) ? response?.headers["retry-after"] : undefined
      return { ...end, retryAfter, result, response, closing: attempt.closing }
    })
  })

/** Sleeps, and returns whether the client closed before the time was up. */
const sleepUnless = (closing: Attempt["closing"], millis: number): Effect.Effect<boolean> =>
  Effect.map(Effect.timeoutOption(Effect.interruptible(closing ?? Effect.never), millis), Option.isSome)

/** Frees the response's connection. Our own responses keep the body, in case the caller ends up getting this one. */
const release = (response: Response | undefined): Effect.Effect<void> => {
  if (response === undefined) return Effect.void
  if (response instanceof SafeResponse) return response.release(DRAIN_MILLIS)
  return Effect.ignore(Effect.timeout(Effect.interruptible(response.text), DRAIN_MILLIS))
}
