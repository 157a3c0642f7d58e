import * as Effect from "effect/Effect"
import type * as Redacted from "effect/Redacted"
import type { Unavailable } from "../../TokenStore.js"
import { detached, inOwnContext } from "../timing/asyncContext.js"
import type { SharingServices } from "./claim.js"

/**
 * Removes tokens that must not be used again from the store, so that a process that starts later does not find them.
 */
export class Removals {
  readonly #parts: SharingServices
  readonly #waiters = new Set<() => void>()

  constructor(parts: SharingServices) {
    this.#parts = parts
  }

  /**
   * Removes a token from the store. This runs on a caller's fiber, and may be called more than once for the same token.
   */
  discard(storeKeys: ReadonlyArray<string>, value: Redacted.Redacted): Effect.Effect<void> {
    const { guard, refused, store } = this.#parts
    const [key] = storeKeys
    if (key === undefined || refused.has(key, value)) return Effect.void
    refused.add(key, value)
    if (guard.isDown) return Effect.void

    const run = (): Effect.Effect<unknown, Unavailable> =>
      Effect.forEach(storeKeys, (place) => store.remove(place, value), { concurrency: storeKeys.length })
    return Effect.async<void>((resume) => {
      const waiter = inOwnContext<void>(() => resume(Effect.void))
      this.#waiters.add(waiter)
      const finish = (): void => {
        this.#waiters.delete(waiter)
        waiter()
      }
      detached(() => guard.send({ key, kind: "write", run }, finish))
    })
  }

  /** Releases the callers that are waiting in `discard`. */
  close(): void {
    for (const waiter of this.#waiters) waiter()
  }
}
