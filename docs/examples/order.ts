import { EPaymentPromise } from "@effect-mobilepay/payments"
import { VippsPromise } from "@effect-mobilepay/platform"

const { VIPPS_WEBHOOK_URL: url, VIPPS_WEBHOOK_SECRET: secrets } = process.env
const payments = EPaymentPromise.make(VippsPromise.make())
const order = { reference: "order-0001", amount: { currency: "DKK", value: 4900 } }

export const buy = () => payments.create({ ...order, returnUrl: "https://shop.example/thanks" })

export const onWebhook = async (headers: Headers, body: string): Promise<void> => {
  const event = await EPaymentPromise.verifyEvent({ secrets, url, headers, body })
  if (event.reference !== order.reference || event.name !== "AUTHORIZED" || !event.success) return
  await payments.capture(order.reference, { amount: order.amount, idempotencyKey: "capture-0001" })
}
