import * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Option from "effect/Option"
import { startLimit } from "../http/timer.js"

const systemClock = Clock.make()

/**
 * Runs the effect, and returns `None` if it outlasts the limit. When the time is up, `extend` can grant the same time
 * again. On the system's clock this uses one timer, because a race would add a quarter to the cost of a call.
 */
export const inTime = <A, R>(
  effect: Effect.Effect<A, never, R>,
  limit: Duration.Duration,
  extend: () => boolean
): Effect.Effect<Option.Option<A>, never, R> =>
  Effect.clockWith((clock) => {
    const millis = Duration.toMillis(limit)
    const isSystemClock = clock.unsafeCurrentTimeMillis === systemClock.unsafeCurrentTimeMillis
    if (!isSystemClock) {
      const expiry = (): Effect.Effect<Option.Option<A>> =>
        Effect.flatMap(Effect.sleep(limit), () => (extend() ? expiry() : Effect.succeedNone))
      return Effect.raceFirst(Effect.interruptible(Effect.map(effect, Option.some)), Effect.interruptible(expiry()))
    }

    return Effect.flatMap(Effect.fork(Effect.interruptible(effect)), (fiber) => {
      let isLate = false
      const stopTimer = startLimit(millis, extend, () => {
        isLate = true
        fiber.unsafeInterruptAsFork(fiber.id())
      })
      fiber.addObserver(stopTimer)
      const ended = Effect.onInterrupt(Fiber.await(fiber), () => Fiber.interrupt(fiber))
      return Effect.flatMap(ended, (exit) =>
        isLate && Exit.isFailure(exit) ? Effect.succeedNone : Exit.map(exit, Option.some)
      )
    })
  })
