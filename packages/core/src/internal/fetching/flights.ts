import type { Key } from "../client.js"
import type { Gate } from "../gate/gate.js"
import type { Ticket } from "../gate/ticket.js"

export type Waiter<Answer> = (answer: Answer) => void

/** The work of getting one token, and the callers who wait for it. */
export interface Flight<Answer> {
  readonly ticket: Ticket
  readonly waiters: Set<Waiter<Answer>>
  /** Whether the timetable began it, and not a caller. */
  readonly isRenewal: boolean
  /** If not, its key gets one when the flight shows that it is a merchant. */
  hasHadSlot: boolean
  /** Set once its fiber has started. */
  interrupt: (() => void) | undefined
}

/**
 * Invariant: a key has at most one flight. Flights are kept apart from slots, so that evicting a merchant strands none
 * of its callers.
 */
export class Flights<Answer> {
  readonly #byKey = new Map<Key, Flight<Answer>>()
  readonly #gate: Gate

  constructor(gate: Gate) {
    this.#gate = gate
  }

  find(key: Key): Flight<Answer> | undefined {
    return this.#byKey.get(key)
  }

  isCurrent(flight: Flight<Answer>): boolean {
    return this.#byKey.get(flight.ticket.key) === flight
  }

  add(ticket: Ticket, isRenewal: boolean, waiters = new Set<Waiter<Answer>>()): Flight<Answer> {
    const flight = { ticket, waiters, isRenewal, hasHadSlot: isRenewal, interrupt: undefined }
    this.#byKey.set(ticket.key, flight)
    if (waiters.size > 0) this.#gate.promote(ticket)
    return flight
  }

  join(flight: Flight<Answer>, waiter: Waiter<Answer>): void {
    flight.waiters.add(waiter)
    this.#gate.promote(flight.ticket)
  }

  /**
   * A flight that has sent a request goes on without its callers. One that still waits for its first place leaves with
   * the last of them, and then this returns true.
   */
  leave(key: Key, waiter: Waiter<Answer>): boolean {
    const flight = this.#byKey.get(key)
    if (flight === undefined || !flight.waiters.delete(waiter)) return false
    const { attempts, queue } = flight.ticket
    const isUnwanted = flight.waiters.size === 0 && !flight.isRenewal && attempts === 0 && queue !== undefined
    if (isUnwanted) this.cancel(flight)
    return isUnwanted
  }

  /** For a merchant that has been evicted: a flight that has no caller and has sent nothing is of no use. */
  cancelIfUnwanted(key: Key): void {
    const flight = this.#byKey.get(key)
    if (flight?.waiters.size === 0 && flight.ticket.attempts === 0) this.cancel(flight)
  }

  /** Stops the work. Its callers are not answered. */
  cancel(flight: Flight<Answer>): void {
    this.#byKey.delete(flight.ticket.key)
    flight.interrupt?.()
    this.#gate.withdraw(flight.ticket)
  }

  finish(flight: Flight<Answer>, answer: Answer): void {
    this.#byKey.delete(flight.ticket.key)
    for (const waiter of flight.waiters) waiter(answer)
  }

  finishAll(answer: Answer): void {
    for (const flight of this.#byKey.values()) this.finish(flight, answer)
  }
}
