/**
 * Builds the keys that are used in a store. They are part of the stored format, which docs/fine-points.md describes.
 */
import * as Redacted from "effect/Redacted"
import type { StoreKeys } from "../directory.js"

const BINDING = / keys=[\w.!~*'()%-]+/g

export const storeKeysFor = (vat: string | undefined, sourceId: string, digest?: Redacted.Redacted): StoreKeys => {
  const binding = digest === undefined ? "" : ` keys=${encodeURIComponent(Redacted.value(digest))}`
  // `join` makes a flat string. A template literal would keep its parts in memory for as long as the token is cached.
  const token = [vat ?? "unbound", " ", sourceId, binding].join("")
  return { token, failure: `failure ${token}`, pause: `pause ${sourceId}${binding}` }
}

/** Removes the digest of the secrets from a store key, or from text that quotes one. */
export const withoutBinding = (text: string): string => text.replace(BINDING, "")
