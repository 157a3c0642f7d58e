import * as Cause from "effect/Cause"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import type { TokenStore, Unavailable } from "../../TokenStore.js"
import { firstComeFirstServed, Gate } from "../gate.js"
import type { Reporter } from "../reporting/reporter.js"
import type { Expiry, Limit } from "../timing/timeouts.js"
import type { Tools } from "../tools.js"
import { withoutBinding } from "./storeKeys.js"

/** The time that the store has for one operation. */
export const STORE_LIMIT: Limit & { readonly step: number } = { millis: 400, step: 100 }
/** More at once would only queue inside the store's client, where the wait would pass for a dead store. */
const AT_ONCE = 128
const PROBE_INTERVAL = 1000

export interface Operation<A> {
  readonly key: string
  readonly kind: "read" | "write"
  readonly run: () => Effect.Effect<A, Unavailable>
}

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
  /** How many operations the store has completed. */
  #completed = 0
  readonly #reporter: Reporter
  readonly #store: TokenStore
  readonly #tools: Tools
  readonly #gate: Gate<object, never>

  constructor(store: TokenStore, tools: Tools, reporter: Reporter) {
    this.#reporter = reporter
    this.#store = store
    this.#tools = tools
    this.#gate = new Gate(tools, AT_ONCE, firstComeFirstServed)
    reporter.storeAdded()
  }

  get isDown(): boolean {
    return this.#isDown
  }

  /**
   * Gives `undefined` if the store is down, or if the operation fails, dies, takes too long or outlasts the budget. In
   * the last case it goes on unheard, and the store is not blamed.
   */
  run<A>(operation: Operation<A>, budget?: Budget): Effect.Effect<A | undefined> {
    return this.#gate.use(operation, (place) =>
      Effect.async((resume) => {
        const answer = (value: A | undefined): void => resume(Effect.succeed(value))
        if (this.#isDown) return answer(undefined)
        // The operation may outlast this fiber's wait, and keeps its place until then.
        place.keep()
        const stopSpending = budget && this.#spend(budget, () => answer(undefined))
        this.send(operation, (value) => {
          stopSpending?.()
          place.free()
          answer(value)
        })
      })
    )
  }

  /** Sends at once, during an outage too. */
  send<A>(operation: Operation<A>, done?: (value: A | undefined) => void): void {
    this.#tools.timeouts.start(Effect.suspend(operation.run), this.#limitOf(STORE_LIMIT.millis), (result) => {
      if (isSuccess(result)) this.#completed++
      else if (!this.#isDown) this.#beginOutage(operation, result)
      done?.(isSuccess(result) ? result.value : undefined)
    })
  }

  /** Counts the budget down, and returns the way to stop. */
  #spend(budget: Budget, onSpent: () => void): () => void {
    const stop = this.#tools.timeouts.count(this.#limitOf(budget.millis), () => {
      budget.millis = 0
      onSpent()
    })
    return () => {
      budget.millis = Math.min(budget.millis, stop())
    }
  }

  /** While the store is responding, the time that this process spends on its own work does not count against the store. */
  #limitOf(millis: number): Limit {
    return { millis, step: STORE_LIMIT.step, progress: () => this.#completed }
  }

  #beginOutage({ key, kind }: Operation<unknown>, failure: Failure): void {
    const wasWriteRefused = kind === "write" && typeof failure !== "string"
    this.#isDown = true
    this.#reporter.storeWentDown(reasonFor(failure), wasWriteRefused)
    this.#tools.background.start(this.#untilItWorks(key), () => {
      this.#isDown = false
      this.#reporter.storeCameBack()
    })
  }

  /**
   * It reads the key that failed, since a cluster fails one node at a time, and then writes, since a store can be
   * read-only. The write is beside the key, so that it holds up no other process.
   */
  #untilItWorks(key: string): Effect.Effect<void> {
    const { timeouts } = this.#tools
    const store = this.#store
    const works = (run: Operation<unknown>["run"]): Effect.Effect<boolean> =>
      Effect.map(timeouts.within(Effect.suspend(run), STORE_LIMIT), isSuccess)
    const canRead = works(() => store.get(key))
    const canWrite = works(() => store.acquire(`probe ${key}`, "probe", Duration.millis(PROBE_INTERVAL)))
    return Effect.gen(function* () {
      for (;;) {
        yield* timeouts.sleep(PROBE_INTERVAL)
        if ((yield* canRead) && (yield* canWrite)) return
      }
    })
  }
}

type Failure = Exit.Failure<unknown, Unavailable> | Expiry

const isSuccess = <A, E>(result: Exit.Exit<A, E> | Expiry): result is Exit.Success<A, E> =>
  typeof result !== "string" && Exit.isSuccess(result)

/** A defect may hold anything, so the log does not quote it. */
const reasonFor = (result: Failure): string =>
  typeof result === "string"
    ? `no answer in ${STORE_LIMIT.millis}ms`
    : Option.match(Cause.failureOption(result.cause), {
        onNone: () => "a defect",
        onSome: ({ message }) => withoutBinding(message)
      })
