import type * as HttpClientError from "@effect/platform/HttpClientError"
import type * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as HttpIncomingMessage from "@effect/platform/HttpIncomingMessage"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import { ByteBuffer, type Bytes } from "./byteBuffer.js"
import { partsOf } from "./httpError.js"

/**
 * Reads a body. Past `limit` bytes, it drops the connection and returns `undefined`. The bytes are counted here because
 * `withMaxBodySize` works on only one of Effect's clients.
 */
export const readUpTo = (
  response: Pick<HttpClientResponse.HttpClientResponse, "stream">,
  limit: number,
  onChunk?: () => void
): Effect.Effect<Bytes | undefined, HttpClientError.ResponseError> =>
  Effect.catchIf(
    collectUpTo(response.stream, limit, onChunk),
    (error) => partsOf(error).reason === "EmptyBody",
    () => Effect.succeed(new Uint8Array())
  )

/** Collects a stream's bytes. Past `limit` bytes, it stops reading and returns `undefined`. */
export const collectUpTo = <E>(
  stream: Stream.Stream<Uint8Array, E>,
  limit: number,
  onChunk?: () => void
): Effect.Effect<Bytes | undefined, E> =>
  Effect.suspend(() => {
    const buffer = new ByteBuffer()
    const read = Stream.runForEachWhile(stream, (chunk) => {
      buffer.add(chunk)
      onChunk?.()
      return Effect.succeed(buffer.size <= limit)
    })
    return Effect.map(read, () => (buffer.size <= limit ? buffer.take() : undefined))
  })

/** The largest body that the app allows through `MaxBodySize`. */
export const appsBodyLimit: Effect.Effect<number> = Effect.map(HttpIncomingMessage.MaxBodySize, (size) =>
  Number(Option.getOrElse(size, () => Infinity))
)
