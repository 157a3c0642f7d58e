/**
 * Makes one attempt of a call in the plain driver. It gets a token, calls fetch, and after a 401 calls fetch once more.
 */
import * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as Duration from "effect/Duration"
import type * as Effect from "effect/Effect"
import type * as Exit from "effect/Exit"
import * as Runtime from "effect/Runtime"
import { type Caller, newPassOr, reportRejection } from "../callers/caller.js"
import { startLimit } from "../http/timer.js"
import { credentialsOf, override, type Pass, secretHeadersIn } from "../rules/headers.js"
import { objectionToSalesUnit } from "../rules/merchant.js"
import { type AttemptEnd, isTransientStatus, type Retries } from "../rules/retries.js"
import { isWorthResending, rejectsCredentials } from "../rules/unauthorized.js"
import { type Abortable, follow } from "../web/abort.js"
import { rejectionFor } from "../web/rejection.js"
import { Reply } from "../web/reply.js"
import type { BodyFault } from "../wire/bodyFaults.js"
import { isTransportError, noResponseInTime, noTokenInTime, outcomeOf, sendFailed } from "../wire/results.js"
import { SafeResponse } from "../wire/safeResponse.js"
import { isControlFlow } from "../wire/thrownByFetch.js"
import type { CallEvents } from "./events.js"
import { forErrors, type PlainRequest, refusal } from "./request.js"
import { valueOrThrow } from "./run.js"
import type { Session } from "./session.js"

/** The result of one attempt, which has either a reply or an error. */
export interface Ended extends AttemptEnd {
  readonly reply: Reply | undefined
  readonly error: unknown
}

/** What all the attempts of one call share. */
export interface PlainCall<P extends Pass> {
  readonly session: Session
  readonly caller: Caller<unknown, P>
  readonly request: PlainRequest
  readonly retries: Retries
  readonly events: CallEvents | undefined
}

/** Invariant: the attempt waits for one thing at a time, through `#race`, so that `abort` ends any wait at once. */
export class Attempt<P extends Pass> implements Abortable {
  readonly #session: Session
  readonly #caller: Caller<unknown, P>
  readonly #request: PlainRequest
  readonly #retries: Retries
  readonly #events: CallEvents | undefined
  #endWait: ((reason: unknown) => void) | undefined
  #aborted: { readonly reason: unknown } | undefined
  /** Whether a request has been sent that did not get a 401, and so may have been executed. */
  #mayHaveArrived = false
  #isTimedOut = false

  constructor({ caller, events, request, retries, session }: PlainCall<P>) {
    this.#session = session
    this.#caller = caller
    this.#request = request
    this.#retries = retries
    this.#events = events
  }

  async run(): Promise<Ended> {
    const millis = Duration.toMillis(this.#session.limits.timeout)
    const stopTimer = startLimit(
      millis,
      () => this.#keepWaiting(),
      () => this.#timeOut()
    )
    this.#events?.begin()
    const unfollow = follow(this.#request.call.source.signal, this)
    try {
      const pass = await this.#runEffect(this.#caller.pass)
      const first = await this.#send(pass)
      const reply = rejectsCredentials(first.response.status) ? await this.#resend(pass, first) : first
      const { headers, status } = reply.response
      const retryAfter = isTransientStatus(status) ? (headers.get("retry-after") ?? undefined) : undefined
      return { outcome: status, isInterrupted: false, retryAfter, reply, error: undefined }
    } catch (error) {
      this.#events?.failed(error)
      const isInterrupted = this.#isTimedOut || isTransportError(error)
      return { outcome: outcomeOf(error), isInterrupted, retryAfter: undefined, reply: undefined, error }
    } finally {
      stopTimer()
      unfollow()
    }
  }

  abort(reason: unknown): void {
    this.#aborted ??= { reason }
    this.#endWait?.(reason)
  }

  #keepWaiting(): boolean {
    if (this.#mayHaveArrived || !this.#retries.take()) return false
    this.#events?.failed(noTokenInTime(this.#session.limits.timeout))
    return true
  }

  #timeOut(): void {
    const { timeout } = this.#session.limits
    this.#isTimedOut = true
    this.abort(this.#mayHaveArrived ? noResponseInTime(forErrors(this.#request), timeout) : noTokenInTime(timeout))
  }

  async #resend(rejected: P, first: Reply): Promise<Reply> {
    const caller = this.#caller
    this.#mayHaveArrived = false
    // With a small connection pool, the token request needs the connection that this body holds.
    const released = first.release()
    const fallback = await this.#runEffect(reportRejection(caller, rejected))
    await this.#race(released, () => {})
    const pass = await this.#runEffect(newPassOr(caller, fallback))
    if (!isWorthResending(rejected, pass)) return first

    const second = await this.#send(pass)
    if (rejectsCredentials(second.response.status)) await this.#runEffect(caller.invalidate(pass))
    return second
  }

  async #send(pass: P): Promise<Reply> {
    const request = this.#request
    const { body, call, method, parsedUrl } = request
    const objection = objectionToSalesUnit(call.headers, pass.merchantSerialNumber)
    if (objection !== undefined) throw refusal(request, objection)

    const credentials = credentialsOf(pass)
    const secrets = [...credentials.secrets, ...Object.values(secretHeadersIn(call.headers))]
    const headers = override({ ...request.headers }, credentials.headers)
    const controller = new AbortController()
    const { signal } = controller
    const hangUp = (): void => controller.abort()
    // Without `no-store`, Next.js would write responses to disk. A redirect would take the credentials elsewhere.
    const init = { cache: "no-store", ...call.rest, method, headers, body, redirect: "manual", signal } as RequestInit
    this.#mayHaveArrived = true
    try {
      this.#throwIfAborted()
      const response = await this.#race(this.#session.fetch(parsedUrl, init), hangUp)
      this.#events?.responded(response.status)
      return this.#replyFrom(response, secrets, hangUp)
    } catch (thrown) {
      this.#throwIfAborted()
      if (isControlFlow(thrown, secrets)) throw thrown
      throw sendFailed(forErrors(request), thrown, [...secrets, new TextDecoder().decode(body)])
    }
  }

  #replyFrom(response: Response, secrets: ReadonlyArray<string>, hangUp: () => void): Reply {
    const request = this.#request
    const { call } = request
    const errorFor = (fault: BodyFault): unknown => {
      const shown = forErrors(request)
      const asEffects = new SafeResponse(shown, HttpClientResponse.fromWeb(shown, response), secrets)
      return rejectionFor(asEffects.bodyError(fault), call.origin)
    }
    const stallMillis = Duration.toMillis(this.#session.limits.timeout)
    return new Reply(response, { call, url: request.parsedUrl.href, secrets, stallMillis, errorFor, hangUp })
  }

  /** With a cached token, the effect ends before `runFork` returns. */
  #runEffect<A>(effect: Effect.Effect<A, unknown>): A | Promise<A> {
    this.#throwIfAborted()
    const fiber = Runtime.runFork(this.#session.runtime, effect)
    const exit = fiber.unsafePoll()
    if (exit) return valueOrThrow(exit)
    const ended = new Promise<Exit.Exit<A, unknown>>((resolve) => fiber.addObserver(resolve))
    return this.#race(ended.then(valueOrThrow), () => fiber.unsafeInterruptAsFork(fiber.id()))
  }

  /** Waits for the work until the attempt is aborted, and then stops it. An app's own fetch may ignore its signal. */
  #race<A>(work: Promise<A>, stop: () => void): Promise<A> {
    return new Promise((resolve, reject) => {
      this.#endWait = (reason) => {
        reject(reason)
        stop()
      }
      work.then(resolve, reject)
      if (this.#aborted !== undefined) this.#endWait(this.#aborted.reason)
    })
  }

  #throwIfAborted(): void {
    if (this.#aborted !== undefined) throw this.#aborted.reason
  }
}
