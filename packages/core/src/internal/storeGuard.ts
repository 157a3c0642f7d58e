import * as Cause from "effect/Cause"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { type TokenStore, Unavailable } from "../TokenStore.js"
import type { Environment } from "./environment.js"

/** The time that the store has for one piece of work. */
const STORE_TIMEOUT = Duration.millis(400)
const PROBE_INTERVAL = Duration.seconds(1)

/**
 * Keeps a failing store out of the callers' way. The first failure begins an outage, during which the provider does
 * without the store and one background fiber watches for its return.
 */
export class StoreGuard {
  isDown = false
  readonly #store: TokenStore
  readonly #fork: Environment["fork"]

  constructor(store: TokenStore, fork: Environment["fork"]) {
    this.#store = store
    this.#fork = fork
  }

  /** Gives `None` if the work fails, dies or takes too long. */
  run<A>(key: string, work: () => Effect.Effect<A, Unavailable>): Effect.Effect<Option.Option<A>> {
    return Effect.matchCause(inTime(work), {
      onSuccess: Option.some,
      onFailure: (cause) => {
        if (!this.isDown) this.#fork(this.#outage(key, cause))
        this.isDown = true
        return Option.none()
      }
    })
  }

  #outage(key: string, cause: Cause.Cause<Unavailable>): Effect.Effect<void> {
    return Effect.gen(this, function* () {
      // A defect may hold anything, so the log does not quote it.
      const reason = Option.match(Cause.failureOption(cause), { onNone: () => "a defect", onSome: (_) => _.message })
      yield* Effect.logWarning(
        `The token store is unavailable (${reason}). Tokens are fetched directly until it is back.`
      )
      yield* inTime(() => this.#probe(key)).pipe(Effect.delay(PROBE_INTERVAL), Effect.sandbox, Effect.eventually)
      this.isDown = false
      yield* Effect.logInfo("The token store is back, and tokens are shared again.")
    })
  }

  /**
   * Reads the key that failed, since a cluster fails one node at a time, and then writes, since a store can be
   * read-only. The write is beside the key, so that it holds up no other process.
   */
  #probe(key: string): Effect.Effect<unknown, Unavailable> {
    return Effect.zipRight(this.#store.get(key), this.#store.acquire(`probe ${key}`, "probe", PROBE_INTERVAL))
  }
}

const inTime = <A>(work: () => Effect.Effect<A, Unavailable>): Effect.Effect<A, Unavailable> =>
  Effect.timeoutFail(Effect.interruptible(Effect.suspend(work)), {
    duration: STORE_TIMEOUT,
    onTimeout: () => new Unavailable({ message: `no answer in ${Duration.format(STORE_TIMEOUT)}` })
  })
