/** Decides which headers are added to a request, and which of them are secret. */
import * as Redacted from "effect/Redacted"

/** A request's headers, by lower-case name. */
export type PlainHeaders = Readonly<Record<string, string>>

/** Headers that override a request's own. `undefined` leaves a header as it is, and `null` removes it. */
export type OwnHeaders = Readonly<Record<string, string | null | undefined>>

/** The headers in which the vendor's APIs take credentials. */
export const SECRET_HEADERS: ReadonlyArray<string> = [
  "authorization",
  "client_secret",
  "client-secret",
  "ocp-apim-subscription-key",
  "x-ibm-client-secret"
]

/** The secret part of one request. */
export interface Credentials {
  /** These headers are added at the last moment, after the app's own request middleware has run. */
  readonly headers: Readonly<Record<string, string | undefined>>
  /** Every spelling of the secrets. Each one is removed from whatever the server sends back. */
  readonly secrets: ReadonlyArray<string>
  /** Advice to show if the vendor rejects the credentials. It is set only when they look wrong. */
  readonly doubt?: string | undefined
}

/** A pass is the token and the keys that get one API call through the gateway. */
export interface Pass {
  readonly token: { readonly value: Redacted.Redacted }
  readonly subscriptionKey?: Redacted.Redacted | undefined
  /** The sales unit, when it is looked up together with the keys and so can change with them. */
  readonly merchantSerialNumber?: string | undefined
}

/**
 * Returns the headers that a client adds, apart from the credentials. Responses are requested uncompressed, because
 * Effect's Node clients cannot decompress them, and secrets cannot be removed from a compressed error body.
 */
export const headersToAdd = (asked: PlainHeaders, ofClient: OwnHeaders): OwnHeaders => ({
  "accept-encoding": asked["accept-encoding"] ?? "identity",
  ...ofClient
})

/** Returns the credentials of an API call. */
export const credentialsOf = ({ merchantSerialNumber, subscriptionKey, token }: Pass): Credentials => {
  const accessToken = Redacted.value(token.value)
  const authorization = `Bearer ${accessToken}`
  if (subscriptionKey === undefined) return { headers: { authorization }, secrets: [accessToken] }
  const key = Redacted.value(subscriptionKey)
  const headers = { authorization, "ocp-apim-subscription-key": key, "merchant-serial-number": merchantSerialNumber }
  return { headers, secrets: [accessToken, key] }
}

/** Returns the credential headers that the app has set itself. */
export const secretHeadersIn = (headers: PlainHeaders): Record<string, string> => {
  const found: Record<string, string> = {}
  for (const name of SECRET_HEADERS) {
    const value = headers[name]
    if (value !== undefined) found[name] = value
  }
  return found
}

/** Applies the overrides to `headers` in place, and returns that object. */
export const override = (headers: Record<string, string>, overrides: OwnHeaders): Record<string, string> => {
  for (const name of Object.keys(overrides)) {
    const value = overrides[name]
    if (value === null) delete headers[name]
    else if (value !== undefined) headers[name] = value
  }
  return headers
}
