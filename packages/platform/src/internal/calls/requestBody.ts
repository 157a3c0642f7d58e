import * as HttpBody from "@effect/platform/HttpBody"
import type * as HttpClientError from "@effect/platform/HttpClientError"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { requestError } from "../http/httpError.js"
import { isKind } from "../http/kinds.js"

/** Whether sending the body again sends the same bytes. A stream or a generator would be empty the second time. */
export const canBeSentTwice = (body: HttpBody.HttpBody): boolean =>
  body._tag === "Raw" ? isInMemory(body.body) : body._tag === "Empty" || body._tag === "Uint8Array"

const isInMemory = (body: unknown): boolean =>
  typeof body === "string" || ArrayBuffer.isView(body) || isKind(body, "ArrayBuffer", "Blob", "File", "URLSearchParams")

/**
 * Whether this is one of Effect's bodies. A JavaScript caller may pass what fetch takes, which Effect would send as
 * nothing or as "[object Object]".
 */
const isSendable = (body: unknown): boolean =>
  HttpBody.isHttpBody(body) && (body._tag !== "Raw" || isInMemory(body.body) || isOtherBodyInit(body.body))

const isOtherBodyInit = (body: unknown): boolean =>
  Predicate.isNullable(body) ||
  Predicate.hasProperty(body, Symbol.asyncIterator) ||
  Predicate.hasProperty(body, Symbol.toStringTag) ||
  Predicate.hasProperty(body, "pipe") ||
  (Array.isArray(body) && body.some((part) => ArrayBuffer.isView(part)))

const JSON_BODY = "HttpBody.unsafeJson(value)"

const notABody = (request: HttpClientRequest.HttpClientRequest): HttpClientError.RequestError =>
  requestError("Encode", {
    // The body is removed for the error, because a request with such a body cannot even be printed.
    request: HttpClientRequest.setBody(request, HttpBody.empty),
    description: Effect.isEffect(request.body)
      ? `the body is an Effect, so nothing was sent. Use yield* HttpBody.json(value), or ${JSON_BODY}`
      : `the body is not an HttpBody, so nothing was sent. Make one with ${JSON_BODY} or HttpBody.text(text)`
  })

/**
 * Rejects an invalid body, and encodes a multipart form once. Encoding it for each attempt would pick a new boundary
 * each time.
 */
export const withFixedBytes = (
  request: HttpClientRequest.HttpClientRequest
): Effect.Effect<HttpClientRequest.HttpClientRequest, HttpClientError.RequestError> => {
  const { body } = request
  if (!isSendable(body)) return Effect.fail(notABody(request))
  if (body._tag !== "FormData") return Effect.succeed(request)
  return Effect.tryPromise({
    try: async () => {
      const encoded = new Response(body.formData)
      const bytes = new Uint8Array(await encoded.arrayBuffer())
      return HttpClientRequest.bodyUint8Array(request, bytes, encoded.headers.get("content-type") ?? undefined)
    },
    catch: (cause) => requestError("Encode", { request, cause })
  })
}
