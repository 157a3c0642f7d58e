import { TokenProvider } from "@effect-mobilepay/core"
import { VippsStandardAuth } from "@effect-mobilepay/platform"
import { FetchHttpClient } from "@effect/platform"
import { Console, Effect, Layer, Metric, MetricState } from "effect"

const Auth = TokenProvider.layer().pipe(
  Layer.provide(VippsStandardAuth.layerConfig()),
  Layer.provide(FetchHttpClient.layer)
)

const program = Effect.gen(function* () {
  yield* Effect.replicateEffect(TokenProvider.token, 100)
  for (const { metricKey, metricState } of yield* Metric.snapshot) {
    if (metricKey.name.startsWith("mobilepay_") && MetricState.isCounterState(metricState)) {
      yield* Console.log(`${metricKey.name} ${metricState.count}`)
    }
  }
})

void Effect.runPromise(Effect.provide(program, Auth))
