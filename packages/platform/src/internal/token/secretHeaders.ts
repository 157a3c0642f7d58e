import * as Encoding from "effect/Encoding"
import * as Redacted from "effect/Redacted"
import { type Fields, unquote } from "../config/fields.js"

/** The secret part of one token request. */
export interface SecretHeaders {
  readonly headers: Readonly<Record<string, string>>
  /** Every spelling of the secrets. Each one is removed from whatever the server sends back. */
  readonly secrets: ReadonlyArray<string>
  /** Advice to show if the vendor rejects the credentials. It is set only when they look wrong. */
  readonly doubt: string | undefined
}

type NameOf = Fields["nameOf"]

/**
 * Builds Basic credentials from the raw values. Unlike RFC 6749 section 2.3.1, the vendor does not form-encode them
 * first.
 */
export const basic = (
  nameOf: NameOf,
  clientId: string,
  secret: Redacted.Redacted,
  others?: Readonly<Record<string, string | undefined>>
): SecretHeaders => {
  const clientSecret = Redacted.value(secret)
  const encoded = Encoding.encodeBase64(`${clientId}:${clientSecret}`)
  return {
    headers: { authorization: `Basic ${encoded}` },
    secrets: [encoded, ...spellings(clientSecret)],
    doubt: doubtAbout(nameOf, { clientId, clientSecret, ...others })
  }
}

/** Builds the credentials of standard authentication, in which each key is a header. */
export const standard = (
  nameOf: NameOf,
  clientId: string,
  secret: Redacted.Redacted,
  key: Redacted.Redacted
): SecretHeaders => {
  const clientSecret = Redacted.value(secret)
  const subscriptionKey = Redacted.value(key)
  return {
    headers: { client_secret: clientSecret, "ocp-apim-subscription-key": subscriptionKey },
    secrets: [clientSecret, subscriptionKey].flatMap(spellings),
    doubt: doubtAbout(nameOf, { clientId, clientSecret, subscriptionKey })
  }
}

const spellings = (secret: string): ReadonlyArray<string> => [
  secret,
  JSON.stringify(secret).slice(1, -1),
  encodeURIComponent(secret),
  Encoding.encodeBase64(secret)
]

/** Returns advice that names the values which are surrounded by quotes, if there are any. */
const doubtAbout = (nameOf: NameOf, values: Readonly<Record<string, string | undefined>>): string | undefined => {
  const quoted = Object.entries(values).filter(([, value = ""]) => unquote(value) !== value)
  if (quoted.length === 0) return undefined
  const names = quoted.map(([field]) => nameOf(field)).join(" and ")
  return `The quotes around ${names} were sent as part of the value. Remove them. Some tools, such as docker --env-file, do not strip quotes.`
}
