/** Checks the caller's arguments. No message quotes a value, because it may be a customer's data or a callback's token. */
import * as Either from "effect/Either"
import * as ParseResult from "effect/ParseResult"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import { InvalidPayment } from "../PaymentError.js"
import * as PaymentRequest from "../PaymentRequest.js"

/** What the most common fields must be, in clearer words than a schema's own. */
const EXPECTED = new Map([
  ["reference", "It must have 8 to 64 letters, digits and dashes"],
  ["amount.value", "It must be a whole number of øre or cents, from 1 to 65,000,000"],
  ["amount.currency", "It must be a currency code in capitals, such as NOK, DKK or EUR"],
  ["idempotencyKey", "It must have 1 to 50 printable ASCII characters, and be the same when you repeat the call"],
  ["customer.phoneNumber", "It must be the country code and the number as digits only, such as 4512345678"],
  ["returnUrl", "It must be a whole URL, such as https://shop.example/thanks"]
])

const invalid = (field: string, problem: string): InvalidPayment =>
  new InvalidPayment({ message: `Nothing was sent, because ${field.slice(0, 100)} is not valid. ${problem}.` })

/** Makes a function that returns the error for a value, or `undefined` if it is valid. `name` stands for the whole value. */
const checkerOf = <A>(schema: Schema.Schema<A>, name: string): ((given: A) => InvalidPayment | undefined) => {
  const decode = Schema.decodeEither(schema)
  return (given) => {
    const result = decode(given, { onExcessProperty: "error" })
    if (Either.isRight(result)) return undefined
    const [issue] = ParseResult.ArrayFormatter.formatErrorSync(result.left)
    const field = issue?.path?.map(String).join(".") || name
    return invalid(field, problemFrom(issue?.message ?? "", EXPECTED.get(field)))
  }
}

const problemFrom = (message: string, expected: string | undefined): string => {
  if (/^(?:is unexpected|Unexpected key|Expected no excess)/.test(message)) return "There is no such field"
  if (/^(?:is missing|Missing key)/.test(message)) return "It is missing"
  if (message.startsWith("Expected {")) return "It must be an object"
  return expected ?? message.replace(/, (?:actual|got) .*/s, "").slice(0, 200)
}

export const checkReference = checkerOf(PaymentRequest.Reference, "reference")
export const checkModification = checkerOf(PaymentRequest.Modification, "the second argument")
export const checkCancel = checkerOf(PaymentRequest.Cancel, "the second argument")
const checkFields = checkerOf(PaymentRequest.Create, "the argument")

export const checkCreate = (given: PaymentRequest.Create): InvalidPayment | undefined =>
  checkFields(given) ?? checkCombination(withDefaults(given))

export const withDefaults = (create: PaymentRequest.Create): PaymentRequest.Create => ({
  ...create,
  paymentMethod: create.paymentMethod ?? { type: "WALLET" },
  userFlow: create.userFlow ?? "WEB_REDIRECT"
})

/** Checks the rules that concern more than one field. */
const checkCombination = (create: PaymentRequest.Create): InvalidPayment | undefined => {
  const { customer, paymentMethod, receipt, userFlow } = create
  const metadataKeys = Object.keys(create.metadata ?? {})
  if (userFlow === "WEB_REDIRECT" && !create.returnUrl) return invalid("returnUrl", "WEB_REDIRECT needs one")
  if (userFlow === "PUSH_MESSAGE" && !customer) return invalid("customer", "PUSH_MESSAGE needs one")
  if (customer && Object.values(customer).filter(Predicate.isString).length !== 1) {
    return invalid("customer", "It must have exactly one of phoneNumber, personalQr and customerToken")
  }
  if (paymentMethod?.type === "CARD" && userFlow !== "WEB_REDIRECT") {
    return invalid("userFlow", "CARD works only with WEB_REDIRECT")
  }
  if (paymentMethod?.type === "CARD_PASSTHROUGH" && !create.cardPassthrough) {
    return invalid("cardPassthrough", "CARD_PASSTHROUGH needs it")
  }
  if (create.expiresAt && !receipt) return invalid("receipt", "A payment with expiresAt needs one")
  if (receipt?.orderLines.some((line) => !Predicate.isNumber(line.taxRate ?? line.taxPercentage))) {
    return invalid("receipt.orderLines", "Each line needs a taxRate")
  }
  if (metadataKeys.length > 5 || metadataKeys.some((key) => key.length > 100)) {
    return invalid("metadata", "It can have 5 keys, of at most 100 characters each")
  }
  return undefined
}
