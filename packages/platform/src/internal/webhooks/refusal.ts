export const BODY_LIMIT = 1024 * 1024

export const PASS_RAW_BODY =
  "Pass the raw bytes, exactly as they arrived. The usual causes are a JSON parser that ran first, a missing await, text in the wrong character set, and a body that is still compressed or in base64, as on AWS Lambda. " +
  'In Express, express.raw({ type: "*/*" }) has to come before any express.json(). ' +
  'In Fastify, add a content type parser with parseAs: "buffer". With a Web Request, pass await request.arrayBuffer().'

export type Reason = "MissingHeader" | "Malformed" | "BodyMismatch" | "SignatureMismatch" | "TooOld" | "TooLarge"

/** The reason why a delivery cannot be trusted. It is thrown only within this folder, and its hint quotes no input. */
export class Refusal {
  readonly reason: Reason
  readonly hint: string | undefined

  constructor(reason: Reason, hint?: string) {
    this.reason = reason
    this.hint = hint
  }
}

/**
 * Converts a thrown value to a Refusal. Anything that is not one already was thrown by the caller's own getter or
 * iterator.
 */
export const refusalFrom = (thrown: unknown): Refusal =>
  thrown instanceof Refusal ? thrown : new Refusal("Malformed", "An argument could not be read.")
