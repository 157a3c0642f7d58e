import { VippsKeySets } from "@effect-mobilepay/platform"
import { FetchHttpClient } from "@effect/platform"
import { Config, Console, Effect, Layer, Option } from "effect"

const bakeryKeys = Config.all({
  clientId: Config.string("VIPPS_CLIENT_ID"),
  clientSecret: Config.redacted("VIPPS_CLIENT_SECRET"),
  subscriptionKey: Config.redacted("VIPPS_SUBSCRIPTION_KEY"),
  merchantSerialNumber: Config.string("VIPPS_MERCHANT_SERIAL_NUMBER")
})

// This stands in for your database or vault.
const keysFor = (id: string): Effect.Effect<Option.Option<VippsKeySets.KeySet>, unknown> =>
  id === "bakery" ? Effect.map(bakeryKeys, Option.some) : Effect.succeed(Option.none())

const KeySets = Layer.provide(VippsKeySets.layerConfig({ keysFor }), FetchHttpClient.layer)

const program = Effect.gen(function* () {
  const keySets = yield* VippsKeySets.VippsKeySets
  for (const id of ["bakery", "bakery", "florist"]) {
    const call = keySets.forMerchant(id).get("/webhooks/v1/webhooks")
    yield* call.pipe(
      Effect.flatMap((response) => Console.log(`${id}: ${response.status}`)),
      Effect.catchTag("UnknownMerchant", () => Console.log(`${id}: no keys`))
    )
  }
})

void Effect.runPromise(Effect.provide(program, KeySets))
