import * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import { call } from "./call.js"
import { check } from "./check.js"
import { UsageError } from "./problem.js"
import { simulate } from "./simulate.js"
import { token } from "./token.js"
import { trigger } from "./trigger.js"

export const mobilepayAuth = Command.make("mobilepay-auth", {}, () =>
  Effect.fail(
    new UsageError({
      message: "Name a command: token, check, call, simulate or trigger. For more, run npx --no mobilepay-auth help."
    })
  )
).pipe(
  Command.withDescription(
    "Access tokens for MobilePay and Vipps MobilePay. Credentials come from variables, never from flags."
  ),
  Command.withSubcommands([token, check, call, simulate, trigger])
)
