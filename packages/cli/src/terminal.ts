/**
 * What @effect/cli needs of its surroundings. @effect/platform-node has all this, but it would bring a native module
 * and a conflicting ioredis range into every app that installs us, for commands that neither prompt nor take paths.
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

const write =
  (stream: NodeJS.WriteStream) =>
  (...parts: ReadonlyArray<unknown>): Effect.Effect<void> =>
    Effect.sync(() => {
      const text = parts.join(" ").trimEnd()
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
  // Its help and errors are coloured even in a pipe.
  Layer.unwrapEffect(
    Console.consoleWith((console) =>
      Effect.succeed(Console.setConsole({ ...console, log: write(process.stdout), error: write(process.stderr) }))
    )
  )
)
