import { inspect } from "node:util"
import { Cause, Effect, Layer, Logger, LogLevel, Metric, Tracer } from "effect"

/** Keeps every log line and span. */
export class Telemetry {
  readonly logs: Array<ReturnType<typeof Logger.structuredLogger.log>> = []
  readonly spans: Array<Tracer.Span> = []

  readonly layer = Layer.mergeAll(
    Logger.replace(
      Logger.defaultLogger,
      Logger.map(Logger.structuredLogger, (line) => void this.logs.push(line))
    ),
    Logger.minimumLogLevel(LogLevel.All),
    Layer.unwrapEffect(
      Effect.map(Effect.tracer, (native) =>
        Layer.setTracer(
          Tracer.make({
            span: (...args) => {
              const span = native.span(...args)
              this.spans.push(span)
              return span
            },
            context: (run) => run()
          })
        )
      )
    )
  )

  warnings = () => this.logs.filter((line) => line.logLevel === "WARN")
}

export const withTelemetry = <A, E, R>(test: (telemetry: Telemetry) => Effect.Effect<A, E, R>) =>
  Effect.suspend(() => {
    const telemetry = new Telemetry()
    return Effect.provide(test(telemetry), telemetry.layer)
  })

let labels = 0

/** Gives the test metrics of its own, and a way to read a counter, a gauge or a histogram's count. */
export const withMetrics = <A, E, R>(
  test: (metric: (name: string, outcome?: string) => number) => Effect.Effect<A, E, R>
) => {
  const label = String(labels++)
  const metric = (name: string, outcome?: string) => {
    const state: any = Metric.unsafeSnapshot().find(({ metricKey }) => {
      const tags = Object.fromEntries(metricKey.tags.map(({ key, value }) => [key, value]))
      return metricKey.name === `mobilepay_token_${name}` && tags.test === label && tags.outcome === outcome
    })?.metricState
    return state?.count ?? state?.value ?? 0
  }
  return Effect.tagMetrics(test(metric), "test", label)
}

/** Every way in which a value might end up being printed. */
export const renderings = (value: unknown): string => {
  const deep = { depth: 20, maxStringLength: null, maxArrayLength: null }
  return [
    inspect(value, deep),
    inspect(value, { ...deep, customInspect: false, showHidden: true }),
    JSON.stringify(value, (_, part) =>
      typeof part === "bigint" ? String(part) : part instanceof Map ? [...part] : part
    ),
    Cause.isCause(value) ? Cause.pretty(value, { renderErrorCause: true }) : ""
  ].join("\n")
}
