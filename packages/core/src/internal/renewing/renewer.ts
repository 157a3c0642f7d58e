import type { Flight } from "../flight.js"
import type { Gate } from "../gate/gate.js"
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
  readonly renew: (slot: Slot<A>) => Flight | undefined
  readonly evict: (slot: Slot<A>) => void
  readonly checkCredentials: () => void
}

/**
 * Starts the work that no caller asks for, when the timetable says that it is due and the gate would let it through.
 * A renewal that has to wait does so in the timetable, where it costs nothing.
 */
export class Renewer<A> {
  readonly #tools: Tools
  readonly #timetable: Timetable<A>
  readonly #gate: Gate
  readonly #chores: Chores<A>
  readonly #alarm = makeAlarm((now) => this.#work(now))
  /** Renewals that have started, and have not yet sent a request. */
  #starting = 0

  constructor(tools: Tools, timetable: Timetable<A>, gate: Gate, chores: Chores<A>) {
    this.#tools = tools
    this.#timetable = timetable
    this.#gate = gate
    this.#chores = chores
  }

  /** Call this after any change to the timetable or the gate. */
  reconsider(): void {
    const upcomingAt = this.#timetable.firstUpcoming?.dueAt ?? Infinity
    const at = Math.min(upcomingAt, this.#startAt(false), this.#startAt(true), this.#gate.checkAt)
    this.#tools.alarms.set(this.#alarm, at)
  }

  #work(now: number): void {
    if (this.#gate.checkAt <= now) this.#chores.checkCredentials()
    const timetable = this.#timetable
    for (let looks = 0; looks < LOOKS; looks++) {
      const slot = timetable.firstUpcoming
      if (slot === undefined || slot.dueAt > now) break
      if (timetable.idleAt(slot) <= now) this.#chores.evict(slot)
      else if ((slot.renewAt ?? Infinity) <= now) timetable.markDue(slot)
      else timetable.plan(slot, slot.renewAt)
    }
    for (let starts = 0; starts < STARTS; starts++) {
      const slot = this.#nextDue(now)
      if (slot === undefined) break
      if (timetable.idleAt(slot) <= now) this.#chores.evict(slot)
      else this.#start(slot)
    }
    this.reconsider()
  }

  /** A probe is better spent on a key that has not failed lately. */
  #nextDue(now: number): Slot<A> | undefined {
    const healthy = this.#startAt(false) <= now ? this.#timetable.firstDue(false) : undefined
    const failed = this.#startAt(true) <= now ? this.#timetable.firstDue(true) : undefined
    if (healthy === undefined || failed === undefined || this.#gate.isBackingOff) return healthy ?? failed
    return failed.dueAt < healthy.dueAt ? failed : healthy
  }

  #start(slot: Slot<A>): void {
    this.#timetable.markStarted(slot)
    const flight = this.#chores.renew(slot)
    if (flight === undefined) return
    this.#starting++
    flight.holdUntilSent(() => {
      this.#starting--
      this.reconsider()
    })
  }

  #startAt(hasFailed: boolean): number {
    const most = this.#gate.isBackingOff ? 1 : runUp(this.#tools.settings)
    const canStart = this.#starting < most && this.#timetable.firstDue(hasFailed) !== undefined
    return canStart ? this.#gate.opensAt(hasFailed) : Infinity
  }
}
