/** Works out from the flags and variables which token to get. */
import { type AccessToken, MerchantVat, TokenError, TokenProvider, type TokenSource } from "@effect-mobilepay/core"
import type * as Command from "@effect/cli/Command"
import * as Options from "@effect/cli/Options"
import type * as HttpClient from "@effect/platform/HttpClient"
import * as ConfigProvider from "effect/ConfigProvider"
import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Record from "effect/Record"
import * as Schedule from "effect/Schedule"
import { type Api, apis, apisIn, noCredentials } from "./apis.js"
import type { Problem } from "./problem.js"
import { httpClient } from "./proxy.js"
import { readVariables, type Variables, withSecretFiles } from "./variables.js"

export const request = {
  vat: Options.text("vat").pipe(
    Options.withDescription("The merchant, such as DK12345678. For the integrator API only."),
    Options.optional
  ),
  api: Options.choice("api", Record.keys(apis)).pipe(
    Options.withDescription("Which set of variables to use. Default: the one that is set."),
    Options.optional
  ),
  // The flag is not called --env-file, because Node takes that flag for itself even after the script's name.
  dotenv: Options.text("dotenv").pipe(
    Options.withPseudoName("file"),
    Options.withDescription("Read the VIPPS_ and MOBILEPAY_ variables from this file, and not from the environment."),
    Options.optional
  )
}

type Flags = Command.Command.ParseConfig<typeof request>

/** What the flags and variables ask for. */
export interface Plan {
  readonly api: Api
  readonly vat: MerchantVat.MerchantVat | undefined
  readonly variables: Variables
}

/** Returns one plan, or two if both sets of variables are present and no flag chooses between them. */
export const plansFrom = (flags: Flags): Effect.Effect<readonly [Plan, ...ReadonlyArray<Plan>], Problem> =>
  Effect.gen(function* () {
    const vat = Option.isSome(flags.vat) ? yield* MerchantVat.parse(flags.vat.value) : undefined
    const variables = yield* readVariables(flags.dotenv)
    for (const note of variables.notes) yield* Console.error(`Note: ${note}`)

    const candidates = Option.isSome(flags.api) ? [flags.api.value] : apisIn(variables.values)
    const [first, ...others] = candidates.map((api) => ({ api, vat, variables }))
    if (first === undefined) return yield* noCredentials
    if (vat === undefined) return [first, ...others]
    // Only the integrator's tokens can be bound to a merchant.
    if (candidates.includes("integrator")) return [{ api: "integrator", vat, variables }]
    return yield* new TokenError.InvalidVat({ input: vat, reason: "Unsupported", hint: "Leave out --vat." })
  })

type Services = TokenProvider.TokenProvider | TokenSource.TokenSource | HttpClient.HttpClient

/** Runs the work on the plan's source and variables. */
export const withPlan = <A, E>(
  { api, variables }: Plan,
  work: Effect.Effect<A, E, Services>
): Effect.Effect<A, E | Problem> =>
  Effect.gen(function* () {
    const values = yield* withSecretFiles(variables.values, apis[api].prefix)
    const Auth = TokenProvider.layer({ refresh: Schedule.stop }).pipe(
      Layer.provideMerge(apis[api].layer()),
      Layer.provideMerge(httpClient())
    )
    return yield* work.pipe(Effect.provide(Auth), Effect.withConfigProvider(ConfigProvider.fromMap(new Map(values))))
  })

export const tokenOf = ({ vat }: Plan): Effect.Effect<AccessToken.AccessToken, Problem, TokenProvider.TokenProvider> =>
  vat === undefined ? TokenProvider.token : TokenProvider.tokenFor(vat)
