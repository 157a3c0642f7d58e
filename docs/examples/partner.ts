import { Vipps, VippsClient } from "@effect-mobilepay/platform"
import { FetchHttpClient } from "@effect/platform"
import { Console, Effect, Layer } from "effect"

const App = Layer.provide(Vipps.layerConfig(), FetchHttpClient.layer)

const program = Effect.gen(function* () {
  const vipps = yield* VippsClient.VippsClient
  for (const salesUnit of ["123456", "654321"]) {
    const response = yield* vipps.forMerchant(salesUnit).get("/webhooks/v1/webhooks")
    yield* Console.log(`${salesUnit}: ${response.status}`)
  }
})

void Effect.runPromise(Effect.provide(program, App))
