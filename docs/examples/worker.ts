import { TokenStore } from "@effect-mobilepay/core"
import { Vipps, VippsClient } from "@effect-mobilepay/platform"
import { FetchHttpClient } from "@effect/platform"
import { ConfigProvider, Effect, Layer } from "effect"

// The store holds only data, so it can outlive a request. The layers below cannot.
const Store = Layer.succeed(TokenStore.TokenStore, TokenStore.makeMemory())

const App = Layer.provide(Vipps.layerSharedConfig(), [Store, FetchHttpClient.layer])

const listWebhooks = Effect.gen(function* () {
  const vipps = yield* VippsClient.VippsClient
  const response = yield* vipps.client.get("/webhooks/v1/webhooks")
  return Response.json(yield* response.json, { status: response.status })
})

export default {
  fetch: (_request: Request, env: Record<string, string>): Promise<Response> =>
    listWebhooks.pipe(
      Effect.provide(App),
      Effect.withConfigProvider(ConfigProvider.fromMap(new Map(Object.entries(env)))),
      Effect.runPromise
    )
}
