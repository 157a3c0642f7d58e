/**
 * Keeps tokens for merchants that each have their own credentials, with the same guarantees as `TokenProvider`.
 *
 * Most apps should use `VippsKeySets`, which is built on this module.
 *
 * @module
 */
import type * as ConfigError from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type * as Scope from "effect/Scope"
import type { AccessToken } from "./AccessToken.js"
import type { Directory, Supply } from "./internal/directory.js"
import { makeEngine } from "./internal/engine.js"
import { ownCredentials } from "./internal/policy/credentials.js"
import { settingsFrom } from "./internal/settings.js"
import { storeKeysFor } from "./internal/sharing/storeKeys.js"
import { Network, type Unauthorized } from "./TokenError.js"
import type * as TokenProvider from "./TokenProvider.js"
import type { Binding, TokenSource } from "./TokenSource.js"
import type { TokenStore } from "./TokenStore.js"

/** What the `lookUp` function returns for a merchant that it knows. */
export interface Member<A> {
  /**
   * The source of the merchant's next token. With a store, the token is shared with any `TokenProvider` on the same
   * source.
   */
  readonly source: TokenSource
  /** Your own data about the merchant. The pool keeps it with the token, and `get` returns both. */
  readonly details: A
}

/** A merchant's token, with the details that `lookUp` returned when the token was fetched. */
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
  /**
   * Returns the merchant's token, or `None` if `lookUp` does not know the merchant. A `None` is remembered for 30
   * seconds, or until you call `forget`.
   */
  readonly get: (id: string) => Effect.Effect<Option.Option<Held<A>>, Unauthorized | Network>
  /** Reports that an API rejected this token with a 401, so that the next `get` fetches a new one. */
  readonly invalidate: (id: string, held: Held<A>) => Effect.Effect<void>
  /**
   * Drops the merchant's token and failures, so that the next `get` looks the merchant up again. With a store, every other
   * pool that has the same `name` does the same within 5 seconds, and the token that this process holds is removed from the store.
   */
  readonly forget: (id: string) => Effect.Effect<void>
}

/** The options of a pool. A value that is out of range fails with a `ConfigError` that names the option. */
export interface Options<A, R> extends TokenProvider.Options {
  /** The pool's name in spans, logs and the store. It must hold no secret, and must be the same in every process. */
  readonly name: string
  /**
   * Finds a merchant's token source. It runs before each token request, and must finish within `timeout`. It does not
   * run while a token is cached, or during the cool-down after a failure.
   */
  readonly lookUp: (id: string) => Effect.Effect<Option.Option<Member<A>>, Network, R>
  /** A store through which tokens are shared with other processes. Default: none. */
  readonly store?: TokenStore | undefined
}

const NO_EFFECT = "lookUp must return an Effect. Wrap an async function in Effect.tryPromise."

const directoryOf = <A>({ lookUp, name, store }: Options<A, never>): Directory<Held<A>> => {
  const supplyOf = ({ details, source }: Member<A>, binding: Binding | undefined): Supply<Held<A>> => {
    const storeKeys = store && storeKeysFor(undefined, source.id, binding?.digest)
    return {
      request: binding === undefined ? source.request : binding.use(source.request),
      storeKeys,
      vat: undefined,
      hold: (token) => ({ token, details, storeKey: storeKeys?.token })
    }
  }

  const bind = (found: Option.Option<Member<A>>): Effect.Effect<Supply<Held<A>> | undefined, Network> => {
    if (Option.isNone(found)) return Effect.succeed(undefined)
    const readBinding = store && found.value.source.binding
    if (readBinding === undefined) return Effect.succeed(supplyOf(found.value, undefined))
    return Effect.map(readBinding, (binding) => supplyOf(found.value, binding))
  }

  return {
    credentials: ownCredentials,
    withoutLookUp: () => undefined,
    knowsStoreKeys: false,
    poolName: name,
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
    // The engine runs look-ups with the services that it was built with, and R is among them.
    const directory = directoryOf(options as Options<A, never>)
    const settings = yield* settingsFrom(options)
    const { forget, inHand, invalidate, obtain } = yield* makeEngine(directory, settings, options.store)
    return {
      get: (id) =>
        Effect.suspend(() => {
          // A JavaScript caller may pass `undefined`, which names no merchant.
          if (typeof id !== "string") return Effect.succeed(Option.none())
          const held = inHand(id)
          if (held !== undefined) return Effect.succeed(Option.some(held))
          // `source.request` cannot fail with InvalidVat.
          return Effect.map(obtain(id), Option.fromNullable) as ReturnType<TokenPool<A>["get"]>
        }),
      invalidate,
      // A JavaScript caller may pass `undefined`, which names no merchant.
      forget: (id) => (typeof id === "string" ? forget(id) : Effect.void)
    }
  })
