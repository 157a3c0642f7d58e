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

/** The time limit for one operation of the store. */
export const STORE_LIMIT: Limit & { readonly step: number } = { millis: 400, step: 100 }
/**
 * The most operations that run at once. More would queue inside the store's client, and that wait would look like an
 * outage.
 */
const AT_ONCE = 128
const PROBE_INTERVAL = 1000

export interface Operation<A> {
  readonly key: string
  readonly kind: "read" | "write"
  readonly run: () => Effect.Effect<A, Unavailable>
}

/** How much longer a flight's callers may wait for the store. The guard counts this time down. */
export interface Budget {
  millis: number
}

/**
 * Protects callers from a failing store. The first failure begins an outage. During an outage, the engine works without
 * the store, and one background fiber checks whether it is back.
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
   * Runs an operation. It returns `undefined` if the store is down, or if the operation fails, times out or outlasts
   * the budget. An operation that outlasts the budget continues in the background, and does not count as a failure.
   */
  run<A>(operation: Operation<A>, budget?: Budget): Effect.Effect<A | undefined> {
    return this.#gate.use(operation, (place) =>
      Effect.async((resume) => {
        const settle = (value: A | undefined): void => resume(Effect.succeed(value))
        if (this.#isDown) return settle(undefined)
        // The operation may continue after this fiber stops waiting, so it keeps its place until it ends.
        place.keep()
        const stopSpending = budget && this.#spend(budget, () => settle(undefined))
        this.send(operation, (value) => {
          stopSpending?.()
          place.free()
          settle(value)
        })
      })
    )
  }

  /** Sends an operation at once, even during an outage. */
  send<A>(operation: Operation<A>, done?: (value: A | undefined) => void): void {
    this.#tools.timeouts.start(Effect.suspend(operation.run), this.#limitOf(STORE_LIMIT.millis), (result) => {
      if (isSuccess(result)) this.#completed++
      else if (!this.#isDown) this.#beginOutage(operation, result)
      done?.(isSuccess(result) ? result.value : undefined)
    })
  }

  /** Counts the budget down, and returns a function that stops the count. */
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
   * Waits until the store works. It reads the key that failed, because a cluster fails one node at a time, and then
   * writes, because a store can be read-only. It writes to a neighbouring key, so that no other process is held up.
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

/** Describes a failure for the log. A defect may hold anything, including a secret, so it is not quoted. */
const reasonFor = (result: Failure): string =>
  typeof result === "string"
    ? `no response in ${STORE_LIMIT.millis}ms`
    : Option.match(Cause.failureOption(result.cause), {
        onNone: () => "a defect",
        onSome: ({ message }) => withoutBinding(message)
      })
