/**
 * Typed payments for plain async code, with no knowledge of Effect needed.
 *
 * If the response to a write is lost, the call reads the payment's events to learn whether the write succeeded. If that does
 * not settle it, the call rejects with `OutcomeUnknown`, and you call again with the same arguments.
 *
 * @module
 */
import { VippsPromise } from "@effect-mobilepay/platform"
import type * as HttpClientError from "@effect/platform/HttpClientError"
import * as Predicate from "effect/Predicate"
import { runOnFetch, valueOrThrow } from "./internal/onFetch.js"
import * as Operations from "./internal/operations.js"
import { eventIn } from "./internal/replies.js"
import type * as PaymentError from "./PaymentError.js"
import type * as PaymentRequest from "./PaymentRequest.js"
import type * as PaymentResponse from "./PaymentResponse.js"

/** The payments of one sales unit. Use {@link isError} to tell the rejections apart. */
export interface EPaymentPromise {
  /**
   * Creates a payment, and returns the `redirectUrl` to which you send the customer. The idempotency key is derived from
   * the argument, so calling again with the same argument is safe, even after a crash.
   */
  readonly create: (payment: PaymentRequest.Create) => Promise<PaymentResponse.Created>
  /** Reads a payment. Its `aggregate` says how much has been captured, refunded and cancelled. */
  readonly get: (reference: string) => Promise<PaymentResponse.Payment>
  /** Reads everything that has happened to a payment. */
  readonly events: (reference: string) => Promise<ReadonlyArray<PaymentResponse.Event>>
  /** Takes all or a part of the money that the customer has approved. Calls with the same key capture once. */
  readonly capture: (reference: string, options: PaymentRequest.Modification) => Promise<PaymentResponse.Summary>
  /** Returns all or a part of the captured money. Calls with the same key refund once. */
  readonly refund: (reference: string, options: PaymentRequest.Modification) => Promise<PaymentResponse.Summary>
  /** Stops a payment that is not yet approved, or releases the money that has not been captured. */
  readonly cancel: (reference: string, options?: PaymentRequest.Cancel) => Promise<PaymentResponse.Summary>
}

/**
 * Creates the typed calls on a `VippsPromise` client, or on what its `forMerchant` returns. It does no work, so you can call
 * it for each request.
 *
 * @example
 * const payments = EPaymentPromise.make(VippsPromise.make())
 * const { redirectUrl } = await payments.create({ reference, amount: { currency: "DKK", value: 4900 }, returnUrl })
 */
export const make = (caller: VippsPromise.Caller): EPaymentPromise => {
  if (typeof caller?.fetch !== "function") {
    throw new TypeError("EPaymentPromise.make needs a VippsPromise client, or what forMerchant returns.")
  }
  return {
    create: (payment) => runOnFetch(caller, Operations.create(payment)),
    get: (reference) => runOnFetch(caller, Operations.get(reference)),
    events: (reference) => runOnFetch(caller, Operations.events(reference)),
    capture: (reference, options) => runOnFetch(caller, Operations.modify("capture", reference, options)),
    refund: (reference, options) => runOnFetch(caller, Operations.modify("refund", reference, options)),
    cancel: (reference, options) => runOnFetch(caller, Operations.cancel(reference, options))
  }
}

/**
 * Verifies a webhook delivery, and resolves with its event. It rejects with `InvalidSignature` for a forgery, and with
 * `InvalidPayment` for a genuine event of another API. A registration covers the whole sales unit, so check that the
 * reference is one of your own.
 */
export const verifyEvent = async (delivery: VippsPromise.Webhook): Promise<PaymentResponse.WebhookEvent> => {
  await VippsPromise.verifyWebhook(delivery)
  return valueOrThrow(eventIn(delivery.body))
}

/** Every error with which a function of this module can reject. Tell them apart by `_tag`. */
export type Rejection =
  | PaymentError.WriteError
  | PaymentError.ReadError
  | Exclude<VippsPromise.Rejection, HttpClientError.HttpClientError | { readonly _tag: "RegistrationFailed" }>

const TAGS: Readonly<Record<Rejection["_tag"], true>> = {
  InvalidPayment: true,
  PaymentRejected: true,
  OutcomeUnknown: true,
  ReadFailed: true,
  ConfigError: true,
  Unauthorized: true,
  Network: true,
  UnknownMerchant: true,
  InvalidSignature: true
}

/**
 * Whether a caught value is one of the errors of typed payments, or of the client below them.
 *
 * @example
 * if (EPaymentPromise.isError(thrown) && thrown._tag === "OutcomeUnknown") console.log(thrown.reference)
 */
export const isError = (thrown: unknown): thrown is Rejection =>
  Predicate.hasProperty(thrown, "_tag") &&
  Predicate.hasProperty(thrown, "message") &&
  Object.hasOwn(TAGS, String(thrown._tag))
