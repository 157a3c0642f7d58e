/**
 * The errors of typed payments. None of them holds a secret or a value that you passed as a customer's data.
 *
 * @module
 */
import * as Schema from "effect/Schema"

/** The input is wrong, and nothing was sent. A verified webhook that is not an ePayment event also gives this error. */
export class InvalidPayment extends Schema.TaggedError<InvalidPayment>("@effect-mobilepay/payments/InvalidPayment")(
  "InvalidPayment",
  {
    /** Names the field, and says what is wrong with it. */
    message: Schema.String
  }
) {}

/** The vendor refused the write, and this call executed nothing. */
export class PaymentRejected extends Schema.TaggedError<PaymentRejected>("@effect-mobilepay/payments/PaymentRejected")(
  "PaymentRejected",
  {
    /** Says what was refused, and why. */
    message: Schema.String,
    /** The vendor's error code, such as 6090. It is absent if the request was malformed, or the gateway refused it. */
    code: Schema.optional(Schema.Number),
    /** The HTTP status of the vendor's response. */
    vendorStatus: Schema.Number,
    /** The vendor's description of the error. */
    detail: Schema.optional(Schema.String),
    /** The id by which the vendor's support can find the request. */
    traceId: Schema.optional(Schema.String),
    /** Whether the same call may succeed later. That is so for the codes 6260 and 6280, and for the status 429. */
    canRetry: Schema.Boolean
  }
) {}

/** The write may or may not have been executed. Call again with the same arguments, which never executes it twice. */
export class OutcomeUnknown extends Schema.TaggedError<OutcomeUnknown>("@effect-mobilepay/payments/OutcomeUnknown")(
  "OutcomeUnknown",
  {
    /** Says what happened to the request. */
    message: Schema.String,
    /** The payment's reference. */
    reference: Schema.String,
    /** The write whose outcome is unknown. */
    operation: Schema.Literal("create", "capture", "refund", "cancel"),
    /** The idempotency key that the write was sent with. */
    idempotencyKey: Schema.String
  }
) {}

/** A read got no usable response, so it says nothing about the payment's state. */
export class ReadFailed extends Schema.TaggedError<ReadFailed>("@effect-mobilepay/payments/ReadFailed")("ReadFailed", {
  /** Says what was read, and what happened. */
  message: Schema.String,
  /** The HTTP status, which is 404 if the sales unit has no such payment. It is absent if there was no response. */
  vendorStatus: Schema.optional(Schema.Number)
}) {}

/** The errors of `create`, `capture`, `refund` and `cancel`, beside those of the client. */
export type WriteError = InvalidPayment | PaymentRejected | OutcomeUnknown

/** The errors of `get` and `events`, beside those of the client. */
export type ReadError = InvalidPayment | ReadFailed
