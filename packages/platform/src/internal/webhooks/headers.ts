import * as Predicate from "effect/Predicate"
import { Refusal } from "./refusal.js"

/**
 * Reads the named headers from Effect's headers, a Web `Headers` or Node's plain object, in any letter case. An empty
 * value counts as absent.
 */
export const readHeaders = (headers: unknown, names: ReadonlyArray<string>): ((name: string) => string | undefined) => {
  if (!Predicate.isObject(headers)) throw new Refusal("Malformed", "headers must be the request's headers.")
  // Any iterable is assumed to yield pairs. If it does not, the delivery is rejected as malformed.
  const entries = Predicate.isIterable(headers) ? (headers as Iterable<[string, unknown]>) : Object.entries(headers)

  const found = new Map<string, Array<unknown>>()
  for (const [key, given] of entries) {
    const name = key.toLowerCase()
    if (!names.includes(name)) continue
    const values = found.get(name) ?? []
    for (const value of Array.isArray(given) ? given : [given]) {
      if (value !== undefined && value !== "") values.push(value)
    }
    found.set(name, values)
  }

  return (name) => {
    const values = found.get(name) ?? []
    const [value] = values
    if (value === undefined || (values.length === 1 && typeof value === "string")) return value
    throw new Refusal("Malformed", `The request has more than one ${name} header, or one that is not text.`)
  }
}
