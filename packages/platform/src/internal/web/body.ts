/** Reads a Web stream, with a limit on how long each read may wait, and stops when the caller's signal aborts. */
import { ByteBuffer, type Bytes } from "../http/byteBuffer.js"
import { startTimer } from "../http/timer.js"
import { type Abortable, follow, followWeakly, type Unfollow } from "./abort.js"
import type { WebCall } from "./call.js"

interface BodyOwner {
  readonly body: ReadableStream<Uint8Array> | null
}

export interface BodyRules {
  readonly call: WebCall
  /** How long a read may wait for more of the body. */
  readonly stallMillis: number
  /** Returns the error for a read that has waited too long. */
  readonly stalled: () => unknown
  /** Returns the error for a stream that has failed with this cause. */
  readonly broke: (cause: unknown) => unknown
  /** Called when the body is abandoned. */
  readonly hangUp?: (() => void) | undefined
}

/** A stream that always has data ready would keep timers from firing, so the event loop gets a turn after this much. */
const BYTES_PER_TURN = 8 * 1024 * 1024

/** Invariant: at most one read is pending. Once the body has failed, every read rejects with the same reason. */
export class Body implements Abortable {
  /** The owner is kept, because fetch cancels the stream of a `Response` that has been garbage-collected. */
  readonly #source: { readonly owner: BodyOwner; readonly stream: BodyOwner["body"] }
  readonly #rules: BodyRules
  readonly #unfollow: Unfollow | undefined
  #reader: ReadableStreamDefaultReader<Uint8Array> | undefined
  #rejectRead: ((reason: unknown) => void) | undefined
  #failure: { readonly reason: unknown } | undefined

  constructor(owner: BodyOwner, rules: BodyRules) {
    this.#source = { owner, stream: owner.body }
    this.#rules = rules
    this.#unfollow = followWeakly(rules.call.source.signal, this)
  }

  /** Resolves with the next chunk, or with `undefined` at the end. */
  read(): Promise<Uint8Array | undefined> {
    return new Promise((resolve, reject) => {
      if (this.#failure !== undefined) return reject(this.#failure.reason)
      const rules = this.#rules
      const reading = this.#open()?.read() ?? Promise.resolve({ value: undefined })
      const stopTimer = startTimer(rules.stallMillis, () => this.abort(rules.stalled()))
      this.#rejectRead = (reason) => {
        stopTimer()
        reject(reason)
      }
      reading.then(
        ({ value }) => {
          stopTimer()
          if (value === undefined) this.#unfollow?.()
          resolve(value)
        },
        (cause: unknown) => this.abort(rules.broke(cause))
      )
    })
  }

  /** Resolves with all that is left. Past `limit` bytes, it gives up the body and rejects with `tooLarge()`. */
  async readAll(limit = Infinity, tooLarge?: () => unknown): Promise<Bytes> {
    const buffer = new ByteBuffer()
    let turnAt = BYTES_PER_TURN
    for (let chunk = await this.read(); chunk !== undefined; chunk = await this.read()) {
      if (!ArrayBuffer.isView(chunk)) this.abort(new TypeError("A body's stream must give chunks of Uint8Array."))
      else buffer.add(chunk)
      if (buffer.size > limit) this.abort(tooLarge?.())
      if (buffer.size < turnAt) continue
      turnAt = buffer.size + BYTES_PER_TURN
      await new Promise((resolve) => setTimeout(resolve))
    }
    return buffer.take()
  }

  /** Gives up the body, which closes its connection. The pending read and all later ones reject with the reason. */
  abort(reason: unknown): void {
    if (this.#failure !== undefined) return
    this.#failure = { reason }
    this.#unfollow?.()
    this.#rejectRead?.(reason)
    try {
      this.#open()
        ?.cancel(reason)
        .catch(() => {})
    } catch {
      // Somebody else has locked the stream, and it is theirs to cancel.
    }
    this.#rules.hangUp?.()
  }

  #open(): ReadableStreamDefaultReader<Uint8Array> | undefined {
    this.#reader ??= this.#source.stream?.getReader()
    return this.#reader
  }
}

/** Returns the request's body as bytes. A stream is read whole, so that it can be sent again after a 401 or in a retry. */
export const uploadOf = (call: WebCall): Bytes | undefined | Promise<Bytes> => {
  const { body } = call
  if (body === undefined || ArrayBuffer.isView(body)) return body
  // Cancelling the stream that Node has made of a FormData causes an unhandled rejection, so it is read to its end.
  if (call.headers["content-type"]?.includes("formdata-undici")) return wholeOf(body)
  const upload = new Body({ body }, { call, stallMillis: Infinity, stalled: () => {}, broke: (cause) => cause })
  // If the stream stands still, only the signal keeps this read from being garbage-collected.
  const unfollow = follow(call.source.signal, upload)
  return upload.readAll().finally(unfollow)
}

const wholeOf = async (stream: ReadableStream<Uint8Array>): Promise<Bytes> =>
  new Uint8Array(await new Response(stream).arrayBuffer())
