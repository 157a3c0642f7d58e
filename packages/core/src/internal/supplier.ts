/** How one token is obtained from the source: with a time limit, retries, a span and metrics. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import type * as Redacted from "effect/Redacted"
import * as Schedule from "effect/Schedule"
import type { AccessToken } from "../AccessToken.js"
import { InvalidVat, Network, type TokenError } from "../TokenError.js"
import type { Grant, TokenSource } from "../TokenSource.js"
import type { Key } from "./entry.js"
import type { Environment } from "./environment.js"
import * as Policy from "./policy.js"

/** A token as it was obtained. */
export interface Supplied extends Policy.Validity {
  readonly value: Redacted.Redacted
  readonly scope: string | undefined
}

/** The newest token that the provider has had for a key. */
export interface Held {
  readonly token: AccessToken
  readonly refused: boolean
}

/** Gives the provider its tokens. The provider makes one `obtain` call at a time for a key. */
export interface Supplier {
  /** Gets a successor for the token that is held, or a first token. */
  readonly obtain: (key: Key, held: Held | undefined) => Effect.Effect<Supplied, TokenError>
  /** Hears that a token was refused and is not to be used again. It may hear so more than once. */
  readonly discard: (key: Key, token: AccessToken) => Effect.Effect<void>
}

type RetryDriver = Schedule.ScheduleDriver<unknown, Network>

export const directSupplier = ({ clock, metrics, pause, settings, source }: Environment): Supplier => {
  const request = (key: Key, sentAt: number): Effect.Effect<Supplied, TokenError> =>
    Effect.suspend(() => ask(source, key)).pipe(
      Effect.timeoutFail({ duration: settings.timeout, onTimeout: () => new Network({ reason: "Timeout" }) }),
      Effect.flatMap(({ expiresIn, scope, value }) =>
        ifUsable({ value, scope, sentAt, lifetime: Policy.lifetimeOf(expiresIn) }, clock.now())
      ),
      Effect.onExit((exit) => Effect.sync(() => record(exit, sentAt))),
      withRequestSpan(source.id, key)
    )

  const record = (exit: Exit.Exit<Supplied, TokenError>, sentAt: number): void => {
    const now = clock.now()
    metrics.request(Exit.isSuccess(exit) ? "Success" : outcomeOf(exit.cause), now - sentAt)
    if (Exit.isSuccess(exit)) return pause.forgive(now)
    const error = Cause.failureOption(exit.cause)
    if (Option.isSome(error) && Policy.pausesEveryKey(error.value)) pause.begin(error.value, now)
  }

  const attempt = (key: Key): Effect.Effect<Supplied, TokenError> =>
    Effect.suspend(() => {
      const now = clock.now()
      const paused = pause.errorAt(now)
      return paused === undefined ? request(key, now) : Effect.fail(paused)
    })

  /** The schedule is started only after a failure, and sees only the errors that it may retry. */
  const retry = (key: Key, error: Network, driver: RetryDriver): Effect.Effect<Supplied, TokenError> =>
    Effect.matchEffect(driver.next(error), {
      onFailure: () => Effect.fail(error),
      onSuccess: () => Effect.catchIf(attempt(key), Policy.isRetryable, (next) => retry(key, next, driver))
    })

  return {
    obtain: (key) =>
      Effect.catchIf(attempt(key), Policy.isRetryable, (error) =>
        Effect.flatMap(Schedule.driver(settings.retry), (driver) => retry(key, error, driver))
      ),
    discard: () => Effect.void
  }
}

export const unsupported = (input: string): InvalidVat => new InvalidVat({ input, reason: "Unsupported" })

const ask = (source: TokenSource, key: Key): Effect.Effect<Grant, TokenError> =>
  key === undefined ? source.request : (source.requestFor?.(key) ?? Effect.fail(unsupported(key)))

/** Refuses a token that is already too old to hand out. */
export const ifUsable = (token: Supplied, now: number): Effect.Effect<Supplied, Network> => {
  if (now < Policy.usableUntil(token)) return Effect.succeed(token)
  return Effect.fail(
    token.lifetime > 0
      ? new Network({ reason: "Timeout", hint: "The token's lifetime was used up before it arrived. Try again." })
      : new Network({ reason: "BadResponse", hint: "The token has no lifetime. Check the token source." })
  )
}

/** A metric label: the error's tag, or the reason of a `Network` error. */
export const outcomeOf = (cause: Cause.Cause<TokenError>): string =>
  Option.match(Cause.failureOption(cause), {
    onNone: () => (Cause.isDie(cause) ? "Defect" : "Interrupted"),
    onSome: (error) => (error._tag === "Network" ? error.reason : error._tag)
  })

/** Stands in for a defect while a span can see it, since a defect may hold anything. */
class HiddenDefect extends Error {
  readonly reveal: () => unknown

  constructor(reveal: () => unknown) {
    super("The token source has a defect")
    this.reveal = reveal
  }
}

/** A root span, since the request belongs to no one caller. */
const withRequestSpan =
  (source: string, key: Key) =>
  <A>(request: Effect.Effect<A, TokenError>): Effect.Effect<A, TokenError> =>
    request.pipe(
      Effect.catchAllDefect((defect) => Effect.die(new HiddenDefect(() => defect))),
      Effect.withSpan("mobilepay.token.request", {
        root: true,
        captureStackTrace: false,
        attributes: describe(source, key)
      }),
      Effect.catchAllDefect((defect) => Effect.die(defect instanceof HiddenDefect ? defect.reveal() : defect))
    )

/** Names a key in a span or a log line. */
export const describe = (source: string, key: Key): Record<string, string> => ({
  "mobilepay.source": source,
  ...(key && { "mobilepay.merchant_vat": key })
})
