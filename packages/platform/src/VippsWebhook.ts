/**
 * Registers webhooks, and checks that a webhook delivery or a callback came from Vipps MobilePay, unchanged.
 *
 * @module
 */
import type * as HttpClient from "@effect/platform/HttpClient"
import type * as HttpClientError from "@effect/platform/HttpClientError"
import * as HttpServerRequest from "@effect/platform/HttpServerRequest"
import * as Clock from "effect/Clock"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import * as Gateway from "./Gateway.js"
import * as Registering from "./internal/registration/register.js"
import { sendOnClient } from "./internal/registration/senders.js"
import { showMessage } from "./internal/showMessage.js"
import { checkCallback } from "./internal/webhooks/callback.js"
import { BODY_LIMIT, Refusal } from "./internal/webhooks/refusal.js"
import { bodyOf } from "./internal/webhooks/requestBody.js"
import { checkHeaders, checkSignature } from "./internal/webhooks/signature.js"

const problems = {
  MissingHeader: ["lacks a header that the vendor signs", "Check that no proxy strips it."],
  Malformed: ["could not be checked", "Check the arguments."],
  BodyMismatch: ["has a body other than the one that was signed", "Pass the raw body."],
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
  static {
    showMessage(this.prototype)
  }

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
  Effect.clockWith((clock) =>
    Effect.flatMap(
      checkSignature(options, () => clock.unsafeCurrentTimeMillis()),
      conclude
    )
  )

/**
 * The same for the request that is being served. It gives the body's text. You can verify it again, or read it from the
 * request, before or after. A forged request is refused by its headers, and its body is not read.
 */
export const verifyRequest = (
  options: Options
): Effect.Effect<string, InvalidSignature, HttpServerRequest.HttpServerRequest> =>
  Effect.gen(function* () {
    const request = yield* HttpServerRequest.HttpServerRequest
    if (request.method !== "POST")
      return yield* refuse(new Refusal("Malformed", "The vendor sends only POST requests."))
    const { headers } = request
    if (Number(headers["content-length"]) > BODY_LIMIT) return yield* refuse(new Refusal("TooLarge"))
    const now = yield* Clock.currentTimeMillis
    yield* conclude(yield* checkHeaders({ ...options, headers }, () => now))

    const body = yield* bodyOf(request)
    if (body instanceof Refusal) return yield* refuse(body)
    yield* verify({ ...options, headers, body })
    return new TextDecoder().decode(body)
  })

/** A callback that is not signed, such as the one that asks for Express shipping options. */
export interface Callback {
  /** The `callbackAuthorizationToken` that you created this payment with. An empty or missing one verifies nothing. */
  readonly token: Redacted.Redacted | undefined
  readonly headers: Delivery["headers"]
}

/**
 * Succeeds only if the callback's whole `Authorization` header is the token. The comparison takes constant time.
 *
 * @example
 * VippsWebhook.verifyCallback({ token: order.callbackToken, headers: request.headers })
 */
export const verifyCallback = (callback: Callback): Effect.Effect<void, InvalidSignature> =>
  Effect.suspend(() => Effect.flatMap(checkCallback(callback), conclude))

/** The webhook that you want the vendor to call. */
export interface NewWebhook {
  /** The URL to which the vendor will send the events. */
  readonly url: string | URL
  /** The event types, such as `epayments.payment.authorized.v1`. */
  readonly events: ReadonlyArray<string>
}

/** A webhook that has been registered. Save both fields, because the vendor never shows the secret again. */
export interface Registration {
  /** Each delivery has this id in its `Webhook-Id` header. */
  readonly id: string
  readonly secret: Redacted.Redacted
}

/** The vendor rejected the registration, or its response was lost in every attempt. The error holds no secret. */
export class RegistrationFailed extends Schema.TaggedError<RegistrationFailed>(
  "@effect-mobilepay/platform/RegistrationFailed"
)("RegistrationFailed", {
  /** The status of the vendor's last response. It is absent if none arrived. */
  status: Schema.optional(Schema.Number),
  /** What the vendor said, or else what went wrong. */
  reason: Schema.String,
  /** Whether a registration with an unknown secret may be left, because it could not be found and deleted. */
  mayExist: Schema.Boolean
}) {
  static {
    showMessage(this.prototype)
  }

  override get message(): string {
    const status = this.status === undefined ? "" : ` (HTTP ${this.status})`
    const advice = "A registration with an unknown secret may exist. List the registrations, and delete it."
    const reason = this.reason.replace(/(?<![.!?])$/, ".")
    return `The webhook could not be registered${status}. ${reason}${this.mayExist ? ` ${advice}` : ""}`
  }
}

/**
 * Registers a webhook for the client's merchant, and returns its id and secret. Its calls are retried safely.
 *
 * If the response is lost, the secret is lost with it. This function then deletes the new registration for that URL and
 * tries again, three times in all. It never deletes a registration that existed before it was called.
 *
 * @example
 * VippsWebhook.register(vipps.client, { url: "https://shop.example/webhook", events: ["epayments.payment.authorized.v1"] })
 */
export const register = <E, R = never>(
  client: HttpClient.HttpClient.With<E, R>,
  webhook: NewWebhook
): Effect.Effect<Registration, E | HttpClientError.HttpClientError | RegistrationFailed, R> =>
  Registering.register(sendOnClient(Gateway.retrySafely(client)), webhook, (failure) => new RegistrationFailed(failure))

const refuse = ({ hint, reason }: Refusal): Effect.Effect<never, InvalidSignature> =>
  Effect.fail(new InvalidSignature({ reason, ...(hint && { hint }) }))

const conclude = (refusal: Refusal | undefined): Effect.Effect<void, InvalidSignature> =>
  refusal === undefined ? Effect.void : refuse(refusal)
