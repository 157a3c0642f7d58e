/**
 * Holds the failure states that policy/failures.ts defines, and tells the reporter when they change. It makes no
 * decisions.
 */
import type { Network } from "../TokenError.js"
import { BoundedMap } from "./boundedMap.js"
import type { Key } from "./directory.js"
import type { Failed, HeldBack, Tried } from "./results.js"
import type { Ownership } from "./policy/ownership.js"
import * as Policy from "./policy/failures.js"
import type { Reporter } from "./reporting/reporter.js"
import { makeAlarm } from "./timing/alarms.js"
import type { Tools } from "./tools.js"

/**
 * Returns how many failure streaks are kept. A streak is kept after its merchant has been evicted, so it needs its own
 * limit.
 */
const roomFor = (capacity: number): number => Math.min(Math.max(2 * capacity, 20_000), 200_000)

export class Health {
  readonly ownership: Ownership
  readonly #tools: Tools
  readonly #reporter: Reporter
  readonly #onChange: () => void
  readonly #streaks: BoundedMap<Key, Policy.FailureStreak>
  readonly #quiet = makeAlarm((now) => this.#become(Policy.afterQuiet(this.#breaker, now), "quiet"))
  #breaker = Policy.closed
  #isRecovering = false

  /** `onChange` is called whenever a back-off or a pause begins, moves or ends. */
  constructor(tools: Tools, reporter: Reporter, ownership: Ownership, onChange: () => void) {
    this.#onChange = onChange
    this.ownership = ownership
    this.#tools = tools
    this.#reporter = reporter
    this.#streaks = new BoundedMap(roomFor(tools.settings.capacity))
  }

  get backoff(): Policy.Breaker["open"] {
    return this.#breaker.open
  }

  /** Whether a merchant that was failing has succeeded since the most recent failure of any merchant. */
  get isRecovering(): boolean {
    return this.#isRecovering
  }

  /** The earliest time at which a renewal may start. */
  get renewalsAt(): number {
    return Math.max(this.#breaker.pause?.until ?? 0, this.backoff?.probeAt ?? 0)
  }

  streakOf(key: Key): Policy.FailureStreak | undefined {
    return this.#streaks.get(key)
  }

  admit(key: Key, purpose: Policy.Purpose): HeldBack | undefined {
    return Policy.admit(this.#breaker, this.streakOf(key), purpose, this.#tools.clock.now())
  }

  /** Records the result of one token request or look-up. */
  record(key: Key, purpose: Policy.Purpose, outcome: Tried): void {
    const now = this.#tools.clock.now()
    this.#isRecovering = outcome._tag === "Fetched" && (this.#isRecovering || this.#streaks.has(key))
    this.#become(Policy.record(this.#breaker, this.ownership, { key, purpose }, outcome, now), "success")
    if (outcome._tag === "Failed" && this.backoff !== undefined) this.#reporter.failedInBackoff(key, outcome.cause)
    this.#tools.alarms.set(this.#quiet, this.backoff === undefined ? Infinity : this.#breaker.failedAt + Policy.QUIET)
  }

  /** Records that a flight has failed, and returns the key's updated failure streak. */
  fail(key: Key, failure: Failed, fingerprint: string | undefined): Policy.FailureStreak {
    const now = this.#tools.clock.now()
    const { callAt, failures, last, renewAt } = Policy.worsen(this.streakOf(key), this.ownership, failure, now)
    const streak = { callAt, failures, last, renewAt, fingerprint }
    this.#streaks.set(key, streak)
    return streak
  }

  forget(key: Key): void {
    this.#streaks.delete(key)
  }

  forgetAll(): void {
    this.#streaks.clear()
  }

  /** Returns the pause that other processes should join after this failure, if there is one. */
  pauseAfter(key: Key, failure: Failed): { readonly error: Network; readonly until: number } | undefined {
    const now = this.#tools.clock.now()
    const error = this.ownership.ownWaitIn(failure.cause)
    if (error === undefined) return Policy.pauseInForce(this.#breaker, now)
    return { error, until: Policy.worsen(this.streakOf(key), this.ownership, failure, now).callAt }
  }

  /** Starts a pause that the vendor asked another process for. */
  joinPause(error: Network, millis: number): void {
    const pause = Policy.extend(this.#breaker.pause, error, this.#tools.clock.now() + millis)
    this.#become({ ...this.#breaker, pause }, "success")
  }

  close(): void {
    this.#breaker = Policy.closed
  }

  #become(next: Policy.Breaker, endsBy: "success" | "quiet"): void {
    const now = this.#tools.clock.now()
    const last = this.#breaker
    this.#breaker = next
    if (next.open === last.open && next.pause === last.pause) return

    const pause = Policy.pauseInForce(last, now) ? undefined : Policy.pauseInForce(next, now)
    if (pause !== undefined) this.#reporter.paused(pause.error, pause.until - now)
    if (next.open !== undefined && last.open === undefined) this.#reporter.backoffBegan()
    if (next.open === undefined && last.open !== undefined) this.#reporter.backoffEnded(endsBy, now - last.open.since)
    this.#onChange()
  }
}
