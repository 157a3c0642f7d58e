import * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Option from "effect/Option"
import { LONGEST_TIMER } from "../http/timer.js"

const systemClock = Clock.make()

/** As `Effect.timeoutOption`. On the system's clock it takes a timer, and not a race that costs a quarter of a call. */
export const inTime = <A, R>(
  effect: Effect.Effect<A, never, R>,
  limit: Duration.Duration
): Effect.Effect<Option.Option<A>, never, R> =>
  Effect.clockWith((clock) => {
    const millis = Duration.toMillis(limit)
    const isSystemClock = clock.unsafeCurrentTimeMillis === systemClock.unsafeCurrentTimeMillis
    if (!isSystemClock || millis > LONGEST_TIMER) return Effect.timeoutOption(Effect.interruptible(effect), limit)

    return Effect.flatMap(Effect.fork(Effect.interruptible(effect)), (fiber) => {
      let isLate = false
      const timer = setTimeout(() => {
        isLate = true
        fiber.unsafeInterruptAsFork(fiber.id())
      }, millis)
      fiber.addObserver(() => clearTimeout(timer))
      const ended = Effect.onInterrupt(Fiber.await(fiber), () => Fiber.interrupt(fiber))
      return Effect.flatMap(ended, (exit) =>
        isLate && Exit.isFailure(exit) ? Effect.succeedNone : Exit.map(exit, Option.some)
      )
    })
  })
