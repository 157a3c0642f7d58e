/** What things are called in a store. This is part of the stored format, which docs/fine-points.md describes. */
import * as Redacted from "effect/Redacted"
import type { StoreKeys } from "../directory.js"

const BINDING = / keys=[\w.!~*'()%-]+/g

export const storeKeysFor = (vat: string | undefined, sourceId: string, digest?: Redacted.Redacted): StoreKeys => {
  const binding = digest === undefined ? "" : ` keys=${encodeURIComponent(Redacted.value(digest))}`
  // Joined, since a template's result would keep its parts in memory for as long as the token is held.
  const token = [vat ?? "unbound", " ", sourceId, binding].join("")
  return {
    token,
    failure: `failure ${token}`,
    pause: `pause ${sourceId}${binding}`,
    released: digest === undefined ? undefined : storeKeysFor(vat, sourceId)
  }
}

/** Takes the digest out of a store key, or out of text that quotes one. */
export const withoutBinding = (text: string): string => text.replace(BINDING, "")
