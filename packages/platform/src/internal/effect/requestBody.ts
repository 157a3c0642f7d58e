/** Reads the body of one of Effect's requests into bytes, so that every attempt sends the same ones. */
import * as HttpBody from "@effect/platform/HttpBody"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { type Bytes, collectUpTo, encodeUpTo } from "../bytes.js"
import { isPlainData } from "../kinds.js"
import { BODY_LIMIT, Failure, uploadTooLarge } from "../transport/transport.js"

export interface Upload {
  readonly bytes: Bytes | undefined
  /** The content type that encoding chose, such as a form's with its boundary. */
  readonly type?: string | null
}

const JSON_BODY = "HttpBody.unsafeJson(value)"

/** Returns the reason why a body cannot be sent. A JavaScript caller may pass what fetch takes, or a plain object. */
export const objectionToBody = (body: unknown): string | undefined => {
  if (Effect.isEffect(body)) {
    return `the body is an Effect, so nothing was sent. Use yield* HttpBody.json(value), or ${JSON_BODY}`
  }
  const isSendable = HttpBody.isHttpBody(body) && (body._tag !== "Raw" || !isUnencoded(body.body))
  return isSendable
    ? undefined
    : `the body is not an HttpBody, so nothing was sent. Make one with ${JSON_BODY} or HttpBody.text(text)`
}

const isUnencoded = (value: unknown): boolean =>
  isPlainData(value) && !Predicate.hasProperty(value, Symbol.asyncIterator)

export const uploadOf = (body: HttpBody.HttpBody): Effect.Effect<Upload, Failure> => {
  if (body._tag === "Empty") return Effect.succeed({ bytes: undefined })
  // The cast is safe, because no HTTP client accepts shared memory.
  if (body._tag === "Uint8Array") return Effect.succeed({ bytes: body.body as Bytes })
  const reading: Effect.Effect<Upload, unknown> =
    body._tag === "Stream"
      ? Effect.map(collectUpTo(body.stream, BODY_LIMIT), (bytes) => ({ bytes }))
      : encode(body._tag === "FormData" ? body.formData : (body.body as BodyInit))
  return Effect.matchEffect(reading, {
    onFailure: (cause) =>
      Effect.fail(new Failure("Encode", "the body could not be read, so nothing was sent", { cause })),
    onSuccess: (upload) => (upload.bytes === undefined ? Effect.fail(uploadTooLarge()) : Effect.succeed(upload))
  })
}

const encode = (body: BodyInit): Effect.Effect<Upload, unknown> =>
  Effect.tryPromise({
    try: async (signal) => {
      const encoded = new Response(body)
      return { bytes: await encodeUpTo(encoded, BODY_LIMIT, signal), type: encoded.headers.get("content-type") }
    },
    catch: (thrown) => thrown
  })
