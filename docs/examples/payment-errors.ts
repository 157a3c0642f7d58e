import { EPayment } from "@effect-mobilepay/payments"
import { Vipps, VippsClient } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { Console, Effect, Layer } from "effect"

const program = Effect.gen(function* () {
  const payments = EPayment.make((yield* VippsClient.VippsClient).client)
  const amount = { currency: "DKK", value: 4900 }
  yield* payments.create({ reference: "order-0001", amount, returnUrl: "https://shop.example" })

  // The customer has not approved, so the vendor refuses.
  yield* payments.capture("order-0001", { amount, idempotencyKey: "capture-0001" }).pipe(
    Effect.catchTags({
      PaymentRejected: ({ code }) => Console.log("Nothing was captured. The code is", code),
      OutcomeUnknown: () => Console.log("Call again later, with the same arguments.")
    })
  )
})

const Simulated = Layer.provideMerge(Simulator.layerVariables, Simulator.layer())

void Effect.runPromise(Effect.provide(program, Layer.provideMerge(Vipps.layerConfig(), Simulated)))
