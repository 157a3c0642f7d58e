import { type Linked, LinkedList } from "../linkedList.js"

/** What `Usage` keeps in each item. Nothing else changes these. */
export interface Used<A> extends Linked<A> {
  readonly key: string | undefined
  lastRead: number
  reused: boolean
}

/** The share of the merchants that newcomers cannot push out. */
const PROTECTED_SHARE = 0.8

/**
 * Items by key, in order of use: a segmented LRU, so that a flood of one-off merchants does not push out
 * the regulars.
 *
 * Invariant: an item is in the map exactly when it is in the list that its `reused` flag names.
 */
export class Usage<A extends Used<A>> {
  readonly #byKey = new Map<string | undefined, A>()
  readonly #newcomers = new LinkedList<A>()
  readonly #regulars = new LinkedList<A>()

  get size(): number {
    return this.#byKey.size
  }

  get(key: string): A | undefined {
    return this.#byKey.get(key)
  }

  add(item: A): void {
    this.#byKey.set(item.key, item)
    this.#newcomers.append(item)
  }

  /** Records a read. */
  touch(item: A, now: number): void {
    item.lastRead = now
    this.#listOf(item).remove(item)
    item.reused = true
    this.#regulars.append(item)
  }

  remove(item: A): void {
    this.#byKey.delete(item.key)
    this.#listOf(item).remove(item)
  }

  /** The item that will be missed least. */
  leastUsed(): A | undefined {
    const newcomer = this.#newcomers.first
    const regular = this.#regulars.first
    if (newcomer === undefined || regular === undefined) return newcomer ?? regular
    const crowded = this.#regulars.size > PROTECTED_SHARE * this.size
    return crowded && regular.lastRead < newcomer.lastRead ? regular : newcomer
  }

  #listOf(item: A): LinkedList<A> {
    return item.reused ? this.#regulars : this.#newcomers
  }
}
