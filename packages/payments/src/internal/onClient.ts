/** Runs an operation's steps on one of Effect's HTTP clients. */
import type * as HttpClient from "@effect/platform/HttpClient"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import type * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { type Reply, responseIn } from "./replies.js"
import type { Passed, Request, Steps } from "./steps.js"

export const runOnClient = <A, Own, E, R>(
  client: HttpClient.HttpClient.With<E, R>,
  start: () => Steps<A, Own, E>
): Effect.Effect<A, Own | Passed<E>, R> =>
  Effect.gen(function* () {
    const steps = start()
    let step = steps.next()
    while (!step.done) step = steps.next(yield* send(client, step.value))
    return yield* toEffect(step.value)
  })

export const toEffect = <A, E>(result: Either.Either<A, E>): Effect.Effect<A, E> =>
  Either.isRight(result) ? Effect.succeed(result.right) : Effect.fail(result.left)

const send = <E, R>(
  client: HttpClient.HttpClient.With<E, R>,
  { body, headers, method, path }: Request
): Effect.Effect<Reply<E>, never, R> => {
  const bare = HttpClientRequest.make(method)(path, { headers })
  const request = body === undefined ? bare : HttpClientRequest.bodyText(bare, body, "application/json")
  return Effect.matchEffect(client.execute(request), {
    onSuccess: receive,
    onFailure: (error): Effect.Effect<Reply<E>> => {
      const response = responseIn(error)
      return response === undefined ? Effect.succeed({ error }) : receive(response)
    }
  })
}

const receive = (response: HttpClientResponse.HttpClientResponse): Effect.Effect<Reply<never>> =>
  Effect.match(response.text, {
    onSuccess: (text) => ({ status: response.status, text }),
    onFailure: () => ({ status: response.status, text: "" })
  })
