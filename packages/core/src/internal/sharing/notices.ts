/**
 * A notice tells other processes about a failure. It is stored as if it were a token, under a key that no token has.
 * Any store can therefore hold it without another operation. docs/fine-points.md has the format.
 */
import * as DateTime from "effect/DateTime"
import * as Duration from "effect/Duration"
import * as Option from "effect/Option"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import { InvalidVat, Network, type TokenError, Unauthorized } from "../../TokenError.js"
import type { Entry } from "../../TokenStore.js"

export interface Notice {
  readonly error: TokenError
  readonly age: number
  readonly millisLeft: number
}

const text = Schema.optional(Schema.String)
const number = Schema.optional(Schema.Number)
const Content = Schema.parseJson(
  Schema.Struct({
    tag: Schema.String,
    reason: text,
    status: number,
    input: text,
    retryAfterMillis: number,
    code: text,
    description: text,
    traceId: text,
    hint: text
  })
)
const decode = Schema.decodeSync(Content)

export const toNotice = (error: TokenError, millis: number, wall: number): Entry => {
  const { _tag: tag, code, description, hint, traceId } = error
  const content = {
    tag,
    code,
    description,
    hint,
    traceId,
    ...(error._tag !== "InvalidVat" && { status: error.vendorStatus }),
    ...(error._tag !== "Unauthorized" && { reason: error.reason }),
    ...(error._tag === "InvalidVat" && { input: error.input }),
    ...(error._tag === "Network" && error.retryAfter && { retryAfterMillis: finiteMillis(error.retryAfter) })
  }
  return {
    token: {
      value: Redacted.make(JSON.stringify(content)),
      issuedAt: DateTime.unsafeMake(wall),
      expiresAt: DateTime.unsafeMake(wall + millis)
    },
    timeToLive: Duration.millis(millis)
  }
}

/** Converts a duration to a finite number of milliseconds, because JSON has no infinity. */
const finiteMillis = (duration: Duration.Duration): number =>
  Math.min(Duration.toMillis(duration), Number.MAX_SAFE_INTEGER)

/** Parses a notice. It returns `undefined` for one that cannot be read, such as a later release's new kind of error. */
export const fromNotice = (entry: Option.Option<Entry>): Notice | undefined => {
  if (Option.isNone(entry)) return undefined
  const { timeToLive, token } = entry.value
  const lifetime = token.expiresAt.epochMillis - token.issuedAt.epochMillis
  const millisLeft = Math.min(Math.ceil(Duration.toMillis(timeToLive)), lifetime)
  const error = Option.getOrUndefined(errorFrom(token.value))
  return error && { error, age: lifetime - millisLeft, millisLeft }
}

const errorFrom = Option.liftThrowable((value: Redacted.Redacted): TokenError | undefined => {
  const { retryAfterMillis, status, tag, ...others } = decode(Redacted.value(value))
  const fields = status === undefined ? others : { ...others, vendorStatus: status }
  const retryAfter = retryAfterMillis === undefined ? {} : { retryAfter: Duration.millis(retryAfterMillis) }
  // Each constructor validates its fields, and throws if they are wrong.
  if (tag === "Network") return new Network({ ...fields, ...retryAfter } as Network)
  if (tag === "Unauthorized") return new Unauthorized(fields as Unauthorized)
  return tag === "InvalidVat" ? new InvalidVat(fields as InvalidVat) : undefined
})
