/**
 * A `TokenStore` in Redis, for `TokenProvider.layerShared`. Entries are encrypted, and expire with their tokens.
 *
 * @module
 */
import { TokenStore } from "@effect-mobilepay/core"
import * as Config from "effect/Config"
import type * as ConfigError from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Redacted from "effect/Redacted"
import { clientFrom } from "./internal/appClient.js"
import { connect } from "./internal/connection.js"
import { encryptionKeyFrom, prefixFrom } from "./internal/settings.js"
import { makeStore } from "./internal/store.js"

/** A bad value fails the layer with a `ConfigError` that names it and does not show it. */
export interface StoreOptions {
  /** 32 random bytes as base64, the same in every process. `openssl rand -base64 32` makes one. */
  readonly encryptionKey: Redacted.Redacted
  /** The start of every Redis key. Default `"mobilepay"`. */
  readonly prefix?: string | undefined
}

/** Options for a store with a connection of its own. */
export interface Options extends StoreOptions {
  /** A `redis://`, `rediss://`, `valkey://` or `valkeys://` URL. */
  readonly url: Redacted.Redacted
}

/** The same options, where each may be plain text. `undefined` is allowed for the sake of `process.env`, and is refused. */
export type Plain<Given> = { readonly [Name in keyof Given]: Given[Name] | string | undefined }

/** What the store uses of ioredis. Its `Redis`, with or without Sentinel, and its `Cluster` both fit. */
export interface Client {
  eval(script: string, numberOfKeys: number, ...keysAndArguments: Array<string>): Promise<unknown>
}

/** What the store uses of node-redis, the `redis` package. Its client, pool, cluster and sentinel all fit. */
export interface NodeRedisClient {
  readonly isOpen: boolean
  eval(script: string, options: { keys: Array<string>; arguments: Array<string> }): Promise<unknown>
}

/** What the store uses of Upstash's HTTP client, from the `@upstash/redis` package. */
export interface UpstashClient {
  createScript(script: string): unknown
  eval(script: string, keys: Array<string>, args: Array<string>): Promise<unknown>
}

const withConnection = (
  options: Plain<Options>,
  names: { readonly url: string; readonly encryptionKey: string }
): Layer.Layer<TokenStore.TokenStore, ConfigError.ConfigError> =>
  Layer.scoped(
    TokenStore.TokenStore,
    Effect.gen(function* () {
      const key = yield* encryptionKeyFrom(options.encryptionKey, names.encryptionKey)
      return makeStore(yield* connect(options.url, names.url), key, prefixFrom(options.prefix))
    })
  )

/** A store with a connection of its own. The layer does not wait for Redis, so an app can start without it. */
export const layer = (options: Plain<Options>): Layer.Layer<TokenStore.TokenStore, ConfigError.ConfigError> =>
  withConnection(options, { url: "url", encryptionKey: "encryptionKey" })

/** The same from `REDIS_URL`, `MOBILEPAY_TOKEN_ENCRYPTION_KEY` and, if it is set, `MOBILEPAY_TOKEN_PREFIX`. */
export const layerConfig = (): Layer.Layer<TokenStore.TokenStore, ConfigError.ConfigError> => {
  const names = { url: "REDIS_URL", encryptionKey: "MOBILEPAY_TOKEN_ENCRYPTION_KEY" }
  // A missing variable gets the same advice as an empty one.
  const secret = (name: string): Config.Config<Redacted.Redacted> =>
    Config.withDefault(Config.redacted(name), Redacted.make(""))
  const options = Config.all({
    url: secret(names.url),
    encryptionKey: secret(names.encryptionKey),
    prefix: Config.withDefault(Config.string("MOBILEPAY_TOKEN_PREFIX"), "")
  })
  return Layer.unwrapEffect(Effect.map(options, (read) => withConnection(read, names)))
}

/** A store on the app's own ioredis, node-redis or Upstash client, which it does not connect, change or close. */
export const layerFromClient = (
  client: Client | NodeRedisClient | UpstashClient,
  options: Plain<StoreOptions>
): Layer.Layer<TokenStore.TokenStore, ConfigError.ConfigError> =>
  Layer.effect(
    TokenStore.TokenStore,
    Effect.gen(function* () {
      const key = yield* encryptionKeyFrom(options.encryptionKey, "encryptionKey")
      return makeStore(yield* clientFrom(client), key, prefixFrom(options.prefix))
    })
  )
