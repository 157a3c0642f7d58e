/**
 * The stored format, version 1. Later releases must open it: docs/fine-points.md describes it, and a fixture holds it.
 *
 * An entry is `v1.` and the base64url of a 12-byte nonce, the AES-256-GCM ciphertext of a JSON object, and a 16-byte tag.
 */
import { createCipheriv, createDecipheriv, createHash, createHmac, type KeyObject, randomBytes } from "node:crypto"
import type { TokenStore } from "@effect-mobilepay/core"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"

const VERSION = "v1."
const NONCE_BYTES = 12
const TAG_BYTES = 16

const Content = Schema.parseJson(
  Schema.Struct({
    value: Schema.Redacted(Schema.NonEmptyString),
    issuedAt: Schema.DateTimeUtcFromNumber,
    expiresAt: Schema.DateTimeUtcFromNumber,
    scope: Schema.optional(Schema.String)
  })
)
const encode = Schema.encodeSync(Content)
const decode = Schema.decodeSync(Content)

/**
 * Returns the Redis key for a store key. Hashing keeps VAT numbers and client ids out of Redis, and stops any text in
 * them from having a special meaning.
 */
export const redisKey = (prefix: string, kind: "token" | "lease", key: string): string =>
  `${prefix}:${kind}:${createHash("sha256").update(key).digest("hex")}`

/**
 * Derives a separate cipher key for each Redis key. That ties an entry to its key, and makes a collision of random
 * nonces very unlikely.
 */
const cipherKey = (secret: KeyObject, place: string): Buffer =>
  createHmac("sha256", secret).update(VERSION).update(place).digest()

export const seal = (secret: KeyObject, place: string, token: TokenStore.StoredToken): string => {
  const nonce = randomBytes(NONCE_BYTES)
  const cipher = createCipheriv("aes-256-gcm", cipherKey(secret, place), nonce)
  const bytes = Buffer.concat([nonce, cipher.update(encode(token), "utf8"), cipher.final(), cipher.getAuthTag()])
  return VERSION + bytes.toString("base64url")
}

/**
 * Decrypts an entry. It returns `None` if the entry is damaged, was moved, has another version or was encrypted with
 * another key.
 */
export const open: (secret: KeyObject, place: string, entry: string) => Option.Option<TokenStore.StoredToken> =
  Option.liftThrowable((secret, place, entry) => {
    const bytes = Buffer.from(entry.slice(VERSION.length), "base64url")
    if (VERSION + bytes.toString("base64url") !== entry) throw new Error("Not a version 1 entry")
    const nonce = bytes.subarray(0, NONCE_BYTES)
    const decipher = createDecipheriv("aes-256-gcm", cipherKey(secret, place), nonce, { authTagLength: TAG_BYTES })
    decipher.setAuthTag(bytes.subarray(-TAG_BYTES))
    const content = Buffer.concat([decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()])
    return decode(content.toString())
  })
