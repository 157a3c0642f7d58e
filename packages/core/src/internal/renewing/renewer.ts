import type { Flight } from "../flight.js"
import type { Health } from "../health.js"
import type { Slot } from "../held/slot.js"
import { maxPendingRenewals } from "../settings.js"
import { makeAlarm } from "../timing/alarms.js"
import type { Tools } from "../tools.js"
import type { Timetable } from "./timetable.js"

/** The most renewals that are started, and slots that are examined, before the event loop gets a turn. */
const STARTS = 16
const LOOKS = 2048

/** The actions that the renewer can ask the engine for. */
export interface Chores<A> {
  /** Starts a flight and returns it. It returns `undefined` if the key already has a flight. */
  readonly renew: (slot: Slot<A>, purpose: "renewal" | "probe") => Flight | undefined
  readonly retire: (slot: Slot<A>) => void
}

/**
 * Starts the renewals that the timetable says are due, unless a pause or a back-off stops them. A renewal that has to
 * wait stays in the timetable, where it needs no fiber.
 */
export class Renewer<A> {
  readonly #tools: Tools
  readonly #timetable: Timetable<A>
  readonly #health: Health
  readonly #chores: Chores<A>
  readonly #alarm = makeAlarm((now) => this.#work(now))
  /** The number of renewals that have started but have not yet sent a request. */
  #starting = 0
  #probe: Flight | undefined

  constructor(tools: Tools, timetable: Timetable<A>, health: Health, chores: Chores<A>) {
    this.#tools = tools
    this.#timetable = timetable
    this.#health = health
    this.#chores = chores
  }

  /**
   * Decides when to wake next. Call it after any change to the timetable or the breaker, and when a probe has ended.
   */
  reconsider(): void {
    const upcomingAt = this.#timetable.firstUpcoming?.dueAt ?? Infinity
    const at = Math.min(upcomingAt, this.#startAt())
    this.#tools.alarms.set(this.#alarm, at)
  }

  #work(now: number): void {
    const timetable = this.#timetable
    for (let looks = 0; looks < LOOKS; looks++) {
      const slot = timetable.firstUpcoming
      if (slot === undefined || slot.dueAt > now) break
      if (timetable.idleAt(slot) <= now) this.#chores.retire(slot)
      else if ((slot.renewAt ?? Infinity) <= now)
        timetable.markDue(slot, this.#health.streakOf(slot.key)?.failures ?? 0)
      else timetable.plan(slot, slot.renewAt)
    }
    for (let starts = 0; starts < STARTS; starts++) {
      const slot = timetable.firstDue
      if (slot === undefined || this.#startAt() > now) break
      if (timetable.idleAt(slot) <= now) this.#chores.retire(slot)
      else this.#start(slot)
    }
    this.reconsider()
  }

  #start(slot: Slot<A>): void {
    const isProbe = this.#health.backoff !== undefined
    this.#timetable.markStarted(slot)
    const flight = this.#chores.renew(slot, isProbe ? "probe" : "renewal")
    if (flight === undefined) return
    if (isProbe) this.#probe = flight
    this.#starting++
    flight.holdUntilSent(() => {
      this.#starting--
      this.reconsider()
    })
  }

  #startAt(): number {
    const isProbing = this.#health.backoff !== undefined && this.#probe !== undefined && this.#probe.stage !== "ended"
    const hasRoom = !isProbing && this.#starting < maxPendingRenewals(this.#tools.settings)
    return hasRoom && this.#timetable.firstDue !== undefined ? this.#health.renewalsAt : Infinity
  }
}
