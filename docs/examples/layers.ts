import { Vipps, VippsClient } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { FetchHttpClient } from "@effect/platform"
import { Console, Effect, Layer } from "effect"

const program = Effect.gen(function* () {
  const { client } = yield* VippsClient.VippsClient
  const response = yield* client.get("/webhooks/v1/webhooks")
  yield* Console.log(response.status, yield* response.json)
})

const Simulated = Layer.provide(Simulator.layerVariables, Simulator.layerServer())

const App = Vipps.layerConfig().pipe(
  Layer.provide(Simulated), // Delete this line to call the real gateway.
  Layer.provide(FetchHttpClient.layer)
)

void Effect.runPromise(Effect.provide(program, App))
