/** Tells the app's `onEvent` listener about the attempts of a plain call. */
import * as Effect from "effect/Effect"
import { withoutQuery } from "../web/rejection.js"
import { merchantOf } from "../rules/merchant.js"
import type { PlainRequest } from "./request.js"
import { toRejection } from "./run.js"

/** The app's listener, which also receives the provider's events. */
export type Listener = (event: object) => unknown

/** Returns a listener that calls each of the given listeners. If one throws or rejects, only its own event is lost. */
export const toAll =
  (listeners: ReadonlyArray<Listener>): Listener =>
  (event) => {
    for (const listener of listeners) {
      try {
        const result = listener(event)
        if (Effect.isEffect(result)) Effect.runFork(Effect.exit(result as Effect.Effect<unknown, unknown>))
        else Promise.resolve(result).catch(() => {})
      } catch {}
    }
  }

/**
 * Sends one event for each request, and one for each attempt that sent no request. The request after a 401 has its own
 * event.
 */
export class CallEvents {
  readonly #listener: Listener
  readonly #merchant: string | undefined
  readonly #request: PlainRequest
  #attempts = 0
  #beganAt = 0

  constructor(listener: Listener, merchant: string | undefined, request: PlainRequest) {
    this.#listener = listener
    this.#merchant = merchantOf(merchant, request.headers)
    this.#request = request
  }

  begin(): void {
    this.#beganAt = performance.now()
  }

  responded(status: number): void {
    this.#send({ status })
  }

  failed(thrown: unknown): void {
    this.#send({ error: toRejection(withoutQuery(thrown), this.#request.call.origin) })
  }

  #send(result: object): void {
    const { method, parsedUrl } = this.#request
    const merchant = this.#merchant === undefined ? {} : { merchant: this.#merchant }
    const attempt = ++this.#attempts
    const millis = performance.now() - this.#beganAt
    this.begin()
    this.#listener({ _tag: "ApiCall", ...merchant, method, path: parsedUrl.pathname, attempt, millis, ...result })
  }
}
