/** Whether the whole client is failing, and when it may try again. It reads no clock and sets no timer. */
import type { TokenError } from "../../TokenError.js"
import type { Key } from "../client.js"
import type { Suspicion } from "../held/slot.js"
import { blameFor, probeInterval } from "../policy.js"

/** So many merchants must fail in a row. A refusal is likelier than an outage to be one merchant's own. */
const OUTAGES_NEEDED = 5
const REFUSALS_NEEDED = 10
/** Credentials that have passed a check are not checked again for this long. */
const CHECK_INTERVAL = 10_000
/** How long the next probe is kept for the healthy merchants that have been turned away. */
const RESERVATION = 5000
/** With no probe for this long, the last failure says little. Callers then wait for the next probe, and do not fail. */
const STALE_AFTER = 60_000

/** A request that has gone out. */
export interface Sent {
  readonly key: Key
  /** Whether a refusal of it cannot be blamed on an unknown merchant. */
  readonly isVouchedFor: boolean
  /** From the key's earlier failures, if its last request failed. */
  readonly suspicion: Suspicion | undefined
  readonly successes: number
  readonly isProbe: boolean
  /** Whether it left after the first of a run of failures. Requests that left together may all have been unlucky. */
  readonly isSecondWave: boolean
}

/** The failures since the last success. */
class Run {
  readonly unanswered = new Set<Key>()
  readonly refused = new Set<Key>()
  confirmedRefusal: TokenError | undefined
}

interface Outage {
  error: TokenError
  probes: number
  isProbing: boolean
  wasStale: boolean
  /** When a key that has not failed lately may probe, and when one that has may. */
  healthyAt: number
  failedAt: number
  isReserved: boolean
}

/**
 * A _probe_ is the one request that may be out during a back-off. A _check_ is a request for the unbound token, which
 * tells whether refusals of merchants that never had a token are about the client.
 */
export class Backoff {
  readonly #hasKeySets: boolean
  #successes = 0
  #run = new Run()
  #outage: Outage | undefined
  #check: "wanted" | "out" | undefined
  #nextCheckAt = 0

  constructor(hasKeySets: boolean) {
    this.#hasKeySets = hasKeySets
  }

  /** What callers with no token get, while the back-off lasts. */
  get error(): TokenError | undefined {
    return this.#outage?.error
  }

  /** Whether requests have to wait for the result of a check, or of the first probe in a long time. */
  get isInDoubt(): boolean {
    const outage = this.#outage
    return outage === undefined ? this.#check !== undefined : outage.isProbing && outage.wasStale
  }

  /** When a check is to go out. */
  get checkAt(): number {
    if (this.#check !== "wanted" || this.#outage?.isProbing) return Infinity
    return this.#outage?.healthyAt ?? 0
  }

  /** For a key that fails with no request of its own. */
  get noSuspicion(): Suspicion {
    return { successes: this.#successes, isOwnFault: false }
  }

  /** From when a key may send a request. */
  opensAt(hasFailed: boolean): number {
    const outage = this.#outage
    if (outage === undefined) return 0
    if (outage.isProbing) return Infinity
    return hasFailed ? outage.failedAt + (outage.isReserved ? RESERVATION : 0) : outage.healthyAt
  }

  /** A key that has not failed lately was turned away. */
  reserveProbe(): void {
    if (this.#outage !== undefined) this.#outage.isReserved = true
  }

  /** Returns whether the check may go out. If it may not, it is no longer wanted. */
  claimCheck(isPossible: boolean, now: number): boolean {
    this.#check = isPossible ? "out" : undefined
    this.#nextCheckAt = now + CHECK_INTERVAL
    return isPossible
  }

  send(key: Key, hasHadToken: boolean, suspicion: Suspicion | undefined, now: number): Sent {
    const outage = this.#outage
    if (outage !== undefined) {
      outage.isProbing = true
      outage.isReserved = false
      outage.wasStale = now >= outage.failedAt + STALE_AFTER
    }
    return {
      key,
      isVouchedFor: key === undefined || hasHadToken,
      suspicion,
      successes: this.#successes,
      isProbe: outage !== undefined,
      isSecondWave: this.#run.unanswered.size > 0
    }
  }

  succeed(): void {
    this.#successes++
    if (this.#run.unanswered.size + this.#run.refused.size > 0) this.#run = new Run()
    this.#outage = this.#check = undefined
  }

  /** With no error, the request told us nothing: it was a defect, or was given up. */
  fail(sent: Sent, error: TokenError | undefined, now: number): Suspicion {
    const { successes } = sent.suspicion ?? sent
    const isOwnFault = successes < this.#successes
    const blame = error && blameFor(error)
    const counts = blame === "vendor" || (blame === "credentials" && !this.#hasKeySets)
    const wasCheck = sent.key === undefined && this.#check === "out"
    if (wasCheck) this.#check = undefined

    const outage = this.#outage
    if (outage === undefined) {
      if (error !== undefined && counts && !isOwnFault) this.#count(sent, error, wasCheck, now)
    } else if (sent.isProbe && sent.successes === this.#successes) {
      outage.isProbing = false
      if (error !== undefined && counts) this.#probeFailed(outage, sent, error, now)
    }
    return { successes, isOwnFault }
  }

  #count(sent: Sent, error: TokenError, wasCheck: boolean, now: number): void {
    const run = this.#run
    if (wasCheck) return this.#begin(error, now)
    if (blameFor(error) === "vendor") {
      if (run.unanswered.size < OUTAGES_NEEDED) run.unanswered.add(sent.key)
      if (run.unanswered.size === OUTAGES_NEEDED && sent.isSecondWave) this.#begin(error, now)
      return
    }
    if (sent.isVouchedFor) run.confirmedRefusal = error
    if (run.refused.size < REFUSALS_NEEDED) run.refused.add(sent.key)
    if (run.refused.size < REFUSALS_NEEDED) return
    if (run.confirmedRefusal !== undefined) this.#begin(run.confirmedRefusal, now)
    else if (now >= this.#nextCheckAt) this.#check ??= "wanted"
  }

  /** A healthy merchant may probe at once: all that failed so far may have had troubles of their own. */
  #begin(error: TokenError, now: number): void {
    const failedAt = now + probeInterval(1)
    this.#outage = { error, probes: 0, isProbing: false, wasStale: false, healthyAt: now, failedAt, isReserved: false }
  }

  #probeFailed(outage: Outage, sent: Sent, error: TokenError, now: number): void {
    outage.failedAt = now + probeInterval(++outage.probes)
    // A merchant that keeps failing must not keep the others waiting.
    outage.healthyAt = sent.suspicion === undefined ? outage.failedAt : now + probeInterval(1)
    // Nor must a stream of unknown ones: after each, the next probe is a check.
    if (blameFor(error) === "vendor" || sent.isVouchedFor) outage.error = error
    else this.#check = "wanted"
  }
}
