/** Turns a call's failure into the error that its caller gets, and tells from any result whether the call was executed. */
import * as HttpClientError from "@effect/platform/HttpClientError"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import type * as HttpMethod from "@effect/platform/HttpMethod"
import * as Predicate from "effect/Predicate"
import { partsOf, requestError, responseError } from "../httpError.js"
import { isKind } from "../kinds.js"
import { placeholdersFor, type PlainHeaders } from "../rules/headers.js"
import type { Outcome } from "../rules/outcome.js"
import { Failure } from "../transport/transport.js"
import { toResponse } from "./response.js"

/** Converts a failure to one of Effect's HTTP errors about this request, which must hold no secret. */
export const httpErrorFor = (
  { cause, description, head, reason }: Failure,
  request: HttpClientRequest.HttpClientRequest
): HttpClientError.HttpClientError => {
  const facts = { request, ...(description && { description }), ...(cause !== undefined && { cause }) }
  if (reason !== "Decode") return requestError(reason, facts)
  // Only the status is passed on, because the secrets have not been removed from these headers.
  const empty = toResponse({ status: head?.status ?? 500, statusText: "", headers: [], body: new Uint8Array() }, "")
  return responseError(reason, { ...facts, response: HttpClientResponse.fromWeb(request, empty) })
}

/** Converts a failure to an error that shows the request without its body and its secrets. Anything else is returned unchanged. */
export const errorFor = (
  thrown: unknown,
  { headers, method, url }: { readonly method: string; readonly url: string; readonly headers: PlainHeaders }
): unknown => {
  if (!(thrown instanceof Failure)) return thrown
  const options = { headers: { ...headers, ...placeholdersFor(headers) } }
  // Effect accepts a method that its type does not list.
  return httpErrorFor(thrown, HttpClientRequest.make(method as HttpMethod.HttpMethod)(url, options))
}

/** Errors are recognised by their tags, because an app may have loaded two copies of this library. */
export const hasTag = (error: unknown, tags: ReadonlyArray<string>): boolean =>
  Predicate.hasProperty(error, "_tag") && tags.includes(String(error._tag))

/** The errors that come before any request is sent. */
export const BEFORE_SENDING = ["Unauthorized", "InvalidVat", "Network", "UnknownMerchant", "ConfigError"]

/** Returns the outcome of a call that ended in this response or error. */
export const outcomeOf = (result: unknown): Outcome => {
  const isResponse = isKind(result, "Response") || Predicate.hasProperty(result, HttpClientResponse.TypeId)
  if (isResponse) return (result as { readonly status: number }).status
  if (hasTag(result, BEFORE_SENDING)) return "notSent"
  if (hasTag(result, ["RegistrationFailed"]) && Predicate.hasProperty(result, "mayExist")) {
    return result.mayExist === false ? "notSent" : "unknown"
  }
  if (!HttpClientError.isHttpClientError(result)) return "unknown"

  const { reason, response } = partsOf(result)
  // A caller takes an error with a known outcome as "not done". An error about the body of a 2xx must not read that way.
  if (response !== undefined) return response.status >= 300 ? response.status : "unknown"
  return reason === "Transport" ? "unknown" : "notSent"
}
