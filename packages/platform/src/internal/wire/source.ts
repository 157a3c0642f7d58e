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

export type BodyReader = Pick<ReadableStreamDefaultReader<Uint8Array>, "read" | "cancel">

export interface Mishaps {
  readonly stalled: () => unknown
  readonly broke: (cause: unknown) => unknown
}

/** fetch's own response, whose body costs a fraction of one that is taken through a Stream. */
export interface WebSource {
  readonly response: globalThis.Response
  /** Begins to read. Call it once at most. */
  readonly open: () => BodyReader
}

export const unreadWebResponse = (response: Response): globalThis.Response | undefined => {
  const source = sourceOf(response)
  // Their kinds have just been checked.
  const isUnread = isKind(source, "Response") && isKind(field(source, "body"), "ReadableStream") && !isSpent(response)
  return isUnread ? (source as globalThis.Response) : undefined
}

/** A read may wait for `stallMillis`. */
export const readerOf = (body: ReadableStream<Uint8Array>, stallMillis: number, mishaps: Mishaps): BodyReader => {
  const reader = body.getReader()
  const read: BodyReader["read"] = () =>
    new Promise((resolve, reject) => {
      const giveUp = (): void => {
        reject(mishaps.stalled())
        reader.cancel().catch(() => {})
      }
      // A longer timer would fire at once.
      const timer = stallMillis < 2 ** 31 ? setTimeout(giveUp, stallMillis) : undefined
      const settle =
        <A>(to: (value: A) => void) =>
        (value: A): void => {
          clearTimeout(timer)
          to(value)
        }
      reader.read().then(
        settle(resolve),
        settle((cause) => reject(mishaps.broke(cause)))
      )
    })
  return { read, cancel: () => reader.cancel() }
}
