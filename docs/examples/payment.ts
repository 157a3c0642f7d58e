import { Vipps, VippsClient } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { HttpBody, HttpClient } from "@effect/platform"
import { Console, Effect, Layer } from "effect"

const program = Effect.gen(function* () {
  const vipps = HttpClient.filterStatusOk((yield* VippsClient.VippsClient).client)
  const created = yield* vipps.post("/epayment/v1/payments", {
    // With the same key, a second try gets the same answer and makes no second payment.
    headers: { "Idempotency-Key": "create-order-0001" },
    body: HttpBody.unsafeJson({
      reference: "order-0001",
      amount: { currency: "DKK", value: 4900 },
      paymentMethod: { type: "WALLET" },
      userFlow: "WEB_REDIRECT",
      returnUrl: "https://shop.example/thanks"
    })
  })
  yield* Console.log(created.status, yield* created.json)
})

const Vendor = Layer.provideMerge(Simulator.layerVariables, Simulator.layer({ strict: true }))

void Effect.runPromise(Effect.provide(program, Layer.provide(Vipps.layerConfig(), Vendor)))
