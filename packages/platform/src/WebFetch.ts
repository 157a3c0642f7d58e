/**
 * One of our clients as a `fetch`, for openapi-fetch, ky and plain async code.
 *
 * @module
 */
import * as HttpBody from "@effect/platform/HttpBody"
import type * as HttpClient from "@effect/platform/HttpClient"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import type * as HttpMethod from "@effect/platform/HttpMethod"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Predicate from "effect/Predicate"
import * as Runtime from "effect/Runtime"
import { toWebResponse } from "./internal/calls/webResponse.js"
import { withHeaders } from "./internal/http/headers.js"
import { isPlainData } from "./internal/http/kinds.js"
import { SafeResponse } from "./internal/wire/safeResponse.js"

const REDIRECTS = new Set([301, 302, 303, 307, 308])

/** A `Request` cannot have a path for its URL. Nothing is sent here. */
const STAND_IN = "https://path.invalid"

/**
 * Gives a `fetch` that takes a path on the gateway, a URL or a `Request`, and honours `signal`. It keeps every
 * protection of the client, and rejects with the client's own error, so `error._tag` works in a `catch`.
 *
 * @example
 * const fetch = yield* WebFetch.make(vipps.client)
 */
export const make = <E, R = never>(client: HttpClient.HttpClient.With<E, R>): Effect.Effect<typeof fetch, never, R> =>
  Effect.map(Effect.runtime<R>(), (runtime) => async (input, init) => {
    const isRequest = typeof input === "object" && "url" in input
    // It checks and encodes the arguments as fetch would. Node wants `duplex` beside a body that is a stream.
    const request = new Request(isRequest ? input : STAND_IN, init && ({ duplex: "half", ...init } as RequestInit))
    const { signal } = request
    signal.throwIfAborted()
    const call = Effect.flatMap(fromWeb(isRequest ? input.url : String(input), request, init?.body), client.execute)
    const exit = await Runtime.runPromiseExit(runtime, Effect.exit(call), { signal })
    if (Exit.isFailure(exit)) throw signal.aborted ? signal.reason : Cause.squash(exit.cause)
    if (Exit.isFailure(exit.value)) throw Cause.squash(exit.value.cause)
    const response = await toWebResponse(SafeResponse.of(exit.value.value), request, runtime)
    if (request.redirect !== "error" || !REDIRECTS.has(response.status)) return response
    await response.body?.cancel()
    throw new TypeError('The answer is a redirect, and the request had redirect: "error".')
  })

/** The body is read whole, so that it can be sent again after a 401. */
const fromWeb = (url: string, request: Request, given: unknown): Effect.Effect<HttpClientRequest.HttpClientRequest> => {
  // Any other method is sent as it is.
  const method = request.method as HttpMethod.HttpMethod
  // fetch sends no fragment, and Effect's undici client would.
  const [target = ""] = url.split("#")
  const bare = HttpClientRequest.make(method)(target, { headers: Object.fromEntries(request.headers) })
  // fetch would send "[object Object]".
  if (isPlainData(given) && !Predicate.hasProperty(given, Symbol.asyncIterator)) {
    return Effect.die(new TypeError("The body is an object, so nothing was sent. Use JSON.stringify(body)."))
  }
  if (request.body === null) return Effect.succeed(bare)
  const type = request.headers.get("content-type")
  return Effect.map(
    Effect.promise(() => request.arrayBuffer()),
    (bytes) => {
      const withBody = HttpClientRequest.setBody(bare, HttpBody.uint8Array(new Uint8Array(bytes), type ?? ""))
      // Bytes of no type go out with no such header, as they do from fetch.
      return withHeaders(withBody, { "content-type": type })
    }
  )
}
