import * as Cause from "effect/Cause"
import { Network } from "../TokenError.js"
import type { HeldBack, Key, ReadExit } from "./directory.js"
import { type Gate, Rank, type Rules } from "./gate.js"
import type { Health } from "./health.js"
import type { Purpose } from "./policy/failures.js"
import type { Tools } from "./tools.js"

export type Waiter<A> = (result: ReadExit<A>) => void

/** The work of getting one token, and the callers who wait for it. */
export class Flight<A = never> {
  readonly key: Key
  /** Of the token that it is to replace. */
  readonly usableUntil: number
  readonly waiters = new Set<Waiter<A>>()
  /** A renewal becomes a call when a caller joins it. */
  purpose: Exclude<Purpose, "retry">
  /** Whether its merchant needs the token with no caller. */
  isRenewal: boolean
  /** Whether the vault or the vendor has been asked. */
  hasBegun = false
  hasSent = false
  hasEnded = false
  interrupt: (() => void) | undefined
  #heldUntilSent: Array<() => void> = []

  constructor(key: Key, purpose: Flight["purpose"], usableUntil: number) {
    this.key = key
    this.purpose = purpose
    this.isRenewal = purpose !== "call"
    this.usableUntil = usableUntil
  }

  get isAbandoned(): boolean {
    return this.waiters.size === 0 && !this.isRenewal
  }

  /** The one rule for stopping work. What has begun is finished, since its token will serve the next caller. */
  get isWanted(): boolean {
    return !this.isAbandoned || this.hasBegun
  }

  /** For what bounds the flights that are on their way to the wire. A flight that never gets there lets go as it ends. */
  holdUntilSent(release: () => void): void {
    if (this.hasSent || this.hasEnded) release()
    else this.#heldUntilSent.push(release)
  }

  markSent(): void {
    this.hasBegun = true
    this.hasSent = true
    this.#letGo()
  }

  markEnded(): void {
    this.hasEnded = true
    this.#letGo()
  }

  #letGo(): void {
    for (const release of this.#heldUntilSent.splice(0)) release()
  }
}

export type FlightGate = Gate<Flight, HeldBack>

/** A renewal is urgent when its token has less than this left. */
const URGENT = 60_000
const NO_PLACE = "Token requests are failing, and this one got no turn in time. Try again."

/** How flights queue: for a look-up, for a lease and for the wire. */
export const flightRules = ({ clock, settings }: Tools, health: Health): Rules<Flight, HeldBack> => {
  const givesUpAt = (queuedAt: number): number =>
    Math.max(queuedAt, health.backoff?.since ?? Infinity) + settings.timeout

  return {
    givesUpAt,
    isRecovering: () => health.isRecovering,

    rankOf: (flight) => {
      const hasFailed = flight.hasSent || health.troubleOf(flight.key) !== undefined
      if (flight.isAbandoned) return Rank.last
      if (flight.purpose === "call") return hasFailed ? Rank.failingCaller : Rank.caller
      if (hasFailed) return Rank.last
      return flight.usableUntil - clock.now() < URGENT ? Rank.urgentRenewal : Rank.renewal
    },

    objection: ({ hasEnded, hasSent, key, purpose }, queuedAt) => {
      // Its fiber is about to be interrupted.
      if (hasEnded) return { _tag: "Postponed" }
      const heldBack = health.admit(key, hasSent ? "retry" : purpose)
      if (heldBack !== undefined || clock.now() < givesUpAt(queuedAt)) return heldBack
      return { _tag: "TurnedAway", cause: Cause.fail(new Network({ reason: "Timeout", hint: NO_PLACE })) }
    }
  }
}
