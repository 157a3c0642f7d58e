import { EPayment } from "@effect-mobilepay/payments"
import { Vipps, VippsClient } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { Console, Effect, Layer } from "effect"

const program = Effect.gen(function* () {
  const payments = EPayment.make((yield* VippsClient.VippsClient).client)
  const amount = { currency: "DKK", value: 4900 }
  yield* payments.create({ reference: "order-0001", amount, returnUrl: "https://shop.example" })

  // A real customer approves in the app, after you send them to the payment's redirectUrl.
  yield* (yield* Simulator.Simulator).approve("order-0001")

  const paid = yield* payments.capture("order-0001", { amount, idempotencyKey: "capture-0001" })
  yield* Console.log("Captured:", paid.aggregate.capturedAmount)
})

const Simulated = Layer.provideMerge(Simulator.layerVariables, Simulator.layer())

void Effect.runPromise(Effect.provide(program, Layer.provideMerge(Vipps.layerConfig(), Simulated)))
