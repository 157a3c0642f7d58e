/** Advances a `Schedule` without sleeping, so that the engine can wait with an alarm and needs no fiber. */
import * as Effect from "effect/Effect"
import type * as Schedule from "effect/Schedule"
import * as ScheduleDecision from "effect/ScheduleDecision"
import * as ScheduleIntervals from "effect/ScheduleIntervals"

export type ScheduleOf<In> = Schedule.Schedule<unknown, In>

export interface Step {
  /** The state to pass to the next step. */
  readonly state: unknown
  readonly delay: number
}

export const initialState = <In>(schedule: ScheduleOf<In>): unknown => schedule.initial

/** Advances the schedule by one step, and returns `undefined` if it has ended. `wall` is the date in milliseconds. */
export const step = <In>(
  schedule: ScheduleOf<In>,
  state: unknown,
  input: In,
  wall: number
): Effect.Effect<Step | undefined> =>
  Effect.map(
    Effect.suspend(() => schedule.step(wall, input, state)),
    ([next, , decision]) =>
      ScheduleDecision.isContinue(decision)
        ? { state: next, delay: ScheduleIntervals.start(decision.intervals) - wall }
        : undefined
  )
