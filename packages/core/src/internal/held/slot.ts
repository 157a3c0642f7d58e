import type { Key } from "../directory.js"
import type { Linked } from "../linkedList.js"
import * as Lifetime from "../policy/lifetime.js"
import type { Due } from "../timing/heap.js"

/**
 * The state of a key's token.
 *
 * ```text
 * none ──receive──▶ usable ──time──▶ expired ──receive──▶ usable
 *                     └──refuse──▶ refused ──receive──▶ usable, and kept for 10 seconds
 * ```
 *
 * A failed request leaves the state as it is. When a merchant gets other keys, the state becomes `none` again.
 */
export type State = "none" | "usable" | "expired" | "refused"

/**
 * A slot holds everything that is cached for one key, except its failure streak. There may be 100,000 slots, so each
 * field costs memory. Only this class changes a token's state.
 */
export class Slot<A> implements Linked<Slot<A>>, Due {
  readonly key: Key
  #held: A | undefined = undefined
  #fingerprint: string | undefined = undefined
  #isRefused = false
  #lifetime = 0
  #usableUntil = 0
  /** Until this time, a 401 from an API does not drop the token. */
  #keptUntil = 0

  // The following fields are changed only by the modules in renewing/.
  schedule: unknown = undefined
  renewAt: number | undefined = undefined
  dueAt = 0
  position = -1

  // The following fields are changed only by slots.ts.
  lastRead: number
  reused = false
  previous: Slot<A> | undefined = undefined
  next: Slot<A> | undefined = undefined

  constructor(key: Key, now: number) {
    this.key = key
    this.lastRead = now
  }

  /** The most recent token, even if it has expired or been rejected. */
  get held(): A | undefined {
    return this.#held
  }

  /** The fingerprint of the keys with which the token was fetched. */
  get fingerprint(): string | undefined {
    return this.#fingerprint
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

  receive(held: A, fingerprint: string | undefined, validity: Lifetime.Validity, now: number): void {
    this.#keptUntil = this.#isRefused ? now + Lifetime.REPLACEMENT_GRACE : 0
    this.#held = held
    this.#fingerprint = fingerprint
    this.#isRefused = false
    this.#lifetime = validity.lifetime
    this.#usableUntil = Lifetime.usableUntil(validity)
  }

  /** Keeps the same token, with the details of a later look-up. */
  update(held: A, fingerprint: string | undefined): void {
    this.#held = held
    // The fingerprint is unchanged. Keeping the string that `held` refers to lets the earlier string be garbage-collected.
    this.#fingerprint = fingerprint
  }

  dropToken(): void {
    this.#held = undefined
    this.#fingerprint = undefined
    this.#isRefused = false
    this.#usableUntil = 0
  }

  /** Records that an API rejected the token with a 401, and returns whether the token was dropped. */
  refuse(now: number): boolean {
    if (now < this.#keptUntil) return false
    this.#isRefused = true
    return true
  }
}
