/** The one way by which credentials leave the process, for token requests and API calls alike. */
import * as FetchHttpClient from "@effect/platform/FetchHttpClient"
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
import { halvesOf } from "../http/halves.js"
import { withHeaders, withoutSecrets } from "../http/headers.js"
import { partsOf, requestError } from "../http/httpError.js"
import { isOnGateway, notOnGateway, resolveUrl } from "../rules/destination.js"
import { type Credentials, headersToAdd, type OwnHeaders, secretHeadersIn } from "../rules/headers.js"
import { ClientSpan, type SpanAttributes } from "./clientSpan.js"
import { forDisplay } from "./display.js"
import { Guard, GuardFailure } from "./guard.js"
import { inScope } from "./requestScope.js"
import { sendFailed } from "./results.js"
import { safeCause } from "./safeCause.js"
import { SafeResponse } from "./safeResponse.js"
import { handBack } from "./takeOver.js"
import { isControlFlow } from "./thrownByFetch.js"

type Request = HttpClientRequest.HttpClientRequest

/** A request that has been through the app's middleware and is bound for the gateway. It holds no credentials. */
export interface Prepared {
  readonly request: Request
  readonly url: URL
  /** Returns the headers as the app and its middleware set them, before ours overrode any. */
  readonly asked: () => Request["headers"]
  /** The credential headers that the app has set itself. It is a function, so that it prints nothing. */
  readonly ownSecrets: () => Readonly<Record<string, string>>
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
    call?: { readonly attributes: SpanAttributes; readonly scope: AbortController | undefined }
  ) => Effect.Effect<Reply, HttpClientError.RequestError>
}

export const makeWire = (gateway: string): Effect.Effect<Wire, never, HttpClient.HttpClient> =>
  Effect.gen(function* () {
    const client = halvesOf(yield* HttpClient.HttpClient)
    const requestInit = Option.getOrUndefined(yield* Effect.serviceOption(FetchHttpClient.RequestInit))
    const { origin } = new URL(gateway)

    const prepare: Wire["prepare"] = (original, headers) =>
      Effect.flatMap(client.preprocess(original), (processed) => {
        const resolved = HttpClientRequest.setUrl(processed, resolveUrl(gateway, processed.url))
        const request = withHeaders(resolved, headersToAdd(processed.headers, headers))
        const url = Either.getOrUndefined(UrlParams.makeUrl(request.url, request.urlParams, request.hash))
        if (!isOnGateway(url, origin)) {
          return Effect.fail(requestError("InvalidUrl", { request, description: notOnGateway(origin) }))
        }
        return Effect.succeed({
          request: withoutSecrets(request),
          url,
          asked: () => processed.headers,
          ownSecrets: () => secretHeadersIn(request.headers)
        })
      })

    const send: Wire["send"] = ({ ownSecrets, request, url }, credentials, call) =>
      Effect.uninterruptibleMask((restore) =>
        Effect.withFiberRuntime((caller) => {
          const before = caller.getFiberRefs()
          const guard = new Guard(caller, requestInit)
          const span = new ClientSpan(request, url, call?.attributes)
          const own = ownSecrets()
          const secrets = [...credentials.secrets, ...Object.values(own)]
          let shown = request

          // The client runs this effect from inside its own wrappers.
          const outgoing = Effect.flatMap(span.start, (traceHeaders) =>
            Effect.withFiberRuntime<Request>((fiber) => {
              const guarded = guard.apply(fiber, () => {
                shown = forDisplay(request, fiber)
                return withHeaders(request, traceHeaders, own, credentials.headers)
              })
              return Effect.succeed(inScope(guarded, call?.scope))
            })
          )
          const finish = (
            reply: Exit.Exit<Reply, HttpClientError.RequestError>
          ): Effect.Effect<Reply, HttpClientError.RequestError> => {
            guard.end()
            span.end(Exit.map(reply, ({ response }) => response))
            return Effect.zipRight(handBack(before), reply)
          }
          return Effect.matchCauseEffect(restore(client.postprocess(outgoing)), {
            onSuccess: (raw) => finish(replyFrom(raw, undefined, shown, secrets)),
            onFailure: (cause) => finish(recover(cause, shown, secrets))
          })
        })
      )

    return { prepare, send }
  })

const replyFrom = (
  raw: HttpClientResponse.HttpClientResponse,
  error: HttpClientError.HttpClientError | undefined,
  request: Request,
  secrets: ReadonlyArray<string>
): Exit.Exit<Reply> => {
  const response = new SafeResponse(request, raw, secrets)
  return Exit.succeed({ response, raw, rejection: error && response.rebind(error) })
}

/** Translates a failure or a defect of the client, and keeps nothing of it: both can quote the credentials. */
const recover = (
  cause: Cause.Cause<HttpClientError.HttpClientError>,
  request: Request,
  secrets: ReadonlyArray<string>
): Exit.Exit<Reply, HttpClientError.RequestError> => {
  if (Cause.isInterruptedOnly(cause)) return Exit.failCause(Cause.stripFailures(cause))
  const error = Cause.squash(cause)
  if (error instanceof GuardFailure) return Exit.die(error)
  if (!HttpClientError.isHttpClientError(error)) return Exit.fail(sendFailed(request, error, undefined))
  const { cause: why, reason, response } = partsOf(error)
  if (response !== undefined) return replyFrom(response, error, request, secrets)
  if (isControlFlow(why, secrets)) return Exit.die(why)
  if (reason === "Transport") return Exit.fail(sendFailed(request, why, secrets))
  // An Encode failure comes from the caller's own body stream.
  return Exit.fail(requestError(reason, { request, cause: reason === "Encode" ? why : safeCause(why) }))
}
