/**
 * On Effect 4 there is nothing to copy, because `HttpClient.withScope` puts its scope in the fiber's context, where the
 * app's client finds it.
 */
import type * as HttpClientRequest from "effect/http/HttpClientRequest"

type Request = HttpClientRequest.HttpClientRequest

export const scopeOf = (_request: Request): AbortController | undefined => undefined

export const inScope = (request: Request, _scope: AbortController | undefined): Request => request
