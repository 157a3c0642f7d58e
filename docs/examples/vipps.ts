import { TokenProvider } from "@effect-mobilepay/core"
import { VippsClient, VippsStandardAuth } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { Effect, Layer } from "effect"

const Vipps = VippsClient.layerConfig().pipe(
  Layer.provide(TokenProvider.layer()),
  Layer.provide(VippsStandardAuth.layerConfig()),
  // For the real gateway, put FetchHttpClient.layer here and set the VIPPS_ variables.
  Layer.provide(Layer.provideMerge(Simulator.layerVariables, Simulator.layer()))
)

const payment = Effect.gen(function* () {
  const vipps = yield* VippsClient.VippsClient
  const response = yield* vipps.client.get("/epayment/v1/payments/order-0001")
  return yield* response.json
})

void Effect.runPromise(Effect.provide(payment, Vipps)).then(console.log)
