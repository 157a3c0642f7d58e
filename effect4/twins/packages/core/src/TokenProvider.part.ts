import type * as Schedule from "effect/Schedule"

type ScheduleOf<Input> = Schedule.Schedule<unknown, Input, unknown>
