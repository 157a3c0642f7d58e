import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type { Network, TokenError } from "../../TokenError.js"
import type { Suspicion } from "../held/slot.js"
import { LinkedList } from "../linkedList.js"
import { pausesClient } from "../policy.js"
import type { Log } from "../reporting/log.js"
import { makeAlarm } from "../timing/alarms.js"
import { detached } from "../timing/asyncContext.js"
import type { Tools } from "../tools.js"
import { Backoff } from "./backoff.js"
import { Pause } from "./pause.js"
import type { Objection, Ticket } from "./ticket.js"

/**
 * Decides whether a request may go out. It asks, in this order: is the key cooling down, has the vendor asked for a
 * pause, is the client backing off, and is one of the `concurrency` places free?
 *
 * Invariants: a place is held only while a request is on the wire, and nothing waits here that would be turned away.
 */
export class Gate {
  /** Called when what `opensAt` or `checkAt` give may have changed. */
  onChange: () => void = () => {}

  readonly #tools: Tools
  readonly #log: Log
  readonly #pause = new Pause()
  readonly #backoff: Backoff
  /** By rank. */
  readonly #queues = Array.from({ length: 5 }, () => new LinkedList<Ticket>())
  readonly #delayed = new Set<Ticket>()
  #onTheWire = 0
  #isClosed = false

  constructor(tools: Tools, log: Log, hasKeySets: boolean) {
    this.#tools = tools
    this.#log = log
    this.#backoff = new Backoff(hasKeySets)
  }

  get hasRoom(): boolean {
    return this.#onTheWire < this.#tools.settings.concurrency
  }

  get isBackingOff(): boolean {
    return this.#backoff.error !== undefined
  }

  /** From when a key that is not cooling down may send a request. */
  opensAt(hasFailed: boolean): number {
    return Math.max(this.#pause.until, this.#backoff.opensAt(hasFailed))
  }

  /** When the client's credentials are to be checked. */
  get checkAt(): number {
    return Math.max(this.#pause.until, this.#backoff.checkAt)
  }

  /** Turns the ticket away, and says why, if it cannot be let through now. */
  turnAway(ticket: Ticket): Objection | undefined {
    const objection = this.objection(ticket)
    if (objection === undefined || !this.isBackingOff) return objection
    if (ticket.suspicion === undefined) this.#backoff.reserveProbe()
    this.#log.turnedAway()
    return objection
  }

  /** Why the ticket would be turned away now, if it would. */
  objection({ attempts, suspicion, trouble }: Ticket): Objection | undefined {
    const now = this.#tools.clock.now()
    if (trouble !== undefined && now < trouble.coolsDownAt) return trouble.cause
    const paused = this.#pause.errorAt(now)
    if (paused !== undefined) return Cause.fail(paused)
    const { error, isInDoubt } = this.#backoff
    if (error === undefined) return undefined
    // A probe is one attempt.
    if (attempts === 0 && (isInDoubt || now >= this.#backoff.opensAt(suspicion !== undefined))) return undefined
    return Cause.fail(error)
  }

  /** Waits out the delay, and then for a place. Unless it gives an objection, `leave` or `withdraw` must follow. */
  enter(ticket: Ticket, delay: number): Effect.Effect<Objection | undefined> {
    return Effect.async((resume) => {
      const objection = this.turnAway(ticket)
      if (objection !== undefined) return resume(Effect.succeed(objection))
      ticket.answer = (answer) => resume(Effect.succeed(answer))
      if (delay <= 0) return this.#enqueue(ticket)
      this.#delayed.add(ticket)
      ticket.delay = makeAlarm(() => this.#enqueue(ticket))
      return this.#tools.alarms.set(ticket.delay, this.#tools.clock.now() + delay)
    })
  }

  /**
   * Gives the ticket a place for the check, ahead of those that wait for its result. Returns false, and drops the check,
   * if the unbound token cannot serve as one.
   */
  enterCheck(ticket: Ticket, isPossible: boolean): boolean {
    const goes = this.#backoff.claimCheck(isPossible, this.#tools.clock.now())
    if (goes) this.#seat(ticket)
    else this.#admit()
    return goes
  }

  /** A caller has begun to wait for the ticket's token. */
  promote(ticket: Ticket): void {
    if (ticket.hasCaller) return
    ticket.hasCaller = true
    if (ticket.queue !== undefined) this.#enqueue(ticket)
  }

  /** The request is over: with a token, an error, or `undefined` when it showed nothing about the vendor. */
  leave(ticket: Ticket, result: "granted" | TokenError | undefined): void {
    const { sent } = ticket
    if (sent === undefined || this.#isClosed) return
    const now = this.#tools.clock.now()
    const before = this.#backoff.error
    ticket.sent = undefined
    this.#onTheWire--
    if (result === "granted") {
      this.#pause.forgive(now)
      this.#backoff.succeed()
    } else {
      if (result !== undefined && pausesClient(result)) this.#pause.begin(result, now)
      ticket.suspicion = this.#backoff.fail(sent, result, now)
    }
    this.#report(before, result)
    this.#admit()
  }

  /** Frees whatever the ticket holds or waits for. A caller does this, and the next request must not run in its context. */
  withdraw(ticket: Ticket): void {
    this.#unqueue(ticket)
    detached(() => this.leave(ticket, undefined))
  }

  /** What to note about a key whose flight has failed. */
  suspicionOf(ticket: Ticket): Suspicion {
    return ticket.suspicion ?? this.#backoff.noSuspicion
  }

  /** The pause that is in force, if any. */
  get pause(): { readonly error: Network; readonly until: number } | undefined {
    const error = this.#pause.errorAt(this.#tools.clock.now())
    return error && { error, until: this.#pause.until }
  }

  /** Joins a pause that another process was asked for. */
  joinPause(error: Network, until: number): void {
    this.#pause.extend(error, until)
    this.#admit()
  }

  close(): void {
    this.#isClosed = true
    if (this.isBackingOff) this.#tools.metrics.backoff(-1)
  }

  #report(before: TokenError | undefined, result: "granted" | TokenError | undefined): void {
    const { error } = this.#backoff
    if ((before === undefined) !== (error === undefined)) this.#tools.metrics.backoff(error === undefined ? -1 : 1)
    if (before === undefined && error !== undefined) this.#log.outageBegan(error)
    else if (before !== undefined && error === undefined) this.#log.outageEnded()
    else if (error !== undefined && result !== undefined) this.#log.outageGoesOn(error)
  }

  #enqueue(ticket: Ticket): void {
    this.#unqueue(ticket)
    ticket.queue = ticket.rank(this.#tools.clock.now())
    this.#queues[ticket.queue]?.append(ticket)
    this.#admit()
  }

  #unqueue(ticket: Ticket): void {
    if (ticket.queue !== undefined) this.#queues[ticket.queue]?.remove(ticket)
    if (ticket.delay !== undefined) this.#tools.alarms.clear(ticket.delay)
    this.#delayed.delete(ticket)
    ticket.queue = ticket.delay = undefined
  }

  #admit(): void {
    for (let ticket = this.#first(); ticket !== undefined; ticket = this.#first()) {
      const objection = this.turnAway(ticket)
      if (objection === undefined && (!this.hasRoom || this.#backoff.isInDoubt)) break
      this.#answer(ticket, objection)
    }
    if (this.isBackingOff || this.pause !== undefined) {
      for (const ticket of this.#delayed) this.#answer(ticket, this.turnAway(ticket))
    }
    this.onChange()
  }

  #first(): Ticket | undefined {
    return this.#queues.find((queue) => queue.size > 0)?.first
  }

  #answer(ticket: Ticket, objection: Objection | undefined): void {
    this.#unqueue(ticket)
    if (objection === undefined) this.#seat(ticket)
    ticket.answer?.(objection)
  }

  #seat(ticket: Ticket): void {
    this.#onTheWire++
    ticket.attempts++
    ticket.sent = this.#backoff.send(ticket.key, ticket.hasHadToken, ticket.suspicion, this.#tools.clock.now())
  }
}
