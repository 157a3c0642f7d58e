/**
 * The one file that uses parts of Effect which are not public. docs/contributing.md lists them.
 *
 * The guard must act at the last moment, inside all of the app's wrappers and inside the client's layer. A `Fetch` that
 * was provided any earlier would hide the layer's own, which may be the app's proxy or mock. Each of Effect's clients
 * reads the request's `hash` and then asks its "tracer disabled" predicate, just before it sends, so those are the hooks.
 */
import * as FetchHttpClient from "@effect/platform/FetchHttpClient"
import * as Headers from "@effect/platform/Headers"
import * as HttpClient from "@effect/platform/HttpClient"
import type * as HttpClientError from "@effect/platform/HttpClientError"
import type * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import type * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as FiberRef from "effect/FiberRef"
import type * as FiberRefs from "effect/FiberRefs"
import * as Option from "effect/Option"
import { SECRET_HEADERS } from "../rules/headers.js"
import type { Guard } from "./guard.js"
import type { Transport } from "./transport.js"

type Request = HttpClientRequest.HttpClientRequest

/** Every client runs its request middleware in `preprocess`, and everything else in `postprocess`. */
interface Stages {
  readonly preprocess: HttpClient.HttpClient.Preprocess<HttpClientError.HttpClientError, never>
  readonly postprocess: HttpClient.HttpClient.Postprocess<HttpClientError.HttpClientError>
}

const stagesOf = (client: HttpClient.HttpClient): Stages => client as HttpClient.HttpClient & Stages

export const middlewareOf = (client: HttpClient.HttpClient): Transport["prepare"] => stagesOf(client).preprocess

/** Takes the place of a request's empty `hash`, and reports each time that it is read. */
class WatchedHash {
  readonly #onRead: () => void

  constructor(onRead: () => void) {
    this.#onRead = onRead
  }

  get _tag(): "None" {
    this.#onRead()
    return "None"
  }
}

/** Sends a request past the client's middleware, with no span, and under the guard. The request must be our own copy. */
export const sendGuarded = (
  client: HttpClient.HttpClient,
  request: Request,
  guard: Guard
): Effect.Effect<HttpClientResponse.HttpClientResponse, HttpClientError.HttpClientError> => {
  const beforeSending = (sent: Request): true => {
    const fiber = runningFiber()
    if (fiber === undefined || !guard.owns(sent)) return true
    guard.check(sent)
    if (!propagatesTraces(fiber)) for (const name of TRACE_HEADERS) Reflect.deleteProperty(sent.headers, name)
    const fetch = Context.getOrElse(fiber.currentContext, FetchHttpClient.Fetch, () => globalThis.fetch)
    const hasInit = Option.isSome(Context.getOption(fiber.currentContext, FetchHttpClient.RequestInit))
    setContext(fiber, Context.add(fiber.currentContext, FetchHttpClient.Fetch, guard.around(fetch, hasInit)))
    return true
  }
  // A wrapper of the app's may replace the predicate, so it is put back whenever the hash is read.
  const hash = new WatchedHash(() => {
    const fiber = runningFiber()
    if (fiber !== undefined) setPredicate(fiber, beforeSending)
  })

  return Effect.withFiberRuntime((running) => {
    const fiber = running as Running
    const restore = saveSettings(fiber)
    setPredicate(fiber, beforeSending)
    hideSecretHeaders(fiber)
    const sending = stagesOf(client).postprocess(Effect.succeed(Object.assign(request, { hash })))
    return Effect.ensuring(sending, Effect.sync(restore))
  })
}

/** A response, with the Web, undici or Node response that it wraps. */
interface Wrapper {
  readonly original?: Wrapper
  readonly source?: {
    readonly bodyUsed?: boolean
    readonly body?: { readonly bodyUsed?: boolean } | null
    readonly readableDidRead?: boolean
  }
}

/**
 * Whether the app's client has read the body, as one that logs it does. Trying a second reader cannot tell, because undici
 * then throws an uncaught exception if the body was empty.
 */
export const wasRead = (response: HttpClientResponse.HttpClientResponse): boolean => {
  const wrapper = response as Wrapper
  const { source } = wrapper.original ?? wrapper
  return Boolean(source?.bodyUsed ?? source?.body?.bodyUsed ?? source?.readableDidRead)
}

const TRACE_HEADERS = ["traceparent", "tracestate", "b3"]

/** A fiber, with the setters that its public type leaves out. */
type Running = Fiber.RuntimeFiber<unknown, unknown> & {
  setFiberRef<A>(ref: FiberRef.FiberRef<A>, value: A): void
  setFiberRefs(refs: FiberRefs.FiberRefs): void
}

const runningFiber = (): Running | undefined => Option.getOrUndefined(Fiber.getCurrentFiber()) as Running | undefined

/** Returns a function that puts the fiber's settings back as they are now. */
const saveSettings = (fiber: Running): (() => void) => {
  const before = fiber.getFiberRefs()
  return () => fiber.setFiberRefs(before)
}

const setContext = (fiber: Running, context: Context.Context<never>): void =>
  fiber.setFiberRef(FiberRef.currentContext, context)

/** A client asks the predicate only while tracing is on. */
const setPredicate = (fiber: Running, predicate: (request: Request) => boolean): void => {
  if (!fiber.getFiberRef(FiberRef.currentTracerEnabled)) fiber.setFiberRef(FiberRef.currentTracerEnabled, true)
  const ref = HttpClient.currentTracerDisabledWhen
  if (fiber.getFiberRef(ref) !== predicate) fiber.setFiberRef(ref, predicate)
}

/** Hides the credential headers from any wrapper that logs the request. */
const hideSecretHeaders = (fiber: Running): void =>
  fiber.setFiberRef(Headers.currentRedactedNames, [
    ...fiber.getFiberRef(Headers.currentRedactedNames),
    ...SECRET_HEADERS
  ])

const propagatesTraces = (fiber: Running): boolean => fiber.getFiberRef(HttpClient.currentTracerPropagation)

/** Runs a token request without the data of an HTTP request that may have built the layer. Effect 3 keeps none. */
export const outsideRequest = <A, E>(effect: Effect.Effect<A, E>): Effect.Effect<A, E> => effect
