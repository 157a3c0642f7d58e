/** Whom a request says that it is for. A client for anybody else must not send it: the money would go astray. */
import { MerchantVat } from "@effect-mobilepay/core"
import type * as Headers from "@effect/platform/Headers"
import * as Either from "effect/Either"
import * as Fields from "../config/fields.js"
import * as Rules from "../config/rules.js"

/** Says why a client may not send a request with these headers, if it may not. */
export type MerchantCheck = (headers: Headers.Headers) => string | undefined

export const SALES_UNIT_HEADER = "merchant-serial-number"
export const VAT_HEADER = "x-mobilepay-merchant-vat-number"

/** `read` gives `undefined` for what is no number at all, such as a generated client's placeholder. */
const only =
  (header: string, read: (text: string) => string | undefined, own: string): MerchantCheck =>
  (headers) => {
    if (headers[header] === undefined) return undefined
    // A header that was set twice has both values.
    const named = String(headers[header]).split(",").map(read)
    const other = named.find((merchant) => merchant !== undefined && merchant !== own)
    if (other === undefined) return undefined
    return (
      `the ${header} header names ${other}, but this client calls as ${own}, so nothing was sent. ` +
      "Choose the merchant with forMerchant, and leave the header out"
    )
  }

export const salesUnitIn = (input: unknown): string | undefined =>
  Either.getOrUndefined(Fields.check(input, Rules.merchantSerialNumber))

/** Another country's number names somebody too. */
const vatIn = (text: string): string | undefined =>
  Either.match(MerchantVat.parse(text), {
    onLeft: ({ reason }) => (reason === "Country" ? text.trim() : undefined),
    onRight: (vat) => vat
  })

export const onlySalesUnit = (msn: string): MerchantCheck => only(SALES_UNIT_HEADER, salesUnitIn, msn)

export const onlyPartner: MerchantCheck = only(SALES_UNIT_HEADER, salesUnitIn, "the partner")

export const onlyVat = (vat: string): MerchantCheck => only(VAT_HEADER, vatIn, vat)
