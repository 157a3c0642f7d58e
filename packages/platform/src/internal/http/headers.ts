import * as Headers from "@effect/platform/Headers"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as Option from "effect/Option"

type Request = HttpClientRequest.HttpClientRequest

/** Headers that win over a request's own. `undefined` leaves one as it is, and `null` removes it. */
export type OwnHeaders = Readonly<Record<string, string | null | undefined>>

/** The headers in which the vendor's APIs take credentials. */
export const SECRET_HEADERS: ReadonlyArray<string> = [
  "authorization",
  "client_secret",
  "client-secret",
  "ocp-apim-subscription-key",
  "x-ibm-client-secret"
]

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

/** The credential headers that the app has set itself. */
export const secretHeadersOf = ({ headers }: Request): Record<string, string> => {
  const found: Record<string, string> = {}
  for (const name of SECRET_HEADERS) {
    const value = headers[name]
    if (value !== undefined) found[name] = value
  }
  return found
}

/** The request as a span, a response or an error may hold it. */
export const withoutSecrets = (request: Request): Request => {
  const names = SECRET_HEADERS.filter((name) => name in request.headers)
  if (names.length === 0) return request
  return withHeaders(request, Object.fromEntries(names.map((name) => [name, "<redacted>"])))
}
