import type * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import { detached, isOnWorkers } from "./asyncContext.js"
import type { Background } from "./background.js"
import { type Due, Heap } from "./heap.js"
import type { SteadyClock } from "./steadyClock.js"

/** A timer cannot wait for 2^31 ms or more, so a longer wait is split into parts of this length. */
const LONGEST_SLEEP = 2 ** 30
/**
 * A timer that is this many milliseconds late may never fire. On Cloudflare Workers, a timer dies with the request that
 * set it.
 */
const PRESUMED_LOST = 250

export interface Alarm extends Due {
  /** Called with the current time, which may be well past `dueAt`. */
  readonly ring: (now: number) => void
}

export const makeAlarm = (ring: Alarm["ring"]): Alarm => ({ dueAt: 0, position: -1, ring })

/** Calls `wake` after a delay, and returns a function that cancels the wait. */
type Sleep = (millis: number, wake: () => void) => () => void

/** A timer is an object on Node and Bun. On Deno it may be a number, and on other hosts it always is. */
type Timer = number | { readonly unref?: () => void }

/** Lets the process exit although this timer has not fired. */
const unref = (timer: Timer): void => {
  const { Deno } = globalThis as { readonly Deno?: { readonly unrefTimer: (timer: number) => void } }
  if (typeof timer === "number") Deno?.unrefTimer(timer)
  else timer.unref?.()
}

/**
 * Runs all of the engine's alarms on one timer, with no fiber.
 *
 * Invariant: one microtask after any change, the timer is set for the earliest alarm. An alarm rings only after the
 * event loop has had a turn, even if it was already due when it was set.
 */
export class Alarms {
  readonly #heap = new Heap<Alarm>()
  readonly #clock: SteadyClock
  readonly #sleep: Sleep
  #timer: { readonly at: number; readonly cancel: () => void } | undefined
  #isAiming = false
  #isClosed = false

  constructor(clock: SteadyClock, source: Clock.Clock, background: Background, letsProcessExit: boolean) {
    this.#clock = clock
    const onTimer: Sleep = (millis, wake) => {
      const timer = setTimeout(wake, millis)
      if (letsProcessExit) unref(timer)
      return () => clearTimeout(timer)
    }
    // Sleeps through Effect's clock, which a test's clock needs. The system's clock uses setTimeout directly, to save a
    // fiber.
    const onFiber: Sleep = (millis, wake) =>
      background.start(source.sleep(Duration.millis(millis)), () => detached(wake))
    this.#sleep = clock.isSystemClock ? onTimer : onFiber
  }

  /** Sets or moves an alarm. Setting it to `Infinity` clears it. */
  set(alarm: Alarm, at: number): void {
    if (at === Infinity || this.#isClosed) this.#heap.remove(alarm)
    else this.#heap.set(alarm, at)
    this.#aimSoon()
  }

  clear(alarm: Alarm): void {
    this.set(alarm, Infinity)
  }

  /** Rings the alarms whose timer should have fired by now, in case that timer has been lost. */
  revive(now: number): void {
    const timer = this.#timer
    if (timer !== undefined && now > timer.at + PRESUMED_LOST) detached(() => this.#fire(timer, 0))
  }

  close(): void {
    this.#isClosed = true
    this.#heap.clear()
    this.restart()
  }

  /**
   * Checks for a lost timer while a caller waits, and returns a function that stops checking. On Cloudflare Workers, the
   * timer dies with the request that set it, and then only the waiting caller can ring the alarms.
   */
  watchOnWorkers(): () => void {
    const watch = isOnWorkers ? setInterval(() => this.revive(this.#clock.now()), 100) : undefined
    return () => clearInterval(watch)
  }

  /** Sets the timer again. This is needed after time has passed that the timer did not count, as in a suspension. */
  restart(): void {
    const timer = this.#timer
    this.#timer = undefined
    timer?.cancel()
    this.#aimSoon()
  }

  #aimSoon(): void {
    if (this.#isAiming || this.#heap.first?.dueAt === this.#timer?.at) return
    this.#isAiming = true
    detached(() => this.#aim())
  }

  #aim(): void {
    const now = this.#clock.now()
    const at = this.#heap.first?.dueAt
    this.#isAiming = false
    if (at === this.#timer?.at) return
    this.#timer?.cancel()
    this.#timer = undefined
    if (at === undefined) return
    const millis = Math.min(Math.max(at - now, 0), LONGEST_SLEEP)
    const timer = { at, cancel: this.#sleep(millis, () => this.#fire(timer, now + millis)) }
    this.#timer = timer
  }

  #fire(timer: object, reached: number): void {
    if (timer !== this.#timer) return
    this.restart()
    const now = this.#clock.wake(reached)
    // An alarm that is set again as it rings must wait for the next turn.
    const rung = new Set<Alarm>()
    for (let alarm = this.#heap.first; alarm !== undefined && alarm.dueAt <= now; alarm = this.#heap.first) {
      if (rung.has(alarm)) break
      rung.add(alarm)
      this.#heap.remove(alarm)
      alarm.ring(now)
    }
    this.#aimSoon()
  }
}
