/**
 * Provides the services that @effect/cli needs. @effect/platform-node has them too, but it would bring a native module
 * and a conflicting ioredis range into every app, for commands that neither prompt nor take paths.
 */
import { stripVTControlCharacters } from "node:util"
import * as CliConfig from "@effect/cli/CliConfig"
import * as FileSystem from "@effect/platform/FileSystem"
import * as Path from "@effect/platform/Path"
import * as Terminal from "@effect/platform/Terminal"
import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"

const notInteractive = Effect.dieMessage("this command does not prompt")

/** Matches the paragraphs that @effect/cli adds to every flag's help. They only repeat the usage line. */
const FILLER =
  /^ {2}(?:A user-defined piece of text\.|A true or false value\.|An integer\.|One of the following: .*|This setting is optional\.)\n\n/gm
/** Matches a line in @effect/cli's list of commands, which it pads wider than any terminal. */
const COMMAND = /^( {2}- \S+) .*? {2,}(\S.*)$/gm

const tidy = (text: string): string =>
  text.replace(FILLER, "").replace(COMMAND, (_, name: string, purpose: string) => `${name.padEnd(14)}${purpose}`)

const write =
  (stream: NodeJS.WriteStream) =>
  (...parts: ReadonlyArray<unknown>): Effect.Effect<void> =>
    Effect.sync(() => {
      const text = tidy(parts.join(" ")).trimEnd()
      stream.write(`${stream.isTTY && !process.env.NO_COLOR ? text : stripVTControlCharacters(text)}\n`)
    })

export const layer: Layer.Layer<FileSystem.FileSystem | Path.Path | Terminal.Terminal> = Layer.mergeAll(
  FileSystem.layerNoop({}),
  Path.layer,
  Layer.succeed(Terminal.Terminal, {
    columns: Effect.sync(() => process.stdout.columns),
    rows: Effect.sync(() => process.stdout.rows),
    isTTY: Effect.sync(() => process.stdout.isTTY),
    readInput: notInteractive,
    readLine: notInteractive,
    display: write(process.stdout)
  }),
  CliConfig.layer({ showBuiltIns: false, showTypes: false }),
  // @effect/cli colours its help and errors even in a pipe, so the colours are removed there.
  Layer.unwrapEffect(
    Console.consoleWith((console) =>
      Effect.succeed(Console.setConsole({ ...console, log: write(process.stdout), error: write(process.stderr) }))
    )
  )
)
