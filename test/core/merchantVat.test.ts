import { MerchantVat } from "@effect-mobilepay/core"
import { describe, expect, it } from "@effect/vitest"
import { Either, JSONSchema, Schema } from "effect"
import { isEffect4 } from "../support/major.js"

describe("MerchantVat.parse", () => {
  it.each([
    ["DK12345678", "DK12345678"],
    ["FI90000040", "FI90000040"],
    ["dk12345678", "DK12345678"],
    [" DK12345678\n", "DK12345678"],
    ["DK 12 34 56 78", "DK12345678"],
    ["DK-12345678", "DK12345678"],
    ["FI1234567-8", "FI12345678"],
    ["DK\u00a012345678", "DK12345678"],
    ["DK12.34.56.78", "DK12345678"],
    ["FI01234567", "FI01234567"],
    ["Fi\t1234567\u20138\r\n", "FI12345678"],
    ["FI1234567\u22128", "FI12345678"],
    ["\ufeff\u202aDK\u202f1234\u200b5678\u202c", "DK12345678"]
  ])("reads %j as %s", (input, vat) => {
    expect(MerchantVat.parse(input)).toEqual(Either.right(vat))
  })

  it.each([
    ["", "Format"],
    ["12345678", "Format"],
    ["1234567-8", "Format"],
    ["DK1234567", "Format"],
    ["DK123456789", "Format"],
    ["DK1234567O", "Format"],
    ["DK12345678&scope=all", "Format"],
    ["   ", "Format"],
    ["FI", "Format"],
    ["FI1234567", "Format"],
    ["undefined", "Format"],
    ["CVR 12345678", "Format"],
    ["VAT DK12345678", "Format"],
    ["SE123456789001&x=1", "Format"],
    ["DK12345678\nFI12345678", "Format"],
    ["f\u013112345678", "Format"],
    ["\ufb0112345678", "Format"],
    ["DK1234567\u00b2", "Format"],
    ["DK١٢٣٤٥٦٧٨", "Format"],
    ["NO123456789MVA", "Country"],
    ["SE123456789001", "Country"],
    ["no 123 456 789 mva", "Country"],
    ["LU12345678", "Country"],
    ["FR1A123456789", "Country"],
    ["SE1A", "Format"],
    ["ATU12345678", "Country"],
    ["NL123456789B01", "Country"],
    ["ESX1234567X", "Country"],
    ["FRXX123456789", "Country"],
    ["CHE-123.456.789 MWST", "Country"]
  ])("refuses %j for its %s", (input, reason) => {
    expect(Either.merge(MerchantVat.parse(input))).toMatchObject({ _tag: "InvalidVat", input, reason })
  })

  it.each([undefined, null, 12345678, {}])("refuses %j from an untyped caller", (input) => {
    expect(Either.merge(MerchantVat.parse(input as any))).toMatchObject({ input: "", reason: "Format" })
  })
})

describe("MerchantVat in schemas", () => {
  it("decodes any spelling, encodes the canonical one, and explains a refusal", () => {
    const vat = Schema.decodeSync(MerchantVat.MerchantVat)("fi 1234567-8")
    expect(Schema.encodeSync(MerchantVat.MerchantVat)(vat)).toBe("FI12345678")
    expect(() => Schema.decodeSync(MerchantVat.MerchantVat)("SE123456789001")).toThrow(
      isEffect4 ? /not a Danish/ : /MerchantVat.*not a Danish/s
    )
    expect(Schema.is(MerchantVat.MerchantVat)("fi 1234567-8")).toBe(false)
  })

  it("has a JSON Schema, for OpenAPI", () => {
    expect(JSONSchema.make(MerchantVat.MerchantVat).$defs).toMatchObject({
      [isEffect4 ? "MerchantVatEncoded" : "MerchantVat"]: {
        type: "string",
        description: expect.stringContaining("8 digits")
      }
    })
  })

  it.skipIf(isEffect4)("serves an app on @effect/schema 0.75", async () => {
    const { Schema: OldSchema } = await import("@effect/schema")
    const Shop = OldSchema.Struct({ vat: OldSchema.String.pipe(OldSchema.fromBrand(MerchantVat.make)) })
    expect(OldSchema.decodeSync(Shop)({ vat: "DK12345678" })).toEqual({ vat: "DK12345678" })
    expect(() => OldSchema.decodeSync(Shop)({ vat: "dk12345678" })).toThrow("Expected DK or FI and 8 digits")
  })
})
