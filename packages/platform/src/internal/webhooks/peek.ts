/**
 * Reads the body of a Node or Web request without consuming it, so that each of Effect's readers can still read it
 * afterwards. Both functions return `undefined` for a body that is too large.
 */
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { ByteBuffer, type Bytes } from "../bytes.js"
import { BODY_LIMIT } from "./refusal.js"

type Chunk = Uint8Array | string

/** The part of Node's `IncomingMessage` that is used here. */
interface NodeRequest {
  readonly complete?: boolean
  readonly destroyed: boolean
  readonly readableDidRead: boolean
  read(size: number): Chunk | null
  unshift(chunk: Uint8Array): void
  resume(): void
  on(event: string, listener: () => void): void
  off(event: string, listener: () => void): void
}

export const isNodeRequest = (source: unknown): source is NodeRequest =>
  Predicate.hasProperty(source, "readableDidRead") && Predicate.hasProperty(source, "unshift")

/**
 * Node buffers and joins this many bytes by itself. A real delivery is smaller, so it is read and put back in one step.
 */
const PIECE = 16 * 1024

/** Reads the body, and puts it back before the stream ends. Nothing else may read the request meanwhile. */
export const peekAtNode = (source: NodeRequest): Effect.Effect<Bytes | undefined, "CutShort"> =>
  Effect.async<Bytes | undefined, "CutShort">((resume) => {
    const buffer = new ByteBuffer()
    const stop = (): void => {
      source.off("readable", onReadable)
      source.off("close", onClose)
    }
    const onClose = (): void => {
      stop()
      resume(Effect.fail("CutShort"))
    }
    const onReadable = (): void => {
      for (let chunk = source.read(PIECE); chunk !== null; chunk = source.read(PIECE)) {
        buffer.add(typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk)
        if (buffer.size > BODY_LIMIT) break
      }
      const isTooLarge = buffer.size > BODY_LIMIT
      if (!isTooLarge && source.complete !== true) return
      stop()
      const bytes = isTooLarge ? undefined : buffer.take()
      if (bytes === undefined) source.resume()
      else source.unshift(bytes.slice())
      resume(Effect.succeed(bytes))
    }
    source.on("readable", onReadable)
    source.on("close", onClose)
    if (source.destroyed) onClose()
    return Effect.sync(stop)
  })

/**
 * The request keeps every chunk that its clone reads. More chunks than this would cost far more memory than their
 * bytes.
 */
const MOST_CHUNKS = 16 * 1024

export const peekAtWeb = (source: Request): Effect.Effect<Bytes | undefined, unknown> =>
  Effect.tryPromise(async () => {
    const buffer = new ByteBuffer()
    const reader = source.clone().body?.getReader()
    const letGo = (stream: { cancel(): Promise<void> } | null | undefined): void =>
      void stream?.cancel().catch(() => {})
    for (let chunks = 0; buffer.size <= BODY_LIMIT; chunks++) {
      const chunk = (await reader?.read())?.value
      if (chunk === undefined) return buffer.take()
      buffer.add(chunk)
      if (chunks === MOST_CHUNKS) letGo(source.body)
    }
    letGo(reader)
    letGo(source.body)
    return undefined
  })
