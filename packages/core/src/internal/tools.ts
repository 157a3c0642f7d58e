import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { makeMetrics, type Metrics } from "./reporting/metrics.js"
import type { Settings } from "./settings.js"
import { Alarms } from "./timing/alarms.js"
import { type Background, makeBackground } from "./timing/background.js"
import { Limits } from "./timing/limits.js"
import { SteadyClock } from "./timing/steadyClock.js"

/** What every part of one engine works with. None of it knows about tokens. */
export interface Tools {
  readonly settings: Settings
  readonly clock: SteadyClock
  readonly background: Background
  readonly alarms: Alarms
  readonly limits: Limits
  readonly metrics: Metrics
}

export const makeTools = (settings: Settings): Effect.Effect<Tools, never, Scope.Scope> =>
  Effect.gen(function* () {
    const source = yield* Effect.clock
    const background = yield* makeBackground
    const clock = new SteadyClock(source)
    const alarms = new Alarms(clock, source, background)
    yield* Effect.addFinalizer(() => Effect.sync(() => alarms.close()))
    const limits = new Limits(clock, alarms, background)
    return { settings, clock, background, alarms, limits, metrics: yield* makeMetrics }
  })
