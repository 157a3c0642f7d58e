import type * as ConfigError from "effect/ConfigError"
import * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import type * as Scope from "effect/Scope"
import type { Options } from "../TokenProvider.js"
import { TokenSource } from "../TokenSource.js"
import { makeFork } from "./background.js"
import { makeMetrics, type Metrics } from "./metrics.js"
import { Pause } from "./pause.js"
import { type Settings, settingsFrom } from "./settings.js"
import { SteadyClock } from "./steadyClock.js"

/** What the parts of one provider share. */
export interface Environment {
  readonly settings: Settings
  readonly source: TokenSource
  readonly clock: SteadyClock
  readonly metrics: Metrics
  readonly pause: Pause
  /**
   * Starts background work, after the current step. It runs with what the layer was built with and nothing of the
   * caller's, and stops when the scope closes.
   */
  readonly fork: (work: Effect.Effect<unknown>) => Fiber.RuntimeFiber<unknown>
}

export const makeEnvironment = (
  options: Options
): Effect.Effect<Environment, ConfigError.ConfigError, TokenSource | Scope.Scope> =>
  Effect.gen(function* () {
    const settings = yield* settingsFrom(options)
    return {
      settings,
      source: yield* TokenSource,
      clock: new SteadyClock(yield* Effect.clock),
      metrics: yield* makeMetrics,
      pause: new Pause(),
      fork: yield* makeFork
    }
  })
