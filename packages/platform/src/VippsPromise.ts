/**
 * Authenticated calls and verified webhooks for code that knows no Effect.
 *
 * It is a thin cover on `Vipps.layer`. For Redis or key sets, use the layers.
 *
 * Every rejection is an `Error`. Ours keep their `_tag`, which is `ConfigError` for a bad option or variable.
 *
 * @module
 */
import { TokenError, TokenProvider } from "@effect-mobilepay/core"
import * as FetchHttpClient from "@effect/platform/FetchHttpClient"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Layer from "effect/Layer"
import * as Redacted from "effect/Redacted"
import * as Scope from "effect/Scope"
import * as Gateway from "./Gateway.js"
import { asError, valueOrThrow } from "./internal/rejection.js"
import * as Vipps from "./Vipps.js"
import * as VippsClient from "./VippsClient.js"
import * as VippsWebhook from "./VippsWebhook.js"
import * as WebFetch from "./WebFetch.js"

/** It may be plain text. `undefined` is allowed for the sake of `process.env`, and is refused with its name. */
export type Secret = string | Redacted.Redacted | undefined

/** The options of `Vipps.layer`, where a secret may be plain text. */
export interface Options extends Omit<Vipps.Options, "clientId" | "clientSecret" | "subscriptionKey"> {
  readonly clientId: string | undefined
  readonly clientSecret: Secret | Vipps.Options["clientSecret"]
  readonly subscriptionKey: Secret | Vipps.Options["subscriptionKey"]
}

/** What `await using` needs, if the app's TypeScript knows of it. */
type Disposable = typeof Symbol extends { readonly asyncDispose: infer Key extends symbol }
  ? { readonly [K in Key]: () => Promise<void> }
  : object

/** One set of keys, and its token. Each function works when it is taken off the object, too. */
export interface VippsPromise extends Disposable {
  /** As `WebFetch` on `Gateway.retrySafely`: it takes a path on the gateway, and repeats what is safe to repeat. */
  readonly fetch: typeof fetch
  /** The token's text, for another SDK or a readiness probe. Ask each time: it is cheap, and a token expires. */
  readonly token: () => Promise<string>
  /** Stops renewal and retries, so that the process can exit. Later calls reject. */
  readonly close: () => Promise<void>
}

/** The layers, once they are built. */
interface Started {
  readonly fetch: typeof fetch
  readonly provider: TokenProvider.TokenProvider
  readonly scope: Scope.CloseableScope
}

const CLOSED = "This VippsPromise has been closed. Make another, or call close only when the app stops."

const run = <A>(effect: Effect.Effect<A, unknown>): Promise<A> => Effect.runPromiseExit(effect).then(valueOrThrow)

const start = (options: Options | undefined): Effect.Effect<Started, unknown> =>
  Effect.gen(function* () {
    // The layer takes plain text too, and refuses what is missing.
    const layer = options === undefined ? Vipps.layerConfig() : Vipps.layer(options as Vipps.Options)
    const scope = yield* Scope.make()
    const building = Layer.buildWithScope(Layer.provide(layer, FetchHttpClient.layer), scope)
    const services = yield* Effect.onError(building, () => Scope.close(scope, Exit.void))
    const { client } = yield* Effect.provide(VippsClient.VippsClient, services)
    const provider = yield* Effect.provide(TokenProvider.TokenProvider, services)
    return { fetch: yield* WebFetch.make(Gateway.retrySafely(client)), provider, scope }
  })

/**
 * Make one for the whole process. With no options, it reads the `VIPPS_` variables. It does no work and never throws: the
 * first call starts it, and if that fails the next call tries again.
 *
 * @example
 * const vipps = VippsPromise.make()
 * const response = await vipps.fetch("/epayment/v1/payments/order-0001")
 */
export const make = (options?: Options): VippsPromise => {
  let starting: Promise<Started> | undefined
  let closing: Promise<void> | undefined

  const started = (): Promise<Started> => {
    if (closing !== undefined) return Promise.reject(new TokenError.Network({ reason: "Transport", hint: CLOSED }))
    starting ??= run(start(options)).catch((error: unknown) => {
      starting = undefined
      throw error
    })
    return starting
  }

  const stop = async (): Promise<void> => {
    const running = await starting?.catch(() => undefined)
    if (running !== undefined) await run(Scope.close(running.scope, Exit.void))
  }

  const close = (): Promise<void> => {
    closing ??= stop()
    return closing
  }

  const fetch: VippsPromise["fetch"] = async (input, init) => {
    const running = await started()
    return running.fetch(input, init).catch((thrown: unknown) => Promise.reject(asError(thrown)))
  }

  const token = async (): Promise<string> => {
    const { provider } = await started()
    const { value } = await run(provider.token)
    return Redacted.value(value)
  }

  const { asyncDispose } = Symbol as { readonly asyncDispose?: symbol }
  const vipps = { fetch, token, close }
  // Whether its type has that key depends on the app's TypeScript.
  return Object.assign(vipps as VippsPromise, asyncDispose && { [asyncDispose]: close })
}

/** Whether a write may or may not have been carried out. It takes what `fetch` resolved or rejected with. */
export const isOutcomeUnknown: (responseOrError: unknown) => boolean = Gateway.isOutcomeUnknown

/** The arguments of `VippsWebhook.verify`, where a secret may be plain text. */
export interface Webhook extends Omit<VippsWebhook.Options, "secrets" | "url">, VippsWebhook.Delivery {
  readonly secrets: Secret | ReadonlyArray<Secret>
  readonly url: string | URL | undefined
}

/** Resolves only for a delivery that one of the secrets signed, and otherwise rejects with `InvalidSignature`. */
export const verifyWebhook = (webhook: Webhook): Promise<void> =>
  // The verifier takes plain text too, and refuses what is missing.
  run(VippsWebhook.verify(webhook as VippsWebhook.Options & VippsWebhook.Delivery))

/** The arguments of `VippsWebhook.verifyCallback`, where the token may be plain text. */
export interface Callback extends Omit<VippsWebhook.Callback, "token"> {
  readonly token: Secret
}

/** Resolves only if the callback's whole `Authorization` header is the token, and otherwise rejects with `InvalidSignature`. */
export const verifyCallback = (callback: Callback): Promise<void> =>
  run(VippsWebhook.verifyCallback(callback as VippsWebhook.Callback))
