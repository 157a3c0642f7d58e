/** What follows for a key from a read, a delivery or a refusal. It keeps held/, renewing/ and the key's trouble in step. */
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { BoundedMap } from "./boundedMap.js"
import type { Directory, Failed, Fetched, Key, Previous, ReadExit, Supply } from "./directory.js"
import type { Flight } from "./flight.js"
import type { Health } from "./health.js"
import type { Slot } from "./held/slot.js"
import { Slots } from "./held/slots.js"
import { makeFullToken, makeToken, sameSecret } from "./held/token.js"
import { ownWaitIn } from "./policy/failures.js"
import { UNKNOWN_FOR } from "./policy/lifetime.js"
import { makePlanner, type Planner } from "./renewing/planner.js"
import type { Timetable } from "./renewing/timetable.js"
import type { Metrics } from "./reporting/metrics.js"
import type { Reporter } from "./reporting/reporter.js"
import type { SteadyClock } from "./timing/steadyClock.js"
import type { Tools } from "./tools.js"

/** A flood of ids that the app does not know costs no more than this many records. */
const MOST_UNKNOWN = 1000

export interface Parts<A> {
  readonly directory: Directory<A>
  readonly health: Health
  readonly reporter: Reporter
  readonly metrics: Metrics
  readonly timetable: Timetable<A>
  /** Hears that a merchant has been removed. */
  readonly onEvict: (key: Key) => void
}

export class Keeper<A> {
  readonly #parts: Parts<A>
  readonly #clock: SteadyClock
  readonly #slots: Slots<A>
  readonly #planner: Planner<A>
  readonly #unknownUntil = new BoundedMap<Key, number>(MOST_UNKNOWN)

  constructor(tools: Tools, parts: Parts<A>) {
    this.#parts = parts
    this.#clock = tools.clock
    this.#slots = new Slots(tools.settings.capacity, parts.metrics)
    this.#planner = makePlanner(tools, this.#slots, parts)
  }

  find(key: Key): Slot<A> | undefined {
    return this.#slots.find(key)
  }

  /** Whether anything is known of the key: a token, a failure, or that it has no keys. */
  knows(key: Key): boolean {
    return (
      this.find(key) !== undefined || this.#unknownUntil.has(key) || this.#parts.health.troubleOf(key) !== undefined
    )
  }

  /** Records a read, and gives the token if it is usable. */
  read(key: Key): A | undefined {
    const now = this.#clock.now()
    const slot = this.#slots.find(key)
    if (slot === undefined) return undefined
    this.#slots.touch(slot, now)
    return slot.state(now) === "usable" ? slot.held : undefined
  }

  /** The result that needs no flight, if there is one. */
  resultFor(key: Key): ReadExit<A> | undefined {
    const held = this.read(key)
    if (held !== undefined) return Exit.succeed(held)
    const isUnknown = this.#clock.now() < (this.#unknownUntil.get(key) ?? 0)
    return isUnknown ? Exit.succeed(undefined) : undefined
  }

  previous(key: Key, storeKey: string): Previous | undefined {
    const { storeKeysOf, tokenOf } = this.#parts.directory
    const slot = this.find(key)
    if (slot?.held === undefined || !storeKeysOf(key, slot.held).includes(storeKey)) return undefined
    const isRefused = slot.state(this.#clock.now()) === "refused"
    return { value: tokenOf(slot.held).value, sentAt: slot.sentAt, isRefused }
  }

  /** Gives what callers get, and the planning that is left to do once they have it. */
  receive(flight: Flight, { hold, vat }: Supply<A>, fetched: Fetched, startedAt: number): [A, Effect.Effect<void>] {
    const now = this.#clock.now()
    const issuedAt = this.#clock.wall() - (now - fetched.sentAt)
    const held = hold(makeToken(vat, fetched, issuedAt))
    this.#parts.health.forget(flight.key)
    this.#parts.reporter.tokenReceived(flight.key)
    // A merchant that was pushed out during its renewal does not push back in.
    const slot = this.find(flight.key) ?? (flight.purpose === "call" ? this.#add(flight.key) : undefined)
    if (slot === undefined) return [held, Effect.void]
    slot.receive(held, fetched, now)
    return [held, this.#planner.afterToken(slot, makeFullToken(vat, fetched, issuedAt), fetched, startedAt)]
  }

  fail({ hasSent, key, purpose }: Flight, failure: Failed): void {
    const { health, reporter } = this.#parts
    const { failures, renewAt } = health.fail(key, failure)
    // An id whose look-up fails may be no merchant, and pushes none out.
    const slot = this.find(key) ?? (hasSent && purpose === "call" ? this.#add(key) : undefined)
    const hasToken = slot?.held !== undefined
    if (hasToken) this.#planner.afterFailure(slot, renewAt)

    const asked = ownWaitIn(failure.cause, health.credentials)
    const pause = asked && { error: asked, millis: renewAt - this.#clock.now() }
    reporter.flightFailed(key, { cause: failure.cause, failures, isRenewal: hasToken, pause })
  }

  /** The look-up does not know the key, or no longer does. */
  markUnknown(key: Key): void {
    this.forget(key)
    this.#unknownUntil.set(key, this.#clock.now() + UNKNOWN_FOR)
  }

  /** After a flight that came to nothing, a renewal that was due still is. */
  keepPlan(key: Key): void {
    const slot = this.find(key)
    if (slot !== undefined) this.#parts.timetable.plan(slot, slot.renewAt)
  }

  /** An API has refused this token. Returns false if it is to be used all the same. */
  refuse(key: Key, held: A): boolean {
    const { tokenOf } = this.#parts.directory
    const slot = this.find(key)
    const isCurrent = slot?.held !== undefined && sameSecret(tokenOf(slot.held).value, tokenOf(held).value)
    return !isCurrent || slot.refuse(this.#clock.now())
  }

  /** For a merchant that has gone idle. A wait that the vendor has asked of it can last longer than that. */
  retire(slot: Slot<A>): void {
    const { health } = this.#parts
    this.#evict(slot)
    if ((health.troubleOf(slot.key)?.callAt ?? 0) <= this.#clock.now()) health.forget(slot.key)
  }

  /** Its trouble stays. */
  #evict(slot: Slot<A>): void {
    this.#slots.remove(slot)
    this.#parts.timetable.remove(slot)
    this.#parts.onEvict(slot.key)
  }

  forget(key: Key): void {
    const slot = this.find(key)
    if (slot !== undefined) this.#evict(slot)
    this.#unknownUntil.delete(key)
    this.#parts.health.forget(key)
  }

  clear(): void {
    this.#unknownUntil.clear()
    this.#parts.health.forgetAll()
    this.#slots.clear()
    this.#parts.timetable.clear()
  }

  #add(key: Key): Slot<A> {
    const inTheWay = this.#slots.inTheWayOf(key)
    if (inTheWay !== undefined) this.#evict(inTheWay)
    const slot = this.#slots.add(key, this.#clock.now())
    this.#planner.begin(slot)
    return slot
  }
}
