import { VippsPromise } from "@effect-mobilepay/platform"

const vipps = VippsPromise.make()

const { VIPPS_BASE_URL, VIPPS_ENVIRONMENT = "" } = process.env
const host = /production/i.test(VIPPS_ENVIRONMENT) ? "api.vipps.no" : "apitest.vipps.no"
const gateway = VIPPS_BASE_URL ?? `https://${host}`

// This stands in for an SDK that takes a token.
const listWebhooks = (token: string): Promise<Response> =>
  fetch(`${gateway}/webhooks/v1/webhooks`, {
    headers: {
      Authorization: `Bearer ${token}`,
      "Ocp-Apim-Subscription-Key": process.env.VIPPS_SUBSCRIPTION_KEY ?? "",
      "Merchant-Serial-Number": process.env.VIPPS_MERCHANT_SERIAL_NUMBER ?? ""
    }
  })

const main = async (): Promise<void> => {
  // Ask before every call. It is cheap, and a token that you keep will expire.
  const response = await listWebhooks(await vipps.token())
  console.log(response.status)
}

void main().finally(vipps.close)
