/** Checks the settings that every plain entry point takes, and provides them to its effects. */
import { type TokenProvider, TokenStore } from "@effect-mobilepay/core"
import type * as HttpClient from "@effect/platform/HttpClient"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import type * as Scope from "effect/Scope"
import type { ClientOptions } from "../call/client.js"
import * as Fields from "../config/fields.js"
import { onFetch } from "../transport/onFetch.js"
import { Transport } from "../transport/transport.js"
import { loggingTo, type PlainLogger } from "./logger.js"

export interface PlainSettings extends ClientOptions {
  readonly fetch?: typeof fetch | undefined
  readonly logger?: PlainLogger | undefined
  readonly provider?: TokenProvider.Options | undefined
  readonly store?: Layer.Layer<TokenStore.TokenStore, unknown> | undefined
}

const A_STORE = "a layer that provides a TokenStore, such as RedisTokenStore.layerConfig()"

/** Tells the engine and the Redis store not to keep the process alive. Both of them read it by this key. */
const LetsProcessExit = Context.GenericTag<true>("@effect-mobilepay/core/LetsProcessExit")

/** Gives the effect the app's fetch and logger. An app with no Effect has its own tracing, so ours is turned off. */
export const provideSettings = <A, E>(
  effect: Effect.Effect<A, E, HttpClient.HttpClient>,
  settings: PlainSettings | undefined
): Effect.Effect<A, unknown> => {
  const { fetch, logger } = settings ?? {}
  if (fetch !== undefined && !Predicate.isFunction(fetch)) return Fields.refuse("fetch", "a function")
  const canLog = typeof logger?.warn === "function" && typeof logger.info === "function"
  if (logger !== undefined && !canLog) return Fields.refuse("logger", "an object with the functions warn and info")

  // The global fetch is read at each call, since frameworks and mocks replace it.
  const transport = onFetch(fetch ?? ((input, init) => globalThis.fetch(input, init)))
  const services = Layer.mergeAll(
    Layer.succeed(Transport, transport),
    Layer.succeed(LetsProcessExit, true),
    logger === undefined ? Layer.empty : loggingTo(logger)
  )
  // The cast is safe, because the transport takes the place of the HttpClient.
  return Effect.withTracerEnabled(Effect.provide(effect, services), false) as Effect.Effect<A, unknown>
}

export const buildStore = (
  settings: PlainSettings | undefined
): Effect.Effect<TokenStore.TokenStore | undefined, unknown, Scope.Scope> =>
  Effect.gen(function* () {
    const layer = settings?.store
    if (layer === undefined) return undefined
    const given: unknown = layer
    if (!Layer.isLayer(given)) return yield* Fields.refuse("store", A_STORE)
    const store = Context.getOption(yield* Layer.build(layer), TokenStore.TokenStore)
    return Option.isSome(store) ? store.value : yield* Fields.refuse("store", A_STORE)
  })
