/** The one place where a fact about the engine becomes a metric, an event and a log line. Each method is one fact. */
import type * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type { Network, TokenError } from "../../TokenError.js"
import type { Outcome, TokenEvent } from "../../TokenEvent.js"
import type { Directory, Key } from "../directory.js"
import type { Tried } from "../results.js"
import { errorIn, withOwnError } from "../policy/failureRecord.js"
import { detached } from "../timing/asyncContext.js"
import type { Tools } from "../tools.js"
import { Log } from "./log.js"
import { type Metrics, outcomeOf } from "./metrics.js"
import { StoreLog } from "./storeLog.js"

/** What is known when the work of getting a token has failed, after all of its retries. */
export interface FlightFailure {
  readonly cause: Cause.Cause<TokenError>
  /** How many flights in a row have now failed for this key. */
  readonly failures: number
  /** Whether the key has had a token before. If so, there may be no caller who sees the error. */
  readonly isRenewal: boolean
  /** The pause that the vendor has asked of this merchant alone, if any. */
  readonly pause: { readonly error: Network; readonly millis: number } | undefined
}

export type Listener = (event: TokenEvent) => unknown

export class Reporter {
  readonly #tools: Tools
  readonly #metrics: Metrics
  readonly #log: Log
  readonly #storeLog: StoreLog
  readonly #listeners: Array<Listener>
  /** This engine's share of the two gauges, which it takes back when it closes. */
  #isBackingOff = false
  #hasStore = false

  constructor(tools: Tools, metrics: Metrics, describe: Directory<unknown>["describe"]) {
    this.#tools = tools
    this.#metrics = metrics
    this.#log = new Log(tools, describe)
    this.#storeLog = new StoreLog(tools)
    this.#listeners = tools.settings.onEvent === undefined ? [] : [tools.settings.onEvent]
  }

  /** Adds a listener, and returns a function that removes it. */
  subscribe(listener: Listener): () => void {
    this.#listeners.push(listener)
    return () => void this.#listeners.splice(this.#listeners.indexOf(listener), 1)
  }

  /** One attempt has ended: a token request, or a look-up of keys that failed. */
  attemptEnded(key: Key, result: Tried | "Interrupted", millis: number): void {
    const cause = typeof result !== "string" && result._tag === "Failed" ? result.cause : undefined
    const outcome: Outcome = typeof result === "string" ? result : cause === undefined ? "Success" : outcomeOf(cause)
    this.#metrics.request(outcome, millis)
    this.#emit(() => {
      const error = cause && errorIn(withOwnError(cause))
      return {
        _tag: "TokenRequest",
        ...(key !== undefined && { merchant: key }),
        outcome,
        millis,
        ...(error && { error })
      }
    })
  }

  flightFailed(key: Key, { cause, failures, isRenewal, pause }: FlightFailure): void {
    if (pause !== undefined) this.#log.paused(key, pause.error, pause.millis)
    const isStreakLogged = key !== undefined && this.#log.merchantFailed(key, failures, cause)
    if (isRenewal && pause === undefined && !isStreakLogged) this.#log.renewalFailed(key, cause)
  }

  tokenReceived(key: Key): void {
    if (key !== undefined) this.#log.merchantSucceeded(key)
  }

  /** The vendor has asked for a pause of all merchants' token requests. */
  paused(error: Network, millis: number): void {
    this.#log.paused(undefined, error, millis)
  }

  scheduleFailed(key: Key): void {
    this.#log.scheduleFailed(key)
  }

  backoffBegan(): void {
    this.#setBackoff(true)
    this.#emit(() => ({ _tag: "Backoff", active: true }))
  }

  failedInBackoff(key: Key, cause: Cause.Cause<TokenError>): void {
    this.#log.failedInBackoff(key, cause)
  }

  backoffEnded(how: "success" | "quiet", millis: number): void {
    this.#setBackoff(false)
    this.#log.backoffEnded(how, millis)
    this.#emit(() => ({ _tag: "Backoff", active: false }))
  }

  /** The engine has a store. It counts as available until an operation fails. */
  storeAdded(): void {
    this.#setStore(true)
  }

  storeWentDown(reason: string, wasWriteRefused: boolean): void {
    this.#setStore(false)
    this.#storeLog.wentDown(reason, wasWriteRefused)
    this.#emit(() => ({ _tag: "Store", available: false }))
  }

  storeCameBack(): void {
    this.#setStore(true)
    this.#storeLog.cameBack()
    this.#emit(() => ({ _tag: "Store", available: true }))
  }

  /** The look-up that should have confirmed a merchant's keys has failed. */
  keysNotChecked(key: Key, cause: Cause.Cause<TokenError>): void {
    this.#log.keysNotChecked(key, cause)
  }

  close(): void {
    this.#setBackoff(false)
    this.#setStore(false)
  }

  #setBackoff(isActive: boolean): void {
    if (isActive !== this.#isBackingOff) this.#metrics.backoff(isActive ? 1 : -1)
    this.#isBackingOff = isActive
  }

  #setStore(isAvailable: boolean): void {
    if (isAvailable !== this.#hasStore) this.#metrics.storeAvailable(isAvailable ? 1 : -1)
    this.#hasStore = isAvailable
  }

  /** Listeners run after the engine's current step, so they may call the provider. One that was added twice runs once. */
  #emit(makeEvent: () => TokenEvent): void {
    for (const listener of new Set(this.#listeners)) {
      const event = makeEvent()
      detached(() => this.#tell(listener, event))
    }
  }

  /** If the listener throws or rejects, only that event is lost. */
  #tell(listener: Listener, event: TokenEvent): void {
    try {
      const result = listener(event)
      // The option's type allows an Effect with requirements. One that is missing is a defect in that fiber alone.
      if (Effect.isEffect(result)) this.#tools.background.start(result as Effect.Effect<unknown, unknown>)
      else Promise.resolve(result).catch(() => {})
    } catch {}
  }
}
