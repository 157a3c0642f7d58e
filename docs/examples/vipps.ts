/*
 * Composes the client, the provider and the token source by hand. It runs on the simulator.
 *
 * $ npx tsx vipps.ts
 */

import { TokenProvider } from "@effect-mobilepay/core"
import { VippsClient, VippsStandardAuth } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { FetchHttpClient } from "@effect/platform"
import { Effect, Layer } from "effect"

const Simulated = Layer.provide(Simulator.layerVariables, Simulator.layerServer())

const Vipps = VippsClient.layerConfig().pipe(
  Layer.provide(TokenProvider.layer()),
  Layer.provide(VippsStandardAuth.layerConfig()),
  Layer.provide(Simulated), // Delete this line to call the real gateway.
  Layer.provide(FetchHttpClient.layer)
)

const listWebhooks = Effect.gen(function* () {
  const vipps = yield* VippsClient.VippsClient
  const response = yield* vipps.client.get("/webhooks/v1/webhooks")
  return yield* response.json
})

void Effect.runPromise(Effect.provide(listWebhooks, Vipps)).then(console.log)
