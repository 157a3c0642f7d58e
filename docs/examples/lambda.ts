/*
 * An AWS Lambda handler that reads a payment.
 * Deploy it with your `VIPPS_` variables, and invoke it with `{ "reference": "order-0001" }`.
 */
import { EPaymentPromise, type PaymentResponse } from "@effect-mobilepay/payments"
import { VippsPromise } from "@effect-mobilepay/platform"

// Outside the handler, so that invocations share the token. Do not close it.
const payments = EPaymentPromise.make(VippsPromise.make())

export const handler = (event: { reference: string }): Promise<PaymentResponse.Payment> =>
  payments.get(event.reference)
