/** The services of one `VippsPromise`. They are built by its first call, and live until it is closed. */
import { TokenError, type TokenStore } from "@effect-mobilepay/core"
import type * as HttpClient from "@effect/platform/HttpClient"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Scope from "effect/Scope"
import type { Caller } from "../callers/caller.js"
import * as Fields from "../config/fields.js"
import * as Gateways from "../config/gateways.js"
import type { Pass } from "../rules/headers.js"
import { MALFORMED_SALES_UNIT } from "../rules/merchant.js"
import { uploadOf } from "../web/body.js"
import { readCall } from "../web/call.js"
import { send } from "./driver.js"
import type { Listener } from "./events.js"
import { prepare, refusal } from "./request.js"
import { forCaller, run, runNow, toRejection } from "./run.js"
import type { Session } from "./session.js"
import { buildStore, fetchOf, type PlainSettings, provideSettings, retryLimitsOf } from "./settings.js"

export interface LazyRuntime<A> {
  /** Starts the services if that is needed, and runs the effect that `use` returns. */
  readonly run: <B>(use: (services: A) => Effect.Effect<B, unknown>) => Promise<B>
  /** Returns a fetch for one caller. `callerOf` returns `undefined` for a malformed sales unit. */
  readonly fetchAs: <P extends Pass>(callerOf: (services: A) => Caller<unknown, P> | undefined) => typeof fetch
  /** Adds `baseUrl`, `close` and the method that `await using` needs. */
  readonly complete: <Own extends object>(
    own: Own
  ) => Own & { readonly baseUrl: string; readonly close: () => Promise<void> }
}

interface Started<A> {
  readonly services: A
  readonly session: Session
  readonly scope: Scope.CloseableScope
}

/** Builds the services. It is given the store, if the app has one. */
type Build<A> = (
  store: TokenStore.TokenStore | undefined
) => Effect.Effect<A, unknown, HttpClient.HttpClient | Scope.Scope>

const CLOSED = "This VippsPromise has been closed. Make a new one, or call close only when the app stops."

export const makeLazyRuntime = <A extends { readonly gateway: string }>(
  settings: PlainSettings | undefined,
  checkOptions: Fields.Read<void>,
  build: Build<A>
): LazyRuntime<A> => {
  let starting: Promise<Started<A>> | undefined
  let running: Started<A> | undefined
  let closing: Promise<void> | undefined

  const start = Effect.gen(function* () {
    yield* checkOptions
    const limits = yield* retryLimitsOf(settings)
    const scope = yield* Scope.make()
    const building = Effect.provideService(Effect.flatMap(buildStore(settings), build), Scope.Scope, scope)
    const services = yield* Effect.onError(building, () => Scope.close(scope, Exit.void))
    const { gateway } = services
    const session: Session = {
      gateway,
      origin: new URL(gateway).origin,
      runtime: yield* Effect.runtime<never>(),
      fetch: fetchOf(settings),
      limits,
      onEvent: settings?.onEvent as Listener | undefined,
      sleepers: new Set(),
      isClosed: false
    }
    return { services, session, scope }
  })

  const started = (): Started<A> | Promise<Started<A>> => {
    if (closing !== undefined) throw new TokenError.Network({ reason: "Transport", hint: CLOSED })
    if (running !== undefined) return running
    starting ??= run(provideSettings(start, settings)).then(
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
    if (running === undefined) return
    running.session.isClosed = true
    for (const wake of running.session.sleepers) wake()
    await run(Scope.close(running.scope, Exit.void))
  }

  const close = (): Promise<void> => (closing ??= forCaller(stop))

  return {
    run: (use) => forCaller(async () => run(use((await started()).services))),

    fetchAs: (callerOf) => async (input, init) => {
      const origin = new Error()
      try {
        // The caller may change its arguments as soon as this function has returned, so nothing is awaited before this.
        const call = readCall(input, init, origin)
        const body = await uploadOf(call)
        call.source.signal?.throwIfAborted()
        const { services, session } = await started()
        const caller = callerOf(services)
        if (caller === undefined) throw refusal(call, MALFORMED_SALES_UNIT)
        return await send(session, caller, prepare(session, caller, call, body))
      } catch (thrown) {
        throw toRejection(thrown, origin)
      }
    },

    complete: (own) => {
      const { asyncDispose } = Symbol as { readonly asyncDispose?: symbol }
      const closable = Object.assign(own, { close }, asyncDispose && { [asyncDispose]: close })
      // Reading baseUrl can throw. It is not enumerable, so that copying or printing the object does not.
      const get = (): string =>
        running?.session.gateway ??
        runNow(Effect.zipRight(checkOptions, Gateways.gatewayUrl(Fields.fromOptions(settings), Gateways.vipps)))
      return Object.defineProperty(closable, "baseUrl", { get }) as typeof closable & { readonly baseUrl: string }
    }
  }
}
