import { TokenStore } from "@effect-mobilepay/core"
import * as Predicate from "effect/Predicate"

/** Keeps only a code such as ECONNREFUSED or WRONGPASS: an ioredis error carries its command, which may be AUTH. */
export const unavailable = (error: unknown, meaning?: string): TokenStore.Unavailable => {
  if (error instanceof TokenStore.Unavailable) return error
  const text = Predicate.hasProperty(error, "code") ? error.code : error instanceof Error ? error.message : undefined
  const code = (typeof text === "string" ? /^[A-Z][A-Z_]{2,39}\b/.exec(text)?.[0] : undefined) ?? "no connection"
  return new TokenStore.Unavailable({ message: `Redis: ${meaning === undefined ? code : `${code}, ${meaning}`}` })
}
