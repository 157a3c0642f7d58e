/** Whether the whole client is failing, and when it may try again. It reads no clock and sets no timer. */
import type { TokenError } from "../../TokenError.js"
import type { Verdict } from "../blame.js"
import type { Key } from "../client.js"
import type { Flight } from "../flight.js"
import { probeInterval } from "../policy.js"

/** So many merchants must fail in a row. A refusal is likelier than an outage to be one merchant's own. */
const OUTAGES_NEEDED = 5
const REFUSALS_NEEDED = 10
/** Fewer than this may all be broken themselves, and then the back-off is a false alarm. */
const BEYOND_DOUBT = 32
/** Credentials that have passed a check are not checked again for this long. */
const CHECK_INTERVAL = 10_000

/** What a flight may do: go as usual, go as the probe, wait for the result of a probe or a check, or nothing. */
export type Leave = "go" | "probe" | "wait" | "none"

/** A request that has gone out. */
export interface Sent {
  readonly flight: Flight
  readonly successes: number
  readonly isProbe: boolean
  /** Whether it left after the first of a run of failures. Requests that left together may all have been unlucky. */
  readonly isSecondWave: boolean
}

/** The failures since the last success. Each set stops growing at `BEYOND_DOUBT`. */
class Run {
  readonly unanswered = new Set<Key>()
  readonly refused = new Set<Key>()
  /** A refusal that cannot be blamed on an unknown merchant. */
  confirmedRefusal: TokenError | undefined
  isBeyondDoubt = false

  add(flight: Flight, { blame, forOthers }: Verdict): void {
    const keys = blame === "vendor" ? this.unanswered : this.refused
    if (keys.size < BEYOND_DOUBT) keys.add(flight.key)
    if (blame === "credentials" && isVouchedFor(flight)) this.confirmedRefusal = forOthers()
    // The unbound token is no merchant, and so cannot be a broken one.
    if (flight.key === undefined || keys.size === BEYOND_DOUBT) this.isBeyondDoubt = true
  }
}

interface Outage {
  error: TokenError
  probes: number
  isProbing: boolean
  /** When a key that has not failed lately may probe, and when one that has may. */
  healthyAt: number
  failedAt: number
}

const isVouchedFor = ({ hasHadToken, key }: Flight): boolean => key === undefined || hasHadToken

/**
 * A _probe_ is the one request that may be out during a back-off. A _check_ is a request for the unbound token, which
 * tells whether refusals of merchants that never had a token are about the credentials.
 *
 * A healthy merchant's caller is turned away only if the outage is beyond doubt, and another healthy one has just failed.
 */
export class Backoff {
  #successes = 0
  #run = new Run()
  #outage: Outage | undefined
  #check: "wanted" | "out" | undefined
  #nextCheckAt = 0

  /** What those who are turned away get, while the back-off lasts. */
  get error(): TokenError | undefined {
    return this.#outage?.error
  }

  /** When a check is to go out. */
  get checkAt(): number {
    if (this.#check !== "wanted" || this.#outage?.isProbing) return Infinity
    return this.#outage?.healthyAt ?? 0
  }

  /** From when a key may probe. */
  opensAt(hasFailed: boolean): number {
    const outage = this.#outage
    if (outage === undefined) return 0
    if (outage.isProbing) return Infinity
    return hasFailed ? outage.failedAt : outage.healthyAt
  }

  leaveFor(flight: Flight, now: number): Leave {
    const outage = this.#outage
    if (outage === undefined) return this.#check === undefined ? "go" : "wait"
    // Nothing is retried during a back-off.
    if (flight.hasSent) return "none"
    const hasFailed = flight.trouble !== undefined
    const isHealthyCaller = flight.hasCaller && !hasFailed
    if (isHealthyCaller && !this.#run.isBeyondDoubt) return "go"
    if (isHealthyCaller && outage.isProbing) return "wait"
    return now >= this.opensAt(hasFailed) ? "probe" : "none"
  }

  /** Returns whether the check may go out. If it may not, it is no longer wanted. */
  claimCheck(isPossible: boolean, now: number): boolean {
    this.#check = isPossible ? "out" : undefined
    this.#nextCheckAt = now + CHECK_INTERVAL
    return isPossible
  }

  send(flight: Flight, isProbe: boolean): Sent {
    if (isProbe && this.#outage !== undefined) this.#outage.isProbing = true
    return { flight, isProbe, successes: this.#successes, isSecondWave: this.#run.unanswered.size > 0 }
  }

  succeed(): void {
    this.#successes++
    if (this.#run.unanswered.size + this.#run.refused.size > 0) this.#run = new Run()
    this.#outage = undefined
    this.#check = undefined
  }

  /** With no verdict, the request told us nothing: it was a defect, or was given up. */
  fail(sent: Sent, verdict: Verdict | undefined, now: number): void {
    const { flight } = sent
    flight.failingSince ??= sent.successes
    flight.isOwnFault = verdict?.blame === "merchant" || flight.failingSince < this.#successes
    const wasCheck = flight.purpose === "check" && this.#check === "out"
    if (wasCheck) this.#check = undefined

    const outage = this.#outage
    const wasProbe = outage !== undefined && sent.isProbe && sent.successes === this.#successes
    if (wasProbe) outage.isProbing = false
    if (verdict === undefined || verdict.blame === "merchant") return

    if (wasProbe) this.#probeFailed(outage, flight, verdict, now)
    if (flight.isOwnFault) return
    this.#run.add(flight, verdict)
    if (outage !== undefined) return
    if (wasCheck) this.#begin(verdict.forOthers(), now)
    else if (verdict.blame === "credentials") this.#afterRefusal(now)
    else if (this.#run.unanswered.size >= OUTAGES_NEEDED && sent.isSecondWave) this.#begin(verdict.forOthers(), now)
  }

  #afterRefusal(now: number): void {
    const { confirmedRefusal, refused } = this.#run
    if (refused.size < REFUSALS_NEEDED) return
    if (confirmedRefusal !== undefined) this.#begin(confirmedRefusal, now)
    else if (now >= this.#nextCheckAt) this.#check ??= "wanted"
  }

  #begin(error: TokenError, now: number): void {
    this.#outage = { error, probes: 0, isProbing: false, healthyAt: now, failedAt: now + probeInterval(1) }
  }

  #probeFailed(outage: Outage, flight: Flight, verdict: Verdict, now: number): void {
    outage.probes++
    outage.failedAt = now + probeInterval(outage.probes)
    // A merchant that had failed before shows nothing new, and must not keep the others waiting.
    if (flight.trouble === undefined) outage.healthyAt = outage.failedAt
    // Nor must a stream of unknown ones: after each, the next probe is a check.
    if (verdict.blame === "vendor" || isVouchedFor(flight)) outage.error = verdict.forOthers()
    else this.#check = "wanted"
  }
}
