/**
 * Reads a file of variables. Effect's own reader is not used, because it cuts a secret at `$`. No error message quotes
 * a value.
 */
import { parse } from "dotenv"
import * as Effect from "effect/Effect"
import { known } from "./names.js"
import { UsageError } from "./problem.js"
import { readText } from "./textFile.js"

/** The parser's time can grow with the square of a file's length. At this length it stays under a second. */
const LIMIT = 32_000

export interface DotenvFile {
  readonly variables: Readonly<Record<string, string>>
  /** The names of our variables that the file sets more than once. */
  readonly repeated: ReadonlyArray<string>
}

export const readDotenv = (path: string): Effect.Effect<DotenvFile, UsageError> =>
  Effect.gen(function* () {
    const cannotRead = (reason: string): UsageError => new UsageError({ message: `Cannot read ${path}: ${reason}.` })
    const text = yield* Effect.mapError(readText(path), cannotRead)
    if (text.length > LIMIT) return yield* cannotRead("it has over 32,000 characters, which is too large")
    // Blank lines are removed, because they are what makes the parser slow.
    const variables = parse(text.replace(/[\r\n\u2028\u2029]\s*/g, "\n"))

    for (const name of known.filter((candidate) => candidate in variables)) {
      const doubt = doubtAbout(name, variables[name] ?? "", text)
      if (doubt !== undefined) return yield* cannotRead(doubt)
    }
    const isRepeated = (name: string): boolean => text.split(new RegExp(`^(?:export )?${name} ?=`, "m")).length > 2
    return { variables, repeated: known.filter(isRepeated) }
  })

/** Says why the parsed value is probably not the one that was meant, if there is a sign of that. */
const doubtAbout = (name: string, value: string, text: string): string | undefined => {
  if (value.includes("\ufffd")) return `${name} has a character in a legacy encoding. Save the file as UTF-8`
  if (/^["'`“”‘’„]|\n/.test(value)) {
    return `the quotes around ${name} are curly or not closed. Use a pair of straight single quotes`
  }
  if (value !== "" && text.includes(`${value}#`)) {
    return `${name} has a # that would begin a comment. Put the value in single quotes, or a space before the comment`
  }
  return undefined
}
