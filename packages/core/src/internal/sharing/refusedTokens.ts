import * as Hash from "effect/Hash"
import * as Redacted from "effect/Redacted"
import { BoundedMap } from "../boundedMap.js"
import { withoutBinding } from "./storeKeys.js"

/** The oldest records are dropped past this limit. A record is needed only while a store may still hold its token. */
const LIMIT = 10_000

/**
 * Remembers the tokens that an API has recently rejected, even after their merchants are evicted. Otherwise a store
 * that missed a removal could hand such a token back.
 */
export class RefusedTokens {
  readonly #fingerprints = new BoundedMap<string, true>(LIMIT)

  has(storeKey: string, value: Redacted.Redacted): boolean {
    return this.#fingerprints.has(fingerprint(storeKey, value))
  }

  add(storeKey: string, value: Redacted.Redacted): void {
    this.#fingerprints.set(fingerprint(storeKey, value), true)
  }

  delete(storeKey: string, value: Redacted.Redacted): void {
    this.#fingerprints.delete(fingerprint(storeKey, value))
  }
}

/**
 * Returns a small fingerprint of a token. It reveals no secret, and stays the same when a secret rotates. A collision
 * costs one extra token request.
 */
const fingerprint = (storeKey: string, value: Redacted.Redacted): string =>
  `${Hash.string(withoutBinding(storeKey))} ${Hash.string(Redacted.value(value))}`
