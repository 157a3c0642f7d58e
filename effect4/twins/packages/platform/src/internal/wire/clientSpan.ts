import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type * as Fiber from "effect/Fiber"
import * as Headers from "effect/http/Headers"
import * as HttpClient from "effect/http/HttpClient"
import type * as HttpClientRequest from "effect/http/HttpClientRequest"
import * as HttpTraceContext from "effect/http/HttpTraceContext"
import * as UrlParams from "effect/http/UrlParams"
import * as References from "effect/References"
import * as Tracer from "effect/Tracer"
import { responseError } from "../http/httpError.js"
import { ClientPath, pathForDisplay } from "./display.js"
import type { SafeResponse } from "./safeResponse.js"

type Phase = "request" | "response"

/** The library's own span attributes. An attribute whose value is `undefined` is left out. */
export type SpanAttributes = Readonly<Record<string, string | number | undefined>>

/**
 * Recreates the span that Effect's HttpClient would make, with the same names and settings. Effect's own span keeps the
 * request with its credentials, and this one never sees that request.
 */
export class ClientSpan {
  readonly #request: HttpClientRequest.HttpClientRequest
  readonly #url: URL
  readonly #attributes: SpanAttributes
  #span: Tracer.Span | undefined
  /** The app's settings, as they were when the span began. */
  #settings = Context.empty()
  #traceHeaders: Headers.Headers = Headers.empty

  constructor(request: HttpClientRequest.HttpClientRequest, url: URL, attributes: SpanAttributes = {}) {
    this.#attributes = attributes
    this.#request = request
    this.#url = url
  }

  readonly #open: Effect.Effect<Headers.Headers> = Effect.withFiber((fiber) => {
    const isOff =
      !fiber.getRef(References.TracerEnabled) ||
      fiber.getRef(Tracer.DisablePropagation) ||
      fiber.getRef(HttpClient.TracerDisabledWhen)(this.#request)
    if (isOff || this.#span !== undefined) return Effect.succeed(this.#traceHeaders)
    const endpoint = fiber.getRef(ClientPath)
    const template = endpoint?.path && this.#request.url.endsWith(endpoint.path) ? endpoint.template : undefined
    const name = fiber.getRef(HttpClient.SpanNameGenerator)(this.#request, { template })
    return Effect.map(Effect.makeSpan(name, { kind: "client" }), (span) => {
      this.#span = span
      for (const [key, value] of Object.entries(this.#attributes)) if (value !== undefined) span.attribute(key, value)
      this.#settings = fiber.context
      span.attribute("http.request.method", this.#request.method)
      if (template !== undefined) span.attribute("url.template", template)
      this.#recordUrl(span, fiber)
      this.#recordHeaders(span, "request", this.#request.headers)
      if (fiber.getRef(HttpClient.TracerPropagationEnabled)) this.#traceHeaders = HttpTraceContext.toHeaders(span)
      return this.#traceHeaders
    })
  })

  /**
   * Opens the span once, unless the app has turned tracing off, and returns the headers that propagate the trace. An
   * error in tracing never fails a request, here or in `end`.
   */
  readonly start: Effect.Effect<Headers.Headers> = Effect.catchDefect(this.#open, () => Effect.succeed(Headers.empty))

  end(exit: Exit.Exit<SafeResponse, unknown>): void {
    try {
      this.#close(exit)
    } catch {}
  }

  #close(exit: Exit.Exit<SafeResponse, unknown>): void {
    const span = this.#span
    const settings = this.#settings
    if (span === undefined) return
    if (Exit.isSuccess(exit)) {
      const response = exit.value
      span.attribute("http.response.status_code", response.status)
      // By default no header is recorded, and then none has to be scrubbed.
      const isWanted = Context.get(settings, HttpClient.TracerHeaderFilter)
      const hasWanted = response.headerNames.some((name) => isWanted(name, "response"))
      if (hasWanted) this.#recordHeaders(span, "response", response.headers)
      if (response.status >= 400) {
        span.attribute("error.type", String(response.status))
        exit = Exit.fail(responseError("StatusCode", { request: response.request, response }))
      }
    }
    const isTimed = Context.get(settings, References.TracerTimingEnabled)
    span.end(isTimed ? Context.get(settings, Clock.Clock).currentTimeNanosUnsafe() : 0n, exit)
  }

  #recordUrl(span: Tracer.Span, fiber: Fiber.Fiber<unknown, unknown>): void {
    const { hash, hostname, origin, pathname, port, protocol, search } = this.#url
    const hidden = this.#request.urlParams.params.flatMap(([name, value]) => (typeof value === "string" ? [] : [name]))
    const query = UrlParams.redactUrl(search, [...fiber.getRef(UrlParams.CurrentRedactedNames), ...hidden])
    const path = pathForDisplay(pathname, fiber)
    span.attribute("url.full", origin + path + query + hash)
    span.attribute("url.path", path)
    if (query !== "") span.attribute("url.query", query.slice(1))
    span.attribute("url.scheme", protocol.slice(0, -1))
    span.attribute("server.address", hostname.replace(/^\[|\]$/g, ""))
    span.attribute("server.port", Number(port || (protocol === "https:" ? 443 : 80)))
  }

  #recordHeaders(span: Tracer.Span, phase: Phase, headers: Headers.Headers): void {
    const isWanted = Context.get(this.#settings, HttpClient.TracerHeaderFilter)
    const secret = Context.get(this.#settings, Headers.CurrentRedactedNames)
    for (const [name, value] of Object.entries(headers)) {
      if (!isWanted(name, phase)) continue
      span.attribute(`http.${phase}.header.${name}`, Headers.isRedactedName(name, secret) ? "<redacted>" : value)
    }
  }
}
