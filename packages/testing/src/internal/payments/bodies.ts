/** What the simulator reads of each request body. It passes over any other field. */
import * as Either from "effect/Either"
import * as ParseResult from "effect/ParseResult"
import * as Schema from "effect/Schema"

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

/** Gives the body, or what is wrong with it. */
const reader =
  <A>(schema: Schema.Schema<A>) =>
  (body: string): Either.Either<A, string> =>
    Either.mapLeft(Schema.decodeEither(Schema.parseJson(schema))(body || "{}"), (error) =>
      ParseResult.ArrayFormatter.formatErrorSync(error)
        .slice(0, 1)
        .map(({ message, path }) => `${path?.map(String).join(".") || "The body"}: ${message.slice(0, 200)}`)
        .join()
    )

export const readCreate = reader(Create)
export const readModification = reader(Schema.Struct({ modificationAmount: Amount }))
export const readCancel = reader(Schema.Struct({ cancelTransactionOnly: Schema.optional(Schema.Boolean) }))
export const readRegistration = reader(
  Schema.Struct({ url: text(2000), events: Schema.Array(text(100)).pipe(Schema.minItems(1), Schema.maxItems(100)) })
)

export const isReference = (reference: string): boolean => /^[a-zA-Z0-9-]{8,64}$/.test(reference)

export const BAD_REFERENCE = "A reference has 8 to 64 letters, digits and dashes."

/** What only the strict simulator holds against a create. */
export const faultIn = (create: Create): string | undefined => {
  const { amount, customer, metadata, paymentDescription, paymentMethod, reference, returnUrl, userFlow } = create
  const descriptionLength = paymentDescription?.length ?? 3
  const rules: ReadonlyArray<readonly [boolean, string]> = [
    [isReference(reference), BAD_REFERENCE],
    [paymentMethod !== undefined && userFlow !== undefined, "paymentMethod and userFlow are required."],
    [userFlow !== "WEB_REDIRECT" || Boolean(returnUrl), "WEB_REDIRECT needs a returnUrl."],
    [userFlow !== "PUSH_MESSAGE" || Boolean(customer), "PUSH_MESSAGE needs a customer."],
    [amount.value > 0, "The amount must be above 0."],
    [descriptionLength >= 3 && descriptionLength <= 100, "paymentDescription has 3 to 100 characters."],
    [Object.keys(metadata ?? {}).length <= 5, "metadata has at most 5 entries."]
  ]
  return rules.find(([holds]) => !holds)?.[1]
}
