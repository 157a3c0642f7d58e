/** A transport sends one request and reads the whole response. It is the only way by which credentials leave the process. */
import type * as HttpClientError from "@effect/platform/HttpClientError"
import type * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as Context from "effect/Context"
import type * as Effect from "effect/Effect"
import type { Bytes } from "../bytes.js"
import type { PlainHeaders } from "../rules/headers.js"

/** The most bytes that the body of an API call or its response may have. */
export const BODY_LIMIT = 32 * 1024 * 1024

export interface Outgoing {
  readonly method: string
  readonly url: URL
  readonly headers: PlainHeaders
  readonly body: Bytes | undefined
  /** The fields of a `RequestInit` that are for the underlying fetch, such as `dispatcher`, `next` or `cf`. */
  readonly init?: RequestInit | undefined
  /** Whether the request may be sent twice. If not, the transport stops anything below it from repeating it. */
  readonly isIdempotent: boolean
  /** Every spelling of the secrets that the request holds. No failure quotes any of them. */
  readonly secrets: ReadonlyArray<string>
  /** The most bytes that the response's body may have. */
  readonly bodyLimit: number
}

/** All of a response but its body. The headers have lower-case names, and each cookie has a pair of its own. */
export interface Head {
  readonly status: number
  readonly statusText: string
  readonly headers: Array<[name: string, value: string]>
}

export interface Incoming extends Head {
  readonly body: Bytes
  /** Whether the app's client made an error of this response, as `HttpClient.filterStatusOk` does. */
  readonly isRejected?: boolean
}

export const headerIn = ({ headers }: Head, name: string): string | undefined =>
  headers.find(([other]) => other === name)?.[1]

/** Says why a request got no usable response. It holds no secret, except perhaps in `head`. */
export class Failure {
  /** With `InvalidUrl` and `Encode`, nothing was sent. `Decode` means that the response's body was too large. */
  readonly reason: "InvalidUrl" | "Encode" | "Transport" | "Decode"
  readonly description: string | undefined
  readonly cause: unknown
  /** The response's status and headers, if only its body could not be read. */
  readonly head: Head | undefined

  constructor(
    reason: Failure["reason"],
    description?: string,
    more: { cause?: unknown; head?: Head | undefined } = {}
  ) {
    this.reason = reason
    this.description = description
    this.cause = more.cause
    this.head = more.head
  }
}

export const uploadTooLarge = (): Failure => new Failure("Encode", "the body is over 32 MiB, so nothing was sent")

export const responseTooLarge = (head: Head): Failure =>
  new Failure("Decode", "the response's body is over 32 MiB", { head })

export interface Transport {
  /** Runs the request middleware of the app's client, on a request that has no credentials yet. */
  readonly prepare: (
    request: HttpClientRequest.HttpClientRequest
  ) => Effect.Effect<HttpClientRequest.HttpClientRequest, HttpClientError.HttpClientError>
  /** Sends the request, and follows no redirect. Interrupting it closes the connection. */
  readonly send: (request: Outgoing) => Effect.Effect<Incoming, Failure>
}

/** `VippsPromise` provides this service, which then takes the place of the app's `HttpClient`. */
export const Transport: Context.Tag<Transport, Transport> = Context.GenericTag("@effect-mobilepay/platform/Transport")
