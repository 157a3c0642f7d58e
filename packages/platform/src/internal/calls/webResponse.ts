import * as Cookies from "@effect/platform/Cookies"
import * as Cause from "effect/Cause"
import * as Exit from "effect/Exit"
import * as Predicate from "effect/Predicate"
import * as Runtime from "effect/Runtime"
import * as Stream from "effect/Stream"
import { partsOf } from "../http/httpError.js"
import type { SafeResponse } from "../wire/safeResponse.js"
import type { BodyReader } from "../wire/source.js"
import { handOn } from "./ownResponse.js"
import type { WebCall } from "./webRequest.js"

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

export const toWebResponse = async <R>(
  answer: Answer,
  call: WebCall,
  runtime: Runtime.Runtime<R>
): Promise<Response> => {
  const { status } = answer
  if (bodiless.has(status) || call.method === "HEAD") return responseWith(null, answer, headersOf(answer))
  if (status >= 300) {
    const headers = headersOf(answer)
    return responseWith(await bodyOfFailure(answer, headers, call, runtime), answer, headers)
  }

  const source = answer.webSource()
  const open = source?.open ?? (() => throughEffect(answer, runtime))
  const copy = (): Response =>
    responseWith(onDemand(open, answer, call, source !== undefined), answer, headersOf(answer))
  // A mock's response has no URL, and may be given again. One that a framework has changed has readers of its own.
  const isAsFetched =
    source !== undefined && source.response.url !== "" && Object.getOwnPropertyNames(source.response).length === 0
  // Of several cookies, `headers` has only the last.
  const isClean = !answer.hasEcho && !("set-cookie" in answer.headers)
  return isAsFetched && call.source.signal === undefined && isClean ? handOn(source, copy) : copy()
}

const headersOf = (answer: Answer): Headers => {
  const headers = new Headers(Object.entries(answer.headers).filter(([name]) => name !== "set-cookie"))
  for (const cookie of Cookies.toSetCookieHeaders(answer.cookies)) headers.append("set-cookie", cookie)
  return headers
}

const responseWith = (body: ReadableStream<Uint8Array> | null, answer: Answer, headers: Headers): Response => {
  const { status } = answer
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

const throughEffect = <R>(answer: Answer, runtime: Runtime.Runtime<R>): BodyReader => {
  const stream = Stream.catchAll(answer.stream, (error) =>
    partsOf(error).reason === "EmptyBody" ? Stream.empty : Stream.fail(error)
  )
  return Stream.toReadableStreamRuntime(stream, runtime).getReader()
}

/** Scrubbing may change a failure's length, so `content-length` is kept only once it is known to be true. */
const bodyOfFailure = async <R>(
  answer: Answer,
  headers: Headers,
  call: WebCall,
  runtime: Runtime.Runtime<R>
): Promise<ReadableStream<Uint8Array>> => {
  const declared = Number(headers.get("content-length") ?? Infinity)
  if (declared !== 0) headers.delete("content-length")
  if (declared === 0 || !(declared <= SMALL_BODY)) return onDemand(() => throughEffect(answer, runtime), answer, call)

  const stop = new AbortController()
  const cancel = (): void => {
    answer.hangUp()
    stop.abort()
  }
  call.source.signal?.addEventListener("abort", cancel)
  const reading = Runtime.runPromiseExit(runtime, answer.arrayBuffer, { signal: stop.signal })
  const early = await within(PATIENCE, reading)
  if (early !== undefined && Exit.isSuccess(early)) headers.set("content-length", String(early.value.byteLength))
  const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
    const read = await reading
    call.source.signal?.throwIfAborted()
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
  open: () => BodyReader,
  answer: Answer,
  call: WebCall,
  isDirect = false
): ReadableStream<Uint8Array> => {
  let reader: BodyReader | undefined
  // It does not wait for the stream's fiber, which may need a timer to end.
  const drop = (): void => {
    if (isDirect) reader ??= open()
    else answer.hangUp()
    reader?.cancel().catch(() => {})
  }
  return new ReadableStream(
    {
      start: (controller) =>
        call.source.signal?.addEventListener("abort", () => {
          controller.error(call.source.signal?.reason)
          drop()
        }),
      pull: async (controller) => {
        reader ??= open()
        const { done, value } = await reader.read()
        if (done) controller.close()
        else controller.enqueue(value)
      },
      cancel: drop
    },
    { highWaterMark: 0 }
  )
}
