/** Reads the body that `--data` names. No error message quotes the body. */
import * as Effect from "effect/Effect"
import { UsageError } from "./problem.js"
import { readStandardInput, readText } from "./textFile.js"

const HOW = `Write JSON in single quotes, as in --data '{"url":"https://shop.example"}'; or give a file as @body.json, or - for standard input.`

const NO_QUOTES =
  "It has no double quotes. Put the JSON in single quotes to keep them. PowerShell strips them even then: there, save it in a file and give --data '@body.json'."

const textOf = (data: string): Effect.Effect<string, string> => {
  if (data === "-") return readStandardInput
  return data.startsWith("@") ? readText(data.slice(1)) : Effect.succeed(data)
}

/** Reads and checks the JSON. The text is sent as it was written, because writing it out again could round a number. */
export const readData = (data: string): Effect.Effect<string, UsageError> =>
  Effect.gen(function* () {
    const isInline = data !== "-" && !data.startsWith("@")
    const cannotRead = (reason: string): UsageError =>
      new UsageError({ message: `Cannot read --data ${data}: ${reason}.` })
    const text = yield* Effect.mapError(textOf(data), cannotRead)
    if (!isInline && text.includes("\ufffd")) return yield* cannotRead("it is in a legacy encoding. Save it as UTF-8")
    const advice = isInline && /^\s*[[{][^"']*:[^"']*$/.test(text) ? NO_QUOTES : HOW
    yield* Effect.try({
      try: (): unknown => JSON.parse(text),
      catch: (error) =>
        new UsageError({ message: `--data is not JSON${whereIn(text, error)}, so nothing was sent. ${advice}` })
    })
    return text
  })

const whereIn = (text: string, error: unknown): string => {
  if (text.trim() === "") return " (it is empty)"
  if (/[“”]/.test(text)) return " (it has curly quotes)"
  const position = /position (\d+)/.exec(String(error))?.[1]
  return position === undefined ? "" : ` (see line ${text.slice(0, Number(position)).split("\n").length})`
}
