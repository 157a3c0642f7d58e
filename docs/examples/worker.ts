import { TokenProvider, TokenStore } from "@effect-mobilepay/core"
import { VippsClient, VippsStandardAuth } from "@effect-mobilepay/platform"
import { FetchHttpClient } from "@effect/platform"
import { ConfigProvider, Effect, Layer } from "effect"

// The store holds only data, so it can outlive a request. The layers below cannot.
const Store = Layer.succeed(TokenStore.TokenStore, TokenStore.makeMemory())

const Vipps = VippsClient.layerConfig().pipe(
  Layer.provide(TokenProvider.layerShared()),
  Layer.provide([Store, VippsStandardAuth.layerConfig()]),
  Layer.provide(FetchHttpClient.layer)
)

const lookUp = Effect.gen(function* () {
  const vipps = yield* VippsClient.VippsClient
  const response = yield* vipps.client.get("/epayment/v1/payments/order-0001")
  return Response.json(yield* response.json, { status: response.status })
})

export default {
  fetch: (_request: Request, env: Record<string, string>): Promise<Response> =>
    lookUp.pipe(
      Effect.provide(Vipps),
      Effect.withConfigProvider(ConfigProvider.fromMap(new Map(Object.entries(env)))),
      Effect.runPromise
    )
}
