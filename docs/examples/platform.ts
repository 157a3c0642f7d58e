/*
 * A platform for many merchants, on Express and Redis. A merchant joins, takes payments, changes
 * its keys and leaves. You can run any number of these processes.
 * It needs `VIPPS_BASE_URL` from `npx --no mobilepay-auth simulate`, or `VIPPS_ENVIRONMENT`. It also needs
 * `REDIS_URL`, an `ADMIN_TOKEN` for the routes under `/merchants`, and two keys from `openssl rand -base64 32`:
 * `MOBILEPAY_TOKEN_ENCRYPTION_KEY` and `MERCHANT_ENCRYPTION_KEY`.
 *
 * $ npm install express ioredis prom-client && npx tsx platform.ts
 */
import {
  createCipheriv,
  createDecipheriv,
  createHash,
  randomBytes,
  timingSafeEqual
} from "node:crypto"
import { EPaymentPromise } from "@effect-mobilepay/payments"
import { VippsPromise } from "@effect-mobilepay/platform"
import { RedisTokenStore } from "@effect-mobilepay/redis"
import express, { type ErrorRequestHandler } from "express"
import { Redis } from "ioredis"
import { Counter, register } from "prom-client"

const { PORT = 3000, PUBLIC_URL = `http://localhost:${PORT}`, REDIS_URL = "" } = process.env
const { ADMIN_TOKEN = "", MERCHANT_ENCRYPTION_KEY = "" } = process.env
const key = Buffer.from(MERCHANT_ENCRYPTION_KEY, "base64")
if (ADMIN_TOKEN === "" || key.length !== 32) {
  throw new Error("Set ADMIN_TOKEN, and set MERCHANT_ENCRYPTION_KEY to 32 bytes in base64.")
}

interface Merchant {
  keys: VippsPromise.KeySet
  webhook: VippsPromise.Registration
}

// The id is authenticated too, so one merchant's row cannot be opened as another's.
const encrypt = (id: string, merchant: Merchant): string => {
  const nonce = randomBytes(12)
  const cipher = createCipheriv("aes-256-gcm", key, nonce).setAAD(Buffer.from(id))
  const content = Buffer.concat([cipher.update(JSON.stringify(merchant)), cipher.final()])
  return Buffer.concat([nonce, cipher.getAuthTag(), content]).toString("base64")
}

const decrypt = (id: string, row: string): Merchant => {
  const bytes = Buffer.from(row, "base64")
  const decipher = createDecipheriv("aes-256-gcm", key, bytes.subarray(0, 12))
  decipher.setAAD(Buffer.from(id)).setAuthTag(bytes.subarray(12, 28))
  const content = Buffer.concat([decipher.update(bytes.subarray(28)), decipher.final()])
  return JSON.parse(content.toString()) as Merchant
}

// This stands in for your database.
const redis = new Redis(REDIS_URL).on("error", (error) => console.error(error.message))
const database = {
  find: async (id: string) => {
    const row = await redis.hget("merchants", id)
    return row === null ? undefined : decrypt(id, row)
  },
  save: (id: string, merchant: Merchant) => redis.hset("merchants", id, encrypt(id, merchant)),
  lock: async (id: string) => (await redis.set(`lock:${id}`, "", "EX", 300, "NX")) === "OK",
  unlock: (id: string) => redis.del(`lock:${id}`),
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

// This stands in for your login, which must check that the user may act for this merchant.
const digestOf = (text: string): Buffer => createHash("sha256").update(text).digest()
app.use("/merchants", ({ headers: { authorization = "" } }, response, next) => {
  if (timingSafeEqual(digestOf(authorization), digestOf(`Bearer ${ADMIN_TOKEN}`))) next()
  else response.sendStatus(401)
})

/** Makes calls with keys that are not in the database. */
const withKeys = <A>(
  keys: VippsPromise.KeySet,
  use: (caller: VippsPromise.Caller) => Promise<A>
): Promise<A> => {
  const vipps = VippsPromise.make({ ...keys, baseUrl: shops.baseUrl })
  return use(vipps).finally(vipps.close)
}

// If the keys have been revoked, this fails. The vendor then deletes the webhook after two weeks.
const removeWebhook = ({ keys, webhook }: Merchant): Promise<unknown> =>
  withKeys(keys, (caller) =>
    caller.fetch(`/webhooks/v1/webhooks/${webhook.id}`, { method: "DELETE" })
  ).catch(console.error)

// Nothing of the old merchant is removed until the new one works and is saved.
const saveKeys = async (id: string, keys: VippsPromise.KeySet): Promise<void> => {
  const old = await database.find(id)
  // A webhook belongs to a sales unit, so it moves only when the sales unit changes.
  const hasMoved = String(old?.keys.merchantSerialNumber) !== String(keys.merchantSerialNumber)
  const wanted = { url: webhookUrl(id), events: ["epayments.payment.authorized.v1"], replace: true }
  const webhook =
    old === undefined || hasMoved
      ? await withKeys(keys, (caller) => VippsPromise.registerWebhook(caller, wanted))
      : old.webhook
  await database.save(id, { keys, webhook })
  await database.setBroken(id, false)
  await shops.forget(id)
  if (old !== undefined && hasMoved) await removeWebhook(old)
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

  // Without the lock, a form that is submitted twice would register two webhooks.
  if (!(await database.lock(id))) return void response.sendStatus(409)
  await saveKeys(id, keys).finally(() => database.unlock(id))
  response.sendStatus(204)
})

app.get("/merchants/:id", async ({ params: { id } }, response) => {
  response.json({ isBroken: await database.isBroken(id) })
})

// A merchant leaves. Within 5 seconds, no process calls on its behalf any more.
app.delete("/merchants/:id", async ({ params: { id } }, response) => {
  const merchant = await database.find(id)
  await database.remove(id)
  if (merchant !== undefined) await removeWebhook(merchant)
  response.sendStatus(204)
})

app.post("/merchants/:id/payments", async ({ params: { id } }, response) => {
  const created = await EPaymentPromise.make(shops.forMerchant(id)).create({
    reference: crypto.randomUUID(), // Save this with your order.
    amount: { currency: "DKK", value: 4900 },
    returnUrl: `${PUBLIC_URL}/thanks`
  })
  response.status(201).json(created)
})

app.post("/webhooks/:id", express.raw({ type: "*/*" }), async (request, response) => {
  const { id } = request.params
  const body = request.body as Buffer
  const secrets = (await database.find(id))?.webhook.secret
  const url = webhookUrl(id)
  const event = await EPaymentPromise.verifyEvent({ secrets, url, headers: request.headers, body })
  response.sendStatus(200)
  console.log(`For ${id}:`, event.name)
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
  response.sendStatus(EPaymentPromise.isError(error) ? (STATUSES[error._tag] ?? 502) : 500)
}

app.use(onError).listen(Number(PORT), "127.0.0.1", () => console.log(`On http://localhost:${PORT}`))
