import type * as HttpClientError from "@effect/platform/HttpClientError"
import type * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { partsOf } from "./httpError.js"

/**
 * Reads a body, or gives `undefined` and drops the connection once it passes `limit` bytes. The counting is done here
 * because `withMaxBodySize` works on only one of Effect's clients.
 */
export const readUpTo = (
  response: HttpClientResponse.HttpClientResponse,
  limit: number
): Effect.Effect<Uint8Array<ArrayBuffer> | undefined, HttpClientError.ResponseError> =>
  Effect.catchIf(
    collectUpTo(response.stream, limit),
    (error) => partsOf(error).reason === "EmptyBody",
    () => Effect.succeed(new Uint8Array())
  )

/** Stops reading, and gives `undefined`, once the stream passes `limit` bytes. */
export const collectUpTo = <E>(
  stream: Stream.Stream<Uint8Array, E>,
  limit: number
): Effect.Effect<Uint8Array<ArrayBuffer> | undefined, E> =>
  Effect.suspend(() => {
    const chunks: Array<Uint8Array> = []
    let size = 0
    const read = Stream.runForEachWhile(stream, (chunk) => {
      chunks.push(chunk)
      size += chunk.length
      return Effect.succeed(size <= limit)
    })
    return Effect.map(read, () => (size <= limit ? concat(chunks, size) : undefined))
  })

const concat = (chunks: ReadonlyArray<Uint8Array>, size: number): Uint8Array<ArrayBuffer> => {
  const bytes = new Uint8Array(size)
  let offset = 0
  for (const chunk of chunks) {
    bytes.set(chunk, offset)
    offset += chunk.length
  }
  return bytes
}
