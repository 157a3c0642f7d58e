import { Gateway, Vipps, VippsClient } from "@effect-mobilepay/platform"
import { FetchHttpClient } from "@effect/platform"
import { Console, Effect, Layer } from "effect"

const App = Layer.provide(Vipps.layerConfig(), FetchHttpClient.layer)

const program = Effect.gen(function* () {
  const api = Gateway.retrySafely((yield* VippsClient.VippsClient).client)
  const response = yield* api.get("/webhooks/v1/webhooks")
  yield* Console.log(response.status)
})

void Effect.runPromise(Effect.provide(program, App))
