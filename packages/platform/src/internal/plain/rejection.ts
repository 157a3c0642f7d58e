/** What plain code is given in place of a failure: always an `Error`. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Predicate from "effect/Predicate"
import type * as ConfigError from "effect/ConfigError"
import { faultsOf } from "../config/fields.js"
import { isKind } from "../http/kinds.js"

export const asError = (thrown: unknown): Error => {
  // Effect's ConfigError is no Error, on either major. Only our own layers can have made this one.
  if (Predicate.isTagged(thrown, "ConfigError")) {
    const message = `${faultsOf(thrown as ConfigError.ConfigError).join(". ")}.`
    return Object.assign(new Error(message), { name: "ConfigError", _tag: "ConfigError" })
  }
  // One from another realm fails `instanceof`.
  if (thrown instanceof Error || isKind(thrown, "Error", "DOMException")) return thrown as Error
  return new Error(typeof thrown === "string" ? thrown : "The call was aborted, or failed with no error.", {
    cause: thrown
  })
}

const valueOrThrow = <A>(exit: Exit.Exit<A, unknown>): A => {
  if (Exit.isSuccess(exit)) return exit.value
  throw asError(Cause.squash(exit.cause))
}

export const run = <A>(effect: Effect.Effect<A, unknown>): Promise<A> =>
  Effect.runPromiseExit(effect).then(valueOrThrow)

export const runNow = <A>(effect: Effect.Effect<A, unknown>): A => valueOrThrow(Effect.runSyncExit(effect))
