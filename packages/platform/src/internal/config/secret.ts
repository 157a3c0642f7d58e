/** A configured secret, which may rotate: an option can be an Effect or a function, and a variable can be read again. */
import { TokenError } from "@effect-mobilepay/core"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type * as Redacted from "effect/Redacted"
import * as Fields from "./fields.js"
import * as Rules from "./rules.js"

type ReadSecret = Effect.Effect<Redacted.Redacted, TokenError.Network>

export interface Secret {
  /** Returns the secret's current value. */
  readonly read: ReadSecret
  /**
   * The secret's value when the layer was built. It is absent for an Effect or a function, which is not run until it is
   * needed.
   */
  readonly first: Redacted.Redacted | undefined
  readonly canChange: boolean
}

export const optional = (
  fields: Fields.Fields,
  field: string,
  textRule: Fields.Rule<string>
): Fields.Read<Secret | undefined> =>
  Effect.gen(function* () {
    const rule = Rules.redacted(textRule)
    const given = yield* fields.raw(field)
    if (Effect.isEffect(given)) {
      // The cast is safe, because the option's type allows no requirements, which isEffect cannot know.
      const read = fromEffect(given as Effect.Effect<unknown, unknown>, `The Effect given as ${field}`, rule)
      return { read, first: undefined, canChange: true }
    }
    if (typeof given === "function") {
      const calling = Effect.tryPromise(async (): Promise<unknown> => (given as () => unknown)())
      return { read: fromEffect(calling, `The function given as ${field}`, rule), first: undefined, canChange: true }
    }
    const first = yield* Fields.optional(fields, field, rule)
    if (first === undefined) return undefined
    if (!fields.canChange) return { read: Effect.succeed(first), first, canChange: false }
    const provider = yield* Effect.configProviderWith(Effect.succeed)
    const variable = Effect.withConfigProvider(fields.raw(field), provider)
    return { read: fromVariable(variable, fields.nameOf(field), rule, first), first, canChange: true }
  })

export const required = (fields: Fields.Fields, field: string, rule: Fields.Rule<string>): Fields.Read<Secret> =>
  Effect.flatMap(optional(fields, field, rule), (secret) =>
    secret === undefined ? Fields.missing(fields, field, "set, and not empty") : Effect.succeed(secret)
  )

/**
 * Reads a secret from the app's Effect. The Effect's error is not passed on, because a vault's error may quote the
 * secret.
 */
const fromEffect = (
  given: Effect.Effect<unknown, unknown>,
  subject: string,
  rule: Fields.Rule<Redacted.Redacted>
): ReadSecret =>
  Effect.suspend(() => given).pipe(
    Effect.map((value) => Fields.check(value, rule)),
    Effect.catchAllCause(() =>
      unavailable(`${subject} failed. Its error may hold a secret and is not shown here, so log it in your own code.`)
    ),
    Effect.flatMap((checked) => {
      const mustGive = (expected: string): ReadSecret => unavailable(`${subject} must give ${expected}.`)
      if (Either.isLeft(checked)) return mustGive(checked.left)
      return checked.right === undefined ? mustGive("a secret that is not empty") : Effect.succeed(checked.right)
    })
  )

/**
 * Reads a secret from a variable. A deleted variable keeps its last value, because some apps delete their secrets from
 * the environment after starting.
 */
const fromVariable = (
  variable: Fields.Read<unknown>,
  name: string,
  rule: Fields.Rule<Redacted.Redacted>,
  last: Redacted.Redacted
): ReadSecret =>
  Effect.suspend(() => variable).pipe(
    Effect.catchAllCause(() => Effect.void),
    Effect.flatMap((value) =>
      Either.match(Fields.check(value, rule), {
        onLeft: (expected) => unavailable(`Expected ${name} to be ${expected}.`),
        onRight: (secret) => {
          last = secret ?? last
          return Effect.succeed(last)
        }
      })
    )
  )

export const unavailable = (hint: string): Effect.Effect<never, TokenError.Network> =>
  Effect.fail(new TokenError.Network({ reason: "SecretUnavailable", hint }))
