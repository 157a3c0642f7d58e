/** Checks the vendor's signature on a webhook delivery. */
import * as Duration from "effect/Duration"
import { hmac, isSameDigest, sha256 } from "../hashes.js"
import { type Delivery, type Given, readDelivery } from "./delivery.js"
import { Refusal, refusalFrom } from "./refusal.js"

/** Returns the reason to reject a delivery, or `undefined` if it is genuine. */
export const checkDelivery = (given: Given, now: number): Refusal | undefined => {
  try {
    const delivery = readDelivery(given)
    return checkBody(delivery) ?? checkSignature(delivery) ?? checkAge(delivery, now)
  } catch (thrown) {
    return refusalFrom(thrown)
  }
}

/**
 * Checks everything except the body. The signature covers the body's hash, so a forgery is detected before any of the
 * body is read.
 */
export const checkHeaders = (given: Omit<Given, "body">, now: number): Refusal | undefined => {
  try {
    const delivery = readDelivery({ ...given, body: "" })
    return checkSignature(delivery) ?? checkAge(delivery, now)
  } catch (thrown) {
    return refusalFrom(thrown)
  }
}

/** The body's hash is not a secret, so this comparison need not take constant time. */
const checkBody = ({ body, hash }: Delivery): Refusal | undefined =>
  sha256(body) === hash ? undefined : new Refusal("BodyMismatch")

const checkSignature = ({ date, hash, host, keys, signature, targets }: Delivery): Refusal | undefined => {
  const texts = targets.map((target) => `POST\n${target}\n${date};${host};${hash}`)
  const valid = texts.flatMap((text) => keys.map((key) => hmac(key, text)))
  return valid.some((one) => isSameDigest(one, signature)) ? undefined : new Refusal("SignatureMismatch")
}

const checkAge = ({ date, maxAge }: Delivery, now: number): Refusal | undefined => {
  if (maxAge === Infinity) return undefined
  const sentAt = Date.parse(date)
  if (Number.isNaN(sentAt))
    return new Refusal("Malformed", "The x-ms-date header is not a date, so maxAge cannot be checked.")
  const age = now - sentAt
  if (Math.abs(age) <= maxAge) return undefined
  const shown = (millis: number): string => Duration.format(Duration.seconds(Math.ceil(millis / 1000)))
  const when = age > 0 ? `${shown(age)} old` : `dated ${shown(-age)} ahead`
  const causes = age > 0 ? "It is a replay or a late retry, or" : "Probably"
  return new Refusal(
    "TooOld",
    `It is ${when}, and maxAge is ${shown(maxAge)}. ${causes} this machine's clock is wrong.`
  )
}
