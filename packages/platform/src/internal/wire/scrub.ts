import type { Bytes } from "../http/byteBuffer.js"

/**
 * Any run of this many characters from a secret counts as an echo, because a truncated secret still gives much away.
 */
const RUN = 16
/** A secret that is shorter than this is not searched for, because it cannot be told from ordinary text. */
const SHORTEST = 4
/** A text that is longer than `LONG` is first searched for short pieces of the secret, which is faster. */
const LONG = 2000
const PIECE = 4

type Span = readonly [start: number, end: number]

/** Replaces each secret that a server has echoed, whole or in part, with `<redacted>`. */
export const scrub = (text: string, secrets: ReadonlyArray<string>): string => {
  if (!secrets.some((secret) => mayEcho(secret, text))) return text
  const echoes = secrets.flatMap((secret) => (secret.length < SHORTEST ? [] : echoesOf(secret, text)))
  if (echoes.length === 0) return text
  const parts: Array<string> = []
  let hiddenUpTo = -1
  for (const [start, end] of echoes.sort(([a], [b]) => a - b)) {
    if (start > hiddenUpTo) parts.push(text.slice(Math.max(hiddenUpTo, 0), start), "<redacted>")
    hiddenUpTo = Math.max(hiddenUpTo, end)
  }
  return parts.join("") + text.slice(hiddenUpTo)
}

/** A quick check for short texts, such as headers. Any run of 16 characters covers a block of 8 that starts at a multiple of 8. */
const mayEcho = (secret: string, text: string): boolean => {
  if (secret.length < RUN) return text.includes(secret)
  if (text.length < RUN || text.length > LONG) return text.length > LONG
  const block = RUN / 2
  for (let at = 0; at + block <= text.length; at += block) {
    if (secret.includes(text.slice(at, at + block))) return true
  }
  return false
}

const echoesOf = (secret: string, text: string): Array<Span> => {
  const run = Math.min(secret.length, RUN)
  const pieces = text.length > LONG ? piecesOf(secret) : undefined
  const echoes: Array<Span> = []
  let at = 0
  while (at + run <= text.length) {
    const skip = pieces === undefined ? 0 : skipAt(text, at, run, pieces)
    const from = skip > 0 ? -1 : secret.indexOf(text.slice(at, at + run))
    if (from < 0) {
      at += Math.max(skip, 1)
      continue
    }
    let length = run
    while (from + length < secret.length && secret[from + length] === text[at + length]) length++
    echoes.push([at, at + length])
    // Skips to the next run that could extend this echo.
    at += length - run + 1
  }
  return echoes
}

/** Hashes the piece of text that starts at this position to a number below 2^16. */
const hashAt = (text: string, at: number): number => {
  let hash = 0
  for (let next = at; next < at + PIECE; next++) hash = (hash << 8) ^ text.charCodeAt(next)
  return Math.imul(hash, 0x9e3779b1) >>> 16
}

const piecesOf = (secret: string): Uint8Array => {
  const pieces = new Uint8Array(2 ** 16)
  for (let at = 0; at + PIECE <= secret.length; at++) pieces[hashAt(secret, at)] = 1
  return pieces
}

/**
 * Returns how far the search can skip. An echo cannot contain a piece that the secret lacks, so the search resumes just
 * after the start of the last such piece.
 */
const skipAt = (text: string, at: number, run: number, pieces: Uint8Array): number => {
  for (let offset = run - PIECE; offset >= 0; offset -= PIECE) {
    if (pieces[hashAt(text, at + offset)] === 0) return offset + 1
  }
  return 0
}

/** Removes secrets from bytes. Bytes with no echo are returned unchanged, whether or not they are text. */
export const scrubBytes = (bytes: Bytes, secrets: ReadonlyArray<string>): Bytes => {
  const text = new TextDecoder().decode(bytes)
  const clean = scrub(text, secrets)
  return clean === text ? bytes : new TextEncoder().encode(clean)
}

/**
 * Removes secrets from a header. In a cookie or a URL an echo is percent-encoded, and such a value is returned decoded
 * and scrubbed.
 */
export const scrubHeader = (value: string, secrets: ReadonlyArray<string>): string => {
  if (!value.includes("%")) return scrub(value, secrets)
  const decoded = value.replace(/%([2-7][\da-f])/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
  const clean = scrub(decoded, secrets)
  return clean === decoded ? scrub(value, secrets) : clean
}
