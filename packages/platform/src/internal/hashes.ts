/** Computes SHA-256 and its HMAC, in base64. Text is hashed as UTF-8. */
import { hmac as hmacOf } from "@noble/hashes/hmac"
import { sha256 as sha256Of } from "@noble/hashes/sha2"
import * as Encoding from "effect/Encoding"

export const sha256 = (data: string | Uint8Array): string => Encoding.encodeBase64(sha256Of(data))

export const hmac = (key: string, text: string): string => Encoding.encodeBase64(hmacOf(sha256Of, key, text))

/**
 * Compares two digests in a time that does not depend on where they differ. The time does reveal their length, which is
 * not a secret.
 */
export const isSameDigest = (a: string, b: string): boolean => {
  let difference = a.length ^ b.length
  for (let at = 0; at < a.length; at++) difference |= a.charCodeAt(at) ^ b.charCodeAt(at)
  return difference === 0
}
