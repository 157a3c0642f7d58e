/**
 * Verifies the vendor's unsigned callbacks, which carry the merchant's own token as their whole Authorization header.
 */
import * as Redacted from "effect/Redacted"
import { isSameDigest, sha256 } from "../hashes.js"
import { readHeaders } from "./headers.js"
import { Refusal, refusalFrom } from "./refusal.js"

interface Given {
  readonly token: unknown
  readonly headers: unknown
}

const NO_TOKEN = "No token was given. Pass the callbackAuthorizationToken that the payment was created with."
const NO_HEADER = "The request has no Authorization header. Check that no proxy strips it."
const OTHER_TOKEN =
  'The Authorization header does not match this token. Pass the exact callbackAuthorizationToken of this payment, including any "Bearer ".'

/** Returns the reason to reject a callback, or `undefined` if it is genuine. */
export const checkCallback = (given: Given): Refusal | undefined => {
  try {
    const isGenuine = isSameDigest(digestOf(expectedIn(given)), digestOf(sentIn(given)))
    return isGenuine ? undefined : new Refusal("SignatureMismatch", OTHER_TOKEN)
  } catch (thrown) {
    return refusalFrom(thrown)
  }
}

/**
 * All digests have one length, so comparing them hides the length of the token. JSON distinguishes lone surrogates,
 * which UTF-8 would not.
 */
const digestOf = (text: string): string => sha256(JSON.stringify(text))

const expectedIn = ({ token }: Given): string => {
  const text: unknown = Redacted.isRedacted(token) ? Redacted.value(token) : token
  if (typeof text === "string" && text.trim() !== "") return text
  throw new Refusal("SignatureMismatch", NO_TOKEN)
}

const sentIn = ({ headers }: Given): string => {
  const text = readHeaders(headers, ["authorization"])("authorization")
  if (text !== undefined) return text
  throw new Refusal("MissingHeader", NO_HEADER)
}
