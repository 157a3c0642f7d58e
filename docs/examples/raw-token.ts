/*
 * Gives a token to another SDK, and reports a refused one.
 * It needs the variables that `npx --no mobilepay-auth simulate` prints, or your own.
 *
 * $ npx tsx raw-token.ts
 */
import { VippsPromise } from "@effect-mobilepay/platform"

const vipps = VippsPromise.make()

// This stands in for an SDK that takes a token.
const listWebhooks = (token: string): Promise<Response> =>
  fetch(`${vipps.baseUrl}/webhooks/v1/webhooks`, {
    headers: {
      Authorization: `Bearer ${token}`,
      "Ocp-Apim-Subscription-Key": process.env.VIPPS_SUBSCRIPTION_KEY ?? "",
      "Merchant-Serial-Number": process.env.VIPPS_MERCHANT_SERIAL_NUMBER ?? ""
    }
  })

const main = async (): Promise<void> => {
  // Ask before every call. It is cheap, and a token that you keep will expire.
  const token = await vipps.token()
  const response = await listWebhooks(token)
  // Otherwise you would be given this token until it expires.
  if (response.status === 401) await vipps.invalidate(token)
  console.log(response.status)
}

void main().finally(vipps.close)
