// For Effect 4. `npm run samples` writes it from ../metrics.ts, which is for Effect 3.
/*
 * Prints the library's counters, with no exporter.
 * It needs the variables that `npx --no mobilepay-auth simulate` prints, or your own.
 *
 * $ npx tsx metrics.ts
 */
import { TokenProvider } from "@effect-mobilepay/core"
import { VippsStandardAuth } from "@effect-mobilepay/platform"
import { Console, Effect, Layer, Metric } from "effect"
import { FetchHttpClient } from "effect/http"

const Auth = TokenProvider.layer().pipe(
  Layer.provide(VippsStandardAuth.layerConfig()),
  Layer.provide(FetchHttpClient.layer)
)

const printCounters = Effect.gen(function* () {
  for (const { id, state, type } of yield* Metric.snapshot) {
    if (id.startsWith("mobilepay_") && type === "Counter")
      yield* Console.log(`${id} ${state.count}`)
  }
})

const program = Effect.andThen(Effect.replicateEffect(TokenProvider.token, 100), printCounters)

void Effect.runPromise(Effect.provide(program, Auth))
