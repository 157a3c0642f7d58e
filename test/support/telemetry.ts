import { inspect } from "node:util"
import { Cause, Effect, type Tracer } from "effect"
import { type Line, metricsNow, recording, withLabel } from "./major.js"

/** Keeps every log line and span. */
export class Telemetry {
  readonly logs: Array<Line> = []
  readonly spans: Array<Tracer.Span> = []

  readonly layer = recording(
    (line) => void this.logs.push(line),
    (span) => (this.spans.push(span), span)
  )

  lines = () => this.logs.map(({ logLevel, message }) => `${logLevel} ${String(message)}`)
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
    const { state } =
      metricsNow().find(
        (one) => one.name === `mobilepay_token_${name}` && one.labels.test === label && one.labels.outcome === outcome
      ) ?? {}
    return state?.count ?? state?.value ?? 0
  }
  return withLabel("test", label)(test(metric))
}

const builtIn = new Set<unknown>([null, Object.prototype, Function.prototype, Array.prototype])

const attempt = <A>(run: () => A): A | undefined => {
  try {
    return run()
  } catch {
    return undefined
  }
}

const printed = (value: any): Array<string | undefined> => {
  const deep = { depth: 20, maxStringLength: null, maxArrayLength: null }
  return [
    inspect(value, deep),
    inspect(value, { ...deep, customInspect: false, showHidden: true }),
    attempt(() => String(value)),
    attempt(() => JSON.stringify(value, (_, part) => (typeof part === "bigint" ? String(part) : part))),
    Cause.isCause(value) ? Cause.pretty(value, { renderErrorCause: true }) : ""
  ]
}

/**
 * All the text that can be had from a value: every way to print it, and every string behind any property, be it hidden,
 * inherited or a getter. What a getter gives is printed too, since printing its owner leaves it out.
 */
export const renderings = (root: unknown, seen = new WeakSet<object>()): string => {
  const texts = printed(root)
  let level = [root]
  for (let depth = 0; depth < 16; depth++) {
    const next: Array<unknown> = []
    for (const value of level as Array<any>) {
      if (typeof value === "string") texts.push(value)
      if (Object(value) !== value || seen.has(value)) continue
      seen.add(value)
      if (ArrayBuffer.isView(value)) {
        // A stream detaches the buffers that it has been given.
        texts.push(attempt(() => Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString("latin1")))
        continue
      }
      if (value instanceof Map || value instanceof Set) next.push(...value)
      for (let owner = value; !builtIn.has(owner); owner = Object.getPrototypeOf(owner)) {
        for (const name of Reflect.ownKeys(owner)) {
          const { get, value: data }: any = Object.getOwnPropertyDescriptor(owner, name)
          const part = get === undefined ? data : attempt(() => get.call(value))
          if (typeof name === "string") texts.push(name)
          if (get !== undefined && !seen.has(part)) texts.push(...printed(part))
          if (name !== "constructor") next.push(part)
        }
      }
    }
    level = next
  }
  return texts.join("\n")
}
