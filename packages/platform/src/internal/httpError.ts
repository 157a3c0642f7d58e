/** Makes the errors of Effect's HttpClient, and takes them apart. Their shape differs between Effect's majors. */
import * as HttpClientError from "@effect/platform/HttpClientError"
import type * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import type * as HttpClientResponse from "@effect/platform/HttpClientResponse"

type RequestReason = "Transport" | "Encode" | "InvalidUrl"
type ResponseReason = "StatusCode" | "Decode" | "EmptyBody"

interface Facts {
  readonly request: HttpClientRequest.HttpClientRequest
  readonly description?: string
  readonly cause?: unknown
}

interface WithResponse {
  readonly response: HttpClientResponse.HttpClientResponse
}

export type ErrorParts = { readonly description?: string | undefined; readonly cause?: unknown } & (
  | { readonly reason: RequestReason; readonly response?: undefined }
  | ({ readonly reason: ResponseReason } & WithResponse)
)

const makeRequestError = (reason: RequestReason, facts: Facts): HttpClientError.RequestError =>
  new HttpClientError.RequestError({ ...facts, reason })

const makeResponseError = (reason: ResponseReason, facts: Facts & WithResponse): HttpClientError.ResponseError =>
  new HttpClientError.ResponseError({ ...facts, reason })

export const requestError = (reason: RequestReason, facts: Facts): HttpClientError.RequestError =>
  withOwnMessage(makeRequestError(reason, facts))

export const responseError = (reason: ResponseReason, facts: Facts & WithResponse): HttpClientError.ResponseError =>
  withOwnMessage(makeResponseError(reason, facts))

/**
 * Gives the error a writable `message`. Effect's is a getter with no setter, so a logger such as winston would throw
 * when it assigns to it.
 */
const withOwnMessage = <E extends Error>(error: E): E =>
  Object.defineProperty(error, "message", { value: error.message, configurable: true, writable: true })

export const partsOf = (error: HttpClientError.HttpClientError): ErrorParts => error
