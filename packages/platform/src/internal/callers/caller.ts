/** A caller is the merchant or partner on whose behalf a client calls. The call loop gets its credentials from one. */
import type { AccessToken, TokenProvider } from "@effect-mobilepay/core"
import * as Effect from "effect/Effect"
import type * as Redacted from "effect/Redacted"
import type { Credentials, OwnHeaders } from "../rules/headers.js"
import type { MerchantCheck } from "../rules/merchant.js"

export interface Caller<E, C extends Credentials = Credentials> {
  /** Names the merchant in spans and events: the app's id for a key set, the VAT number or the sales unit. */
  readonly merchant: string | undefined
  /** These headers override the request's own. */
  readonly headers: OwnHeaders
  /** Checks the merchant that a request names. It is absent if the merchant comes with the keys. */
  readonly checkMerchant?: MerchantCheck | undefined
  readonly credentials: Effect.Effect<C, E>
  /** Gets the credentials after a 401. It is needed only if `credentials` can return a rejected token again. */
  readonly newCredentials?: Effect.Effect<C, E>
  readonly invalidate: (rejected: C) => Effect.Effect<void>
  /** Reads the subscription key again, since a 401 may be about that key and not about the token. */
  readonly rereadKey?: Effect.Effect<Redacted.Redacted | undefined>
}

/** Reports a 401, and returns the credentials to try next. If no new token can be had, they are the old token with the current key. */
export const credentialsAfter401 = <E, C extends Credentials>(caller: Caller<E, C>, rejected: C): Effect.Effect<C> =>
  Effect.gen(function* () {
    yield* caller.invalidate(rejected)
    const subscriptionKey = caller.rereadKey === undefined ? rejected.subscriptionKey : yield* caller.rereadKey
    const fallback = { ...rejected, subscriptionKey }
    return yield* Effect.orElseSucceed(caller.newCredentials ?? caller.credentials, () => fallback)
  })

/** Credentials with the whole token, which a `TokenProvider` needs in order to invalidate it. */
export interface TokenCredentials extends Credentials {
  readonly token: AccessToken.AccessToken
}

/** The gateway that a group of callers calls, and a way to listen to the events of their tokens. */
export interface Target {
  readonly gateway: string
  readonly subscribe: TokenProvider.TokenProvider["subscribe"]
}
