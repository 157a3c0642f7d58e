/*
 * A platform for many merchants, on Express and Redis. A merchant joins, takes payments, changes
 * its keys and leaves. You can run any number of these processes.
 * It needs `VIPPS_BASE_URL` from `npx --no mobilepay-auth simulate`, or `VIPPS_ENVIRONMENT`. It also needs
 * `REDIS_URL` and `MOBILEPAY_TOKEN_ENCRYPTION_KEY`. Put your own login in front of `/merchants`.
 *
 * $ npm install express ioredis prom-client && npx tsx platform.ts
 */
import { VippsPromise } from "@effect-mobilepay/platform"
import { RedisTokenStore } from "@effect-mobilepay/redis"
import express, { type ErrorRequestHandler } from "express"
import { Redis } from "ioredis"
import { Counter, register } from "prom-client"

const { PORT = 3000, PUBLIC_URL = `http://localhost:${PORT}`, REDIS_URL = "" } = process.env

// This stands in for your database. In a real one, encrypt the keys and the webhook's secret.
interface Merchant {
  keys: VippsPromise.KeySet
  webhook?: VippsPromise.Registration
}
const redis = new Redis(REDIS_URL).on("error", (error) => console.error(error.message))
const database = {
  find: async (id: string) =>
    JSON.parse((await redis.hget("merchants", id)) ?? "null") as Merchant | null,
  save: (id: string, merchant: Merchant) => redis.hset("merchants", id, JSON.stringify(merchant)),
  remove: (id: string) => redis.multi().hdel("merchants", id).srem("broken", id).exec(),
  isBroken: async (id: string) => (await redis.sismember("broken", id)) === 1,
  setBroken: (id: string, isBroken: boolean) =>
    isBroken ? redis.sadd("broken", id) : redis.srem("broken", id)
}

// The library's set-up starts here.
const labelNames = ["kind", "outcome"]
const attempts = new Counter({ name: "vipps_attempts_total", help: "Attempts", labelNames })
const shops = VippsPromise.keySets({
  keysFor: async (id) => (await database.find(id))?.keys,
  store: RedisTokenStore.layerConfig(),
  onEvent: async (event) => {
    if (event._tag === "ApiCall") attempts.inc({ kind: "call", outcome: event.status ?? "error" })
    if (event._tag !== "TokenRequest" || event.merchant === undefined) return
    attempts.inc({ kind: "token", outcome: event.outcome })
    if (event.outcome === "Unauthorized") await database.setBroken(event.merchant, true)
    if (event.outcome === "Success") await database.setBroken(event.merchant, false)
  }
})
// The library's set-up ends here.

const app = express()
const webhookUrl = (id: string): string => `${PUBLIC_URL}/webhooks/${encodeURIComponent(id)}`

// The old keys may have been revoked. The vendor then deletes the registration after two weeks.
const removeWebhook = async (id: string, webhook: Merchant["webhook"]): Promise<void> => {
  if (webhook === undefined) return
  const path = `/webhooks/v1/webhooks/${webhook.id}`
  await shops.forMerchant(id).fetch(path, { method: "DELETE" }).catch(console.error)
}

// A merchant joins, or changes its keys.
app.put("/merchants/:id", express.json(), async ({ body, params: { id } }, response) => {
  // Take only these four fields, so that a merchant cannot set any other option.
  const given = (body ?? {}) as VippsPromise.KeySet
  const { clientId, clientSecret, merchantSerialNumber = "", subscriptionKey } = given
  const keys = { clientId, clientSecret, merchantSerialNumber, subscriptionKey }
  try {
    await VippsPromise.check({ ...keys, baseUrl: shops.baseUrl })
  } catch (error) {
    if (!VippsPromise.isError(error) || error._tag === "Network") throw error
    return void response.status(422).json({ error: error.message })
  }

  // A webhook belongs to a sales unit, so it moves only when the sales unit changes.
  const old = await database.find(id)
  const hasMoved = String(old?.keys.merchantSerialNumber) !== String(merchantSerialNumber)
  if (hasMoved) await removeWebhook(id, old?.webhook)
  const kept = hasMoved ? undefined : old?.webhook
  await database.save(id, { keys, ...(kept && { webhook: kept }) })
  await database.setBroken(id, false)
  await shops.forget(id)

  const wanted = { url: webhookUrl(id), events: ["epayments.payment.authorized.v1"], replace: true }
  const webhook = kept ?? (await VippsPromise.registerWebhook(shops.forMerchant(id), wanted))
  await database.save(id, { keys, webhook })
  response.sendStatus(204)
})

app.get("/merchants/:id", async ({ params: { id } }, response) => {
  response.json({ isBroken: await database.isBroken(id) })
})

// A merchant leaves. Within 5 seconds, no process calls on its behalf any more.
app.delete("/merchants/:id", async ({ params: { id } }, response) => {
  await removeWebhook(id, (await database.find(id))?.webhook)
  await database.remove(id)
  response.sendStatus(204)
})

app.post("/merchants/:id/payments", async ({ params: { id } }, response) => {
  const reference = crypto.randomUUID()
  const created = await shops.forMerchant(id).fetch("/epayment/v1/payments", {
    method: "POST",
    headers: { "Content-Type": "application/json", "Idempotency-Key": reference },
    body: JSON.stringify({
      reference,
      amount: { currency: "DKK", value: 4900 },
      paymentMethod: { type: "WALLET" },
      userFlow: "WEB_REDIRECT",
      returnUrl: `${PUBLIC_URL}/thanks`
    })
  })
  if (!created.ok) throw new Error(await created.text())
  response.status(201).json(await created.json())
})

app.post("/webhooks/:id", express.raw({ type: "*/*" }), async (request, response) => {
  const { id } = request.params
  const body = request.body as Buffer
  const secrets = (await database.find(id))?.webhook?.secret
  await VippsPromise.verifyWebhook({ secrets, url: webhookUrl(id), headers: request.headers, body })
  response.sendStatus(200)
  console.log(`For ${id}:`, (JSON.parse(body.toString()) as { name: string }).name)
})

app.get("/metrics", async (_, response) => {
  response.type(register.contentType).send(await register.metrics())
})

// Log the error, and tell the customer nothing about it.
const STATUSES: Record<string, number> = { UnknownMerchant: 404, InvalidSignature: 401 }
const onError: ErrorRequestHandler = (error: unknown, _request, response, _next) => {
  // A JSON parser's message can quote the keys that were sent.
  if (error instanceof SyntaxError) return void response.sendStatus(400)
  console.error(error)
  response.sendStatus(VippsPromise.isError(error) ? (STATUSES[error._tag] ?? 502) : 500)
}

app.use(onError).listen(Number(PORT), "127.0.0.1", () => console.log(`On http://localhost:${PORT}`))
