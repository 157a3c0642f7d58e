import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Metric from "effect/Metric"

const requestSeconds = Metric.histogram("mobilepay_token_request_duration_seconds", {
  boundaries: Metric.exponentialBoundaries({ start: 0.005, factor: 2, count: 13 }),
  description: "The time that a token request took"
})

const makeUnguarded: Effect.Effect<Metrics> = Effect.map(Effect.context<never>(), (built) => {
  const labels = Context.pick(Metric.CurrentMetricAttributes, Metric.MetricRegistry)(built)
  const byOutcome: Record<string, Metric.Counter<number>> = {}
  return {
    read: () => reads.updateUnsafe(1, labels),
    waited: () => waits.updateUnsafe(1, labels),
    request: (outcome, millis) => {
      byOutcome[outcome] ??= Metric.withAttributes(requests, { outcome })
      byOutcome[outcome].updateUnsafe(1, labels)
      requestSeconds.updateUnsafe(millis / 1000, labels)
    },
    keys: (change) => keys.modifyUnsafe(change, labels),
    backoff: (change) => backoff.modifyUnsafe(change, labels),
    storeAvailable: (change) => storeAvailable.modifyUnsafe(change, labels)
  }
})
