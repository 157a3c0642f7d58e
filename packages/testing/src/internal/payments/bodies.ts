/** Parses the JSON body of a request to an API. */
import * as Either from "effect/Either"
import * as ParseResult from "effect/ParseResult"
import * as Schema from "effect/Schema"
import { type Incoming, malformed, type Outgoing, problem } from "../http/message.js"

/** Returns the body, or the response that refuses it. Only a strict simulator refuses other media types and unknown fields. */
export const readBody = <A>(
  schema: Schema.Schema<A, string>,
  { body, headers }: Incoming,
  isStrict: boolean
): Either.Either<A, Outgoing> => {
  const isJson = /^application\/json\s*(?:;|$)/i.test(headers["content-type"] ?? "")
  if (isStrict && body !== "" && !isJson) return Either.left(problem(415, "Content-Type must be application/json."))
  if (isTooDeep(body)) return Either.left(malformed({ name: "body", reason: `It is nested over ${DEEPEST} deep.` }))
  const onExcessProperty = isStrict ? "error" : "ignore"
  return Either.mapLeft(Schema.decodeEither(schema)(body || "{}", { onExcessProperty }), (error) => {
    const issues = ParseResult.ArrayFormatter.formatErrorSync(error)
    const name = issues[0]?.path?.map(String).join(".") || "body"
    return malformed({ name: name.slice(0, 200), reason: issues[0]?.message.slice(0, 200) ?? "" })
  })
}

/** The deepest nesting that a body may have. Code that walks a much deeper value would run out of stack. */
const DEEPEST = 200

const isTooDeep = (json: string): boolean => {
  let depth = 0
  let isInText = false
  for (let at = 0; at < json.length && depth <= DEEPEST; at++) {
    const mark = json.charAt(at)
    if (mark === "\\") at++
    else if (mark === '"') isInText = !isInText
    else if (!isInText && "[{".includes(mark)) depth++
    else if (!isInText && "]}".includes(mark)) depth--
  }
  return depth > DEEPEST
}
