/** Turns one of our errors into a rejection that behaves as loggers and error trackers expect an `Error` to. */
import * as HttpBody from "@effect/platform/HttpBody"
import * as HttpClientError from "@effect/platform/HttpClientError"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as Inspectable from "effect/Inspectable"
import * as Predicate from "effect/Predicate"
import { partsOf, requestError, responseError } from "../http/httpError.js"
import { isKind } from "../http/kinds.js"
import { isTokenError } from "../wire/results.js"
import { SafeResponse } from "../wire/safeResponse.js"

/** The classes with these tags are in modules that import this one, so they are recognised by tag. */
const OTHER_TAGS = ["ConfigError", "InvalidSignature", "RegistrationFailed", "UnknownMerchant"]

/** Whether this is an error that the library makes. */
export const isOurError = (thrown: unknown): thrown is Error =>
  isTokenError(thrown) ||
  HttpClientError.isHttpClientError(thrown) ||
  (isKind(thrown, "Error") && OTHER_TAGS.some((tag) => Predicate.isTagged(thrown, tag)))

/**
 * Returns a copy of one of our errors for one caller, and anything else unchanged. The copy has the same class and
 * fields, a `message` that can be assigned and cloned, the stack of `origin`, and no request body.
 */
export const rejectionFor = (thrown: unknown, origin: Error): unknown => {
  if (!isOurError(thrown)) return thrown
  const error = HttpClientError.isHttpClientError(thrown) ? withoutBody(thrown) : thrown
  const { message: _, stack: __, ...fields } = Object.getOwnPropertyDescriptors(error)
  // Only an object that the Error constructor has made can go through `structuredClone` as an error.
  const copy = new Error(error.message)
  Object.setPrototypeOf(copy, Object.getPrototypeOf(error) as object)
  Object.defineProperties(copy, fields)
  // Without Effect's custom inspection, Node prints the message and the stack.
  Object.defineProperty(copy, Inspectable.NodeInspectSymbol, { value: undefined, configurable: true })
  const frames = origin.stack?.replace(/^Error\n/, "") ?? ""
  copy.stack = `${error.name}: ${error.message}\n${frames}`
  return copy
}

/** A logger would print the request's body, which may hold a customer's phone number. */
const withoutBody = (error: HttpClientError.HttpClientError): HttpClientError.HttpClientError => {
  const sent = error.request
  if (sent.body._tag === "Empty") return error
  return about(HttpClientRequest.setHeaders(HttpClientRequest.setBody(sent, HttpBody.empty), sent.headers), error)
}

/** An event leaves out the URL's query, which may hold a customer's data too. */
export const withoutQuery = (thrown: unknown): unknown => {
  if (!HttpClientError.isHttpClientError(thrown)) return thrown
  return about(HttpClientRequest.setUrl(thrown.request, thrown.request.url.replace(/\?.*/s, "")), thrown)
}

/** Returns the same error about another request. */
const about = (
  request: HttpClientRequest.HttpClientRequest,
  error: HttpClientError.HttpClientError
): HttpClientError.HttpClientError => {
  const parts = partsOf(error)
  const { cause, description } = parts
  const facts = { request, ...(description && { description }), ...(cause !== undefined && { cause }) }
  if (parts.response === undefined) return requestError(parts.reason, facts)
  return responseError(parts.reason, { ...facts, response: new SafeResponse(request, parts.response, []) })
}
