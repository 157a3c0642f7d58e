import { TokenProvider } from "@effect-mobilepay/core"
import { IntegratorAuth } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { Effect, Layer } from "effect"

const Auth = TokenProvider.layer().pipe(
  Layer.provide(IntegratorAuth.layerConfig()),
  // For a real gateway, put FetchHttpClient.layer here and set the MOBILEPAY_ variables.
  Layer.provide(Layer.provideMerge(Simulator.layerVariables, Simulator.layer()))
)

// The token prints as <redacted>.
void Effect.runPromise(Effect.provide(TokenProvider.tokenFor("DK12345678"), Auth)).then(console.log)
