import type { Flight } from "../flight.js"
import type { Health } from "../health.js"
import type { Slot } from "../held/slot.js"
import { maxPendingRenewals, type Settings } from "../settings.js"
import type { Timetable } from "./timetable.js"

/** These limit how much work is done before the event loop gets a turn. */
const STARTS = 16
const LOOKS = 2048

/** Something that the engine must do now: drop an idle merchant, or start a renewal. */
export interface Task<A> {
  readonly action: "retire" | "renewal" | "probe"
  readonly slot: Slot<A>
}

/**
 * Says which of the timetable's renewals may start, given any pause or back-off. A renewal that has to wait stays in the
 * timetable, where it needs no fiber.
 */
export class Renewer<A> {
  readonly #timetable: Timetable<A>
  readonly #health: Health
  readonly #maxPending: number
  /** The number of renewals that have started but have not yet sent a request. */
  #pending = 0
  #probe: Flight | undefined

  constructor(settings: Settings, timetable: Timetable<A>, health: Health) {
    this.#timetable = timetable
    this.#health = health
    this.#maxPending = maxPendingRenewals(settings)
  }

  /** The time at which there may next be a task. */
  get nextAt(): number {
    const upcomingAt = this.#timetable.firstUpcoming?.dueAt ?? Infinity
    return Math.min(upcomingAt, this.#startAt())
  }

  /** Yields the tasks that are due. The caller must do each one before it takes the next. */
  *tasksAt(now: number): Generator<Task<A>> {
    const timetable = this.#timetable
    for (let looks = 0; looks < LOOKS; looks++) {
      const slot = timetable.firstUpcoming
      if (slot === undefined || slot.dueAt > now) break
      if (timetable.idleAt(slot) <= now) yield { action: "retire", slot }
      else if ((slot.renewAt ?? Infinity) > now) timetable.plan(slot, slot.renewAt)
      else timetable.markDue(slot, this.#health.streakOf(slot.key)?.failures ?? 0)
    }
    for (let starts = 0; starts < STARTS; starts++) {
      const slot = timetable.firstDue
      if (slot === undefined || this.#startAt() > now) break
      if (timetable.idleAt(slot) <= now) {
        yield { action: "retire", slot }
      } else {
        timetable.markStarted(slot)
        yield { action: this.#health.backoff === undefined ? "renewal" : "probe", slot }
      }
    }
  }

  /** Counts a renewal as pending until it sends a request or ends. */
  track(flight: Flight): void {
    if (flight.purpose === "probe") this.#probe = flight
    this.#pending++
    flight.holdUntilSent(() => this.#pending--)
  }

  #startAt(): number {
    const isProbing = this.#health.backoff !== undefined && this.#probe !== undefined && this.#probe.stage !== "ended"
    const hasRoom = !isProbing && this.#pending < this.#maxPending
    return hasRoom && this.#timetable.firstDue !== undefined ? this.#health.renewalsAt : Infinity
  }
}
