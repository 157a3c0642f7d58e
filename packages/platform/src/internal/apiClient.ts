/** An authenticated API call, for both platforms: a token, one send, and after a 401 at most one more. */
import { type AccessToken, TokenProvider } from "@effect-mobilepay/core"
import { HttpClient, type HttpClientError, type HttpClientRequest, type HttpClientResponse } from "@effect/platform"
import { Effect, Option, Redacted } from "effect"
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

    const call = <E>(
      caller: Caller<E>,
      request: Request
    ): Effect.Effect<HttpClientResponse.HttpClientResponse, HttpClientError.HttpClientError | E> =>
      Effect.gen(function* () {
        const prepared = yield* wire.prepare(yield* withFixedBytes(request), caller.headers)
        const token = yield* caller.token(provider)
        const reply = yield* send(prepared, token)
        if (reply.response.status !== 401) return yield* outcomeOf(reply)

        yield* provider.invalidate(token)
        if (!canBeSentTwice(prepared.request.body)) return yield* outcomeOf(reply)
        // With a small connection pool, the token request needs the connection that this body holds.
        yield* reply.response.release(DRAIN_MILLIS)
        const next = Option.getOrElse(yield* Effect.option(caller.token(provider)), () => token)
        if (Redacted.value(next.value) === Redacted.value(token.value)) return yield* outcomeOf(reply)

        const second = yield* send(prepared, next)
        if (second.response.status === 401) yield* provider.invalidate(next)
        return yield* outcomeOf(second)
      })

    return { as: (caller) => clientFrom((request) => call(caller, request)) }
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
