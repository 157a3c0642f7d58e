// For Effect 4. `npm run samples` writes it from ../shop.test.ts, which is for Effect 3.
/*
 * Takes a payment through the small shop, from order to capture. It brings its own simulator.
 * Save it beside `shop.ts`.
 *
 * $ npm install @effect/platform-node@4.2 @effect/vitest@4.2 vitest@5 && npx vitest run shop
 */
import { createServer } from "node:http"
import { EPayment } from "@effect-mobilepay/payments"
import { Vipps, VippsClient } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { NodeHttpServer } from "@effect/platform-node"
import { expect, it } from "@effect/vitest"
import { Effect, Layer } from "effect"
import { FetchHttpClient, HttpServer } from "effect/http"
import { Shop } from "./shop.js"

// The simulator sends its webhooks to the shop, and gives it the variables for them.
const Simulated = Layer.unwrap(
  HttpServer.addressFormattedWith((shop) =>
    Effect.succeed(Simulator.layerServer({ forwardTo: `${shop}/webhook` }))
  )
)

const TestShop = Shop.pipe(
  Layer.provideMerge(Vipps.layerConfig()),
  Layer.provideMerge(Layer.provideMerge(Simulator.layerVariables, Simulated)),
  Layer.provide(FetchHttpClient.layer),
  Layer.provideMerge(NodeHttpServer.layer(createServer, { host: "127.0.0.1", port: 0 }))
)

const order = HttpServer.addressFormattedWith((shop) =>
  Effect.promise(async () => {
    const response = await fetch(`${shop}/orders`, { method: "POST" })
    return (await response.json()) as { reference: string }
  })
)

it.live("an order that the customer approves is captured", () =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    const { client } = yield* VippsClient.VippsClient
    const { reference } = yield* order
    yield* simulator.approve(reference)
    yield* Effect.repeat(Effect.delay(simulator.deliveries, "10 millis"), {
      until: (deliveries) => deliveries.some(({ type }) => type.includes("captured"))
    })
    const { aggregate } = yield* EPayment.make(client).get(reference)
    expect(aggregate.capturedAmount.value).toBe(4900)
  }).pipe(Effect.provide(TestShop))
)
