import type { Slot } from "../held/slot.js"
import { idleTimeoutFor } from "../policy/lifetime.js"
import { Heap } from "../timing/heap.js"

/** A time that is later than any token's expiry. */
const LAST = 2 ** 50

/**
 * Records when each slot next needs attention.
 *
 * Invariant: a slot is in at most one of two heaps. It is in `upcoming` until its renewal is due or it may have become
 * idle, whichever is sooner. When its renewal is due, it moves to the other heap and waits for its turn.
 */
export class Timetable<A> {
  readonly #upcoming = new Heap<Slot<A>>()
  readonly #due = new Heap<Slot<A>>()
  readonly #idleTimeout: number | undefined

  constructor(idleTimeout: number | undefined) {
    this.#idleTimeout = idleTimeout
  }

  get firstUpcoming(): Slot<A> | undefined {
    return this.#upcoming.first
  }

  get firstDue(): Slot<A> | undefined {
    return this.#due.first
  }

  /** Returns the time at which the slot will be dropped, unless it is read before then. */
  idleAt(slot: Slot<A>): number {
    if (slot.key === undefined) return Infinity
    return slot.lastRead + (this.#idleTimeout ?? idleTimeoutFor(slot.lifetime))
  }

  /** Sets the time of the slot's next renewal. `undefined` means that no renewal is planned. */
  plan(slot: Slot<A>, renewAt: number | undefined): void {
    slot.renewAt = renewAt
    this.#move(slot, this.#upcoming, Math.min(renewAt ?? Infinity, this.idleAt(slot)))
  }

  /**
   * Queues a due renewal. The token that expires soonest goes first. Failing keys go last, ordered by their number of
   * failures.
   */
  markDue(slot: Slot<A>, failures: number): void {
    this.#move(slot, this.#due, failures === 0 ? slot.usableUntil : LAST + failures)
  }

  /** Takes a slot out of the queue when its renewal starts. `renewAt` is kept, in case the renewal is cancelled. */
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
