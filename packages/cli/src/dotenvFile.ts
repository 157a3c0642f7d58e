/**
 * Reads a file of variables. Effect's own reader is not used, because it cuts a secret at `$`. No error message quotes
 * a value.
 */
import { parse } from "dotenv"
import * as Effect from "effect/Effect"
import { UsageError } from "./problem.js"
import { readText } from "./textFile.js"
import { shown } from "./names.js"

const LINE_LIMIT = 4000
const assignment = /^\s*(?:export\s+)?([A-Za-z][\w.-]*)(?:\s*=|:\s|:$|\t)\s*(.*)/
const ourAssignment = /^\s*(?:export\s+)?(?:MOBILEPAY|VIPPS)_\w+(?:\s*=|:\s)/

/** A line that sets a variable. Its value is read only if the variable is one of ours. */
export interface Line {
  readonly number: number
  readonly name: string
  readonly value: string | undefined
}

export const readDotenv = (path: string): Effect.Effect<ReadonlyArray<Line>, UsageError> =>
  Effect.gen(function* () {
    const cannotRead = (reason: string): UsageError => new UsageError({ message: `Cannot read ${path}: ${reason}.` })
    const text = yield* Effect.mapError(readText(path), cannotRead)
    if (/^\s*(?:\{\s*"|\[\s*\{)/.test(text)) return yield* cannotRead(aboutJson(text))
    const lines: Array<Line> = []
    // Only lines with our variables go to the parser, because its time grows with the square of a run of blank lines.
    for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
      const [, name, written = ""] = assignment.exec(line) ?? []
      const number = index + 1
      if (name === undefined) continue
      if (!ourAssignment.test(line)) {
        lines.push({ number, name, value: undefined })
        continue
      }
      if (line.length > LINE_LIMIT)
        return yield* cannotRead(`line ${number} is too long to be a value of ${shown(name)}`)
      const value = parse(line)[name] ?? ""
      const doubt = doubtAbout(shown(name), written, value)
      if (doubt !== undefined) return yield* cannotRead(`on line ${number}, ${doubt}`)
      lines.push({ number, name, value })
    }
    return lines
  })

const aboutJson = (text: string): string =>
  [
    `it is ${/"_postman_|"key"\s*:/.test(text) ? "a Postman export" : "JSON"}, and not a file of variables. Write one that has these lines:`,
    "  VIPPS_ENVIRONMENT=test (or production)",
    "  VIPPS_CLIENT_ID=<the value of client_id>",
    "  VIPPS_CLIENT_SECRET=<the value of client_secret>",
    "  VIPPS_SUBSCRIPTION_KEY=<the value of Ocp-Apim-Subscription-Key>",
    "  VIPPS_MERCHANT_SERIAL_NUMBER=<the value of Merchant-Serial-Number>",
    "For the other variables, run npx --no mobilepay-auth help"
  ].join("\n")

/** Describes how the parser would silently misread this value, if it would. */
const doubtAbout = (name: string, written: string, parsed: string): string | undefined => {
  if (parsed.includes("\ufffd")) return `${name} has a character in a legacy encoding. Save the file as UTF-8`
  if (/^["'`“”‘’„]/.test(written) && parsed.startsWith(written.charAt(0))) {
    return `the quotes around ${name} are curly or not closed. Use a pair of straight single quotes`
  }
  if (/^[^"'`#][^#]*(?<!\s)#/.test(written)) {
    return `${name} has a # that would begin a comment. Put the value in single quotes, or a space before the comment`
  }
  return undefined
}
