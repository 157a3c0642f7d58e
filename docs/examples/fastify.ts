/*
 * Verifies webhooks in Fastify.
 * It needs the variables that `npx --no mobilepay-auth simulate --forward-to http://localhost:3000/webhook` prints.
 * When the server is running, send it a webhook with `npx --no mobilepay-auth trigger`.
 *
 * $ npm install fastify && npx tsx fastify.ts
 */
import { VippsPromise } from "@effect-mobilepay/platform"
import Fastify from "fastify"

const { PORT = 3000, VIPPS_WEBHOOK_URL: url, VIPPS_WEBHOOK_SECRET: secrets } = process.env
const app = Fastify()

// Log the error, and tell the customer nothing about it.
app.setErrorHandler((error, _, reply) => {
  console.error(error)
  if (!VippsPromise.isError(error)) return reply.send(error)
  return reply.code(error._tag === "InvalidSignature" ? 401 : 502).send()
})

// A parser that is added in a plugin applies to that plugin's routes only.
void app.register(async (webhooks) => {
  webhooks.removeAllContentTypeParsers()
  webhooks.addContentTypeParser("*", { parseAs: "buffer" }, (_, body, done) => done(null, body))

  webhooks.post<{ Body: Buffer }>("/webhook", async ({ body, headers }, reply) => {
    await VippsPromise.verifyWebhook({ secrets, url, headers, body })
    // A payment's event has a `name`, and those of the other APIs have an `eventType`.
    const event = JSON.parse(body.toString()) as { name?: string; eventType?: string }
    console.log("Verified:", event.name ?? event.eventType)
    return reply.send()
  })
})

app.listen({ port: Number(PORT), host: "127.0.0.1" }, (error, address) =>
  console.log(error ?? address)
)
