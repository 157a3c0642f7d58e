import { fstatSync } from "node:fs"
import { Simulator } from "@effect-mobilepay/testing"
import * as Command from "@effect/cli/Command"
import * as Options from "@effect/cli/Options"
import type * as ConfigError from "effect/ConfigError"
import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { UsageError } from "./problem.js"

const untilStopped: Effect.Effect<void> = Effect.async((resume) => {
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => resume(Effect.void))
})

const port = Options.integer("port").pipe(
  Options.withDescription("The port to listen on. Default: any free port."),
  Options.withDefault(0)
)

const noStrict = Options.withDescription(
  Options.boolean("no-strict"),
  "Turn off the rate limits and the checks of a request's form, for load tests."
)

const strict = Options.withDescription(
  Options.boolean("strict"),
  "Reject the requests that the vendor rejects. This is the default."
)

const currency = Options.choice("currency", ["NOK", "DKK", "EUR"]).pipe(
  Options.withDescription("The currency of every sales unit. Default: that of its first payment."),
  Options.optional
)

const partner = Options.withDescription(
  Options.boolean("partner"),
  "Treat the keys as partner keys, whose calls must name the sales unit and the system."
)

const lifetime = Options.text("lifetime").pipe(
  Options.withPseudoName("duration"),
  Options.withDescription(
    'How long tokens last: 90 (seconds), 90s, 15m, 1h or "15 minutes". Default: as in the vendor\'s test environment.'
  ),
  Options.optional
)

const forwardTo = Options.text("forward-to").pipe(
  Options.withPseudoName("url"),
  Options.withDescription(
    "Send every payment's webhooks to this URL on your machine, such as http://localhost:3000/webhook."
  ),
  Options.optional
)

/** A failed delivery is retried for long enough to fix and restart the app. */
const REDELIVER_FOR = "10 minutes"
const NOT_LOOPBACK =
  "--forward-to must be a whole URL on this machine, such as http://localhost:3000/webhook. The simulator delivers nowhere else."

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

const quoted = (value: string): string => (/^[\w:/.@%-]*$/.test(value) ? value : `'${value}'`)

const announce: Effect.Effect<void, never, Simulator.Simulator> = Effect.gen(function* () {
  const { url, variables } = yield* Simulator.Simulator
  const lines = Object.entries(variables).map(([name, value]) => `export ${name}=${quoted(value)}`)
  const heading = `# The simulator is listening on ${url}. Open that to see its payments and webhooks. Stop it with Ctrl-C.`
  // When the output goes to a file, the overview's URL is printed to the terminal too.
  if (fstatSync(process.stdout.fd).isFile()) yield* Console.error(heading.slice("# ".length))
  // The signal handlers are installed before anything is printed, so that a script may send a signal as soon as it sees
  // output.
  yield* Effect.zip(untilStopped, Console.log([heading, ...lines].join("\n")), { concurrent: true })
})

const MOST_UNREAD = 64 * 1024

/** Creates the log. While nobody reads it, lines are counted and dropped. */
const makeLog = (): ((line: string) => void) => {
  let lost = 0
  return (line) => {
    if (process.stderr.writableLength > MOST_UNREAD) {
      lost++
      return
    }
    const gap = lost > 0 ? `(${lost} lines were left out while nobody read them)\n` : ""
    lost = 0
    process.stderr.write(`${gap}${new Date().toTimeString().slice(0, 8)} ${line}\n`)
  }
}

const inFlagsWords = (error: ConfigError.ConfigError): ConfigError.ConfigError | UsageError =>
  error.message.includes("forwardTo") ? new UsageError({ message: NOT_LOOPBACK }) : error

const options = { port, forwardTo, strict, noStrict, currency, partner, lifetime }

export const simulate = Command.make("simulate", options, (flags) =>
  Effect.gen(function* () {
    if (flags.strict && flags.noStrict)
      return yield* new UsageError({ message: "Give --strict or --no-strict, not both." })
    const server = Simulator.layerServer({
      port: flags.port,
      strict: !flags.noStrict,
      currency: Option.getOrUndefined(flags.currency),
      partner: flags.partner,
      lifetime: Option.isSome(flags.lifetime) ? yield* millisFrom(flags.lifetime.value) : undefined,
      forwardTo: Option.getOrUndefined(flags.forwardTo),
      redeliverFor: REDELIVER_FOR,
      logLimit: 0,
      onLine: makeLog()
    })
    yield* Effect.mapError(Effect.provide(announce, server), inFlagsWords)
    // Lines that nobody reads would keep the process alive.
    if (process.stderr.writableLength > 0) process.exit(0)
  })
).pipe(Command.withDescription("Run a simulator of the vendor on loopback, and print the variables that point at it."))
