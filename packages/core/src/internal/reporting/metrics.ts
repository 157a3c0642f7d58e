import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as FiberRef from "effect/FiberRef"
import * as Metric from "effect/Metric"
import * as MetricBoundaries from "effect/MetricBoundaries"
import * as MetricLabel from "effect/MetricLabel"
import * as Option from "effect/Option"
import type { TokenError } from "../../TokenError.js"
import type { Outcome } from "../../TokenEvent.js"

/**
 * Updates Effect's metrics. It uses the unsafe calls, because running an Effect would be too slow for a cached read.
 */
export interface Metrics {
  readonly read: () => void
  readonly waited: () => void
  readonly request: (outcome: string, millis: number) => void
  readonly keys: (change: number) => void
  readonly backoff: (change: number) => void
  readonly storeAvailable: (change: number) => void
}

const reads = Metric.counter("mobilepay_token_reads_total", { description: "Reads of a token", incremental: true })
const waits = Metric.counter("mobilepay_token_waits_total", {
  description: "Reads that had to wait for a token request",
  incremental: true
})
const requests = Metric.counter("mobilepay_token_requests_total", {
  description: "Token requests, by outcome",
  incremental: true
})
const requestSeconds = Metric.histogram(
  "mobilepay_token_request_duration_seconds",
  MetricBoundaries.exponential({ start: 0.005, factor: 2, count: 13 }),
  "The time that a token request took"
)
const keys = Metric.gauge("mobilepay_token_keys", { description: "Merchants in the cache, plus the general token" })
const storeAvailable = Metric.gauge("mobilepay_token_store_available", {
  description: "Providers whose token store is available"
})
const backoff = Metric.gauge("mobilepay_token_backoff", {
  description: "Providers that are backing off from the vendor"
})

/** Builds the metrics, with any labels that `Effect.tagMetrics` has set where the layer is built. */
const makeUnguarded: Effect.Effect<Metrics> = Effect.map(FiberRef.get(FiberRef.currentMetricLabels), (labels) => {
  // The label lists are cached, because Effect finds a metric quickly only by a list that it has seen before.
  const byOutcome: Record<string, ReadonlyArray<MetricLabel.MetricLabel>> = {}
  return {
    read: () => reads.unsafeUpdate(1, labels),
    waited: () => waits.unsafeUpdate(1, labels),
    request: (outcome, millis) => {
      byOutcome[outcome] ??= [...labels, MetricLabel.make("outcome", outcome)]
      requests.unsafeUpdate(1, byOutcome[outcome])
      requestSeconds.unsafeUpdate(millis / 1000, labels)
    },
    // The gauge is changed by a difference and not set to a value, so that several providers add up.
    keys: (change) => keys.unsafeModify(change, labels),
    backoff: (change) => backoff.unsafeModify(change, labels),
    storeAvailable: (change) => storeAvailable.unsafeModify(change, labels)
  }
})

/** Wraps the metrics, so that a metric that throws loses only its own count. */
const guarded = (metrics: Metrics | undefined): Metrics => ({
  // This function does not use the shared wrapper, because it is part of every cached read.
  read: () => {
    try {
      metrics?.read()
    } catch {}
  },
  waited: () => quietly(() => metrics?.waited()),
  request: (outcome, millis) => quietly(() => metrics?.request(outcome, millis)),
  keys: (change) => quietly(() => metrics?.keys(change)),
  backoff: (change) => quietly(() => metrics?.backoff(change)),
  storeAvailable: (change) => quietly(() => metrics?.storeAvailable(change))
})

const quietly = (update: () => void): void => {
  try {
    update()
  } catch {}
}

export const makeMetrics: Effect.Effect<Metrics> = Effect.matchCause(makeUnguarded, {
  onSuccess: guarded,
  onFailure: () => guarded(undefined)
})

/** Returns the `outcome` label for a failure: the error's tag, or the reason of a `Network` error. */
export const outcomeOf = (cause: Cause.Cause<TokenError>): Outcome =>
  Option.match(Cause.failureOption(cause), {
    onNone: () => "Defect",
    onSome: (error) => (error._tag === "Network" ? error.reason : error._tag)
  })
