/** Reads the body of the request that is being served, so that it can still be read afterwards, by us or by the app. */
import type * as HttpServerRequest from "@effect/platform/HttpServerRequest"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Stream from "effect/Stream"
import { type Bytes, collectUpTo } from "../bytes.js"
import { isKind } from "../kinds.js"
import { isNodeRequest, peekAtNode, peekAtWeb } from "./peek.js"
import { BODY_LIMIT, Refusal } from "./refusal.js"

type Request = HttpServerRequest.HttpServerRequest

/**
 * The cached read of each request's body. The key is the server's own request, which stays the same when a router or a
 * middleware copies Effect's.
 */
const readings = new WeakMap<object, Effect.Effect<Bytes | Refusal>>()

export const bodyOf = (request: Request): Effect.Effect<Bytes | Refusal> =>
  Effect.suspend(() => {
    const source = Predicate.isObject(request.source) ? request.source : request
    const reading = readings.get(source) ?? Effect.runSync(Effect.cached(read(request)))
    readings.set(source, reading)
    return Effect.map(reading, (body) => {
      if (!(body instanceof Refusal)) putBack(request, body)
      return body
    })
  })

/** Reads the body. The reader's error is dropped, because it holds the request and so its signature. */
const read = (request: Request): Effect.Effect<Bytes | Refusal> =>
  Effect.suspend((): Effect.Effect<Bytes | undefined, unknown> => {
    const { source } = request
    if (request.headers["content-length"] === "0") return Effect.succeed(new Uint8Array())
    if (isNodeRequest(source)) return source.readableDidRead ? keptText(request) : peekAtNode(source)
    if (!isWebRequest(source)) return collectUpTo(request.stream, BODY_LIMIT)
    if (source.body === null) return Effect.succeed(new Uint8Array())
    if (!source.bodyUsed) return peekAtWeb(source)
    return Effect.catchAll(keptBytes(request), () => Effect.map(request.text, encode))
  }).pipe(
    Effect.matchCause({
      onSuccess: (bytes) => bytes ?? new Refusal("TooLarge"),
      onFailure: () =>
        new Refusal(
          "Malformed",
          "The body was cut short, or other code has already read it. Verify the request before anything else reads its body."
        )
    })
  )

const isWebRequest = (source: unknown): source is globalThis.Request => isKind(source, "Request")

const encode = (text: string): Bytes => new TextEncoder().encode(text)

const keptBytes = (request: Request): Effect.Effect<Bytes, unknown> =>
  Effect.map(request.arrayBuffer, (buffer) => new Uint8Array(buffer))

/**
 * Returns the body that Effect has cached from an earlier read as text or JSON. If there is none, Effect's reader would
 * hang or return no text.
 */
const keptText = (request: Request): Effect.Effect<Bytes, unknown> => {
  const hadBody = Number(request.headers["content-length"]) > 0 || "transfer-encoding" in request.headers
  return Effect.timeout(Effect.interruptible(request.text), "1 second").pipe(
    Effect.filterOrFail((text) => text !== "" || !hadBody),
    Effect.map(encode)
  )
}

/** Lets the body be read more than once. Effect's other readers, such as `json`, go through these three. */
const putBack = (request: Request, bytes: Bytes): Request => {
  if (Object.hasOwn(request, "modify")) return request
  const modify = request.modify.bind(request)
  return Object.defineProperties(request, {
    text: { value: Effect.sync(() => new TextDecoder().decode(bytes)) },
    arrayBuffer: { value: Effect.sync(() => bytes.slice().buffer) },
    stream: { value: Stream.suspend(() => Stream.make(bytes.slice())) },
    modify: { value: (options: Parameters<Request["modify"]>[0]) => putBack(modify(options), bytes) }
  })
}
