/** Reads the body of the request that is being served, so that it can still be read afterwards, by us or by the app. */
import type * as HttpServerRequest from "@effect/platform/HttpServerRequest"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Stream from "effect/Stream"
import { collectUpTo } from "../http/body.js"
import { BODY_LIMIT, Refusal } from "./refusal.js"

type Request = HttpServerRequest.HttpServerRequest
type Bytes = Uint8Array<ArrayBuffer>

/** By the server's own request, which stays the same when a router or a middleware copies Effect's. */
const readings = new WeakMap<object, Effect.Effect<Bytes | Refusal>>()

export const bodyOf = (request: Request): Effect.Effect<Bytes | Refusal> =>
  Effect.suspend(() => {
    if (Number(request.headers["content-length"]) > BODY_LIMIT) return Effect.succeed(new Refusal("TooLarge"))
    const source = Predicate.isObject(request.source) ? request.source : request
    const reading = readings.get(source) ?? Effect.runSync(Effect.cached(read(request)))
    readings.set(source, reading)
    return Effect.map(reading, (body) => {
      if (!(body instanceof Refusal)) putBack(request, body)
      return body
    })
  })

/** The reader's error is dropped, since it holds the request and so its signature. */
const read = (request: Request): Effect.Effect<Bytes | Refusal> =>
  Effect.suspend((): Effect.Effect<Bytes | undefined, unknown> => {
    const { source } = request
    const says = (name: string, value: unknown): boolean =>
      Predicate.hasProperty(source, name) && source[name] === value
    if (says("readableEnded", true)) return keptText(request)
    // A Web request with no body has no stream.
    if (says("bodyUsed", true) || says("body", null))
      return Effect.catchAll(keptBytes(request), () => keptText(request))
    return collectUpTo(request.stream, BODY_LIMIT)
  }).pipe(
    Effect.matchCause({
      onSuccess: (bytes) => bytes ?? new Refusal("TooLarge"),
      onFailure: () =>
        new Refusal(
          "Malformed",
          "Its body was cut short, or has been read by something else that did not keep it. Verify first."
        )
    })
  )

const keptBytes = (request: Request): Effect.Effect<Bytes, unknown> =>
  Effect.map(request.arrayBuffer, (buffer) => new Uint8Array(buffer))

/** Effect keeps a body that was read as text or JSON. If it has none, it waits for ever or gives no text. */
const keptText = (request: Request): Effect.Effect<Bytes, unknown> => {
  const hadBody = Number(request.headers["content-length"]) > 0 || "transfer-encoding" in request.headers
  return Effect.timeout(Effect.interruptible(request.text), "1 second").pipe(
    Effect.filterOrFail((text) => text !== "" || !hadBody),
    Effect.map((text) => new TextEncoder().encode(text))
  )
}

/** Effect's other readers, such as `json`, go through these three. */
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
