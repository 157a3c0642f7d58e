/*
 * Verifies a webhook that arrives as a Web `Request`, as in Next.js and Hono.
 * Mount `POST` as a route, and set `VIPPS_WEBHOOK_URL` and `VIPPS_WEBHOOK_SECRET`.
 */
import { VippsPromise } from "@effect-mobilepay/platform"

// In Next.js, this is app/webhook/route.ts. In Hono: app.post("/webhook", (c) => POST(c.req.raw))
export const POST = async (request: Request): Promise<Response> => {
  const { VIPPS_WEBHOOK_URL: url, VIPPS_WEBHOOK_SECRET: secrets } = process.env
  const body = await request.arrayBuffer()
  try {
    await VippsPromise.verifyWebhook({ secrets, url, headers: request.headers, body })
  } catch (error) {
    console.error(error)
    return new Response(null, { status: 401 })
  }
  const event = JSON.parse(new TextDecoder().decode(body)) as { name: string }
  console.log("Verified:", event.name)
  return new Response(null, { status: 200 })
}
