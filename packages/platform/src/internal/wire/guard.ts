/** Puts the guards on one request with credentials, from inside the app's HttpClient. */
import type * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as Context from "effect/Context"
import { CallInit } from "./callInit.js"
import { safeCause } from "./safeCause.js"
import { requestInitOf, type Running, runningFiber, setRequestInit, silence } from "./takeOver.js"
import { watched, type Watcher } from "./watched.js"

type Request = HttpClientRequest.HttpClientRequest

/**
 * The defect that is raised when a guard cannot be applied. The original error is not kept, because it could quote the
 * credentials.
 */
export class GuardFailure extends Error {
  constructor(thrown: unknown) {
    super(
      "The guards on the credentials could not be applied, so nothing was sent. " +
        "Check the app's RequestInit, and that this build of effect-mobilepay is for the installed version of Effect.",
      { cause: safeCause(thrown) }
    )
  }
}

const orStop = <A>(apply: () => A): A => {
  try {
    return apply()
  } catch (thrown) {
    throw new GuardFailure(thrown)
  }
}

/**
 * The guards on one request. The main one is a `RequestInit` that stops fetch from following redirects.
 *
 * That one has to be set at the last moment. A wrapper made with `HttpClient.transform` takes the request before the
 * wrappers and the layer below it have added their services. They may replace a `RequestInit` that was set earlier, and
 * an early one hides that of the client's layer, which may hold the app's proxy.
 */
export class Guard {
  /** The caller's context, before the app's client has added to it. */
  readonly #outside: Context.Context<never>
  /** The `RequestInit` that was there when our layer was built. */
  readonly #fallback: RequestInit | undefined
  readonly #ofCall: RequestInit | undefined
  /** The `RequestInit` that this guard set last. */
  #restrained: RequestInit | undefined
  readonly #watcher: Watcher = {
    onRead: () => {
      const reader = runningFiber()
      if (reader !== undefined) orStop(() => this.#restrain(reader))
    }
  }

  constructor(caller: Running, fallback: RequestInit | undefined) {
    this.#outside = caller.currentContext
    this.#fallback = fallback
    this.#ofCall = Context.getOrElse(caller.currentContext, CallInit, () => undefined)
  }

  /** Returns the request that `withCredentials` makes, with the guards on it. That request must be our own copy. */
  apply(fiber: Running, withCredentials: () => Request): Request {
    return orStop(() => {
      const mayBeInsideLayer = fiber.currentContext !== this.#outside || this.#fallback !== undefined
      const request = withCredentials()
      silence(fiber)

      // A client inspects the URL's fragment just before it sends, and Effect's copies of a request share that value.
      Object.assign(request, { hash: watched(request.hash, "_tag", this.#watcher) })

      if (requestInitOf(fiber) !== undefined) this.#restrain(fiber)
      // A wrapper that gives the request a new URL drops the fragment. It does read the body.
      else if (mayBeInsideLayer) return watched(request, "body", this.#watcher)
      return request
    })
  }

  end(): void {
    this.#watcher.onRead = undefined
  }

  #restrain(fiber: Running): void {
    const init = requestInitOf(fiber) ?? this.#fallback
    if (init !== undefined && init === this.#restrained) return
    // Without `no-store`, Next.js would write tokens to disk.
    this.#restrained = { cache: "no-store", ...init, ...this.#ofCall, redirect: "manual" }
    setRequestInit(fiber, this.#restrained)
  }
}
