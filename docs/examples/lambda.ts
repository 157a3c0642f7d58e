/*
 * An AWS Lambda handler that reads a payment.
 * Deploy it with your `VIPPS_` variables, and invoke it with `{ "reference": "order-0001" }`.
 */
import { VippsPromise } from "@effect-mobilepay/platform"

// Outside the handler, so that invocations share the token. Do not close it.
const vipps = VippsPromise.make()

export const handler = async ({ reference }: { reference: string }): Promise<unknown> => {
  const response = await vipps.fetch(`/epayment/v1/payments/${encodeURIComponent(reference)}`)
  return { statusCode: response.status, body: await response.text() }
}
