/**
 * The schemas of what the ePayment API returns and sends. They are tolerant, so a new field, state or event name breaks
 * nothing.
 *
 * @module
 */
import * as Schema from "effect/Schema"

const maybe = <A>(schema: Schema.Schema<A>): Schema.optional<Schema.NullOr<Schema.Schema<A>>> =>
  Schema.optional(Schema.NullOr(schema))

/**
 * The state of a payment. A payment stays `AUTHORIZED` after a capture, a refund or a cancel, so read `aggregate` to see
 * whether you have the money. The vendor may add further states.
 */
export type State = "CREATED" | "AUTHORIZED" | "ABORTED" | "EXPIRED" | "TERMINATED" | (string & {})

/** What has happened to a payment. The vendor may add further names. */
export type EventName = State | "CAPTURED" | "REFUNDED" | "CANCELLED"

const State: Schema.Schema<State> = Schema.String
const EventName: Schema.Schema<EventName> = Schema.String

/** An amount of money, in øre or cents. */
export const Amount = Schema.Struct({ currency: Schema.String, value: Schema.Number })
/** An amount of money, in øre or cents. */
export type Amount = typeof Amount.Type

/** The result of `create`. */
export const Created = Schema.Struct({
  /** The reference that you gave. */
  reference: Schema.String,
  /** The page to which you send the customer. The `PUSH_MESSAGE` flow has none. */
  redirectUrl: maybe(Schema.String)
})
/** The result of `create`. */
export type Created = typeof Created.Type

/** The result of `capture`, `refund` and `cancel`. */
export const Summary = Schema.Struct({
  /** The state, which a capture, a refund or a cancel after approval does not change. */
  state: State,
  /** The amount with which the payment was created. */
  amount: Amount,
  /** The totals so far. You have the captured amount, less the refunded amount. */
  aggregate: Schema.Struct({
    authorizedAmount: Amount,
    cancelledAmount: Amount,
    capturedAmount: Amount,
    refundedAmount: Amount
  }),
  /** The vendor's own id. */
  pspReference: maybe(Schema.String)
})
/** The result of `capture`, `refund` and `cancel`. */
export type Summary = typeof Summary.Type

const Address = Schema.Struct({
  addressLine1: maybe(Schema.String),
  addressLine2: maybe(Schema.String),
  city: maybe(Schema.String),
  country: maybe(Schema.String),
  postCode: maybe(Schema.String)
})

/** The shipping that the customer chose in an Express payment. */
export const ShippingDetails = Schema.Struct({
  address: maybe(Address),
  shippingCost: maybe(Schema.Number),
  shippingOptionId: maybe(Schema.String),
  shippingOptionName: maybe(Schema.String)
})

/** The details that the customer agreed to share. */
export const UserDetails = Schema.Struct({
  email: maybe(Schema.String),
  firstName: maybe(Schema.String),
  lastName: maybe(Schema.String),
  mobileNumber: maybe(Schema.String),
  dateOfBirth: maybe(Schema.String),
  addresses: maybe(Schema.Array(Address))
})

/** The result of `get`. */
export const Payment = Schema.Struct({
  ...Created.fields,
  ...Summary.fields,
  /** How the customer pays. */
  paymentMethod: maybe(Schema.Struct({ type: Schema.String, cardBin: maybe(Schema.String) })),
  /** If you asked for the customer's details, `sub` is their id in the Userinfo API. */
  profile: maybe(Schema.Struct({ sub: maybe(Schema.String) })),
  /** The values that you gave to `create`. */
  metadata: maybe(Schema.Record({ key: Schema.String, value: Schema.String })),
  /** The date until which a capture of an authorized payment is guaranteed. */
  captureGuaranteedUntil: maybe(Schema.String),
  /** The shipping that the customer chose in an Express payment. */
  shippingDetails: maybe(ShippingDetails),
  /** The details that the customer agreed to share. */
  userDetails: maybe(UserDetails)
})
/** The result of `get`. */
export type Payment = typeof Payment.Type

/** One item of the result of `events`. */
export const Event = Schema.Struct({
  /** The payment's reference. */
  reference: Schema.String,
  /** What happened, or what was attempted if `success` is false. */
  name: EventName,
  /** Whether the operation succeeded. */
  success: Schema.Boolean,
  /** The amount of this operation. */
  amount: Amount,
  /** The date and time, in ISO 8601. */
  timestamp: Schema.String,
  /** The key of the write that caused the event. */
  idempotencyKey: maybe(Schema.String),
  /** The vendor's own id for the operation. */
  pspReference: maybe(Schema.String)
})
/** One item of the result of `events`. */
export type Event = typeof Event.Type

/** The body of a webhook delivery, and the result of `verifyEvent`. */
export const WebhookEvent = Schema.Struct({
  ...Event.fields,
  /** The merchant serial number of the payment's sales unit. */
  msn: Schema.String,
  /** If you asked for the customer's details, this is their id in the Userinfo API. */
  sub: maybe(Schema.String),
  /** The shipping that the customer chose in an Express payment. */
  shippingDetails: maybe(ShippingDetails),
  /** The details that the customer agreed to share. */
  userDetails: maybe(UserDetails)
})
/** The body of a webhook delivery, and the result of `verifyEvent`. */
export type WebhookEvent = typeof WebhookEvent.Type
