import { AccessToken, TokenSource } from "@effect-mobilepay/core"
import { VippsClient } from "@effect-mobilepay/platform"
import * as Command from "@effect/cli/Command"
import * as Console from "effect/Console"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { apis } from "./apis.js"
import { type Plan, plansFrom, request, tokenOf, withPlan } from "./plan.js"
import { explain, type Problem, UsageError } from "./problem.js"
import { proxyVariable } from "./proxy.js"
import { isSet } from "./variables.js"

const NO_KEY =
  "VIPPS_SUBSCRIPTION_KEY has no value, and payments need it. For accounting or Donations keys, which have none, use --api vipps-specialized."
const NO_MSN =
  "Note: VIPPS_MERCHANT_SERIAL_NUMBER is not set, and a payment fails without a sales unit. Set it, unless your app names one on each call with forMerchant."

const announce = ({ api }: Plan, isGuess: boolean): Effect.Effect<void, never, TokenSource.TokenSource> =>
  Effect.flatMap(TokenSource.TokenSource, ({ id }) => {
    const proxy = proxyVariable()
    const lines = [`Checking ${apis[api].title} (--api ${api})`, `at ${id}`]
    if (proxy !== undefined && id.startsWith("https:")) lines.push(`through ${proxy}, unless NO_PROXY names this host`)
    if (isGuess) lines.push("since VIPPS_SUBSCRIPTION_KEY is not set. Payments need that key.")
    return Console.log(lines.join("\n"))
  })

const checkSalesUnit = Effect.provide(
  Effect.flatMap(VippsClient.VippsClient, ({ client }) => VippsClient.checkSalesUnit(client)),
  VippsClient.layerConfig()
)

const checkOne = (plan: Plan, isChosen: boolean): Effect.Effect<void, Problem> =>
  Effect.gen(function* () {
    const { api, variables } = plan
    const isGuess = !isChosen && api === "vipps-specialized"
    // The specialized endpoint may well give these keys a token, which no payment API would accept.
    if (isGuess && variables.attempted.has("VIPPS_SUBSCRIPTION_KEY")) return yield* new UsageError({ message: NO_KEY })
    const hasSalesUnit = api === "vipps" && isSet(variables.values, "VIPPS_MERCHANT_SERIAL_NUMBER")
    const checking = Effect.tap(tokenOf(plan), () => (hasSalesUnit ? checkSalesUnit : Effect.void))
    const granted = yield* withPlan(plan, Effect.zipRight(announce(plan, isGuess), checking))
    yield* Console.log(
      `The configuration works: it got a token that lasts ${Duration.format(AccessToken.lifetime(granted))}.`
    )
    if (api === "vipps" && !hasSalesUnit) yield* Console.error(NO_MSN)
  })

export const check = Command.make("check", request, (flags) =>
  Effect.gen(function* () {
    const plans = yield* plansFrom(flags)
    const [problems] = yield* Effect.partition(plans, (plan) => checkOne(plan, Option.isSome(flags.api)))
    // The last problem becomes the command's error, and so sets the exit code.
    const last = problems.pop()
    for (const problem of problems) yield* Console.error(explain(problem))
    if (last !== undefined) return yield* Effect.fail(last)
  })
).pipe(Command.withDescription("Check each set of variables, and say what to change. It prints no secret."))
