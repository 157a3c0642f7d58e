import * as Cookies from "@effect/platform/Cookies"
import * as Cause from "effect/Cause"
import * as Exit from "effect/Exit"
import * as Predicate from "effect/Predicate"
import * as Runtime from "effect/Runtime"
import * as Stream from "effect/Stream"
import { partsOf } from "../http/httpError.js"
import type { SafeResponse } from "../wire/safeResponse.js"

type Answer = SafeResponse

/** A `Response` with one of these may have no body. */
const bodiless = new Set([204, 205, 304])
/** A failure's body of up to this size is read at once, and the response waits this long to learn its length. */
const SMALL_BODY = 1024 * 1024
const PATIENCE = 100

/** For clients that do not give the server's own phrase. */
const phrases: Readonly<Record<number, string>> = {
  200: "OK",
  201: "Created",
  202: "Accepted",
  204: "No Content",
  301: "Moved Permanently",
  302: "Found",
  303: "See Other",
  304: "Not Modified",
  307: "Temporary Redirect",
  308: "Permanent Redirect",
  400: "Bad Request",
  401: "Unauthorized",
  403: "Forbidden",
  404: "Not Found",
  405: "Method Not Allowed",
  408: "Request Timeout",
  409: "Conflict",
  415: "Unsupported Media Type",
  422: "Unprocessable Entity",
  423: "Locked",
  429: "Too Many Requests",
  500: "Internal Server Error",
  502: "Bad Gateway",
  503: "Service Unavailable",
  504: "Gateway Timeout"
}

/** It keeps the request, whose signal follows the caller's only while the request lives. */
export const toWebResponse = async <R>(
  answer: Answer,
  request: Request,
  runtime: Runtime.Runtime<R>
): Promise<Response> => {
  const { status } = answer
  const headers = new Headers(Object.entries(answer.headers).filter(([name]) => name !== "set-cookie"))
  for (const cookie of Cookies.toSetCookieHeaders(answer.cookies)) headers.append("set-cookie", cookie)

  const hasBody = !bodiless.has(status) && request.method !== "HEAD"
  let body: ReadableStream<Uint8Array> | null = null
  if (hasBody && status < 300) body = streamOf(answer, request, runtime)
  if (hasBody && status >= 300) body = await bodyOfFailure(answer, headers, request, runtime)

  const statusText = answer.statusText?.replace(/[^\t -~]/g, "") || (phrases[status] ?? "")
  return withUrl(new Response(body, { status, statusText, headers }), urlOf(answer))
}

const textAt = (answer: Answer, name: string): string | undefined => {
  const text = Predicate.hasProperty(answer, name) ? answer[name] : undefined
  return typeof text === "string" ? text : undefined
}

const urlOf = (answer: Answer): string => {
  const text = textAt(answer, "url") || answer.request.url
  if (!URL.canParse(text)) return text
  const url = new URL(text)
  url.hash = ""
  return url.href
}

/** Only fetch itself can give a `Response` these, and a clone would lose them. */
const withUrl = (response: Response, url: string): Response =>
  Object.defineProperties(response, {
    url: { value: url },
    type: { value: "basic" },
    clone: { value: () => withUrl(Response.prototype.clone.call(response), url), configurable: true, writable: true }
  })

const streamOf = <R>(answer: Answer, request: Request, runtime: Runtime.Runtime<R>): ReadableStream<Uint8Array> => {
  const stream = Stream.catchAll(answer.stream, (error) =>
    partsOf(error).reason === "EmptyBody" ? Stream.empty : Stream.fail(error)
  )
  return onDemand(() => Stream.toReadableStreamRuntime(stream, runtime), answer, request)
}

/** Scrubbing may change a failure's length, so `content-length` is kept only once it is known to be true. */
const bodyOfFailure = async <R>(
  answer: Answer,
  headers: Headers,
  request: Request,
  runtime: Runtime.Runtime<R>
): Promise<ReadableStream<Uint8Array>> => {
  const declared = Number(headers.get("content-length") ?? Infinity)
  if (declared !== 0) headers.delete("content-length")
  if (declared === 0 || !(declared <= SMALL_BODY)) return streamOf(answer, request, runtime)

  const stop = new AbortController()
  const cancel = (): void => {
    answer.hangUp()
    stop.abort()
  }
  request.signal.addEventListener("abort", cancel)
  const reading = Runtime.runPromiseExit(runtime, answer.arrayBuffer, { signal: stop.signal })
  const early = await within(PATIENCE, reading)
  if (early !== undefined && Exit.isSuccess(early)) headers.set("content-length", String(early.value.byteLength))
  const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
    const read = await reading
    request.signal.throwIfAborted()
    if (Exit.isFailure(read)) throw Cause.squash(read.cause)
    controller.enqueue(new Uint8Array(read.value))
    controller.close()
  }
  return new ReadableStream({ pull, cancel }, { highWaterMark: 0 })
}

const within = <A>(millis: number, promise: Promise<A>): Promise<A | undefined> =>
  new Promise((resolve) => {
    const timer = setTimeout(() => resolve(undefined), millis)
    void promise.then(resolve).finally(() => clearTimeout(timer))
  })

/** Effect's stream starts a fiber at once, which would never end if the caller left the body unread. */
const onDemand = (
  open: () => ReadableStream<Uint8Array>,
  answer: Answer,
  request: Request
): ReadableStream<Uint8Array> => {
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined
  // It does not wait for the stream's fiber, which may need a timer to end.
  const drop = (): void => {
    answer.hangUp()
    reader?.cancel().catch(() => {})
  }
  return new ReadableStream(
    {
      start: (controller) =>
        request.signal.addEventListener("abort", () => {
          controller.error(request.signal.reason)
          drop()
        }),
      pull: async (controller) => {
        reader ??= open().getReader()
        const { done, value } = await reader.read()
        if (done) controller.close()
        else controller.enqueue(value)
      },
      cancel: drop
    },
    { highWaterMark: 0 }
  )
}
