import * as Cause from "effect/Cause"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import type { TokenStore, Unavailable } from "../../TokenStore.js"
import type { Expiry, Limit } from "../timing/limits.js"
import type { Tools } from "../tools.js"
import { Lanes } from "./lanes.js"
import { withoutBinding } from "./storeKeys.js"

/** The time that the store has for one operation. */
export const STORE_LIMIT: Limit & { readonly step: number } = { millis: 400, step: 100 }
/** More at once would only queue inside the store's client, where the wait would pass for a dead store. */
const LANES = 128
const PROBE_INTERVAL = 1000

export type Operation<A> = () => Effect.Effect<A, Unavailable>

/** How much longer a flight's callers may be kept waiting for the store. The guard counts it down. */
export interface Budget {
  millis: number
}

/**
 * Keeps a failing store out of the callers' way. The first failure begins an outage, during which the engine does
 * without the store and one background fiber watches for its return.
 */
export class StoreGuard {
  #isDown = false
  readonly #store: TokenStore
  readonly #tools: Tools
  readonly #lanes = new Lanes(LANES)

  constructor(store: TokenStore, tools: Tools) {
    this.#store = store
    this.#tools = tools
  }

  get isDown(): boolean {
    return this.#isDown
  }

  /**
   * Gives `undefined` if the store is down, or if the operation fails, dies, takes too long or outlasts the budget. In
   * the last case it goes on unheard, and the store is not blamed.
   */
  run<A>(key: string, operation: Operation<A>, budget?: Budget): Effect.Effect<A | undefined> {
    return Effect.async((resume) => {
      const answer = (value: A | undefined): void => resume(Effect.succeed(value))
      this.#lanes.enter((leave) => {
        if (this.#isDown) return (leave(), answer(undefined))
        const stop = budget && this.#tools.limits.count({ ...STORE_LIMIT, ...budget }, () => answer(spend(budget, 0)))
        this.send(key, operation, (value) => {
          if (budget !== undefined && stop !== undefined) spend(budget, stop())
          leave()
          answer(value)
        })
      })
    })
  }

  /** Sends at once, during an outage too. */
  send<A>(key: string, operation: Operation<A>, done?: (value: A | undefined) => void): void {
    this.#tools.limits.start(Effect.suspend(operation), STORE_LIMIT, (result) => {
      if (isSuccess(result)) return done?.(result.value)
      if (!this.#isDown) this.#tools.background.start(this.#outage(key, reasonFor(result)))
      return done?.(undefined)
    })
  }

  #outage(key: string, reason: string): Effect.Effect<void> {
    this.#isDown = true
    const { limits } = this.#tools
    const works = (operation: Operation<unknown>): Effect.Effect<boolean> =>
      Effect.map(limits.within(Effect.suspend(operation), STORE_LIMIT), isSuccess)
    return Effect.gen(this, function* () {
      yield* Effect.logWarning(
        `The token store is unavailable (${reason}). Tokens are fetched directly until it is back.`
      )
      // It reads the key that failed, since a cluster fails one node at a time, and then writes, since a store can be
      // read-only. The write is beside the key, so that it holds up no other process.
      const write = (): Effect.Effect<boolean, Unavailable> =>
        this.#store.acquire(`probe ${key}`, "probe", Duration.millis(PROBE_INTERVAL))
      do yield* limits.sleep(PROBE_INTERVAL)
      while (!((yield* works(() => this.#store.get(key))) && (yield* works(write))))
      this.#isDown = false
      yield* Effect.logInfo("The token store is back, and tokens are shared again.")
    })
  }
}

const spend = (budget: Budget, left: number): undefined => void (budget.millis = Math.min(budget.millis, left))

const isSuccess = <A, E>(result: Exit.Exit<A, E> | Expiry): result is Exit.Success<A, E> =>
  typeof result !== "string" && Exit.isSuccess(result)

/** A defect may hold anything, so the log does not quote it. */
const reasonFor = (result: Exit.Failure<unknown, Unavailable> | Expiry): string =>
  typeof result === "string"
    ? `no answer in ${STORE_LIMIT.millis}ms`
    : Option.match(Cause.failureOption(result.cause), {
        onNone: () => "a defect",
        onSome: ({ message }) => withoutBinding(message)
      })
