/*
 * A shop in Express that creates a payment, answers its webhooks, polls, and captures.
 * It needs the variables that `npx --no mobilepay-auth simulate --forward-to http://localhost:3000/webhook` prints.
 *
 * $ npm install express && npx tsx express-shop.ts
 */
import { createHash } from "node:crypto"
import { VippsPromise } from "@effect-mobilepay/platform"
import express, { type ErrorRequestHandler } from "express"

interface Payment {
  state: string
  redirectUrl: string
  aggregate: { capturedAmount: { value: number } }
}

interface Refusal {
  extraDetails?: Array<{ reason: string }>
}

const { PORT = 3000, VIPPS_WEBHOOK_URL: url, VIPPS_WEBHOOK_SECRET: secrets } = process.env
const vipps = VippsPromise.make()
const amount = { currency: "DKK", value: 4900 }

// This stands in for your database: each order's state, by its payment's reference.
const orders = new Map<string, "open" | "paid" | "unpaid">()

// The same for each repeat of a write, and short enough for every API.
const keyFor = (write: string): string => createHash("sha1").update(write).digest("hex")

// For these codes, the vendor asks for the same capture again later.
const mayPass = ({ extraDetails = [] }: Refusal): boolean =>
  extraDetails.some(({ reason }) => ["6160", "6260", "6280"].includes(reason))

const post = (path: string, write: string, body: object): Promise<Response> =>
  vipps.fetch(`/epayment/v1/payments${path}`, {
    method: "POST",
    headers: { "Content-Type": "application/json", "Idempotency-Key": keyFor(write) },
    body: JSON.stringify(body)
  })

/** It is safe to run at any time, and more than once. If it fails, the order stays open. */
const settle = async (reference: string): Promise<void> => {
  // A webhook also brings the events of payments that other shops have made.
  if (orders.get(reference) !== "open") return
  const found = await vipps.fetch(`/epayment/v1/payments/${reference}`)
  if (!found.ok) throw new Error(await found.text())
  const { aggregate, state } = (await found.json()) as Payment
  if (state === "CREATED") return
  if (state !== "AUTHORIZED" || aggregate.capturedAmount.value > 0) {
    orders.set(reference, state === "AUTHORIZED" ? "paid" : "unpaid")
    return
  }
  const capture = await post(`/${reference}/capture`, `capture-${reference}`, {
    modificationAmount: amount
  })
  if (capture.ok) return void orders.set(reference, "paid")
  const refusal = (await capture.json().catch(() => ({}))) as Refusal
  // After any other 400, the same key would get the same refusal for ever.
  if (capture.status === 400 && !mayPass(refusal)) orders.set(reference, "unpaid")
  throw new Error(`${capture.status} ${JSON.stringify(refusal)}`)
}

const app = express()

app.get("/buy", async (_, response) => {
  const reference = crypto.randomUUID()
  const created = await post("", `create-${reference}`, {
    reference,
    amount,
    paymentDescription: "One cinnamon bun",
    paymentMethod: { type: "WALLET" },
    userFlow: "WEB_REDIRECT",
    returnUrl: `http://localhost:${PORT}/orders/${reference}`
  })
  if (!created.ok) throw new Error(await created.text())
  orders.set(reference, "open")
  response.redirect(((await created.json()) as Payment).redirectUrl)
})

app.get("/orders/:reference", async ({ params: { reference } }, response) => {
  await settle(reference).catch(console.error)
  response.type("text").send(`This order is ${orders.get(reference) ?? "unknown"}.`)
})

// This route must come before any express.json().
app.post("/webhook", express.raw({ type: "*/*" }), async (request, response) => {
  const body = request.body as Buffer
  try {
    await VippsPromise.verifyWebhook({ secrets, url, headers: request.headers, body })
  } catch (error) {
    console.error(error)
    response.sendStatus(401)
    return
  }
  // Answer first, and work afterwards.
  response.sendStatus(200)
  const { reference } = JSON.parse(body.toString()) as { reference: string }
  await settle(reference).catch(console.error)
})

// Poll as well, since a webhook can be late or lost.
setInterval(() => {
  for (const reference of orders.keys()) settle(reference).catch(console.error)
}, 10_000)

// Log the error, and tell the customer nothing about it.
const onError: ErrorRequestHandler = (error: unknown, _request, response, _next) => {
  console.error(error)
  response.status(502).type("text").send("The payment service is unavailable. Please try again.")
}
app.use(onError)

app.listen(Number(PORT), "127.0.0.1", () => console.log(`Open http://localhost:${PORT}/buy`))
