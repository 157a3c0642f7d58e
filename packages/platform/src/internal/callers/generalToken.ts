/**
 * Manages the general token, which many merchants share. A 401 may be caused by one merchant, and must not fail the
 * others. So a rejected token is kept as a spare, and is used while no new token is available.
 */
import type { AccessToken, TokenError, TokenProvider } from "@effect-mobilepay/core"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Redacted from "effect/Redacted"

type Token = AccessToken.AccessToken
type Read = Effect.Effect<Token, TokenError.Unauthorized | TokenError.Network>

/**
 * How long a call waits for a new token when there is a spare. If the spare is then rejected, the call is sent again.
 */
const PATIENCE = "1 second"

/** The spare token of each provider. All clients on one provider lose its token together, so they share the spare. */
const spares = new WeakMap<TokenProvider.TokenProvider, Token>()

export const tokenOrSpare = (provider: TokenProvider.TokenProvider): Read =>
  Effect.suspend(() => {
    const spare = spares.get(provider)
    return spare === undefined ? provider.token : readWith(provider, spare)
  })

const readWith = (provider: TokenProvider.TokenProvider, spare: Token): Read =>
  Effect.gen(function* () {
    const fresh = yield* Effect.interruptible(provider.token).pipe(
      Effect.timeoutOption(PATIENCE),
      Effect.catchTag("Network", () => Effect.succeedNone)
    )
    const now = yield* Clock.currentTimeMillis
    if (Option.isNone(fresh) && now < spare.expiresAt.epochMillis) return spare

    const token = Option.isSome(fresh) ? fresh.value : yield* provider.token
    const isReplaced = Redacted.value(token.value) !== Redacted.value(spare.value)
    if (isReplaced && spares.get(provider) === spare) spares.delete(provider)
    return token
  })

export const invalidateAndKeep = (provider: TokenProvider.TokenProvider, refused: Token): Effect.Effect<void> =>
  Effect.suspend(() => {
    const spare = spares.get(provider)
    // A late 401 may be about a token that is older than the spare.
    if (spare === undefined || spare.issuedAt.epochMillis <= refused.issuedAt.epochMillis) spares.set(provider, refused)
    return provider.invalidate(refused)
  })
