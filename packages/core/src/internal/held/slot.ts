import type * as Cause from "effect/Cause"
import type { TokenError } from "../../TokenError.js"
import type { Key } from "../client.js"
import type { Linked } from "../linkedList.js"
import * as Policy from "../policy.js"
import type { Due } from "../timing/heap.js"

/**
 * What a key has to offer.
 *
 * ```text
 * none ──receive──▶ usable ──time──▶ expired ──receive──▶ usable
 *                     └──refuse──▶ refused ──receive──▶ usable, and kept for 10 seconds
 * ```
 *
 * A failed request leaves the state as it is, and adds `Trouble` until the next token.
 */
export type State = "none" | "usable" | "expired" | "refused"

/** A run of failures. Until `coolsDownAt`, the key is cooling down: nothing is looked up or sent for it. */
export interface Trouble {
  readonly cause: Cause.Cause<TokenError>
  readonly failures: number
  readonly coolsDownAt: number
  /** How many requests of the whole client had succeeded when this key's first failing one was sent, if any was. */
  readonly failingSince: number | undefined
  /** Whether the failure was plainly the merchant's, or another key has succeeded since the first. */
  readonly isOwnFault: boolean
}

/** All that is kept for one key. There may be 100,000, so each field counts. Only this class changes the token's state. */
export class Slot<A> implements Linked<Slot<A>>, Due {
  readonly key: Key
  #held: A | undefined = undefined
  #isRefused = false
  #lifetime = 0
  #usableUntil = 0
  /** Until then, a refusal does not drop the token. */
  #keptUntil = 0
  #trouble: Trouble | undefined = undefined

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
    return this.#usableUntil - Policy.usableFor(this.#lifetime)
  }

  get lifetime(): number {
    return this.#lifetime
  }

  get usableUntil(): number {
    return this.#usableUntil
  }

  get trouble(): Trouble | undefined {
    return this.#trouble
  }

  state(now: number): State {
    if (this.#held === undefined) return "none"
    if (this.#isRefused) return "refused"
    return now < this.#usableUntil ? "usable" : "expired"
  }

  receive(held: A, validity: Policy.Validity, now: number): void {
    this.#keptUntil = this.#isRefused ? now + Policy.REPLACEMENT_GRACE : 0
    this.#held = held
    this.#isRefused = false
    this.#lifetime = validity.lifetime
    this.#usableUntil = Policy.usableUntil(validity)
    this.#trouble = undefined
  }

  /** An API has refused the token. Returns whether it was dropped. */
  refuse(now: number): boolean {
    if (now < this.#keptUntil) return false
    this.#isRefused = true
    return true
  }

  fail(trouble: Trouble): void {
    this.#trouble = trouble
  }
}
