/** What follows for a key from a read, a delivery or a refusal. It keeps held/ and renewing/ in step. */
import type * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { TokenError } from "../TokenError.js"
import type { Client, Endpoint, Fetched, Key, Previous } from "./client.js"
import { Misses } from "./held/misses.js"
import type { Slot, Suspicion } from "./held/slot.js"
import { Slots } from "./held/slots.js"
import { makeFullToken, makeToken, sameSecret } from "./held/token.js"
import * as Policy from "./policy.js"
import { makePlanner, type Planner } from "./renewing/planner.js"
import type { Timetable } from "./renewing/timetable.js"
import type { Log } from "./reporting/log.js"
import type { SteadyClock } from "./timing/steadyClock.js"
import type { Tools } from "./tools.js"

/** `undefined` is the answer for a key that the client does not know. */
export type Answer<A> = Exit.Exit<A | undefined, TokenError>

export class Keeper<A> {
  /** Called after a merchant has been removed. */
  onEvict: (key: Key) => void = () => {}

  readonly #client: Client<A>
  readonly #clock: SteadyClock
  readonly #log: Log
  readonly #timetable: Timetable<A>
  readonly #slots: Slots<A>
  readonly #planner: Planner<A>
  readonly #misses = new Misses<Answer<A>>()

  constructor(tools: Tools, client: Client<A>, log: Log, timetable: Timetable<A>) {
    this.#client = client
    this.#clock = tools.clock
    this.#log = log
    this.#timetable = timetable
    this.#slots = new Slots(tools.settings.capacity, tools.metrics)
    this.#planner = makePlanner(tools, this.#slots, log, timetable)
  }

  find(key: Key): Slot<A> | undefined {
    return this.#slots.find(key)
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
    return held === undefined ? this.#misses.answerFor(key, this.#clock.now()) : Exit.succeed(held)
  }

  /** Gives the key a slot, if it has none. */
  admit(key: Key): void {
    if (this.find(key) !== undefined) return
    const inTheWay = this.#slots.inTheWayOf(key)
    if (inTheWay !== undefined) this.evict(inTheWay)
    this.#planner.begin(this.#slots.add(key, this.#clock.now()))
  }

  evict(slot: Slot<A>): void {
    this.#slots.remove(slot)
    this.#timetable.remove(slot)
    this.onEvict(slot.key)
  }

  forget(key: Key): void {
    const slot = this.find(key)
    this.#misses.delete(key)
    if (slot !== undefined) this.evict(slot)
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
    const [held, slot] = [hold(makeToken(vat, fetched, issuedAt)), this.find(key)]
    if (slot === undefined) return [held, Effect.void]
    slot.receive(held, fetched, now)
    return [held, this.#planner.afterToken(slot, makeFullToken(vat, fetched, issuedAt), fetched, startedAt)]
  }

  fail(key: Key, cause: Cause.Cause<TokenError>, suspicion: Suspicion): void {
    const [slot, now] = [this.find(key), this.#clock.now()]
    if (slot === undefined) {
      if (this.#client.hasKeySets) this.#misses.add(key, Exit.failCause(cause), now + Policy.coolDown(1))
      return
    }
    this.#planner.afterFailure(slot, slot.fail(cause, suspicion, now).coolsDownAt)
    // A first request fails in front of its callers. A renewal may have none, so it is logged.
    if (slot.held !== undefined) this.#log.renewalFailed(key, cause)
  }

  /** The client does not know the key, or no longer does. */
  markUnknown(key: Key): void {
    this.forget(key)
    this.#misses.add(key, Exit.succeed(undefined), this.#clock.now() + Policy.UNKNOWN_FOR)
  }

  /** After a flight that came to nothing, a renewal that was due still is. */
  keepPlan(key: Key): void {
    const slot = this.find(key)
    if (slot !== undefined) this.#timetable.plan(slot, slot.renewAt)
  }

  /** An API has refused this token. Returns false if it is to be used all the same. */
  refuse(key: Key, held: A): boolean {
    const [slot, { tokenOf }] = [this.find(key), this.#client]
    const isCurrent = slot?.held !== undefined && sameSecret(tokenOf(slot.held).value, tokenOf(held).value)
    return !isCurrent || slot.refuse(this.#clock.now())
  }

  clear(): void {
    this.#slots.clear()
    this.#timetable.clear()
  }
}
