import type * as Cause from "effect/Cause"
import type { TokenError } from "../../TokenError.js"
import type { Key } from "../client.js"
import type { Slot, Suspicion, Trouble } from "../held/slot.js"
import type { Linked } from "../linkedList.js"
import type { Alarm } from "../timing/alarms.js"
import type { Sent } from "./backoff.js"

/** A renewal is urgent when its token has less than this left. */
const URGENT = 60_000

/** Why a request may not go out, as the error that its callers get. */
export type Objection = Cause.Cause<TokenError>

/** One flight's standing at the gate, through all its attempts. Only the gate changes it. */
export class Ticket implements Linked<Ticket> {
  readonly key: Key
  readonly trouble: Trouble | undefined
  readonly hasHadToken: boolean
  readonly #usableUntil: number

  hasCaller = false
  attempts = 0
  suspicion: Suspicion | undefined
  /** Set while it waits: for a place if `queue` is set too, and otherwise for its retry's delay. */
  answer: ((objection: Objection | undefined) => void) | undefined
  queue: number | undefined
  delay: Alarm | undefined
  /** Set while it holds a place. */
  sent: Sent | undefined
  previous: Ticket | undefined
  next: Ticket | undefined

  constructor(key: Key, slot: Slot<unknown> | undefined) {
    this.key = key
    this.trouble = slot?.trouble
    this.suspicion = slot?.trouble?.suspicion
    this.hasHadToken = slot?.held !== undefined
    this.#usableUntil = slot?.usableUntil ?? 0
  }

  /**
   * Lowest first: a caller, an urgent renewal, a caller's retry, any other renewal, a renewal's retry. A wave of renewals
   * can last for minutes, so a caller never waits for the end of one.
   */
  rank(now: number): number {
    if (this.attempts > 0) return this.hasCaller ? 2 : 4
    if (this.hasCaller) return 0
    return this.#usableUntil - now < URGENT && !this.suspicion?.isOwnFault ? 1 : 3
  }
}
