/** The rules that keep merchants apart, as checks on what can be seen from outside a pool. It shares no code with one. */
import assert from "node:assert/strict"
import { Excuses, Flood } from "../excuses.js"
import type { History } from "./history.js"

/** A client id and a secret, as `<client>:<secret>`. */
export type Keys = string

/** What is known about one merchant in one process. */
class Merchant {
  /** What the vault has given for it: ever, and since it was last forgotten. */
  readonly everGiven = new Set<Keys>()
  readonly given = new Set<Keys>()
  hasBeenUnknown = false
  /** When the vault was last asked for it, by what it gave. */
  readonly lastGivenAt = new Map<Keys | undefined, number>()
  readonly flood = new Flood()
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
  /** For each id, when each `forget` began and when it resolved. */
  readonly #forgets = new Map<string, Array<{ beganAt: number; resolvedAt: number }>>()
  /** The times at which the store was down or hung, or lost its data. */
  readonly #storeFaults: Array<{ from: number; until: number }> = []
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
    else for (const set of [merchant.given, merchant.everGiven]) set.add(keys)
    assert(!process.closed, "9: a closed pool made a look-up")
    assert(process.lookUps <= this.history.lookUpConcurrency, "the look-up concurrency was exceeded")
  }

  lookUpEnded(process: Process, id: string, hasFailed: boolean) {
    process.lookUps--
    if (hasFailed) process.of(id).flood.failedAt(this.now())
  }

  forgot(process: Process, id: string) {
    process.of(id).given.clear()
    process.of(id).flood.reset()
  }

  forgetResolved(id: string, beganAt: number) {
    this.#forgets.set(id, [...(this.#forgets.get(id) ?? []), { beganAt, resolvedAt: this.now() }])
  }

  storeBecame(health: string) {
    const last = this.#storeFaults.at(-1)
    const isBroken = last?.until === Infinity
    if (health === "flushed") {
      if (!isBroken) this.#storeFaults.push({ from: this.now(), until: this.now() })
    } else if (health === "down" || health === "hung") {
      if (!isBroken) this.#storeFaults.push({ from: this.now(), until: Infinity })
    } else if (isBroken) last.until = this.now()
  }

  /**
   * A call that starts 5 seconds after a `forget` has resolved uses what the vault gave since, in every process. That is
   * not promised while the store is failing, nor if it failed around the `forget`, since that process may then stop.
   */
  #checkForgets(process: Process, id: string, calledAt: number, keys: Keys | undefined) {
    const isFaulty = (from: number, until: number) =>
      this.#storeFaults.some((fault) => fault.from <= until && from <= fault.until + 5000)
    if (this.history.fleet === 0 || isFaulty(calledAt, this.now())) return
    for (const { beganAt, resolvedAt } of this.#forgets.get(id) ?? []) {
      if (calledAt < resolvedAt + 5000 || isFaulty(beganAt, resolvedAt + 5000)) continue
      assert(process.of(id).lastGivenAt.get(keys)! >= beganAt, "a call used keys from before a forget")
    }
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

  requestEnded(process: Process, id: string, hasFailed: boolean) {
    process.requests--
    if (hasFailed) process.of(id).flood.failedAt(this.now())
  }

  received(process: Process, id: string, calledAt: number, value: string, details: Keys) {
    this.#checkForgets(process, id, calledAt, details)
    const { keys, sentAt } = this.#issued.get(value)!
    const merchant = process.of(id)
    const { lifetime } = this.history
    assert(merchant.given.has(keys), "7: a call carried a token that its own keys could not have got")
    assert.equal(details, keys, "7: a token came with other keys than its own")
    assert(this.now() - sentAt < lifetime - Math.min(30_000, lifetime / 10), "3: a dead token")
    merchant.flood.reset()
  }

  unknown(process: Process, id: string, calledAt: number) {
    this.#checkForgets(process, id, calledAt, undefined)
    assert(process.of(id).hasBeenUnknown, "7: a merchant that the vault knows was unknown")
  }

  /** `about` is the keys that the error's description names. */
  failed(process: Process, id: string, calledAt: number, error: unknown, about: Keys | undefined) {
    const { everGiven } = process.of(id)
    assert(about === undefined || everGiven.has(about), "7: an error was about another merchant")
    this.excuses.check([`id ${id}`, ...everGiven], calledAt, error)
  }
}
