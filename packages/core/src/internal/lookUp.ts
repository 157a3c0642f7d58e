/** Runs the app's look-up of a merchant's keys, within its time limit. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { Network } from "../TokenError.js"
import type { Credentials, Directory, Key } from "./directory.js"
import type { Failed } from "./results.js"
import type { Place } from "./gate.js"
import type { Reporter } from "./reporting/reporter.js"
import { inRequestSpan } from "./reporting/span.js"
import { failed, withoutInterruption } from "./request.js"
import type { Tools } from "./tools.js"

const TOO_SLOW = "The keys were not looked up in time. Check the vault, or raise the timeout option."

export type Found<A> =
  { readonly _tag: "Found"; readonly credentials: Credentials<A> } | { readonly _tag: "Unknown" } | Failed

/** Looks up a key. A look-up that cannot be interrupted keeps its place in the queue until it has ended. */
export type LookUp<A> = (key: Key, place: Place) => Effect.Effect<Found<A>>

export const makeLookUp = <A>(
  { clock, settings, timeouts }: Tools,
  directory: Directory<A>,
  reporter: Reporter
): LookUp<A> => {
  /** Reports a failed look-up as a failed attempt to get the token, with a span, a metric and an event. */
  const report = (key: Key, failure: Failed): Effect.Effect<Failed> => {
    reporter.attemptEnded(key, failure, clock.now() - failure.triedAt)
    const span = inRequestSpan(directory.describe(key), Effect.failCause(failure.cause), () => Effect.succeed(failure))
    return Effect.as(span, failure)
  }

  return (key, place) => {
    const triedAt = clock.now()
    const inPlace = Effect.acquireUseRelease(
      Effect.sync(place.keep),
      () => directory.lookUp(key),
      () => Effect.sync(place.free)
    )
    return Effect.flatMap(timeouts.within(inPlace, { millis: settings.timeout }), (exit): Effect.Effect<Found<A>> => {
      if (typeof exit === "string") {
        return report(key, failed(Cause.fail(new Network({ reason: "SecretUnavailable", hint: TOO_SLOW })), triedAt))
      }
      if (Exit.isFailure(exit)) return report(key, failed(withoutInterruption(exit.cause), triedAt))
      return Effect.succeed(exit.value === undefined ? { _tag: "Unknown" } : { _tag: "Found", credentials: exit.value })
    })
  }
}
