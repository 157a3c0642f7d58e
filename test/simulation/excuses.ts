/**
 * When a read may fail, in the user's terms: while something is wrong, and for as long afterwards as docs/renewal.md
 * allows. It knows what the world did, and nothing of how the engine reacts.
 */
import assert from "node:assert/strict"

/** The time to recover, after a fault that may pass and after a refusal. An answer may take 5 seconds to arrive. */
export const PASSING = 10_000
export const REFUSAL = 65_000
/** A 429 that does not say how long to wait. */
export const LONGEST_UNSAID_PAUSE = 60_000

export const EVERYBODY = "everybody"

export class Excuses {
  readonly #until = new Map<string, number>()

  add(whom: string, until: number) {
    this.#until.set(whom, Math.max(this.#until.get(whom) ?? 0, until))
  }

  /** `whose` names the merchant, and whatever else it depends on. */
  check(whose: ReadonlyArray<string>, calledAt: number, error: unknown) {
    const until = Math.max(...[EVERYBODY, ...whose].map((whom) => this.#until.get(whom) ?? -Infinity))
    assert(calledAt < until, `4: a read failed ${calledAt - until} ms after the time to recover: ${String(error)}`)
  }
}

/** Guarantee 5: however often a failing merchant is asked for, the vendor or the vault hears only so much of it. */
export class Flood {
  #times: Array<number> = []

  failedAt(now: number) {
    this.#times = [...this.#times.filter((at) => now - at < 60_000), now]
    assert(this.#times.length <= 30, "5: a failing merchant was tried over 30 times in a minute")
  }

  reset() {
    this.#times = []
  }
}
