import { VippsPromise } from "@effect-mobilepay/platform"

// Outside the handler, so that invocations share the token. Do not close it.
const vipps = VippsPromise.make()

export const handler = async ({ reference }: { reference: string }): Promise<unknown> => {
  const response = await vipps.fetch(`/epayment/v1/payments/${encodeURIComponent(reference)}`)
  return { statusCode: response.status, body: await response.text() }
}
