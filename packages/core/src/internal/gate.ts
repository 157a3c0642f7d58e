/**
 * A gate is a priority queue with a limited number of places. Effect's Semaphore is not used, because it has no
 * priorities and wakes every waiter on each release.
 */
import * as Effect from "effect/Effect"
import { type Linked, LinkedList } from "./linkedList.js"
import { makeAlarm } from "./timing/alarms.js"
import { detached } from "./timing/asyncContext.js"
import type { Tools } from "./tools.js"

/**
 * The priorities in every queue, where the lowest number goes first. Callers go before ordinary renewals, because a
 * wave of renewals can last for minutes.
 */
export const Rank = { caller: 0, urgent: 1, failingCaller: 2, renewal: 3, last: 4 } as const

/**
 * The share of the places that failing work may take. The rest stay free for healthy merchants.
 */
const FAILING_SHARE = 0.75

const isFailing = (rank: number): boolean => rank === Rank.failingCaller || rank === Rank.last

/** The rules that a gate applies to its waiters. `No` is the type of the reason why a waiter may not enter. */
export interface Rules<Who, No> {
  readonly rankOf: (who: Who) => number
  readonly objection: (who: Who, queuedAt: number) => No | undefined
  /** Returns the time at which a waiter has waited too long, or `Infinity` if it may wait for ever. */
  readonly givesUpAt: (queuedAt: number) => number
  /** Whether work that has failed before is now succeeding, and so may use every place. */
  readonly isRecovering: () => boolean
}

export const firstComeFirstServed: Rules<object, never> = {
  rankOf: () => Rank.caller,
  objection: () => undefined,
  givesUpAt: () => Infinity,
  isRecovering: () => false
}

export interface Place {
  readonly free: () => void
  /**
   * Keeps the place after the fiber has ended, for work that may outlast it. After this, only `free` releases the
   * place.
   */
  readonly keep: () => void
}

interface Turn<Who, No> extends Linked<Turn<Who, No>> {
  readonly who: Who
  readonly settle: (objection: No | undefined) => void
  rank: number
  queuedAt: number
  hasPlace: boolean
}

export class Gate<Who, No> {
  readonly #tools: Tools
  readonly #places: number
  readonly #rules: Rules<Who, No>
  readonly #waiting = new Map<Who, Turn<Who, No>>()
  readonly #byRank = Object.values(Rank).map(() => new LinkedList<Turn<Who, No>>())
  readonly #patience = makeAlarm(() => this.review())
  #taken = 0
  #takenByFailing = 0

  constructor(tools: Tools, places: number, rules: Rules<Who, No>) {
    this.#tools = tools
    this.#places = places
    this.#rules = rules
  }

  /** Waits for a place, runs the work, and frees the place however the work ends. */
  use<A>(who: Who, work: (place: Place) => Effect.Effect<A>): Effect.Effect<A | No> {
    return Effect.suspend(() => {
      let turn: Turn<Who, No> | undefined
      let isKept = false
      const free = (): void => turn && this.#leave(turn)
      const keep = (): void => void (isKept = true)
      const wait = Effect.async<No | undefined>((resume) => {
        const settle = (objection: No | undefined): void => resume(Effect.succeed(objection))
        turn = { who, settle, rank: 0, queuedAt: 0, hasPlace: false, previous: undefined, next: undefined }
        this.#enqueue(turn)
        if (!this.#turnAway(turn)) this.review()
      })
      const visit = Effect.flatMap(wait, (objection): Effect.Effect<A | No> =>
        objection === undefined ? work({ free, keep }) : Effect.succeed(objection)
      )
      return Effect.ensuring(
        visit,
        Effect.sync(() => isKept || free())
      )
    })
  }

  /** Moves a waiter whose rank has changed. This runs on a caller's stack, so it must not start any work directly. */
  move(who: Who): void {
    const turn = this.#waiting.get(who)
    if (turn === undefined || turn.rank === this.#rules.rankOf(who)) return
    this.#dequeue(turn)
    this.#enqueue(turn)
    detached(() => this.review())
  }

  /**
   * Admits the waiters that can enter, and rejects those that never will. Call it whenever the rules' answers may have
   * changed.
   */
  review(): void {
    if (this.#waiting.size === 0) return this.#tools.alarms.clear(this.#patience)
    let givesUpAt = Infinity
    for (const [rank, list] of this.#byRank.entries()) {
      while (list.first !== undefined && this.#turnAway(list.first)) continue
      while (list.first !== undefined && this.#hasRoomFor(rank)) {
        // When waiters can time out, the newest goes first. It has the most time left, and is the least likely to be one of a
        // batch of failing merchants.
        const isHurried = this.#rules.givesUpAt(list.first.queuedAt) < Infinity
        const turn = (isHurried && list.last) || list.first
        if (!this.#turnAway(turn)) this.#seat(turn)
      }
      if (list.first !== undefined) givesUpAt = Math.min(givesUpAt, this.#rules.givesUpAt(list.first.queuedAt))
    }
    this.#tools.alarms.set(this.#patience, givesUpAt)
  }

  #hasRoomFor(rank: number): boolean {
    const isWithinShare = !isFailing(rank) || this.#takenByFailing < Math.ceil(FAILING_SHARE * this.#places)
    return this.#taken < this.#places && (isWithinShare || this.#rules.isRecovering())
  }

  #enqueue(turn: Turn<Who, No>): void {
    turn.rank = this.#rules.rankOf(turn.who)
    turn.queuedAt = this.#tools.clock.now()
    this.#waiting.set(turn.who, turn)
    this.#byRank[turn.rank]?.append(turn)
  }

  #dequeue(turn: Turn<Who, No>): void {
    if (this.#waiting.get(turn.who) !== turn) return
    this.#waiting.delete(turn.who)
    this.#byRank[turn.rank]?.remove(turn)
  }

  /** Rejects a waiter if the rules object to it, and returns whether it did. */
  #turnAway(turn: Turn<Who, No>): boolean {
    const objection = this.#rules.objection(turn.who, turn.queuedAt)
    if (objection === undefined) return false
    this.#dequeue(turn)
    turn.settle(objection)
    return true
  }

  #seat(turn: Turn<Who, No>): void {
    this.#dequeue(turn)
    this.#count(turn, 1)
    turn.settle(undefined)
  }

  #leave(turn: Turn<Who, No>): void {
    this.#dequeue(turn)
    if (turn.hasPlace) this.#count(turn, -1)
    this.review()
  }

  #count(turn: Turn<Who, No>, change: 1 | -1): void {
    turn.hasPlace = change > 0
    this.#taken += change
    if (isFailing(turn.rank)) this.#takenByFailing += change
  }
}
