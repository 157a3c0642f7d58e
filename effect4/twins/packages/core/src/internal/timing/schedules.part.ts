import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Pull from "effect/Pull"
import * as Schedule from "effect/Schedule"

export type ScheduleOf<In> = Schedule.Schedule<unknown, In, unknown>

/** On Effect 4, a schedule's state is a function, which is created by its first step. */
type State<In> = (now: number, input: In) => Pull.Pull<[unknown, Duration.Duration], unknown, unknown>

export const initialState = <In>(_schedule: ScheduleOf<In>): unknown => undefined

export const step = <In>(
  schedule: ScheduleOf<In>,
  state: unknown,
  input: In,
  wall: number
): Effect.Effect<Step | undefined> =>
  // The cast is safe, because callers pass back only a state that they got here.
  Effect.flatMap(state === undefined ? Schedule.toStep(schedule) : Effect.succeed(state as State<In>), (next) =>
    Pull.catchDone(
      Effect.map(next(wall, input), ([, delay]) => ({ state: next, delay: Duration.toMillis(delay) })),
      () => Effect.succeed(undefined)
    )
  ).pipe(Effect.orDie)
