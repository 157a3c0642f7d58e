/** Decides whether a request names another merchant than its client's. If it were sent, the money would go astray. */
import { MerchantVat } from "@effect-mobilepay/core"
import * as Either from "effect/Either"
import * as Fields from "../config/fields.js"
import * as Rules from "../config/rules.js"
import type { PlainHeaders } from "./headers.js"

/** Returns the reason why a client may not send a request with these headers, or `undefined` if it may. */
export type MerchantCheck = (headers: PlainHeaders) => string | undefined

export const SALES_UNIT_HEADER = "merchant-serial-number"
export const VAT_HEADER = "x-mobilepay-merchant-vat-number"

export const MALFORMED_SALES_UNIT = "expected a merchant serial number of 4 to 10 digits"

/** The header may hold a secret by mistake, so an error quotes it only if it is as short as a merchant's number. */
const shown = (text: string): string => (/^[\p{L}\p{Nd} ."'{}+-]{1,20}$/u.test(text) ? text : "another merchant")

const only =
  (header: string, parse: (text: string) => string | undefined, own: string): MerchantCheck =>
  (headers) => {
    // A header that was set twice has both values.
    const other = headers[header]?.split(",").find((text) => parse(text) !== own)
    if (other === undefined) return undefined
    return (
      `the ${header} header names ${parse(other) ?? shown(other.trim())}, but this client calls as ${own}, ` +
      "so nothing was sent. Choose the merchant with forMerchant, and leave the header out"
    )
  }

/** Returns the merchant serial number in its canonical spelling, or `undefined` if it is malformed. */
export const salesUnitIn = (input: unknown): string | undefined =>
  Either.getOrUndefined(Fields.check(input, Rules.merchantSerialNumber))

const vatIn = (text: string): string | undefined => Either.getOrUndefined(MerchantVat.parse(text))

export const onlySalesUnit = (msn: string): MerchantCheck => only(SALES_UNIT_HEADER, salesUnitIn, msn)

export const onlyPartner: MerchantCheck = only(SALES_UNIT_HEADER, salesUnitIn, "the partner")

/** A client that has no sales unit of its own sends the request's, if that is well-formed. */
export const anySalesUnit: MerchantCheck = (headers) =>
  SALES_UNIT_HEADER in headers && salesUnitIn(headers[SALES_UNIT_HEADER]) === undefined
    ? `${MALFORMED_SALES_UNIT} in the ${SALES_UNIT_HEADER} header, so nothing was sent`
    : undefined

export const onlyVat = (vat: string): MerchantCheck => only(VAT_HEADER, vatIn, vat)

/** Checks the request against a sales unit that was looked up with the keys, if there is one. */
export const objectionToSalesUnit = (headers: PlainHeaders, msn: string | undefined): string | undefined =>
  msn === undefined ? undefined : onlySalesUnit(msn)(headers)

/** Returns the merchant that a call is for: its client's, or else the sales unit that the request itself has chosen. */
export const merchantOf = (ofClient: string | undefined, sent: PlainHeaders): string | undefined =>
  ofClient ?? salesUnitIn(sent[SALES_UNIT_HEADER])
