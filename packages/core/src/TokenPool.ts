/**
 * Tokens for merchants that each have credentials of their own, with the guarantees of `TokenProvider`.
 *
 * `VippsKeySets` is built on it, and is what an app usually wants.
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
import { settingsFrom } from "./internal/settings.js"
import { storeKeysFor } from "./internal/sharing/storeKeys.js"
import { Network, type Unauthorized } from "./TokenError.js"
import type * as TokenProvider from "./TokenProvider.js"
import type { Binding, TokenSource } from "./TokenSource.js"
import type { TokenStore } from "./TokenStore.js"

/** What a look-up finds for a merchant. */
export interface Member<A> {
  /** Where the merchant's next token comes from. In a store, it shares with a `TokenProvider` on the same source. */
  readonly source: TokenSource
  /** Kept with the token, and handed out with it. */
  readonly details: A
}

/** A token, and the details from the look-up that led to it. */
export interface Held<A> {
  readonly token: AccessToken
  readonly details: A
  /** The token's key in the store, if the pool has one. It holds the digest of the source's binding, so do not log it. */
  readonly storeKey: string | undefined
}

/** Hands out each merchant's token. An id is any text, compared exactly. */
export interface TokenPool<A> {
  /** `None` for a merchant that the look-up does not know. That answer stands for 30 seconds, or until `forget`. */
  readonly get: (id: string) => Effect.Effect<Option.Option<Held<A>>, Unauthorized | Network>
  /** As `TokenProvider.invalidate`. */
  readonly invalidate: (id: string, held: Held<A>) => Effect.Effect<void>
  /**
   * Drops the merchant's token and failures, so that the next `get` looks the merchant up again. With a store, every other
   * pool that has the same `name` does the same within 5 seconds, and the token that this process holds is removed from the store.
   */
  readonly forget: (id: string) => Effect.Effect<void>
}

/** A value that is out of range fails with a `ConfigError` that names it. */
export interface Options<A, R> extends TokenProvider.Options {
  /** Names the pool in spans, logs and the store, so it must hold no secret. Give it the same name in every process. */
  readonly name: string
  /** Runs before each token request and within `timeout`. It does not run when a token is cached, or in a cool-down. */
  readonly lookUp: (id: string) => Effect.Effect<Option.Option<Member<A>>, Network, R>
  /** To share tokens with other processes. */
  readonly store?: TokenStore | undefined
}

const NO_EFFECT = "lookUp must give an Effect. Wrap an async function in Effect.tryPromise."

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
    _tag: "OwnKeys",
    name,
    lookUp: (id = "") =>
      Effect.suspend(() => {
        const looking = lookUp(id)
        if (Effect.isEffect(looking)) return Effect.flatMap(looking, bind)
        // An untyped caller's promise must not end the process when it rejects.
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
          // An untyped caller's `undefined` is no merchant.
          if (typeof id !== "string") return Effect.succeed(Option.none())
          const held = inHand(id)
          if (held !== undefined) return Effect.succeed(Option.some(held))
          // `source.request` cannot fail with InvalidVat.
          return Effect.map(obtain(id), Option.fromNullable) as ReturnType<TokenPool<A>["get"]>
        }),
      invalidate,
      // An untyped caller's `undefined` is no merchant.
      forget: (id) => (typeof id === "string" ? forget(id) : Effect.void)
    }
  })
