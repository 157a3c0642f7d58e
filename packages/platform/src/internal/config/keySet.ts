/**
 * Calls the app's `keysFor` and checks the keys that it returns. Errors never show what it returned or threw, since
 * either may hold a secret.
 */
import type { TokenError } from "@effect-mobilepay/core"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type * as Redacted from "effect/Redacted"
import type * as Scope from "effect/Scope"
import * as Fields from "./fields.js"
import * as Rules from "./rules.js"
import { unavailable } from "./secret.js"

export interface CheckedKeys {
  readonly clientId: string
  readonly clientSecret: Redacted.Redacted
  readonly subscriptionKey: Redacted.Redacted
  readonly merchantSerialNumber: string
}

const LONGEST_ID = 256

/**
 * Whether this is a valid merchant id. Its length is counted in code points, each of which takes one or two UTF-16
 * units.
 */
export const isId = (id: unknown): id is string =>
  typeof id === "string" &&
  id !== "" &&
  (id.length <= LONGEST_ID || (id.length <= 2 * LONGEST_ID && Array.from(id).length <= LONGEST_ID))

export const readKeys = <R>(
  keysFor: () => Effect.Effect<unknown, unknown, R>
): Effect.Effect<Option.Option<CheckedKeys>, TokenError.Network, Exclude<R, Scope.Scope>> =>
  Effect.scoped(Effect.suspend(() => asEffect(keysFor()))).pipe(
    Effect.catchAllCause(() =>
      unavailable("keysFor failed. Its error may hold a secret and is not shown here, so log it in your own code.")
    ),
    Effect.flatMap((found) => {
      if (found === NO_EFFECT)
        return unavailable("keysFor must return an Effect. Wrap an async function in Effect.tryPromise.")
      if (!Option.isOption(found))
        return unavailable("keysFor must return an Option: Option.some(keys) or Option.none().")
      return Option.isNone(found) ? Effect.succeed(Option.none()) : Effect.map(check(found.value), Option.some)
    })
  )

const NO_EFFECT = Symbol()

/**
 * Accepts only an Effect. If a JavaScript caller returns a promise by mistake, its rejection must not end the process.
 */
const asEffect = <R>(given: Effect.Effect<unknown, unknown, R>): Effect.Effect<unknown, unknown, R> => {
  if (Effect.isEffect(given)) return given
  Promise.resolve(given).catch(() => {})
  return Effect.succeed(NO_EFFECT)
}

const check = (keys: unknown): Effect.Effect<CheckedKeys, TokenError.Network> => {
  const fields = Fields.fromObject(keys)
  return Fields.all({
    clientId: Fields.required(fields, "clientId", Rules.headerValue),
    clientSecret: Fields.required(fields, "clientSecret", Rules.redacted(Rules.headerValue)),
    subscriptionKey: Fields.required(fields, "subscriptionKey", Rules.redacted(Rules.headerValue)),
    merchantSerialNumber: Fields.required(fields, "merchantSerialNumber", Rules.merchantSerialNumber)
  }).pipe(
    Effect.catchAll((error) => unavailable(`keysFor returned malformed keys. ${Fields.faultsOf(error).join(". ")}.`)),
    Effect.catchAllDefect(() => unavailable("keysFor returned keys that cannot be read."))
  )
}
