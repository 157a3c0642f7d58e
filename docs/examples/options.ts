import { Vipps, VippsClient } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { Console, Effect, Layer, Redacted } from "effect"

const Client = Vipps.layer({
  environment: "test",
  clientId: "simulator-client",
  clientSecret: Redacted.make("simulator-secret"),
  subscriptionKey: Redacted.make("simulator-key"),
  merchantSerialNumber: "123456",
  system: { name: "acme-shop", version: "1.0.0" },
  provider: { timeout: "3 seconds" }
})

const program = Effect.gen(function* () {
  const { client } = yield* VippsClient.VippsClient
  yield* Console.log((yield* client.get("/webhooks/v1/webhooks")).status)
})

// Simulator.layer() is an HttpClient. Your app provides FetchHttpClient.layer instead.
void Effect.runPromise(Effect.provide(program, Layer.provide(Client, Simulator.layer())))
