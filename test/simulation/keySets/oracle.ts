/** The rules that keep merchants apart, as checks on what can be seen from outside a pool. It shares no code with one. */
import assert from "node:assert/strict"
import { Excuses, Flood } from "../excuses.js"
import type { History } from "./history.js"

/** A client id and a secret, as `<client>:<secret>`. */
export type Keys = string

/** What is known about one merchant in one process. */
class Merchant {
  /** What the vault has ever given for it. */
  readonly everGiven = new Set<Keys>()
  hasBeenUnknown = false
  /** When the vault was last asked for it, by what it gave. */
  readonly lastGivenAt = new Map<Keys | undefined, number>()
  forgottenAt = -Infinity
  readonly #floods = new Map<Keys | undefined, Flood>()

  /** A cool-down belongs to one set of keys. `undefined` stands for the look-up. */
  flood(keys?: Keys) {
    return this.#floods.get(keys) ?? this.#floods.set(keys, new Flood()).get(keys)!
  }

  resetFloods() {
    this.#floods.clear()
  }
}

export class Process {
  closed = false
  lookUps = 0
  requests = 0
  readonly #merchants = new Map<string, Merchant>()

  of(id: string) {
    return this.#merchants.get(id) ?? this.#merchants.set(id, new Merchant()).get(id)!
  }
}

export class Oracle {
  /** Nothing has happened yet that lets a process do without the store or the lease. */
  isFleetSound = true
  readonly excuses = new Excuses()
  readonly #issued = new Map<string, { keys: Keys; sentAt: number }>()
  /** Until this time, a call may use older keys, because a look-up may have failed or been slow. */
  #vaultInTroubleUntil = -Infinity
  /** How many calls came five seconds or more after a change of keys, and were held to it. */
  changesChecked = 0
  readonly #changedAt = new Map<string, number>()
  readonly #pausedUntil = new Map<Keys, number>()

  constructor(
    readonly history: History,
    readonly now: () => number
  ) {}

  lookUpBegan(process: Process, id: string, keys: Keys | undefined) {
    const merchant = process.of(id)
    process.lookUps++
    merchant.lastGivenAt.set(keys, this.now())
    if (keys === undefined) merchant.hasBeenUnknown = true
    else merchant.everGiven.add(keys)
    assert(!process.closed, "9: a closed pool made a look-up")
    assert(process.lookUps <= this.history.lookUpConcurrency, "the look-up concurrency was exceeded")
  }

  lookUpEnded(process: Process, id: string, hasFailed: boolean) {
    process.lookUps--
    if (hasFailed) process.of(id).flood().failedAt(this.now())
  }

  forgot(process: Process, id: string) {
    process.of(id).forgottenAt = this.now()
    process.of(id).flood().reset()
  }

  keysChanged(id: string) {
    this.#changedAt.set(id, this.now())
  }

  /** A look-up that has begun by now may run for 5 seconds, and then cool down for 5 more. */
  vaultIsInTrouble() {
    this.#vaultInTroubleUntil = this.now() + 10_000
  }

  /**
   * While the vault works, a call uses what the vault gave less than five seconds before the call began, and since any
   * `forget` in its own process. No store is needed for that, and no fault of the store is an excuse.
   */
  #checkIsCurrent(process: Process, id: string, calledAt: number, keys: Keys | undefined) {
    if (calledAt <= this.#vaultInTroubleUntil) return
    const { forgottenAt, lastGivenAt } = process.of(id)
    const givenAt = lastGivenAt.get(keys)!
    assert(givenAt > calledAt - 5000, "a call used keys that were looked up five seconds ago or more")
    assert(calledAt <= forgottenAt || givenAt >= forgottenAt, "a call used keys from before a forget")
    if (calledAt >= (this.#changedAt.get(id) ?? Infinity) + 5000) this.changesChecked++
  }

  requested(process: Process, keys: Keys) {
    assert(++process.requests <= this.history.concurrency, "the concurrency was exceeded")
    assert(!process.closed, "9: a closed pool made a request")
    const isFleet = this.history.fleet > 0 && this.isFleetSound
    assert(!isFleet || this.now() >= (this.#pausedUntil.get(keys) ?? 0), "5: a request during its keys' pause")
  }

  granted(keys: Keys, value: string, sentAt: number) {
    this.#issued.set(value, { keys, sentAt })
  }

  paused(keys: Keys, millis: number) {
    this.#pausedUntil.set(keys, this.now() + millis)
  }

  requestEnded(process: Process, id: string, keys: Keys, hasFailed: boolean) {
    process.requests--
    if (hasFailed) process.of(id).flood(keys).failedAt(this.now())
  }

  received(process: Process, id: string, calledAt: number, value: string, details: Keys) {
    this.#checkIsCurrent(process, id, calledAt, details)
    const { keys, sentAt } = this.#issued.get(value)!
    const merchant = process.of(id)
    const { lifetime } = this.history
    assert(merchant.everGiven.has(keys), "7: a call carried a token that its own keys could not have got")
    assert.equal(details, keys, "7: a token came with other keys than its own")
    assert(this.now() - sentAt < lifetime - Math.min(30_000, lifetime / 10), "3: a dead token")
    merchant.resetFloods()
  }

  unknown(process: Process, id: string, calledAt: number) {
    this.#checkIsCurrent(process, id, calledAt, undefined)
    assert(process.of(id).hasBeenUnknown, "7: a merchant that the vault knows was unknown")
  }

  /** `about` is the keys that the error's description names. */
  failed(process: Process, id: string, calledAt: number, error: unknown, about: Keys | undefined) {
    const { everGiven } = process.of(id)
    assert(about === undefined || everGiven.has(about), "7: an error was about another merchant")
    this.excuses.check([`id ${id}`, ...everGiven], calledAt, error)
  }
}
