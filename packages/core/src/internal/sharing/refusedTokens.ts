import * as Hash from "effect/Hash"
import * as Redacted from "effect/Redacted"
import { BoundedMap } from "../boundedMap.js"
import { withoutBinding } from "./storeKeys.js"

/** A refusal is needed only while a store may still hold its token, so the oldest can go. */
const LIMIT = 10_000

/**
 * The tokens that an API has refused lately. It outlives their merchants' slots, since a store that missed a removal
 * would otherwise hand such a token back.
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

/** Small, no secret, and the same after a secret has rotated. Should two tokens collide, that costs one token request. */
const fingerprint = (storeKey: string, value: Redacted.Redacted): string =>
  `${Hash.string(withoutBinding(storeKey))} ${Hash.string(Redacted.value(value))}`
