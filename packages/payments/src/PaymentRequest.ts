/**
 * The schemas of what you send to the ePayment API. The fields have the vendor's names, and unknown fields are refused.
 *
 * @module
 */
import * as Schema from "effect/Schema"

const text = (shortest: number, longest: number): Schema.Schema<string> =>
  Schema.String.pipe(Schema.minLength(shortest), Schema.maxLength(longest))
const matching = (pattern: RegExp): Schema.Schema<string> => Schema.String.pipe(Schema.pattern(pattern))
const integer = (least: number, most = Number.MAX_SAFE_INTEGER): Schema.Schema<number> =>
  Schema.Int.pipe(Schema.between(least, most))
const nullable = <A>(schema: Schema.Schema<A>): Schema.optional<Schema.NullOr<Schema.Schema<A>>> =>
  Schema.optional(Schema.NullOr(schema))

const Currency = matching(/^(?:NOK|DKK|EUR|SEK|USD|GBP)$/)
const Url = text(1, 2500).pipe(Schema.pattern(/^[a-zA-Z][a-zA-Z\d+.-]*:\/\/\S*$/))

/** Your id for a payment, which has 8 to 64 letters, digits and dashes. It must be unique within the sales unit. */
export const Reference: Schema.Schema<string> = matching(/^[a-zA-Z0-9-]{8,64}$/)

/** An amount of money. */
export const Amount = Schema.Struct({
  /** `NOK`, `DKK` or `EUR`, whichever the sales unit has. Card passthrough also takes `SEK`, `USD` and `GBP`. */
  currency: Currency,
  /** The amount in øre or cents, so 4900 is 49 kroner. */
  value: integer(1, 65_000_000)
})
/** An amount of money, in øre or cents. */
export type Amount = typeof Amount.Type

/** Identifies the customer by exactly one of three fields. */
export const Customer = Schema.Struct({
  /** The country code and the number, as digits only, such as `4512345678`. */
  phoneNumber: Schema.optional(matching(/^\d{9,15}$/)),
  /** The content of the QR code in the customer's app. */
  personalQr: Schema.optional(text(5, 255)),
  /** A token that another of the vendor's APIs has given you for this customer. */
  customerToken: Schema.optional(Schema.String)
})

const OrderLine = Schema.Struct({
  name: Schema.String,
  id: Schema.String,
  totalAmount: Schema.Int,
  totalAmountExcludingTax: Schema.Int,
  totalTaxAmount: Schema.Int,
  taxRate: nullable(integer(0, 10_000)),
  taxPercentage: nullable(integer(0, 100)),
  unitInfo: Schema.optional(
    Schema.Struct({
      unitPrice: Schema.NullOr(integer(0)),
      quantity: text(1, 10).pipe(Schema.pattern(/^\d+(?:\.\d{1,8})?$/)),
      quantityUnit: nullable(Schema.Literal("PCS", "KG", "KM", "MINUTE", "LITRE", "KWH"))
    })
  ),
  discount: nullable(integer(0)),
  productUrl: nullable(Schema.String),
  isReturn: nullable(Schema.Boolean),
  isShipping: nullable(Schema.Boolean)
})

const BottomLine = Schema.Struct({
  currency: Currency,
  tipAmount: nullable(integer(0)),
  posId: nullable(Schema.String),
  receiptNumber: nullable(Schema.String),
  paymentSources: Schema.optional(
    Schema.Struct({
      giftCard: nullable(Schema.Int),
      card: nullable(Schema.Int),
      voucher: nullable(Schema.Int),
      cash: nullable(Schema.Int)
    })
  ),
  barcode: Schema.optional(
    Schema.Struct({
      format: Schema.NullOr(Schema.Literal("EAN-13", "CODE 39", "CODE 128")),
      data: Schema.NullOr(Schema.String)
    })
  ),
  // The vendor has deprecated the remaining fields, but still takes them.
  giftCardAmount: nullable(integer(0)),
  totalAmount: nullable(Schema.Int),
  totalTax: nullable(integer(0)),
  totalDiscount: nullable(integer(0)),
  shippingAmount: nullable(integer(0)),
  terminalId: nullable(Schema.String),
  shippingInfo: Schema.optional(
    Schema.Struct({
      amount: Schema.NullOr(integer(0)),
      amountExcludingTax: Schema.NullOr(integer(0)),
      taxAmount: Schema.NullOr(integer(0)),
      taxPercentage: Schema.NullOr(integer(0, 100))
    })
  )
})

/** The receipt that the customer sees in the app. Each order line needs `taxRate`, in hundredths of a percent. */
export const Receipt = Schema.Struct({
  orderLines: Schema.Array(OrderLine).pipe(Schema.minItems(1)),
  bottomLine: BottomLine
})

const ShippingOption = Schema.Struct({
  id: Schema.String,
  name: Schema.String,
  // Shipping can be free.
  amount: Schema.Struct({ currency: Currency, value: integer(0, 65_000_000) }),
  isDefault: Schema.optional(Schema.Boolean),
  priority: Schema.optional(Schema.Int),
  meta: Schema.optional(Schema.String),
  estimatedDelivery: Schema.optional(Schema.String)
})

const ShippingGroup = Schema.Struct({
  type: Schema.Literal("HOME_DELIVERY", "PICKUP_POINT", "MAILBOX", "IN_STORE", "OTHER"),
  brand: matching(
    /^(?:POSTEN|BRING|POSTNORD|HELTHJEM|PORTERBUDDY|DHL|INSTABOX|FEDEX|MATKAHUOLTO|GLS|POSTI|GORDON|OTHER)$/
  ),
  options: Schema.Array(ShippingOption),
  isDefault: Schema.optional(Schema.Boolean),
  priority: Schema.optional(Schema.Int)
})

/** The shipping options of an Express payment, either as a list or from a callback. */
export const Shipping = Schema.Struct({
  fixedOptions: Schema.optional(Schema.Array(ShippingGroup)),
  dynamicOptions: Schema.optional(
    Schema.Struct({ callbackUrl: Url, callbackAuthorizationToken: Schema.optional(Schema.String) })
  )
})

/** The details that an airline gives about a ticket. */
export const AirlineData = Schema.Struct({
  agencyInvoiceNumber: text(1, 6),
  airlineCode: text(3, 3),
  airlineDesignatorCode: text(2, 2),
  passengerName: text(1, 49),
  ticketNumber: Schema.optional(text(1, 150))
})

/** The details with which a payment service provider processes the card itself. */
export const CardPassthrough = Schema.Struct({
  pspReference: text(0, 64),
  cardCallbackUrl: Url,
  allowedCardTypes: Schema.Array(Schema.Literal("VISA_DEBIT", "VISA_CREDIT", "MC_CREDIT", "MC_DEBIT", "DANKORT")),
  preferVisaPartOfVisaDankort: Schema.optional(Schema.Boolean),
  publicEncryptionKeyId: Schema.optional(Schema.String)
})

/** The argument of `create`. */
export const Create = Schema.Struct({
  /** Your id for the payment, which has 8 to 64 letters, digits and dashes. */
  reference: Reference,
  /** The amount to reserve. */
  amount: Amount,
  /** Where the customer goes afterwards, whatever they chose. `WEB_REDIRECT` needs it. */
  returnUrl: Schema.optional(Url),
  /** The text that the customer sees, which has 3 to 100 characters. */
  paymentDescription: Schema.optional(text(3, 100)),
  /** How the customer pays. Default: `WALLET`, which is the app. `CARD` works only with `WEB_REDIRECT`. */
  paymentMethod: Schema.optional(
    Schema.Struct({
      type: Schema.Literal("WALLET", "CARD", "CARD_PASSTHROUGH"),
      blockedSources: Schema.optional(Schema.Array(Schema.Literal("COMMERCIAL_CARDS")))
    })
  ),
  /** How the customer reaches the payment. Default: `WEB_REDIRECT`. */
  userFlow: Schema.optional(Schema.Literal("WEB_REDIRECT", "NATIVE_REDIRECT", "PUSH_MESSAGE", "QR")),
  /** The customer, if you already know them. `PUSH_MESSAGE` needs it. */
  customer: Schema.optional(Customer),
  /** Whether the customer is in your store. The vendor's default is `CUSTOMER_NOT_PRESENT`. */
  customerInteraction: Schema.optional(Schema.Literal("CUSTOMER_PRESENT", "CUSTOMER_NOT_PRESENT")),
  /** The age in years that the customer must have reached. */
  minimumUserAge: nullable(integer(0, 100)),
  /** Up to 5 values of your own, which `get` returns. */
  metadata: nullable(Schema.Record({ key: Schema.String, value: text(0, 500) })),
  /** The details that the customer is asked to share, separated by spaces, such as `name email`. */
  profile: Schema.optional(Schema.Struct({ scope: Schema.optional(Schema.String) })),
  /** When a long-living payment expires, as `toISOString` writes it. Such a payment also needs a `receipt`. */
  expiresAt: nullable(matching(/^\d{4}-\d\d-\d\d[Tt]\d\d:\d\d:\d\d(?:\.\d+)?(?:[Zz]|[+-]\d\d:\d\d)$/)),
  /** The form of the code for the `QR` flow. */
  qrFormat: nullable(
    Schema.Struct({
      format: Schema.Literal("TEXT/TARGETURL", "IMAGE/SVG+XML", "IMAGE/PNG"),
      size: nullable(integer(100, 2000))
    })
  ),
  /** The receipt that the customer sees in the app. */
  receipt: Schema.optional(Receipt),
  /** Where the customer can find a receipt. */
  receiptUrl: nullable(Url),
  /** The shipping options of an Express payment. */
  shipping: Schema.optional(Shipping),
  /** The details that some industries must give. */
  industryData: Schema.optional(Schema.Struct({ airlineData: Schema.optional(AirlineData) })),
  /** The details for the payment method `CARD_PASSTHROUGH`. */
  cardPassthrough: Schema.optional(CardPassthrough)
})
/** The argument of `create`. */
export type Create = typeof Create.Type

/** The options of `capture` and `refund`. */
export const Modification = Schema.Struct({
  /** The amount to capture or refund, which can be a part of the payment. */
  amount: Amount,
  /**
   * Your name for this one capture or refund, in at most 50 printable ASCII characters. Calls with the same key are
   * executed once, so take it from your own records, and never make a new one for a retry.
   */
  idempotencyKey: matching(/^[!-~](?:[ -~]{0,48}[!-~])?$/)
})
/** The options of `capture` and `refund`. */
export type Modification = typeof Modification.Type

/** The options of `cancel`. */
export const Cancel = Schema.Struct({
  /** Cancels only if the customer has not approved yet. Otherwise the vendor refuses with code 6060. Default: `false`. */
  cancelTransactionOnly: Schema.optional(Schema.Boolean)
})
/** The options of `cancel`. */
export type Cancel = typeof Cancel.Type
