// The processor time of a typed call, beside that of the same call through vipps.fetch with json().
import { fork } from "node:child_process"
import { once } from "node:events"
import { EPaymentPromise } from "@effect-mobilepay/payments"
import { VippsPromise } from "@effect-mobilepay/platform"
import { atMost, interleaved, median, ratio, table } from "./measure.mjs"

const CALLS = 200
const PATH = "/epayment/v1/payments"

const api = fork(new URL("api.mjs", import.meta.url))
const [baseUrl] = await once(api, "message")
const key = "0".repeat(32)
const keys = { clientId: "bench", clientSecret: key, subscriptionKey: key, merchantSerialNumber: 123_456 }
const vipps = VippsPromise.make({ ...keys, baseUrl })
const payments = EPaymentPromise.make(vipps)

const reference = "order-0001"
const amount = { currency: "DKK", value: 4900 }
const order = { reference, amount, returnUrl: "https://shop.example/thanks" }
const headers = { "content-type": "application/json", "idempotency-key": "key-0001" }
const get = async (path) => (await vipps.fetch(path)).json()
const post = async (path, json) =>
  (await vipps.fetch(path, { method: "POST", headers, body: JSON.stringify(json) })).json()

const calls = {
  create: [
    () => payments.create(order),
    () => post(PATH, { ...order, paymentMethod: { type: "WALLET" }, userFlow: "WEB_REDIRECT" })
  ],
  get: [() => payments.get(reference), () => get(`${PATH}/${reference}`)],
  capture: [
    () => payments.capture(reference, { amount, idempotencyKey: "key-0001" }),
    () => post(`${PATH}/${reference}/capture`, { modificationAmount: amount })
  ]
}

const microsOf = (call) => async () => {
  const before = process.cpuUsage()
  for (let n = 0; n < CALLS; n++) await call()
  const { system, user } = process.cpuUsage(before)
  return (system + user) / CALLS
}

const rows = []
for (const [name, [typed, untyped]] of Object.entries(calls)) {
  const samples = await interleaved(31, { typed: microsOf(typed), untyped: microsOf(untyped) })
  const cost = ratio(samples.typed, samples.untyped)
  rows.push([
    name,
    median(samples.typed).toFixed(0),
    median(samples.untyped).toFixed(0),
    cost.toFixed(2),
    atMost(cost, 1.2)
  ])
}
await vipps.close()
api.disconnect()

table("Processor time of a typed call", ["", "Typed µs", "Through fetch µs", "Ratio", "Target"], rows)
