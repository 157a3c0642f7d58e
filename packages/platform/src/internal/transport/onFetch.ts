/** The transport on `fetch`, which plain code uses. */
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { readUpTo } from "../bytes.js"
import { failureOf } from "./thrownByFetch.js"
import { type Failure, type Head, type Incoming, type Outgoing, responseTooLarge, type Transport } from "./transport.js"

export const onFetch = (fetch: typeof globalThis.fetch): Transport => ({
  prepare: Effect.succeed,
  send: (request) =>
    Effect.async((resume) => {
      const { body, headers, init, method, url } = request
      const controller = new AbortController()
      const own = { ...init, method, headers, body, signal: controller.signal } as RequestInit
      fetchOnce(fetch, url, own, request).then(
        (response) => readResponse(response, request, resume),
        (thrown: unknown) => resume(failureOf(thrown, request))
      )
      return Effect.sync(() => controller.abort())
    })
})

// The cast is needed, because the Web platform's types have no `Deno`.
const { Deno } = globalThis as { readonly Deno?: { createHttpClient?(options: object): { close(): void } } }

/** Calls fetch so that it follows no redirect, caches nothing, and does not repeat a write by itself. */
export const fetchOnce = async (
  fetch: typeof globalThis.fetch,
  url: Parameters<typeof globalThis.fetch>[0],
  init: RequestInit | undefined,
  { isIdempotent }: Outgoing
): Promise<Response> => {
  // Deno sends a request again when a reused connection breaks, so such a write gets a connection of its own.
  const client = isIdempotent ? undefined : Deno?.createHttpClient?.({})
  try {
    // Without `no-store`, Next.js would write responses to disk. A redirect would take the credentials elsewhere.
    return await fetch(url, { cache: "no-store", ...(client && { client }), ...init, redirect: "manual" })
  } finally {
    client?.close()
  }
}

/** Reads a response, gives the result to `done`, and returns a function that abandons the read. */
export const readResponse = (
  response: Response,
  request: Outgoing,
  done: (result: Effect.Effect<Incoming, Failure>) => void
): (() => void) => {
  let head: Head | undefined
  let reader: Reader | undefined
  const abandon = (): void => void reader?.cancel().catch(() => {})
  const read = async (): Promise<Effect.Effect<Incoming, Failure>> => {
    head = { status: response.status, statusText: response.statusText, headers: headersOf(response) }
    reader = readerOf(response)
    const body = reader === undefined ? new Uint8Array() : await readUpTo(reader, request.bodyLimit)
    if (body !== undefined) return Effect.succeed({ ...head, body })
    abandon()
    return Effect.fail(responseTooLarge(head))
  }
  read().then(done, (thrown: unknown) => done(failureOf(thrown, request, head)))
  return abandon
}

type Reader = Pick<ReadableStreamDefaultReader<Uint8Array>, "read" | "cancel">

/** The body of a response from node-fetch is a Node stream, and not a Web one. */
const readerOf = ({ body }: Response): Reader | undefined => {
  if (body === null || Predicate.hasProperty(body, "getReader")) return body?.getReader()
  const stream = body as AsyncIterable<Uint8Array> & { destroy(): void }
  const iterator = stream[Symbol.asyncIterator]()
  return { read: () => iterator.next() as ReturnType<Reader["read"]>, cancel: async () => stream.destroy() }
}

/** node-fetch keeps the values of a repeated header apart only in `raw()`. */
const headersOf = ({ headers }: Response): Head["headers"] => {
  const raw = (headers as { raw?(): Record<string, ReadonlyArray<string>> }).raw?.()
  if (raw === undefined) return [...headers]
  return Object.entries(raw).flatMap(([name, values]) => values.map((value): [string, string] => [name, value]))
}
