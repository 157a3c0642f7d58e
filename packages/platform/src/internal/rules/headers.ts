/** Decides which headers can be sent, which are added to a request, and which of them are secret. */
import * as Redacted from "effect/Redacted"

/** A request's headers, by lower-case name. */
export type PlainHeaders = Readonly<Record<string, string>>

/** Headers that override a request's own. A header whose value is `undefined` is left as it is. */
export type OwnHeaders = Readonly<Record<string, string | undefined>>

/** The headers in which the vendor's APIs take credentials. */
export const SECRET_HEADERS: ReadonlyArray<string> = [
  "authorization",
  "client_secret",
  "client-secret",
  "ocp-apim-subscription-key",
  "x-ibm-client-secret"
]

/** The token and the keys that get one API call through the gateway. */
export interface Credentials {
  readonly token: { readonly value: Redacted.Redacted }
  readonly subscriptionKey?: Redacted.Redacted | undefined
  /** The sales unit, when it is looked up together with the keys and so can change with them. */
  readonly merchantSerialNumber?: string | undefined
}

export const areSame = (one: Credentials, other: Credentials): boolean =>
  Redacted.value(one.token.value) === Redacted.value(other.token.value) && keyOf(one) === keyOf(other)

const keyOf = ({ subscriptionKey }: Credentials): string | undefined =>
  subscriptionKey && Redacted.value(subscriptionKey)

/** Returns the headers of an API call's credentials. */
export const headersOf = (credentials: Credentials): OwnHeaders => ({
  authorization: `Bearer ${Redacted.value(credentials.token.value)}`,
  "ocp-apim-subscription-key": keyOf(credentials),
  "merchant-serial-number": credentials.merchantSerialNumber
})

/**
 * Returns the headers to send. Responses are requested uncompressed, because Effect's Node clients cannot decompress
 * them, and secrets cannot be removed from a compressed error body.
 */
export const withHeaders = (asked: PlainHeaders, ...overrides: ReadonlyArray<OwnHeaders>): PlainHeaders => {
  const headers: Record<string, string> = { "accept-encoding": "identity", ...asked }
  for (const override of overrides) {
    for (const name in override) if (override[name] !== undefined) headers[name] = override[name]
  }
  return headers
}

/** Returns the secrets in these headers, without the name of an authentication scheme. */
export const secretsIn = (headers: PlainHeaders): Array<string> => {
  const secrets: Array<string> = []
  for (const name of SECRET_HEADERS) {
    const value = headers[name]
    if (value !== undefined) secrets.push(name === "authorization" ? value.slice(value.indexOf(" ") + 1) : value)
  }
  return secrets
}

/** Returns a placeholder for each secret header that is present, so that a span, a response or an error can show it. */
export const placeholdersFor = (headers: PlainHeaders): PlainHeaders =>
  Object.fromEntries(SECRET_HEADERS.filter((name) => name in headers).map((name) => [name, "<redacted>"]))

/**
 * Reads headers as fetch does: names in lower case, values as trimmed text, and a repeated name with both values. The
 * length is left out, because the client that sends the request counts the bytes itself.
 */
export const plainHeaders = (entries: Iterable<ReadonlyArray<unknown>>): Record<string, string> => {
  const headers: Record<string, string> = {}
  for (const [given, untrimmed] of entries) {
    const name = String(given).toLowerCase()
    const value = String(untrimmed).trim()
    const earlier = Object.hasOwn(headers, name) ? headers[name] + (name === "cookie" ? "; " : ", ") : ""
    if (name !== "content-length") headers[name] = earlier + value
  }
  return headers
}

/** Returns the reason why these headers cannot be sent. The HTTP client's own error would quote the value. */
export const objectionToHeaders = (headers: PlainHeaders): string | undefined => {
  for (const name in headers) {
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) return "a header's name is not valid, so nothing was sent"
    if (/[^\t -~\x80-\xff]/.test(headers[name] ?? "")) {
      return `the ${name} header holds a line break or another character that HTTP does not allow, so nothing was sent`
    }
  }
  return undefined
}
