/** Time limits that need no fiber, and that do not blame the other side when this process is slow. */
import * as Effect from "effect/Effect"
import type * as Exit from "effect/Exit"
import { type Alarms, makeAlarm } from "./alarms.js"
import type { Background } from "./background.js"
import type { SteadyClock } from "./steadyClock.js"

/** An alarm that is later than this shows that the event loop stalled, so responses may be waiting unread. */
const STALL = 50
/** After a stall, a time limit has at least this many milliseconds left. */
const GRACE = 100
const MOST_GRACES = 4
/**
 * If a limit is overdue by more than this, the work was not slow. The process was frozen, or the host dropped its
 * timers.
 */
const LONG_OVERDUE = 1000
/** A time limit is extended by at most this while the process is busy, since one node of a cluster may be dead while others respond. */
const MOST_EXCUSED = 5000

export interface Limit {
  readonly millis: number
  /**
   * The time is counted in steps of this size, so that a stall uses up at most one step. Default: one step for the
   * whole limit.
   */
  readonly step?: number
  /** Returns how often the other side has responded. While that number rises, this process's busy time does not count. */
  readonly progress?: () => number
}

export type Expiry = "timedOut" | "longOverdue"

export class Timeouts {
  readonly #clock: SteadyClock
  readonly #alarms: Alarms
  readonly #background: Background

  constructor(clock: SteadyClock, alarms: Alarms, background: Background) {
    this.#clock = clock
    this.#alarms = alarms
    this.#background = background
  }

  /**
   * Calls `expire` when the time is up. It returns a function that stops the count and returns the time that was left.
   */
  count({ millis, progress, step = millis }: Limit, expire: (how: Expiry) => void): () => number {
    let left = millis
    let began = 0
    let stalls = 0
    let latest = 0
    let excusable = MOST_EXCUSED
    let responses = 0
    let busyBefore = 0
    const countFrom = (now: number): void => {
      began = now
      responses = progress?.() ?? 0
      busyBefore = progress === undefined ? 0 : this.#clock.busyMillis()
      this.#alarms.set(alarm, now + Math.min(left, step))
    }
    /** Returns how much of the current step counts against the limit. */
    const counted = (elapsed: number): number => {
      const hasResponded = progress !== undefined && progress() !== responses
      const busy = hasResponded ? Math.min(this.#clock.busyMillis() - busyBefore, elapsed, excusable) : 0
      excusable -= busy
      return Math.min(Math.round(elapsed - busy), left, step)
    }
    const alarm = makeAlarm((now) => {
      const late = now - alarm.dueAt
      latest = Math.max(latest, late)
      left -= counted(now - began)
      if (late > STALL && stalls < MOST_GRACES) {
        stalls++
        left = Math.max(left, GRACE)
      }
      if (left > 0) countFrom(now)
      else expire(latest > LONG_OVERDUE ? "longOverdue" : "timedOut")
    })
    countFrom(this.#clock.now())
    return () => {
      this.#alarms.clear(alarm)
      return left - counted(this.#clock.now() - began)
    }
  }

  /**
   * Runs the work in the background, and calls `done` once. It returns a function that interrupts the work without
   * calling `done`.
   */
  start<A, E>(work: Effect.Effect<A, E>, limit: Limit, done: (result: Exit.Exit<A, E> | Expiry) => void): () => void {
    let isOver = false
    const end = (result?: Exit.Exit<A, E> | Expiry): void => {
      if (isOver) return
      isOver = true
      stop()
      if (typeof result !== "object") interrupt()
      if (result !== undefined) done(result)
    }
    const stop = this.count(limit, end)
    const interrupt = this.#background.start(work, end)
    return end
  }

  /** Runs the work with a time limit, as an Effect. Use it only on the engine's own fibers. */
  within<A, E>(work: Effect.Effect<A, E>, limit: Limit): Effect.Effect<Exit.Exit<A, E> | Expiry> {
    return Effect.async((resume) => {
      const interrupt = this.start(work, limit, (result) => resume(Effect.succeed(result)))
      // An interruption takes a microtask to arrive, and the work must have stopped before its place is given away.
      return Effect.promise(() => Promise.resolve(interrupt()))
    })
  }

  sleep(millis: number): Effect.Effect<void> {
    return Effect.async((resume) => {
      const alarm = makeAlarm(() => resume(Effect.void))
      this.#alarms.set(alarm, this.#clock.now() + millis)
      return Effect.sync(() => this.#alarms.clear(alarm))
    })
  }
}
