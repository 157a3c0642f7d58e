/** An authenticated API call, for both platforms: a token, one send, and after a 401 at most one more. */
import { type AccessToken, TokenProvider } from "@effect-mobilepay/core"
import * as HttpClient from "@effect/platform/HttpClient"
import type * as HttpClientError from "@effect/platform/HttpClientError"
import type * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import type * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import type { Credentials } from "./credentials.js"
import type { OptionalHeaders } from "./gateways.js"
import { canBeSentTwice, withFixedBytes } from "./requestBody.js"
import { makeWire, type Prepared, type Reply } from "./wire.js"

type Request = HttpClientRequest.HttpClientRequest

/** The body of a 401 is given this long to arrive. */
const DRAIN_MILLIS = 1000

/** On whose behalf a client calls. */
export interface Caller<E> {
  /** These win over the request's own. */
  readonly headers: OptionalHeaders
  readonly token: (provider: TokenProvider.TokenProvider) => Effect.Effect<AccessToken.AccessToken, E>
}

export interface ApiClients {
  readonly as: <E>(caller: Caller<E>) => HttpClient.HttpClient.With<HttpClientError.HttpClientError | E>
}

export const makeApiClients = (
  gateway: string,
  subscriptionKey?: Redacted.Redacted
): Effect.Effect<ApiClients, never, HttpClient.HttpClient | TokenProvider.TokenProvider> =>
  Effect.gen(function* () {
    const provider = yield* TokenProvider.TokenProvider
    const wire = yield* makeWire(gateway)

    const send = (
      prepared: Prepared,
      token: AccessToken.AccessToken
    ): Effect.Effect<Reply, HttpClientError.RequestError> => wire.send(prepared, bearer(token, subscriptionKey))

    const call = <E>(caller: Caller<E>, request: Request): Effect.Effect<Reply, HttpClientError.HttpClientError | E> =>
      withFixedBytes(request).pipe(
        Effect.flatMap((fixed) => wire.prepare(fixed, caller.headers)),
        Effect.flatMap((prepared) =>
          Effect.flatMap(caller.token(provider), (token) =>
            Effect.flatMap(send(prepared, token), (reply) =>
              reply.response.status === 401 ? replay(caller, prepared, token, reply) : Effect.succeed(reply)
            )
          )
        )
      )

    /** Sends once more if that can be done with the same bytes and another token. Otherwise the 401 stands. */
    const replay = <E>(
      caller: Caller<E>,
      prepared: Prepared,
      refused: AccessToken.AccessToken,
      first: Reply
    ): Effect.Effect<Reply, HttpClientError.RequestError> =>
      Effect.gen(function* () {
        yield* provider.invalidate(refused)
        if (!canBeSentTwice(prepared.request.body)) return first
        // With a small connection pool, the token request needs the connection that this body holds.
        yield* first.response.release(DRAIN_MILLIS)
        const token = yield* Effect.orElseSucceed(caller.token(provider), () => refused)
        if (Redacted.value(token.value) === Redacted.value(refused.value)) return first

        const second = yield* send(prepared, token)
        if (second.response.status === 401) yield* provider.invalidate(token)
        return second
      })

    return { as: (caller) => clientFrom((request) => Effect.flatMap(call(caller, request), outcomeOf)) }
  })

/** All the work is in the client's second half, so that the app's `mapRequest` runs before it and sees no secret. */
export const clientFrom = <E>(
  execute: (request: Request) => Effect.Effect<HttpClientResponse.HttpClientResponse, E>
): HttpClient.HttpClient.With<E> => HttpClient.makeWith<E, never, E, never>(Effect.flatMap(execute), Effect.succeed)

const outcomeOf = ({
  rejection,
  response
}: Reply): Effect.Effect<HttpClientResponse.HttpClientResponse, HttpClientError.ResponseError> =>
  rejection === undefined ? Effect.succeed(response) : Effect.fail(rejection)

const bearer = ({ value }: AccessToken.AccessToken, subscriptionKey: Redacted.Redacted | undefined): Credentials => {
  const token = Redacted.value(value)
  const authorization = `Bearer ${token}`
  if (subscriptionKey === undefined) return { headers: { authorization }, secrets: [token] }
  const key = Redacted.value(subscriptionKey)
  return { headers: { authorization, "ocp-apim-subscription-key": key }, secrets: [token, key] }
}
