/** The vendor's rules for a new payment, beyond the types of its fields. */
import * as Predicate from "effect/Predicate"
import { breach, type Detail, isOnThisMachine, malformed, type Outgoing } from "../http/message.js"
import type { Create } from "./shapes.js"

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

const isHttps = (url: string | undefined): boolean => url === undefined || (/^https?:/i.test(url) && isReturnUrl(url))

const isScope = (scope: string): boolean => /^(?:name|address|email|phoneNumber|birthDate|nin|)$/.test(scope)

const MINUTE = 60_000

const malformedField = (create: Create, now: number): Detail | undefined => {
  const { customer, expiresAt, paymentMethod, receipt, receiptUrl, userFlow } = create
  const descriptionLength = create.paymentDescription?.length ?? 3
  const metadataKeys = Object.keys(create.metadata ?? {})
  const life = expiresAt ? Date.parse(expiresAt) - now : undefined
  const hasTax = receipt?.orderLines.every((line) => Predicate.isNumber(line.taxRate ?? line.taxPercentage)) ?? true
  const isPassthrough = paymentMethod?.type === "CARD_PASSTHROUGH"

  const rules: ReadonlyArray<readonly [name: string, holds: boolean, reason: string]> = [
    ["reference", isReference(create.reference), BAD_REFERENCE.reason],
    ["paymentMethod", paymentMethod !== undefined, "It is required."],
    ["userFlow", userFlow !== undefined, "It is required."],
    ["userFlow", paymentMethod?.type !== "CARD" || userFlow === "WEB_REDIRECT", "CARD needs WEB_REDIRECT."],
    ["returnUrl", userFlow !== "WEB_REDIRECT" || Boolean(create.returnUrl), "WEB_REDIRECT needs one."],
    ["customer", userFlow !== "PUSH_MESSAGE" || customer !== undefined, "PUSH_MESSAGE needs one."],
    [
      "customer",
      !customer || Object.keys(customer).length === 1,
      "It has one of phoneNumber, personalQr and customerToken."
    ],
    ["paymentDescription", descriptionLength >= 3 && descriptionLength <= 100, "It has 3 to 100 characters."],
    ["metadata", metadataKeys.length <= 5, "It has at most 5 entries."],
    ["metadata", metadataKeys.every((key) => key.length <= 100), "A key has at most 100 characters."],
    ["profile.scope", (create.profile?.scope ?? "").split(" ").every(isScope), "It names an unknown scope."],
    [
      "expiresAt",
      life === undefined || (life > 10 * MINUTE && life < 60 * 24 * 60 * MINUTE),
      "It is 10 minutes to 60 days ahead."
    ],
    ["receipt", life === undefined || receipt !== undefined, "expiresAt needs one."],
    ["receipt.orderLines", hasTax, "Each line needs taxRate or taxPercentage."],
    ["receiptUrl", !receiptUrl || isReturnUrl(receiptUrl), "It must be an https:// URL or an app's own."],
    [
      "shipping.dynamicOptions.callbackUrl",
      isHttps(create.shipping?.dynamicOptions?.callbackUrl),
      "It must use HTTPS."
    ],
    ["cardPassthrough", !isPassthrough || create.cardPassthrough !== undefined, "CARD_PASSTHROUGH needs it."],
    ["cardPassthrough.cardCallbackUrl", isHttps(create.cardPassthrough?.cardCallbackUrl), "It must use HTTPS."]
  ]
  const broken = rules.find(([, holds]) => !holds)
  return broken && { name: broken[0], reason: broken[2] }
}

/** Returns the error that only the strict simulator gives for this new payment, if any. */
export const refusalOf = (create: Create, now: number): Outgoing | undefined => {
  const { amount, customer, paymentMethod, returnUrl } = create
  const field = malformedField(create, now)
  if (field !== undefined) return malformed(field)
  if (returnUrl && !isReturnUrl(returnUrl)) {
    return breach(400, {
      code: 4090,
      detail: "returnUrl must be an https:// URL, an app's own, or http:// on loopback."
    })
  }
  const phoneNumber = customer?.phoneNumber
  if (phoneNumber !== undefined && !isPhoneNumber(phoneNumber)) {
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
