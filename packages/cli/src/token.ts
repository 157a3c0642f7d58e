import type { AccessToken } from "@effect-mobilepay/core"
import * as Command from "@effect/cli/Command"
import * as Options from "@effect/cli/Options"
import * as Console from "effect/Console"
import * as DateTime from "effect/DateTime"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Redacted from "effect/Redacted"
import { plansFrom, request, tokenOf, withPlan } from "./plan.js"
import { UsageError } from "./problem.js"

const asJson = (token: AccessToken.AccessToken): string =>
  JSON.stringify({
    access_token: Redacted.value(token.value),
    token_type: "Bearer",
    expires_at: DateTime.formatIso(token.expiresAt),
    merchant_vat: Option.getOrNull(token.merchantVat),
    scope: Option.getOrNull(token.scope)
  })

const json = Options.withDescription(Options.boolean("json"), "Print the token with its expiry, merchant and scope.")

const BOTH = "Both MOBILEPAY_ and VIPPS_ variables are set. Choose with --api integrator, vipps or vipps-specialized."

export const token = Command.make("token", { ...request, json }, (flags) =>
  Effect.gen(function* () {
    const [plan, other] = yield* plansFrom(flags)
    if (other !== undefined) return yield* new UsageError({ message: BOTH })
    const granted = yield* withPlan(plan, tokenOf(plan))
    return yield* Console.log(flags.json ? asJson(granted) : Redacted.value(granted.value))
  })
).pipe(Command.withDescription("Print an access token, and nothing else."))
