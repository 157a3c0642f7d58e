/** From the arguments of fetch to a request of Effect's. They are checked and encoded as fetch would. */
import * as HttpBody from "@effect/platform/HttpBody"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import type * as HttpMethod from "@effect/platform/HttpMethod"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { withHeaders } from "../http/headers.js"
import { isPlainData } from "../http/kinds.js"

type Input = Parameters<typeof fetch>[0]

export interface WebCall {
  readonly request: Effect.Effect<HttpClientRequest.HttpClientRequest>
  readonly method: string
  readonly redirect: RequestInit["redirect"]
  /** A `Request`'s signal follows the caller's only while the request lives, so whoever listens must keep this call. */
  readonly source: { readonly signal?: AbortSignal }
  /** What is for the underlying fetch. */
  readonly rest: RequestInit
}

/** A `Request` cannot have a path for its URL. Nothing is sent here. */
const STAND_IN = "https://path.invalid"

const encoder = new TextEncoder()

export const readCall = (input: Input, init: RequestInit | undefined): WebCall => {
  const { body, duplex: _, headers, method = "GET", redirect, signal, ...rest } = (init ?? {}) as RequestInit & Duplex
  const isRequest = typeof input === "object" && "url" in input
  const url = isRequest ? input.url : String(input)

  // Most calls are one of these two, and a Request would cost as much as the rest of our work.
  const isBare = Predicate.isNullable(body) && (method === "GET" || method === "POST")
  const isText = typeof body === "string" && (method === "POST" || method === "PUT" || method === "PATCH")
  if (!isRequest && signal === undefined && redirect === undefined && (isBare || isText)) {
    const checked = new Headers(headers)
    if (isText && !checked.has("content-type")) checked.set("content-type", "text/plain;charset=UTF-8")
    const request = requestFrom(method, url, checked, isText ? encoder.encode(body) : undefined)
    return { request: Effect.succeed(request), method, redirect, source: {}, rest: withCacheLeftTo(rest) }
  }

  // Node wants `duplex` beside a body that is a stream.
  const source = new Request(isRequest ? input : STAND_IN, init && ({ duplex: "half", ...init } as RequestInit))
  const passedOn = withCacheLeftTo(isRequest ? { ...settingsOf(input), ...rest } : rest)
  return {
    request: fromWeb(url, source, body),
    method: source.method,
    redirect: source.redirect,
    source,
    rest: passedOn
  }
}

interface Duplex {
  readonly duplex?: string
}

/** What was set on a `Request`. openapi-fetch puts the fields that it does not know there as properties. */
const settingsOf = (request: Request): RequestInit => ({
  ...Object.fromEntries(Object.entries(request)),
  ...(request.cache && request.cache !== "default" && { cache: request.cache }),
  ...(request.integrity && { integrity: request.integrity }),
  ...(request.keepalive && { keepalive: true })
})

/** We ask for `no-store` unless told otherwise, and Next.js would then ignore its own `revalidate`. */
const withCacheLeftTo = (rest: RequestInit): RequestInit => {
  const revalidates = Predicate.hasProperty(rest, "next") && Predicate.hasProperty(rest.next, "revalidate")
  return revalidates ? ({ cache: undefined, ...rest } as unknown as RequestInit) : rest
}

/** The body is read whole, so that it can be sent again after a 401. */
const fromWeb = (url: string, source: Request, given: unknown): Effect.Effect<HttpClientRequest.HttpClientRequest> => {
  // fetch would send "[object Object]".
  if (isPlainData(given) && !Predicate.hasProperty(given, Symbol.asyncIterator)) {
    return Effect.die(new TypeError("The body is an object, so nothing was sent. Use JSON.stringify(body)."))
  }
  const { headers, method } = source
  if (source.body === null) return Effect.succeed(requestFrom(method, url, headers, undefined))
  const reading = Effect.promise(() => source.arrayBuffer())
  return Effect.map(reading, (bytes) => requestFrom(method, url, headers, new Uint8Array(bytes)))
}

const requestFrom = (
  method: string,
  url: string,
  headers: Headers,
  bytes: Uint8Array | undefined
): HttpClientRequest.HttpClientRequest => {
  // fetch sends no fragment, and Effect's undici client would.
  const [target = ""] = url.split("#")
  // Any other method is sent as it is.
  const bare = HttpClientRequest.make(method as HttpMethod.HttpMethod)(target, { headers: Object.fromEntries(headers) })
  if (bytes === undefined) return bare
  const type = headers.get("content-type")
  const withBody = HttpClientRequest.setBody(bare, HttpBody.uint8Array(bytes, type ?? ""))
  // Bytes of no type go out with no such header, as they do from fetch.
  return type === null ? withHeaders(withBody, { "content-type": null }) : withBody
}
