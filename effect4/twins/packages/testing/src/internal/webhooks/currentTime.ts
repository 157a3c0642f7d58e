import * as Clock from "effect/Clock"
import * as Fiber from "effect/Fiber"

/** Returns the time on the clock of the Effect that is running, or on the system's clock outside an Effect. */
export const currentTime = (): number => Fiber.getCurrent()?.getRef(Clock.Clock).currentTimeMillisUnsafe() ?? Date.now()
