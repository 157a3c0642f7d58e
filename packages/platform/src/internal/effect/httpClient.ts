/**
 * The front for Effect apps. Each client is made with `HttpClient.make`, so its spans, responses and errors are Effect's
 * own. They refer to the app's request, which never holds our credentials.
 */
import type { TokenError } from "@effect-mobilepay/core"
import * as HttpBody from "@effect/platform/HttpBody"
import * as HttpClient from "@effect/platform/HttpClient"
import type * as HttpClientError from "@effect/platform/HttpClientError"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Tracer from "effect/Tracer"
import type { ApiRequest } from "../call/call.js"
import type { Client } from "../call/client.js"
import { httpErrorFor } from "../call/errors.js"
import { toResponse } from "../call/response.js"
import type { Caller } from "../callers/caller.js"
import { requestError, responseError } from "../httpError.js"
import { resolveUrl } from "../rules/destination.js"
import { type Credentials, placeholdersFor, plainHeaders, SECRET_HEADERS } from "../rules/headers.js"
import { merchantOf } from "../rules/merchant.js"
import type { Limits } from "../rules/retries.js"
import { Failure, type Incoming } from "../transport/transport.js"
import { objectionToBody, type Upload, uploadOf } from "./requestBody.js"

type Request = HttpClientRequest.HttpClientRequest
type Response = HttpClientResponse.HttpClientResponse

/** The limits with which `Gateway.retrySafely` replaces a client's own. */
export const OtherLimits: Context.Tag<Partial<Limits>, Partial<Limits>> = Context.GenericTag(
  "@effect-mobilepay/platform/OtherLimits"
)

/** What `WebFetch` and a client tell each other about one call, which Effect's requests and responses cannot carry. */
export interface FetchCall {
  readonly init: RequestInit
  readonly onResponse: (response: Incoming, url: string) => void
}

export const FetchCall: Context.Tag<FetchCall, FetchCall> = Context.GenericTag("@effect-mobilepay/platform/FetchCall")

/** Returns an `HttpClient` that takes paths on the gateway, and calls on behalf of this caller. */
export const httpClientFor = <E, C extends Credentials>(
  client: Client,
  caller: Caller<E, C>
): HttpClient.HttpClient.With<HttpClientError.HttpClientError | TokenError.Network | E> =>
  HttpClient.makeWith<never, never, HttpClientError.HttpClientError | TokenError.Network | E, never>(
    Effect.flatMap((request) =>
      Effect.flatMap(client.transport.prepare(request), (own) => execute(client, caller, own))
    ),
    Effect.succeed
  )

const execute = <E, C extends Credentials>(
  client: Client,
  caller: Caller<E, C>,
  original: Request
): Effect.Effect<Response, HttpClientError.HttpClientError | TokenError.Network | E> =>
  Effect.withFiberRuntime((running) => {
    const outside = running.currentContext
    const shown = HttpClientRequest.setUrl(withoutSecrets(original), resolveUrl(client.gateway, original.url))
    const description = objectionToBody(original.body)
    if (description !== undefined) {
      // A request with such a body cannot even be printed.
      const request = HttpClientRequest.setBody(shown, HttpBody.empty)
      return Effect.fail(requestError("Encode", { request, description }))
    }
    const limits = Context.getOrElse(outside, OtherLimits, () => undefined)
    const fetchCall = Context.getOrElse(outside, FetchCall, () => undefined)

    const traced = HttpClient.make((request, url, _, fiber) => {
      const calling = Effect.flatMap(uploadOf(request.body), (upload) => {
        const plain = toPlain(request, url, original, upload, fetchCall?.init)
        const span = spanAddedTo(outside, fiber.currentContext)
        const onResend = (count: number): void => annotate(span, "http.request.resend_count", count)
        annotate(span, "mobilepay.merchant", merchantOf(caller.merchant, plain.headers))
        return client.call(caller, plain, limits, onResend)
      })
      const result = Effect.matchEffect(calling, {
        onFailure: (error) => Effect.fail(error instanceof Failure ? httpErrorFor(error, request) : error),
        onSuccess: (incoming) => {
          fetchCall?.onResponse(incoming, url.href)
          const response = HttpClientResponse.fromWeb(request, toResponse(incoming, url.href))
          if (!incoming.isRejected) return Effect.succeed(response)
          return Effect.fail(responseError("StatusCode", { request, response }))
        }
      })
      // `HttpClient.make` passes any error on, although its type names only its own.
      return result as Effect.Effect<Response, HttpClientError.HttpClientError>
    })
    return traced.execute(shown)
  })

/** Hides the credential headers that the app has set itself. */
const withoutSecrets = (request: Request): Request =>
  SECRET_HEADERS.some((name) => name in request.headers)
    ? HttpClientRequest.setHeaders(request, placeholdersFor(request.headers))
    : request

/** `request` has the trace headers, and `original` has the app's own secret headers. */
const toPlain = (request: Request, url: URL, original: Request, upload: Upload, init?: RequestInit): ApiRequest => {
  const headers = plainHeaders(Object.entries({ ...request.headers, ...original.headers }))
  if (upload.type)
    headers["content-type"] = request.body._tag === "Raw" ? (headers["content-type"] ?? upload.type) : upload.type
  // The rules need the URL as it was written, because parsing it resolves dot segments and drops an empty fragment.
  const [path = ""] = request.url.split("?", 1)
  const query = url.search || (path === request.url ? "" : "?")
  const fragment = Option.isSome(request.hash) || request.url.includes("#") ? "#" : ""
  return { method: request.method, url: path + query + fragment, headers, body: upload.bytes, init }
}

/** Returns the call's own span. There is none if the app has turned tracing off. */
const spanAddedTo = (outside: Context.Context<never>, inside: Context.Context<never>): Tracer.Span | undefined => {
  const span = Context.getOrElse(inside, Tracer.ParentSpan, () => undefined)
  const isNew = span !== Context.getOrElse(outside, Tracer.ParentSpan, () => undefined)
  return isNew && span?._tag === "Span" ? span : undefined
}

const annotate = (span: Tracer.Span | undefined, name: string, value: string | number | undefined): void => {
  if (value !== undefined) span?.attribute(name, value)
}
