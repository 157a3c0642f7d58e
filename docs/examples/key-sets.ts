import { TokenProvider } from "@effect-mobilepay/core"
import { VippsClient, VippsStandardAuth } from "@effect-mobilepay/platform"
import { FetchHttpClient } from "@effect/platform"
import { Config, Console, Data, Effect, Layer, LayerMap } from "effect"

class UnknownMerchant extends Data.TaggedError("UnknownMerchant")<{ readonly merchant: string }> {}

// This stands in for your database or vault.
const keySets = new Map([
  [
    "bakery",
    Config.all({
      baseUrl: Config.string("VIPPS_BASE_URL"),
      clientId: Config.string("VIPPS_CLIENT_ID"),
      clientSecret: Config.redacted("VIPPS_CLIENT_SECRET"),
      subscriptionKey: Config.redacted("VIPPS_SUBSCRIPTION_KEY"),
      merchantSerialNumber: Config.string("VIPPS_MERCHANT_SERIAL_NUMBER")
    })
  ]
])

// Each merchant gets a provider of its own at first use, which is closed after two idle hours.
class Merchants extends LayerMap.Service<Merchants>()("Merchants", {
  lookup: (merchant: string) =>
    Layer.unwrapEffect(
      Effect.gen(function* () {
        const keySet = keySets.get(merchant)
        if (keySet === undefined) return yield* new UnknownMerchant({ merchant })
        const keys = yield* keySet
        return VippsClient.layer(keys).pipe(
          Layer.provide(TokenProvider.layer()),
          Layer.provide(VippsStandardAuth.layer(keys))
        )
      })
    ),
  idleTimeToLive: "2 hours",
  dependencies: [FetchHttpClient.layer]
}) {}

const lookUp = (merchant: string): Effect.Effect<void, unknown, Merchants> =>
  VippsClient.VippsClient.pipe(
    Effect.flatMap((vipps) => vipps.client.get("/epayment/v1/payments/order-1")),
    Effect.flatMap((response) => Console.log(`${merchant}: ${response.status}`)),
    Effect.provide(Merchants.get(merchant)),
    // The map keeps failures too. Dropping this one lets the merchant be added later.
    Effect.tapErrorTag("UnknownMerchant", () => Merchants.invalidate(merchant)),
    Effect.catchTag("UnknownMerchant", () => Console.log(`${merchant}: no keys`))
  )

void Effect.runPromise(
  Effect.provide(Effect.forEach(["bakery", "bakery", "florist"], lookUp), Merchants.Default)
)
