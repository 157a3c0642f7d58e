/**
 * `HttpClient.withScope` marks the very request object that it was given, and we send a copy. The marks are in a table
 * that @effect/platform keeps under this global name and does not export.
 */
import type * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import { globalValue } from "effect/GlobalValue"

type Request = HttpClientRequest.HttpClientRequest

const scopes = globalValue("@effect/platform/HttpClient/scopedRequests", () => new WeakMap<Request, AbortController>())

/** Returns the controller that ends the request's connection when its scope closes, if the request has a scope. */
export const scopeOf = (request: Request): AbortController | undefined => scopes.get(request)

export const inScope = (request: Request, scope: AbortController | undefined): Request => {
  if (scope !== undefined) scopes.set(request, scope)
  return request
}
