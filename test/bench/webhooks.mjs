// What it costs to verify one webhook of the vendor's usual size, beside the bare hashes and two other vendors' verifiers.
import { createHash, createHmac, randomBytes, timingSafeEqual } from "node:crypto"
import { VippsPromise, VippsWebhook } from "@effect-mobilepay/platform"
import { Effect, Redacted } from "effect"
import { Webhook } from "standardwebhooks"
import Stripe from "stripe"
import { atMost, interleaved, median, ratio, table } from "./measure.mjs"

const TIMES = 5000
const secret = randomBytes(64).toString("base64")
const url = "https://shop.example/webhook"
const body = Buffer.from(
  JSON.stringify({
    msn: "123456",
    reference: crypto.randomUUID(),
    pspReference: crypto.randomUUID(),
    name: "AUTHORIZED",
    amount: { currency: "DKK", value: 4900 },
    timestamp: new Date().toISOString(),
    idempotencyKey: crypto.randomUUID(),
    success: true
  })
)
const date = new Date().toUTCString()
const hashOf = () => createHash("sha256").update(body).digest("base64")
const hmacOf = (hash) => createHmac("sha256", secret).update(`POST\n/webhook\n${date};shop.example;${hash}`).digest()
const signature = hmacOf(hashOf())
const headers = {
  host: "shop.example",
  "content-type": "application/json",
  "content-length": String(body.length),
  "webhook-id": crypto.randomUUID(),
  "x-ms-date": date,
  "x-ms-content-sha256": hashOf(),
  authorization: `HMAC-SHA256 SignedHeaders=x-ms-date;host;x-ms-content-sha256&Signature=${signature.toString("base64")}`
}

const stripeHeader = Stripe.webhooks.generateTestHeaderString({ payload: body.toString(), secret })
const standard = new Webhook(secret)
const standardHeaders = {
  "webhook-id": "id",
  "webhook-timestamp": String(Math.floor(Date.parse(date) / 1000)),
  "webhook-signature": standard.sign("id", new Date(date), body)
}

const timed = (work) => async () => {
  const began = performance.now()
  await work()
  return ((performance.now() - began) * 1000) / TIMES
}
const plainly = (verify) =>
  timed(() => {
    for (let n = 0; n < TIMES; n++) verify()
  })
const secrets = Redacted.make(secret)

const samples = await interleaved(15, {
  "VippsWebhook.verify, in a fiber": timed(() =>
    Effect.runPromise(
      Effect.gen(function* () {
        for (let n = 0; n < TIMES; n++) yield* VippsWebhook.verify({ secrets, url, headers, body })
      })
    )
  ),
  "VippsPromise.verifyWebhook, awaited": timed(async () => {
    for (let n = 0; n < TIMES; n++) await VippsPromise.verifyWebhook({ secrets: secret, url, headers, body })
  }),
  "the floor": plainly(() => {
    if (!timingSafeEqual(hmacOf(hashOf()), signature)) throw new Error("The floor does not verify.")
  }),
  stripe: plainly(() => Stripe.webhooks.constructEvent(body, stripeHeader, secret)),
  standardwebhooks: plainly(() => standard.verify(body, standardHeaders))
})

table(
  `Verifying a webhook of ${body.length} bytes`,
  ["", "µs", "÷ the floor", "Target"],
  Object.entries(samples).map(([name, micros]) => {
    const cost = ratio(micros, samples["the floor"])
    return [name, median(micros).toFixed(1), cost.toFixed(2), name.startsWith("Vipps") ? atMost(cost, 3) : ""]
  })
)
