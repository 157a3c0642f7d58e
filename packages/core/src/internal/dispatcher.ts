import * as Effect from "effect/Effect"
import type * as Exit from "effect/Exit"
import type * as Fiber from "effect/Fiber"
import type { AccessToken } from "../AccessToken.js"
import type { TokenError } from "../TokenError.js"
import type { Agenda } from "./agenda.js"
import type { Entry, Key } from "./entry.js"
import type { Environment } from "./environment.js"
import { type Linked, LinkedList } from "./linkedList.js"

/** So many due entries are handled before the event loop gets a turn. */
const BATCH = 16

export type Waiter = (outcome: Exit.Exit<AccessToken, TokenError>) => void

/** What the dispatcher runs. */
export interface Work {
  /** Gets a token for the key, and calls `land` once, as soon as the callers can have their answer. */
  readonly fly: (key: Key, land: Waiter) => Effect.Effect<void>
  /** Moves or removes an entry whose time has come, and returns whether it needs a token now. */
  readonly onDue: (entry: Entry, now: number) => boolean
}

/** The work of getting one token, and the callers who wait for it. */
interface Flight extends Linked<Flight> {
  readonly key: Key
  readonly waiters: Set<Waiter>
  queued: boolean
}

/**
 * Decides what runs when, with one timer and at most `concurrency` flights.
 *
 * Invariants: a key has at most one flight, and the agenda is served only while no caller is queued. Flights are kept
 * apart from entries, so that evicting a merchant strands none of its callers.
 */
export class Dispatcher {
  readonly #environment: Environment
  readonly #agenda: Agenda<Entry>
  readonly #work: Work
  readonly #flights = new Map<Key, Flight>()
  readonly #queue = new LinkedList<Flight>()
  #running = 0
  #batchLeft = BATCH
  #timer: { readonly at: number; readonly fiber: Fiber.RuntimeFiber<unknown> } | undefined

  constructor(environment: Environment, agenda: Agenda<Entry>, work: Work) {
    this.#environment = environment
    this.#agenda = agenda
    this.#work = work
    environment.clock.onLeap = () => {
      if (this.#timer !== undefined) this.#setTimer(this.#timer.at)
    }
  }

  /**
   * Adds a caller to the key's flight, and returns the way to leave. A flight that has started goes on without its
   * callers; one that is still queued leaves with the last of them.
   */
  join(key: Key, waiter: Waiter): Effect.Effect<void> {
    const flight = this.#flights.get(key) ?? this.#enqueue(key)
    flight.waiters.add(waiter)
    this.#dispatch()
    return Effect.sync(() => {
      flight.waiters.delete(waiter)
      if (flight.queued && flight.waiters.size === 0) {
        this.#dequeue(flight)
        this.#flights.delete(key)
      }
    })
  }

  /** Gives every waiting caller this answer, and starts nothing more on their behalf. */
  releaseAll(outcome: Exit.Exit<never, TokenError>): void {
    for (const flight of this.#flights.values()) {
      if (flight.queued) this.#dequeue(flight)
      this.#land(flight, outcome)
    }
  }

  #dispatch(): void {
    const { clock, settings } = this.#environment
    while (this.#running < settings.concurrency) {
      if (this.#queue.first !== undefined) {
        this.#start(this.#queue.first)
        continue
      }
      const entry = this.#agenda.first
      if (entry === undefined) return
      const now = clock.now()
      if (entry.dueAt > now || this.#batchLeft === 0) {
        if (this.#timer === undefined || entry.dueAt < this.#timer.at) this.#setTimer(entry.dueAt)
        return
      }
      this.#batchLeft--
      if (this.#work.onDue(entry, now) && !this.#flights.has(entry.key)) this.#enqueue(entry.key)
    }
  }

  #enqueue(key: Key): Flight {
    const flight: Flight = { key, waiters: new Set(), queued: true, previous: undefined, next: undefined }
    this.#flights.set(key, flight)
    this.#queue.append(flight)
    return flight
  }

  #dequeue(flight: Flight): void {
    flight.queued = false
    this.#queue.remove(flight)
  }

  #start(flight: Flight): void {
    this.#dequeue(flight)
    this.#running++
    const flying = this.#work.fly(flight.key, (outcome) => {
      this.#land(flight, outcome)
      this.#dispatch()
    })
    const finish = Effect.sync(() => {
      this.#running--
      this.#dispatch()
    })
    this.#environment.fork(Effect.ensuring(flying, finish))
  }

  #land(flight: Flight, outcome: Exit.Exit<AccessToken, TokenError>): void {
    this.#flights.delete(flight.key)
    for (const waiter of flight.waiters) waiter(outcome)
  }

  #setTimer(at: number): void {
    const { clock, fork } = this.#environment
    this.#timer?.fiber.unsafeInterruptAsFork(this.#timer.fiber.id())
    const sleep = Effect.map(clock.sleepUntil(at), () => {
      this.#timer = undefined
      this.#batchLeft = BATCH
      this.#dispatch()
    })
    this.#timer = { at, fiber: fork(sleep) }
  }
}
