// The processor time of one POST through VippsPromise, beside fetch and ky. The server's is not counted.
import { fork } from "node:child_process"
import { once } from "node:events"
import { VippsPromise } from "@effect-mobilepay/platform"
import ky from "ky"
import { interleaved, median, ratio, table, verdict } from "./measure.mjs"

const CALLS = 400
const PATH = "/epayment/v1/payments"

const api = fork(new URL("api.mjs", import.meta.url))
const [baseUrl] = await once(api, "message")

const key = "0".repeat(32)
const vipps = VippsPromise.make({
  baseUrl,
  clientId: "bench",
  clientSecret: key,
  subscriptionKey: key,
  merchantSerialNumber: 123_456
})
const body = JSON.stringify({
  reference: "order-0001",
  amount: { currency: "DKK", value: 4900 },
  userFlow: "WEB_REDIRECT"
})
const own = { "content-type": "application/json", "idempotency-key": "create-order-0001" }
const added = {
  authorization: `Bearer ${await vipps.token()}`,
  "ocp-apim-subscription-key": key,
  "merchant-serial-number": "123456"
}

const microsFor = (callers, call) => async () => {
  const caller = async () => {
    for (let n = 0; n < CALLS / callers; n++) await (await call()).json()
  }
  const before = process.cpuUsage()
  await Promise.all(Array.from({ length: callers }, caller))
  const { system, user } = process.cpuUsage(before)
  return (system + user) / CALLS
}

const rows = []
for (const callers of [1, 16]) {
  const samples = await interleaved(41, {
    fetch: microsFor(callers, () => fetch(baseUrl + PATH, { method: "POST", headers: { ...own, ...added }, body })),
    ky: microsFor(callers, () => ky.post(baseUrl + PATH, { headers: { ...own, ...added }, body })),
    VippsPromise: microsFor(callers, () => vipps.fetch(PATH, { method: "POST", headers: own, body }))
  })
  for (const [name, times] of Object.entries(samples)) {
    const cost = ratio(times, samples.fetch)
    rows.push([
      name,
      callers,
      median(times).toFixed(0),
      cost.toFixed(2),
      name === "VippsPromise"
        ? verdict(cost <= 1.4 && cost <= ratio(samples.ky, samples.fetch), "at most 1.4, and at most ky's")
        : ""
    ])
  }
}
await vipps.close()
api.disconnect()

table("Processor time of a POST", ["", "Callers", "µs", "÷ fetch", "Target"], rows)
