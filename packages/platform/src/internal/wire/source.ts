/**
 * Reads the underlying response of fetch, Node or undici, which each of Effect's clients keeps in a private field. If
 * that field is missing, callers only lose some details.
 */
import type * as HttpClientError from "@effect/platform/HttpClientError"
import type * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { isKind } from "../http/kinds.js"

type Response = HttpClientResponse.HttpClientResponse

/** Reads a property of any value, and returns `undefined` if it has none. */
export const field = (from: unknown, name: string): unknown => (from as Record<string, unknown> | undefined)?.[name]

export const sourceOf = (response: Response): unknown => field(field(response, "original") ?? response, "source")

/** Whether the app's own client has read the body, as one that logs it does. Its stream would then look empty. */
export const isSpent = (response: Response): boolean => {
  const source = sourceOf(response)
  const marks = [field(source, "bodyUsed"), field(field(source, "body"), "bodyUsed"), field(source, "readableDidRead")]
  return marks.includes(true)
}

/** Returns what Effect has cached of a body that has been read: its bytes, or else its text. */
export const keptBy = (response: Response): Effect.Effect<Uint8Array, HttpClientError.ResponseError> => {
  // The reader is run synchronously, because it fails or hangs if it has nothing cached.
  const bytes = Effect.runSyncExit(response.arrayBuffer)
  if (Exit.isSuccess(bytes) && bytes.value.byteLength > 0) return Effect.succeed(new Uint8Array(bytes.value))
  return Effect.map(response.text, (text) => new TextEncoder().encode(text))
}

/** Returns fetch's own response, if the client is the fetch one and nobody has read the body. */
export const unreadWebResponse = (response: Response): globalThis.Response | undefined => {
  const source = sourceOf(response)
  // The casts are safe, because the kinds of both values have just been checked.
  const isUnread = isKind(source, "Response") && isKind(field(source, "body"), "ReadableStream") && !isSpent(response)
  return isUnread ? (source as globalThis.Response) : undefined
}
