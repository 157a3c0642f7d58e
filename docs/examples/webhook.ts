import { EPayment } from "@effect-mobilepay/payments"
import { Vipps, VippsClient, VippsWebhook } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { Console, Effect, Layer } from "effect"

const url = "https://shop.example/webhook"

const program = Effect.gen(function* () {
  const { client } = yield* VippsClient.VippsClient
  const simulator = yield* Simulator.Simulator

  // 1. Register the URL, and save the secret that signs each delivery.
  const { secret } = yield* VippsWebhook.register(client, { url, events: EPayment.eventTypes })

  // 2. Create a payment, and approve it as the customer would.
  const amount = { currency: "DKK", value: 4900 }
  const returnUrl = "https://shop.example/thanks"
  yield* EPayment.make(client).create({ reference: "order-0001", amount, returnUrl })
  yield* simulator.approve("order-0001")

  // 3. Verify each delivery. In your app, the headers and the body come from a request to the URL.
  for (const { body, headers } of yield* simulator.deliveries) {
    const event = yield* EPayment.verifyEvent({ secrets: secret, url, headers, body })
    yield* Console.log("Verified:", event.reference, event.name)
  }
})

const Simulated = Layer.provideMerge(Simulator.layerVariables, Simulator.layer())

void Effect.runPromise(Effect.provide(program, Layer.provideMerge(Vipps.layerConfig(), Simulated)))
