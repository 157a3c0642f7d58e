/** What follows for a key from a read, a delivery or a refusal. It keeps held/ and renewing/ in step. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import type { Network, TokenError } from "../TokenError.js"
import { BoundedMap } from "./boundedMap.js"
import type { Answer, Client, Endpoint, Fetched, Key, Previous } from "./client.js"
import type { Flight } from "./flight.js"
import type { Slot, Trouble } from "./held/slot.js"
import { Slots } from "./held/slots.js"
import { makeFullToken, makeToken, sameSecret } from "./held/token.js"
import * as Policy from "./policy.js"
import { makePlanner, type Planner } from "./renewing/planner.js"
import type { Timetable } from "./renewing/timetable.js"
import type { Log } from "./reporting/log.js"
import type { SteadyClock } from "./timing/steadyClock.js"
import type { Tools } from "./tools.js"

/** A flood of ids that the app does not know costs no more than this many records. */
const MOST_UNKNOWN = 1000
/** There is room for the trouble of as many ids as there are slots, within these bounds. */
const FEWEST_TROUBLED = 1000
const MOST_TROUBLED = 100_000

export class Keeper<A> {
  /** Called after a merchant has been removed. */
  onEvict: (key: Key) => void = () => {}

  readonly #client: Client<A>
  readonly #clock: SteadyClock
  readonly #log: Log
  readonly #timetable: Timetable<A>
  readonly #slots: Slots<A>
  readonly #planner: Planner<A>
  // Ids that may be no merchants, or that only wait out a pause, are kept apart from the slots and push none out.
  readonly #unknownUntil = new BoundedMap<Key, number>(MOST_UNKNOWN)
  readonly #troubled: BoundedMap<Key, Trouble>

  constructor(tools: Tools, client: Client<A>, log: Log, timetable: Timetable<A>) {
    this.#client = client
    this.#clock = tools.clock
    this.#log = log
    this.#timetable = timetable
    this.#slots = new Slots(tools.settings.capacity, tools.metrics)
    this.#troubled = new BoundedMap(Math.min(Math.max(tools.settings.capacity, FEWEST_TROUBLED), MOST_TROUBLED))
    this.#planner = makePlanner(tools, this.#slots, log, timetable)
  }

  find(key: Key): Slot<A> | undefined {
    return this.#slots.find(key)
  }

  troubleOf(key: Key): Trouble | undefined {
    return this.find(key)?.trouble ?? this.#troubled.get(key)
  }

  /** Records a read, and gives the token if it is usable. */
  read(key: Key): A | undefined {
    const now = this.#clock.now()
    const slot = this.#slots.find(key)
    if (slot === undefined) return undefined
    this.#slots.touch(slot, now)
    return slot.state(now) === "usable" ? slot.held : undefined
  }

  /** The answer that needs no flight, if there is one. */
  answerFor(key: Key): Answer<A> | undefined {
    const held = this.read(key)
    if (held !== undefined) return Exit.succeed(held)
    const isUnknown = this.#clock.now() < (this.#unknownUntil.get(key) ?? 0)
    return isUnknown ? Exit.succeed(undefined) : undefined
  }

  /** Gives the key a slot, if it has none. */
  admit(key: Key): void {
    if (this.find(key) !== undefined) return
    this.#troubled.delete(key)
    const inTheWay = this.#slots.inTheWayOf(key)
    if (inTheWay !== undefined) this.evict(inTheWay)
    this.#planner.begin(this.#slots.add(key, this.#clock.now()))
  }

  /** A wait that the vendor has asked of the merchant can last a day, and outlives its slot. */
  evict(slot: Slot<A>): void {
    const { key, trouble } = slot
    const isCoolingDown = trouble !== undefined && this.#clock.now() < trouble.coolsDownAt
    if (isCoolingDown && this.#ownPauseIn(trouble.cause) !== undefined) this.#troubled.set(key, trouble)
    this.#slots.remove(slot)
    this.#timetable.remove(slot)
    this.onEvict(key)
  }

  forget(key: Key): void {
    const slot = this.find(key)
    if (slot !== undefined) this.evict(slot)
    this.#unknownUntil.delete(key)
    this.#troubled.delete(key)
  }

  previous(key: Key, storeKey: string): Previous | undefined {
    const slot = this.find(key)
    if (slot?.held === undefined || !this.#client.storeKeysOf(key, slot.held).includes(storeKey)) return undefined
    const isRefused = slot.state(this.#clock.now()) === "refused"
    return { value: this.#client.tokenOf(slot.held).value, sentAt: slot.sentAt, isRefused }
  }

  /** Gives what callers get, and the planning that is left to do once they have it. */
  receive(key: Key, { hold, vat }: Endpoint<A>, fetched: Fetched, startedAt: number): [A, Effect.Effect<void>] {
    const now = this.#clock.now()
    const issuedAt = this.#clock.wall() - (now - fetched.sentAt)
    const held = hold(makeToken(vat, fetched, issuedAt))
    const slot = this.find(key)
    if (slot === undefined) return [held, Effect.void]
    slot.receive(held, fetched, now)
    return [held, this.#planner.afterToken(slot, makeFullToken(vat, fetched, issuedAt), fetched, startedAt)]
  }

  /** The vendor's answer was a failure. If it asked this one merchant to wait, that wait is the cool-down. */
  fail(flight: Flight, cause: Cause.Cause<TokenError>): void {
    const pause = this.#ownPauseIn(cause)
    if (pause === undefined) return this.#failPlainly(flight, cause)
    const millis = this.#coolDown(flight, cause, (failures) => Policy.ownPauseFor(pause, failures))
    this.#log.paused(flight.key, pause, millis)
  }

  #ownPauseIn(cause: Cause.Cause<TokenError>): Network | undefined {
    const error = Option.getOrUndefined(Cause.failureOption(cause))
    const pause = error && this.#client.judge(error).pause
    return pause?.of === "merchant" ? pause.error : undefined
  }

  /** The vendor was not asked, so the trouble is the merchant's own. */
  failLookUp(flight: Flight, cause: Cause.Cause<TokenError>): void {
    flight.isOwnFault = true
    this.#failPlainly(flight, cause)
  }

  #failPlainly(flight: Flight, cause: Cause.Cause<TokenError>): void {
    this.#coolDown(flight, cause, Policy.coolDown)
    // A first request fails in front of its callers. A renewal may have none, so it is logged.
    if (this.find(flight.key)?.held !== undefined) this.#log.renewalFailed(flight.key, cause)
  }

  /** The client does not know the key, or no longer does. */
  markUnknown(key: Key): void {
    this.forget(key)
    this.#unknownUntil.set(key, this.#clock.now() + Policy.UNKNOWN_FOR)
  }

  /** After a flight that came to nothing, a renewal that was due still is. */
  keepPlan(key: Key): void {
    const slot = this.find(key)
    if (slot !== undefined) this.#timetable.plan(slot, slot.renewAt)
  }

  /** An API has refused this token. Returns false if it is to be used all the same. */
  refuse(key: Key, held: A): boolean {
    const { tokenOf } = this.#client
    const slot = this.find(key)
    const isCurrent = slot?.held !== undefined && sameSecret(tokenOf(slot.held).value, tokenOf(held).value)
    return !isCurrent || slot.refuse(this.#clock.now())
  }

  #coolDown(flight: Flight, cause: Cause.Cause<TokenError>, wait: (failures: number) => number): number {
    const { failingSince, isOwnFault, key } = flight
    const failures = (this.troubleOf(key)?.failures ?? 0) + 1
    const millis = wait(failures)
    const trouble = { cause, failures, coolsDownAt: this.#clock.now() + millis, failingSince, isOwnFault }
    const slot = this.find(key)
    if (slot === undefined) {
      this.#troubled.set(key, trouble)
    } else {
      slot.fail(trouble)
      this.#planner.afterFailure(slot, trouble.coolsDownAt)
    }
    return millis
  }

  clear(): void {
    this.#slots.clear()
    this.#troubled.clear()
    this.#timetable.clear()
  }
}
