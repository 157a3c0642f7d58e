/** Each of Effect's clients keeps its library's own response: fetch's, Node's or undici's. Without it, we only know less. */
import type * as HttpClientError from "@effect/platform/HttpClientError"
import type * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { isKind } from "../http/kinds.js"

type Response = HttpClientResponse.HttpClientResponse

/** Any value has properties to read, or gives `undefined`. */
export const field = (from: unknown, name: string): unknown => (from as Record<string, unknown> | undefined)?.[name]

export const sourceOf = (response: Response): unknown => field(field(response, "original") ?? response, "source")

/** Whether the app's own client has read the body, as one that logs it does. Its stream would then look empty. */
export const isSpent = (response: Response): boolean => {
  const source = sourceOf(response)
  const marks = [field(source, "bodyUsed"), field(field(source, "body"), "bodyUsed"), field(source, "readableDidRead")]
  return marks.includes(true)
}

/** What Effect has cached of a body that has been read: its bytes, or else its text. */
export const keptBy = (response: Response): Effect.Effect<Uint8Array, HttpClientError.ResponseError> => {
  // A reader that has nothing cached fails, or waits for ever.
  const bytes = Effect.runSyncExit(response.arrayBuffer)
  if (Exit.isSuccess(bytes) && bytes.value.byteLength > 0) return Effect.succeed(new Uint8Array(bytes.value))
  return Effect.map(response.text, (text) => new TextEncoder().encode(text))
}

/** Returns fetch's own response, if the client is the fetch one and nobody has read the body. */
export const unreadWebResponse = (response: Response): globalThis.Response | undefined => {
  const source = sourceOf(response)
  // Their kinds have just been checked.
  const isUnread = isKind(source, "Response") && isKind(field(source, "body"), "ReadableStream") && !isSpent(response)
  return isUnread ? (source as globalThis.Response) : undefined
}
