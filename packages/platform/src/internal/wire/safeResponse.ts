import * as Cookies from "@effect/platform/Cookies"
import * as Headers from "@effect/platform/Headers"
import type * as HttpClientError from "@effect/platform/HttpClientError"
import type * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as HttpIncomingMessage from "@effect/platform/HttpIncomingMessage"
import type * as UrlParams from "@effect/platform/UrlParams"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Inspectable from "effect/Inspectable"
import type * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import { appsBodyLimit } from "../http/body.js"
import type { Bytes } from "../http/byteBuffer.js"
import { partsOf, responseError } from "../http/httpError.js"
import { type BodyFault, ERROR_BODY_LIMIT, stalledFor, TOO_LARGE, TOO_SLOW } from "./bodyFaults.js"
import { safeCause } from "./safeCause.js"
import { scrub, scrubBytes, scrubHeader } from "./scrub.js"
import { field, isSpent, keptBy, sourceOf, unreadWebResponse } from "./source.js"
import { readWhole } from "./wholeBody.js"

type Response = HttpClientResponse.HttpClientResponse
type Body<A> = Effect.Effect<A, HttpClientError.ResponseError>
type Reader = "text" | "json" | "urlParamsBody" | "formData" | "arrayBuffer"
type Decode = (bytes: Bytes) => Body<unknown>

const ID = "@effect/platform/HttpClientResponse"

/** fetch's own response, with what its new owner needs in order to keep our guarantees. */
export interface WebResponse {
  readonly response: globalThis.Response
  readonly secrets: ReadonlyArray<string>
  readonly stallMillis: number
}

/**
 * A response that refers to the caller's request, and not to the one that carried the credentials. This matters because
 * Effect's own responses print their request, and so does every error that comes from them.
 *
 * An error response's body may echo the request, so it is read whole and scrubbed of secrets. A successful response's
 * body is unchanged.
 *
 * Every Effect and Stream that this class returns is suspended, because they print what they hold, and a closure does
 * not.
 */
export class SafeResponse extends Inspectable.Class implements Response {
  readonly [HttpIncomingMessage.TypeId]: typeof HttpIncomingMessage.TypeId = HttpIncomingMessage.TypeId
  readonly [HttpClientResponse.TypeId]: typeof HttpClientResponse.TypeId = HttpClientResponse.TypeId
  readonly request: HttpClientRequest.HttpClientRequest
  readonly status: number
  readonly #original: Response
  readonly #secrets: ReadonlyArray<string>
  #headers: Headers.Headers | undefined
  #stall: Duration.Duration | undefined
  #whole: Body<Bytes> | undefined
  /** Whether a read of the client's own response has begun. */
  #isBegun = false

  /** Wraps any client's response. A response that did not come from our clients has no secrets to hide. */
  static of(response: Response): SafeResponse {
    return response instanceof SafeResponse ? response : new SafeResponse(response.request, response, [])
  }

  constructor(request: HttpClientRequest.HttpClientRequest, original: Response, secrets: ReadonlyArray<string>) {
    super()
    this.request = request
    this.status = original.status
    this.#original = original
    this.#secrets = secrets
  }

  get headers(): Headers.Headers {
    this.#headers ??= scrubHeaders(this.#original.headers, this.#secrets)
    return this.#headers
  }

  /** The names of the headers. Reading them is cheap, because they need no scrubbing. */
  get headerNames(): ReadonlyArray<string> {
    return Object.keys(this.#original.headers)
  }

  /** The HTTP reason phrase, which Effect's responses do not expose. */
  get statusText(): string | undefined {
    const source = sourceOf(this.#original)
    const text = field(source, "statusText") ?? field(source, "statusMessage")
    return typeof text === "string" ? scrub(text, this.#secrets) : undefined
  }

  get cookies(): Cookies.Cookies {
    return scrubCookies(this.#original.cookies, this.#secrets)
  }

  /** Every `Set-Cookie` header. Effect's `cookies` keeps only the last of those that have the same name. */
  get setCookies(): ReadonlyArray<string> {
    const sent = field(field(sourceOf(this.#original), "headers"), "set-cookie")
    const lines = Array.isArray(sent) ? sent.map(String) : Cookies.toSetCookieHeaders(this.#original.cookies)
    return lines.map((line) => scrubHeader(line, this.#secrets))
  }

  get remoteAddress(): Option.Option<string> {
    return this.#original.remoteAddress
  }

  get text(): Body<string> {
    return this.#read("text", (bytes) => Effect.sync(() => new TextDecoder().decode(bytes)))
  }

  get json(): Response["json"] {
    return this.#read("json", (bytes) =>
      Effect.try({
        try: () => JSON.parse(new TextDecoder().decode(bytes) || "null") as Effect.Effect.Success<Response["json"]>,
        catch: (cause) => responseError("Decode", { request: this.request, response: this, cause })
      })
    )
  }

  get urlParamsBody(): Body<UrlParams.UrlParams> {
    return this.#read("urlParamsBody", (bytes) => this.#holding(bytes).urlParamsBody)
  }

  get formData(): Body<FormData> {
    return this.#read("formData", (bytes) => this.#holding(bytes).formData)
  }

  get arrayBuffer(): Body<ArrayBuffer> {
    return this.#read("arrayBuffer", (bytes) => Effect.sync(() => bytes.slice().buffer))
  }

  get stream(): Stream.Stream<Uint8Array, HttpClientError.ResponseError> {
    return Stream.suspend(() => {
      if (this.#isScrubbed() || this.#whole !== undefined) return Stream.fromEffect(this.#wholeBody())
      const stall = this.#stall
      if (stall === undefined) return this.#ownStream()
      return Stream.timeoutFail(this.#ownStream(), () => this.#stalled(stall), stall)
    }).pipe(Stream.mapError((error) => this.rebind(error)))
  }

  /**
   * Makes later reads fail when they have waited this long for a byte. A read that has already begun is not affected.
   */
  limitStalls(limit: Duration.Duration): this {
    if (!this.#isBegun) this.#stall ??= limit
    return this
  }

  /** Reads an error response's body now, which frees its connection. The caller can still read the body afterwards. */
  release(millis: number): Effect.Effect<void> {
    return Effect.suspend(() => {
      const tooSlow = (): HttpClientError.ResponseError => this.bodyError({ description: TOO_SLOW })
      const keep = (whole: Body<Bytes>): void => {
        this.#whole = whole
      }
      return Effect.timeoutFail(this.#wholeBody(), { duration: millis, onTimeout: tooSlow }).pipe(
        Effect.interruptible,
        Effect.match({
          onFailure: (error) => keep(Effect.fail(error)),
          onSuccess: (bytes) => keep(Effect.succeed(bytes))
        })
      )
    })
  }

  /** Hands over fetch's own response, if nobody has asked for its body. That is much cheaper to read than a Stream. */
  takeWebResponse(): WebResponse | undefined {
    const response = this.#isBegun || this.#whole !== undefined ? undefined : unreadWebResponse(this.#original)
    if (response === undefined) return undefined
    this.#isBegun = true
    return { response, secrets: this.#secrets, stallMillis: Duration.toMillis(this.#stall ?? Duration.infinity) }
  }

  /** Returns the error for a body that could not be read. */
  bodyError(fault: BodyFault): HttpClientError.ResponseError {
    const facts = "cause" in fault ? { cause: safeCause(fault.cause) } : fault
    return responseError("Decode", { request: this.request, response: this, ...facts })
  }

  /**
   * Abandons a body that nobody has started to read. Effect's clients drop the connection when a read is interrupted.
   */
  hangUp(): void {
    if (this.#isBegun) return
    this.#isBegun = true
    const reading = new AbortController()
    void Effect.runPromiseExit(this.#original.arrayBuffer, { signal: reading.signal })
    reading.abort()
  }

  /** Returns a copy of the error that refers to this response. */
  rebind(error: HttpClientError.HttpClientError): HttpClientError.ResponseError {
    const { cause, description, reason, response } = partsOf(error)
    return responseError(response === undefined ? "Decode" : reason, {
      request: this.request,
      response: this,
      ...(description && { description: scrub(description, this.#secrets) }),
      ...(cause !== undefined && { cause: safeCause(cause) })
    })
  }

  toJSON(): unknown {
    return {
      _id: ID,
      request: this.request.toJSON(),
      status: this.status,
      headers: Inspectable.redact(this.headers)
    }
  }

  #isScrubbed(): boolean {
    return this.status >= 300 && this.#secrets.length > 0
  }

  /** Reads the body with the client's own reader, unless the bytes must be scrubbed or timed. */
  #read<Part extends Reader>(part: Part, from: (bytes: Bytes) => Response[Part]): Response[Part] {
    const choose = (): Body<unknown> => {
      if (this.#isScrubbed() || this.#stall !== undefined) return Effect.flatMap(this.#wholeBody(), from as Decode)
      this.#isBegun = true
      return this.#original[part]
    }
    // The cast is safe, because both branches return what the named reader returns.
    return Effect.suspend(() => Effect.mapError(choose(), (error) => this.rebind(error))) as Response[Part]
  }

  #ownStream(): Response["stream"] {
    return Stream.suspend(() => {
      this.#isBegun = true
      return isSpent(this.#original) ? Stream.fromEffect(keptBy(this.#original)) : this.#original.stream
    })
  }

  #wholeBody(): Body<Bytes> {
    this.#whole ??= Effect.runSync(Effect.cached(Effect.flatMap(appsBodyLimit, (limit) => this.#readWhole(limit))))
    return this.#whole
  }

  #readWhole(appsLimit: number): Body<Bytes> {
    const size = this.#isScrubbed() ? ERROR_BODY_LIMIT : appsLimit
    const stall = this.#stall
    return Effect.flatMap(readWhole({ stream: this.#ownStream() }, size, stall), (bytes) => {
      if (bytes === "Stalled") return Effect.fail(this.#stalled(stall ?? Duration.zero))
      if (bytes !== "TooLarge") return Effect.succeed(this.#isScrubbed() ? scrubBytes(bytes, this.#secrets) : bytes)
      const excess = this.#isScrubbed() ? TOO_LARGE : "the body is over MaxBodySize"
      return Effect.fail(this.bodyError({ description: excess }))
    })
  }

  #holding(bytes: Bytes): Response {
    const body = new Blob([bytes], { type: this.headers["content-type"] ?? "" })
    return HttpClientResponse.fromWeb(this.request, new globalThis.Response(body))
  }

  #stalled(limit: Duration.Duration): HttpClientError.ResponseError {
    return this.bodyError({ description: stalledFor(limit) })
  }
}

const scrubHeaders = (headers: Headers.Headers, secrets: ReadonlyArray<string>): Headers.Headers =>
  Object.entries(headers).reduce((result, [name, value]) => {
    const clean = scrubHeader(value, secrets)
    return clean === value ? result : Headers.set(result, name, clean)
  }, headers)

const scrubCookies = (cookies: Cookies.Cookies, secrets: ReadonlyArray<string>): Cookies.Cookies => {
  const lines = Cookies.toSetCookieHeaders(cookies)
  const clean = lines.map((line) => scrubHeader(line, secrets))
  return clean.every((line, index) => line === lines[index]) ? cookies : Cookies.fromSetCookie(clean)
}
