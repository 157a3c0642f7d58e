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
import { showMessage } from "./internal/showMessage.js"
import * as Registering from "./internal/webhooks/register.js"
import { sendOnClient } from "./internal/webhooks/registrationSenders.js"
import { checkCallback } from "./internal/webhooks/callback.js"
import { BODY_LIMIT, PASS_RAW_BODY, Refusal } from "./internal/webhooks/refusal.js"
import { bodyOf } from "./internal/webhooks/requestBody.js"
import { checkDelivery, checkHeaders } from "./internal/webhooks/signature.js"

const problems = {
  MissingHeader: ["lacks a header that the vendor signs", "Check that no proxy strips it."],
  Malformed: ["could not be checked", "Check the arguments."],
  BodyMismatch: ["has a different body from the one that was signed", PASS_RAW_BODY],
  SignatureMismatch: [
    "has the wrong signature",
    "Check that url is exactly as it was registered, and that the secret belongs to that registration and has not been decoded."
  ],
  TooOld: [
    "has a date that is more than maxAge from now",
    "It may be a retry or a replay, or this machine's clock is wrong."
  ],
  TooLarge: ["has a body of over 1 MiB", "The vendor's deliveries are far smaller."]
} as const

/**
 * The delivery could not be verified, so do not trust it. This error holds no secret and no signature, so it is safe to
 * log.
 */
export class InvalidSignature extends Schema.TaggedError<InvalidSignature>(
  "@effect-mobilepay/platform/InvalidSignature"
)("InvalidSignature", {
  /** Which check failed. The error's `message` explains the reason, and says what to do about it. */
  reason: Schema.Literal("MissingHeader", "Malformed", "BodyMismatch", "SignatureMismatch", "TooOld", "TooLarge"),
  /**
   * The likely cause of the error, and what to do about it. If present, it replaces the general advice in `message`.
   */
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

/** Describes the webhook that you registered. */
export interface Options {
  /**
   * The secret that you got when you registered the webhook. Give several while an old and a new registration overlap.
   * An empty secret matches no delivery.
   */
  readonly secrets: Redacted.Redacted | ReadonlyArray<Redacted.Redacted>
  /** The URL exactly as you registered it, even if a proxy rewrites the host or the path. */
  readonly url: string | URL
  /**
   * Rejects a delivery whose date is further from now than this, so that a recorded delivery cannot be replayed later.
   * A number is in milliseconds, and must be at least 1000. Default: 8 days, because the vendor retries for 7.
   */
  readonly maxAge?: Duration.DurationInput | undefined
}

/** The request that your server received. */
export interface Delivery {
  /**
   * The request's headers: Effect's `Headers`, a Web `Headers` or Node's plain object. Names can be in any letter case.
   */
  readonly headers: Headers | Readonly<Record<string, string | ReadonlyArray<string> | undefined>>
  /** The request's raw body, as bytes or text. A parsed object cannot be verified. */
  readonly body: string | Uint8Array | ArrayBuffer
}

/**
 * Verifies a webhook delivery. It succeeds if one of the secrets signed the delivery. Any other input, however
 * malformed, fails with `InvalidSignature`.
 *
 * @example
 * VippsWebhook.verify({ secrets, url, headers: request.headers, body })
 */
export const verify = (options: Options & Delivery): Effect.Effect<void, InvalidSignature> =>
  Effect.clockWith((clock) => conclude(checkDelivery(options, clock.unsafeCurrentTimeMillis())))

/**
 * Verifies the request that an Effect HTTP server is handling, and returns its body as text. You can still read the body
 * from the request afterwards, but not at the same time. If the headers show that the request is forged, its body is
 * not read.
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
    yield* conclude(checkHeaders({ ...options, headers }, now))

    const body = yield* bodyOf(request)
    if (body instanceof Refusal) return yield* refuse(body)
    yield* verify({ ...options, headers, body })
    return new TextDecoder().decode(body)
  })

/** A callback that is not signed, such as the one that asks for Express shipping options. */
export interface Callback {
  /**
   * The `callbackAuthorizationToken` with which you created the payment. An empty or missing token matches no callback.
   */
  readonly token: Redacted.Redacted | undefined
  /** The request's headers. */
  readonly headers: Delivery["headers"]
}

/**
 * Verifies an unsigned callback. It succeeds if the callback's whole `Authorization` header equals the token. The
 * comparison takes constant time.
 *
 * @example
 * VippsWebhook.verifyCallback({ token: order.callbackToken, headers: request.headers })
 */
export const verifyCallback = (callback: Callback): Effect.Effect<void, InvalidSignature> =>
  Effect.suspend(() => conclude(checkCallback(callback)))

/** The webhook that you want the vendor to call. */
export interface NewWebhook {
  /** The URL to which the vendor will send the events. */
  readonly url: string | URL
  /** The event types, such as `epayments.payment.authorized.v1`. */
  readonly events: ReadonlyArray<string>
  /**
   * Whether to replace the registrations that this URL already has for any of these events. They are deleted after the
   * new one has been made. Default: `false`, so that such a registration makes the call fail.
   */
  readonly replace?: boolean | undefined
}

/** A webhook that has been registered. Save both fields, because the vendor never shows the secret again. */
export interface Registration {
  /** Each delivery has this id in its `Webhook-Id` header. */
  readonly id: string
  /** The secret with which the vendor signs each delivery. You need it to verify them. */
  readonly secret: Redacted.Redacted
  /** With `replace`, the ids of earlier registrations that could not be deleted. It is absent if all were deleted. */
  readonly notDeleted?: ReadonlyArray<string>
}

/** The URL is already registered, or the vendor rejected the registration, or its response was lost. The error holds no secret. */
export class RegistrationFailed extends Schema.TaggedError<RegistrationFailed>(
  "@effect-mobilepay/platform/RegistrationFailed"
)("RegistrationFailed", {
  /** The status of the vendor's last response. It is absent if none arrived. */
  vendorStatus: Schema.optional(Schema.Number),
  /** The vendor's explanation, or a description of what went wrong if there is none. */
  reason: Schema.String,
  /** Whether a registration with an unknown secret may have been made, because the response was lost. */
  mayExist: Schema.Boolean,
  /** The ids of the registrations that this URL already had for any of these events. None of them was deleted. */
  existing: Schema.Array(Schema.String)
}) {
  static {
    showMessage(this.prototype)
  }

  override get message(): string {
    const status = this.vendorStatus === undefined ? "" : ` (HTTP ${this.vendorStatus})`
    const advice = "A registration with an unknown secret may exist. Register again with replace: true."
    const reason = this.reason.replace(/(?<![.!?])$/, ".")
    return `The webhook could not be registered${status}. ${reason}${this.mayExist ? ` ${advice}` : ""}`
  }
}

/**
 * Registers a webhook for the client's merchant, and returns its id and secret.
 *
 * If the URL is already registered for one of these events, this fails with the ids in `existing`, unless you pass
 * `replace: true`. The registration is sent once. If its response is lost, the secret is lost with it, and this fails
 * with `mayExist`. Nothing is ever deleted without `replace`.
 *
 * @example
 * VippsWebhook.register(vipps.client, { url: "https://shop.example/webhook", events: ["epayments.payment.authorized.v1"] })
 */
export const register = <E, R = never>(
  client: HttpClient.HttpClient.With<E, R>,
  webhook: NewWebhook
): Effect.Effect<Registration, E | HttpClientError.HttpClientError | RegistrationFailed, R> =>
  Registering.register(sendOnClient(client), webhook, (failure) => new RegistrationFailed(failure))

const refuse = ({ hint, reason }: Refusal): Effect.Effect<never, InvalidSignature> =>
  Effect.fail(new InvalidSignature({ reason, ...(hint && { hint }) }))

const conclude = (refusal: Refusal | undefined): Effect.Effect<void, InvalidSignature> =>
  refusal === undefined ? Effect.void : refuse(refusal)
