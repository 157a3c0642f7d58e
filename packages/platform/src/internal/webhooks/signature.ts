/** Checks the vendor's signature on a webhook delivery. */
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { digests, type Hashes, isSameDigest } from "../hashes.js"
import { adviceOnMismatch } from "./advice.js"
import { type Delivery, type Given, readDelivery } from "./delivery.js"
import { Refusal, refusalFrom } from "./refusal.js"

/** Returns the reason to reject a delivery, or `undefined` if it is genuine. */
export const checkSignature = (given: Given, now: () => number): Effect.Effect<Refusal | undefined> =>
  check(given, now, true)

/**
 * Checks everything except the body. The signature covers the body's hash, so a forgery is detected before any of the
 * body is read.
 */
export const checkHeaders = (given: Omit<Given, "body">, now: () => number): Effect.Effect<Refusal | undefined> =>
  check({ ...given, body: "" }, now, false)

const check = (given: Given, now: () => number, hasBody: boolean): Effect.Effect<Refusal | undefined> => {
  let delivery: Delivery
  try {
    delivery = readDelivery(given)
  } catch (thrown) {
    return Effect.succeed(refusalFrom(thrown))
  }
  return Effect.map(
    digests((hashes) => digestsOf(delivery, hashes)),
    ([bodyHash, ...signatures]) => {
      // The hash is not a secret, so this comparison need not take constant time.
      if (hasBody && bodyHash !== delivery.hash) return mismatchOf(delivery)
      const matches = signatures.filter((signature) => isSameDigest(signature, delivery.signature))
      return matches.length === 0 ? new Refusal("SignatureMismatch") : checkAge(delivery, now)
    }
  )
}

/** Returns the body's hash, followed by every signature that would be valid. */
const digestsOf = <Digest>(delivery: Delivery, { hmac, sha256 }: Hashes<Digest>): Array<Digest> => {
  const { body, date, hash, host, keys, targets } = delivery
  const all = [sha256(body)]
  for (const target of targets) {
    for (const key of keys) all.push(hmac(key, `POST\n${target}\n${date};${host};${hash}`))
  }
  return all
}

const mismatchOf = ({ body, header }: Delivery): Refusal => {
  try {
    return new Refusal("BodyMismatch", adviceOnMismatch(body, header))
  } catch {
    // Building the advice failed because a header is repeated, so the error has no hint.
    return new Refusal("BodyMismatch")
  }
}

const checkAge = ({ date, maxAge }: Delivery, now: () => number): Refusal | undefined => {
  if (maxAge === Infinity) return undefined
  const sentAt = Date.parse(date)
  if (Number.isNaN(sentAt))
    return new Refusal("Malformed", "The x-ms-date header is not a date, so maxAge cannot be checked.")
  const age = now() - sentAt
  if (Math.abs(age) <= maxAge) return undefined
  const shown = (millis: number): string => Duration.format(Duration.seconds(Math.ceil(millis / 1000)))
  const when = age > 0 ? `${shown(age)} old` : `dated ${shown(-age)} ahead`
  const causes = age > 0 ? "It is a replay or a late retry, or" : "Probably"
  return new Refusal(
    "TooOld",
    `It is ${when}, and maxAge is ${shown(maxAge)}. ${causes} this machine's clock is wrong.`
  )
}
