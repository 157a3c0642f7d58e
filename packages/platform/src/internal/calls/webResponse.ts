import * as Cookies from "@effect/platform/Cookies"
import type * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import type * as Runtime from "effect/Runtime"
import * as Stream from "effect/Stream"
import { partsOf } from "../http/httpError.js"

/** A `Response` with one of these may have no body. */
const bodiless = new Set([204, 205, 304])

/** It keeps the request, whose signal follows the caller's only while the request lives. */
export const toWebResponse = <R>(
  response: HttpClientResponse.HttpClientResponse,
  request: Request,
  runtime: Runtime.Runtime<R>
): Response => {
  const { status } = response
  // A failure's body may have been scrubbed, which changes its length.
  const isKept = (name: string): boolean => name !== "set-cookie" && (name !== "content-length" || status < 300)
  const headers = new Headers(Object.entries(response.headers).filter(([name]) => isKept(name)))
  for (const cookie of Cookies.toSetCookieHeaders(response.cookies)) headers.append("set-cookie", cookie)
  const stream = Stream.catchAll(response.stream, (error) =>
    partsOf(error).reason === "EmptyBody" ? Stream.empty : Stream.fail(error)
  )
  const hasBody = !bodiless.has(status) && request.method !== "HEAD"
  const body = hasBody ? onDemand(() => Stream.toReadableStreamRuntime(stream, runtime), request) : null
  return Object.defineProperty(new Response(body, { status, headers }), "url", { value: response.request.url })
}

/** Effect's stream starts a fiber at once, which would never end if the caller left the body unread. */
const onDemand = (open: () => ReadableStream<Uint8Array>, request: Request): ReadableStream<Uint8Array> => {
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined
  const opened = (): ReadableStreamDefaultReader<Uint8Array> => {
    reader ??= open().getReader()
    return reader
  }
  // Only a stream that has been asked for something lets its connection go.
  const drop = (): Promise<void> => {
    const ignore = (): void => {}
    opened().read().catch(ignore)
    return new Promise((resolve) => setTimeout(resolve)).then(() => opened().cancel()).catch(ignore)
  }
  return new ReadableStream(
    {
      start: (controller) =>
        request.signal.addEventListener("abort", () => {
          controller.error(request.signal.reason)
          void drop()
        }),
      pull: async (controller) => {
        const { done, value } = await opened().read()
        if (done) controller.close()
        else controller.enqueue(value)
      },
      cancel: drop
    },
    { highWaterMark: 0 }
  )
}
