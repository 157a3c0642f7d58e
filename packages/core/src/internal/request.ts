/** Getting one token from the vendor: attempts that wait for a place, each with a time limit, a span and metrics. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { Network, type TokenError } from "../TokenError.js"
import type { Grant } from "../TokenSource.js"
import type { Directory, Failed, Fetched, Outcome, TokenRequest, Tried } from "./directory.js"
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

/** Attempts, and retries what may be retried. */
export type SendRequest = (request: TokenRequest, flight: Flight) => Effect.Effect<Outcome>

export interface Parts {
  readonly health: Health
  readonly wire: FlightGate
  readonly reporter: Reporter
  readonly describe: Directory<unknown>["describe"]
}

export const makeSendRequest = (
  { clock, settings, timeouts }: Tools,
  { describe, health, reporter, wire }: Parts
): SendRequest => {
  /** `last` is the failure of the attempt before, which stands if the back-off allows no other. */
  const send = (request: TokenRequest, flight: Flight, retries: unknown, last?: Failed): Effect.Effect<Outcome> =>
    Effect.flatMap(
      wire.use(flight, () => attempt(request, flight)),
      (outcome) => {
        if (outcome === "lost") return send(request, flight, retries)
        if (outcome._tag === "Fetched") return Effect.succeed(outcome)
        if (outcome._tag === "Failed") return retry(request, flight, retries, outcome)
        if (last === undefined) return Effect.succeed(outcome)
        return Effect.succeed(outcome._tag === "TurnedAway" ? failed(outcome.cause, last.triedAt) : last)
      }
    )

  /** The schedule sees only the errors that it may retry. */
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
   * An attempt that was lost along with this process's timers says nothing about the vendor, and is made again. Only a
   * first one is, or a process that is always late would never give up.
   */
  const attempt = (request: TokenRequest, flight: Flight): Effect.Effect<Tried | "lost"> => {
    const isFirst = !flight.hasSent
    const sentAt = clock.now()
    let isLost = false
    flight.markSent()
    const timed = (traced: TokenRequest): Effect.Effect<Tried> =>
      Effect.map(timeouts.within(traced, { millis: settings.timeout }), (answer) => {
        const outcome = outcomeFrom(answer, sentAt, clock.now())
        reporter.attemptEnded(flight.key, outcome, clock.now() - sentAt)
        isLost = isFirst && answer === "longOverdue"
        return outcome
      })
    return inRequestSpan(describe(flight.key), request, timed).pipe(
      Effect.onInterrupt(() =>
        Effect.sync(() => reporter.attemptEnded(flight.key, "Interrupted", clock.now() - sentAt))
      ),
      Effect.map((outcome) => {
        if (isLost) return "lost"
        // Before the place is freed, so that the next in line meets any pause or back-off.
        health.record(flight.key, flight.purpose, outcome)
        return outcome
      })
    )
  }

  return (request, flight) => Effect.suspend(() => send(request, flight, initialState(settings.retry)))
}

export const failed = (cause: Cause.Cause<TokenError>, triedAt: number): Failed => ({ _tag: "Failed", cause, triedAt })

const outcomeFrom = (answer: Exit.Exit<Grant, TokenError> | Expiry, sentAt: number, now: number): Tried => {
  if (typeof answer === "string") return failed(Cause.fail(new Network({ reason: "Timeout" })), sentAt)
  if (Exit.isFailure(answer)) return failed(withoutInterruption(answer.cause), sentAt)
  try {
    const { expiresIn, scope, value } = answer.value
    const fetched = { value, scope, sentAt, lifetime: Lifetime.lifetimeOf(expiresIn) }
    const error = tooOld(fetched, now)
    return error === undefined ? { _tag: "Fetched", fetched } : failed(Cause.fail(error), sentAt)
  } catch (defect) {
    // An untyped source gave something that is no Grant.
    return failed(Cause.die(defect), sentAt)
  }
}

/** Why a token cannot be handed out, if it cannot. */
export const tooOld = (token: Fetched, now: number): Network | undefined => {
  if (now < Lifetime.usableUntil(token)) return undefined
  return token.lifetime > 0
    ? new Network({ reason: "Timeout", hint: "The token's lifetime was used up before it arrived. Try again." })
    : new Network({ reason: "BadResponse", hint: "The token has no lifetime. Check the token source." })
}

/** A source that interrupts itself has a defect. Passed on as it is, it would end its callers without a word. */
export const withoutInterruption = <E>(cause: Cause.Cause<E>): Cause.Cause<E> =>
  Cause.isInterruptedOnly(cause) ? Cause.die(new Error("The token source interrupted itself")) : cause
