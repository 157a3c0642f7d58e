import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Fiber from "effect/Fiber"
import * as Option from "effect/Option"

/** Returns the time on the clock of the Effect that is running, or on the system's clock outside an Effect. */
export const currentTime = (): number => {
  const fiber = Option.getOrUndefined(Fiber.getCurrentFiber())
  return fiber === undefined
    ? Date.now()
    : Context.get(fiber.currentDefaultServices, Clock.Clock).unsafeCurrentTimeMillis()
}
