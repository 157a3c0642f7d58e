/** Checks the settings that every plain entry point takes, and provides them to its effects. */
import { type TokenProvider, TokenStore } from "@effect-mobilepay/core"
import * as FetchHttpClient from "@effect/platform/FetchHttpClient"
import type * as HttpClient from "@effect/platform/HttpClient"
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import type * as Scope from "effect/Scope"
import * as Fields from "../config/fields.js"
import { isPlainData } from "../http/kinds.js"
import { type Limits, limitsFrom } from "../rules/retries.js"
import { asWebResponse } from "../web/foreignResponse.js"
import { type Listener, toAll } from "./events.js"
import { loggingTo, type PlainLogger } from "./logger.js"

export interface PlainSettings {
  readonly fetch?: typeof fetch | undefined
  readonly logger?: PlainLogger | undefined
  readonly onEvent?: unknown
  readonly provider?: TokenProvider.Options | undefined
  readonly retries?:
    { readonly times?: number | undefined; readonly timeout?: Duration.DurationInput | undefined } | undefined
  readonly store?: Layer.Layer<TokenStore.TokenStore, unknown> | undefined
}

const A_STORE = "a layer that provides a TokenStore, such as RedisTokenStore.layerConfig()"
const RETRIES = 'such as { times: 2, timeout: "10 seconds" }, with times 0 or more and timeout above zero'

/** Tells the engine and the Redis store not to keep the process alive. Both of them read it by this key. */
const LetsProcessExit = Context.GenericTag<true>("@effect-mobilepay/core/LetsProcessExit")

/**
 * Returns the settings with one listener for the driver and the provider. It calls `onEvent` and `provider.onEvent`,
 * whichever are set. A value that is not a function is passed on to the provider, which refuses it by name.
 */
export const withOneListener = <Settings extends PlainSettings>(settings: Settings): Settings => {
  const given: ReadonlyArray<unknown> = [settings?.onEvent, settings?.provider?.onEvent].filter(Predicate.isNotNullable)
  if (given.length === 0) return settings
  const wrong = given.find((listener) => typeof listener !== "function")
  const listeners = [...new Set(given)] as ReadonlyArray<Listener>
  const provider = { ...settings.provider, onEvent: wrong ?? toAll(listeners) }
  // `provider.onEvent` is typed for the provider's own events, so it does not receive `ApiCall` events.
  const onEvent = typeof settings.onEvent === "function" ? toAll([settings.onEvent as Listener]) : undefined
  return { ...settings, onEvent, provider }
}

/** Returns the app's fetch. Without one, the global fetch is read at each call, since frameworks and mocks replace it. */
export const fetchOf =
  (settings: PlainSettings | undefined): typeof fetch =>
  (input, init) =>
    Promise.resolve((settings?.fetch ?? fetch)(input, init)).then(asWebResponse)

/** Gives the effect the app's fetch and logger. An app with no Effect has its own tracing, so ours is turned off. */
export const provideSettings = <A, E, R>(
  effect: Effect.Effect<A, E, R | HttpClient.HttpClient>,
  settings: PlainSettings | undefined
): Effect.Effect<A, unknown, Exclude<R, HttpClient.HttpClient>> => {
  const { fetch, logger } = settings ?? {}
  if (fetch !== undefined && !Predicate.isFunction(fetch)) return Fields.refuse("fetch", "a function")
  const canLog = typeof logger?.warn === "function" && typeof logger.info === "function"
  if (logger !== undefined && !canLog) return Fields.refuse("logger", "an object with the functions warn and info")

  const http = Layer.provide(FetchHttpClient.layer, Layer.succeed(FetchHttpClient.Fetch, fetchOf(settings)))
  const services = Layer.merge(http, logger === undefined ? Layer.empty : loggingTo(logger))
  const lettingExit = Effect.provideService(Effect.provide(effect, services), LetsProcessExit, true)
  // LetsProcessExit is optional, and so is not among the effect's requirements.
  return Effect.withTracerEnabled(lettingExit, false) as Effect.Effect<A, unknown, Exclude<R, HttpClient.HttpClient>>
}

export const retryLimitsOf = (settings: PlainSettings | undefined): Fields.Read<Limits> => {
  const { retries = {} } = settings ?? {}
  const limits = isPlainData(retries) ? limitsFrom(retries) : RETRIES
  return typeof limits === "string" ? Fields.refuse("retries", RETRIES) : Effect.succeed(limits)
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
