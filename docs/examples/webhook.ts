import { Vipps, VippsClient, VippsWebhook } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { HttpBody, HttpClientResponse } from "@effect/platform"
import { Console, Effect, Layer, Schema } from "effect"

const url = "https://shop.example/webhook"
const Registered = Schema.Struct({ secret: Schema.Redacted(Schema.String) })

const program = Effect.gen(function* () {
  const { client } = yield* VippsClient.VippsClient
  const simulator = yield* Simulator.Simulator

  // 1. Register the URL. The answer holds the secret that signs each delivery.
  const registered = yield* client.post("/webhooks/v1/webhooks", {
    body: yield* HttpBody.json({ url, events: ["epayments.payment.authorized.v1"] })
  })
  const { secret } = yield* HttpClientResponse.schemaBodyJson(Registered)(registered)

  // 2. Create a payment, and approve it as the customer would.
  yield* client.post("/epayment/v1/payments", {
    headers: { "Idempotency-Key": "create-order-0001" },
    body: yield* HttpBody.json({
      reference: "order-0001",
      amount: { currency: "DKK", value: 4900 },
      paymentMethod: { type: "WALLET" },
      userFlow: "WEB_REDIRECT",
      returnUrl: "https://shop.example/thanks"
    })
  })
  yield* simulator.approve("order-0001")

  // 3. Verify the delivery. In your app, the headers and the body come from a request to the URL.
  for (const { body, headers, type } of yield* simulator.deliveries) {
    yield* VippsWebhook.verify({ secrets: secret, url, headers, body })
    yield* Console.log("Verified:", type)

    const forged = VippsWebhook.verify({ secrets: secret, url, headers, body: "{}" })
    yield* Console.log("With another body:", (yield* Effect.flip(forged)).reason)
  }
})

const Simulated = Layer.provideMerge(Simulator.layerVariables, Simulator.layer())

void Effect.runPromise(Effect.provide(program, Layer.provideMerge(Vipps.layerConfig(), Simulated)))
