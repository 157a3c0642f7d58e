/** The vendor's signature on a webhook delivery. Every doubt is a refusal. */
import * as Duration from "effect/Duration"
import * as Encoding from "effect/Encoding"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Redacted from "effect/Redacted"

export const BODY_LIMIT = 1024 * 1024

export type Reason = "MissingHeader" | "Malformed" | "BodyMismatch" | "SignatureMismatch" | "TooOld" | "TooLarge"

/** Thrown within this module, and given back by `check`. Its hint quotes no input. */
export class Refusal {
  readonly reason: Reason
  readonly hint: string | undefined

  constructor(reason: Reason, hint?: string) {
    this.reason = reason
    this.hint = hint
  }
}

/** As an untyped caller may pass it. */
export interface Delivery {
  readonly secrets: unknown
  readonly url: unknown
  readonly headers: unknown
  readonly body: unknown
  readonly maxAge?: unknown
}

/** 32 bytes in base64. The last character has two spare bits, which must be zero or a changed one would pass. */
const authorization =
  /^HMAC-SHA256 SignedHeaders=x-ms-date;host;x-ms-content-sha256&Signature=([A-Za-z\d+/]{42}[AEIMQUYcgkosw048]=)$/
const HMAC = { name: "HMAC", hash: "SHA-256" }
const encoder = new TextEncoder()

/** Gives `undefined` for a genuine delivery. It never rejects. */
export const check = (delivery: Delivery, now: number): Promise<Refusal | undefined> =>
  verify(delivery, now).then(
    () => undefined,
    (thrown: unknown) =>
      thrown instanceof Refusal ? thrown : new Refusal("Malformed", "An argument could not be read.")
  )

const verify = async (delivery: Delivery, now: number): Promise<void> => {
  const body = bytesOf(delivery.body)
  const { host, pathname, search } = urlOf(delivery.url)
  const maxAge = maxAgeOf(delivery.maxAge)
  const { date, hash, signature } = signedHeadersOf(delivery.headers)
  const keys = keysOf(delivery.secrets)

  // The hash is no secret, so this comparison may take any time.
  if (Encoding.encodeBase64(new Uint8Array(await crypto.subtle.digest("SHA-256", body))) !== hash) {
    throw new Refusal("BodyMismatch")
  }
  const signed = encoder.encode(`POST\n${pathname}${search}\n${date};${host};${hash}`)
  const verdicts = keys.map(async (key) =>
    crypto.subtle.verify(HMAC, await crypto.subtle.importKey("raw", key, HMAC, false, ["verify"]), signature, signed)
  )
  if (!(await Promise.all(verdicts)).includes(true)) throw new Refusal("SignatureMismatch")

  if (maxAge === undefined) return
  const sentAt = Date.parse(date)
  if (Number.isNaN(sentAt)) throw new Refusal("Malformed", "Its x-ms-date is not a date, so maxAge cannot be checked.")
  if (Math.abs(now - sentAt) > maxAge) throw new Refusal("TooOld")
}

/** A copy, so that the bytes cannot change between the check and their use here. */
const bytesOf = (body: unknown): Uint8Array<ArrayBuffer> => {
  if (typeof body === "string") return withinLimit(body.length > BODY_LIMIT ? undefined : encoder.encode(body))
  if (body instanceof ArrayBuffer) return bytesOf(new Uint8Array(body))
  if (!ArrayBuffer.isView(body)) {
    const advice = 'Pass the raw bytes or text, before any JSON parser. In Express, use express.raw({ type: "*/*" }).'
    throw new Refusal("Malformed", `The body is not bytes or text. ${advice}`)
  }
  const view = new Uint8Array(body.buffer, body.byteOffset, body.byteLength)
  return withinLimit(view.length > BODY_LIMIT ? undefined : Uint8Array.from(view))
}

const withinLimit = (bytes: Uint8Array<ArrayBuffer> | undefined): Uint8Array<ArrayBuffer> => {
  if (bytes === undefined || bytes.length > BODY_LIMIT) throw new Refusal("TooLarge")
  return bytes
}

const urlOf = (input: unknown): URL => {
  const text = input instanceof URL ? input.href : input
  // The parser would drop a tab or a line break, take a backslash for a slash, and º in a host for an o.
  const isPlain =
    typeof text === "string" && /^https?:\/\/[^\p{Cc}\\]+$/iu.test(text) && text.normalize("NFKC") === text
  if (isPlain && URL.canParse(text)) return new URL(text)
  throw new Refusal("Malformed", "url must be the whole URL that the webhook was registered with, from https:// on.")
}

const maxAgeOf = (input: unknown): number | undefined => {
  if (input === undefined) return undefined
  const millis = Option.match(Duration.decodeUnknown(input), { onNone: () => 0, onSome: Duration.toMillis })
  if (millis > 0) return millis
  throw new Refusal("Malformed", 'maxAge must be a duration above zero, such as "5 minutes".')
}

/** The key is the secret's own text. It looks like base64, and is not decoded. */
const keysOf = (secrets: unknown): ReadonlyArray<Uint8Array<ArrayBuffer>> => {
  const keys = (Array.isArray(secrets) ? secrets : [secrets]).flatMap((secret: unknown) => {
    const text = Redacted.isRedacted(secret) ? Redacted.value(secret) : secret
    return typeof text === "string" && text.trim() !== "" ? [encoder.encode(text.trim())] : []
  })
  if (keys.length > 0) return keys
  throw new Refusal("SignatureMismatch", "No secret was given. Pass the one that registering the webhook returned.")
}

const signedHeadersOf = (headers: unknown): { date: string; hash: string; signature: Uint8Array<ArrayBuffer> } => {
  const header = readerOf(headers)
  const required = (name: string, value = header(name)): string => {
    if (value !== undefined) return value
    throw new Refusal("MissingHeader", `It has no ${name}. Check that no proxy strips that header.`)
  }
  // Some hosts strip Authorization, or put their own there.
  const usual = header("authorization")
  const given = usual?.startsWith("HMAC-SHA256") ? usual : (header("x-vipps-authorization") ?? usual)
  const date = required("x-ms-date")
  const hash = required("x-ms-content-sha256")
  const encoded = authorization.exec(required("authorization", given))?.[1]
  if (encoded === undefined) throw new Refusal("Malformed", "Its Authorization header is not the vendor's signature.")
  return { date, hash, signature: Uint8Array.from(atob(encoded), (character) => character.charCodeAt(0)) }
}

/** For Effect's headers, a Web `Headers` and Node's plain object, in any letter case. */
const readerOf = (headers: unknown): ((name: string) => string | undefined) => {
  if (!Predicate.isObject(headers)) throw new Refusal("Malformed", "headers must be the request's headers.")
  // Whatever can be iterated is taken to give pairs. If it does not, that is a refusal like any other.
  const entries = Predicate.isIterable(headers)
    ? Array.from(headers as Iterable<[string, unknown]>)
    : Object.entries(headers)
  return (name) => {
    const values = entries
      .flatMap(([key, value]: [string, unknown]) => (key.toLowerCase() === name ? value : []))
      .filter((value) => value !== undefined && value !== "")
    const [value] = values
    if (value === undefined || (values.length === 1 && typeof value === "string")) return value
    throw new Refusal("Malformed", `It has more than one ${name}, or one that is not text.`)
  }
}
