// The processor time of one POST with each kind of client, beside the clients that an app would use without us.
// The server runs in a process of its own, so its time is not counted.
import { fork } from "node:child_process"
import { once } from "node:events"
import { Vipps, VippsClient, VippsKeySets, VippsPromise } from "@effect-mobilepay/platform"
import { FetchHttpClient, HttpBody, HttpClient } from "@effect/platform"
import { NodeHttpClient } from "@effect/platform-node"
import { Context, Effect, Layer, Option, Redacted } from "effect"
import ky from "ky"
import { atMost, interleaved, median, ratio, run, table } from "./measure.mjs"

const CALLS = 320
const PATH = "/epayment/v1/payments"

const api = fork(new URL("api.mjs", import.meta.url))
const [baseUrl] = await once(api, "message")

const key = "0".repeat(32)
const keys = {
  clientId: "bench",
  clientSecret: Redacted.make(key),
  subscriptionKey: Redacted.make(key),
  merchantSerialNumber: 123_456
}
const vipps = VippsPromise.make({ ...keys, baseUrl })
const body = JSON.stringify({ reference: "order-0001", amount: { currency: "DKK", value: 4900 }, userFlow: "QR" })
const own = { "content-type": "application/json", "idempotency-key": "create-order-0001" }
const all = {
  ...own,
  authorization: `Bearer ${await vipps.token()}`,
  "ocp-apim-subscription-key": key,
  "merchant-serial-number": "123456"
}

const microsOf = (work) => async () => {
  const before = process.cpuUsage()
  await work()
  const { system, user } = process.cpuUsage(before)
  return (system + user) / CALLS
}

const plain = (callers, call) => {
  const caller = async () => {
    for (let n = 0; n < CALLS / callers; n++) await (await call()).json()
  }
  return microsOf(() => Promise.all(Array.from({ length: callers }, caller)))
}

const inEffect = (callers, call) => {
  const caller = Effect.replicateEffect(Effect.suspend(call), CALLS / callers, { discard: true })
  return microsOf(() => Effect.runPromise(Effect.replicateEffect(caller, callers, { concurrency: "unbounded" })))
}

const post = (client, url, headers) =>
  Effect.flatMap(client.post(url, { headers, body: HttpBody.text(body, "application/json") }), (_) => _.json)

/** Builds Effect's own client, and ours on top of it. */
const clientsOn = (http) =>
  Effect.gen(function* () {
    const keySets = VippsKeySets.layer({ baseUrl, keysFor: () => Effect.succeed(Option.some(keys)) })
    const context = yield* Layer.build(
      Layer.provideMerge(Layer.merge(Vipps.layer({ ...keys, baseUrl }), keySets), http)
    )
    const bare = Context.get(context, HttpClient.HttpClient)
    const { client } = Context.get(context, VippsClient.VippsClient)
    const { forMerchant } = Context.get(context, VippsKeySets.VippsKeySets)
    let calls = 0
    return {
      theirs: () => Effect.timeout(post(bare, baseUrl + PATH, all), "10 seconds"),
      ours: () => post(client, PATH, own),
      keySets: () => post(forMerchant(`shop-${calls++ % 400}`), PATH, own)
    }
  })

const ON_FETCH = "Effect's client on fetch"
const ON_UNDICI = "Effect's client on undici"
const comparisons = [
  ["ky", "fetch"],
  ["VippsPromise", "fetch", 1.4],
  ["VippsClient on fetch", ON_FETCH, 1.3],
  ["VippsClient on undici", ON_UNDICI, 1.3],
  ["VippsKeySets, 400 merchants", "VippsClient on fetch"]
]

const rows = []
await run(function* () {
  const onFetch = yield* clientsOn(FetchHttpClient.layer)
  const onUndici = yield* clientsOn(NodeHttpClient.layerUndici)
  for (const callers of [1, 16]) {
    const samples = yield* Effect.promise(() =>
      interleaved(31, {
        fetch: plain(callers, () => fetch(baseUrl + PATH, { method: "POST", headers: all, body })),
        ky: plain(callers, () => ky.post(baseUrl + PATH, { headers: all, body })),
        VippsPromise: plain(callers, () => vipps.fetch(PATH, { method: "POST", headers: own, body })),
        [ON_FETCH]: inEffect(callers, onFetch.theirs),
        "VippsClient on fetch": inEffect(callers, onFetch.ours),
        "VippsKeySets, 400 merchants": inEffect(callers, onFetch.keySets),
        [ON_UNDICI]: inEffect(callers, onUndici.theirs),
        "VippsClient on undici": inEffect(callers, onUndici.ours)
      })
    )
    for (const [name, other, target] of comparisons) {
      const cost = ratio(samples[name], samples[other])
      rows.push([
        name,
        callers,
        median(samples[name]).toFixed(0),
        other,
        cost.toFixed(2),
        target ? atMost(cost, target) : ""
      ])
    }
  }
})
await vipps.close()
api.disconnect()

table("Processor time of a POST", ["", "Callers", "µs", "Divided by", "Ratio", "Target"], rows)
