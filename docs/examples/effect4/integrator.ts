// For Effect 4. `npm run samples` writes it from ../integrator.ts, which is for Effect 3.
/*
 * Gets a PoS V10 token for one merchant, and handles each error. It starts its own simulator.
 *
 * $ npx tsx integrator.ts
 */
import { RefreshSchedule, TokenProvider } from "@effect-mobilepay/core"
import { IntegratorAuth } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { Console, Effect, Layer } from "effect"
import { FetchHttpClient } from "effect/http"

const Simulated = Layer.provide(Simulator.layerVariables, Simulator.layerServer())

// Any Schedule works here. This one renews each token at 70% to 80% of its lifetime.
const refresh = RefreshSchedule.beforeExpiry({ from: 0.7, to: 0.8 })

// TokenProvider caches and renews tokens. It gets them from IntegratorAuth, the HTTP adapter.
const Auth = TokenProvider.layer({ refresh }).pipe(
  Layer.provide(IntegratorAuth.layerConfig()),
  Layer.provide(Simulated), // Delete this line to call the real gateway.
  Layer.provide(FetchHttpClient.layer)
)

const program = Effect.forEach(["DK12345678", "12345678"], (vat) =>
  TokenProvider.tokenFor(vat).pipe(
    Effect.flatMap((token) => Console.log(`Token for ${vat}:`, token.value)),
    Effect.catchTags({
      Unauthorized: (error) => Console.log("Check the API keys:", error.message),
      InvalidVat: (error) => Console.log("Ask the merchant:", error.message),
      Network: (error) => Console.log("Try again later:", error.message)
    })
  )
)

void Effect.runPromise(Effect.provide(program, Auth))
