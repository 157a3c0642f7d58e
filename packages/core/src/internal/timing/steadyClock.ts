import * as Clock from "effect/Clock"

/**
 * Two clocks that differ by no more than this may only be ticking out of step. If each were moved up to the other for
 * that, together they would run fast.
 */
const TOLERANCE = 50
/** Absent if `Date.now` had been replaced before this module loaded. */
const builtInNow = /^function now\(\) \{\s*\[native code\]/.test(String(Date.now)) ? Date.now : undefined

/**
 * Whole milliseconds since the provider was built, on a clock that cannot make a token look younger than it is.
 *
 * The wall clock can be set back, and the monotonic clock stands still while the machine is suspended. So this one
 * follows whichever has gone further, and moves the other's origin to match. Invariant: between two readings, it moves
 * at least as far as the monotonic clock.
 */
export class SteadyClock {
  /** As against a clock that a test drives. */
  readonly isSystemClock: boolean
  readonly #clock: Clock.Clock
  readonly #onLeap: () => void
  #wallOrigin: number
  #monotonicOrigin: number
  /** Time that the timers have not seen, and that `onLeap` has not told of. */
  #unseen = 0
  #lastWall = NaN
  #inBurst = false
  #wasStopped = false
  #now = 0

  /**
   * `onLeap` is called when `now` finds that time has passed that timers did not see, so that they will fire late. A
   * sleeper that finds this on waking is not told: it is awake already, and setting its timer anew would put its work off.
   */
  constructor(clock: Clock.Clock, onLeap: () => void) {
    this.#onLeap = onLeap
    this.#clock = clock
    this.isSystemClock = clock.unsafeCurrentTimeMillis === Clock.make().unsafeCurrentTimeMillis
    this.#wallOrigin = this.wall()
    this.#monotonicOrigin = this.#monotonic()
  }

  /** The date, in milliseconds since 1970. */
  wall(): number {
    return this.#clock.unsafeCurrentTimeMillis()
  }

  now(): number {
    // The monotonic clock costs as much as the rest of a cached read, so a burst of reads looks at it once per tick of
    // the wall clock. A test can stop that clock: a replaced one is never trusted, and no burst outlasts its microtask.
    if (this.#inBurst && Date.now === builtInNow && Date.now() === this.#lastWall) return this.#now
    if (this.isSystemClock && !this.#inBurst) {
      this.#inBurst = true
      void Promise.resolve().then(() => {
        this.#inBurst = false
      })
    }
    return this.#reach(0, this.#onLeap)
  }

  /** How long the event loop has spent working since the process began. It is 0 on a test's clock, and where the host does not say. */
  busyMillis(): number {
    if (!this.isSystemClock || Date.now !== builtInNow) return 0
    const { performance } = globalThis as { readonly performance?: { eventLoopUtilization?(): { active: number } } }
    try {
      return performance?.eventLoopUtilization?.().active ?? 0
    } catch {
      // Some hosts have the method only as a stub that throws.
      return 0
    }
  }

  /** The time after a timer has fired, which shows that `time` has been reached even if both clocks stand still. */
  wake(time: number): number {
    return this.#reach(time)
  }

  /** Reads both clocks, knowing from a timer that at least `time` has been reached. */
  #reach(time: number, onLeap?: () => void): number {
    const wall = this.wall()
    // A wall clock that was stopped is a little behind. When it is then moved on, all of that step counts.
    const isMovedOn = this.#wasStopped && wall - this.#lastWall > TOLERANCE
    if (isMovedOn) this.#wallOrigin = Math.min(this.#wallOrigin, this.#lastWall - this.#now)
    this.#wasStopped = this.isSystemClock && Date.now !== builtInNow && wall === this.#lastWall
    this.#lastWall = wall
    const byWall = wall - this.#wallOrigin
    const byMonotonic = this.#monotonic() - this.#monotonicOrigin
    const now = Math.floor(Math.max(this.#now, time, byWall, byMonotonic))
    this.#now = now
    if (now - byWall > TOLERANCE) this.#wallOrigin -= now - byWall
    // A timer may fire a moment early, so only the wall clock is believed in small things.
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
