// For Effect 4. `npm run samples` writes it from ../integrator.ts, which is for Effect 3.
/*
 * Gets a PoS V10 token for one merchant. It brings its own simulator.
 *
 * $ npx tsx integrator.ts
 */
import { TokenProvider } from "@effect-mobilepay/core"
import { IntegratorAuth } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { Console, Effect, Layer } from "effect"
import { FetchHttpClient } from "effect/http"

const Simulated = Layer.provide(Simulator.layerVariables, Simulator.layerServer())

// TokenProvider keeps and renews tokens. It gets them from IntegratorAuth, the HTTP adapter.
const Auth = TokenProvider.layer().pipe(
  Layer.provide(IntegratorAuth.layerConfig()),
  Layer.provide(Simulated), // Delete this line to call the real gateway.
  Layer.provide(FetchHttpClient.layer)
)

const program = Effect.gen(function* () {
  const token = yield* TokenProvider.tokenFor("DK12345678")
  yield* Console.log("Token for DK12345678:", token.value)
})

void Effect.runPromise(Effect.provide(program, Auth))
