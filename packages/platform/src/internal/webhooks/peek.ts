/**
 * Reads the body of a Node or Web request without consuming it, so that each of Effect's readers can still read it
 * afterwards. Both functions return `undefined` for a body that is too large.
 */
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { ByteBuffer, type Bytes } from "../bytes.js"
import { BODY_LIMIT } from "./refusal.js"

type Chunk = Uint8Array | string
type Listener = (chunk: Chunk) => void

/** The part of Node's `IncomingMessage` that is used here. */
interface NodeRequest {
  readonly complete?: boolean
  readonly destroyed: boolean
  readonly readableEnded: boolean
  readonly readableDidRead: boolean
  read(size: number): Chunk | null
  unshift(chunk: Uint8Array): void
  resume(): void
  listenerCount(event: string): number
  on(event: string, listener: Listener): void
  off(event: string, listener: Listener): void
}

export const isNodeRequest = (source: unknown): source is NodeRequest =>
  Predicate.hasProperty(source, "readableEnded") && Predicate.hasProperty(source, "unshift")

/**
 * Node buffers and joins this many bytes by itself. A real delivery is smaller, so it is read and put back in one step.
 */
const PIECE = 16 * 1024

/** The events through which a Node stream is read. */
const READS = ["data", "readable"]

/** Adds the listeners, and returns a function that removes them. */
const listen = (source: NodeRequest, listeners: Readonly<Record<string, Listener>>): (() => void) => {
  const all = Object.entries(listeners)
  for (const [event, listener] of all) source.on(event, listener)
  return () => {
    for (const [event, listener] of all.reverse()) source.off(event, listener)
  }
}

/** Waits for the end of a body that another reader has started to read. */
export const untilEnd = (source: NodeRequest): Effect.Effect<void> =>
  Effect.async<void>((resume) => {
    const finish = (): void => resume(Effect.void)
    if (source.readableEnded || source.destroyed) finish()
    return Effect.sync(listen(source, { end: finish, close: finish }))
  })

export const peekAtNode = (source: NodeRequest): Effect.Effect<Bytes | undefined, "CutShort"> =>
  Effect.async<Bytes | undefined, "CutShort">((resume) => {
    const buffer = new ByteBuffer()
    // If another reader is active, it sees each chunk as we do, and then nothing may be put back.
    let isAlone = READS.every((event) => source.listenerCount(event) === 0)
    const newListener = (event: unknown): void => {
      if (!isAlone || !READS.includes(String(event))) return
      isAlone = false
      source.unshift(buffer.take())
    }
    const finish = (result: Effect.Effect<Bytes | undefined, "CutShort">): void => {
      stop()
      resume(result)
    }

    const readable = (): void => {
      // A reader that calls `read` itself would miss any chunk that we take.
      const mayPull = source.listenerCount("readable") === 1
      while (mayPull && buffer.size <= BODY_LIMIT && source.read(PIECE) !== null);
      if (buffer.size > BODY_LIMIT) {
        finish(Effect.succeed(undefined))
        source.resume()
      } else if (isAlone && source.complete === true) {
        const bytes = buffer.take()
        stop()
        source.unshift(bytes.slice())
        resume(Effect.succeed(bytes))
      }
    }
    const cutShort = (): void => finish(Effect.fail("CutShort"))
    const stop = listen(source, {
      readable,
      data: (chunk) => buffer.add(typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk),
      end: () => finish(Effect.succeed(buffer.take())),
      error: cutShort,
      close: cutShort,
      newListener
    })
    if (source.destroyed) cutShort()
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
