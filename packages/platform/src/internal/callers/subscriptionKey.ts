/**
 * Keeps the subscription key that API calls send. A key that can rotate is read again for each new token, and after a
 * 401.
 */
import type { AccessToken, TokenError } from "@effect-mobilepay/core"
import * as Effect from "effect/Effect"
import type * as Exit from "effect/Exit"
import * as Redacted from "effect/Redacted"
import * as Runtime from "effect/Runtime"
import type { TokenCredentials } from "./caller.js"
import { type Secret, unavailable } from "../config/secret.js"

const READ_LIMIT = "5 seconds"
/** How long a call waits for a fresh key, as long as the cached key has not been rejected. */
const PATIENCE = "100 millis"

export interface SubscriptionKey {
  readonly credentialsFor: (token: AccessToken.AccessToken) => Effect.Effect<TokenCredentials, TokenError.Network>
  /** Reads the key again, and returns the cached key if that fails. */
  readonly reread: Effect.Effect<Redacted.Redacted | undefined>
}

export const subscriptionKeyFrom = (secret: Secret | undefined): SubscriptionKey => {
  let key = secret?.first
  const credentialsWith = (token: AccessToken.AccessToken): TokenCredentials => ({ token, subscriptionKey: key })
  if (!secret?.canChange)
    return { credentialsFor: (token) => Effect.succeed(credentialsWith(token)), reread: Effect.succeed(key) }

  let readFor: Redacted.Redacted | undefined
  let reading: Promise<Exit.Exit<void, TokenError.Network>> | undefined

  const readOnce = Effect.interruptible(secret.read).pipe(
    Effect.timeoutOption(READ_LIMIT),
    Effect.flatMap((read) => {
      if (read._tag === "None") return unavailable(`The subscription key was not read within ${READ_LIMIT}.`)
      key = read.value
      return Effect.void
    })
  )

  /**
   * Callers share one read, which runs in its own fiber so that none of them can interrupt it. They wait on a promise,
   * which restores each caller's own AsyncLocalStorage context.
   */
  const read: Effect.Effect<void, TokenError.Network> = Effect.flatMap(Effect.runtime<never>(), (runtime) =>
    Effect.flatten(
      Effect.promise(() => {
        reading ??= Runtime.runPromiseExit(runtime, readOnce).finally(() => {
          reading = undefined
        })
        return reading
      })
    )
  )

  const isNew = ({ value }: AccessToken.AccessToken): boolean =>
    readFor === undefined || (value !== readFor && Redacted.value(value) !== Redacted.value(readFor))

  return {
    credentialsFor: (token) => {
      if (key !== undefined && !isNew(token)) return Effect.succeed(credentialsWith(token))
      readFor = token.value
      const wait = key === undefined ? read : Effect.ignore(Effect.timeout(Effect.interruptible(read), PATIENCE))
      return Effect.map(wait, () => credentialsWith(token))
    },
    reread: Effect.map(Effect.ignore(read), () => key)
  }
}
