/*
 * Prints the library's counters, with no exporter.
 * It needs the variables that `npx --no mobilepay-auth simulate` prints, or your own.
 *
 * $ npx tsx metrics.ts
 */
import { TokenProvider } from "@effect-mobilepay/core"
import { VippsStandardAuth } from "@effect-mobilepay/platform"
import { FetchHttpClient } from "@effect/platform"
import { Console, Effect, Layer, Metric, MetricState } from "effect"

const Auth = TokenProvider.layer().pipe(
  Layer.provide(VippsStandardAuth.layerConfig()),
  Layer.provide(FetchHttpClient.layer)
)

const printCounters = Effect.gen(function* () {
  for (const { metricKey, metricState } of yield* Metric.snapshot) {
    if (metricKey.name.startsWith("mobilepay_") && MetricState.isCounterState(metricState)) {
      yield* Console.log(`${metricKey.name} ${metricState.count}`)
    }
  }
})

const program = Effect.andThen(Effect.replicateEffect(TokenProvider.token, 100), printCounters)

void Effect.runPromise(Effect.provide(program, Auth))
