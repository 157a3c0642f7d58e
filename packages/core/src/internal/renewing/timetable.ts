import type { Slot } from "../held/slot.js"
import { idleTimeoutFor } from "../policy/lifetime.js"
import { Heap } from "../timing/heap.js"

/** Later than any expiry. */
const LAST = 2 ** 50

/**
 * When each slot next needs a look.
 *
 * Invariant: a slot is in at most one of two heaps. It is `upcoming` until its renewal or the time when it may have
 * gone idle, whichever is sooner. Once its renewal is due, it waits its turn in the other.
 */
export class Timetable<A> {
  readonly #upcoming = new Heap<Slot<A>>()
  readonly #due = new Heap<Slot<A>>()
  readonly #idleTimeout: number | undefined
  readonly #onPlan: () => void

  constructor(idleTimeout: number | undefined, onPlan: () => void) {
    this.#onPlan = onPlan
    this.#idleTimeout = idleTimeout
  }

  get firstUpcoming(): Slot<A> | undefined {
    return this.#upcoming.first
  }

  get firstDue(): Slot<A> | undefined {
    return this.#due.first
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
    this.#onPlan()
  }

  /** The soonest to expire goes first. Keys that are failing go last, and among them those that have failed most. */
  markDue(slot: Slot<A>, failures: number): void {
    this.#move(slot, this.#due, failures === 0 ? slot.usableUntil : LAST + failures)
  }

  /** The renewal is under way. `renewAt` stays, in case it comes to nothing. */
  markStarted(slot: Slot<A>): void {
    this.#move(slot, this.#upcoming, this.idleAt(slot))
  }

  remove(slot: Slot<A>): void {
    this.#upcoming.remove(slot)
    this.#due.remove(slot)
  }

  clear(): void {
    this.#upcoming.clear()
    this.#due.clear()
  }

  #move(slot: Slot<A>, heap: Heap<Slot<A>>, at: number): void {
    this.remove(slot)
    if (at !== Infinity) heap.set(slot, at)
  }
}
