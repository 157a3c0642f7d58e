/**
 * The VAT number that names a merchant: `DK` or `FI`, and 8 digits.
 *
 * Check digits are not verified, because the vendor's own test merchants fail them.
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
/** White space, invisible formatting marks, dashes, the minus sign and dots. */
const separators = /[\s\p{Cf}\p{Pd}\u2212.]/gu
/** A country code and then digits. Austria, Switzerland, Spain and France may put letters between the two. */
const foreign = /^(?!DK|FI)(?:[A-Z]{2}|ATU|CHE|ES[A-Z]|FR[A-Z\d]{2})\d{2}[A-Z\d]{0,14}$/

/**
 * Brands a number that is already canonical, and throws on any other; {@link parse} is for outside input.
 * `Schema.fromBrand` accepts it.
 */
export const make: Brand.Brand.Constructor<MerchantVat> = Brand.refined<MerchantVat>(
  (text) => canonical.test(text),
  () => Brand.error("Expected DK or FI and 8 digits, as in DK12345678")
)

/**
 * Reads a number as people type or paste it: in any letter case, with spaces, dashes or dots. A country is never
 * guessed.
 *
 * For instance, `"dk 12 34 56 78"` gives `"DK12345678"`.
 */
export const parse = (text: string): Either.Either<MerchantVat, InvalidVat> => {
  // Untyped callers pass what a missing field gave them.
  const input = typeof text === "string" ? text : ""
  if (make.is(input)) return Either.right(input)
  // Only ASCII is raised: toUpperCase alone would make an I of the dotless ı.
  const compact = input.replace(separators, "").replace(/[a-z]/g, (letter) => letter.toUpperCase())
  if (make.is(compact)) return Either.right(compact)
  const reason = foreign.test(compact) ? "Country" : "Format"
  return Either.left(new InvalidVat({ input, reason }))
}

/** A Schema that decodes as {@link parse} does, and encodes to the canonical spelling. */
export const MerchantVat: Schema.Schema<MerchantVat, string> = Schema.transformOrFail(
  Schema.String.annotations({ description: "A VAT number: DK or FI, and 8 digits" }),
  Schema.String.pipe(Schema.pattern(canonical), Schema.fromBrand(make)),
  {
    decode: (text, _, ast) => Either.mapLeft(parse(text), (error) => new ParseResult.Type(ast, text, error.message)),
    encode: ParseResult.succeed
  }
).annotations({ identifier: "MerchantVat" })
