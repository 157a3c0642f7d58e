/*
 * Verifies a webhook that arrives as a Web `Request`, as in Next.js and Hono.
 * Mount `POST` as a route, and set `VIPPS_WEBHOOK_URL` and `VIPPS_WEBHOOK_SECRET`.
 */
import { EPaymentPromise } from "@effect-mobilepay/payments"

// In Next.js, this is app/webhook/route.ts. In Hono: app.post("/webhook", (c) => POST(c.req.raw))
export const POST = async (request: Request): Promise<Response> => {
  const { VIPPS_WEBHOOK_URL: url, VIPPS_WEBHOOK_SECRET: secrets } = process.env
  const { headers } = request
  const body = await request.arrayBuffer()
  try {
    const event = await EPaymentPromise.verifyEvent({ secrets, url, headers, body })
    console.log("Verified:", event.name)
    return new Response(null, { status: 200 })
  } catch (error) {
    console.error(error)
    return new Response(null, { status: 401 })
  }
}
