/** Getting one token from the vendor: attempts that pass the gate, each with a time limit, a span and metrics. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import { Network, type TokenError } from "../../TokenError.js"
import type { Grant } from "../../TokenSource.js"
import type { Client, Endpoint, Fetched, Outcome } from "../client.js"
import type { Gate } from "../gate/gate.js"
import type { Ticket } from "../gate/ticket.js"
import * as Policy from "../policy.js"
import { outcomeOf } from "../reporting/metrics.js"
import type { Expiry } from "../timing/limits.js"
import { initialState, step } from "../timing/schedules.js"
import type { Tools } from "../tools.js"

type Request = Endpoint<unknown>["request"]
type Result = Exit.Exit<Fetched, TokenError>

export interface Requests {
  /** Attempts, and retries what may be retried. `onSent` is called as each attempt leaves. */
  readonly fetch: (request: Request, ticket: Ticket, onSent: () => void) => Effect.Effect<Outcome>
  /** One attempt, for a ticket that already has its place. */
  readonly attempt: (request: Request, ticket: Ticket) => Effect.Effect<unknown>
}

export const makeRequests = (tools: Tools, gate: Gate, describe: Client<unknown>["describe"]): Requests => {
  const { clock, limits, metrics, settings } = tools

  /** Gives "longOverdue" for an attempt that was lost along with this process's timers. */
  const attempt = (request: Request, ticket: Ticket): Effect.Effect<Result | "longOverdue"> =>
    Effect.suspend(() => {
      const sentAt = clock.now()
      let ended: Result | "longOverdue" = "longOverdue"
      // A root span, since the request belongs to no one caller.
      const options = { root: true, captureStackTrace: false, attributes: describe(ticket.key) }
      return Effect.useSpan("mobilepay.token.request", options, (span) =>
        Effect.flatMap(limits.within(Effect.withParentSpan(request, span), { millis: settings.timeout }), (answer) => {
          const result = resultOf(answer, sentAt, clock.now())
          const error = Exit.isSuccess(result) ? undefined : Option.getOrUndefined(Cause.failureOption(result.cause))
          metrics.request(Exit.isSuccess(result) ? "Success" : outcomeOf(result.cause), clock.now() - sentAt)
          ended = answer === "longOverdue" && ticket.attempts === 1 ? answer : result
          gate.leave(ticket, Exit.isSuccess(result) ? "granted" : ended === "longOverdue" ? undefined : error)
          // A defect may hold anything, so the span does not see it.
          if (Exit.isSuccess(result)) return Exit.void
          return error === undefined ? Exit.die(new Error("The token source has a defect")) : Exit.fail(error)
        })
      ).pipe(
        Effect.onInterrupt(() => Effect.sync(() => metrics.request("Interrupted", clock.now() - sentAt))),
        Effect.matchCause({ onSuccess: () => ended, onFailure: () => ended })
      )
    })

  const fetch: Requests["fetch"] = (request, ticket, onSent) => {
    const tryAfter = (delay: number, retries: unknown): Effect.Effect<Outcome> =>
      Effect.flatMap(gate.enter(ticket, delay), (objection) => {
        if (objection !== undefined) {
          return Effect.succeed({ _tag: ticket.attempts === 0 ? "TurnedAway" : "Failed", cause: objection })
        }
        onSent()
        return Effect.flatMap(attempt(request, ticket), (result) => {
          if (result === "longOverdue") return tryAfter(0, retries)
          if (Exit.isSuccess(result)) return Effect.succeed({ _tag: "Fetched", fetched: result.value })
          return retry(result.cause, retries)
        })
      })

    /** The schedule sees only the errors that it may retry. */
    const retry = (cause: Cause.Cause<TokenError>, retries: unknown): Effect.Effect<Outcome> => {
      const error = Option.getOrUndefined(Cause.failureOption(cause))
      const failed: Effect.Effect<Outcome> = Effect.succeed({ _tag: "Failed", cause })
      if (error === undefined || !Policy.isRetryable(error)) return failed
      return Effect.matchCauseEffect(step(settings.retry, retries, error, clock.wall()), {
        onFailure: (defect) => Effect.succeed({ _tag: "Failed", cause: withoutInterruption(defect) }),
        onSuccess: (next) => (next === undefined ? failed : tryAfter(Math.ceil(next.delay), next.state))
      })
    }

    return tryAfter(0, initialState(settings.retry))
  }

  return { attempt, fetch }
}

const resultOf = (answer: Exit.Exit<Grant, TokenError> | Expiry, sentAt: number, now: number): Result => {
  if (typeof answer === "string") return Exit.fail(new Network({ reason: "Timeout" }))
  if (Exit.isFailure(answer)) return Exit.failCause(withoutInterruption(answer.cause))
  try {
    const { expiresIn, scope, value } = answer.value
    const fetched = { value, scope, sentAt, lifetime: Policy.lifetimeOf(expiresIn) }
    const error = tooOld(fetched, now)
    return error === undefined ? Exit.succeed(fetched) : Exit.fail(error)
  } catch (defect) {
    // An untyped source gave something that is no Grant.
    return Exit.die(defect)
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
