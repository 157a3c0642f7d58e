import type * as HttpBody from "@effect/platform/HttpBody"
import * as HttpClient from "@effect/platform/HttpClient"
import * as HttpClientError from "@effect/platform/HttpClientError"
import * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import type { Handler } from "./message.js"

/** A client whose every request goes to the handler. */
export const inMemoryClient = (handle: Handler): HttpClient.HttpClient =>
  HttpClient.make((request, url) =>
    textOf(request.body).pipe(
      Effect.mapError((cause) => new HttpClientError.RequestError({ request, reason: "Encode", cause })),
      Effect.flatMap((body) =>
        handle({
          method: request.method,
          path: url.pathname,
          query: url.search.slice(1),
          headers: request.headers,
          body
        })
      ),
      Effect.flatMap((answer) => {
        if (answer === "drop") {
          const cause = Object.assign(new Error("The simulator dropped the connection."), { code: "ECONNRESET" })
          return Effect.fail(new HttpClientError.RequestError({ request, reason: "Transport", cause }))
        }
        const { body, ...init } = answer
        const hasBody = ![204, 205, 304].includes(init.status)
        return Effect.succeed(HttpClientResponse.fromWeb(request, new Response(hasBody ? body : null, init)))
      })
    )
  )

const textOf = (body: HttpBody.HttpBody): Effect.Effect<string, unknown> => {
  switch (body._tag) {
    case "Empty":
      return Effect.succeed("")
    case "Uint8Array":
      return Effect.succeed(new TextDecoder().decode(body.body))
    case "Stream":
      return Stream.mkString(Stream.decodeText(body.stream))
    case "FormData":
      return Effect.tryPromise(() => new Response(body.formData).text())
    case "Raw":
      // A raw body is whatever fetch would take.
      return Effect.tryPromise(() => new Response(body.body as BodyInit).text())
  }
}
