import type { Slot } from "../held/slot.js"
import { idleTimeoutFor } from "../policy.js"
import { Heap } from "../timing/heap.js"

/** Later than any expiry. */
const LAST = 2 ** 50

/**
 * When each slot next needs a look.
 *
 * Invariant: a slot is in at most one of three heaps. It is `upcoming` until its renewal or the time when it may have
 * gone idle, whichever is sooner. Once its renewal is due, it waits its turn in one of the other two.
 */
export class Timetable<A> {
  /** Called after each `plan`. */
  onPlan: () => void = () => {}

  readonly #upcoming = new Heap<Slot<A>>()
  /** These two are in order of expiry. The second has the keys whose last request failed. */
  readonly #due = new Heap<Slot<A>>()
  readonly #dueAgain = new Heap<Slot<A>>()
  readonly #idleTimeout: number | undefined

  constructor(idleTimeout: number | undefined) {
    this.#idleTimeout = idleTimeout
  }

  get firstUpcoming(): Slot<A> | undefined {
    return this.#upcoming.first
  }

  /** The due renewal that expires first, among the keys that have failed lately or among the others. */
  firstDue(hasFailed: boolean): Slot<A> | undefined {
    return (hasFailed ? this.#dueAgain : this.#due).first
  }

  /** When the slot is to be forgotten, unless it is read before then. */
  idleAt(slot: Slot<A>): number {
    if (slot.key === undefined) return Infinity
    return slot.lastRead + (this.#idleTimeout ?? idleTimeoutFor(slot.lifetime))
  }

  /** Sets the time of the next renewal, or none. */
  plan(slot: Slot<A>, renewAt: number | undefined): void {
    slot.renewAt = renewAt
    this.#move(slot, this.#upcoming, Math.min(renewAt ?? Infinity, this.idleAt(slot)))
    this.onPlan()
  }

  /** A key whose failures are its own fault goes last, however soon it expires. */
  markDue(slot: Slot<A>): void {
    const { trouble, usableUntil } = slot
    if (trouble === undefined) this.#move(slot, this.#due, usableUntil)
    else this.#move(slot, this.#dueAgain, trouble.isOwnFault ? LAST + trouble.coolsDownAt : usableUntil)
  }

  /** The renewal is under way. `renewAt` stays, in case it comes to nothing. */
  markStarted(slot: Slot<A>): void {
    this.#move(slot, this.#upcoming, this.idleAt(slot))
  }

  remove(slot: Slot<A>): void {
    this.#upcoming.remove(slot)
    this.#due.remove(slot)
    this.#dueAgain.remove(slot)
  }

  clear(): void {
    for (const heap of [this.#upcoming, this.#due, this.#dueAgain]) heap.clear()
  }

  #move(slot: Slot<A>, heap: Heap<Slot<A>>, at: number): void {
    this.remove(slot)
    if (at !== Infinity) heap.set(slot, at)
  }
}
