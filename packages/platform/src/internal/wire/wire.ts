/** The one way by which credentials leave the process, for token requests and API calls alike. */
import * as FetchHttpClient from "@effect/platform/FetchHttpClient"
import * as Headers from "@effect/platform/Headers"
import * as HttpClient from "@effect/platform/HttpClient"
import * as HttpClientError from "@effect/platform/HttpClientError"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import type * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as UrlParams from "@effect/platform/UrlParams"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import { ClientSpan } from "./clientSpan.js"
import type { Credentials } from "./credentials.js"
import { partsOf, requestError } from "../http/httpError.js"
import { inScope } from "./requestScope.js"
import { safeCause } from "./safeCause.js"
import { SafeResponse } from "./safeResponse.js"
import { handBack, takeOver } from "./takeOver.js"

type Request = HttpClientRequest.HttpClientRequest

/** Headers that win over a request's own. `undefined` leaves one as it is, and `null` removes it. */
export type OwnHeaders = Readonly<Record<string, string | null | undefined>>

/** A request that has been through the app's middleware and is bound for the gateway. It holds no credentials. */
export interface Prepared {
  readonly request: Request
  readonly url: URL
}

export interface Reply {
  readonly response: SafeResponse
  /** The client's own response. It and its errors hold the credentials, and must not be handed on. */
  readonly raw: HttpClientResponse.HttpClientResponse
  /** The error that the app's client made of the response, as `filterStatusOk` does. */
  readonly rejection: HttpClientError.ResponseError | undefined
}

export interface Wire {
  /** Runs the app's middleware, sets `headers`, resolves a path against the gateway, and refuses any other origin. */
  readonly prepare: (request: Request, headers: OwnHeaders) => Effect.Effect<Prepared, HttpClientError.HttpClientError>
  /** Sends once and follows no redirect. No error or span holds the credentials. */
  readonly send: (
    prepared: Prepared,
    credentials: Credentials,
    scope?: AbortController
  ) => Effect.Effect<Reply, HttpClientError.RequestError>
}

/** Every client is built by `HttpClient.makeWith` from these two halves, but its public type leaves them out. */
interface Halves {
  readonly preprocess: HttpClient.HttpClient.Preprocess<HttpClientError.HttpClientError, never>
  readonly postprocess: HttpClient.HttpClient.Postprocess<HttpClientError.HttpClientError>
}

export const makeWire = (gateway: string): Effect.Effect<Wire, never, HttpClient.HttpClient> =>
  Effect.gen(function* () {
    const client = (yield* HttpClient.HttpClient) as HttpClient.HttpClient & Halves
    const guard = takeOver(Option.getOrUndefined(yield* Effect.serviceOption(FetchHttpClient.RequestInit)))
    const { origin } = new URL(gateway)

    const prepare: Wire["prepare"] = (original, headers) =>
      Effect.flatMap(client.preprocess(original), (processed) => {
        // Effect's Node clients decompress nothing, and a compressed failure could not be scrubbed.
        const encoding = { "accept-encoding": processed.headers["accept-encoding"] ?? "identity" }
        const resolved = HttpClientRequest.setUrl(processed, resolve(gateway, processed.url))
        const request = withHeaders(resolved, { ...encoding, ...headers })
        const url = Either.getOrUndefined(UrlParams.makeUrl(request.url, request.urlParams, request.hash))
        if (url?.origin === origin && url.username === "" && url.password === "")
          return Effect.succeed({ request, url })
        const description = `credentials go to ${origin} only`
        return Effect.fail(requestError("InvalidUrl", { request, description }))
      })

    const send: Wire["send"] = ({ request, url }, credentials, scope) =>
      Effect.uninterruptibleMask((restore) =>
        Effect.withFiberRuntime((fiber) => {
          const before = fiber.getFiberRefs()
          const span = new ClientSpan(request, url)
          // The client runs this effect from inside its own wrappers.
          const outgoing = Effect.flatMap(span.start, (traceHeaders) =>
            Effect.as(guard, inScope(withHeaders(withHeaders(request, traceHeaders), credentials.headers), scope))
          )
          const finish = (
            reply: Exit.Exit<Reply, HttpClientError.RequestError>
          ): Effect.Effect<Reply, HttpClientError.RequestError> => {
            span.end(Exit.map(reply, ({ response }) => response))
            return Effect.zipRight(handBack(before), reply)
          }
          return Effect.matchCauseEffect(restore(client.postprocess(outgoing)), {
            onSuccess: (raw) => finish(replyFrom(raw, undefined, request, credentials)),
            onFailure: (cause) => finish(recover(cause, request, credentials))
          })
        })
      )

    return { prepare, send }
  })

/** One at a time, which for so few is quicker than `setHeaders`. */
const withHeaders = (request: Request, headers: OwnHeaders): Request =>
  Object.entries(headers).reduce((result, [name, value]) => {
    if (value === null) return withoutHeader(result, name)
    return value === undefined ? result : HttpClientRequest.setHeader(result, name, value)
  }, request)

const withoutHeader = (request: Request, name: string): Request => {
  if (!(name in request.headers)) return request
  // Effect 3 can set a request's header, and not remove one.
  const { body, hash, headers, method, url, urlParams } = request
  const rest = { body, urlParams, hash: Option.getOrUndefined(hash), headers: Headers.remove(headers, name) }
  // Setting the body sets its content type, so the headers are set again after it.
  return HttpClientRequest.setHeaders(HttpClientRequest.modify(HttpClientRequest.make(method)(url), rest), rest.headers)
}

/** A path is joined to the gateway. Whatever names a host of its own is left for the origin check. */
const resolve = (gateway: string, url: string): string =>
  /^\s*(?:[a-z][a-z\d+.-]*:|[/\\]{2})/i.test(url) ? url : `${gateway}${url.startsWith("/") ? "" : "/"}${url}`

const replyFrom = (
  raw: HttpClientResponse.HttpClientResponse,
  error: HttpClientError.HttpClientError | undefined,
  request: Request,
  { secrets }: Credentials
): Exit.Exit<Reply> => {
  const response = new SafeResponse(request, raw, secrets)
  return Exit.succeed({ response, raw, rejection: error && response.rebind(error) })
}

/** Translates a failure or a defect of the client, and keeps nothing of it: both can quote the credentials. */
const recover = (
  cause: Cause.Cause<HttpClientError.HttpClientError>,
  request: Request,
  credentials: Credentials
): Exit.Exit<Reply, HttpClientError.RequestError> => {
  if (Cause.isInterruptedOnly(cause)) return Exit.failCause(Cause.stripFailures(cause))
  const error = Cause.squash(cause)
  if (!HttpClientError.isHttpClientError(error)) {
    return Exit.fail(requestError("Transport", { request, cause: safeCause(error) }))
  }
  const { cause: why, reason, response } = partsOf(error)
  if (response !== undefined) return replyFrom(response, error, request, credentials)
  // An Encode failure comes from the caller's own body stream.
  return Exit.fail(requestError(reason, { request, cause: reason === "Encode" ? why : safeCause(why) }))
}
