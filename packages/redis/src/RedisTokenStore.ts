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

/**
 * The options of every Redis store. A bad value fails the layer with a `ConfigError` that names the option and hides
 * its value. The types allow `undefined`, so that you can pass values from `process.env`, but a missing value is an error.
 */
export interface StoreOptions {
  /**
   * The key that encrypts the entries: 32 random bytes as base64, the same in every process. Make one with `openssl
   * rand -base64 32`.
   */
  readonly encryptionKey: Redacted.Redacted | string | undefined
  /** The prefix of every Redis key that the store uses. Default: `"mobilepay"`. */
  readonly prefix?: string | undefined
}

/** The options of a store that opens its own connection. */
export interface Options extends StoreOptions {
  /** A `redis://`, `rediss://`, `valkey://` or `valkeys://` URL. */
  readonly url: Redacted.Redacted | string | undefined
}

/** The part of an ioredis client that the store uses. `Redis`, with or without Sentinel, and `Cluster` both fit. */
export interface Client {
  /** Runs a Lua script. The store sends every command this way. */
  eval(script: string, numberOfKeys: number, ...keysAndArguments: Array<string>): Promise<unknown>
}

/**
 * The part of a node-redis client that the store uses. The client, pool, cluster and sentinel of the `redis` package
 * all fit.
 */
export interface NodeRedisClient {
  /** The store recognises a node-redis client by this property. */
  readonly isOpen: boolean
  /** Runs a Lua script. The store sends every command this way. */
  eval(script: string, options: { keys: Array<string>; arguments: Array<string> }): Promise<unknown>
}

/** The part of Upstash's HTTP client that the store uses. The client comes from the `@upstash/redis` package. */
export interface UpstashClient {
  /** The store recognises Upstash's client by this method, and never calls it. */
  createScript(script: string): unknown
  /** Runs a Lua script. The store sends every command this way. */
  eval(script: string, keys: Array<string>, args: Array<string>): Promise<unknown>
}

const withConnection = (
  options: Options,
  names: { readonly url: string; readonly encryptionKey: string }
): Layer.Layer<TokenStore.TokenStore, ConfigError.ConfigError> =>
  Layer.scoped(
    TokenStore.TokenStore,
    Effect.gen(function* () {
      const key = yield* encryptionKeyFrom(options.encryptionKey, names.encryptionKey)
      return makeStore(yield* connect(options.url, names.url), key, prefixFrom(options.prefix))
    })
  )

/**
 * Creates a store that opens its own connection. The layer does not wait for Redis, so an app can start while Redis is
 * down.
 */
export const layer = (options: Options): Layer.Layer<TokenStore.TokenStore, ConfigError.ConfigError> =>
  withConnection(options, { url: "url", encryptionKey: "encryptionKey" })

/**
 * Creates a store from the environment variables `REDIS_URL`, `MOBILEPAY_TOKEN_ENCRYPTION_KEY` and, optionally,
 * `MOBILEPAY_TOKEN_PREFIX`.
 */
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

/**
 * Creates a store on your own ioredis, node-redis or Upstash client. The store does not connect, change or close that
 * client.
 */
export const layerFromClient = (
  client: Client | NodeRedisClient | UpstashClient,
  options: StoreOptions
): Layer.Layer<TokenStore.TokenStore, ConfigError.ConfigError> =>
  Layer.effect(
    TokenStore.TokenStore,
    Effect.gen(function* () {
      const key = yield* encryptionKeyFrom(options.encryptionKey, "encryptionKey")
      return makeStore(yield* clientFrom(client), key, prefixFrom(options.prefix))
    })
  )
