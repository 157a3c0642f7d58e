/**
 * Gets tokens from a `TokenSource`, caches them, and renews them before they expire.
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

/**
 * The service that provides tokens. A caller waits only when no token is cached, and concurrent callers share one
 * request.
 */
export interface TokenProvider {
  /** Describes the source that the tokens come from. A test double has no source. */
  readonly source?: Pick<TokenSource, "id" | "platform"> | undefined
  /** Returns the general token, which belongs to no merchant. */
  readonly token: Effect.Effect<AccessToken, Unauthorized | Network>
  /** Returns the token of the merchant with this VAT number. All spellings of a VAT number share one token. */
  readonly tokenFor: (vat: string) => Effect.Effect<AccessToken, TokenError>
  /**
   * Reports that an API rejected this token with a 401. If it is still the cached token, it is dropped, and the next
   * read fetches a new one. A token that replaced another rejected token less than 10 seconds ago is kept.
   */
  readonly invalidate: (token: AccessToken) => Effect.Effect<void>
  /** Sends the provider's events to one more listener, until the scope closes. A test double has no events. */
  readonly subscribe?:
    ((listener: (event: TokenEvent) => unknown) => Effect.Effect<void, never, Scope.Scope>) | undefined
}

/** The tag of the `TokenProvider` service. Yield it to get the service. */
export const TokenProvider: Context.Tag<TokenProvider, TokenProvider> = Context.GenericTag(
  "@effect-mobilepay/core/TokenProvider"
)

/** Any schedule that takes this type as its input. */
type ScheduleOf<Input> = Schedule.Schedule<unknown, Input>

/** The options of a provider. A value that is out of range fails with a `ConfigError` that names the option. */
export interface Options {
  /**
   * The schedule that decides when each token is renewed. A delay that would end too close to the token's expiry is
   * shortened. After the schedule ends, tokens are fetched only on demand. Default: `RefreshSchedule.beforeExpiry()`,
   * which renews between 75% and 85% of the lifetime.
   */
  readonly refresh?: ScheduleOf<AccessToken> | undefined
  /**
   * The schedule for retrying a token request. Only `Transport`, `Timeout` and `Server` failures that have no
   * `retryAfter` are retried. Default: 2 retries, with a jittered delay that doubles from 200 ms.
   */
  readonly retry?: ScheduleOf<Network> | undefined
  /** The time limit for one token request, including its response body. Default: 5 seconds. */
  readonly timeout?: Duration.DurationInput | undefined
  /** How long a merchant may go unused before it is dropped. Default: two token lifetimes, and at least 2 hours. */
  readonly idleTimeout?: Duration.DurationInput | undefined
  /** How many merchants are kept. When there are more, rarely used merchants are dropped first. Default: 100,000. */
  readonly capacity?: number | undefined
  /** How many token requests may be in progress at once. Default: 16. */
  readonly concurrency?: number | undefined
  /**
   * How many look-ups may run at once. A look-up is a call of your code that reads a merchant's keys, or a shared
   * provider's secrets. Each look-up must finish within `timeout`. Default: 64.
   */
  readonly lookUpConcurrency?: number | undefined
  /**
   * A listener that is called for each attempt to get a token, and when a back-off or an outage of the store starts or
   * ends. If the listener returns an Effect, the Effect is run in the background. Errors in the listener are ignored.
   * Default: none.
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
    const { cached, invalidate, obtain, subscribe } = yield* makeEngine(directory, settings, store)
    // This directory knows every key, and `source.request` cannot fail with InvalidVat.
    const obtainFor = obtain as (vat: string) => Effect.Effect<AccessToken, TokenError>
    const obtainUnbound = obtain(undefined) as TokenProvider["token"]

    const parseAndObtain = (input: string): Effect.Effect<AccessToken, TokenError> =>
      Either.match(MerchantVat.parse(input), {
        onLeft: Effect.fail,
        onRight: (vat) => (source.requestFor === undefined ? unsupported(input) : obtainFor(vat))
      })

    return {
      source: { id: source.id, platform: source.platform },
      token: Effect.suspend(() => {
        const token = cached(undefined)
        return token === undefined ? obtainUnbound : Effect.succeed(token)
      }),
      tokenFor: (vat) =>
        Effect.suspend(() => {
          // A JavaScript caller may pass `undefined`, and must not get the general token for it.
          const token = cached(vat ?? "")
          return token === undefined ? parseAndObtain(vat) : Effect.succeed(token)
        }),
      invalidate: (token) => Effect.suspend(() => invalidate(Option.getOrUndefined(token.merchantVat), token)),
      subscribe
    }
  })

/** Builds a provider that works until the scope closes. After that, reads fail with `Network`. */
export const make = (
  options: Options = {}
): Effect.Effect<TokenProvider, ConfigError.ConfigError, TokenSource | Scope.Scope> => makeWith(options, undefined)

/**
 * Creates a provider that keeps its tokens in this process. Build the layer once, at the root of the app. See
 * {@link Options} for the defaults.
 */
export const layer = (options?: Options): Layer.Layer<TokenProvider, ConfigError.ConfigError, TokenSource> =>
  Layer.scoped(TokenProvider, make(options))

/**
 * Creates a provider that shares its tokens with other processes through a `TokenStore`, so that only one process
 * requests each token. Reading a cached token never touches the store. If the store fails, a caller waits at most 500
 * ms for it.
 */
export const layerShared = (
  options: Options = {}
): Layer.Layer<TokenProvider, ConfigError.ConfigError, TokenSource | TokenStore> =>
  Layer.scoped(
    TokenProvider,
    Effect.flatMap(TokenStore, (store) => makeWith(options, store))
  )

/** Does the work of `Effect.flatMap` on the tag in fewer steps, because every read through an accessor runs it. */
const withProvider = <A, E>(
  use: (provider: TokenProvider) => Effect.Effect<A, E>
): Effect.Effect<A, E, TokenProvider> =>
  Effect.withFiberRuntime((fiber) => use(Context.unsafeGet(fiber.currentContext, TokenProvider)))

/** Returns the general token, which belongs to no merchant, from the app's `TokenProvider`. */
export const token: Effect.Effect<AccessToken, Unauthorized | Network, TokenProvider> = withProvider(
  (provider) => provider.token
)

/**
 * Returns the token of the merchant with this VAT number. A malformed or empty number fails with `InvalidVat`, and no
 * request is sent.
 */
export const tokenFor = (vat: string): Effect.Effect<AccessToken, TokenError, TokenProvider> =>
  withProvider((provider) => provider.tokenFor(vat))

/** Reports that an API rejected this token with a 401, so that the next read fetches a new one. */
export const invalidate = (token: AccessToken): Effect.Effect<void, never, TokenProvider> =>
  withProvider((provider) => provider.invalidate(token))
