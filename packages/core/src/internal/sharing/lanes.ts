import { type Linked, LinkedList } from "../linkedList.js"

interface Waiting extends Linked<Waiting> {
  readonly run: () => void
  state: "waiting" | "running" | "done"
}

/** Lets a fixed number of tasks run at once, first come, first served. Effect's Semaphore wakes every waiter each time. */
export class Lanes {
  readonly #queue = new LinkedList<Waiting>()
  #free: number
  #isStarting = false

  constructor(count: number) {
    this.#free = count
  }

  /** Runs the task when a lane is free. `leave` frees the lane, or gives up the wait; a second call does nothing. */
  enter(task: (leave: () => void) => void): () => void {
    const leave = (): void => {
      if (waiting.state === "waiting") this.#queue.remove(waiting)
      if (waiting.state === "running") this.#free++
      waiting.state = "done"
      this.#startNext()
    }
    const waiting: Waiting = { run: () => task(leave), state: "waiting", previous: undefined, next: undefined }
    this.#queue.append(waiting)
    this.#startNext()
    return leave
  }

  /** A loop, since a task may leave before it returns. */
  #startNext(): void {
    if (this.#isStarting) return
    this.#isStarting = true
    for (let next = this.#queue.first; next !== undefined && this.#free > 0; next = this.#queue.first) {
      this.#queue.remove(next)
      this.#free--
      next.state = "running"
      next.run()
    }
    this.#isStarting = false
  }
}
