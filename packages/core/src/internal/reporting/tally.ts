import type * as Cause from "effect/Cause"
import type { TokenError } from "../../TokenError.js"
import type { Key } from "../directory.js"

/** A summary names at most this many merchants. */
const MOST_NAMED = 10

/** What a summary says about each kind of line that it replaces, given how many there were. */
const SENTENCES = {
  failed: (count: number) => `Token requests are still failing: ${count} failed in the last minute.`,
  streaks: (count: number) => `${count} more merchants failed three times in a row.`,
  unlogged: (count: number) => `${count} more renewals failed or could not be scheduled in the last minute.`,
  pauses: (count: number) => `${count} more pauses began in the last minute.`,
  unchecked: (count: number) => `${count} more checks of merchants' keys failed in the last minute.`,
  recoveries: (count: number) => `${count} more merchants are getting tokens again.`
}

export type Kind = keyof typeof SENTENCES

const KINDS = Object.keys(SENTENCES) as ReadonlyArray<Kind>

/** Counts the lines that were not logged since the last summary. */
export class Tally {
  readonly #counts = new Map<Kind, number>()
  /** The merchants that each kind of line was about, up to ten of each. */
  readonly #merchants = new Map<Kind, Set<string>>()
  last: Cause.Cause<TokenError> | undefined

  get isEmpty(): boolean {
    return this.#counts.size === 0
  }

  get isGoodNews(): boolean {
    return this.#counts.size === 1 && this.#counts.has("recoveries")
  }

  add(kind: Kind, key: Key, cause: Cause.Cause<TokenError> | undefined): void {
    const merchants = this.#merchants.get(kind) ?? new Set()
    if (key !== undefined && merchants.size < MOST_NAMED) merchants.add(key)
    this.#merchants.set(kind, merchants)
    this.#counts.set(kind, (this.#counts.get(kind) ?? 0) + 1)
    this.last = cause ?? this.last
  }

  drop(kind: Kind): void {
    this.#counts.delete(kind)
    this.#merchants.delete(kind)
  }

  /** One sentence for each kind of line. */
  get counts(): string {
    const counted = KINDS.filter((kind) => this.#counts.has(kind))
    return counted.map((kind) => SENTENCES[kind](this.#counts.get(kind) ?? 0)).join(" ")
  }

  /** Up to ten merchants, from the most serious kind of line on. Those that recovered are named only if nothing failed. */
  get merchants(): ReadonlyArray<string> {
    const kinds = this.isGoodNews ? KINDS : KINDS.filter((kind) => kind !== "recoveries")
    const all = kinds.flatMap((kind) => [...(this.#merchants.get(kind) ?? [])])
    return [...new Set(all)].slice(0, MOST_NAMED)
  }
}
