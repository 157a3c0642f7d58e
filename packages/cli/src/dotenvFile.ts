/** Reads a file of variables as people save it. No message quotes the file, since it holds secrets. */
import { createReadStream } from "node:fs"
import { buffer } from "node:stream/consumers"
import { parse } from "dotenv"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { UsageError } from "./problem.js"

const LIMIT = 1_000_000
const LINE_LIMIT = 4000
const ourLine = /^\s*(?:export\s+)?((?:MOBILEPAY|VIPPS)_\w+)(?:\s*=|:\s)\s*(.*)/

const reasons: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied"
}

export const readDotenv = (path: string): Effect.Effect<Record<string, string>, UsageError> =>
  Effect.gen(function* () {
    const cannotRead = (reason: string): UsageError => new UsageError({ message: `Cannot read ${path}: ${reason}.` })
    // A pipe has no size to ask for, so the reading itself stops one byte past the limit.
    const bytes = yield* Effect.tryPromise({
      try: () => buffer(createReadStream(path, { end: LIMIT })),
      catch: (error) => {
        const code = Predicate.hasProperty(error, "code") ? String(error.code) : "unknown error"
        return cannotRead(reasons[code] ?? code)
      }
    })
    if (bytes.length > LIMIT) return yield* cannotRead("it is over 1 MB, which is too large for a file of variables")
    const text = new TextDecoder(encodingOf(bytes)).decode(bytes)
    if (text.includes("\0")) return yield* cannotRead("it is not text in UTF-8 or UTF-16. Save it as UTF-8")
    const variables: Record<string, string> = {}
    // Only our own lines go to the parser, whose time grows with the square of a run of blank lines.
    for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
      const [, name, written = ""] = ourLine.exec(line) ?? []
      if (name === undefined) continue
      if (line.length > LINE_LIMIT) return yield* cannotRead(`line ${index + 1} is too long to be a value of ${name}`)
      const value = (variables[name] = parse(line)[name] ?? "")
      const doubt = doubtAbout(name, written, value)
      if (doubt !== undefined) return yield* cannotRead(`on line ${index + 1}, ${doubt}`)
    }
    return variables
  })

/** By the byte-order mark, or else by the zero that UTF-16 puts beside each ASCII character. */
const encodingOf = ([first, second]: Uint8Array): string => {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le"
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8"
}

/** What the parser would misread without a word. */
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
