/** The request bodies of the ePayment and Webhooks APIs, as the vendor's specifications define them. */
import * as Schema from "effect/Schema"

const { optional, Struct } = Schema
const Text = Schema.String
const Flag = Schema.Boolean
const Whole = Schema.Int

const text = (shortest: number, longest: number): Schema.Schema<string> =>
  Text.pipe(Schema.minLength(shortest), Schema.maxLength(longest))
const whole = (least: number, most = Number.MAX_SAFE_INTEGER): Schema.Schema<number> =>
  Whole.pipe(Schema.between(least, most))
const nullable = <A>(schema: Schema.Schema<A>): Schema.optional<Schema.NullOr<Schema.Schema<A>>> =>
  optional(Schema.NullOr(schema))

const Currency = Schema.Literal("NOK", "DKK", "EUR", "SEK", "USD", "GBP")
const Amount = Struct({ currency: Currency, value: whole(0, 65_000_000) })

/** The phone number has an error code of its own, so it is checked later. */
const Customer = Struct({
  phoneNumber: optional(Schema.Unknown),
  personalQr: optional(text(5, 255)),
  customerToken: optional(Text)
})

const OrderLine = Struct({
  name: Text,
  id: Text,
  totalAmount: Whole,
  totalAmountExcludingTax: Whole,
  totalTaxAmount: Whole,
  taxPercentage: nullable(whole(0, 100)),
  taxRate: nullable(whole(0, 10_000)),
  unitInfo: optional(
    Struct({
      unitPrice: Schema.NullOr(whole(0)),
      quantity: text(1, 10).pipe(Schema.pattern(/^\d+(?:\.\d{1,8})?$/)),
      quantityUnit: nullable(Schema.Literal("PCS", "KG", "KM", "MINUTE", "LITRE", "KWH"))
    })
  ),
  discount: nullable(whole(0)),
  productUrl: nullable(Text),
  isReturn: nullable(Flag),
  isShipping: nullable(Flag)
})

const BottomLine = Struct({
  currency: Currency,
  tipAmount: nullable(whole(0)),
  giftCardAmount: nullable(whole(0)),
  posId: nullable(Text),
  totalAmount: nullable(Whole),
  totalTax: nullable(whole(0)),
  totalDiscount: nullable(whole(0)),
  shippingAmount: nullable(whole(0)),
  shippingInfo: optional(
    Struct({
      amount: Schema.NullOr(whole(0)),
      amountExcludingTax: Schema.NullOr(whole(0)),
      taxAmount: Schema.NullOr(whole(0)),
      taxPercentage: Schema.NullOr(whole(0, 100))
    })
  ),
  paymentSources: optional(
    Struct({ giftCard: nullable(Whole), card: nullable(Whole), voucher: nullable(Whole), cash: nullable(Whole) })
  ),
  barcode: optional(
    Struct({ format: Schema.NullOr(Schema.Literal("EAN-13", "CODE 39", "CODE 128")), data: Schema.NullOr(Text) })
  ),
  receiptNumber: nullable(Text),
  terminalId: nullable(Text)
})

const ShippingGroup = Struct({
  isDefault: optional(Flag),
  priority: optional(Whole),
  type: Schema.Literal("HOME_DELIVERY", "PICKUP_POINT", "MAILBOX", "IN_STORE", "OTHER"),
  brand: Text.pipe(
    Schema.pattern(
      /^(?:POSTEN|BRING|POSTNORD|HELTHJEM|PORTERBUDDY|DHL|INSTABOX|FEDEX|MATKAHUOLTO|GLS|POSTI|GORDON|OTHER)$/
    )
  ),
  options: Schema.Array(
    Struct({
      id: Text,
      isDefault: optional(Flag),
      amount: Amount,
      name: Text,
      priority: optional(Whole),
      meta: optional(Text),
      estimatedDelivery: optional(Text)
    })
  )
})

const AirlineData = Struct({
  agencyInvoiceNumber: text(1, 6),
  airlineCode: text(3, 3),
  airlineDesignatorCode: text(2, 2),
  passengerName: text(1, 49),
  ticketNumber: optional(text(1, 150))
})

const CardPassthrough = Struct({
  pspReference: text(0, 64),
  cardCallbackUrl: Text,
  allowedCardTypes: Schema.Array(Schema.Literal("VISA_DEBIT", "VISA_CREDIT", "MC_CREDIT", "MC_DEBIT", "DANKORT")),
  preferVisaPartOfVisaDankort: optional(Flag),
  publicEncryptionKeyId: optional(Text)
})

/** The fields that only the strict simulator requires are optional here. */
const CreateFields = Struct({
  amount: Amount,
  reference: text(1, 200),
  paymentMethod: optional(
    Struct({
      type: Schema.Literal("WALLET", "CARD", "CARD_PASSTHROUGH"),
      blockedSources: optional(Schema.Array(Schema.Literal("COMMERCIAL_CARDS")))
    })
  ),
  userFlow: optional(Schema.Literal("PUSH_MESSAGE", "NATIVE_REDIRECT", "WEB_REDIRECT", "QR")),
  returnUrl: nullable(text(1, 2500)),
  customer: optional(Customer),
  customerInteraction: optional(Schema.Literal("CUSTOMER_PRESENT", "CUSTOMER_NOT_PRESENT")),
  minimumUserAge: nullable(whole(0, 100)),
  paymentDescription: nullable(Text),
  metadata: nullable(Schema.Record({ key: Text, value: text(0, 500) })),
  profile: optional(Struct({ scope: optional(Text) })),
  expiresAt: nullable(Text.pipe(Schema.pattern(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/i))),
  qrFormat: nullable(
    Struct({ format: Schema.Literal("TEXT/TARGETURL", "IMAGE/SVG+XML", "IMAGE/PNG"), size: nullable(whole(100, 2000)) })
  ),
  receipt: optional(Struct({ orderLines: Schema.Array(OrderLine).pipe(Schema.minItems(1)), bottomLine: BottomLine })),
  receiptUrl: nullable(Text),
  shipping: optional(
    Struct({
      dynamicOptions: optional(Struct({ callbackUrl: Text, callbackAuthorizationToken: optional(Text) })),
      fixedOptions: optional(Schema.Array(ShippingGroup))
    })
  ),
  industryData: optional(Struct({ airlineData: optional(AirlineData) })),
  cardPassthrough: optional(CardPassthrough)
})

export type Create = typeof CreateFields.Type

export const Create = Schema.parseJson(CreateFields)
export const Modification = Schema.parseJson(Struct({ modificationAmount: Amount }))
export const Cancel = Schema.parseJson(Struct({ cancelTransactionOnly: optional(Flag) }))
export const Approve = Schema.parseJson(Struct({ customer: optional(Customer), token: optional(Text) }))
export const Registration = Schema.parseJson(
  Struct({
    url: text(1, 2000),
    events: Schema.Array(text(1, 100)).pipe(Schema.minItems(1), Schema.maxItems(100))
  })
)
