/**
 * Parses the arguments of a verification, which a JavaScript caller may pass in any form. Anything doubtful is
 * rejected.
 */
import * as Duration from "effect/Duration"
import * as Option from "effect/Option"
import * as Redacted from "effect/Redacted"
import { isArrayBuffer, isKind } from "../kinds.js"
import { readHeaders } from "./headers.js"
import { BODY_LIMIT, PASS_RAW_BODY, Refusal } from "./refusal.js"

export interface Given {
  readonly secrets: unknown
  readonly url: unknown
  readonly headers: unknown
  readonly body: unknown
  readonly maxAge?: unknown
}

export interface Delivery {
  readonly body: string | Uint8Array
  readonly host: string
  /** The path and query, in each spelling that the vendor may have signed. */
  readonly targets: ReadonlyArray<string>
  readonly maxAge: number
  readonly date: string
  /** The body's hash and the signature, both in base64. */
  readonly hash: string
  readonly signature: string
  readonly keys: ReadonlyArray<string>
}

/**
 * The signature is 32 bytes in base64. The last character has two spare bits, which must be zero, or an altered
 * signature would pass.
 */
const authorization =
  /^HMAC-SHA256 SignedHeaders=x-ms-date;host;x-ms-content-sha256&Signature=([A-Za-z\d+/]{42}[AEIMQUYcgkosw048]=)$/
const SIGNED = ["authorization", "x-vipps-authorization", "x-ms-date", "x-ms-content-sha256"]

export const readDelivery = (given: Given): Delivery => {
  const body = bodyOf(given.body)
  const { host, targets } = addressOf(given.url)
  const maxAge = maxAgeOf(given.maxAge)
  const header = readHeaders(given.headers, SIGNED)
  const date = required("x-ms-date", header("x-ms-date"))
  const hash = required("x-ms-content-sha256", header("x-ms-content-sha256"))
  const signature = signatureOf(header)
  return { body, host, targets, maxAge, date, hash, signature, keys: keysOf(given.secrets) }
}

const bodyOf = (given: unknown): string | Uint8Array => {
  const body = textOrBytes(given)
  if (isTooLarge(body)) throw new Refusal("TooLarge")
  return body
}

const textOrBytes = (body: unknown): string | Uint8Array => {
  if (typeof body === "string") return body
  if (ArrayBuffer.isView(body)) return new Uint8Array(body.buffer, body.byteOffset, body.byteLength)
  if (isArrayBuffer(body)) return new Uint8Array(body)
  throw new Refusal("Malformed", `The body is neither bytes nor text. ${PASS_RAW_BODY}`)
}

const isTooLarge = (body: string | Uint8Array): boolean => {
  if (body.length > BODY_LIMIT) return true
  // One UTF-16 unit takes at most three bytes, so a short text needs no exact count.
  if (typeof body !== "string" || 3 * body.length <= BODY_LIMIT) return false
  return new TextEncoder().encode(body).length > BODY_LIMIT
}

/**
 * Returns the host and the possible paths of the registered URL. The vendor's own samples differ on whether an unusual
 * URL is signed as written or normalised.
 */
const addressOf = (input: unknown): Pick<Delivery, "host" | "targets"> => {
  const text = typeof input !== "string" && isKind(input, "URL") ? String(input) : input
  const url = typeof text === "string" ? parsePlain(text) : undefined
  if (typeof text !== "string" || url === undefined) {
    throw new Refusal("Malformed", "url must be the whole URL that the webhook was registered with, from https:// on.")
  }
  const normalised = url.pathname + url.search
  const [, rest = ""] = /^[^/]*\/+[^/?#]*([^#]*)/.exec(text) ?? []
  const written = rest.startsWith("/") ? rest : `/${rest}`
  return { host: url.host, targets: written === normalised ? [normalised] : [normalised, written] }
}

/**
 * Parses a URL, unless it has characters that the parser would silently change: a tab, a line break, a backslash, or º
 * in a host.
 */
const parsePlain = (text: string): URL | undefined => {
  if (!/^https?:\/\/[^\p{Cc}\\]+$/iu.test(text) || text.normalize("NFKC") !== text) return undefined
  try {
    return new URL(text)
  } catch {
    return undefined
  }
}

const maxAgeOf = (input: unknown): number => {
  const duration = Duration.decodeUnknown(input ?? "8 days")
  const millis = Option.match(duration, { onNone: () => 0, onSome: Duration.toMillis })
  if (millis >= 1000) return millis
  throw new Refusal(
    "Malformed",
    'maxAge must be at least one second, such as "5 minutes". A number is in milliseconds.'
  )
}

const required = (name: string, value: string | undefined): string => {
  if (value !== undefined) return value
  throw new Refusal("MissingHeader", `The request has no ${name} header. Check that no proxy strips it.`)
}

const signatureOf = (header: (name: string) => string | undefined): string => {
  // Some hosts strip the Authorization header or replace it with their own, so X-Vipps-Authorization is read too.
  const usual = header("authorization")
  const given = usual?.startsWith("HMAC-SHA256") ? usual : (header("x-vipps-authorization") ?? usual)
  const signature = authorization.exec(required("authorization", given))?.[1]
  if (signature !== undefined) return signature
  throw new Refusal("Malformed", "The Authorization header is not the vendor's signature.")
}

/** Returns the signing keys. A key is the secret's own text, which looks like base64 but must not be decoded. */
const keysOf = (secrets: unknown): ReadonlyArray<string> => {
  const keys: Array<string> = []
  for (const secret of Array.isArray(secrets) ? secrets : [secrets]) {
    const text: unknown = Redacted.isRedacted(secret) ? Redacted.value(secret) : secret
    if (typeof text === "string" && text.trim() !== "") keys.push(text.trim())
  }
  if (keys.length > 0) return keys
  throw new Refusal("SignatureMismatch", "No secret was given. Pass the one that registering the webhook returned.")
}
