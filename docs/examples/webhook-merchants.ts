/*
 * Verifies the webhooks of many merchants, each with a secret of its own.
 * Fill `registrations`, and mount `receive` as a route that is given a Web `Request`.
 */
import { VippsPromise } from "@effect-mobilepay/platform"

// This stands in for your database: what you saved for each merchant, by the id that registering gave.
export const registrations = new Map<string, { merchant: string; url: string; secret: string }>()

export const receive = async (request: Request): Promise<Response> => {
  const { headers } = request
  const registration = registrations.get(headers.get("Webhook-Id") ?? "")
  if (registration === undefined) return new Response(null, { status: 401 })

  const { merchant, secret, url } = registration
  const body = await request.text()
  try {
    await VippsPromise.verifyWebhook({ secrets: secret, url, headers, body })
  } catch (error) {
    console.error(error)
    return new Response(null, { status: 401 })
  }
  // A merchant can sign any body with its own secret, so go by the registration and not by `msn`.
  const event = JSON.parse(body) as { name?: string; eventType?: string }
  console.log(`For ${merchant}:`, event.name ?? event.eventType)
  return new Response(null, { status: 200 })
}
