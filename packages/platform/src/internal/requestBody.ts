import type * as HttpBody from "@effect/platform/HttpBody"
import * as HttpClientError from "@effect/platform/HttpClientError"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as Effect from "effect/Effect"

/** Whether a second send gives the same bytes. A stream or a generator would go out empty. */
export const canBeSentTwice = (body: HttpBody.HttpBody): boolean =>
  body._tag === "Raw" ? isInMemory(body.body) : body._tag === "Empty" || body._tag === "Uint8Array"

const isInMemory = (body: unknown): boolean =>
  typeof body === "string" ||
  ArrayBuffer.isView(body) ||
  body instanceof ArrayBuffer ||
  body instanceof Blob ||
  body instanceof URLSearchParams

/** Encodes a multipart form once, since each encoding picks a new boundary. */
export const withFixedBytes = (
  request: HttpClientRequest.HttpClientRequest
): Effect.Effect<HttpClientRequest.HttpClientRequest, HttpClientError.RequestError> => {
  const { body } = request
  if (body._tag !== "FormData") return Effect.succeed(request)
  return Effect.tryPromise({
    try: async () => {
      const encoded = new Response(body.formData)
      const bytes = new Uint8Array(await encoded.arrayBuffer())
      return HttpClientRequest.bodyUint8Array(request, bytes, encoded.headers.get("content-type") ?? undefined)
    },
    catch: (cause) => new HttpClientError.RequestError({ request, reason: "Encode", cause })
  })
}
