/** Reads bodies into memory, up to a limit. */
import type * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"

export type Bytes = Uint8Array<ArrayBuffer>

/**
 * Collects a body in one growing buffer. Keeping the chunks would cost some hundred bytes each, however small they are.
 */
export class ByteBuffer {
  #room: Bytes = new Uint8Array(0)
  #size = 0

  get size(): number {
    return this.#size
  }

  add(chunk: Uint8Array): void {
    const size = this.#size + chunk.length
    if (size > this.#room.length) {
      const larger = new Uint8Array(Math.max(size, 2 * this.#room.length))
      larger.set(this.#room)
      this.#room = larger
    }
    this.#room.set(chunk, this.#size)
    this.#size = size
  }

  /** Returns the bytes that have been collected, and empties the buffer. */
  take(): Bytes {
    const bytes = this.#size === this.#room.length ? this.#room : this.#room.slice(0, this.#size)
    this.#room = new Uint8Array(0)
    this.#size = 0
    return bytes
  }
}

/** A stream that always has data ready would keep timers from firing, so the event loop gets a turn after this much. */
const BYTES_PER_TURN = 8 * 1024 * 1024

/** Reads a Web stream to its end. Past `limit` bytes, it stops reading and returns `undefined`. */
export const readUpTo = async (
  reader: Pick<ReadableStreamDefaultReader<Uint8Array>, "read">,
  limit: number
): Promise<Bytes | undefined> => {
  const buffer = new ByteBuffer()
  let turnAt = BYTES_PER_TURN
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    if (!ArrayBuffer.isView(next.value)) throw new TypeError("A body's stream must give chunks of Uint8Array.")
    if (buffer.size + next.value.length > limit) return undefined
    buffer.add(next.value)
    if (buffer.size < turnAt) continue
    turnAt += BYTES_PER_TURN
    await new Promise((resolve) => setTimeout(resolve))
  }
  return buffer.take()
}

/** Collects one of Effect's streams. Past `limit` bytes, it stops reading and returns `undefined`. */
export const collectUpTo = <E>(
  stream: Stream.Stream<Uint8Array, E>,
  limit: number
): Effect.Effect<Bytes | undefined, E> =>
  Effect.suspend(() => {
    const buffer = new ByteBuffer()
    let failure: Cause.Cause<E> | undefined
    // Effect would log the failure of the stream's own fiber, and an HTTP error holds the request's credentials.
    const quiet = Stream.catchAllCause(stream, (cause) => {
      failure = cause
      return Stream.empty
    })
    const read = Stream.runForEachWhile(quiet, (chunk) => {
      buffer.add(chunk)
      return Effect.succeed(buffer.size <= limit)
    })
    return Effect.flatMap(read, () =>
      failure === undefined
        ? Effect.succeed(buffer.size <= limit ? buffer.take() : undefined)
        : Effect.failCause(failure)
    )
  })

/** Encodes anything that fetch takes as a body. It resolves with `undefined` past `limit` bytes, and stops if the signal aborts. */
export const encodeUpTo = async (
  source: Request | Response,
  limit: number,
  signal: AbortSignal | null | undefined
): Promise<Bytes | undefined> => {
  const reader = source.body?.getReader()
  if (reader === undefined) return new Uint8Array()
  // Cancelling the stream that Node has made of a FormData causes an unhandled rejection, so that one is only left unread.
  const isForm = source.headers.get("content-type")?.startsWith("multipart/form-data")
  const cancel = (): void => void (isForm || reader.cancel(signal?.reason).catch(() => {}))
  signal?.addEventListener("abort", cancel)
  try {
    signal?.throwIfAborted()
    const bytes = await readUpTo(reader, limit)
    signal?.throwIfAborted()
    return bytes
  } finally {
    signal?.removeEventListener("abort", cancel)
    cancel()
  }
}
