import type { Flight } from "../flight.js"
import type { Health } from "../health.js"
import type { Slot } from "../held/slot.js"
import { runUp } from "../settings.js"
import { makeAlarm } from "../timing/alarms.js"
import type { Tools } from "../tools.js"
import type { Timetable } from "./timetable.js"

/** So much is done before the event loop gets a turn: renewals started, and slots looked at. */
const STARTS = 16
const LOOKS = 2048

/** What the renewer can set going. */
export interface Chores<A> {
  /** Starts a flight and gives it, unless the key has one. */
  readonly renew: (slot: Slot<A>, purpose: "renewal" | "probe") => Flight | undefined
  readonly retire: (slot: Slot<A>) => void
}

/**
 * Starts the work that no caller asks for, when the timetable says that it is due and no pause or back-off stops it.
 * A renewal that has to wait does so in the timetable, where it costs nothing.
 */
export class Renewer<A> {
  readonly #tools: Tools
  readonly #timetable: Timetable<A>
  readonly #health: Health
  readonly #chores: Chores<A>
  readonly #alarm = makeAlarm((now) => this.#work(now))
  /** Renewals that have started, and have not yet sent a request. */
  #starting = 0
  #probe: Flight | undefined

  constructor(tools: Tools, timetable: Timetable<A>, health: Health, chores: Chores<A>) {
    this.#tools = tools
    this.#timetable = timetable
    this.#health = health
    this.#chores = chores
  }

  /** Call this after any change to the timetable or the breaker, and when a probe has ended. */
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
        timetable.markDue(slot, this.#health.troubleOf(slot.key)?.failures ?? 0)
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
    const isProbing = this.#health.backoff !== undefined && this.#probe?.hasEnded === false
    const hasRoom = !isProbing && this.#starting < runUp(this.#tools.settings)
    return hasRoom && this.#timetable.firstDue !== undefined ? this.#health.renewalsAt : Infinity
  }
}
