/** What a call's response or error says about whether the vendor has carried it out. */
import { TokenError } from "@effect-mobilepay/core"
import * as HttpClientError from "@effect/platform/HttpClientError"
import * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as Predicate from "effect/Predicate"
import { partsOf } from "../http/httpError.js"
import { isKind } from "../http/kinds.js"

const isTokenError = (error: unknown): boolean =>
  error instanceof TokenError.Network ||
  error instanceof TokenError.Unauthorized ||
  error instanceof TokenError.InvalidVat

export const wasNotSent = (error: unknown): boolean => {
  if (isTokenError(error)) return true
  if (Predicate.isTagged(error, "UnknownMerchant") || Predicate.isTagged(error, "ConfigError")) return true
  if (!HttpClientError.isHttpClientError(error)) return false
  const { cause, reason } = partsOf(error)
  // With a cause, the caller's body failed while it was being read, and that may have been on its way out.
  return reason === "InvalidUrl" || (reason === "Encode" && cause === undefined)
}

const isResponse = (value: unknown): value is { readonly status: number } =>
  isKind(value, "Response") || Predicate.hasProperty(value, HttpClientResponse.TypeId)

export const isOutcomeUnknown = (result: unknown): boolean => {
  if (isResponse(result)) return !(result.status >= 200 && result.status < 500)
  if (wasNotSent(result)) return false
  const status = HttpClientError.isHttpClientError(result) ? partsOf(result).response?.status : undefined
  // An error with a known outcome reads as "not done", which one about a success's body must not.
  return !(status !== undefined && status >= 300 && status < 500)
}
