import * as Headers from "@effect/platform/Headers"
import * as HttpClient from "@effect/platform/HttpClient"
import type * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import type * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as HttpTraceContext from "@effect/platform/HttpTraceContext"
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as FiberRef from "effect/FiberRef"
import type * as Tracer from "effect/Tracer"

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
  /** The clock that times the span, or `undefined` if the app has turned span timing off. */
  #clock: Clock.Clock | undefined
  #redactedNames: ReadonlyArray<string | RegExp> = []
  #traceHeaders: Headers.Headers = Headers.empty

  constructor(request: HttpClientRequest.HttpClientRequest, url: URL, attributes: SpanAttributes = {}) {
    this.#attributes = attributes
    this.#request = request
    this.#url = url
  }

  readonly #open: Effect.Effect<Headers.Headers> = Effect.withFiberRuntime((fiber) => {
    const enabled = fiber.getFiberRef(FiberRef.currentTracerEnabled)
    if (
      this.#span !== undefined ||
      !enabled ||
      fiber.getFiberRef(HttpClient.currentTracerDisabledWhen)(this.#request)
    ) {
      return Effect.succeed(this.#traceHeaders)
    }
    const name = Context.get(fiber.currentContext, HttpClient.SpanNameGenerator)(this.#request)
    return Effect.map(Effect.makeSpan(name, { kind: "client", captureStackTrace: false }), (span) => {
      this.#span = span
      for (const [key, value] of Object.entries(this.#attributes)) if (value !== undefined) span.attribute(key, value)
      if (fiber.getFiberRef(FiberRef.currentTracerTimingEnabled))
        this.#clock = Context.get(fiber.currentDefaultServices, Clock.Clock)
      this.#redactedNames = fiber.getFiberRef(Headers.currentRedactedNames)
      this.#recordRequest(span)
      if (fiber.getFiberRef(HttpClient.currentTracerPropagation)) this.#traceHeaders = HttpTraceContext.toHeaders(span)
      return this.#traceHeaders
    })
  })

  /**
   * Opens the span once, unless the app has turned tracing off, and returns the headers that propagate the trace. An
   * error in tracing never fails a request, here or in `end`.
   */
  readonly start: Effect.Effect<Headers.Headers> = Effect.catchAllDefect(this.#open, () =>
    Effect.succeed(Headers.empty)
  )

  end(exit: Exit.Exit<HttpClientResponse.HttpClientResponse, unknown>): void {
    try {
      this.#close(exit)
    } catch {}
  }

  #close(exit: Exit.Exit<HttpClientResponse.HttpClientResponse, unknown>): void {
    const span = this.#span
    if (span === undefined) return
    if (Exit.isSuccess(exit)) {
      span.attribute("http.response.status_code", exit.value.status)
      this.#recordHeaders(span, "http.response.header.", exit.value.headers)
    }
    span.end(this.#clock?.unsafeCurrentTimeNanos() ?? 0n, exit)
  }

  #recordRequest(span: Tracer.Span): void {
    const url = this.#url
    span.attribute("http.request.method", this.#request.method)
    span.attribute("server.address", url.origin)
    if (url.port !== "") span.attribute("server.port", Number(url.port))
    span.attribute("url.full", url.href)
    span.attribute("url.path", url.pathname)
    span.attribute("url.scheme", url.protocol.slice(0, -1))
    if (url.search !== "") span.attribute("url.query", url.search.slice(1))
    this.#recordHeaders(span, "http.request.header.", this.#request.headers)
  }

  #recordHeaders(span: Tracer.Span, prefix: string, headers: Headers.Headers): void {
    for (const [name, value] of Object.entries(Headers.redact(headers, this.#redactedNames))) {
      span.attribute(prefix + name, typeof value === "string" ? value : "<redacted>")
    }
  }
}
