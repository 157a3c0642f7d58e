import type * as Cause from "effect/Cause"
import type { TokenError } from "../TokenError.js"
import type { Answer, Key } from "./client.js"
import type { Slot, Trouble } from "./held/slot.js"

/**
 * Where a flight is. It passes over what it has no need of.
 *
 * ```text
 * lookingUp ─▶ askingStore ─▶ queued ─▶ onTheWire ─▶ answered ─▶ ended
 *                                          ▲            │
 *                                          └─ retrying ◀┘
 * ```
 */
export type Phase = "lookingUp" | "askingStore" | "queued" | "onTheWire" | "answered" | "retrying" | "ended"

/** Who began it: a caller, the timetable, or the back-off. */
export type Purpose = "call" | "renewal" | "check"

export type Waiter<A> = (answer: Answer<A>) => void

/** The order in every queue. A wave of renewals can last for minutes, so a healthy caller never waits for its end. */
export const Rank = {
  caller: 0,
  urgentRenewal: 1,
  callerAgain: 2,
  renewal: 3,
  renewalAgain: 4,
  failingCaller: 5,
  failingRenewal: 6
} as const

/** A renewal is urgent when its token has less than this left. */
const URGENT = 60_000

/** The work of getting one token, and the callers who wait for it. */
export class Flight<A = never> {
  readonly key: Key
  /** As it was when the flight began. */
  readonly trouble: Trouble | undefined
  readonly hasHadToken: boolean
  readonly #usableUntil: number
  #phase: Phase = "lookingUp"
  #heldUntilSent: Array<() => void> = []

  // These belong to flights.ts and the engine.
  purpose: Purpose
  readonly waiters = new Set<Waiter<A>>()
  /** It stays set when the caller leaves. */
  hasCaller: boolean
  /** If not, its key gets one when the flight shows that it is a merchant. */
  hasHadSlot: boolean
  interrupt: (() => void) | undefined

  /** Set by the queue that it waits in, to hear that a caller has come. */
  onCaller: (() => void) | undefined

  // What the flight has learned of its key's failures. The first two become part of its `Trouble`.
  failingSince: number | undefined
  isOwnFault: boolean
  lastFailure: Cause.Cause<TokenError> | undefined

  constructor(key: Key, purpose: Purpose, slot?: Slot<unknown>, trouble?: Trouble) {
    this.key = key
    this.purpose = purpose
    this.trouble = trouble
    this.hasHadToken = slot?.held !== undefined
    this.#usableUntil = slot?.usableUntil ?? 0
    this.hasCaller = purpose === "call"
    this.hasHadSlot = purpose === "renewal"
    this.failingSince = trouble?.failingSince
    this.isOwnFault = trouble?.isOwnFault ?? false
  }

  get phase(): Phase {
    return this.#phase
  }

  get hasSent(): boolean {
    return this.#phase === "onTheWire" || this.#phase === "answered" || this.#phase === "retrying"
  }

  /** The one rule for stopping work. A request that has left goes on, since its token will serve the next caller. */
  get isWanted(): boolean {
    return this.waiters.size > 0 || this.purpose !== "call" || this.hasSent
  }

  enter(phase: Phase): void {
    if (this.#phase === "ended") return
    this.#phase = phase
    if (phase !== "onTheWire" && phase !== "ended") return
    for (const release of this.#heldUntilSent.splice(0)) release()
  }

  /** For what bounds the flights that are on their way to the wire. A flight that never gets there lets go as it ends. */
  holdUntilSent(release: () => void): void {
    if (this.hasSent || this.#phase === "ended") release()
    else this.#heldUntilSent.push(release)
  }

  rank(now: number): number {
    if (this.trouble?.isOwnFault) return this.hasCaller ? Rank.failingCaller : Rank.failingRenewal
    if (this.hasCaller) return this.hasSent || this.trouble !== undefined ? Rank.callerAgain : Rank.caller
    if (this.hasSent) return Rank.renewalAgain
    return this.#usableUntil - now < URGENT ? Rank.urgentRenewal : Rank.renewal
  }
}
