import type { Network } from "../../TokenError.js"
import { pauseFor } from "../policy.js"

/** The vendor's request that the credentials which all merchants share hold off. No token request is sent meanwhile. */
export class Pause {
  #until = 0
  #error: Network | undefined
  #count = 0

  get until(): number {
    return this.#until
  }

  /** The error that began the pause, while it lasts. */
  errorAt(now: number): Network | undefined {
    return now < this.#until ? this.#error : undefined
  }

  begin(error: Network, now: number): void {
    // Requests that were under way together and are turned down together count as one. A pause that was
    // joined has not been counted.
    if (now >= this.#until || this.#count === 0) this.#count++
    this.extend(error, now + pauseFor(error, this.#count))
  }

  extend(error: Network, until: number): void {
    if (until <= this.#until) return
    this.#until = until
    this.#error = error
  }

  /** After a success, the next pause is short again. */
  forgive(now: number): void {
    if (now >= this.#until) this.#count = 0
  }
}
