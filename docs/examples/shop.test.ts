import { createServer } from "node:http"
import { Vipps, VippsClient } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { HttpServer } from "@effect/platform"
import { NodeHttpServer } from "@effect/platform-node"
import { expect, it } from "@effect/vitest"
import { Effect, Layer } from "effect"
import { Shop } from "./shop.js"

// In production, FetchHttpClient.layer takes the simulator's place.
const TestShop = Shop.pipe(
  Layer.provideMerge(Vipps.layerConfig()),
  Layer.provideMerge(
    Layer.provideMerge(Simulator.layerVariables, Simulator.layer({ strict: true }))
  ),
  Layer.provideMerge(NodeHttpServer.layer(createServer, { host: "127.0.0.1", port: 0 }))
)

const post = (path: string, body: object): Effect.Effect<number, never, HttpServer.HttpServer> =>
  HttpServer.addressFormattedWith((shop) =>
    Effect.promise(async () => {
      const init = { method: "POST", headers: { "content-type": "application/json" } }
      return (await fetch(shop + path, { ...init, body: JSON.stringify(body) })).status
    })
  )

const payment = Effect.gen(function* () {
  const vipps = yield* VippsClient.VippsClient
  return yield* (yield* vipps.client.get("/epayment/v1/payments/order-0001")).json
})

it.live("an order that the customer approves is captured", () =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    expect(yield* post("/orders", { reference: "order-0001" })).toBe(200)
    yield* simulator.approve("order-0001")
    const [delivery] = yield* Effect.repeat(Effect.delay(simulator.deliveries, "10 millis"), {
      until: ([first]) => first?.status !== undefined
    })
    expect(delivery?.status).toBe(204)
    expect(yield* payment).toMatchObject({ aggregate: { capturedAmount: { value: 4900 } } })
  }).pipe(Effect.provide(TestShop))
)

it.live("a forged event is refused", () =>
  Effect.gen(function* () {
    const event = { reference: "order-0001", name: "AUTHORIZED", success: true }
    expect(yield* post("/webhook", event)).toBe(401)
  }).pipe(Effect.provide(TestShop))
)
