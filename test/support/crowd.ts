import type { TokenProvider } from "@effect-mobilepay/core"
import { Effect } from "effect"
import { clockTest } from "./clockTest.js"
import type { ManualClock } from "./manualClock.js"
import { down, merchant, start } from "./source.js"
import { type Telemetry, withMetrics } from "./telemetry.js"

export const merchants = (count: number, from = 0) => Array.from({ length: count }, (_, n) => merchant(from + n))

export const gaps = (times: Array<number>) => times.slice(1).map((at, n) => at - times[n])

/** Five merchants in a row get a 503. It gives the number of requests so far. */
export function* beginOutage({ callEach, source }: any) {
  source.before = () => down
  yield* callEach(merchants(5, 900))
  return source.calls.length as number
}

export interface Call {
  /** The token's text, or the error's reason or tag. Absent while the caller waits. */
  result?: string
  took?: number
}

/** Starts a caller, and gives a record that is filled in when it has its answer. */
export const callOn = (clock: ManualClock, read: Effect.Effect<string, any>) =>
  Effect.suspend(() => {
    const [call, began] = [{} as Call, clock.elapsed]
    const note = (result: string) => void Object.assign(call, { result, took: clock.elapsed - began })
    const caller = Effect.match(read, { onSuccess: note, onFailure: (error) => note(error.reason ?? error._tag) })
    return Effect.as(Effect.forkScoped(caller), call)
  })

const makeCrowd = (options: TokenProvider.Options, clock: ManualClock, telemetry: Telemetry, metric: Metric) =>
  Effect.map(start(options), (started) => {
    const began = clock.wall
    const call = (vat: string) => Effect.zipLeft(callOn(clock, started.read(vat)), clock.pass(0))
    return {
      ...started,
      clock,
      telemetry,
      metric,
      call,
      /** One after the other, with no time in between. */
      callEach: (vats: Array<string>) => Effect.forEach(vats, call),
      callAll: (vats: Array<string>) =>
        Effect.zipLeft(
          Effect.forEach(vats, (vat) => callOn(clock, started.read(vat))),
          clock.pass(0)
        ),
      /** The requests from the nth on, as `[key, time]`. */
      sent: (from = 0) => started.source.calls.slice(from).map(({ at, key }) => [key, at - began] as const),
      lines: telemetry.lines
    }
  })

type Metric = (name: string, outcome?: string) => number

/** A test of one provider with many callers, on a manual clock. */
export const crowdTest = (
  name: string,
  options: TokenProvider.Options,
  test: (crowd: Effect.Effect.Success<ReturnType<typeof makeCrowd>>) => Generator<any, void, any>
) =>
  clockTest(name, (clock, telemetry) =>
    withMetrics((metric) =>
      Effect.flatMap(makeCrowd(options, clock, telemetry, metric), (crowd) => Effect.gen(() => test(crowd)))
    )
  )
