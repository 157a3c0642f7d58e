/** Removes the secrets that a server has echoed. Only whole secrets are removed, because JWTs have parts in common. */
import type { Bytes } from "../bytes.js"

/** Whether this value can be told from ordinary text. A short one, or what JavaScript makes of a missing one, cannot. */
const isSecret = (value: string): boolean => value.length >= 8 && value !== "undefined"

export const scrub = (text: string, secrets: ReadonlyArray<string>): string => {
  let clean = text
  for (const secret of secrets) {
    if (clean.includes(secret) && isSecret(secret)) clean = clean.replaceAll(secret, "<redacted>")
  }
  return clean
}

/** Removes secrets from bytes. Bytes with no echo are returned unchanged, whether or not they are text. */
export const scrubBytes = (bytes: Bytes, secrets: ReadonlyArray<string>): Bytes => {
  const text = new TextDecoder().decode(bytes)
  const clean = scrub(text, secrets)
  return clean === text ? bytes : new TextEncoder().encode(clean)
}

/** Decodes the printable ASCII characters that are percent-encoded. Unlike `decodeURIComponent`, it never throws. */
export const percentDecoded = (text: string): string =>
  text.replace(/%([2-7][\da-f])/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))

/** Removes secrets from a header. In a cookie or a URL an echo is percent-encoded, and such a value is returned decoded. */
export const scrubHeader = (value: string, secrets: ReadonlyArray<string>): string => {
  const clean = scrub(value, secrets)
  if (!clean.includes("%")) return clean
  const decoded = percentDecoded(clean)
  const cleaner = scrub(decoded, secrets)
  return cleaner === decoded ? clean : cleaner
}
