import { Context, Effect, Layer, Logger, Metric, References, Tracer } from "effect"

export const isEffect4: boolean = true

export const TO_REPOSITORY = "../.."

export const httpError = (reason: string) => ({ _tag: "HttpClientError", reason: { _tag: `${reason}Error` } })

export const configError = (name: string) => ({
  _tag: "ConfigError",
  cause: { message: expect.stringMatching(`^Expected ${name} to be [^\n]+$`) }
})

const loggerFor = (onLine: (line: Line) => void) =>
  Logger.map(Logger.formatStructured, ({ level, ...line }) => onLine({ ...line, logLevel: level }))

export const withLogger = <A, E, R>(effect: Effect.Effect<A, E, R>, onLine: (line: Line) => void) =>
  Effect.provideService(effect, Logger.CurrentLoggers, new Set([loggerFor(onLine)]))

export const recording = (onLine: (line: Line) => void, onSpan: (span: Tracer.Span) => Tracer.Span) =>
  Layer.mergeAll(
    Logger.layer([loggerFor(onLine), Logger.tracerLogger]),
    Layer.succeed(References.MinimumLogLevel, "All"),
    Layer.succeed(Tracer.Tracer, Tracer.make({ span: (options) => onSpan(new Tracer.NativeSpan(options)) }))
  )

export const withLabel = (name: string, value: string) =>
  Effect.provideService(Metric.CurrentMetricAttributes, { [name]: value })

export const currentLabels = Effect.map(Metric.CurrentMetricAttributes, Object.keys)

export const metricsNow = () =>
  Metric.snapshotUnsafe(Context.empty()).map(({ attributes, description, id, state }) => ({
    name: id,
    description,
    labels: { ...attributes },
    state: state as any
  }))

const metricHooks = (): Array<any> =>
  [...Context.get(Context.empty(), Metric.MetricRegistry).values()].map(({ hooks }) => hooks)

export const gaugeReader = (gauge: Metric.Gauge<number>, name: string, value: string) => {
  const labelled = Context.make(Metric.CurrentMetricAttributes, { [name]: value })
  return () => gauge.valueUnsafe(labelled).value
}

const roots = new Set<unknown>()

export const watchingFibers = Effect.withSupervisor({
  onStart: (fiber, parent) => parent ?? roots.add(fiber),
  onEnd: (fiber) => void roots.delete(fiber),
  onBlock: () => {},
  onUnblock: () => {}
})

export const fiberCount = Effect.sync(() => roots.size)
