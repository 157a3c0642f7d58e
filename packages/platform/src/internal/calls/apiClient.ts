/** An authenticated API call, for both platforms: a token, one send, and after a 401 at most one more. */
import type { AccessToken } from "@effect-mobilepay/core"
import * as HttpClient from "@effect/platform/HttpClient"
import type * as HttpClientError from "@effect/platform/HttpClientError"
import type * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import type * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as Context from "effect/Context"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import type * as Scope from "effect/Scope"
import type { OwnHeaders } from "../http/headers.js"
import { requestError } from "../http/httpError.js"
import { bearer } from "../wire/credentials.js"
import { Attempt, newAttempt } from "./attempt.js"
import { objectionToKey } from "./idempotency.js"
import { type MerchantCheck, onlySalesUnit } from "./merchant.js"
import { canBeSentTwice, withFixedBytes } from "./requestBody.js"
import { scopeOf } from "../wire/requestScope.js"
import { makeWire, type Prepared, type Reply, type Wire } from "../wire/wire.js"

type Request = HttpClientRequest.HttpClientRequest

/** The body of a 401 is given this long to arrive. */
const DRAIN_MILLIS = 1000

/** What gets one call through the gateway. */
export interface Pass {
  readonly token: AccessToken.AccessToken
  readonly subscriptionKey?: Redacted.Redacted | undefined
  /** Set when it belongs to the keys, and so may change with them. */
  readonly merchantSerialNumber?: string | undefined
}

/** On whose behalf a client calls. */
export interface Caller<E, P extends Pass = Pass> {
  /** These win over the request's own. */
  readonly headers: OwnHeaders
  /** Left out when the request may choose its merchant, or the pass does. */
  readonly merchant?: MerchantCheck | undefined
  readonly pass: Effect.Effect<P, E>
  /** For a call that has been refused, if `pass` may give a refused token again. */
  readonly newPass?: Effect.Effect<P, E>
  readonly invalidate: (refused: P) => Effect.Effect<void>
  /** Reads the subscription key again, since a 401 may be about that and not the token. */
  readonly reread?: Effect.Effect<Redacted.Redacted | undefined>
}

export interface ApiClients {
  readonly as: <E, P extends Pass>(
    caller: Caller<E, P>
  ) => HttpClient.HttpClient.With<HttpClientError.HttpClientError | E>
}

/** One call, once its request is ready. */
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
            return run(wire, { caller, prepared, scope: scopeOf(request), attempt })
          })
        )
      )

    return { as: (caller) => clientFrom((request) => Effect.flatMap(start(caller, request), outcomeOf)) }
  })

const run = <E, P extends Pass>(
  wire: Wire,
  call: Call<E, P>
): Effect.Effect<Reply, HttpClientError.RequestError | E> => {
  const { caller, prepared } = call
  const { headers, method, url } = prepared.request
  const objection = caller.merchant?.(prepared.asked()) ?? objectionToKey(method, url, headers)
  if (objection !== undefined) return refuse(prepared, objection)
  return Effect.flatMap(waitFor(caller.pass, call.attempt), (pass) =>
    Effect.flatMap(send(wire, call, pass), (reply) =>
      reply.response.status === 401 ? replay(wire, call, pass, reply) : Effect.succeed(reply)
    )
  )
}

/** The mark stays if the wait is interrupted, which is when it is read. */
const waitFor = <A, E>(pass: Effect.Effect<A, E>, attempt: Attempt): Effect.Effect<A, E> => {
  const unmark = <Result>(result: Result): Result => {
    attempt.isWaitingForToken = false
    return result
  }
  attempt.isWaitingForToken = true
  return Effect.mapBoth(pass, { onFailure: unmark, onSuccess: unmark })
}

const send = <E, P extends Pass>(
  wire: Wire,
  { attempt, prepared, scope }: Call<E, P>,
  { merchantSerialNumber: msn, subscriptionKey, token }: Pass
): Effect.Effect<Reply, HttpClientError.RequestError> => {
  const objection = msn === undefined ? undefined : onlySalesUnit(msn)(prepared.asked())
  if (objection !== undefined) return refuse(prepared, objection)
  attempt.sends++
  return wire.send(prepared, bearer(token.value, subscriptionKey, msn), scope)
}

/** Sends once more if that can be done with the same bytes and another pass. Otherwise the 401 stands. */
const replay = <E, P extends Pass>(
  wire: Wire,
  call: Call<E, P>,
  refused: P,
  first: Reply
): Effect.Effect<Reply, HttpClientError.RequestError> => {
  const { attempt, caller, prepared } = call
  const anotherPass = Effect.gen(function* () {
    yield* caller.invalidate(refused)
    const subscriptionKey = caller.reread === undefined ? refused.subscriptionKey : yield* caller.reread
    if (!canBeSentTwice(prepared.request.body)) return refused
    // With a small connection pool, the token request needs the connection that this body holds.
    yield* first.response.release(DRAIN_MILLIS)
    return yield* Effect.orElseSucceed(caller.newPass ?? caller.pass, () => ({ ...refused, subscriptionKey }))
  })

  return Effect.gen(function* () {
    attempt.sends--
    const pass = yield* waitFor(anotherPass, attempt)
    if (same(pass.token.value, refused.token.value) && same(pass.subscriptionKey, refused.subscriptionKey)) return first

    const second = yield* send(wire, call, pass)
    if (second.response.status === 401) yield* caller.invalidate(pass)
    return second
  })
}

/** All the work is in the client's second half, so that the app's `mapRequest` runs before it and sees no secret. */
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

const same = (a: Redacted.Redacted | undefined, b: Redacted.Redacted | undefined): boolean =>
  (a && Redacted.value(a)) === (b && Redacted.value(b))
