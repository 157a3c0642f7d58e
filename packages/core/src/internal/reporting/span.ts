import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import type { TokenError } from "../../TokenError.js"
import type { TokenRequest } from "../directory.js"
import type { Tried } from "../results.js"

/**
 * Sends a token request in its own span. If the tracer throws, the request is sent without a span, and its result is
 * unaffected.
 */
export const inRequestSpan = (
  attributes: Record<string, string>,
  request: TokenRequest,
  send: (request: TokenRequest) => Effect.Effect<Tried>
): Effect.Effect<Tried> =>
  Effect.suspend(() => {
    let outcome: Tried | undefined
    // The span is a root span, because the request is shared and belongs to no single caller.
    const options = { root: true, captureStackTrace: false, attributes }
    const traced = Effect.useSpan("mobilepay.token.request", options, (span) =>
      Effect.flatMap(send(Effect.withParentSpan(request, span)), (sent) => {
        outcome = sent
        return exitOf(sent)
      })
    )
    const conclude = (): Effect.Effect<Tried> => (outcome === undefined ? send(request) : Effect.succeed(outcome))
    return Effect.matchCauseEffect(traced, { onSuccess: conclude, onFailure: conclude })
  })

/** Converts a result for the span. A defect may hold anything, including a secret, so the span does not get it. */
const exitOf = (outcome: Tried): Exit.Exit<void, TokenError> => {
  if (outcome._tag === "Fetched") return Exit.void
  return Option.match(Cause.failureOption(outcome.cause), {
    onNone: () => Exit.die(new Error("The token source has a defect")),
    onSome: Exit.fail
  })
}
