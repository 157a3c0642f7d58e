import * as Brand from "effect/Brand"
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import * as SchemaIssue from "effect/SchemaIssue"
import * as SchemaTransformation from "effect/SchemaTransformation"

export const make: Brand.Constructor<MerchantVat> = Brand.check<MerchantVat>(
  Schema.isPattern(canonical, { message: "Expected DK or FI and 8 digits, as in DK12345678" })
)

export const MerchantVat: Schema.Codec<MerchantVat, string> = Schema.String.annotate({
  description: "A VAT number: DK or FI, and 8 digits"
})
  .pipe(
    Schema.decodeTo(
      Schema.String.pipe(Schema.fromBrand("MerchantVat", make)),
      SchemaTransformation.transformEffect<string, string>({
        decode: (text) =>
          Effect.fromResult(Result.mapError(parse(text), ({ message }) => new SchemaIssue.InvalidValue({ message }))),
        encode: Effect.succeed
      })
    )
  )
  .annotate({ identifier: "MerchantVat" })
