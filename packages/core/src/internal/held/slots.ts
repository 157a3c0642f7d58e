import type { Key } from "../client.js"
import type { Metrics } from "../reporting/metrics.js"
import { Slot } from "./slot.js"
import { Usage } from "./usage.js"

/** Every key that is held: at most `capacity` merchants, and the unbound token. */
export class Slots<A> {
  #merchants = new Usage<Slot<A>>()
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
    if (slot.key !== undefined) this.#merchants.touch(slot, now)
  }

  /** The merchant that has to be removed before this key is added, if any. */
  inTheWayOf(key: Key): Slot<A> | undefined {
    return key !== undefined && this.#merchants.size >= this.#capacity ? this.#merchants.leastUsed() : undefined
  }

  add(key: Key, now: number): Slot<A> {
    const slot = new Slot<A>(key, now)
    if (key === undefined) this.#unbound = slot
    else this.#merchants.add(slot)
    this.#metrics.keys(1)
    return slot
  }

  /** For merchants only. */
  remove(slot: Slot<A>): void {
    this.#merchants.remove(slot)
    this.#metrics.keys(-1)
  }

  clear(): void {
    this.#metrics.keys(-this.#merchants.size - (this.#unbound === undefined ? 0 : 1))
    this.#merchants = new Usage()
    this.#unbound = undefined
  }
}
