/*
 * Calls with accounting keys beside payment keys, in one Effect app.
 * It needs the variables that `npx --no mobilepay-auth simulate` prints, or your own.
 * Set `ACCOUNTING_CLIENT_ID` and `ACCOUNTING_CLIENT_SECRET` too. For the simulator, give them the
 * values of `VIPPS_CLIENT_ID` and `VIPPS_CLIENT_SECRET`.
 *
 * $ npx tsx accounting.ts
 */
import { Vipps, VippsClient } from "@effect-mobilepay/platform"
import { FetchHttpClient } from "@effect/platform"
import { Config, Console, Context, Effect, Layer, Schedule } from "effect"

// The second set of keys gets a tag of its own.
const Accounting = Context.GenericTag<"Accounting", VippsClient.VippsClient>("Accounting")

const accountingKeys = Config.all({
  clientId: Config.string("ACCOUNTING_CLIENT_ID"),
  clientSecret: Config.redacted("ACCOUNTING_CLIENT_SECRET")
})

// The same gateway as for payments. The layer refuses any other environment.
const gateway = {
  environment: process.env.VIPPS_ENVIRONMENT as "test" | "production",
  baseUrl: process.env.VIPPS_BASE_URL
}

// A daily job needs one token a day. With renewal on, it would fetch one every 12 minutes.
const provider = { refresh: Schedule.recurs(0) }

const Specialized = Layer.unwrapEffect(
  Effect.map(accountingKeys, (keys) =>
    Vipps.layer({ ...gateway, ...keys, provider, authentication: "specialized" })
  )
)

const App = Layer.merge(
  Vipps.layerConfig(),
  Layer.provide(Layer.effect(Accounting, VippsClient.VippsClient), Specialized)
).pipe(Layer.provide(FetchHttpClient.layer))

const program = Effect.gen(function* () {
  const payments = (yield* VippsClient.VippsClient).client
  const accounting = (yield* Accounting).client
  yield* Console.log("Payments:", (yield* payments.get("/webhooks/v1/webhooks")).status)
  yield* Console.log("Accounting:", (yield* accounting.get("/settlement/v1/ledgers")).status)
})

void Effect.runPromise(Effect.provide(program, App))
