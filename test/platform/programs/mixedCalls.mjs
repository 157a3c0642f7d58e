// Makes mixed calls through one VippsPromise, and prints the heap and the open sockets after each fifth of them.
import { getEventListeners } from "node:events"
import { setTimeout } from "node:timers/promises"
import { VippsPromise } from "@effect-mobilepay/platform"

const [settings, total] = [JSON.parse(process.argv[2]), Number(process.argv[3])]
const vipps = VippsPromise.make({ ...settings, retries: { times: 1, timeout: 400 } })
const forEver = new AbortController().signal

const abortSoon = () => AbortSignal.timeout(5)
const common = [
  () => vipps.fetch("/ok").then((response) => response.json()),
  () => vipps.fetch("/ok", { method: "POST", body: "order", signal: forEver }).then((response) => response.text()),
  () => vipps.fetch("/ok", { signal: forEver }),
  () => vipps.fetch(new Request(`${vipps.baseUrl}/400`, { signal: new AbortController().signal })),
  () => vipps.fetch("/ok", { signal: AbortSignal.abort() })
]
/** Each of these costs a connection. */
const rare = [
  () => vipps.fetch("/hang", { signal: abortSoon() }),
  () => vipps.fetch("/hang", { method: "POST" }),
  () => vipps.fetch("/stall").then((response) => response.text()),
  () => vipps.fetch("/stall", { signal: forEver }),
  () => vipps.fetch("/stall", { signal: abortSoon() }).then((response) => response.text()),
  () => vipps.fetch("/stall").then((response) => response.body.cancel()),
  () => vipps.fetch("/stall/400"),
  () => vipps.fetch("/503"),
  () => vipps.fetch("/drop", { method: "POST" })
]

const ended = { resolved: 0, rejected: 0 }
let made = 0
const callUpTo = async (limit) => {
  while (made < limit) {
    const n = made++
    const call = n % 23 === 0 ? rare[n % rare.length] : common[n % common.length]
    await call().then(
      () => ended.resolved++,
      () => ended.rejected++
    )
  }
}

const readings = []
for (let fifth = 1; fifth <= 5; fifth++) {
  await Promise.all(Array.from({ length: 64 }, () => callUpTo((total * fifth) / 5)))
  for (let pass = 0; pass < 6; pass++) {
    await setTimeout(250)
    globalThis.gc()
  }
  const sockets = await (await vipps.fetch("/sockets")).json()
  readings.push({
    heap: process.memoryUsage().heapUsed,
    sockets,
    listeners: getEventListeners(forEver, "abort").length
  })
}
console.log(JSON.stringify({ ended, readings }))
