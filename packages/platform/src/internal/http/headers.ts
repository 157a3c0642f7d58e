import type * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import { override, type OwnHeaders, SECRET_HEADERS } from "../rules/headers.js"

type Request = HttpClientRequest.HttpClientRequest

const shallowCopy = <A extends object>(original: A): A =>
  Object.assign(Object.create(Object.getPrototypeOf(original) as object) as A, original)

/**
 * Returns a copy of the request with each set of overrides applied in turn. Their names must be in lower case. Effect's
 * own functions would copy the request for each header, and Effect 3 has none that removes one.
 */
export const withHeaders = (request: Request, ...overrides: ReadonlyArray<OwnHeaders>): Request => {
  const headers = shallowCopy(request.headers)
  for (const each of overrides) override(headers, each)
  return Object.assign(shallowCopy(request), { headers })
}

/**
 * Returns a copy of the request with its credential headers hidden, so that a span, a response or an error can hold it.
 */
export const withoutSecrets = (request: Request): Request => {
  const names = SECRET_HEADERS.filter((name) => name in request.headers)
  if (names.length === 0) return request
  return withHeaders(request, Object.fromEntries(names.map((name) => [name, "<redacted>"])))
}
