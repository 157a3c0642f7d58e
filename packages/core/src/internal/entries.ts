import { Agenda } from "./agenda.js"
import { Entry, type Key } from "./entry.js"
import type { Environment } from "./environment.js"
import { Merchants } from "./merchants.js"

/**
 * Every key that the provider holds.
 *
 * Invariants: there are at most `capacity` merchants; and each entry is on the agenda for its renewal or for the time
 * when it may have gone idle, whichever is sooner.
 */
export class Entries {
  readonly agenda = new Agenda<Entry>()
  merchants = new Merchants()
  unbound: Entry | undefined
  readonly #environment: Environment

  constructor(environment: Environment) {
    this.#environment = environment
  }

  find(key: Key): Entry | undefined {
    return key === undefined ? this.unbound : this.merchants.get(key)
  }

  add(key: Key, now: number): void {
    const { metrics, settings } = this.#environment
    const entry = new Entry(key, now, settings.refresh.initial)
    if (key === undefined) {
      this.unbound = entry
    } else {
      const leastUsed = this.merchants.size >= settings.capacity ? this.merchants.leastUsed() : undefined
      if (leastUsed !== undefined) this.forget(leastUsed)
      this.merchants.add(entry)
    }
    metrics.keys(1)
    this.plan(entry, undefined)
  }

  /** Sets the time of the next renewal, or none. */
  plan(entry: Entry, renewAt: number | undefined): void {
    entry.renewAt = renewAt
    const dueAt = Math.min(renewAt ?? Infinity, this.idleAt(entry))
    if (dueAt === Infinity) this.agenda.remove(entry)
    else this.agenda.set(entry, dueAt)
  }

  /** When the entry is to be forgotten, unless it is read before then. */
  idleAt(entry: Entry): number {
    return entry.key === undefined ? Infinity : entry.lastRead + this.#environment.settings.idleTimeout
  }

  /** Forgets a merchant. */
  forget(entry: Entry): void {
    this.merchants.remove(entry)
    this.agenda.remove(entry)
    this.#environment.metrics.keys(-1)
  }

  /** Forgets every key, for good. */
  clear(): void {
    this.#environment.metrics.keys(-this.merchants.size - (this.unbound === undefined ? 0 : 1))
    this.merchants = new Merchants()
    this.unbound = undefined
    this.agenda.clear()
  }
}
