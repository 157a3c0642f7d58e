import { Vipps, VippsClient } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { FetchHttpClient, HttpBody } from "@effect/platform"
import { Console, Effect, Layer } from "effect"

const createPayment = Effect.gen(function* () {
  const { client } = yield* VippsClient.VippsClient
  const response = yield* client.post("/epayment/v1/payments", {
    headers: { "Idempotency-Key": "create-order-0001" },
    body: yield* HttpBody.json({
      reference: "order-0001",
      amount: { currency: "DKK", value: 4900 },
      paymentMethod: { type: "WALLET" },
      userFlow: "WEB_REDIRECT",
      returnUrl: "https://shop.example/thanks"
    })
  })
  yield* Console.log(response.status, yield* response.json)
})

const Simulated = Layer.provide(Simulator.layerVariables, Simulator.layerServer())

const App = Vipps.layerConfig().pipe(
  Layer.provide(Simulated), // Delete this line to call the real gateway.
  Layer.provide(FetchHttpClient.layer)
)

void Effect.runPromise(Effect.provide(createPayment, App))
