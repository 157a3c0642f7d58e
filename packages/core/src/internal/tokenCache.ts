/**
 * Updates what is cached for a key after a read, a new token, a failure or a 401. It keeps the key's slot, renewal plan
 * and failure streak consistent.
 */
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { BoundedMap } from "./boundedMap.js"
import type { Credentials, Directory, Key } from "./directory.js"
import type { Failed, Fetched, Previous, ReadExit } from "./results.js"
import type { Health } from "./health.js"
import type { Slot } from "./held/slot.js"
import { Slots } from "./held/slots.js"
import { makeFullToken, makeToken, sameSecret } from "./held/token.js"
import { makePlanner, type Planner } from "./renewing/planner.js"
import type { Timetable } from "./renewing/timetable.js"
import type { Metrics } from "./reporting/metrics.js"
import type { Reporter } from "./reporting/reporter.js"
import type { SteadyClock } from "./timing/steadyClock.js"
import type { Tools } from "./tools.js"

/** The most unknown ids that are remembered, so that a flood of them cannot use up memory. */
const MOST_UNKNOWN = 1000

export interface CacheServices<A> {
  readonly directory: Directory<A>
  readonly health: Health
  readonly reporter: Reporter
  readonly metrics: Metrics
  readonly timetable: Timetable<A>
}

/** The result of caching a new token. */
export interface Received<A> {
  /** The value for the callers. */
  readonly held: A
  /** Plans the token's renewal. Run it after the callers have their value. */
  readonly planning: Effect.Effect<void>
}

export class TokenCache<A> {
  readonly #services: CacheServices<A>
  readonly #clock: SteadyClock
  readonly #slots: Slots<A>
  readonly #planner: Planner<A>
  readonly #unknownUntil = new BoundedMap<Key, number>(MOST_UNKNOWN)

  constructor(tools: Tools, services: CacheServices<A>) {
    this.#services = services
    this.#clock = tools.clock
    this.#slots = new Slots(tools.settings.capacity, services.metrics)
    this.#planner = makePlanner(tools, this.#slots, services)
  }

  find(key: Key): Slot<A> | undefined {
    return this.#slots.find(key)
  }

  /** Records a read, and returns the token if it is usable. */
  read(key: Key): A | undefined {
    const now = this.#clock.now()
    const slot = this.#slots.find(key)
    if (slot === undefined) return undefined
    this.#slots.touch(slot, now)
    return slot.state(now) === "usable" ? slot.held : undefined
  }

  /** Returns the result for a caller if no flight is needed: a usable token, or the fact that the key is unknown. */
  resultFor(key: Key): ReadExit<A> | undefined {
    const held = this.read(key)
    if (held !== undefined) return Exit.succeed(held)
    const isUnknown = this.#clock.now() < (this.#unknownUntil.get(key) ?? 0)
    return isUnknown ? Exit.succeed(undefined) : undefined
  }

  previous(key: Key, storeKey: string): Previous | undefined {
    const { storeKeysOf, tokenOf } = this.#services.directory
    const slot = this.find(key)
    if (slot?.held === undefined || !storeKeysOf(key, slot.held).includes(storeKey)) return undefined
    const isRefused = slot.state(this.#clock.now()) === "refused"
    return { value: tokenOf(slot.held).value, sentAt: slot.sentAt, isRefused }
  }

  /**
   * Gives a key a slot, unless it has one. If the cache is full, it evicts a merchant and returns that merchant's slot.
   */
  admit(key: Key): Slot<A> | undefined {
    if (this.find(key) !== undefined) return undefined
    const evicted = this.#slots.inTheWayOf(key)
    if (evicted !== undefined) this.#evict(evicted)
    this.#planner.begin(this.#slots.add(key, this.#clock.now()))
    return evicted
  }

  /** Caches a new token, if its key has a slot. */
  receive(key: Key, { fingerprint, hold, vat }: Credentials<A>, fetched: Fetched, startedAt: number): Received<A> {
    const now = this.#clock.now()
    const issuedAt = this.#clock.wall() - (now - fetched.sentAt)
    const held = hold(makeToken(vat, fetched, issuedAt))
    this.#services.health.forget(key)
    this.#services.reporter.tokenReceived(key)
    const slot = this.find(key)
    if (slot === undefined) return { held, planning: Effect.void }
    slot.receive(held, fingerprint, fetched, now)
    return { held, planning: this.#planner.afterToken(slot, makeFullToken(vat, fetched, issuedAt), fetched, startedAt) }
  }

  /** Records a flight's failure, and plans the next renewal for the end of the cool-down. */
  fail(key: Key, failure: Failed, fingerprint: string | undefined): void {
    const { health, reporter } = this.#services
    const { failures, renewAt } = health.fail(key, failure, fingerprint)
    const slot = this.find(key)
    const hasToken = slot?.held !== undefined
    if (hasToken) this.#planner.afterFailure(slot, renewAt)

    const asked = health.ownership.ownWaitIn(failure.cause)
    const pause = asked && { error: asked, millis: renewAt - this.#clock.now() }
    reporter.flightFailed(key, { cause: failure.cause, failures, isRenewal: hasToken, pause })
  }

  /** Drops the merchant, and remembers until the given time that the look-up does not know it. */
  markUnknown(key: Key, until: number): void {
    const slot = this.find(key)
    if (slot !== undefined) this.#evict(slot)
    this.#services.health.forget(key)
    this.#unknownUntil.set(key, until)
  }

  forgetUnknown(key: Key): void {
    this.#unknownUntil.delete(key)
  }

  /** If a look-up has found new keys for the merchant, drops the token and the failure streak of the old keys. */
  useKeys(key: Key, { fingerprint, hold }: Credentials<A>): void {
    const { directory, health, timetable } = this.#services
    this.forgetUnknown(key)
    const failedWith = health.streakOf(key)?.fingerprint ?? fingerprint
    if (failedWith !== fingerprint) health.forget(key)

    const slot = this.find(key)
    if (slot?.held === undefined) return
    if (slot.fingerprint === fingerprint) return slot.update(hold(directory.tokenOf(slot.held)), fingerprint)
    slot.dropToken()
    timetable.plan(slot, undefined)
  }

  /** Puts a renewal back in the timetable after its flight was cancelled or held back. */
  keepPlan(key: Key): void {
    const slot = this.find(key)
    if (slot !== undefined) this.#services.timetable.plan(slot, slot.renewAt)
  }

  /** Records that an API rejected this token with a 401. It returns false if the token must be kept anyway. */
  refuse(key: Key, held: A): boolean {
    const { tokenOf } = this.#services.directory
    const slot = this.find(key)
    const isCurrent = slot?.held !== undefined && sameSecret(tokenOf(slot.held).value, tokenOf(held).value)
    return !isCurrent || slot.refuse(this.#clock.now())
  }

  /** Drops an idle merchant. Its failure streak is kept if the wait that the vendor asked for has not ended. */
  retire(slot: Slot<A>): void {
    const { health } = this.#services
    this.#evict(slot)
    if ((health.streakOf(slot.key)?.callAt ?? 0) <= this.#clock.now()) health.forget(slot.key)
  }

  /** Removes a merchant's slot and its renewal, but keeps its failure streak. */
  #evict(slot: Slot<A>): void {
    this.#slots.remove(slot)
    this.#services.timetable.remove(slot)
  }

  clear(): void {
    this.#unknownUntil.clear()
    this.#services.health.forgetAll()
    this.#slots.clear()
    this.#services.timetable.clear()
  }
}
