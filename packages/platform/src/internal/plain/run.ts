/** Runs an effect for plain code, which always gets an `Error` in place of a failure. */
import * as Cause from "effect/Cause"
import type * as ConfigError from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Predicate from "effect/Predicate"
import { faultsOf } from "../config/fields.js"
import { isKind } from "../http/kinds.js"
import { LONGEST_TIMER, startTimer } from "../http/timer.js"
import { rejectionFor } from "../web/rejection.js"

const asError = (thrown: unknown): Error => {
  // An error from another realm fails `instanceof`.
  if (thrown instanceof Error || isKind(thrown, "Error", "DOMException")) return thrown as Error
  // Effect's ConfigError is not an Error, on either major. Only our own layers can have made this one.
  if (Predicate.isTagged(thrown, "ConfigError")) {
    const message = `${faultsOf(thrown as ConfigError.ConfigError).join(". ")}.`
    return Object.assign(new Error(message), { name: "ConfigError", _tag: "ConfigError" })
  }
  return new Error(typeof thrown === "string" ? thrown : "The call was aborted, or failed with no error.", {
    cause: thrown
  })
}

/** Returns the error with which a plain call rejects. `origin` is an error that was made where the caller called. */
export const toRejection = (thrown: unknown, origin: Error): unknown => rejectionFor(asError(thrown), origin)

export const valueOrThrow = <A>(exit: Exit.Exit<A, unknown>): A => {
  if (Exit.isSuccess(exit)) return exit.value
  throw Cause.squash(exit.cause)
}

/** Makes the effect's fibers yield without a timer, which an app's tests may have faked. */
export const withoutTimers = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> => effect

export const run = async <A>(effect: Effect.Effect<A, unknown>): Promise<A> =>
  valueOrThrow(await Effect.runPromiseExit(withoutTimers(effect)))

/** Does work that the caller waits for. The engine's timers do not keep the process alive, so a timer here does. */
export const forCaller = async <A>(work: () => Promise<A>): Promise<A> => {
  const origin = new Error()
  const stopTimer = startTimer(LONGEST_TIMER, () => {})
  try {
    return await work()
  } catch (thrown) {
    throw toRejection(thrown, origin)
  } finally {
    stopTimer()
  }
}

/**
 * Runs an effect that is quick and needs no timer. The stack trace is captured only on failure, and includes the
 * callers that await it.
 */
export const runQuickly = async <A>(effect: Effect.Effect<A, unknown>): Promise<A> => {
  const exit = await Effect.runPromiseExit(effect)
  if (Exit.isSuccess(exit)) return exit.value
  throw toRejection(Cause.squash(exit.cause), new Error())
}

export const runNow = <A>(effect: Effect.Effect<A, unknown>): A => {
  const exit = Effect.runSyncExit(effect)
  if (Exit.isSuccess(exit)) return exit.value
  throw toRejection(Cause.squash(exit.cause), new Error())
}
