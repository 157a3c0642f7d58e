/** A time limit that follows Effect's clock. On the system's clock it is one timer, because `Effect.timeout` is slow. */
import * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"

/** `setTimeout` fires at once when it is given a longer time than this, which is about 25 days. */
export const LONGEST_TIMER = 2 ** 31 - 1

const systemClock = Clock.make()

/** Calls `fire` after this many milliseconds, and returns a function that cancels it. The timer keeps the process alive. */
const startTimer = (clock: Clock.Clock, wanted: number, fire: () => void): (() => void) => {
  const millis = Math.min(wanted, LONGEST_TIMER)
  if (clock.unsafeCurrentTimeMillis === systemClock.unsafeCurrentTimeMillis) {
    const timer = setTimeout(fire, millis)
    return () => clearTimeout(timer)
  }
  const sleeper = Effect.runFork(Effect.map(clock.sleep(Duration.millis(millis)), fire))
  return () => sleeper.unsafeInterruptAsFork(sleeper.id())
}

export class TimeLimit {
  readonly #clock: Clock.Clock
  readonly #millis: number
  #stopTimer: (() => void) | undefined
  #onTimeUp = (): void => {}

  constructor(clock: Clock.Clock, millis: number) {
    this.#clock = clock
    this.#millis = millis
  }

  /** Gives the running work its whole time, from now. The work must call this when it begins. */
  restart(): void {
    this.#stopTimer?.()
    this.#stopTimer = startTimer(this.#clock, this.#millis, this.#onTimeUp)
  }

  /** Runs the work. When its time is up, `onTimeUp` either restarts the limit or returns the error to end with. */
  run<A, E>(work: Effect.Effect<A, E>, onTimeUp: () => E | undefined): Effect.Effect<Either.Either<A, E>> {
    let timedOut: E | undefined
    const timed = Effect.withFiberRuntime<Either.Either<A, E>>((fiber) => {
      this.#onTimeUp = () => {
        timedOut = onTimeUp()
        if (timedOut !== undefined) fiber.unsafeInterruptAsFork(fiber.id())
      }
      fiber.addObserver(() => this.#stopTimer?.())
      return Effect.either(work)
    })
    return Effect.flatMap(Effect.fork(Effect.interruptible(timed)), (fiber) =>
      Effect.async((resume) => {
        fiber.addObserver((exit) =>
          resume(timedOut !== undefined && Exit.isFailure(exit) ? Exit.succeed(Either.left(timedOut)) : exit)
        )
        return Effect.suspend(() => Fiber.interrupt(fiber))
      })
    )
  }
}
