import { VippsPromise } from "@effect-mobilepay/platform"
import express, { type ErrorRequestHandler } from "express"

const { PORT = 3000, VIPPS_WEBHOOK_URL: url, VIPPS_WEBHOOK_SECRET: secrets } = process.env
const vipps = VippsPromise.make()
const app = express()
const order = { amount: { currency: "DKK", value: 4900 }, paymentMethod: { type: "WALLET" } }

app.get("/buy", async (_, response) => {
  const reference = crypto.randomUUID()
  const returnUrl = `http://localhost:${PORT}/orders/${reference}`
  const headers = { "Content-Type": "application/json", "Idempotency-Key": reference }
  const body = JSON.stringify({ ...order, reference, returnUrl, userFlow: "WEB_REDIRECT" })
  const created = await vipps.fetch("/epayment/v1/payments", { method: "POST", headers, body })
  if (!created.ok) throw new Error(await created.text())
  response.redirect(((await created.json()) as { redirectUrl: string }).redirectUrl)
})

// This route must come before any express.json().
app.post("/webhook", express.raw({ type: "*/*" }), async (request, response) => {
  const body = request.body as Buffer
  await VippsPromise.verifyWebhook({ secrets, url, headers: request.headers, body })
  response.sendStatus(200)
  // A payment's event has a `name`, and those of the other APIs have an `eventType`.
  const event = JSON.parse(body.toString()) as { name?: string; eventType?: string }
  console.log("Verified:", event.name ?? event.eventType)
})

// The customer comes back here whatever they chose, so ask what that was.
app.get("/orders/:reference", async ({ params }, response) => {
  const found = await vipps.fetch(`/epayment/v1/payments/${encodeURIComponent(params.reference)}`)
  const { state } = (await found.json()) as { state?: string }
  response.send(state === "AUTHORIZED" ? "Thank you" : "The payment was not made.")
})

// Log the error, and tell the customer nothing about it.
const onError: ErrorRequestHandler = (error: unknown, _request, response, _next) => {
  console.error(error)
  const isForged = VippsPromise.isError(error) && error._tag === "InvalidSignature"
  response.sendStatus(isForged ? 401 : 502)
}
app.use(onError)

app.listen(Number(PORT), "127.0.0.1", () => console.log(`Open http://localhost:${PORT}/buy`))
