import * as Effect from "effect/Effect"
import type { Flight } from "../flight.js"
import { makeAlarm } from "../timing/alarms.js"
import { detached } from "../timing/asyncContext.js"
import type { Tools } from "../tools.js"
import { hasRoomFor, Queue, type Turn } from "./queue.js"

interface Place extends Turn<Place> {
  start: () => void
  isTaken: boolean
}

/** Lets a fixed number of tasks run at once. Effect's Semaphore has no ranks, and wakes every waiter each time. */
export class Places {
  readonly #tools: Tools
  readonly #count: number
  readonly #queue: Queue<Place>
  #taken = 0

  constructor(tools: Tools, count: number) {
    this.#tools = tools
    this.#count = count
    // A flight moves up on its caller's stack.
    this.#queue = new Queue(tools.clock, () => detached(() => this.#fill()))
  }

  /** Waits for a place, runs the work, and frees the place however that ends. The work may `leave` sooner. */
  use<A>(flight: Flight | undefined, work: (leave: () => void) => Effect.Effect<A>): Effect.Effect<A> {
    return Effect.suspend(() => {
      const place: Place = {
        flight,
        rank: undefined,
        start: () => {},
        isTaken: false,
        previous: undefined,
        next: undefined
      }
      const leave = (): void => this.#leave(place)
      const wait = Effect.async<void>((resume) => {
        place.start = () => resume(Effect.void)
        this.#queue.add(place)
        this.#fill()
      })
      const visit = Effect.flatMap(wait, () => work(leave))
      return Effect.ensuring(visit, Effect.sync(leave))
    })
  }

  /** For work that may go on after its fiber has left: takes a place at once, and frees it at that time. */
  blockUntil(time: number): void {
    const free = this.block()
    this.#tools.alarms.set(makeAlarm(free), time)
  }

  /** The same, until the function that it returns is called. */
  block(): () => void {
    this.#taken++
    return () => {
      this.#taken--
      this.#fill()
    }
  }

  #leave(place: Place): void {
    this.#queue.remove(place)
    if (!place.isTaken) return
    place.isTaken = false
    this.#taken--
    this.#fill()
  }

  #fill(): void {
    for (let place = this.#queue.first; place !== undefined; place = this.#queue.first) {
      if (!hasRoomFor(place, this.#taken, this.#count)) return
      this.#queue.remove(place)
      this.#taken++
      place.isTaken = true
      place.start()
    }
  }
}
