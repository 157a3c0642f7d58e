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
  readonly #pausedUntil = new Map<Keys, number>()

  constructor(
    readonly history: History,
    readonly now: () => number
  ) {}

  lookUpBegan(process: Process, id: string, keys: Keys | undefined) {
    const merchant = process.of(id)
    process.lookUps++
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

  received(process: Process, id: string, value: string, details: Keys) {
    const { keys, sentAt } = this.#issued.get(value)!
    const merchant = process.of(id)
    const { lifetime } = this.history
    assert(merchant.given.has(keys), "7: a call carried a token that its own keys could not have got")
    assert.equal(details, keys, "7: a token came with other keys than its own")
    assert(this.now() - sentAt < lifetime - Math.min(30_000, lifetime / 10), "3: a dead token")
    merchant.flood.reset()
  }

  unknown(process: Process, id: string) {
    assert(process.of(id).hasBeenUnknown, "7: a merchant that the vault knows was unknown")
  }

  /** `about` is the keys that the error's description names. */
  failed(process: Process, id: string, calledAt: number, error: unknown, about: Keys | undefined) {
    const { everGiven } = process.of(id)
    assert(about === undefined || everGiven.has(about), "7: an error was about another merchant")
    this.excuses.check([`id ${id}`, ...everGiven], calledAt, error)
  }
}
