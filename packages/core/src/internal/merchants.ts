import type { Entry } from "./entry.js"
import { LinkedList } from "./linkedList.js"

/** The share of the merchants that newcomers cannot push out. */
const PROTECTED_SHARE = 0.8

/**
 * The merchants' entries, in order of use: a segmented LRU, so that a flood of one-off merchants does not push out
 * the regulars.
 *
 * Invariant: an entry is in the map exactly when it is in the list that its `reused` flag names.
 */
export class Merchants {
  readonly #byVat = new Map<string | undefined, Entry>()
  readonly #newcomers = new LinkedList<Entry>()
  readonly #regulars = new LinkedList<Entry>()

  get size(): number {
    return this.#byVat.size
  }

  get(vat: string): Entry | undefined {
    return this.#byVat.get(vat)
  }

  add(entry: Entry): void {
    this.#byVat.set(entry.key, entry)
    this.#newcomers.append(entry)
  }

  /** Records a read. */
  touch(entry: Entry, now: number): void {
    entry.lastRead = now
    this.#listOf(entry).remove(entry)
    entry.reused = true
    this.#regulars.append(entry)
  }

  remove(entry: Entry): void {
    this.#byVat.delete(entry.key)
    this.#listOf(entry).remove(entry)
  }

  /** The entry that will be missed least. */
  leastUsed(): Entry | undefined {
    const newcomer = this.#newcomers.first
    const regular = this.#regulars.first
    if (newcomer === undefined || regular === undefined) return newcomer ?? regular
    const crowded = this.#regulars.size > PROTECTED_SHARE * this.size
    return crowded && regular.lastRead < newcomer.lastRead ? regular : newcomer
  }

  #listOf(entry: Entry): LinkedList<Entry> {
    return entry.reused ? this.#regulars : this.#newcomers
  }
}
