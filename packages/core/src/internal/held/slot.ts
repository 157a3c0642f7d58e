import type { Key } from "../directory.js"
import type { Linked } from "../linkedList.js"
import * as Lifetime from "../policy/lifetime.js"
import type { Due } from "../timing/heap.js"

/**
 * What a key has to offer.
 *
 * ```text
 * none ──receive──▶ usable ──time──▶ expired ──receive──▶ usable
 *                     └──refuse──▶ refused ──receive──▶ usable, and kept for 10 seconds
 * ```
 *
 * A failed request leaves the state as it is.
 */
export type State = "none" | "usable" | "expired" | "refused"

/** All that is kept for one key, but for its trouble. There may be 100,000, so each field counts. Only this class changes the token's state. */
export class Slot<A> implements Linked<Slot<A>>, Due {
  readonly key: Key
  #held: A | undefined = undefined
  #isRefused = false
  #lifetime = 0
  #usableUntil = 0
  /** Until then, a refusal does not drop the token. */
  #keptUntil = 0

  // These belong to renewing/.
  schedule: unknown = undefined
  renewAt: number | undefined = undefined
  dueAt = 0
  position = -1

  // These belong to slots.ts.
  lastRead: number
  reused = false
  previous: Slot<A> | undefined = undefined
  next: Slot<A> | undefined = undefined

  constructor(key: Key, now: number) {
    this.key = key
    this.lastRead = now
  }

  /** The newest token, whatever its state. */
  get held(): A | undefined {
    return this.#held
  }

  get sentAt(): number {
    return this.#usableUntil - Lifetime.usableFor(this.#lifetime)
  }

  get lifetime(): number {
    return this.#lifetime
  }

  get usableUntil(): number {
    return this.#usableUntil
  }

  state(now: number): State {
    if (this.#held === undefined) return "none"
    if (this.#isRefused) return "refused"
    return now < this.#usableUntil ? "usable" : "expired"
  }

  receive(held: A, validity: Lifetime.Validity, now: number): void {
    this.#keptUntil = this.#isRefused ? now + Lifetime.REPLACEMENT_GRACE : 0
    this.#held = held
    this.#isRefused = false
    this.#lifetime = validity.lifetime
    this.#usableUntil = Lifetime.usableUntil(validity)
  }

  /** An API has refused the token. Returns whether it was dropped. */
  refuse(now: number): boolean {
    if (now < this.#keptUntil) return false
    this.#isRefused = true
    return true
  }
}
