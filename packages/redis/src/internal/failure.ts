import { TokenStore } from "@effect-mobilepay/core"
import * as Predicate from "effect/Predicate"

/**
 * Converts an ioredis error, and keeps only a code such as ECONNREFUSED or WRONGPASS. The error itself holds its
 * command, which may be AUTH.
 */
export const unavailable = (error: unknown, meaning?: string): TokenStore.Unavailable => {
  if (error instanceof TokenStore.Unavailable) return error
  const code = codeOf(error) ?? "no connection"
  return new TokenStore.Unavailable({ message: `Redis: ${meaning === undefined ? code : `${code}, ${meaning}`}` })
}

const codeOf = (error: unknown): string | undefined => {
  const codeIn = (text: unknown): string | undefined =>
    typeof text === "string" ? /^[A-Z][A-Z_]{2,39}\b/.exec(text)?.[0] : undefined
  if (Predicate.hasProperty(error, "code")) return codeIn(error.code)
  return error instanceof Error ? codeIn(error.message) : undefined
}
