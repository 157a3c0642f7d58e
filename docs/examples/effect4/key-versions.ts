// For Effect 4. `npm run samples` writes it from ../key-versions.ts, which is for Effect 3.
/*
 * Moves every process to a merchant's new keys, by a version in its id.
 * It needs the variables of `mobilepay-auth simulate`, or your own.
 *
 * $ npx tsx key-versions.ts
 */
import { TokenStore } from "@effect-mobilepay/core"
import { VippsKeySets } from "@effect-mobilepay/platform"
import { Config, Console, Effect, Layer, Option } from "effect"
import { FetchHttpClient } from "effect/http"

// Your merchant's row has a version, which you raise whenever it saves new keys.
const bakery = { id: "bakery", keysVersion: 7 }

const keysFor = (id: string): Effect.Effect<Option.Option<VippsKeySets.KeySet>, unknown> =>
  Effect.gen(function* () {
    yield* Console.log(`Looking up ${id}`)
    return Option.some({
      clientId: yield* Config.String("VIPPS_CLIENT_ID"),
      clientSecret: yield* Config.Redacted("VIPPS_CLIENT_SECRET"),
      subscriptionKey: yield* Config.Redacted("VIPPS_SUBSCRIPTION_KEY"),
      merchantSerialNumber: yield* Config.String("VIPPS_MERCHANT_SERIAL_NUMBER")
    })
  })

// In production, the store is RedisTokenStore.layerConfig().
const Store = Layer.succeed(TokenStore.TokenStore, TokenStore.makeMemory())
const KeySets = VippsKeySets.layerSharedConfig({ keysFor }).pipe(
  Layer.provide([Store, FetchHttpClient.layer])
)

const call = Effect.flatMap(VippsKeySets.VippsKeySets, (keySets) =>
  keySets.forMerchant(`${bakery.id}:${bakery.keysVersion}`).get("/webhooks/v1/webhooks")
)

const program = Effect.gen(function* () {
  yield* call
  yield* call
  bakery.keysVersion = 8
  yield* call
})

void Effect.runPromise(Effect.provide(program, KeySets))
