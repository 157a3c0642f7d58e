import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import type { Network, TokenError } from "../../TokenError.js"
import type { Judge } from "../blame.js"
import type { Outcome } from "../client.js"
import { type Flight, Rank } from "../flight.js"
import { hasRoomFor, Queue, type Turn } from "../queues/queue.js"
import type { Log } from "../reporting/log.js"
import { type Alarm, makeAlarm } from "../timing/alarms.js"
import { detached } from "../timing/asyncContext.js"
import type { Tools } from "../tools.js"
import { Backoff, type Sent } from "./backoff.js"
import { Pause } from "./pause.js"

/** Why a request may not go out, as the error that its callers get. */
export type Objection = Cause.Cause<TokenError>

/** How an attempt ended. One that was `lost` along with this process's timers says nothing about the vendor. */
export type Attempt = Outcome | "lost"

/** One attempt's way through the gate. */
class Passage implements Turn<Passage> {
  readonly flight: Flight
  answer: (objection: Objection | undefined) => void = () => {}
  /** Set while it waits to retry. */
  delay: Alarm | undefined
  /** Set while it holds a place. */
  sent: Sent | undefined
  rank: number | undefined
  previous: Passage | undefined
  next: Passage | undefined

  constructor(flight: Flight) {
    this.flight = flight
  }
}

/**
 * Decides whether a request may go out. It asks, in this order: is the key cooling down, has the vendor asked for a
 * pause, is the client backing off, and is one of the `concurrency` places free?
 *
 * Invariant: a place is held only while a request is on the wire.
 */
export class Gate {
  /** Called when what `opensAt` or `checkAt` give may have changed. */
  onChange: () => void = () => {}

  readonly #tools: Tools
  readonly #log: Log
  readonly #judge: Judge
  readonly #pause = new Pause()
  readonly #backoff = new Backoff()
  readonly #queue: Queue<Passage>
  readonly #delayed = new Set<Passage>()
  #onTheWire = 0
  #isClosed = false

  constructor(tools: Tools, log: Log, judge: Judge) {
    this.#tools = tools
    this.#log = log
    this.#judge = judge
    // A flight moves up on its caller's stack, and no request may start in that caller's context.
    this.#queue = new Queue(tools.clock, () => detached(() => this.#admit()))
  }

  get isBackingOff(): boolean {
    return this.#backoff.error !== undefined
  }

  /** From when a renewal that is not cooling down may send its request. */
  opensAt(hasFailed: boolean): number {
    return Math.max(this.#pause.until, this.#backoff.opensAt(hasFailed))
  }

  /** When the client's credentials are to be checked. */
  get checkAt(): number {
    if (this.#onTheWire >= this.#tools.settings.concurrency) return Infinity
    return Math.max(this.#pause.until, this.#backoff.checkAt)
  }

  /** Why the flight would be turned away now, if it would. */
  objection(flight: Flight): Objection | undefined {
    const now = this.#tools.clock.now()
    const { lastFailure, trouble } = flight
    if (trouble !== undefined && now < trouble.coolsDownAt) return trouble.cause
    const paused = this.#pause.errorAt(now)
    if (paused !== undefined) return Cause.fail(paused)
    const { error } = this.#backoff
    if (error === undefined || this.#backoff.leaveFor(flight, now) !== "none") return undefined
    return lastFailure ?? Cause.fail(error)
  }

  /** The same, for a flight that then gives up. */
  turnAway(flight: Flight): Objection | undefined {
    const objection = this.objection(flight)
    if (objection !== undefined && this.isBackingOff) this.#log.turnedAway()
    return objection
  }

  /** Waits out the delay and then for a place, makes the attempt, and frees the place however that ends. */
  withPlace(flight: Flight, delay: number, attempt: Effect.Effect<Attempt>): Effect.Effect<Attempt> {
    return Effect.suspend(() => {
      const passage = new Passage(flight)
      const wait = Effect.async<Objection | undefined>((resume) => {
        passage.answer = (objection) => resume(Effect.succeed(objection))
        this.#arrive(passage, delay)
      })
      const visit = Effect.flatMap(wait, (objection) =>
        objection === undefined ? attempt : Effect.succeed<Attempt>({ _tag: "TurnedAway", cause: objection })
      )
      return Effect.onExit(visit, (exit) =>
        Effect.sync(() => this.#leave(passage, Exit.isSuccess(exit) ? exit.value : "lost"))
      )
    })
  }

  /** Returns whether the check is to go out. If the unbound token cannot serve as one, those who waited for it go on. */
  claimCheck(isPossible: boolean): boolean {
    const goes = this.#backoff.claimCheck(isPossible, this.#tools.clock.now())
    if (!goes) this.#admit()
    return goes
  }

  /** The pause of all merchants that is in force, if any. */
  get pause(): { readonly error: Network; readonly millis: number } | undefined {
    const now = this.#tools.clock.now()
    const error = this.#pause.errorAt(now)
    return error && { error, millis: this.#pause.until - now }
  }

  /** Joins a pause that another process was asked for. */
  joinPause(error: Network, millis: number): void {
    this.#pauseWith(() => this.#pause.extend(error, this.#tools.clock.now() + millis))
    this.#admit()
  }

  close(): void {
    this.#isClosed = true
    if (this.isBackingOff) this.#tools.metrics.backoff(-1)
  }

  #arrive(passage: Passage, delay: number): void {
    const { flight } = passage
    // A check has been promised its place, ahead of those that wait for its result.
    if (flight.purpose === "check") return this.#seat(passage, this.isBackingOff)
    flight.enter(flight.hasSent ? "retrying" : "queued")
    const objection = this.turnAway(flight)
    if (objection !== undefined) return passage.answer(objection)
    if (delay <= 0) return this.#enqueue(passage)
    this.#delayed.add(passage)
    passage.delay = makeAlarm(() => this.#enqueue(passage))
    this.#tools.alarms.set(passage.delay, this.#tools.clock.now() + delay)
  }

  #enqueue(passage: Passage): void {
    this.#stopWaiting(passage)
    this.#queue.add(passage)
    this.#admit()
  }

  #stopWaiting(passage: Passage): void {
    this.#queue.remove(passage)
    if (passage.delay === undefined) return
    this.#tools.alarms.clear(passage.delay)
    this.#delayed.delete(passage)
    passage.delay = undefined
  }

  #admit(): void {
    if (this.#isClosed) return
    for (let first = this.#queue.first; first !== undefined; first = this.#queue.first) {
      if (this.#refuse(first)) continue
      const leave = this.#backoff.leaveFor(first.flight, this.#tools.clock.now())
      if (leave === "wait" || !hasRoomFor(first, this.#onTheWire, this.#tools.settings.concurrency)) break
      // Broken merchants tend to come in a bunch, so the caller that came last is the likeliest to tell us something new.
      const isCallersProbe = leave === "probe" && first.rank === Rank.caller
      const chosen = isCallersProbe ? this.#queue.newestCaller : first
      this.#seat(chosen ?? first, leave === "probe")
    }
    if (this.isBackingOff || this.pause !== undefined) {
      // Nothing waits behind others only to be turned away.
      this.#queue.sift((passage) => this.#refuse(passage))
      for (const passage of this.#delayed) this.#refuse(passage)
    }
    this.onChange()
  }

  /** Returns whether the flight was turned away. */
  #refuse(passage: Passage): boolean {
    const objection = this.turnAway(passage.flight)
    if (objection === undefined) return false
    this.#stopWaiting(passage)
    passage.answer(objection)
    return true
  }

  #seat(passage: Passage, isProbe: boolean): void {
    this.#stopWaiting(passage)
    this.#onTheWire++
    passage.sent = this.#backoff.send(passage.flight, isProbe)
    passage.flight.enter("onTheWire")
    passage.answer(undefined)
  }

  #leave(passage: Passage, attempt: Attempt): void {
    const { flight, sent } = passage
    this.#stopWaiting(passage)
    if (sent === undefined || this.#isClosed) return
    this.#onTheWire--
    flight.enter("answered")
    const wasBackingOff = this.isBackingOff
    this.#learn(sent, attempt)
    this.#report(wasBackingOff, attempt)
    this.#admit()
  }

  #learn(sent: Sent, attempt: Attempt): void {
    const now = this.#tools.clock.now()
    if (attempt === "lost") return this.#backoff.fail(sent, undefined, now)
    if (attempt._tag === "Fetched") {
      this.#pause.forgive(now)
      return this.#backoff.succeed()
    }
    sent.flight.lastFailure = attempt.cause
    const verdict = Option.getOrUndefined(Option.map(Cause.failureOption(attempt.cause), this.#judge))
    const pause = verdict?.pause
    if (pause?.of === "credentials") this.#pauseWith(() => this.#pause.begin(pause.error, now))
    this.#backoff.fail(sent, verdict, now)
  }

  #pauseWith(change: () => void): void {
    const wasPaused = this.pause !== undefined
    change()
    const { pause } = this
    if (!wasPaused && pause !== undefined) this.#log.paused(undefined, pause.error, pause.millis)
  }

  #report(wasBackingOff: boolean, attempt: Attempt): void {
    const { error } = this.#backoff
    if (wasBackingOff && error === undefined) {
      this.#tools.metrics.backoff(-1)
      this.#log.outageEnded()
    }
    if (error === undefined || attempt === "lost") return
    if (wasBackingOff) return this.#log.outageGoesOn(error)
    this.#tools.metrics.backoff(1)
    this.#log.outageBegan(error)
  }
}
