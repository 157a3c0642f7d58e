import { TokenProvider } from "@effect-mobilepay/core"
import { IntegratorAuth } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { FetchHttpClient } from "@effect/platform"
import { Effect, Layer } from "effect"

const Simulated = Layer.provide(Simulator.layerVariables, Simulator.layerServer())

const Auth = TokenProvider.layer().pipe(
  Layer.provide(IntegratorAuth.layerConfig()),
  Layer.provide(Simulated), // Delete this line to call the real gateway.
  Layer.provide(FetchHttpClient.layer)
)

const status = (vat: string): Effect.Effect<string, never, TokenProvider.TokenProvider> =>
  TokenProvider.tokenFor(vat).pipe(
    Effect.as("ready"),
    Effect.catchTags({
      InvalidVat: (error) => Effect.succeed(`ask the merchant: ${error.reason}`),
      Unauthorized: (error) => Effect.as(Effect.logError(error.message), "alert the team"),
      Network: (error) => Effect.succeed(`try again later: ${error.reason}`)
    })
  )

void Effect.runPromise(
  Effect.provide(Effect.forEach(["DK12345678", "12345678"], status), Auth)
).then(console.log)
