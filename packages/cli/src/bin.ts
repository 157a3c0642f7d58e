#!/usr/bin/env node
import * as Command from "@effect/cli/Command"
import * as ValidationError from "@effect/cli/ValidationError"
import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import { mobilepayAuth } from "./commands.js"
import { footer } from "./help.js"
import { exitCodes, explain, UsageError } from "./problem.js"
import * as Terminal from "./terminal.js"
import { VERSION } from "./version.js"

const run = Command.run(mobilepayAuth, {
  name: "mobilepay-auth",
  executable: "mobilepay-auth",
  version: VERSION,
  footer
})

// It is not an error when the reader has gone, as in `mobilepay-auth --help | head -1`.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") process.exitCode = 1
})

// `simulate` must keep running when nobody reads its log any more.
process.stderr.on("error", () => {})

const exitWith = (code: number): Effect.Effect<void> =>
  Effect.sync(() => {
    process.exitCode = code
  })

await Effect.gen(function* () {
  if (process.argv.includes("--wizard")) return yield* new UsageError({ message: "There is no wizard. See --help." })
  // A flag that holds a secret is caught here, because the parser would repeat it in its error, with its value.
  if (
    process.argv.some((argument) => /^(?!--idempotency-key(?:=|$))--?[\w-]*(?:secret|key|password)/i.test(argument))
  ) {
    return yield* new UsageError({
      message: "Secrets cannot be passed as flags. Set them as environment variables, or use --dotenv."
    })
  }
  const [node = "", script = "", first, ...rest] = process.argv
  return yield* run(first === "help" ? [node, script, ...rest, "--help"] : process.argv)
}).pipe(
  Effect.catchAll((problem) => {
    // These two kinds of error have been printed already.
    if (ValidationError.isValidationError(problem)) return exitWith(exitCodes.UsageError)
    if (problem._tag === "CallRefused") return exitWith(exitCodes.CallRefused)
    return Effect.zipRight(Console.error(explain(problem)), exitWith(exitCodes[problem._tag]))
  }),
  Effect.catchAllDefect((defect) => Effect.zipRight(Console.error(`Unexpected error: ${String(defect)}`), exitWith(1))),
  Effect.provide(Terminal.layer),
  Effect.runPromise
)
