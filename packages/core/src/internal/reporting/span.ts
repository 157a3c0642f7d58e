import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import type { TokenError } from "../../TokenError.js"
import type { TokenRequest, Tried } from "../directory.js"

/** Sends the request under a span of its own. If the tracer throws, it is sent without one, and its outcome stands. */
export const inRequestSpan = (
  attributes: Record<string, string>,
  request: TokenRequest,
  send: (request: TokenRequest) => Effect.Effect<Tried>
): Effect.Effect<Tried> =>
  Effect.suspend(() => {
    let outcome: Tried | undefined
    // A root span, since the request belongs to no one caller.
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

/** A defect may hold anything, so the span does not see it. */
const exitOf = (outcome: Tried): Exit.Exit<void, TokenError> => {
  if (outcome._tag === "Fetched") return Exit.void
  return Option.match(Cause.failureOption(outcome.cause), {
    onNone: () => Exit.die(new Error("The token source has a defect")),
    onSome: Exit.fail
  })
}
