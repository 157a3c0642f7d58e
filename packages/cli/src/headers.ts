/** Reads the headers that `-H` gives. No error message quotes a value, because it may be a secret. */
import * as Effect from "effect/Effect"
import { UsageError } from "./problem.js"

const CREDENTIAL = /authorization|secret|subscription[-_]?key|api[-_]?key|password|^cookie$/
/** The headers that the HTTP client would silently replace. */
const CLIENTS_OWN = /^(?:host|content-length|transfer-encoding|connection|keep-alive|upgrade|expect|accept-encoding)$/

const MALFORMED = 'Write a header as -H "Name: value", in printable ASCII.'

const objectionTo = (name: string, taken: ReadonlyArray<string>): string | undefined => {
  if (CREDENTIAL.test(name))
    return `Secrets cannot be passed as flags, so -H cannot set ${name}. Set them as environment variables, or use --dotenv.`
  if (CLIENTS_OWN.test(name)) return `-H cannot set ${name}, which belongs to the connection.`
  return taken.includes(name) ? `-H cannot set ${name}, which another flag or a variable has set.` : undefined
}

/**
 * Returns the headers by lower-case name. A repeated name gets both values. `taken` lists the headers that the command
 * sets itself.
 */
export const readHeaders = (
  lines: ReadonlyArray<string>,
  taken: ReadonlyArray<string>
): Effect.Effect<ReadonlyMap<string, string>, UsageError> => {
  const headers = new Map<string, string>()
  for (const line of lines) {
    const [, given = "", value = ""] = /^([\w!#$%&'*+.^`|~-]+): *([!-~][ -~]*)$/.exec(line.trim()) ?? []
    const name = given.toLowerCase()
    const message = name === "" ? MALFORMED : objectionTo(name, taken)
    if (message !== undefined) return Effect.fail(new UsageError({ message }))
    headers.set(name, headers.has(name) ? `${headers.get(name)}, ${value}` : value)
  }
  return Effect.succeed(headers)
}
