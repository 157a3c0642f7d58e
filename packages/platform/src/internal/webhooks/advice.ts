/** Works out what may have happened to a delivery's body on its way here. The advice never quotes the body. */
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import { isKind } from "../kinds.js"

const WAYS =
  'In Express, express.raw({ type: "*/*" }) has to come before any express.json(). ' +
  'In Fastify, add a content type parser with parseAs: "buffer". With a Web Request, pass await request.arrayBuffer().'

/** Returns the advice for a body that is neither bytes nor text. */
export const adviceOnKind = (body: unknown): string => {
  const wanted = "Pass the raw bytes or text."
  if (Predicate.isNullable(body)) return `The body is missing. ${wanted} ${WAYS}`
  if (Predicate.isPromiseLike(body)) return `The body is a promise. ${wanted} Add an await.`
  if (isKind(body, "ReadableStream", "Blob", "Request") || Predicate.hasProperty(body, "pipe")) {
    return `The body has not been read yet. ${wanted} Read it to its end first.`
  }
  return `A parser has already turned the body into a value. ${wanted} ${WAYS}`
}

const GZIP = "\x1f\x8b"
const isJson = (text: string): boolean => Option.isSome(Option.liftThrowable(JSON.parse)(text))

/** Whether the text is a JSON object in base64. The vendor's events are always JSON objects. */
const isBase64 = (text: string): boolean => {
  const decoded = Option.getOrElse(Option.liftThrowable(atob)(text), () => "")
  return decoded.startsWith("{") || decoded.startsWith(GZIP)
}

/** Returns the advice for a body whose hash differs from the signed one. */
export const adviceOnMismatch = (body: string | Uint8Array, header: (name: string) => string | undefined): string => {
  const bytes = typeof body === "string" ? new TextEncoder().encode(body) : body
  const text = new TextDecoder().decode(bytes)
  const declared = Number(header("content-length"))
  const isEncoded = (header("content-encoding") ?? "identity") !== "identity"

  if (bytes.length === 0)
    return `The body is empty, so something has probably read it already. Keep the raw body before any parser runs. ${WAYS}`
  if (isBase64(text))
    return "The body is still in base64, which is how AWS Lambda passes it when isBase64Encoded is set. Decode it first."
  // Only the first byte of the gzip mark is checked, because the second is lost if the bytes were decoded as text.
  if (bytes[0] === GZIP.charCodeAt(0)) return "The body is still compressed with gzip. Decompress it first."
  if (isEncoded && !isJson(text))
    return "The body is still compressed, as its Content-Encoding says. Decompress it first."
  if (text.startsWith("[object ")) return `The body is an object that was turned into text. Pass the raw body. ${WAYS}`
  if (/^(?:"\{|\{"type":"Buffer")/.test(text))
    return "The body has been through JSON.stringify. Pass the raw body as it is."
  if (/\ufffd|\u00c3[\u0080-\u00bf]/.test(text))
    return "The body was decoded with the wrong character set. Pass the raw bytes."
  if (isJson(text)) return `The usual cause is JSON that was parsed and written again. Pass the raw body. ${WAYS}`
  if (bytes.length < declared) return "The body is shorter than its Content-Length. Read it to its end first."
  return "Pass the raw body, and check that nothing between the vendor and this code changes it."
}
