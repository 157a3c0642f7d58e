import type { Answer, Key } from "../client.js"
import type { Flight, Waiter } from "../flight.js"
import { detached } from "../timing/asyncContext.js"

/**
 * Invariants: a key has at most one flight, and every flight here is wanted. Flights are kept apart from slots, so that
 * evicting a merchant strands none of its callers.
 */
export class Flights<A> {
  readonly #byKey = new Map<Key, Flight<A>>()

  find(key: Key): Flight<A> | undefined {
    return this.#byKey.get(key)
  }

  isCurrent(flight: Flight<A>): boolean {
    return this.#byKey.get(flight.key) === flight
  }

  add(flight: Flight<A>): void {
    this.#byKey.set(flight.key, flight)
  }

  join(flight: Flight<A>, waiter: Waiter<A>): void {
    flight.waiters.add(waiter)
    if (flight.hasCaller) return
    flight.hasCaller = true
    flight.onCaller?.()
  }

  /** Returns whether the flight has stopped with this caller. */
  leave(key: Key, waiter: Waiter<A>): boolean {
    const flight = this.#byKey.get(key)
    if (flight === undefined || !flight.waiters.delete(waiter)) return false
    return this.#stopIfUnwanted(flight)
  }

  /** A merchant that has been evicted has nothing to renew. Its flight goes on only for its callers. */
  dropRenewal(key: Key): void {
    const flight = this.#byKey.get(key)
    if (flight === undefined) return
    flight.purpose = "call"
    this.#stopIfUnwanted(flight)
  }

  /** Stops the work, and does not answer its callers. */
  stop(flight: Flight<A>): void {
    this.#byKey.delete(flight.key)
    // A caller may do this, and the flight that gets the place must not run in that caller's context.
    detached(() => {
      flight.enter("ended")
      flight.interrupt?.()
    })
  }

  finish(flight: Flight<A>, answer: Answer<A>): void {
    this.#byKey.delete(flight.key)
    flight.enter("ended")
    for (const waiter of flight.waiters) waiter(answer)
  }

  finishAll(answer: Answer<A>): void {
    for (const flight of this.#byKey.values()) this.finish(flight, answer)
  }

  #stopIfUnwanted(flight: Flight<A>): boolean {
    if (flight.isWanted) return false
    this.stop(flight)
    return true
  }
}
