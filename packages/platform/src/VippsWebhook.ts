/**
 * Checks that a webhook delivery came from Vipps MobilePay, unchanged.
 *
 * @module
 */
import * as HttpServerRequest from "@effect/platform/HttpServerRequest"
import * as Clock from "effect/Clock"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import { collectUpTo } from "./internal/http/body.js"
import { BODY_LIMIT, check } from "./internal/webhooks/webhookSignature.js"

const problems = {
  MissingHeader: ["lacks a header that the vendor signs", "Check that no proxy strips it."],
  Malformed: ["could not be checked", "Check the arguments."],
  BodyMismatch: [
    "has a body other than the one that was signed",
    "The usual cause is JSON that was parsed and written again. Pass the raw body."
  ],
  SignatureMismatch: [
    "has the wrong signature",
    "Check that url is exactly as it was registered, and that the secret is that registration's and has not been decoded."
  ],
  TooOld: ["is dated further from now than maxAge", "It may be a retry or a replay, or this machine's clock is wrong."],
  TooLarge: ["has a body of over 1 MiB", "The vendor's are far smaller."]
} as const

/** The delivery is not to be trusted. This holds no secret and no signature, so it is safe to log. */
export class InvalidSignature extends Schema.TaggedError<InvalidSignature>(
  "@effect-mobilepay/platform/InvalidSignature"
)("InvalidSignature", {
  reason: Schema.Literal("MissingHeader", "Malformed", "BodyMismatch", "SignatureMismatch", "TooOld", "TooLarge"),
  /** The likely cause, and what to do. It takes the place of the general advice in `message`. */
  hint: Schema.optional(Schema.String)
}) {
  override get message(): string {
    const [problem, advice] = problems[this.reason]
    return `The webhook delivery ${problem}. ${this.hint ?? advice}`
  }
}

/** The webhook as you registered it. */
export interface Options {
  /** The secret that registering returned, or several while registrations overlap. An empty one verifies nothing. */
  readonly secrets: Redacted.Redacted | ReadonlyArray<Redacted.Redacted>
  /** The URL as you registered it, whatever a proxy has made of it since. */
  readonly url: string | URL
  /**
   * Refuses a delivery that is dated further from now than this. There is no default: the vendor retries for 7 days,
   * and does not say whether a retry gets a new date.
   */
  readonly maxAge?: Duration.DurationInput | undefined
}

/** The request that arrived. */
export interface Delivery {
  /** Effect's, a Web `Headers`, or Node's plain object, in any letter case. */
  readonly headers: Headers | Readonly<Record<string, string | ReadonlyArray<string> | undefined>>
  /** The raw bytes or text, and never a parsed object. */
  readonly body: string | Uint8Array | ArrayBuffer
}

/**
 * Succeeds only for a delivery that one of the secrets signed. Any other input, however malformed, fails with `InvalidSignature`.
 *
 * @example
 * VippsWebhook.verify({ secrets, url, headers: request.headers, body })
 */
export const verify = (options: Options & Delivery): Effect.Effect<void, InvalidSignature> =>
  Effect.flatMap(Clock.currentTimeMillis, (now) =>
    Effect.flatMap(
      Effect.promise(() => check(options, now)),
      (refusal) =>
        refusal === undefined
          ? Effect.void
          : Effect.fail(new InvalidSignature({ reason: refusal.reason, ...(refusal.hint && { hint: refusal.hint }) }))
    )
  )

/** The same for the request that is being served. It reads the body, and gives its text: parse that, and not the request. */
export const verifyRequest = (
  options: Options
): Effect.Effect<string, InvalidSignature, HttpServerRequest.HttpServerRequest> =>
  Effect.gen(function* () {
    const request = yield* HttpServerRequest.HttpServerRequest
    if (request.method !== "POST") return yield* malformed("The vendor sends only POST requests.")
    const isTooLarge = Number(request.headers["content-length"]) > BODY_LIMIT
    const body = isTooLarge ? undefined : yield* bodyOf(request)
    if (body === undefined) return yield* Effect.fail(new InvalidSignature({ reason: "TooLarge" }))
    yield* verify({ ...options, headers: request.headers, body })
    return typeof body === "string" ? body : new TextDecoder().decode(body)
  })

const malformed = (hint: string): Effect.Effect<never, InvalidSignature> =>
  Effect.fail(new InvalidSignature({ reason: "Malformed", hint }))

/** The reader's error is dropped, since it holds the request and so its signature. */
const bodyOf = (
  request: HttpServerRequest.HttpServerRequest
): Effect.Effect<string | Uint8Array | undefined, InvalidSignature> => {
  const { source } = request
  const says = (name: string, value: unknown): boolean => Predicate.hasProperty(source, name) && source[name] === value
  // A Web request with no body has no stream. Effect keeps a body that was read as text or JSON, but not as a stream.
  const isGone = says("readableEnded", true) || says("bodyUsed", true) || says("body", null)
  const hadBody = Number(request.headers["content-length"]) > 0 || "transfer-encoding" in request.headers
  const read = Effect.suspend((): Effect.Effect<string | Uint8Array | undefined, unknown> => {
    if (!isGone) return collectUpTo(request.stream, BODY_LIMIT)
    const kept = Effect.timeout(Effect.interruptible(request.text), "1 second")
    return Effect.filterOrFail(kept, (text) => text !== "" || !hadBody)
  })
  return Effect.catchAllCause(read, () => malformed("Its body was cut short, or has been read by something else."))
}
