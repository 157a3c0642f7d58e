import { fork } from "node:child_process"
import { once } from "node:events"
import { TokenProvider } from "@effect-mobilepay/core"
import { PosClient, VippsClient, VippsKeySets } from "@effect-mobilepay/platform"
import { FetchHttpClient, HttpClient } from "@effect/platform"
import { NodeHttpClient } from "@effect/platform-node"
import { Context, Effect, Layer, Option, Redacted } from "effect"
import { instantVendor, makeProvider } from "./contestants.mjs"
import { interleaved, median, ratio, run, table, verdict } from "./measure.mjs"

const CALLERS = 16
const CALLS_EACH = 25
const VAT = "DK12345678"

const api = fork(new URL("api.mjs", import.meta.url))
const [baseUrl] = await once(api, "message")

const perSecond = (call) => async () => {
  const caller = Effect.repeatN(
    Effect.flatMap(Effect.suspend(call), (response) => response.json),
    CALLS_EACH - 1
  )
  const began = performance.now()
  await Effect.runPromise(Effect.replicateEffect(caller, CALLERS, { concurrency: "unbounded" }))
  return (CALLERS * CALLS_EACH * 1000) / (performance.now() - began)
}

const [rows, keySetRows] = [[], []]
for (const [name, http] of Object.entries({
  // With no-store, as our clients send it, fetch adds two headers.
  "FetchHttpClient.layer": Layer.provide(
    FetchHttpClient.layer,
    Layer.succeed(FetchHttpClient.RequestInit, { cache: "no-store" })
  ),
  "NodeHttpClient.layer, keep-alive": Layer.provide(
    NodeHttpClient.layerWithoutAgent,
    NodeHttpClient.makeAgentLayer({ keepAlive: true })
  ),
  "NodeHttpClient.layerUndici": NodeHttpClient.layerUndici
})) {
  await run(function* () {
    const provider = yield* makeProvider(instantVendor)
    const below = Layer.merge(http, Layer.succeed(TokenProvider.TokenProvider, provider))
    const context = yield* Layer.build(Layer.provideMerge(PosClient.layer({ baseUrl, systemVersion: "1.0.0" }), below))
    const [pos, bare] = [Context.get(context, PosClient.PosClient), Context.get(context, HttpClient.HttpClient)]
    const token = Redacted.value((yield* provider.tokenFor(VAT)).value)
    const headers = {
      authorization: `Bearer ${token}`,
      "x-mobilepay-client-system-version": "1.0.0",
      "accept-encoding": "identity"
    }
    const samples = yield* Effect.promise(() =>
      interleaved(81, {
        ours: perSecond(() => pos.forMerchant(VAT).get("/pos/v10/stores")),
        bare: perSecond(() => bare.get(`${baseUrl}/pos/v10/stores`, { headers }))
      })
    )
    const share = ratio(samples.ours, samples.bare)
    rows.push([
      name,
      median(samples.ours).toFixed(0),
      median(samples.bare).toFixed(0),
      share.toFixed(2),
      verdict(share >= 0.9, "at least 0.9")
    ])

    const secret = Redacted.make("0".repeat(32))
    const keys = { clientId: "bench", clientSecret: secret, subscriptionKey: secret, merchantSerialNumber: "123456" }
    const layers = Layer.merge(
      VippsClient.layer({ baseUrl, ...keys }),
      VippsKeySets.layer({ baseUrl, keysFor: () => Effect.succeed(Option.some(keys)) })
    )
    const vipps = yield* Effect.provide(Layer.build(layers), context)
    const [one, keySets] = [Context.get(vipps, VippsClient.VippsClient), Context.get(vipps, VippsKeySets.VippsKeySets)]
    let calls = 0
    const many = () => keySets.forMerchant(`shop-${calls++ % 400}`).get("/epayment/v1/payments/order-0001")
    const rates = yield* Effect.promise(() =>
      interleaved(81, {
        many: perSecond(many),
        one: perSecond(() => one.client.get("/epayment/v1/payments/order-0001"))
      })
    )
    const kept = ratio(rates.many, rates.one)
    const medians = [rates.many, rates.one].map((rate) => median(rate).toFixed(0))
    keySetRows.push([name, ...medians, kept.toFixed(2), verdict(kept >= 0.9, "at least 0.9")])
  })
}
api.disconnect()
table("Calls per second over loopback", ["", "PosClient", "Bare HttpClient", "Ratio", "Target"], rows)
table("The same with key sets, over 400 merchants", ["", "VippsKeySets", "VippsClient", "Ratio", "Target"], keySetRows)
