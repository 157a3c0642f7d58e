import { TokenError } from "@effect-mobilepay/core"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Encoding from "effect/Encoding"
import type * as Redacted from "effect/Redacted"
import * as Fields from "./fields.js"
import * as Rules from "./rules.js"

/** The secret part of one request. */
export interface Credentials {
  /** Added at the last moment, after the app's own request middleware has run. */
  readonly headers: Readonly<Record<string, string>>
  /** Every spelling of the secrets, to be scrubbed from whatever the server says. */
  readonly secrets: ReadonlyArray<string>
}

/** Basic on the raw values: unlike RFC 6749 section 2.3.1, the vendor does not form-encode them first. */
export const basic = (clientId: string, secret: string): Credentials => {
  const encoded = Encoding.encodeBase64(`${clientId}:${secret}`)
  return { headers: { authorization: `Basic ${encoded}` }, secrets: [encoded, ...spellings(secret)] }
}

export const inHeaders = (headers: Readonly<Record<string, string>>): Credentials => ({
  headers,
  secrets: Object.values(headers).flatMap(spellings)
})

const spellings = (secret: string): ReadonlyArray<string> => [
  secret,
  JSON.stringify(secret).slice(1, -1),
  encodeURIComponent(secret),
  Encoding.encodeBase64(secret)
]

/** Reads `clientSecret`. A fixed one is checked now, and an Effect is run and checked for each request. */
export const clientSecret = (
  fields: Fields.Fields,
  rule: Fields.Rule<string>
): Fields.Read<Effect.Effect<Redacted.Redacted, TokenError.Network>> =>
  Effect.flatMap(fields.raw("clientSecret"), (value) =>
    Effect.isEffect(value)
      ? // The option's type allows no requirements, which isEffect cannot know.
        Effect.succeed(current(value as Effect.Effect<unknown, unknown>, Rules.redacted(rule)))
      : Effect.map(Fields.required(fields, "clientSecret", Rules.redacted(rule)), Effect.succeed)
  )

/** Why the app's Effect failed is not passed on, since a vault's error may quote the secret. */
const current = (
  read: Effect.Effect<unknown, unknown>,
  rule: Fields.Rule<Redacted.Redacted>
): Effect.Effect<Redacted.Redacted, TokenError.Network> =>
  read.pipe(
    Effect.map((value) => Fields.check(value, rule)),
    Effect.catchAllCause(() => unavailable("The Effect given as clientSecret failed. Log its error where it is made.")),
    Effect.flatMap((checked) =>
      Either.isRight(checked) && checked.right !== undefined
        ? Effect.succeed(checked.right)
        : unavailable(
            `The Effect given as clientSecret must give ${Either.isLeft(checked) ? checked.left : "a secret that is not empty"}.`
          )
    )
  )

const unavailable = (hint: string): Effect.Effect<never, TokenError.Network> =>
  Effect.fail(new TokenError.Network({ reason: "SecretUnavailable", hint }))
