/** The two ways in which a registration's calls are sent: on one of Effect's clients, and on a plain fetch. */
import type * as HttpClient from "@effect/platform/HttpClient"
import * as HttpClientError from "@effect/platform/HttpClientError"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as Effect from "effect/Effect"
import { partsOf } from "../httpError.js"
import type { Send } from "./register.js"

const JSON_TYPE = "application/json"

export const sendOnClient =
  <E, R>(client: HttpClient.HttpClient.With<E, R>): Send<E | HttpClientError.HttpClientError, R> =>
  (method, path, json) =>
    Effect.gen(function* () {
      const bare = HttpClientRequest.make(method)(path)
      const request = json === undefined ? bare : HttpClientRequest.bodyText(bare, json, JSON_TYPE)
      // With `filterStatusOk` on the client, a response arrives inside an error.
      const response = yield* Effect.catchAll(client.execute(request), (error) => {
        const inside = HttpClientError.isHttpClientError(error) ? partsOf(error).response : undefined
        return inside === undefined ? Effect.fail(error) : Effect.succeed(inside)
      })
      return { status: response.status, text: yield* response.text }
    })

export const sendOnFetch =
  (send: typeof fetch): Send<unknown, never> =>
  (method, path, json) =>
    Effect.tryPromise({
      try: async () => {
        const content = json === undefined ? {} : { headers: { "content-type": JSON_TYPE }, body: json }
        const response = await send(path, { method, ...content })
        return { status: response.status, text: await response.text() }
      },
      catch: (thrown) => thrown
    })
