import { Vipps, VippsClient } from "@effect-mobilepay/platform"
import { FetchHttpClient } from "@effect/platform"
import { Console, Effect, Layer } from "effect"

const App = Layer.provide(Vipps.layerConfig(), FetchHttpClient.layer)

const program = Effect.gen(function* () {
  const { client } = yield* VippsClient.VippsClient
  const response = yield* client.get("/webhooks/v1/webhooks")
  yield* Console.log(response.status)
})

void Effect.runPromise(Effect.provide(program, App))
