/** The fields that the simulator reads from each request body. It ignores any others. */
import * as Either from "effect/Either"
import * as ParseResult from "effect/ParseResult"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import { breach, type Detail, isOnThisMachine, malformed, type Outgoing } from "../http/message.js"

const Amount = Schema.Struct({
  currency: Schema.Literal("NOK", "DKK", "EUR", "SEK", "USD", "GBP"),
  value: Schema.Int.pipe(Schema.between(0, 65_000_000))
})

const text = (longest: number): Schema.Schema<string> =>
  Schema.String.pipe(Schema.minLength(1), Schema.maxLength(longest))

const Create = Schema.Struct({
  amount: Amount,
  reference: text(200),
  paymentMethod: Schema.optional(Schema.Struct({ type: Schema.Literal("WALLET", "CARD", "CARD_PASSTHROUGH") })),
  userFlow: Schema.optional(Schema.Literal("PUSH_MESSAGE", "NATIVE_REDIRECT", "WEB_REDIRECT", "QR")),
  returnUrl: Schema.optional(Schema.NullOr(text(2500))),
  customer: Schema.optional(Schema.Unknown),
  paymentDescription: Schema.optional(Schema.NullOr(Schema.String)),
  metadata: Schema.optional(
    Schema.NullOr(
      Schema.Record({
        key: Schema.String.pipe(Schema.minLength(1), Schema.maxLength(100)),
        value: Schema.String.pipe(Schema.maxLength(500))
      })
    )
  )
})

export type Create = typeof Create.Type

/** The deepest nesting that a body may have. Code that walks a much deeper value would run out of stack. */
const DEEPEST = 200

const isTooDeep = (json: string): boolean => {
  let depth = 0
  let isInText = false
  for (let at = 0; at < json.length && depth <= DEEPEST; at++) {
    const mark = json.charAt(at)
    if (mark === "\\") at++
    else if (mark === '"') isInText = !isInText
    else if (!isInText && "[{".includes(mark)) depth++
    else if (!isInText && "]}".includes(mark)) depth--
  }
  return depth > DEEPEST
}

/** Makes a parser that returns the body, or what is wrong with it. */
const reader =
  <A>(schema: Schema.Schema<A>) =>
  (body: string): Either.Either<A, Detail> => {
    if (isTooDeep(body)) return Either.left({ name: "body", reason: `It is nested over ${DEEPEST} deep.` })
    return Either.mapLeft(Schema.decodeEither(Schema.parseJson(schema))(body || "{}"), (error) => {
      const [issue] = ParseResult.ArrayFormatter.formatErrorSync(error)
      return { name: issue?.path?.map(String).join(".") || "body", reason: issue?.message.slice(0, 200) ?? "" }
    })
  }

export const readCreate = reader(Create)
export const readModification = reader(Schema.Struct({ modificationAmount: Amount }))
export const readCancel = reader(Schema.Struct({ cancelTransactionOnly: Schema.optional(Schema.Boolean) }))
export const readRegistration = reader(
  Schema.Struct({ url: text(2000), events: Schema.Array(text(100)).pipe(Schema.minItems(1), Schema.maxItems(100)) })
)

export const isReference = (reference: string): boolean => /^[a-zA-Z0-9-]{8,64}$/.test(reference)

export const BAD_REFERENCE: Detail = {
  name: "reference",
  reason: "A reference has 8 to 64 letters, digits and dashes."
}

/** The smallest amount that can be paid, in each currency that a sales unit can have. */
const smallest: Readonly<Record<string, number>> = { NOK: 100, DKK: 1, EUR: 1 }

/**
 * A return URL must use HTTPS or an app's own scheme. The vendor takes no plain HTTP, but it is allowed here for a
 * developer's machine.
 */
const isReturnUrl = (text: string): boolean => {
  if (!/^[a-z][a-z\d+.-]*:\/\/[^\s\p{Cc}]*$/iu.test(text) || !URL.canParse(text)) return false
  const url = new URL(text)
  return url.protocol !== "http:" || isOnThisMachine(url)
}

const isPhoneNumber = (given: unknown): boolean => typeof given === "string" && /^[1-9]\d{8,14}$/.test(given)

const malformedField = (create: Create): Detail | undefined => {
  const { customer, metadata, paymentDescription, paymentMethod, reference, returnUrl, userFlow } = create
  const descriptionLength = paymentDescription?.length ?? 3
  if (!isReference(reference)) return BAD_REFERENCE
  if (paymentMethod === undefined) return { name: "paymentMethod", reason: "It is required." }
  if (userFlow === undefined) return { name: "userFlow", reason: "It is required." }
  if (userFlow === "WEB_REDIRECT" && !returnUrl) return { name: "returnUrl", reason: "WEB_REDIRECT needs one." }
  if (userFlow === "PUSH_MESSAGE" && !customer) return { name: "customer", reason: "PUSH_MESSAGE needs one." }
  if (descriptionLength < 3 || descriptionLength > 100)
    return { name: "paymentDescription", reason: "It has 3 to 100 characters." }
  if (Object.keys(metadata ?? {}).length > 5) return { name: "metadata", reason: "It has at most 5 entries." }
  return undefined
}

/** Returns the error that only the strict simulator gives for this new payment, if any. */
export const refusalOf = (create: Create): Outgoing | undefined => {
  const { amount, customer, paymentMethod, returnUrl } = create
  const field = malformedField(create)
  if (field !== undefined) return malformed(field)
  if (returnUrl && !isReturnUrl(returnUrl)) {
    return breach(400, {
      code: 4090,
      detail: "returnUrl must be an https:// URL, an app's own, or http:// on loopback."
    })
  }
  const phoneNumber = Predicate.hasProperty(customer, "phoneNumber") ? customer.phoneNumber : undefined
  if (Predicate.isNotNullable(phoneNumber) && !isPhoneNumber(phoneNumber)) {
    return breach(400, {
      code: 4070,
      detail: "phoneNumber is the country code and the number: 9 to 15 digits, with no +."
    })
  }
  // Card passthrough has further currencies.
  const least = smallest[amount.currency] ?? (paymentMethod?.type === "CARD_PASSTHROUGH" ? 1 : undefined)
  if (least === undefined) return breach(400, { code: 5040, detail: "A sales unit's currency is NOK, DKK or EUR." })
  if (amount.value < least)
    return breach(400, { code: 6010, detail: `The amount must be at least ${least} in ${amount.currency}.` })
  return undefined
}
