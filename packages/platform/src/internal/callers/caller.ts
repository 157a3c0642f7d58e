/** A caller is the merchant or partner on whose behalf a client calls. Both drivers get their credentials from one. */
import type { AccessToken } from "@effect-mobilepay/core"
import * as Effect from "effect/Effect"
import type * as Redacted from "effect/Redacted"
import type { OwnHeaders, Pass } from "../rules/headers.js"
import type { MerchantCheck } from "../rules/merchant.js"

export interface Caller<E, P extends Pass = Pass> {
  /** Names the merchant in spans and events: the app's id for a key set, the VAT number or the sales unit. */
  readonly merchant: string | undefined
  /** These headers override the request's own. */
  readonly headers: OwnHeaders
  /**
   * Checks the merchant that a request names. It is absent if the request may name any merchant, or if the merchant
   * comes with the keys.
   */
  readonly checkMerchant?: MerchantCheck | undefined
  /** Gets the token and the keys for a call. */
  readonly pass: Effect.Effect<P, E>
  /** Gets the token and the keys after a 401. It is needed only if `pass` can return a rejected token again. */
  readonly newPass?: Effect.Effect<P, E>
  readonly invalidate: (rejected: P) => Effect.Effect<void>
  /** Reads the subscription key again, since a 401 may be about that key and not about the token. */
  readonly rereadKey?: Effect.Effect<Redacted.Redacted | undefined>
}

/** Reports a 401, and returns the pass that is left if no new token can be had: the old token with the current key. */
export const reportRejection = <E, P extends Pass>(caller: Caller<E, P>, rejected: P): Effect.Effect<P> =>
  Effect.gen(function* () {
    yield* caller.invalidate(rejected)
    if (caller.rereadKey === undefined) return rejected
    return { ...rejected, subscriptionKey: yield* caller.rereadKey }
  })

/** Gets a new pass after a 401, or returns the fallback if that fails. */
export const newPassOr = <E, P extends Pass>(caller: Caller<E, P>, fallback: P): Effect.Effect<P> =>
  Effect.orElseSucceed(caller.newPass ?? caller.pass, () => fallback)

/** A pass with the whole token, which a `TokenProvider` needs in order to invalidate it. */
export interface TokenPass extends Pass {
  readonly token: AccessToken.AccessToken
}
