/** Translates between the errors and responses that a caller sees, and the plain data that the call rules work on. */
import { TokenError } from "@effect-mobilepay/core"
import * as HttpClientError from "@effect/platform/HttpClientError"
import type * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as Duration from "effect/Duration"
import * as Predicate from "effect/Predicate"
import { partsOf, requestError } from "../http/httpError.js"
import { isKind } from "../http/kinds.js"
import type { Outcome } from "../rules/outcome.js"
import { transportCause } from "./safeCause.js"
import { refusalOfArguments } from "./thrownByFetch.js"

type Request = HttpClientRequest.HttpClientRequest

export const isTokenError = (error: unknown): error is TokenError.TokenError =>
  error instanceof TokenError.Network ||
  error instanceof TokenError.Unauthorized ||
  error instanceof TokenError.InvalidVat

const isResponse = (value: unknown): value is { readonly status: number } =>
  isKind(value, "Response") || Predicate.hasProperty(value, HttpClientResponse.TypeId)

/** Returns the outcome of a call that ended in this response or error. */
export const outcomeOf = (result: unknown): Outcome => {
  if (isResponse(result)) return result.status
  if (isTokenError(result)) return "notSent"
  if (Predicate.isTagged(result, "UnknownMerchant") || Predicate.isTagged(result, "ConfigError")) return "notSent"
  if (Predicate.isTagged(result, "RegistrationFailed") && Predicate.hasProperty(result, "mayExist")) {
    return result.mayExist === false ? "notSent" : "unknown"
  }
  if (!HttpClientError.isHttpClientError(result)) return "unknown"

  const { cause, reason, response } = partsOf(result)
  // A caller takes an error with a known outcome as "not done". An error about the body of a 2xx must not read that way.
  if (response !== undefined) return response.status >= 300 ? response.status : "unknown"
  // An Encode error with a cause means that the caller's body stream failed, perhaps while it was being sent.
  return reason === "InvalidUrl" || (reason === "Encode" && cause === undefined) ? "notSent" : "unknown"
}

export const isTransportError = (error: unknown): boolean =>
  HttpClientError.isHttpClientError(error) && partsOf(error).reason === "Transport"

/** Returns the error for a request that the HTTP client failed. It keeps nothing of `thrown` that could quote a secret. */
export const sendFailed = (
  request: Request,
  thrown: unknown,
  secrets: ReadonlyArray<string> | undefined
): HttpClientError.RequestError => {
  const description = refusalOfArguments(thrown)
  if (description !== undefined) return requestError("Encode", { request, description })
  return requestError("Transport", { request, cause: transportCause(thrown, secrets) })
}

/** Returns the error for an attempt whose time ran out before it had a token. */
export const noTokenInTime = (timeout: Duration.Duration): TokenError.Network =>
  new TokenError.Network({
    reason: "Timeout",
    hint: `No token arrived within ${Duration.format(timeout)}, so nothing was sent.`
  })

/** Returns the error for an attempt whose time ran out after its request was sent. */
export const noResponseInTime = (request: Request, timeout: Duration.Duration): HttpClientError.RequestError =>
  requestError("Transport", {
    request,
    description: `no response within ${Duration.format(timeout)}, and the call may have arrived`,
    cause: Object.assign(new Error("ETIMEDOUT"), { code: "ETIMEDOUT" })
  })
