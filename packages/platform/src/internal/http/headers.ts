import * as Headers from "@effect/platform/Headers"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as Option from "effect/Option"
import { type OwnHeaders, SECRET_HEADERS } from "../rules/headers.js"

type Request = HttpClientRequest.HttpClientRequest

/** One at a time, which for so few is quicker than `setHeaders`. */
export const withHeaders = (request: Request, headers: OwnHeaders): Request => {
  let result = request
  for (const [name, value] of Object.entries(headers)) {
    if (value === null) result = withoutHeader(result, name)
    else if (value !== undefined) result = HttpClientRequest.setHeader(result, name, value)
  }
  return result
}

const withoutHeader = (request: Request, name: string): Request => {
  if (!(name in request.headers)) return request
  // Effect 3 can set a request's header, and not remove one.
  const { body, hash, headers, method, url, urlParams } = request
  const rest = { body, urlParams, hash: Option.getOrUndefined(hash), headers: Headers.remove(headers, name) }
  // Setting the body sets its content type, so the headers are set again after it.
  return HttpClientRequest.setHeaders(HttpClientRequest.modify(HttpClientRequest.make(method)(url), rest), rest.headers)
}

/** The request as a span, a response or an error may hold it. */
export const withoutSecrets = (request: Request): Request => {
  const names = SECRET_HEADERS.filter((name) => name in request.headers)
  if (names.length === 0) return request
  return withHeaders(request, Object.fromEntries(names.map((name) => [name, "<redacted>"])))
}
