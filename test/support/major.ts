/** What the tests need that differs between Effect's majors in more than spelling. effect4/twins has the other half. */
import { expect } from "@effect/vitest"
import { Effect, Fiber, FiberRef, HashSet, Layer, Logger, LogLevel, Metric, Option, Tracer } from "effect"

export const isEffect4: boolean = false

/** From the root of the tree that these tests are in, to the root of the repository. */
export const TO_REPOSITORY = "."

/** The shape of an error of Effect's HttpClient, for `toMatchObject`. */
export const httpError = (reason: string) => ({
  _tag: ["StatusCode", "Decode", "EmptyBody"].includes(reason) ? "ResponseError" : "RequestError",
  reason
})

/** The shape of a `ConfigError` that is about this option or variable. */
export const configError = (name: string) => ({
  _tag: "ConfigError",
  path: [name],
  message: expect.stringContaining(name)
})

export interface Line {
  logLevel: string
  message: unknown
  annotations: Record<string, unknown>
}

const loggerFor = (onLine: (line: Line) => void) => Logger.map(Logger.structuredLogger, onLine)

export const withLogger = <A, E, R>(effect: Effect.Effect<A, E, R>, onLine: (line: Line) => void) =>
  Effect.locally(effect, FiberRef.currentLoggers, HashSet.make(loggerFor(onLine)))

/** Hands over every log line and span. */
export const recording = (onLine: (line: Line) => void, onSpan: (span: Tracer.Span) => Tracer.Span) =>
  Layer.mergeAll(
    Logger.replace(Logger.defaultLogger, loggerFor(onLine)),
    Logger.minimumLogLevel(LogLevel.All),
    Layer.unwrapEffect(
      Effect.map(Effect.tracer, (native) =>
        Layer.setTracer(Tracer.make({ span: (...args) => onSpan(native.span(...args)), context: (run) => run() }))
      )
    )
  )

/** A tracer and a logger that call `trip` with the name of each thing that they are asked to do. */
export const brokenWatchers = (trip: (name: string) => void) =>
  recording(
    () => trip("logger"),
    (span) => {
      trip("span")
      return Object.assign(span, { attribute: () => trip("attribute"), end: () => trip("end") })
    }
  )

export const withLabel = (name: string, value: string) => Effect.tagMetrics(name, value)

export const currentLabels = Effect.map(FiberRef.get(FiberRef.currentMetricLabels), (all) => all.map(({ key }) => key))

export const metricsNow = () =>
  Metric.unsafeSnapshot().map(({ metricKey: { description, name, tags }, metricState }) => ({
    name,
    description: Option.getOrUndefined(description),
    labels: Object.fromEntries(tags.map(({ key, value }) => [key, value])),
    state: metricState as any
  }))

const metricHooks = (): Array<any> =>
  Metric.unsafeSnapshot()
    .filter(({ metricKey }) => metricKey.name.startsWith("mobilepay_"))
    .map(({ metricKey }) => Metric.globalMetricRegistry.get(metricKey))

/** Makes our metrics throw until the scope closes, and gives a count of the throws. */
export const breakMetrics = Effect.suspend(() => {
  let thrown = 0
  const trip = () => {
    thrown++
    throw new Error("broken")
  }
  const hooks = metricHooks()
  const working = hooks.map((hook) => ({ ...hook }))
  for (const hook of hooks) Object.assign(hook, { update: trip, modify: trip })
  const mend = Effect.sync(() => hooks.forEach((hook, n) => Object.assign(hook, working[n])))
  return Effect.as(
    Effect.addFinalizer(() => mend),
    () => thrown
  )
})

export const gaugeReader = (gauge: Metric.Metric.Gauge<number>, name: string, value: string) => {
  const labelled = Metric.tagged(gauge, name, value)
  return () => labelled.unsafeValue([]).value
}

/** Lets `fiberCount` see the background fibers of what the effect builds. */
export const watchingFibers = <A, E, R>(effect: Effect.Effect<A, E, R>) => effect

export const fiberCount = Effect.map(Fiber.roots, (fibers) => fibers.length)
