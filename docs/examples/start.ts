// What `npm start` runs: one token from each configured gateway, or a tour on the simulator.
import { TokenProvider } from "@effect-mobilepay/core"
import { IntegratorAuth, VippsSpecializedAuth, VippsStandardAuth } from "@effect-mobilepay/platform"
import { FetchHttpClient } from "@effect/platform"
import { Console, DateTime, Effect, Layer } from "effect"
import { tour } from "./tour.js"

const isSet = (name: RegExp): boolean =>
  Object.entries(process.env).some(([key, value]) => name.test(key) && value)

const gateways = [
  {
    name: "MobilePay",
    variables: /^MOBILEPAY_(?!TOKEN_ENCRYPTION_KEY|TOKEN_PREFIX)/,
    auth: IntegratorAuth
  },
  {
    name: "Vipps MobilePay",
    variables: /^VIPPS_/,
    auth: isSet(/^VIPPS_SUBSCRIPTION_KEY$/) ? VippsStandardAuth : VippsSpecializedAuth
  }
].filter(({ variables }) => isSet(variables))

const getTokens = Effect.forEach(gateways, ({ auth, name }) =>
  TokenProvider.token.pipe(
    Effect.flatMap((token) =>
      Console.log(`Got a token from ${name}, valid until ${DateTime.formatIso(token.expiresAt)}.`)
    ),
    Effect.provide(Layer.provide(TokenProvider.layer(), auth.layerConfig()))
  )
)

await Effect.gen(function* () {
  if (gateways.length > 0) yield* getTokens
  else yield* tour
}).pipe(
  Effect.catchAll((error) => {
    process.exitCode = 1
    return Console.error(error.message)
  }),
  Effect.provide(FetchHttpClient.layer),
  Effect.runPromise
)
