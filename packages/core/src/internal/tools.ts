import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type * as Scope from "effect/Scope"
import type { Settings } from "./settings.js"
import { Alarms } from "./timing/alarms.js"
import { type Background, makeBackground } from "./timing/background.js"
import { SteadyClock } from "./timing/steadyClock.js"
import { Timeouts } from "./timing/timeouts.js"

/** The clock, alarms and settings that every part of one engine uses. None of them knows about tokens. */
export interface Tools {
  readonly settings: Settings
  readonly clock: SteadyClock
  readonly background: Background
  readonly alarms: Alarms
  readonly timeouts: Timeouts
}

/**
 * When this service is present, timers do not keep the process alive. `VippsPromise` provides it, and keeps the process
 * alive itself while a caller waits.
 */
const LetsProcessExit = Context.GenericTag<true>("@effect-mobilepay/core/LetsProcessExit")

export const makeTools = (settings: Settings): Effect.Effect<Tools, never, Scope.Scope> =>
  Effect.gen(function* () {
    const source = yield* Effect.clock
    const background = yield* makeBackground(settings.timeout)
    const letsProcessExit = Option.isSome(yield* Effect.serviceOption(LetsProcessExit))
    const clock = new SteadyClock(source, () => alarms.restart())
    const alarms: Alarms = new Alarms(clock, source, background, letsProcessExit)
    yield* Effect.addFinalizer(() => Effect.sync(() => alarms.close()))
    return { settings, clock, background, alarms, timeouts: new Timeouts(clock, alarms, background) }
  })
