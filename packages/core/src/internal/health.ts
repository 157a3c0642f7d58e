/** Holds the states of policy/failures.ts, and tells the reporter when they change. It decides nothing. */
import type { Network } from "../TokenError.js"
import { BoundedMap } from "./boundedMap.js"
import type { Credentials, Failed, HeldBack, Key, Tried } from "./directory.js"
import * as Policy from "./policy/failures.js"
import type { Reporter } from "./reporting/reporter.js"
import { makeAlarm } from "./timing/alarms.js"
import type { Tools } from "./tools.js"

/** A cool-down outlives its slot, and there is room for this many. */
const roomFor = (capacity: number): number => Math.min(Math.max(2 * capacity, 20_000), 200_000)

export class Health {
  readonly credentials: Credentials
  readonly #tools: Tools
  readonly #reporter: Reporter
  readonly #onChange: () => void
  readonly #troubles: BoundedMap<Key, Policy.Trouble>
  readonly #quiet = makeAlarm((now) => this.#become(Policy.afterQuiet(this.#breaker, now), "quiet"))
  #breaker = Policy.closed
  #isRecovering = false

  /** `onChange` hears that a back-off or a pause has begun, moved or ended. */
  constructor(tools: Tools, reporter: Reporter, credentials: Credentials, onChange: () => void) {
    this.credentials = credentials
    this.#tools = tools
    this.#reporter = reporter
    this.#onChange = onChange
    this.#troubles = new BoundedMap(roomFor(tools.settings.capacity))
  }

  get backoff(): Policy.Breaker["open"] {
    return this.#breaker.open
  }

  /** Whether a merchant that was failing has succeeded since the last failure of any. */
  get isRecovering(): boolean {
    return this.#isRecovering
  }

  /** From when a renewal may start. */
  get renewalsAt(): number {
    return Math.max(this.#breaker.pause?.until ?? 0, this.backoff?.probeAt ?? 0)
  }

  troubleOf(key: Key): Policy.Trouble | undefined {
    return this.#troubles.get(key)
  }

  admit(key: Key, purpose: Policy.Purpose): HeldBack | undefined {
    return Policy.admit(this.#breaker, this.troubleOf(key), purpose, this.#tools.clock.now())
  }

  /** One request or look-up has ended. */
  record(key: Key, purpose: Policy.Purpose, outcome: Tried): void {
    const now = this.#tools.clock.now()
    this.#isRecovering = outcome._tag === "Fetched" && (this.#isRecovering || this.#troubles.has(key))
    this.#become(Policy.record(this.#breaker, this.credentials, { key, purpose }, outcome, now), "success")
    if (outcome._tag === "Failed" && this.backoff !== undefined) this.#reporter.failedInBackoff(key, outcome.cause)
    this.#tools.alarms.set(this.#quiet, this.backoff === undefined ? Infinity : this.#breaker.failedAt + Policy.QUIET)
  }

  /** A flight has failed. Returns the key's run of failures as it now is. */
  fail(key: Key, failure: Failed): Policy.Trouble {
    const now = this.#tools.clock.now()
    const trouble = Policy.worsen(this.troubleOf(key), this.credentials, failure, now)
    this.#troubles.set(key, trouble)
    return trouble
  }

  forget(key: Key): void {
    this.#troubles.delete(key)
  }

  forgetAll(): void {
    this.#troubles.clear()
  }

  /** The pause that the other processes are to join after this failure, if any. */
  pauseAfter(key: Key, failure: Failed): { readonly error: Network; readonly until: number } | undefined {
    const now = this.#tools.clock.now()
    const error = Policy.ownWaitIn(failure.cause, this.credentials)
    if (error === undefined) return Policy.pauseInForce(this.#breaker, now)
    return { error, until: Policy.worsen(this.troubleOf(key), this.credentials, failure, now).callAt }
  }

  /** Joins a pause that another process was asked for. */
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
