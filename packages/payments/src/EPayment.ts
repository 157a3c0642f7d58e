/**
 * Typed payments for Effect apps.
 *
 * If the response to a write is lost, the call reads the payment's events to learn whether the write succeeded. If that does
 * not settle it, the call fails with `OutcomeUnknown`, and you call again with the same arguments. A write that you
 * interrupt also has an unknown outcome.
 *
 * @module
 */
import { VippsWebhook } from "@effect-mobilepay/platform"
import type * as HttpClient from "@effect/platform/HttpClient"
import type * as HttpClientError from "@effect/platform/HttpClientError"
import * as Effect from "effect/Effect"
import { runOnClient, toEffect } from "./internal/onClient.js"
import * as Operations from "./internal/operations.js"
import { eventIn } from "./internal/replies.js"
import type * as PaymentError from "./PaymentError.js"
import type * as PaymentRequest from "./PaymentRequest.js"
import type * as PaymentResponse from "./PaymentResponse.js"

/**
 * The payments of one sales unit. `E` is the errors of the client, such as `Unauthorized` and `Network`, which mean that the
 * call executed nothing.
 */
export interface EPayment<E, R = never> {
  /**
   * Creates a payment, and returns the `redirectUrl` to which you send the customer. The idempotency key is derived from
   * the argument, so calling again with the same argument is safe, even after a crash.
   */
  readonly create: (
    payment: PaymentRequest.Create
  ) => Effect.Effect<PaymentResponse.Created, PaymentError.WriteError | E, R>
  /** Reads a payment. Its `aggregate` says how much has been captured, refunded and cancelled. */
  readonly get: (reference: string) => Effect.Effect<PaymentResponse.Payment, PaymentError.ReadError | E, R>
  /** Reads everything that has happened to a payment. */
  readonly events: (
    reference: string
  ) => Effect.Effect<ReadonlyArray<PaymentResponse.Event>, PaymentError.ReadError | E, R>
  /** Takes all or a part of the money that the customer has approved. Calls with the same key capture once. */
  readonly capture: (
    reference: string,
    options: PaymentRequest.Modification
  ) => Effect.Effect<PaymentResponse.Summary, PaymentError.WriteError | E, R>
  /** Returns all or a part of the captured money. Calls with the same key refund once. */
  readonly refund: (
    reference: string,
    options: PaymentRequest.Modification
  ) => Effect.Effect<PaymentResponse.Summary, PaymentError.WriteError | E, R>
  /** Stops a payment that is not yet approved, or releases the money that has not been captured. */
  readonly cancel: (
    reference: string,
    options?: PaymentRequest.Cancel
  ) => Effect.Effect<PaymentResponse.Summary, PaymentError.WriteError | E, R>
}

/**
 * Creates the typed calls on one of this library's Vipps clients. It does no work, so you can call it for each request.
 *
 * @example
 * const payments = EPayment.make(vipps.client)
 * const creating = payments.create({ reference, amount: { currency: "DKK", value: 4900 }, returnUrl })
 */
export const make = <E, R = never>(
  client: HttpClient.HttpClient.With<E, R>
): EPayment<Exclude<E, HttpClientError.HttpClientError>, R> => {
  if (typeof client?.execute !== "function") {
    throw new TypeError("EPayment.make needs a client, such as vipps.client or what forMerchant returns.")
  }
  return {
    create: (payment) => runOnClient(client, () => Operations.create<E>(payment)),
    get: (reference) => runOnClient(client, () => Operations.get<E>(reference)),
    events: (reference) => runOnClient(client, () => Operations.events<E>(reference)),
    capture: (reference, options) => runOnClient(client, () => Operations.modify<E>("capture", reference, options)),
    refund: (reference, options) => runOnClient(client, () => Operations.modify<E>("refund", reference, options)),
    cancel: (reference, options) => runOnClient(client, () => Operations.cancel<E>(reference, options))
  }
}

/**
 * Verifies a webhook delivery, and returns its event. A registration covers the whole sales unit, so check that the
 * reference is one of your own.
 *
 * @example
 * EPayment.verifyEvent({ secrets, url, headers: request.headers, body })
 */
export const verifyEvent = (
  delivery: VippsWebhook.Options & VippsWebhook.Delivery
): Effect.Effect<PaymentResponse.WebhookEvent, VippsWebhook.InvalidSignature | PaymentError.InvalidPayment> =>
  Effect.flatMap(VippsWebhook.verify(delivery), () => toEffect(eventIn(delivery.body)))

/** Every event type of the ePayment API, for registering a webhook. */
export const eventTypes = [
  "epayments.payment.created.v1",
  "epayments.payment.authorized.v1",
  "epayments.payment.aborted.v1",
  "epayments.payment.expired.v1",
  "epayments.payment.terminated.v1",
  "epayments.payment.captured.v1",
  "epayments.payment.refunded.v1",
  "epayments.payment.cancelled.v1"
] as const

/** One event type of the ePayment API. */
export type EventType = (typeof eventTypes)[number]
