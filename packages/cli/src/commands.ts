import { AccessToken, MerchantVat, TokenError, TokenProvider, TokenSource } from "@effect-mobilepay/core"
import { Simulator } from "@effect-mobilepay/testing"
import * as Command from "@effect/cli/Command"
import * as Options from "@effect/cli/Options"
import * as FetchHttpClient from "@effect/platform/FetchHttpClient"
import * as ConfigProvider from "effect/ConfigProvider"
import * as Console from "effect/Console"
import * as DateTime from "effect/DateTime"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Record from "effect/Record"
import * as Redacted from "effect/Redacted"
import * as Schedule from "effect/Schedule"
import { type Problem, UsageError } from "./problem.js"
import { type Api, apis, inferApi, readVariables } from "./variables.js"

const request = {
  vat: Options.text("vat").pipe(
    Options.withDescription("Bind the token to this merchant, such as DK12345678. For the integrator API only."),
    Options.optional
  ),
  api: Options.choice("api", Record.keys(apis)).pipe(
    Options.withDescription("Needed only when both MOBILEPAY_ and VIPPS_ variables are set."),
    Options.optional
  ),
  dotenv: Options.text("dotenv").pipe(
    Options.withPseudoName("file"),
    Options.withDescription("Read variables from this file too. Those in the environment win."),
    Options.optional
  )
}

/** Gets one token, and tells `announce` where from before it asks. */
const getToken = (
  flags: Command.Command.ParseConfig<typeof request>,
  announce: (api: Api, source: TokenSource.TokenSource) => Effect.Effect<void>
): Effect.Effect<AccessToken.AccessToken, Problem> =>
  Effect.gen(function* () {
    const vat = Option.isSome(flags.vat) ? yield* MerchantVat.parse(flags.vat.value) : undefined
    const variables = yield* readVariables(flags.dotenv)
    const api = Option.isSome(flags.api) ? flags.api.value : yield* inferApi(variables, vat !== undefined)
    if (vat !== undefined && api !== "integrator") {
      return yield* new TokenError.InvalidVat({ input: vat, reason: "Unsupported", hint: "Leave out --vat." })
    }
    const Auth = TokenProvider.layer({ refresh: Schedule.stop }).pipe(
      Layer.provideMerge(apis[api].layer()),
      Layer.provide(FetchHttpClient.layer)
    )
    return yield* Effect.flatMap(TokenSource.TokenSource, (source) => announce(api, source)).pipe(
      Effect.zipRight(vat === undefined ? TokenProvider.token : TokenProvider.tokenFor(vat)),
      Effect.provide(Auth),
      Effect.withConfigProvider(ConfigProvider.fromMap(new Map(variables)))
    )
  })

const asJson = (token: AccessToken.AccessToken): string =>
  JSON.stringify({
    access_token: Redacted.value(token.value),
    token_type: "Bearer",
    expires_at: DateTime.formatIso(token.expiresAt),
    merchant_vat: Option.getOrNull(token.merchantVat),
    scope: Option.getOrNull(token.scope)
  })

const json = Options.withDescription(Options.boolean("json"), "Print the token with its expiry, merchant and scope.")

const token = Command.make("token", { ...request, json }, (flags) =>
  Effect.flatMap(
    getToken(flags, () => Effect.void),
    (granted) => Console.log(flags.json ? asJson(granted) : Redacted.value(granted.value))
  )
).pipe(Command.withDescription("Print an access token, and nothing else."))

const check = Command.make("check", request, (flags) =>
  Effect.flatMap(
    getToken(flags, (api, source) => Console.log(`Checking ${apis[api].title} (--api ${api})\nat ${source.id}`)),
    (granted) =>
      Console.log(
        `The configuration works: it got a token that lasts ${Duration.format(AccessToken.lifetime(granted))}.`
      )
  )
).pipe(Command.withDescription("Say whether the configuration works, and what to change. Shows no secret."))

const untilStopped: Effect.Effect<void> = Effect.async((resume) => {
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => resume(Effect.void))
})

const port = Options.integer("port").pipe(Options.withDescription("Default: any free port."), Options.withDefault(0))

const simulate = Command.make("simulate", { port }, (flags) =>
  Effect.gen(function* () {
    const { url, variables } = yield* Simulator.Simulator
    const lines = Object.entries(variables).map(([name, value]) => `export ${name}=${value}`)
    const print = Console.log([`# The simulator is listening on ${url}. Stop it with Ctrl-C.`, ...lines].join("\n"))
    // The signals are heeded before anything is printed, so that whoever waits for the output may send one at once.
    yield* Effect.zip(untilStopped, print, { concurrent: true })
  }).pipe(Effect.provide(Simulator.layerServer({ port: flags.port, logLimit: 0 })))
).pipe(Command.withDescription("Run a simulator of the vendor on loopback, and print the variables that point at it."))

export const mobilepayAuth = Command.make("mobilepay-auth", {}, () =>
  Effect.fail(
    new UsageError({ message: "Name a command: token, check or simulate. For more, see mobilepay-auth --help." })
  )
).pipe(
  Command.withDescription(
    "Access tokens for MobilePay and Vipps MobilePay. Credentials come from variables, never from flags."
  ),
  Command.withSubcommands([token, check, simulate])
)
