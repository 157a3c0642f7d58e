import * as Cookies from "@effect/platform/Cookies"
import * as Headers from "@effect/platform/Headers"
import type * as HttpClientError from "@effect/platform/HttpClientError"
import type * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as HttpIncomingMessage from "@effect/platform/HttpIncomingMessage"
import type * as UrlParams from "@effect/platform/UrlParams"
import * as Effect from "effect/Effect"
import * as Inspectable from "effect/Inspectable"
import type * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Stream from "effect/Stream"
import { readUpTo } from "../http/body.js"
import { partsOf, responseError } from "../http/httpError.js"
import { safeCause } from "./safeCause.js"
import { scrub, scrubHeader } from "./scrub.js"

type Response = HttpClientResponse.HttpClientResponse
type Body<A> = Effect.Effect<A, HttpClientError.ResponseError>

const ID = "@effect/platform/HttpClientResponse"
const ERROR_BODY_LIMIT = 1024 * 1024

/**
 * A response that is bound to the caller's request, in place of the one that carried the credentials. Effect's own
 * responses print their request, and so does every error that comes from them.
 *
 * A failure's body may echo the request, so it is read whole and scrubbed. A success's body passes through untouched.
 *
 * An Effect or a Stream prints what it holds, and a closure does not. So each one that is handed out is suspended.
 */
export class SafeResponse extends Inspectable.Class implements Response {
  readonly [HttpIncomingMessage.TypeId]: typeof HttpIncomingMessage.TypeId = HttpIncomingMessage.TypeId
  readonly [HttpClientResponse.TypeId]: typeof HttpClientResponse.TypeId = HttpClientResponse.TypeId
  readonly request: HttpClientRequest.HttpClientRequest
  readonly status: number
  readonly #original: Response
  readonly #secrets: ReadonlyArray<string>
  #headers: Headers.Headers | undefined
  #source: Body<Response> | undefined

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

  /** The reason phrase. Effect has no place for it, but each of its clients keeps its library's own response. */
  get statusText(): string | undefined {
    const field = (from: unknown, name: string): unknown => (Predicate.hasProperty(from, name) ? from[name] : undefined)
    const source = field(field(this.#original, "original") ?? this.#original, "source")
    const text = field(source, "statusText") ?? field(source, "statusMessage")
    return typeof text === "string" ? scrub(text, this.#secrets) : undefined
  }

  get cookies(): Cookies.Cookies {
    return scrubCookies(this.#original.cookies, this.#secrets)
  }

  get remoteAddress(): Option.Option<string> {
    return this.#original.remoteAddress
  }

  get text(): Body<string> {
    return this.#read((source) => source.text)
  }

  get json(): Response["json"] {
    return this.#read((source) => source.json)
  }

  get urlParamsBody(): Body<UrlParams.UrlParams> {
    return this.#read((source) => source.urlParamsBody)
  }

  get formData(): Body<FormData> {
    return this.#read((source) => source.formData)
  }

  get arrayBuffer(): Body<ArrayBuffer> {
    return this.#read((source) => source.arrayBuffer)
  }

  get stream(): Stream.Stream<Uint8Array, HttpClientError.ResponseError> {
    return Stream.suspend(() => Stream.unwrap(Effect.map(this.#body(), (source) => source.stream))).pipe(
      Stream.mapError((error) => this.rebind(error))
    )
  }

  /** Takes a failure's body off the wire now, which frees its connection. It can still be read afterwards. */
  release(millis: number): Effect.Effect<void> {
    return Effect.suspend(() => {
      const tooSlow = (): HttpClientError.ResponseError => this.#unreadable("the body did not arrive in time")
      const keep = (source: Body<Response>): void => {
        this.#source = source
      }
      return Effect.timeoutFail(this.#body(), { duration: millis, onTimeout: tooSlow }).pipe(
        Effect.interruptible,
        Effect.match({
          onFailure: (error) => keep(Effect.fail(error)),
          onSuccess: (source) => keep(Effect.succeed(source))
        })
      )
    })
  }

  /** The same error, about this response. */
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

  #read<A>(part: (source: Response) => Body<A>): Body<A> {
    return Effect.suspend(() => Effect.mapError(Effect.flatMap(this.#body(), part), (error) => this.rebind(error)))
  }

  #body(): Body<Response> {
    this.#source ??=
      this.status < 300 ? Effect.succeed(this.#original) : Effect.runSync(Effect.cached(this.#scrubbed()))
    return this.#source
  }

  #scrubbed(): Body<Response> {
    return Effect.flatMap(readUpTo(this.#original, ERROR_BODY_LIMIT), (bytes) => {
      if (bytes === undefined) return Effect.fail(this.#unreadable("the body of this failure is over 1 MiB"))
      const text = new TextDecoder().decode(bytes)
      const clean = scrub(text, this.#secrets)
      const body = new Blob([clean === text ? bytes : clean], { type: this.headers["content-type"] ?? "" })
      return Effect.succeed(HttpClientResponse.fromWeb(this.request, new globalThis.Response(body)))
    })
  }

  #unreadable(description: string): HttpClientError.ResponseError {
    return responseError("Decode", { request: this.request, response: this, description })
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
