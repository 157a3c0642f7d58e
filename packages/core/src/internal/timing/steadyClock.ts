import * as Clock from "effect/Clock"

/**
 * A difference between the two clocks of up to this many milliseconds is ignored, because they may only be ticking out
 * of step. If each were moved up to the other for that, the steady clock would run fast.
 */
const TOLERANCE = 50

/**
 * Counts whole milliseconds since the provider was built, in a way that never makes a token look newer than it is.
 *
 * The wall clock can be set back, and the monotonic clock stops while the machine is suspended. So this clock follows
 * whichever has advanced further, and moves the other's origin to match. Invariant: between two readings, it advances
 * at least as far as the monotonic clock.
 */
export class SteadyClock {
  /** Whether this is the real clock, and not one that a test controls. */
  readonly isSystemClock: boolean
  readonly #clock: Clock.Clock
  readonly #onLeap: () => void
  #wallOrigin: number
  #monotonicOrigin: number
  /** The time that timers have missed, and that has not yet been reported to `onLeap`. */
  #unseen = 0
  #now = 0

  /**
   * `onLeap` is called when `now` finds that timers have missed some time, and so will fire late. It is not called when
   * a timer finds this on waking, because setting that timer again would only delay its work.
   */
  constructor(clock: Clock.Clock, onLeap: () => void) {
    this.#onLeap = onLeap
    this.#clock = clock
    this.isSystemClock = clock.unsafeCurrentTimeMillis === Clock.make().unsafeCurrentTimeMillis
    this.#wallOrigin = this.wall()
    this.#monotonicOrigin = this.#monotonic()
  }

  /** Returns the date, in milliseconds since 1970. */
  wall(): number {
    return this.#clock.unsafeCurrentTimeMillis()
  }

  now(): number {
    return this.#reach(0, this.#onLeap)
  }

  /** How long the event loop has spent working since the process began. It is 0 on a test's clock, and where the host does not say. */
  busyMillis(): number {
    if (!this.isSystemClock) return 0
    const { performance } = globalThis as { readonly performance?: { eventLoopUtilization?(): { active: number } } }
    try {
      return performance?.eventLoopUtilization?.().active ?? 0
    } catch {
      // Some hosts have the method only as a stub that throws.
      return 0
    }
  }

  /**
   * Returns the time after a timer has fired. The timer proves that `time` has been reached, even if both clocks have
   * stopped.
   */
  wake(time: number): number {
    return this.#reach(time)
  }

  /** Reads both clocks, knowing from a timer that at least `time` has been reached. */
  #reach(time: number, onLeap?: () => void): number {
    const byWall = this.wall() - this.#wallOrigin
    const byMonotonic = this.#monotonic() - this.#monotonicOrigin
    const now = Math.floor(Math.max(this.#now, time, byWall, byMonotonic))
    this.#now = now
    if (now - byWall > TOLERANCE) this.#wallOrigin -= now - byWall
    // A timer may fire a moment early, so a small advance is believed only if the wall clock shows it.
    const believed = now - byMonotonic > TOLERANCE ? now : byWall
    const leap = Math.max(believed - byMonotonic, 0)
    this.#monotonicOrigin -= leap
    this.#unseen += leap
    if (this.#unseen > TOLERANCE) {
      this.#unseen = 0
      onLeap?.()
    }
    return now
  }

  #monotonic(): number {
    return Number(this.#clock.unsafeCurrentTimeNanos() / 1000n) / 1000
  }
}
