import { EPaymentPromise } from "@effect-mobilepay/payments"
import { VippsPromise } from "@effect-mobilepay/platform"
import { SimulatorPromise } from "@effect-mobilepay/testing"

void SimulatorPromise.start().then(async (simulator) => {
  Object.assign(process.env, simulator.variables)

  const payments = EPaymentPromise.make(VippsPromise.make())
  const amount = { currency: "DKK", value: 4900 }
  await payments.create({ reference: "order-0001", amount, returnUrl: "https://shop.example" })

  // A real customer approves in the app, after you send them to the payment's redirectUrl.
  await simulator.approve("order-0001")

  const paid = await payments.capture("order-0001", { amount, idempotencyKey: "capture-0001" })
  console.log("Captured:", paid.aggregate.capturedAmount)
  await simulator.close()
})
