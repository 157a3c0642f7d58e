import { type Flight, Rank } from "../flight.js"
import { type Linked, LinkedList } from "../linkedList.js"
import type { SteadyClock } from "../timing/steadyClock.js"

/** Merchants that keep failing get no more than this share of the places, so that a healthy one finds a free one. */
const FAILING_SHARE = 0.75

/** One wait for a place. Work that belongs to no flight has a caller's rank. */
export interface Turn<T> extends Linked<T> {
  readonly flight: Flight | undefined
  /** Set while it is in the queue. */
  rank: number | undefined
}

export const hasRoomFor = ({ rank = Rank.caller }: Turn<unknown>, taken: number, places: number): boolean =>
  taken < (rank >= Rank.failingCaller ? Math.ceil(FAILING_SHARE * places) : places)

/** Turns by rank, and then by arrival. A flight moves up when a caller joins it. */
export class Queue<T extends Turn<T>> {
  readonly #byRank = Object.values(Rank).map(() => new LinkedList<T>())
  readonly #clock: SteadyClock
  readonly #onMove: () => void

  constructor(clock: SteadyClock, onMove: () => void) {
    this.#clock = clock
    this.#onMove = onMove
  }

  get first(): T | undefined {
    return this.#byRank.find((list) => list.size > 0)?.first
  }

  /** Takes from the front of each rank for as long as `take` removes what it is given, and says so. */
  sift(take: (turn: T) => boolean): void {
    for (const list of this.#byRank) {
      while (list.first !== undefined && take(list.first)) continue
    }
  }

  get newestCaller(): T | undefined {
    return this.#byRank[Rank.caller]?.last
  }

  add(turn: T): void {
    const { flight } = turn
    turn.rank = flight?.rank(this.#clock.now()) ?? Rank.caller
    this.#byRank[turn.rank]?.append(turn)
    if (flight === undefined) return
    flight.onCaller = () => {
      this.remove(turn)
      this.add(turn)
      this.#onMove()
    }
  }

  /** Does nothing for a turn that is not in the queue. */
  remove(turn: T): void {
    if (turn.rank === undefined) return
    this.#byRank[turn.rank]?.remove(turn)
    turn.rank = undefined
    if (turn.flight !== undefined) turn.flight.onCaller = undefined
  }
}
