import { Simulator } from "@effect-mobilepay/testing"
import * as Command from "@effect/cli/Command"
import * as Options from "@effect/cli/Options"
import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import { UsageError } from "./problem.js"

const untilStopped: Effect.Effect<void> = Effect.async((resume) => {
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => resume(Effect.void))
})

const port = Options.integer("port").pipe(Options.withDescription("Default: any free port."), Options.withDefault(0))

const strict = Options.withDescription(
  Options.boolean("strict"),
  "Refuse what the vendor refuses, such as an unknown reference or a missing idempotency key."
)

const lifetime = Options.text("lifetime").pipe(
  Options.withPseudoName("duration"),
  Options.withDescription(
    'How long tokens last: 90 (seconds), 90s, 15m, 1h or "15 minutes". Default: as in the vendor\'s test environment.'
  ),
  Options.optional
)

const secondsIn: Readonly<Record<string, number>> = { s: 1, m: 60, h: 3600, d: 86_400 }

const millisFrom = (text: string): Effect.Effect<number, UsageError> => {
  const [, count, unit = "s"] =
    /^(\d{1,9}(?:\.\d+)?) ?(s|m|h|d|seconds?|minutes?|hours?|days?)?$/.exec(text.trim()) ?? []
  const seconds = Number(count) * (secondsIn[unit.charAt(0)] ?? NaN)
  return seconds >= 1
    ? Effect.succeed(1000 * seconds)
    : Effect.fail(
        new UsageError({ message: '--lifetime must be a second or more, as in 90, 90s, 15m, 1h or "15 minutes".' })
      )
}

export const simulate = Command.make("simulate", { port, strict, lifetime }, (flags) =>
  Effect.gen(function* () {
    const { url, variables } = yield* Simulator.Simulator
    const lines = Object.entries(variables).map(([name, value]) => `export ${name}=${value}`)
    const print = Console.log([`# The simulator is listening on ${url}. Stop it with Ctrl-C.`, ...lines].join("\n"))
    // The signals are heeded before anything is printed, so that whoever waits for the output may send one at once.
    yield* Effect.zip(untilStopped, print, { concurrent: true })
  }).pipe(
    Effect.provide(
      Layer.unwrapEffect(
        Effect.gen(function* () {
          const lifetime = Option.isSome(flags.lifetime) ? yield* millisFrom(flags.lifetime.value) : undefined
          return Simulator.layerServer({ port: flags.port, strict: flags.strict, lifetime, logLimit: 0 })
        })
      )
    )
  )
).pipe(Command.withDescription("Run a simulator of the vendor on loopback, and print the variables that point at it."))
