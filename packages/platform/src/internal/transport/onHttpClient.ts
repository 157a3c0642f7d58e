/** The transport on the app's `HttpClient`. That client's responses, errors and spans hold the credentials, so none gets out. */
import * as Cookies from "@effect/platform/Cookies"
import * as FetchHttpClient from "@effect/platform/FetchHttpClient"
import * as HttpBody from "@effect/platform/HttpBody"
import * as HttpClient from "@effect/platform/HttpClient"
import * as HttpClientError from "@effect/platform/HttpClientError"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import type * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import type * as HttpMethod from "@effect/platform/HttpMethod"
import * as Cause from "effect/Cause"
import type * as ConfigError from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import { type Bytes, collectUpTo } from "../bytes.js"
import * as Fields from "../config/fields.js"
import { partsOf } from "../httpError.js"
import { safeCause } from "../secrets/safeCause.js"
import { middlewareOf, sendGuarded, wasRead } from "./effectInternals.js"
import { Guard } from "./guard.js"
import { readResponse } from "./onFetch.js"
import { failureOf } from "./thrownByFetch.js"
import { Failure, type Head, type Incoming, type Outgoing, responseTooLarge, Transport } from "./transport.js"

type Response = HttpClientResponse.HttpClientResponse

const UNGUARDED =
  "a version on which this library can stop redirects and hide credentials. Upgrade effect-mobilepay, or install the version of Effect that it was released with"

/** Returns the transport that `VippsPromise` has provided, or else one on the app's client. */
export const makeTransport: Effect.Effect<Transport, ConfigError.ConfigError, HttpClient.HttpClient> = Effect.gen(
  function* () {
    const provided = yield* Effect.serviceOption(Transport)
    if (Option.isSome(provided)) return provided.value
    if (!guardWorks()) return yield* Fields.refuse("effect", UNGUARDED)
    const client = yield* HttpClient.HttpClient
    const init = Option.getOrUndefined(yield* Effect.serviceOption(FetchHttpClient.RequestInit))
    return { prepare: middlewareOf(client), send: (request) => send(client, request, init) }
  }
)

const send = (
  client: HttpClient.HttpClient,
  request: Outgoing,
  init: RequestInit | undefined
): Effect.Effect<Incoming, Failure> => {
  const guard = new Guard(request, init)
  return Effect.matchCauseEffect(sendGuarded(client, toEffect(request), guard), {
    onSuccess: (response) => read(response, request, guard),
    onFailure: (cause) => recover(cause, request, guard)
  })
}

const toEffect = ({ body, headers, method, url }: Outgoing): HttpClientRequest.HttpClientRequest => {
  // Effect accepts a method that its type does not list.
  const bare = HttpClientRequest.make(method as HttpMethod.HttpMethod)(url.href, { headers })
  if (body === undefined) return bare
  const type = headers["content-type"]
  // Effect would add a content type to bytes that have none, but not to a raw body.
  return HttpClientRequest.setBody(
    bare,
    type ? HttpBody.uint8Array(body, type) : HttpBody.raw(body, { contentLength: body.length })
  )
}

const recover = (
  cause: Cause.Cause<HttpClientError.HttpClientError>,
  request: Outgoing,
  guard: Guard
): Effect.Effect<Incoming, Failure> => {
  if (Cause.isInterruptedOnly(cause)) return Effect.interrupt
  const error = Cause.squash(cause)
  // The guard has stopped a redirect or a repeat, so the result is that of the request which was sent.
  if (error instanceof Failure) return guard.fetched ? readFetched(guard.fetched, request) : Effect.fail(error)
  // Any other error of a wrapper may quote a response.
  if (!HttpClientError.isHttpClientError(error)) {
    return Effect.fail(new Failure("Transport", undefined, { cause: safeCause(error) }))
  }
  const { cause: thrown, response } = partsOf(error)
  if (response === undefined) return failureOf(thrown, request)
  return Effect.map(read(response, request, guard), (incoming) => ({ ...incoming, isRejected: true }))
}

const read = (response: Response, request: Outgoing, { fetched }: Guard): Effect.Effect<Incoming, Failure> => {
  if (fetched?.status === response.status && !fetched.bodyUsed) {
    // Unless one of its own readers has run, Effect aborts the request when the response is garbage-collected. That would
    // cut the body short, and on Cloudflare Workers it is an error even afterwards.
    return Effect.ensuring(readFetched(fetched, request), Effect.exit(response.arrayBuffer))
  }
  const headers = Object.entries(response.headers).filter(([name]) => name !== "set-cookie")
  for (const cookie of Cookies.toSetCookieHeaders(response.cookies)) headers.push(["set-cookie", cookie])
  const head: Head = { status: response.status, statusText: "", headers }
  return Effect.matchCauseEffect(bodyOf(response, request), {
    onSuccess: (body) => (body === undefined ? Effect.fail(responseTooLarge(head)) : Effect.succeed({ ...head, body })),
    onFailure: (cause) => failureOf(Cause.squash(cause), request, head)
  })
}

/** Reads fetch's own response, which is much cheaper than reading Effect's stream. */
const readFetched = (fetched: globalThis.Response, request: Outgoing): Effect.Effect<Incoming, Failure> =>
  Effect.async((resume) => Effect.sync(readResponse(fetched, request, resume)))

const bodyOf = (response: Response, { bodyLimit, method }: Outgoing): Effect.Effect<Bytes | undefined, unknown> => {
  const { "content-encoding": encoding, "content-length": length, "content-type": type } = response.headers
  const encode = (text: string): Bytes => new TextEncoder().encode(text)
  const isShortJson = Number(length) <= bodyLimit && encoding === undefined && type?.includes("json")
  // Effect keeps the text of a body that has been read, but not its stream.
  if (wasRead(response) || (isShortJson && method !== "HEAD")) return Effect.map(response.text, encode)

  return Effect.catchAll(collectUpTo(response.stream, bodyLimit), (error) => {
    // undici takes the Content-Length of a 304 for a body that is missing.
    const isEmpty = partsOf(error).reason === "EmptyBody" || response.status === 304
    return isEmpty ? Effect.succeed(new Uint8Array()) : Effect.fail(error)
  })
}

/** Sends a request to a stand-in for fetch, and returns whether the guard took effect on the installed Effect. */
const guardWorks = (): boolean => {
  let seen: RequestInit | undefined
  const fetch: typeof globalThis.fetch = (_, init) => {
    seen = init
    throw new Error("This request is not sent.")
  }
  const url = new URL("https://guard.invalid")
  const request = { method: "GET", url, headers: { "accept-encoding": "identity" }, body: undefined }
  const probe = Effect.flatMap(HttpClient.HttpClient, (client) => {
    const tracing = HttpClient.withTracerDisabledWhen(client, () => false)
    return Effect.either(send(tracing, { ...request, isIdempotent: true, secrets: [], bodyLimit: 0 }, undefined))
  })
  Effect.runSyncExit(
    Effect.provide(probe, Layer.provide(FetchHttpClient.layer, Layer.succeed(FetchHttpClient.Fetch, fetch)))
  )
  return seen?.redirect === "manual" && !("traceparent" in (seen.headers ?? {}))
}
