/**
 * Keeps tokens for merchants that each have their own credentials, with the same guarantees as `TokenProvider`.
 *
 * Most apps should use `VippsKeySets`, which is built on this module.
 *
 * @module
 */
import type * as ConfigError from "effect/ConfigError"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type * as Scope from "effect/Scope"
import type { AccessToken } from "./AccessToken.js"
import type { Directory, Credentials } from "./internal/directory.js"
import { makeEngine } from "./internal/engine.js"
import { ownCredentials } from "./internal/policy/ownership.js"
import { millis, settingsFrom } from "./internal/settings.js"
import { storeKeysFor } from "./internal/sharing/storeKeys.js"
import { Network, type Unauthorized } from "./TokenError.js"
import type { TokenEvent } from "./TokenEvent.js"
import type * as TokenProvider from "./TokenProvider.js"
import type { Binding, TokenSource } from "./TokenSource.js"
import type { TokenStore } from "./TokenStore.js"

/** What the `lookUp` function returns for a merchant that it knows. */
export interface Member<A> {
  /**
   * The source of the merchant's next token. The merchant's keys count as changed when the source's `id` or its
   * `binding` changes. With a store, the token is shared with any `TokenProvider` on the same source.
   */
  readonly source: TokenSource
  /** Your own data about the merchant. The pool keeps it with the token, and `get` returns both. */
  readonly details: A
}

/** A merchant's token, with the latest details that `lookUp` returned for the same keys. */
export interface Held<A> {
  /** The merchant's current token. */
  readonly token: AccessToken
  /** The `details` that your `lookUp` function returned for the merchant. */
  readonly details: A
  /**
   * The token's key in the store, or `undefined` if the pool has no store. Do not log it, because it contains a digest
   * of the merchant's secrets.
   */
  readonly storeKey: string | undefined
}

/** Provides each merchant's token. A merchant's id can be any text, and ids are compared exactly. */
export interface TokenPool<A> {
  /** Returns the merchant's token, or `None` if `lookUp` does not know the merchant. */
  readonly get: (id: string) => Effect.Effect<Option.Option<Held<A>>, Unauthorized | Network>
  /** Reports that an API rejected this token with a 401, so that the next `get` fetches a new one. */
  readonly invalidate: (id: string, held: Held<A>) => Effect.Effect<void>
  /** Makes the merchant's next `get` in this process run `lookUp` again, without waiting for `keysMaxAge` to pass. */
  readonly forget: (id: string) => Effect.Effect<void>
  /** Sends the pool's events to one more listener, until the scope closes. */
  readonly subscribe: (listener: (event: TokenEvent) => unknown) => Effect.Effect<void, never, Scope.Scope>
}

/** The options of a pool. A value that is out of range fails with a `ConfigError` that names the option. */
export interface Options<A, R> extends TokenProvider.Options {
  /** The pool's name in spans and logs. It must hold no secret. */
  readonly name: string
  /**
   * Finds a merchant's token source. It runs before each token request, and for the first `get` after `keysMaxAge` has
   * passed. It must finish within `timeout`. If it fails or takes over 500 ms, `get` returns the cached token.
   */
  readonly lookUp: (id: string) => Effect.Effect<Option.Option<Member<A>>, Network, R>
  /** How long the result of `lookUp` is trusted. Default: 5 seconds. */
  readonly keysMaxAge?: Duration.DurationInput | undefined
  /** A store through which tokens are shared with other processes. Default: none. */
  readonly store?: TokenStore | undefined
}

const NO_EFFECT = "lookUp must return an Effect. Wrap an async function in Effect.tryPromise."

const directoryOf = <A>({ lookUp, name, store }: Options<A, never>, keysMaxAge: number): Directory<Held<A>> => {
  const credentialsOf = ({ details, source }: Member<A>, binding: Binding | undefined): Credentials<Held<A>> => {
    const keys = storeKeysFor(undefined, source.id, binding?.digest)
    const storeKeys = store && keys
    return {
      request: binding === undefined ? source.request : binding.use(source.request),
      fingerprint: keys.token,
      storeKeys,
      vat: undefined,
      hold: (token) => ({ token, details, storeKey: storeKeys?.token })
    }
  }

  const bind = (found: Option.Option<Member<A>>): Effect.Effect<Credentials<Held<A>> | undefined, Network> => {
    if (Option.isNone(found)) return Effect.succeed(undefined)
    const readBinding = found.value.source.binding
    if (readBinding === undefined) return Effect.succeed(credentialsOf(found.value, undefined))
    return Effect.map(readBinding, (binding) => credentialsOf(found.value, binding))
  }

  return {
    ownership: ownCredentials,
    withoutLookUp: () => undefined,
    knowsStoreKeys: false,
    keysMaxAge,
    lookUp: (id = "") =>
      Effect.suspend(() => {
        const looking = lookUp(id)
        if (Effect.isEffect(looking)) return Effect.flatMap(looking, bind)
        // A JavaScript caller may return a promise by mistake. Its rejection must not end the process.
        Promise.resolve(looking).catch(() => {})
        return Effect.fail(new Network({ reason: "SecretUnavailable", hint: NO_EFFECT }))
      }),
    tokenOf: ({ token }) => token,
    storeKeysOf: (_, { storeKey }) => (storeKey === undefined ? [] : [storeKey]),
    describe: (id) => ({ "mobilepay.source": name, ...(id !== undefined && { "mobilepay.merchant": id }) })
  }
}

/** Builds a pool that works until the scope closes. After that, `get` fails with `Network`. */
export const make = <A, R = never>(
  options: Options<A, R>
): Effect.Effect<TokenPool<A>, ConfigError.ConfigError, R | Scope.Scope> =>
  Effect.gen(function* () {
    const keysMaxAge = yield* millis("keysMaxAge", options.keysMaxAge ?? "5 seconds")
    // The engine runs look-ups with the services that it was built with, and R is among them.
    const directory = directoryOf(options as Options<A, never>, keysMaxAge)
    const settings = yield* settingsFrom(options)
    const { forget, cached, invalidate, obtain, subscribe } = yield* makeEngine(directory, settings, options.store)
    return {
      get: (id) =>
        Effect.suspend(() => {
          // A JavaScript caller may pass `undefined`, which names no merchant.
          if (typeof id !== "string") return Effect.succeed(Option.none())
          const held = cached(id)
          if (held !== undefined) return Effect.succeed(Option.some(held))
          // `source.request` cannot fail with InvalidVat.
          return Effect.map(obtain(id), Option.fromNullable) as ReturnType<TokenPool<A>["get"]>
        }),
      invalidate,
      forget: (id) => Effect.sync(() => forget(id)),
      subscribe
    }
  })
