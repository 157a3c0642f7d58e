import { Console, Effect, Metric } from "effect"

const printCounters = Effect.gen(function* () {
  for (const { id, state, type } of yield* Metric.snapshot) {
    if (id.startsWith("mobilepay_") && type === "Counter") yield* Console.log(`${id} ${state.count}`)
  }
})
