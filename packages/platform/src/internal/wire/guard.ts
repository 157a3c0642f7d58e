/** Puts the guards on one request with credentials, from inside the app's HttpClient. */
import type * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as Context from "effect/Context"
import { CallInit } from "./callInit.js"
import { safeCause } from "./safeCause.js"
import { requestInitOf, restrainFetch, type Running, runningFiber, silence } from "./takeOver.js"

type Request = HttpClientRequest.HttpClientRequest

/** A defect. What was thrown is not kept, since it could quote the credentials. */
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

export class Guard {
  /** The caller's context, before the app's client has added to it. */
  readonly #outside: Context.Context<never>
  /** The `RequestInit` that was there when our layer was built. */
  readonly #fallback: RequestInit | undefined
  readonly #ofCall: RequestInit | undefined
  #isOver = false

  constructor(caller: Running, fallback: RequestInit | undefined) {
    this.#outside = caller.currentContext
    this.#fallback = fallback
    this.#ofCall = Context.getOrElse(caller.currentContext, CallInit, () => undefined)
  }

  /** Gives the request that `withCredentials` makes, once it is safe to send. That must be a copy of our own. */
  apply(fiber: Running, withCredentials: () => Request): Request {
    return orStop(() => {
      const isOutsideLayer = fiber.currentContext === this.#outside
      const init = requestInitOf(fiber) ?? this.#fallback
      const request = withCredentials()
      silence(fiber)
      if (init === undefined && isOutsideLayer) this.#restrainLate(request)
      else restrainFetch(fiber, { ...init, ...this.#ofCall })
      return request
    })
  }

  end(): void {
    this.#isOver = true
  }

  /**
   * A wrapper made with `HttpClient.transform` takes the request before the client's layer has added its services. A
   * `RequestInit` that we set now would hide the one there, and with it the app's proxy. So ours is set when `urlParams`
   * is read, which a client must do to send the request, and a wrapper to copy it.
   */
  #restrainLate(request: Request): void {
    const { urlParams } = request
    const get = (): Request["urlParams"] => {
      const fiber = this.#isOver ? undefined : runningFiber()
      if (fiber !== undefined) orStop(() => restrainFetch(fiber, { ...requestInitOf(fiber), ...this.#ofCall }))
      return urlParams
    }
    Object.defineProperty(request, "urlParams", { get, enumerable: true })
  }
}
