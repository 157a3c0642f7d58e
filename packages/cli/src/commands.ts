import { AccessToken, MerchantVat, TokenError, TokenProvider, TokenSource } from "@effect-mobilepay/core"
import * as Command from "@effect/cli/Command"
import * as Options from "@effect/cli/Options"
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
import { type Api, apis, inferApi } from "./apis.js"
import { type Problem, UsageError } from "./problem.js"
import { httpClient, proxyVariable } from "./proxy.js"
import { simulate } from "./simulate.js"
import { readVariables, type Variables, withSecretFiles } from "./variables.js"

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

type Flags = Command.Command.ParseConfig<typeof request>

/** What the flags and variables ask for. */
interface Plan {
  readonly api: Api
  readonly vat: MerchantVat.MerchantVat | undefined
  readonly variables: Variables
}

const planFrom = (flags: Flags): Effect.Effect<Plan, Problem> =>
  Effect.gen(function* () {
    const vat = Option.isSome(flags.vat) ? yield* MerchantVat.parse(flags.vat.value) : undefined
    const variables = yield* readVariables(flags.dotenv)
    for (const note of variables.notes) yield* Console.error(`Note: ${note}`)
    const api = Option.isSome(flags.api) ? flags.api.value : yield* inferApi(variables.values, vat !== undefined)
    if (vat !== undefined && api !== "integrator") {
      return yield* new TokenError.InvalidVat({ input: vat, reason: "Unsupported", hint: "Leave out --vat." })
    }
    return { api, vat, variables }
  })

/** Gets one token, and tells `announce` where from before it asks. */
const getToken = (
  { api, variables, vat }: Plan,
  announce: (source: TokenSource.TokenSource) => Effect.Effect<void> = () => Effect.void
): Effect.Effect<AccessToken.AccessToken, Problem> =>
  Effect.gen(function* () {
    const values = yield* withSecretFiles(variables.values, apis[api].prefix)
    const Auth = TokenProvider.layer({ refresh: Schedule.stop }).pipe(
      Layer.provideMerge(apis[api].layer()),
      Layer.provide(httpClient())
    )
    return yield* Effect.flatMap(TokenSource.TokenSource, announce).pipe(
      Effect.zipRight(vat === undefined ? TokenProvider.token : TokenProvider.tokenFor(vat)),
      Effect.provide(Auth),
      Effect.withConfigProvider(ConfigProvider.fromMap(new Map(values)))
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
    Effect.flatMap(planFrom(flags), (plan) => getToken(plan)),
    (granted) => Console.log(flags.json ? asJson(granted) : Redacted.value(granted.value))
  )
).pipe(Command.withDescription("Print an access token, and nothing else."))

const check = Command.make("check", request, (flags) =>
  Effect.gen(function* () {
    const plan = yield* planFrom(flags)
    const guessedSpecialized = Option.isNone(flags.api) && plan.api === "vipps-specialized"
    // The specialized endpoint may well give these keys a token, which no payment API would accept.
    if (guessedSpecialized && plan.variables.attempted.has("VIPPS_SUBSCRIPTION_KEY")) {
      return yield* new UsageError({
        message:
          "VIPPS_SUBSCRIPTION_KEY has no value, and payments need it. For accounting or Donations keys, which have none, use --api vipps-specialized."
      })
    }
    const proxy = proxyVariable()
    const granted = yield* getToken(plan, (source) =>
      Console.log(
        [
          `Checking ${apis[plan.api].title} (--api ${plan.api})`,
          `at ${source.id}`,
          ...(proxy && source.id.startsWith("https:") ? [`through ${proxy}, unless NO_PROXY names this host`] : []),
          ...(guessedSpecialized ? ["since VIPPS_SUBSCRIPTION_KEY is not set. Payments need that key."] : [])
        ].join("\n")
      )
    )
    yield* Console.log(
      `The configuration works: it got a token that lasts ${Duration.format(AccessToken.lifetime(granted))}.`
    )
  })
).pipe(Command.withDescription("Say whether the configuration works, and what to change. Shows no secret."))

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
