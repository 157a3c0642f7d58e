import * as Predicate from "effect/Predicate"
import { Refusal } from "./refusal.js"

/** For Effect's headers, a Web `Headers` and Node's plain object, in any letter case. An empty value counts as none. */
export const readHeaders = (headers: unknown, names: ReadonlyArray<string>): ((name: string) => string | undefined) => {
  if (!Predicate.isObject(headers)) throw new Refusal("Malformed", "headers must be the request's headers.")
  // Whatever can be iterated is taken to give pairs. If it does not, that is a refusal like any other.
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
    throw new Refusal("Malformed", `It has more than one ${name}, or one that is not text.`)
  }
}
