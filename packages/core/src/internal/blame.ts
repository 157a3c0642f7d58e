/** Whose a failure is. Cool-downs, pauses and the back-off all follow from this, and decide nothing of the kind themselves. */
import { Network, type TokenError } from "../TokenError.js"

export type Blame = "merchant" | "credentials" | "vendor"

export interface Verdict {
  /**
   * Every failure cools its own key down. One that is not the merchant's also counts toward the back-off. `credentials`
   * are those that all merchants share, and are only suspected: the vendor may refuse an unknown merchant in the same way.
   */
  readonly blame: Blame
  /** Set if the vendor asked for a wait. It asked whoever holds the credentials. */
  readonly pause: { readonly of: "merchant" | "credentials"; readonly error: Network } | undefined
  /** What other merchants are told, should this failure keep them from their tokens. */
  readonly forOthers: () => TokenError
}

export type Judge = (error: TokenError) => Verdict

const NOT_SENT = "Token requests are failing for many merchants, so this one was not sent. Try again later."

const isRefusal = (error: TokenError): boolean =>
  error._tag !== "Network" || error.reason === "BadResponse" || error.reason === "SecretUnavailable"

const asksToWait = (error: TokenError): error is Network =>
  error._tag === "Network" && (error.reason === "RateLimited" || error.retryAfter !== undefined)

/** The kind of failure, without what the vendor said to the merchant that met it. */
const anonymous = (error: TokenError): Network => {
  if (error._tag !== "Network") return new Network({ reason: "BadResponse", hint: NOT_SENT })
  const { reason, status } = error
  return new Network({ reason, hint: NOT_SENT, ...(status !== undefined && { status }) })
}

const judgeWhere =
  (holder: "merchant" | "credentials"): Judge =>
  (error) => {
    const pause = asksToWait(error) ? { of: holder, error } : undefined
    const forOthers = (): TokenError => (holder === "merchant" ? anonymous(error) : error)
    if (error._tag === "InvalidVat") return { blame: "merchant", pause, forOthers }
    return { blame: isRefusal(error) ? holder : "vendor", pause, forOthers }
  }

/** For one set of credentials that serves every merchant. */
export const withSharedCredentials: Judge = judgeWhere("credentials")

/** For merchants that each have their own. */
export const withKeySets: Judge = judgeWhere("merchant")
