import * as Hash from "effect/Hash"
import * as Redacted from "effect/Redacted"
import type { Key } from "./entry.js"

/** A refusal is needed only while a store may still hold its token, so the oldest can go. */
const LIMIT = 10_000

/**
 * The tokens that an API has refused lately. It outlives their merchants' entries, since a store that missed a removal
 * would otherwise hand such a token back.
 */
export class Refusals {
  readonly #fingerprints = new Set<string>()

  has(key: Key, value: Redacted.Redacted): boolean {
    return this.#fingerprints.has(fingerprint(key, value))
  }

  add(key: Key, value: Redacted.Redacted): void {
    this.#fingerprints.add(fingerprint(key, value))
    if (this.#fingerprints.size <= LIMIT) return
    const [oldest = ""] = this.#fingerprints
    this.#fingerprints.delete(oldest)
  }

  delete(key: Key, value: Redacted.Redacted): void {
    this.#fingerprints.delete(fingerprint(key, value))
  }
}

/** Small, and no secret. Should two of a key's tokens collide, that costs one token request. */
const fingerprint = (key: Key, value: Redacted.Redacted): string => `${key} ${Hash.string(Redacted.value(value))}`
