/*
 * A shop in Express that creates a payment, answers its webhooks, polls, and captures.
 * It needs the variables that `npx --no mobilepay-auth simulate --forward-to http://localhost:3000/webhook` prints.
 *
 * $ npm install express && npx tsx express-shop.ts
 */
import { EPaymentPromise, type PaymentResponse } from "@effect-mobilepay/payments"
import { VippsPromise } from "@effect-mobilepay/platform"
import express, { type ErrorRequestHandler } from "express"

const { PORT = 3000, VIPPS_WEBHOOK_URL: url, VIPPS_WEBHOOK_SECRET: secrets } = process.env
const payments = EPaymentPromise.make(VippsPromise.make())

type Status = "open" | "paid" | "unpaid" | "unknown"

// This stands in for your database: each order, by its payment's reference.
const orders = new Map<string, { amount: PaymentResponse.Amount; status: Status }>()

/** Reads the payment, and captures it if the customer has approved. It is safe to run twice. */
const statusOf = async (reference: string, amount: PaymentResponse.Amount): Promise<Status> => {
  let payment: PaymentResponse.Summary = await payments.get(reference)
  if (payment.state === "CREATED") return "open"
  const { cancelledAmount, capturedAmount } = payment.aggregate
  if (payment.state === "AUTHORIZED" && capturedAmount.value + cancelledAmount.value === 0) {
    payment = await payments.capture(reference, { amount, idempotencyKey: `capture-${reference}` })
  }
  // The state stays AUTHORIZED after a cancel or a refund, so only the amounts tell.
  const kept = payment.aggregate.capturedAmount.value - payment.aggregate.refundedAmount.value
  return payment.amount.currency === amount.currency && kept >= amount.value ? "paid" : "unpaid"
}

const settle = async (reference: string): Promise<Status | undefined> => {
  // A webhook also brings the events of payments that other shops have made.
  const order = orders.get(reference)
  if (order === undefined) return undefined
  try {
    order.status = await statusOf(reference, order.amount)
  } catch (error) {
    console.error(error)
    const isRejected = EPaymentPromise.isError(error) && error._tag === "PaymentRejected"
    order.status = isRejected && !error.canRetry ? "unpaid" : "unknown"
  }
  return order.status
}

const app = express()

app.get("/buy", async (_, response) => {
  const reference = crypto.randomUUID()
  const amount = { currency: "DKK", value: 4900 }
  // Save the order first, because the payment can exist although the call fails.
  orders.set(reference, { amount, status: "open" })
  const returnUrl = `http://localhost:${PORT}/orders/${reference}`
  const paymentDescription = "One cinnamon bun"
  const created = await payments.create({ reference, amount, returnUrl, paymentDescription })
  response.redirect(created.redirectUrl ?? returnUrl)
})

// The customer comes back here whatever they chose.
app.get("/orders/:reference", async ({ params }, response) => {
  const status = await settle(params.reference)
  if (status === undefined) response.sendStatus(404)
  else if (status === "unknown") response.send("We do not know yet. Please reload in a moment.")
  else response.send(`This order is ${status}.`)
})

// This route must come before any express.json().
app.post("/webhook", express.raw({ type: "*/*" }), async (request, response) => {
  const body = request.body as Buffer
  const event = await EPaymentPromise.verifyEvent({ secrets, url, headers: request.headers, body })
  // Answer first, and work afterwards.
  response.sendStatus(200)
  console.log("Verified:", event.name)
  await settle(event.reference)
})

// Poll as well, since a webhook can be late or lost.
setInterval(() => {
  for (const [reference, { status }] of orders) {
    if (status === "open" || status === "unknown") void settle(reference)
  }
}, 10_000)

// Log the error, and tell the customer nothing about it.
const onError: ErrorRequestHandler = (error: unknown, _request, response, _next) => {
  console.error(error)
  const isForged = EPaymentPromise.isError(error) && error._tag === "InvalidSignature"
  response.sendStatus(isForged ? 401 : 502)
}
app.use(onError)

app.listen(Number(PORT), "127.0.0.1", () => console.log(`Open http://localhost:${PORT}/buy`))
