/** Gets one token from the vendor. Each attempt waits for a place, and has a time limit, a span and metrics. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { Network, type TokenError } from "../TokenError.js"
import type { Grant } from "../TokenSource.js"
import type { Directory, TokenRequest } from "./directory.js"
import type { Failed, Fetched, Outcome, Tried } from "./results.js"
import type { Flight, FlightGate } from "./flight.js"
import type { Health } from "./health.js"
import { errorIn } from "./policy/failureRecord.js"
import { isRetryable } from "./policy/failures.js"
import * as Lifetime from "./policy/lifetime.js"
import type { Reporter } from "./reporting/reporter.js"
import { inRequestSpan } from "./reporting/span.js"
import { initialState, step } from "./timing/schedules.js"
import type { Expiry } from "./timing/timeouts.js"
import type { Tools } from "./tools.js"

/** Sends a token request, and retries it if the failure and the schedule allow. */
export type SendRequest = (request: TokenRequest, flight: Flight) => Effect.Effect<Outcome>

export interface RequestServices {
  readonly health: Health
  readonly requests: FlightGate
  readonly reporter: Reporter
  readonly describe: Directory<unknown>["describe"]
}

export const makeSendRequest = (
  { clock, settings, timeouts }: Tools,
  { describe, health, reporter, requests }: RequestServices
): SendRequest => {
  /**
   * Makes one attempt, and goes on to any retry. `last` is the previous attempt's failure, which is the result if this
   * attempt is not allowed.
   */
  const send = (request: TokenRequest, flight: Flight, retries: unknown, last?: Failed): Effect.Effect<Outcome> =>
    Effect.flatMap(
      requests.use(flight, () => attempt(request, flight)),
      (outcome) => {
        if (outcome === "lost") return send(request, flight, retries)
        if (outcome._tag === "Fetched") return Effect.succeed(outcome)
        if (outcome._tag === "Failed") return retry(request, flight, retries, outcome)
        if (last === undefined) return Effect.succeed(outcome)
        return Effect.succeed(outcome._tag === "TurnedAway" ? failed(outcome.cause, last.triedAt) : last)
      }
    )

  /** Retries a failed attempt if it may be retried. The retry schedule never sees any other error. */
  const retry = (request: TokenRequest, flight: Flight, retries: unknown, last: Failed): Effect.Effect<Outcome> => {
    const error = errorIn(last.cause)
    if (!isRetryable(error) || health.backoff !== undefined) return Effect.succeed(last)
    return Effect.matchCauseEffect(step(settings.retry, retries, error, clock.wall()), {
      onFailure: (defect) => Effect.succeed(failed(withoutInterruption(defect), last.triedAt)),
      onSuccess: (next) => {
        if (next === undefined) return Effect.succeed(last)
        const again = send(request, flight, next.state, last)
        return next.delay > 0 ? Effect.zipRight(timeouts.sleep(Math.ceil(next.delay)), again) : again
      }
    })
  }

  /**
   * Makes one attempt. It returns "lost" if the process was frozen or lost its timers, because that says nothing about
   * the vendor. Only a first attempt can be lost, since a process that is always late would otherwise never give up.
   */
  const attempt = (request: TokenRequest, flight: Flight): Effect.Effect<Tried | "lost"> => {
    const isFirst = flight.stage !== "sent"
    const sentAt = clock.now()
    let isLost = false
    flight.markSent()
    const timed = (traced: TokenRequest): Effect.Effect<Tried> =>
      Effect.map(timeouts.within(traced, { millis: settings.timeout }), (exit) => {
        const outcome = outcomeFrom(exit, sentAt, clock.now())
        reporter.attemptEnded(flight.key, outcome, clock.now() - sentAt)
        isLost = isFirst && exit === "longOverdue"
        return outcome
      })
    return inRequestSpan(describe(flight.key), request, timed).pipe(
      Effect.onInterrupt(() =>
        Effect.sync(() => reporter.attemptEnded(flight.key, "Interrupted", clock.now() - sentAt))
      ),
      Effect.map((outcome) => {
        if (isLost) return "lost"
        // The result is recorded before the place is freed, so that the next flight in the queue sees any pause or
        // back-off.
        health.record(flight.key, flight.purpose, outcome)
        return outcome
      })
    )
  }

  return (request, flight) => Effect.suspend(() => send(request, flight, initialState(settings.retry)))
}

export const failed = (cause: Cause.Cause<TokenError>, triedAt: number): Failed => ({ _tag: "Failed", cause, triedAt })

const outcomeFrom = (exit: Exit.Exit<Grant, TokenError> | Expiry, sentAt: number, now: number): Tried => {
  if (typeof exit === "string") return failed(Cause.fail(new Network({ reason: "Timeout" })), sentAt)
  if (Exit.isFailure(exit)) return failed(withoutInterruption(exit.cause), sentAt)
  try {
    const { expiresIn, scope, value } = exit.value
    const fetched = { value, scope, sentAt, lifetime: Lifetime.lifetimeOf(expiresIn) }
    const error = tooOld(fetched, now)
    return error === undefined ? { _tag: "Fetched", fetched } : failed(Cause.fail(error), sentAt)
  } catch (defect) {
    // A source written in JavaScript returned something that is not a Grant.
    return failed(Cause.die(defect), sentAt)
  }
}

/** Returns an error if the token has already expired, and `undefined` if it can be used. */
export const tooOld = (token: Fetched, now: number): Network | undefined => {
  if (now < Lifetime.usableUntil(token)) return undefined
  return token.lifetime > 0
    ? new Network({ reason: "Timeout", hint: "The token expired before it arrived. Try again." })
    : new Network({ reason: "BadResponse", hint: "The token has no lifetime. Check the token source." })
}

/**
 * Turns a source's interruption of itself into a defect. Otherwise it would interrupt the callers with no explanation.
 */
export const withoutInterruption = <E>(cause: Cause.Cause<E>): Cause.Cause<E> =>
  Cause.isInterruptedOnly(cause) ? Cause.die(new Error("The token source interrupted itself")) : cause
