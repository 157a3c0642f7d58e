// For Effect 4. `npm run samples` writes it from ../worker.ts, which is for Effect 3.
/*
 * A Cloudflare Worker that creates a payment. Its requests share one token through a store in memory.
 * It reads the five VIPPS_ variables from the Worker's environment.
 */

import { TokenStore } from "@effect-mobilepay/core"
import { EPayment } from "@effect-mobilepay/payments"
import { Vipps, VippsClient } from "@effect-mobilepay/platform"
import { ConfigProvider, Effect, Layer } from "effect"
import { FetchHttpClient } from "effect/http"

// The store holds only data, so it can outlive a request. The layers below cannot.
const Store = Layer.succeed(TokenStore.TokenStore, TokenStore.makeMemory())

const App = Layer.provide(Vipps.layerSharedConfig(), [Store, FetchHttpClient.layer])

const buy = Effect.gen(function* () {
  const payments = EPayment.make((yield* VippsClient.VippsClient).client)
  const created = yield* payments.create({
    reference: crypto.randomUUID(), // Save this with your order.
    amount: { currency: "DKK", value: 4900 },
    returnUrl: "https://shop.example/thanks"
  })
  return Response.json(created, { status: 201 })
})

export default {
  fetch: (_request: Request, env: Record<string, string>): Promise<Response> =>
    buy.pipe(
      Effect.provide(App),
      Effect.provideService(ConfigProvider.ConfigProvider, ConfigProvider.fromEnvRecord(env)),
      Effect.runPromise
    )
}
