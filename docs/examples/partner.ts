import { TokenProvider } from "@effect-mobilepay/core"
import { VippsClient, VippsStandardAuth } from "@effect-mobilepay/platform"
import { FetchHttpClient } from "@effect/platform"
import { Console, Effect, Layer } from "effect"

const Vipps = VippsClient.layerConfig().pipe(
  Layer.provide(TokenProvider.layer()),
  Layer.provide(VippsStandardAuth.layerConfig()),
  Layer.provide(FetchHttpClient.layer)
)

const program = Effect.gen(function* () {
  const vipps = yield* VippsClient.VippsClient
  for (const salesUnit of ["123456", "654321"]) {
    const response = yield* vipps.forMerchant(salesUnit).get("/epayment/v1/payments/order-0001")
    yield* Console.log(`${salesUnit}: ${response.status}`)
  }
})

void Effect.runPromise(Effect.provide(program, Vipps))
