import { setImmediate } from "node:timers/promises"
import { type Clock, Duration, Effect } from "effect"
import { watchingFibers } from "./major.js"

/**
 * A machine's clocks, driven by hand. Unlike TestClock it can move the wall clock alone, and let time pass without
 * firing timers. As in Node, timers follow the monotonic clock, and one of 2^31 ms or more never fires.
 */
export class ManualClock implements Clock.Clock {
  declare readonly [Clock.ClockTypeId]: Clock.ClockTypeId
  /** The time that has truly passed. */
  elapsed = 0
  wall = 1_700_000_000_000
  monotonic = 0
  readonly timers = new Set<{ at: number; fire: () => void }>()

  unsafeCurrentTimeMillis = () => this.wall
  unsafeCurrentTimeNanos = () => BigInt(this.monotonic) * 1_000_000n
  readonly currentTimeMillis = Effect.sync(this.unsafeCurrentTimeMillis)
  readonly currentTimeNanos = Effect.sync(this.unsafeCurrentTimeNanos)

  sleep(duration: Duration.Duration) {
    const millis = Math.ceil(Duration.toMillis(duration))
    return Effect.async<void>((resume) => {
      const timer = { at: millis < 2 ** 31 ? this.monotonic + millis : Infinity, fire: () => resume(Effect.void) }
      this.timers.add(timer)
      return Effect.sync(() => void this.timers.delete(timer))
    })
  }

  /** The process is stopped for this long: both clocks move, and no timer fires. */
  freeze(millis: number) {
    this.suspend(millis)
    this.monotonic += millis
  }

  /** The machine sleeps for this long: only the wall clock moves. */
  suspend(millis: number) {
    this.elapsed += millis
    this.wall += millis
  }

  /** Time passes, and fibers run until they rest after each timer. */
  async advance(millis: number) {
    const end = this.monotonic + millis
    for (;;) {
      await setImmediate()
      let next: { at: number; fire: () => void } | undefined
      for (const timer of this.timers) if (timer.at <= end && (next === undefined || timer.at < next.at)) next = timer
      this.freeze(Math.max((next?.at ?? end) - this.monotonic, 0))
      if (next === undefined) return
      this.timers.delete(next)
      next.fire()
    }
  }

  readonly pass = (duration: Duration.DurationInput) => Effect.promise(() => this.advance(Duration.toMillis(duration)))
}

export const withManualClock = <A, E, R>(test: (clock: ManualClock) => Effect.Effect<A, E, R>) =>
  Effect.suspend(() => {
    const clock = new ManualClock()
    return watchingFibers(Effect.withClock(test(clock), clock))
  })
