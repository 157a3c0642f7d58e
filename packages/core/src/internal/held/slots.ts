import type { Key } from "../directory.js"
import { LinkedList } from "../linkedList.js"
import type { Metrics } from "../reporting/metrics.js"
import { Slot } from "./slot.js"

/** The share of the capacity that is reserved for merchants that have been used more than once. */
const PROTECTED_SHARE = 0.8

/**
 * Holds the slot of the general token, and the slots of at most `capacity` merchants. Merchants are evicted by a
 * segmented LRU, so that a flood of one-off merchants does not evict the regular ones.
 *
 * Invariant: a merchant is in the map exactly when it is in the list that its `reused` flag names.
 */
export class Slots<A> {
  readonly #merchants = new Map<Key, Slot<A>>()
  #newcomers = new LinkedList<Slot<A>>()
  #regulars = new LinkedList<Slot<A>>()
  #unbound: Slot<A> | undefined
  readonly #capacity: number
  readonly #metrics: Metrics

  constructor(capacity: number, metrics: Metrics) {
    this.#capacity = capacity
    this.#metrics = metrics
  }

  find(key: Key): Slot<A> | undefined {
    return key === undefined ? this.#unbound : this.#merchants.get(key)
  }

  /** Records a read. */
  touch(slot: Slot<A>, now: number): void {
    if (slot.key === undefined) return
    slot.lastRead = now
    this.#listOf(slot).remove(slot)
    slot.reused = true
    this.#regulars.append(slot)
  }

  /** Returns the merchant that must be evicted to make room for this key, if any. */
  inTheWayOf(key: Key): Slot<A> | undefined {
    const isFull = this.#merchants.size >= this.#capacity
    return key !== undefined && isFull ? this.#leastUsed() : undefined
  }

  add(key: Key, now: number): Slot<A> {
    const slot = new Slot<A>(key, now)
    if (key === undefined) {
      this.#unbound = slot
    } else {
      this.#merchants.set(key, slot)
      this.#newcomers.append(slot)
    }
    this.#metrics.keys(1)
    return slot
  }

  /** Removes a merchant's slot. The general token's slot is never removed. */
  remove(slot: Slot<A>): void {
    this.#merchants.delete(slot.key)
    this.#listOf(slot).remove(slot)
    this.#metrics.keys(-1)
  }

  clear(): void {
    const unbound = this.#unbound === undefined ? 0 : 1
    this.#metrics.keys(-this.#merchants.size - unbound)
    this.#merchants.clear()
    this.#newcomers = new LinkedList()
    this.#regulars = new LinkedList()
    this.#unbound = undefined
  }

  #leastUsed(): Slot<A> | undefined {
    const newcomer = this.#newcomers.first
    const regular = this.#regulars.first
    if (newcomer === undefined || regular === undefined) return newcomer ?? regular
    const isCrowded = this.#regulars.size > PROTECTED_SHARE * this.#merchants.size
    return isCrowded && regular.lastRead < newcomer.lastRead ? regular : newcomer
  }

  #listOf(slot: Slot<A>): LinkedList<Slot<A>> {
    return slot.reused ? this.#regulars : this.#newcomers
  }
}
