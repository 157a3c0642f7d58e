/**
 * Makes one attempt of a call in the Effect driver. It gets a token, sends the request, and after a 401 sends it once
 * more.
 */
import * as HttpClient from "@effect/platform/HttpClient"
import type * as HttpClientError from "@effect/platform/HttpClientError"
import type * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import type * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as Context from "effect/Context"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { type Caller, newPassOr, reportRejection } from "../callers/caller.js"
import { withHeaders } from "../http/headers.js"
import { requestError } from "../http/httpError.js"
import { credentialsOf, type Pass } from "../rules/headers.js"
import { keysForRetry, objectionToKey } from "../rules/idempotency.js"
import { merchantOf, objectionToSalesUnit } from "../rules/merchant.js"
import { DRAIN_MILLIS } from "../rules/retries.js"
import { isWorthResending, rejectsCredentials } from "../rules/unauthorized.js"
import { scopeOf } from "../wire/requestScope.js"
import { makeWire, type Prepared, type Reply, type Wire } from "../wire/wire.js"
import { Attempt, type CallRecord, newAttempt } from "./attempt.js"
import { canBeSentTwice, withFixedBytes } from "./requestBody.js"

type Request = HttpClientRequest.HttpClientRequest

export interface ApiClients {
  readonly as: <E, P extends Pass>(
    caller: Caller<E, P>
  ) => HttpClient.HttpClient.With<HttpClientError.HttpClientError | E>
}

/** One attempt of a call, once its request is ready. */
interface Call<E, P extends Pass> {
  readonly caller: Caller<E, P>
  readonly prepared: Prepared
  readonly scope: AbortController | undefined
  readonly attempt: Attempt
}

export const makeApiClients = (
  gateway: string
): Effect.Effect<ApiClients, never, HttpClient.HttpClient | Scope.Scope> =>
  Effect.gen(function* () {
    const wire = yield* makeWire(gateway)
    const closed = yield* Deferred.make<void>()
    // A client that is used after its layer has closed has nothing more to wait for.
    let closing: Effect.Effect<void> | undefined = Deferred.await(closed)
    yield* Effect.addFinalizer(() => {
      closing = undefined
      return Deferred.succeed(closed, undefined)
    })

    const start = <E, P extends Pass>(
      caller: Caller<E, P>,
      request: Request
    ): Effect.Effect<Reply, HttpClientError.HttpClientError | E> =>
      withFixedBytes(request).pipe(
        Effect.flatMap((fixed) => wire.prepare(fixed, caller.headers)),
        Effect.flatMap((prepared) =>
          Effect.withFiberRuntime<Reply, HttpClientError.RequestError | E>((fiber) => {
            const attempt = Context.getOrElse(fiber.currentContext, Attempt, newAttempt)
            attempt.closing = closing
            const keyed = withFirstKey(prepared, attempt.call)
            return run(wire, { caller, prepared: keyed, scope: scopeOf(request), attempt })
          })
        )
      )

    return { as: (caller) => clientFrom((request) => Effect.flatMap(start(caller, request), outcomeOf)) }
  })

/**
 * Gives a retry the idempotency key of the first attempt. The app's middleware runs for each attempt and may generate a
 * new key each time.
 */
const withFirstKey = (prepared: Prepared, call: CallRecord): Prepared => {
  const { request } = prepared
  if (call.first !== undefined) return { ...prepared, request: withHeaders(request, keysForRetry(call.first, request)) }
  call.first = request
  return prepared
}

const run = <E, P extends Pass>(
  wire: Wire,
  call: Call<E, P>
): Effect.Effect<Reply, HttpClientError.RequestError | E> => {
  const { caller, prepared } = call
  const objection = caller.checkMerchant?.(prepared.asked()) ?? objectionToKey(prepared.request)
  if (objection !== undefined) return refuse(prepared, objection)
  return Effect.flatMap(waitFor(caller.pass, call.attempt), (pass) =>
    Effect.flatMap(send(wire, call, pass), (reply) =>
      rejectsCredentials(reply.response.status) ? resend(wire, call, pass, reply) : Effect.succeed(reply)
    )
  )
}

/** Flags the attempt while it waits for a token. A timeout interrupts the wait and reads the flag, to report that nothing was sent. */
const waitFor = <A, E>(pass: Effect.Effect<A, E>, attempt: Attempt): Effect.Effect<A, E> => {
  const unflag = <Result>(result: Result): Result => {
    attempt.isWaitingForToken = false
    return result
  }
  attempt.isWaitingForToken = true
  return Effect.mapBoth(pass, { onFailure: unflag, onSuccess: unflag })
}

const send = <E, P extends Pass>(
  wire: Wire,
  { attempt, caller, prepared, scope }: Call<E, P>,
  pass: Pass
): Effect.Effect<Reply, HttpClientError.RequestError> => {
  const objection = objectionToSalesUnit(prepared.asked(), pass.merchantSerialNumber)
  if (objection !== undefined) return refuse(prepared, objection)
  attempt.sends++
  const attributes = {
    "mobilepay.merchant": merchantOf(caller.merchant, prepared.request.headers),
    // OpenTelemetry leaves this attribute out for a first request.
    "http.request.resend_count": attempt.call.requests++ || undefined
  }
  return wire.send(prepared, credentialsOf(pass), { attributes, scope })
}

/** Sends the request once more, if the same bytes can be sent with other credentials. Otherwise the caller gets the 401. */
const resend = <E, P extends Pass>(
  wire: Wire,
  call: Call<E, P>,
  rejected: P,
  first: Reply
): Effect.Effect<Reply, HttpClientError.RequestError> => {
  const { attempt, caller, prepared } = call
  const nextPass = Effect.gen(function* () {
    const fallback = yield* reportRejection(caller, rejected)
    if (!canBeSentTwice(prepared.request.body)) return rejected
    // With a small connection pool, the token request needs the connection that this body holds.
    yield* first.response.release(DRAIN_MILLIS)
    return yield* newPassOr(caller, fallback)
  })

  return Effect.gen(function* () {
    attempt.sends--
    const pass = yield* waitFor(nextPass, attempt)
    if (!isWorthResending(rejected, pass)) return first

    const second = yield* send(wire, call, pass)
    if (rejectsCredentials(second.response.status)) yield* caller.invalidate(pass)
    return second
  })
}

/** Makes a client that does all its work after the app's `mapRequest` wrappers have run, so that they see no secret. */
export const clientFrom = <E>(
  execute: (request: Request) => Effect.Effect<HttpClientResponse.HttpClientResponse, E>
): HttpClient.HttpClient.With<E> => HttpClient.makeWith<E, never, E, never>(Effect.flatMap(execute), Effect.succeed)

const refuse = ({ request }: Prepared, description: string): Effect.Effect<never, HttpClientError.RequestError> =>
  Effect.fail(requestError("Encode", { request, description }))

const outcomeOf = ({
  rejection,
  response
}: Reply): Effect.Effect<HttpClientResponse.HttpClientResponse, HttpClientError.ResponseError> =>
  rejection === undefined ? Effect.succeed(response) : Effect.fail(rejection)
