// The heap that a merchant with its own keys takes while its token requests fail.
import { execFileSync } from "node:child_process"
import { setTimeout } from "node:timers/promises"
import { fileURLToPath } from "node:url"
import { VippsPromise } from "@effect-mobilepay/platform"
import { atMost, heapUsed, table } from "./measure.mjs"

const MERCHANTS = 30_000

const saying = (status, text) => () =>
  Response.json({ error: "invalid_client", error_description: text(), trace_id: crypto.randomUUID() }, { status })
const keys = {
  clientId: "bench",
  clientSecret: "s".repeat(40),
  subscriptionKey: "k".repeat(32),
  merchantSerialNumber: 1234
}

const faults = {
  "503 with a web page": {
    fetch: async () => new Response("<p>Down for maintenance</p>".repeat(1000), { status: 503 })
  },
  "401 with a long description": { fetch: saying(401, () => `${crypto.randomUUID()} ${"is not known. ".repeat(500)}`) },
  429: { fetch: async () => new Response("", { status: 429, headers: { "retry-after": "600" } }) },
  "No connection": { fetch: () => Promise.reject(Object.assign(new Error("refused"), { code: "ECONNREFUSED" })) },
  "keysFor fails": { keysFor: () => Promise.reject(new Error("The vault is sealed")) }
}

const [name, merchants = MERCHANTS] = process.argv.slice(2)
if (name !== undefined) {
  const logger = { info() {}, warn() {} }
  const shops = VippsPromise.keySets({ baseUrl: "https://bench.invalid", keysFor: () => keys, logger, ...faults[name] })
  const failAll = async (count, prefix) => {
    let next = 0
    const caller = async () => {
      while (next < count)
        await shops
          .forMerchant(`${prefix}-${next++}`)
          .fetch("/")
          .catch(() => {})
    }
    await Promise.all(Array.from({ length: 16 }, caller))
    // Effect lets go of a response's signal only after the response has been collected.
    for (let pass = 0; pass < 3; pass++) await setTimeout(200, heapUsed())
    return heapUsed()
  }
  const before = await failAll(1000, "warm")
  console.log(Math.round(((await failAll(Number(merchants), "shop")) - before) / merchants))
  await shops.close()
} else {
  const flags = ["--expose-gc", "--max-old-space-size=512", fileURLToPath(import.meta.url)]
  table(
    `Heap per failing merchant, at ${MERCHANTS} merchants on a 512 MB heap`,
    ["", "Bytes", "Target"],
    Object.keys(faults).map((fault) => {
      const bytes = Number(execFileSync(process.execPath, [...flags, fault]))
      return [fault, bytes, atMost(bytes, 1500)]
    })
  )
}
