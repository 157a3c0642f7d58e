/**
 * The call loop, which both kinds of client use. It applies the rules, gets the token, sends the request, handles a 401,
 * retries, and reports each attempt. It works on plain data, and on whole bodies.
 */
import { TokenError } from "@effect-mobilepay/core"
import type * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Random from "effect/Random"
import type { Bytes } from "../bytes.js"
import { type Caller, credentialsAfter401 } from "../callers/caller.js"
import { destinationOf } from "../rules/destination.js"
import * as Headers from "../rules/headers.js"
import { honouredKeyOf, isRead, objectionToKey } from "../rules/idempotency.js"
import { merchantOf, objectionToSalesUnit } from "../rules/merchant.js"
import { type Outcome, replaces } from "../rules/outcome.js"
import { isTransientStatus, type Limits, waitBeforeRetry } from "../rules/retries.js"
import { scrub, scrubBytes, scrubHeader } from "../secrets/scrub.js"
import {
  BODY_LIMIT,
  Failure,
  type Head,
  headerIn,
  type Incoming,
  type Transport,
  uploadTooLarge
} from "../transport/transport.js"
import { errorFor } from "./errors.js"
import { TimeLimit } from "./timeLimit.js"

/** A request as the app has made it. It holds none of our credentials. */
export interface ApiRequest {
  readonly method: string
  /** The whole URL, as it was written. */
  readonly url: string
  readonly headers: Headers.PlainHeaders
  readonly body: Bytes | undefined
  readonly init?: RequestInit | undefined
}

/** What all the calls of one client share. */
export interface CallServices {
  readonly origin: string
  readonly transport: Transport
  /** Reports an event to the app's listener. It is absent if there is no listener. */
  readonly emit: ((event: object) => void) | undefined
  /** Sleeps, and returns `false` if the client closed before the time was up. */
  readonly sleep: (millis: number) => Effect.Effect<boolean>
  /** Whether so many calls are in progress that retrying those with no response would only add to the jam. */
  readonly isCrowded: () => boolean
}

export interface CallOptions {
  readonly limits: Limits
  readonly clock: Clock.Clock
  /** Called before each request that follows the first, with the number of such requests so far. */
  readonly onResend?: ((count: number) => void) | undefined
}

export type CallError<E> = E | Failure | TokenError.Network

/** Makes one call. The response that it returns has had the secrets removed. */
export const call = <E, C extends Headers.Credentials>(
  services: CallServices,
  caller: Caller<E, C>,
  request: ApiRequest,
  options: CallOptions
): Effect.Effect<Incoming, CallError<E>> => {
  const { body, headers, method } = request
  const url = destinationOf(method, request.url, services.origin)
  if (typeof url === "string") return Effect.fail(new Failure("InvalidUrl", url))
  if (body !== undefined && body.length > BODY_LIMIT) return Effect.fail(uploadTooLarge())
  const key = isRead(method) ? undefined : honouredKeyOf(url, headers)
  const objection = caller.checkMerchant?.(headers) ?? Headers.objectionToHeaders(headers) ?? objectionToKey(key)
  if (objection !== undefined) return Effect.fail(new Failure("Encode", objection))
  const isIdempotent = isRead(method) || key !== undefined
  return new Call(services, caller, { method, url, headers, body, init: request.init, isIdempotent }, options).run()
}

/** A request that the rules allow. */
interface Allowed extends Omit<ApiRequest, "url"> {
  readonly url: URL
  readonly isIdempotent: boolean
}

type Result<E> = Either.Either<Incoming, CallError<E>>

class Call<E, C extends Headers.Credentials> {
  readonly #services: CallServices
  readonly #caller: Caller<E, C>
  readonly #request: Allowed
  readonly #options: CallOptions
  readonly #timeLimit: TimeLimit
  #retries = 0
  #requests = 0
  #events = 0
  #beganAt = 0
  #isWaitingForToken = true
  /** The sales unit of the requests that may have been executed. A retry for another one would execute the write twice. */
  #salesUnit: string | undefined

  constructor(services: CallServices, caller: Caller<E, C>, request: Allowed, options: CallOptions) {
    this.#services = services
    this.#caller = caller
    this.#request = request
    this.#options = options
    this.#timeLimit = new TimeLimit(options.clock, options.limits.timeout)
  }

  /** Makes attempts for as long as the rules allow, and returns the result that the caller must act on. */
  run(): Effect.Effect<Incoming, CallError<E>> {
    return Effect.flatMap(this.#attempt(), (first) => (isTransient(first) ? this.#retryAfter(first) : toEffect(first)))
  }

  #retryAfter(first: Result<E>): Effect.Effect<Incoming, CallError<E>> {
    return Effect.gen(this, function* () {
      let latest = first
      let standing = first
      while (isTransient(latest) && this.#mayRetry()) {
        if (Either.isLeft(latest) && this.#services.isCrowded()) break
        const retryAfter = Either.isRight(latest) ? headerIn(latest.right, "retry-after") : undefined
        const wait = waitBeforeRetry(retryAfter, this.#retries, this.#now(), yield* Random.next)
        if (wait === undefined || !(yield* this.#services.sleep(wait))) break
        this.#retries++
        latest = yield* this.#attempt()
        if (replaces(outcomeOf(latest), outcomeOf(standing), this.#request.method)) standing = latest
      }
      return yield* toEffect(standing)
    })
  }

  #mayRetry(): boolean {
    return this.#request.isIdempotent && this.#retries < this.#options.limits.times
  }

  #attempt(): Effect.Effect<Result<E>> {
    const attempt = Effect.suspend(() =>
      Effect.flatMap(this.#waitFor(this.#caller.credentials), (credentials) =>
        Effect.flatMap(this.#send(credentials), (response) =>
          response.status === 401 ? this.#after401(credentials, response) : Effect.succeed(response)
        )
      )
    )
    this.#beganAt = this.#now()
    const timed = this.#timeLimit.run<Incoming, CallError<E>>(attempt, () => this.#onTimeUp())
    if (this.#services.emit === undefined) return timed
    return Effect.map(timed, (result) => {
      if (Either.isLeft(result)) this.#report({ error: result.left })
      return result
    })
  }

  /** The wait for a token has a time limit of its own, so that a write is never sent with too little time left. */
  #waitFor<A>(credentials: Effect.Effect<A, E>): Effect.Effect<A, E> {
    this.#isWaitingForToken = true
    this.#timeLimit.restart()
    return credentials
  }

  #onTimeUp(): CallError<E> | undefined {
    const limit = Duration.format(Duration.millis(this.#options.limits.timeout))
    if (!this.#isWaitingForToken) {
      // A real stack would say nothing, and would keep the whole attempt in memory while the call is retried.
      const cause = Object.assign(new Error("ETIMEDOUT"), { code: "ETIMEDOUT", stack: "Error: ETIMEDOUT" })
      return new Failure("Transport", `no complete response within ${limit}, and the call may have arrived`, { cause })
    }
    const hint = `No token arrived within ${limit}, so nothing was sent.`
    const error = new TokenError.Network({ reason: "Timeout", hint })
    if (!this.#mayRetry()) return error
    // The retry is spent on waiting longer. A new attempt would lose its place in the provider's queue.
    this.#retries++
    this.#report({ error })
    this.#timeLimit.restart()
    return undefined
  }

  #send(credentials: C): Effect.Effect<Incoming, Failure> {
    const { body, headers: asked, init, isIdempotent, method, url } = this.#request
    const { merchantSerialNumber: salesUnit } = credentials
    const hasMoved = this.#salesUnit !== undefined && this.#salesUnit !== salesUnit
    const objection = hasMoved ? MOVED : objectionToSalesUnit(asked, salesUnit)
    if (objection !== undefined) return Effect.fail(new Failure("Encode", objection))

    const headers = Headers.withHeaders(asked, this.#caller.headers, Headers.headersOf(credentials))
    const secrets = Headers.secretsIn(headers)
    const earlierSalesUnit = this.#salesUnit
    this.#salesUnit = salesUnit
    this.#isWaitingForToken = false
    this.#timeLimit.restart()
    if (this.#requests++ > 0) this.#options.onResend?.(this.#requests - 1)

    const outgoing = { method, url, headers, body, init, isIdempotent, secrets, bodyLimit: BODY_LIMIT }
    return Effect.map(this.#services.transport.send(outgoing), (response) => {
      if (response.status === 401) this.#salesUnit = earlierSalesUnit
      this.#report({ status: response.status })
      return withoutSecrets(response, secrets)
    })
  }

  /** Sends the request once more if there are other credentials. A request that got 401 was not executed, so this is safe. */
  #after401(rejected: C, first: Incoming): Effect.Effect<Incoming, CallError<E>> {
    return Effect.gen(this, function* () {
      const credentials = yield* this.#waitFor(credentialsAfter401(this.#caller, rejected))
      if (Headers.areSame(credentials, rejected)) return first
      const second = yield* this.#send(credentials)
      if (second.status === 401) yield* this.#waitFor(this.#caller.invalidate(credentials))
      return second
    })
  }

  /** Sends one event for each request, and one for each attempt that sent none. */
  #report(result: { readonly status: number } | { readonly error: unknown }): void {
    const { emit } = this.#services
    if (emit === undefined) return
    const { headers, method, url } = this.#request
    const merchant = merchantOf(this.#caller.merchant, headers)
    // The query may hold a customer's data, so the event's error does not show it.
    const shown = { method, url: url.origin + url.pathname, headers }
    const details = "error" in result ? { error: errorFor(result.error, shown) } : result
    const millis = this.#now() - this.#beganAt
    this.#beganAt += millis
    const attempt = ++this.#events
    emit({ _tag: "ApiCall", ...(merchant && { merchant }), method, path: url.pathname, attempt, millis, ...details })
  }

  #now(): number {
    return this.#options.clock.unsafeCurrentTimeMillis()
  }
}

const MOVED = "the merchant has moved to another sales unit since the first attempt, so the call was not retried"

const toEffect = <E>(result: Result<E>): Effect.Effect<Incoming, CallError<E>> =>
  Either.isRight(result) ? Effect.succeed(result.right) : Effect.fail(result.left)

const isTransient = (result: Result<unknown>): boolean =>
  Either.isRight(result)
    ? isTransientStatus(result.right.status)
    : result.left instanceof Failure && result.left.reason === "Transport"

const outcomeOf = (result: Result<unknown>): Outcome => {
  if (Either.isRight(result)) return result.right.status
  const wasSent = result.left instanceof Failure && ["Transport", "Decode"].includes(result.left.reason)
  return wasSent ? "unknown" : "notSent"
}

/** Removes any secrets that the server has echoed. */
const withoutSecrets = (response: Incoming, secrets: ReadonlyArray<string>): Incoming => {
  const body = scrubBytes(response.body, secrets)
  const headers: Head["headers"] = response.headers.map(([name, value]) => {
    const isLength = name === "content-length" && body !== response.body
    return [name, isLength ? String(body.length) : scrubHeader(value, secrets)]
  })
  return { ...response, statusText: scrub(response.statusText, secrets), headers, body }
}
