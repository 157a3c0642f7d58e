/**
 * The VAT number that identifies a merchant in MobilePay PoS V10. It is `DK` or `FI`, followed by 8 digits.
 *
 * Check digits are not verified, because the numbers of the vendor's own test merchants would fail that check.
 *
 * @module
 */
import * as Brand from "effect/Brand"
import * as Either from "effect/Either"
import * as ParseResult from "effect/ParseResult"
import * as Schema from "effect/Schema"
import { InvalidVat } from "./TokenError.js"

/** A VAT number in its canonical spelling, such as `DK12345678`. */
export type MerchantVat = string & Brand.Brand<"MerchantVat">

const canonical = /^(?:DK|FI)\d{8}$/
/** Matches white space, invisible formatting marks, dashes, the minus sign and dots. */
const separators = /[\s\p{Cf}\p{Pd}\u2212.]/gu
/** Matches another country's VAT number. Austria, Switzerland, Spain and France may put letters before the digits. */
const foreign = /^(?!DK|FI)(?:[A-Z]{2}|ATU|CHE|ES[A-Z]|FR[A-Z\d]{2})\d{2}[A-Z\d]{0,14}$/

/**
 * Turns a VAT number that is already canonical into a `MerchantVat`, and throws for any other text. For input from
 * users, use {@link parse}. You can pass this constructor to `Schema.fromBrand`.
 */
export const make: Brand.Brand.Constructor<MerchantVat> = Brand.refined<MerchantVat>(
  (text) => canonical.test(text),
  () => Brand.error("Expected DK or FI and 8 digits, as in DK12345678")
)

/**
 * Parses a VAT number as people type or paste it, in any letter case and with spaces, dashes or dots. The country code
 * is required, and is never guessed.
 *
 * For example, `"dk 12 34 56 78"` becomes `"DK12345678"`.
 */
export const parse = (text: string): Either.Either<MerchantVat, InvalidVat> => {
  // A JavaScript caller may pass `undefined` or `null` from a missing field.
  const input = typeof text === "string" ? text : ""
  if (make.is(input)) return Either.right(input)
  // Only ASCII letters are changed to upper case, because toUpperCase would turn the dotless ı into an I.
  const compact = input.replace(separators, "").replace(/[a-z]/g, (letter) => letter.toUpperCase())
  if (make.is(compact)) return Either.right(compact)
  const reason = foreign.test(compact) ? "Country" : "Format"
  return Either.left(new InvalidVat({ input, reason }))
}

/** A Schema that decodes a VAT number with {@link parse}, and encodes it in its canonical spelling. */
export const MerchantVat: Schema.Schema<MerchantVat, string> = Schema.transformOrFail(
  Schema.String.annotations({ description: "A VAT number: DK or FI, and 8 digits" }),
  Schema.String.pipe(Schema.pattern(canonical), Schema.fromBrand(make)),
  {
    decode: (text, _, ast) => Either.mapLeft(parse(text), (error) => new ParseResult.Type(ast, text, error.message)),
    encode: ParseResult.succeed
  }
).annotations({ identifier: "MerchantVat" })
