import * as Effect from "effect/Effect"
import type * as Redacted from "effect/Redacted"
import type { Unavailable } from "../../TokenStore.js"
import { detached, inOwnContext } from "../timing/asyncContext.js"
import type { Parts } from "./claim.js"
import { withoutBinding } from "./storeKeys.js"

/** Takes tokens that are not to be used again out of the store, so that a process which starts now does not find them. */
export class Removals {
  readonly #parts: Parts
  readonly #waiters = new Set<() => void>()

  constructor(parts: Parts) {
    this.#parts = parts
  }

  /** It may hear of a token more than once. It runs on a caller's fiber. */
  discard(storeKeys: ReadonlyArray<string>, value: Redacted.Redacted): Effect.Effect<void> {
    const { guard, refused, store } = this.#parts
    const [key] = storeKeys
    if (key === undefined || refused.has(key, value)) return Effect.void
    refused.add(key, value)
    if (guard.isDown) return Effect.void

    const everywhere = new Set([...storeKeys, withoutBinding(key)])
    const run = (): Effect.Effect<unknown, Unavailable> =>
      Effect.forEach(everywhere, (place) => store.remove(place, value), { concurrency: everywhere.size })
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

  /** Lets go of the callers that wait in `discard`. */
  close(): void {
    for (const waiter of this.#waiters) waiter()
  }
}
