/** A layer that plain code starts with its first call, and closes. */
import { TokenError, TokenStore } from "@effect-mobilepay/core"
import * as FetchHttpClient from "@effect/platform/FetchHttpClient"
import type * as HttpClient from "@effect/platform/HttpClient"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import type * as Runtime from "effect/Runtime"
import * as Scope from "effect/Scope"
import { sendWith } from "../calls/webFetch.js"
import { readCall } from "../calls/webRequest.js"
import * as Fields from "../config/fields.js"
import * as Gateways from "../config/gateways.js"
import { inCallerContext, withCallerContext } from "./callerContext.js"
import { loggingTo, type PlainLogger } from "./logger.js"
import { asError, run, runNow } from "./rejection.js"

export interface Surroundings {
  readonly fetch?: typeof fetch | undefined
  readonly logger?: PlainLogger | undefined
  readonly store?: Layer.Layer<TokenStore.TokenStore, unknown> | undefined
}

export interface Cover<A> {
  readonly started: () => Promise<A>
  readonly fetchOn: <E>(clientOf: (services: A) => HttpClient.HttpClient.With<E>) => typeof fetch
  /** Adds `baseUrl`, `close` and what `await using` needs. */
  readonly complete: <Own extends object>(
    own: Own
  ) => Own & { readonly baseUrl: string; readonly close: () => Promise<void> }
}

interface Started<A> {
  readonly services: A
  readonly baseUrl: string
  readonly runtime: Runtime.Runtime<never>
  readonly scope: Scope.CloseableScope
}

/** It is given the store, if there is one. */
type Build<A> = (
  store: TokenStore.TokenStore | undefined
) => Effect.Effect<A, unknown, HttpClient.HttpClient | Scope.Scope>

const CLOSED = "This VippsPromise has been closed. Make another, or call close only when the app stops."
const A_STORE = "a layer that gives a TokenStore, such as RedisTokenStore.layerConfig()"

export const refuse = (option: string, expected: string): Fields.Read<never> =>
  Fields.missing(Fields.fromObject({}), option, expected)

/** Gives the effect the app's fetch and logger. An app with no Effect has its own tracing, so ours is off. */
export const surround = <A, E, R>(
  effect: Effect.Effect<A, E, R | HttpClient.HttpClient>,
  options: Surroundings | undefined
): Effect.Effect<A, unknown, Exclude<R, HttpClient.HttpClient>> => {
  const { fetch, logger } = options ?? {}
  if (fetch !== undefined && !Predicate.isFunction(fetch)) return refuse("fetch", "a function")
  const canLog = typeof logger?.warn === "function" && typeof logger.info === "function"
  if (logger !== undefined && !canLog) return refuse("logger", "an object with the functions warn and info")

  const http = Layer.provide(FetchHttpClient.layer, Layer.succeed(FetchHttpClient.Fetch, inCallerContext(fetch)))
  const around = Layer.merge(http, logger === undefined ? Layer.empty : loggingTo(logger))
  return Effect.withTracerEnabled(Effect.provide(effect, around), false)
}

const storeFrom = (
  layer: Surroundings["store"]
): Effect.Effect<TokenStore.TokenStore | undefined, unknown, Scope.Scope> =>
  Effect.gen(function* () {
    if (layer === undefined) return undefined
    const given: unknown = layer
    if (!Layer.isLayer(given)) return yield* refuse("store", A_STORE)
    const store = Context.getOption(yield* Layer.build(layer), TokenStore.TokenStore)
    return Option.isSome(store) ? store.value : yield* refuse("store", A_STORE)
  })

export const makeCover = <A>(options: Surroundings | undefined, build: Build<A>): Cover<A> => {
  const gateway = Effect.suspend(() => Gateways.gatewayUrl(Fields.fromOptions(options), Gateways.vipps))
  let starting: Promise<Started<A>> | undefined
  let running: Started<A> | undefined
  let closing: Promise<void> | undefined

  const start = Effect.gen(function* () {
    const scope = yield* Scope.make()
    const building = Effect.provideService(Effect.flatMap(storeFrom(options?.store), build), Scope.Scope, scope)
    const services = yield* Effect.onError(building, () => Scope.close(scope, Exit.void))
    return { services, baseUrl: yield* gateway, runtime: yield* Effect.runtime<never>(), scope }
  })

  const started = (): Promise<Started<A>> => {
    if (closing !== undefined) return Promise.reject(new TokenError.Network({ reason: "Transport", hint: CLOSED }))
    starting ??= run(surround(start, options)).then(
      (result) => (running = result),
      (error: unknown) => {
        starting = undefined
        throw error
      }
    )
    return starting
  }

  const stop = async (): Promise<void> => {
    await starting?.catch(() => {})
    if (running !== undefined) await run(Scope.close(running.scope, Exit.void))
  }

  const close = (): Promise<void> => (closing ??= stop())

  return {
    started: async () => (await started()).services,

    fetchOn: (clientOf) => {
      let send: ReturnType<typeof sendWith> | undefined
      return async (input, init) => {
        // The caller may change its arguments as soon as this function has returned its promise.
        const call = readCall(input, withCallerContext(init))
        const { runtime, services } = await started()
        send ??= sendWith(runtime, clientOf(services))
        return send(call).catch((thrown: unknown) => Promise.reject(asError(thrown)))
      }
    },

    complete: (own) => {
      const { asyncDispose } = Symbol as { readonly asyncDispose?: symbol }
      const closable = Object.assign(own, { close }, asyncDispose && { [asyncDispose]: close })
      // It may throw, so it is not enumerable: copying or printing the object must not.
      const get = (): string => running?.baseUrl ?? runNow(gateway)
      return Object.defineProperty(closable, "baseUrl", { get }) as typeof closable & { readonly baseUrl: string }
    }
  }
}
