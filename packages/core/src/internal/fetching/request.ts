/** Getting one token from the vendor: attempts that pass the gate, each with a time limit, a span and metrics. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import { Network, type TokenError } from "../../TokenError.js"
import type { Grant } from "../../TokenSource.js"
import type { Client, Fetched, Outcome, Request } from "../client.js"
import type { Flight } from "../flight.js"
import type { Attempt, Gate } from "../gate/gate.js"
import * as Policy from "../policy.js"
import { outcomeOf } from "../reporting/metrics.js"
import { inRequestSpan } from "../reporting/span.js"
import type { Expiry } from "../timing/limits.js"
import { initialState, step } from "../timing/schedules.js"
import type { Tools } from "../tools.js"

export interface Requests {
  /** Attempts, and retries what may be retried. */
  readonly fetch: (request: Request, flight: Flight) => Effect.Effect<Outcome>
  readonly once: (request: Request, flight: Flight) => Effect.Effect<Attempt>
}

export const makeRequests = (tools: Tools, gate: Gate, describe: Client<unknown>["describe"]): Requests => {
  const { clock, limits, metrics, settings } = tools

  /** Only a first attempt can be lost, or a process that is always late would never give up. */
  const attempt = (request: Request, flight: Flight, isFirst: boolean): Effect.Effect<Attempt> =>
    Effect.suspend(() => {
      const sentAt = clock.now()
      let isLost = false
      const send = (traced: Request): Effect.Effect<Outcome> =>
        Effect.map(limits.within(traced, { millis: settings.timeout }), (answer) => {
          const outcome = outcomeFrom(answer, sentAt, clock.now())
          metrics.request(outcome._tag === "Fetched" ? "Success" : outcomeOf(outcome.cause), clock.now() - sentAt)
          isLost = isFirst && answer === "longOverdue"
          return outcome
        })
      return inRequestSpan(describe(flight.key), request, send).pipe(
        Effect.onInterrupt(() => Effect.sync(() => metrics.request("Interrupted", clock.now() - sentAt))),
        Effect.map((outcome): Attempt => (isLost ? "lost" : outcome))
      )
    })

  const fetch: Requests["fetch"] = (request, flight) => {
    const tryAfter = (delay: number, retries: unknown): Effect.Effect<Outcome> => {
      const isFirst = !flight.hasSent
      return Effect.flatMap(gate.withPlace(flight, delay, attempt(request, flight, isFirst)), (outcome) => {
        if (outcome === "lost") return tryAfter(0, retries)
        if (outcome._tag === "Failed") return retry(outcome.cause, retries)
        if (outcome._tag === "TurnedAway" && !isFirst) return Effect.succeed(failure(outcome.cause))
        return Effect.succeed(outcome)
      })
    }

    /** The schedule sees only the errors that it may retry. */
    const retry = (cause: Cause.Cause<TokenError>, retries: unknown): Effect.Effect<Outcome> => {
      const error = Option.getOrUndefined(Cause.failureOption(cause))
      const giveUp = Effect.succeed(failure(cause))
      if (error === undefined || !Policy.isRetryable(error)) return giveUp
      return Effect.matchCauseEffect(step(settings.retry, retries, error, clock.wall()), {
        onFailure: (defect) => Effect.succeed(failure(withoutInterruption(defect))),
        onSuccess: (next) => (next === undefined ? giveUp : tryAfter(Math.ceil(next.delay), next.state))
      })
    }

    return Effect.suspend(() => tryAfter(0, initialState(settings.retry)))
  }

  return { fetch, once: (request, flight) => gate.withPlace(flight, 0, attempt(request, flight, true)) }
}

const failure = (cause: Cause.Cause<TokenError>): Outcome => ({ _tag: "Failed", cause })

const outcomeFrom = (answer: Exit.Exit<Grant, TokenError> | Expiry, sentAt: number, now: number): Outcome => {
  if (typeof answer === "string") return failure(Cause.fail(new Network({ reason: "Timeout" })))
  if (Exit.isFailure(answer)) return failure(withoutInterruption(answer.cause))
  try {
    const { expiresIn, scope, value } = answer.value
    const fetched = { value, scope, sentAt, lifetime: Policy.lifetimeOf(expiresIn) }
    const error = tooOld(fetched, now)
    return error === undefined ? { _tag: "Fetched", fetched } : failure(Cause.fail(error))
  } catch (defect) {
    // An untyped source gave something that is no Grant.
    return failure(Cause.die(defect))
  }
}

/** Why a token cannot be handed out, if it cannot. */
export const tooOld = (token: Fetched, now: number): Network | undefined => {
  if (now < Policy.usableUntil(token)) return undefined
  return token.lifetime > 0
    ? new Network({ reason: "Timeout", hint: "The token's lifetime was used up before it arrived. Try again." })
    : new Network({ reason: "BadResponse", hint: "The token has no lifetime. Check the token source." })
}

/** A source that interrupts itself has a defect. Passed on as it is, it would end its callers without a word. */
export const withoutInterruption = <E>(cause: Cause.Cause<E>): Cause.Cause<E> =>
  Cause.isInterruptedOnly(cause) ? Cause.die(new Error("The token source interrupted itself")) : cause
