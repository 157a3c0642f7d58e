/**
 * Gets tokens from a `TokenSource`, keeps them, and renews them before they expire.
 *
 * @module
 */
import type * as ConfigError from "effect/ConfigError"
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import type * as Schedule from "effect/Schedule"
import type * as Scope from "effect/Scope"
import type { AccessToken } from "./AccessToken.js"
import { makeEngine } from "./internal/engine.js"
import { settingsFrom } from "./internal/settings.js"
import { sourceDirectory, unsupported } from "./internal/sourceDirectory.js"
import * as MerchantVat from "./MerchantVat.js"
import type { Network, TokenError, Unauthorized } from "./TokenError.js"
import type { TokenEvent } from "./TokenEvent.js"
import { TokenSource } from "./TokenSource.js"
import { TokenStore } from "./TokenStore.js"

/** Hands out tokens. Callers wait only when none is cached, and then they share one request. */
export interface TokenProvider {
  /** The general token, which belongs to no merchant. */
  readonly token: Effect.Effect<AccessToken, Unauthorized | Network>
  /** The token of one merchant. All spellings of a VAT number share it. */
  readonly tokenFor: (vat: string) => Effect.Effect<AccessToken, TokenError>
  /**
   * Reports that an API refused this token. It is dropped if it is still the current one, unless it replaced a
   * refused token less than 10 seconds ago.
   */
  readonly invalidate: (token: AccessToken) => Effect.Effect<void>
}

/** The service's tag. */
export const TokenProvider: Context.Tag<TokenProvider, TokenProvider> = Context.GenericTag(
  "@effect-mobilepay/core/TokenProvider"
)

/** Any schedule of these. */
type ScheduleOf<Input> = Schedule.Schedule<unknown, Input>

/** A value that is out of range fails with a `ConfigError` that names it. */
export interface Options {
  /**
   * When to renew. A delay that would end too late is cut short, and once the schedule ends, tokens are fetched on
   * demand. Default `RefreshSchedule.beforeExpiry()`.
   */
  readonly refresh?: ScheduleOf<AccessToken> | undefined
  /**
   * How to retry `Transport`, `Timeout` and `Server` failures that carry no `retryAfter`. Default 2 retries,
   * exponential from 200 ms, jittered.
   */
  readonly retry?: ScheduleOf<Network> | undefined
  /** The limit on one attempt, its body included. Default 5 seconds. */
  readonly timeout?: Duration.DurationInput | undefined
  /** A merchant that is unused for this long is forgotten. Default: two token lifetimes, and at least 2 hours. */
  readonly idleTimeout?: Duration.DurationInput | undefined
  /** How many merchants are kept. Past it, the rarely used go first. Default 100,000. */
  readonly capacity?: number | undefined
  /** How many token requests may be in progress at once. Default 16. */
  readonly concurrency?: number | undefined
  /**
   * How many look-ups may run at once: of merchants' own keys, or of a source's secrets before a store is asked. Each has
   * `timeout` from when it starts. Default 64.
   */
  readonly lookUpConcurrency?: number | undefined
  /**
   * Is called for each attempt to get a token, and when a back-off or an outage of the store starts or ends. If it returns
   * an Effect, that is run in the background. A listener that throws, rejects or fails harms nothing. Default: none.
   */
  readonly onEvent?: ((event: TokenEvent) => unknown) | undefined
}

const makeWith = (
  options: Options,
  store: TokenStore | undefined
): Effect.Effect<TokenProvider, ConfigError.ConfigError, TokenSource | Scope.Scope> =>
  Effect.gen(function* () {
    const source = yield* TokenSource
    const directory = sourceDirectory(source, store !== undefined)
    const settings = yield* settingsFrom(options)
    const { inHand, invalidate, obtain } = yield* makeEngine(directory, settings, store)
    // This directory knows every key, and `source.request` cannot fail with InvalidVat.
    const obtainFor = obtain as (vat: string) => Effect.Effect<AccessToken, TokenError>
    const obtainUnbound = obtain(undefined) as TokenProvider["token"]

    const parseAndObtain = (input: string): Effect.Effect<AccessToken, TokenError> =>
      Either.match(MerchantVat.parse(input), {
        onLeft: Effect.fail,
        onRight: (vat) => (source.requestFor === undefined ? unsupported(input) : obtainFor(vat))
      })

    return {
      token: Effect.suspend(() => {
        const token = inHand(undefined)
        return token === undefined ? obtainUnbound : Effect.succeed(token)
      }),
      tokenFor: (vat) =>
        Effect.suspend(() => {
          // An untyped caller's `undefined` must not reach the unbound token.
          const token = inHand(vat ?? "")
          return token === undefined ? parseAndObtain(vat) : Effect.succeed(token)
        }),
      invalidate: (token) => Effect.suspend(() => invalidate(Option.getOrUndefined(token.merchantVat), token))
    }
  })

/** Builds a provider that works until the scope closes. After that, reads fail with `Network`. */
export const make = (
  options: Options = {}
): Effect.Effect<TokenProvider, ConfigError.ConfigError, TokenSource | Scope.Scope> => makeWith(options, undefined)

/** A provider that keeps its tokens in this process. Build it once, at the root of the app. */
export const layer = (options?: Options): Layer.Layer<TokenProvider, ConfigError.ConfigError, TokenSource> =>
  Layer.scoped(TokenProvider, make(options))

/**
 * A provider that shares its tokens with other processes through a `TokenStore`, so that they make one request between
 * them. Reading a cached token never touches the store. If the store fails, a caller waits at most 500 ms for it.
 */
export const layerShared = (
  options: Options = {}
): Layer.Layer<TokenProvider, ConfigError.ConfigError, TokenSource | TokenStore> =>
  Layer.scoped(
    TokenProvider,
    Effect.flatMap(TokenStore, (store) => makeWith(options, store))
  )

/** As `Effect.flatMap` on the tag, in fewer steps: it is on the path of every read. */
const withProvider = <A, E>(
  use: (provider: TokenProvider) => Effect.Effect<A, E>
): Effect.Effect<A, E, TokenProvider> =>
  Effect.withFiberRuntime((fiber) => use(Context.unsafeGet(fiber.currentContext, TokenProvider)))

/** The general token, which belongs to no merchant. */
export const token: Effect.Effect<AccessToken, Unauthorized | Network, TokenProvider> = withProvider(
  (provider) => provider.token
)

/** The token of one merchant. A malformed or empty VAT number is `InvalidVat`, and sends no request. */
export const tokenFor = (vat: string): Effect.Effect<AccessToken, TokenError, TokenProvider> =>
  withProvider((provider) => provider.tokenFor(vat))

/** Reports that an API refused this token, so that the next read gets another. */
export const invalidate = (token: AccessToken): Effect.Effect<void, never, TokenProvider> =>
  withProvider((provider) => provider.invalidate(token))
