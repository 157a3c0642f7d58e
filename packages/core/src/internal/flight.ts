import * as Cause from "effect/Cause"
import { Network } from "../TokenError.js"
import type { Key } from "./directory.js"
import type { HeldBack, ReadExit } from "./results.js"
import { type Gate, Rank, type Rules } from "./gate.js"
import type { Health } from "./health.js"
import type { Purpose } from "./policy/failures.js"
import type { Tools } from "./tools.js"

export type Waiter<A> = (result: ReadExit<A>) => void

/**
 * How far a flight has come. A flight may skip a stage, but never goes back.
 *
 * - `queued`: it has asked nobody for anything.
 * - `lookedUp`: it has started to look up the merchant's keys.
 * - `sent`: it has sent at least one token request.
 * - `ended`: it has delivered its result, or has been cancelled.
 */
export type Stage = "queued" | "lookedUp" | "sent" | "ended"

/** A flight is the work of getting one token, together with the callers who wait for it. */
export class Flight<A = never> {
  readonly key: Key
  /** The time until which the token that this flight will replace can be used. */
  readonly usableUntil: number
  readonly waiters = new Set<Waiter<A>>()
  /** Why the token is being fetched. A renewal becomes a call when a caller joins it. */
  purpose: Exclude<Purpose, "retry">
  /** Whether the merchant needs the token even if no caller waits for it. */
  isRenewal: boolean
  /** The fingerprint of the keys that this flight uses, once its look-up has found them. */
  fingerprint: string | undefined
  interrupt: (() => void) | undefined
  #stage: Stage = "queued"
  #heldUntilSent: Array<() => void> = []

  constructor(key: Key, purpose: Flight["purpose"], usableUntil: number) {
    this.key = key
    this.purpose = purpose
    this.isRenewal = purpose !== "call"
    this.usableUntil = usableUntil
  }

  get stage(): Stage {
    return this.#stage
  }

  get isAbandoned(): boolean {
    return this.waiters.size === 0 && !this.isRenewal
  }

  /** Whether the flight should go on. One that has begun its work goes on with no caller, since its token serves the next. */
  get isWanted(): boolean {
    return !this.isAbandoned || this.#stage !== "queued"
  }

  /** Calls `release` when the flight sends its first request or ends. This limits how many flights wait to send. */
  holdUntilSent(release: () => void): void {
    if (this.#stage === "sent" || this.#stage === "ended") release()
    else this.#heldUntilSent.push(release)
  }

  markLookedUp(): void {
    if (this.#stage === "queued") this.#stage = "lookedUp"
  }

  markSent(): void {
    if (this.#stage !== "ended") this.#stage = "sent"
    this.#letGo()
  }

  markEnded(): void {
    this.#stage = "ended"
    this.#letGo()
  }

  #letGo(): void {
    for (const release of this.#heldUntilSent.splice(0)) release()
  }
}

/** A look-up that confirms a merchant's keys. It queues with the flights, and has its own priority. */
export interface KeyCheck {
  rank: number
}

export type FlightGate = Gate<Flight | KeyCheck, HeldBack>

/** A renewal is urgent when its token has fewer than this many milliseconds left. */
const URGENT = 60_000
const NO_PLACE = "Token requests are failing, and this one timed out in the queue. Try again."

/** The rules by which flights queue for a look-up, for a lease, and for sending a token request. */
export const flightRules = ({ clock, settings }: Tools, health: Health): Rules<Flight | KeyCheck, HeldBack> => {
  const givesUpAt = (queuedAt: number): number =>
    Math.max(queuedAt, health.backoff?.since ?? Infinity) + settings.timeout

  const rankOf = (flight: Flight): number => {
    const hasFailed = flight.stage === "sent" || health.streakOf(flight.key) !== undefined
    if (flight.isAbandoned) return Rank.last
    if (flight.purpose === "call") return hasFailed ? Rank.failingCaller : Rank.caller
    if (hasFailed) return Rank.last
    return flight.usableUntil - clock.now() < URGENT ? Rank.urgent : Rank.renewal
  }

  const objectionTo = ({ key, purpose, stage }: Flight): HeldBack | undefined => {
    // An ended flight must not take a place, because its fiber is about to be interrupted.
    if (stage === "ended") return { _tag: "Postponed" }
    return health.admit(key, stage === "sent" ? "retry" : purpose)
  }

  return {
    givesUpAt,
    isRecovering: () => health.isRecovering,
    rankOf: (who) => (who instanceof Flight ? rankOf(who) : who.rank),
    objection: (who, queuedAt) => {
      const heldBack = who instanceof Flight ? objectionTo(who) : undefined
      if (heldBack !== undefined || clock.now() < givesUpAt(queuedAt)) return heldBack
      return { _tag: "TurnedAway", cause: Cause.fail(new Network({ reason: "Timeout", hint: NO_PLACE })) }
    }
  }
}
