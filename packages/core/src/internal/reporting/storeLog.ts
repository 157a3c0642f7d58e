import * as Effect from "effect/Effect"
import { makeAlarm } from "../timing/alarms.js"
import type { Tools } from "../tools.js"

/**
 * The store is logged as recovered only after it has worked this long, because a nearly full store accepts one write
 * and rejects the next.
 */
const PROOF = 20_000

/** Logs one warning for an outage of the store, and one line at its end, however often the store comes and goes. */
export class StoreLog {
  readonly #tools: Tools
  readonly #announcement = makeAlarm(() => this.#announce())
  /** Whether the last line said that the store is unavailable. */
  #isLogged = false
  #needsProof = false

  constructor(tools: Tools) {
    this.#tools = tools
  }

  wentDown(reason: string, wasWriteRefused: boolean): void {
    const isRelapse = this.#isLogged
    this.#isLogged = true
    this.#needsProof = isRelapse || wasWriteRefused
    this.#tools.alarms.clear(this.#announcement)
    if (isRelapse) return
    const message = `The token store is unavailable (${reason}). Tokens are fetched directly until it is back.`
    this.#tools.background.start(Effect.logWarning(message))
  }

  cameBack(): void {
    const { alarms, clock } = this.#tools
    if (this.#needsProof) alarms.set(this.#announcement, clock.now() + PROOF)
    else this.#announce()
  }

  #announce(): void {
    this.#isLogged = false
    this.#tools.background.start(Effect.logInfo("The token store is back, and tokens are shared again."))
  }
}
