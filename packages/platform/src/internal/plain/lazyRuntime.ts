/** The services of one `VippsPromise`. They are built by its first call, and live until it is closed. */
import { TokenError, type TokenStore } from "@effect-mobilepay/core"
import type * as HttpClient from "@effect/platform/HttpClient"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Scope from "effect/Scope"
import { makeClient } from "../call/client.js"
import type { Caller, Target } from "../callers/caller.js"
import * as Fields from "../config/fields.js"
import * as Gateways from "../config/gateways.js"
import type { Credentials } from "../rules/headers.js"
import { fetchFor, type Started } from "./fetch.js"
import { forCaller, plainRuntime, run, runNow } from "./run.js"
import { buildStore, type PlainSettings, provideSettings } from "./settings.js"

export interface LazyRuntime<A> {
  /** Starts the services if that is needed, and runs the effect that `use` returns. */
  readonly run: <B>(use: (callers: A) => Effect.Effect<B, unknown>) => Promise<B>
  /** Returns a fetch for one caller. */
  readonly fetchAs: <C extends Credentials>(callerOf: (callers: A) => Caller<unknown, C>) => typeof fetch
  /** Adds `baseUrl`, `close` and the method that `await using` needs. */
  readonly complete: <Own extends object>(
    own: Own
  ) => Own & { readonly baseUrl: string; readonly close: () => Promise<void> }
}

/** Builds the callers. It is given the store, if the app has one. */
type Build<A> = (
  store: TokenStore.TokenStore | undefined
) => Effect.Effect<A, unknown, HttpClient.HttpClient | Scope.Scope>

const CLOSED = "This VippsPromise has been closed. Make a new one, or call close only when the app stops."

export const makeLazyRuntime = <A extends Target>(
  settings: PlainSettings,
  checkOptions: Fields.Read<void>,
  build: Build<A>
): LazyRuntime<A> => {
  type Running = Started<A> & { readonly scope: Scope.CloseableScope }
  let starting: Promise<Running> | undefined
  let running: Running | undefined
  let closing: Promise<void> | undefined

  const start = Effect.gen(function* () {
    const scope = yield* Scope.make()
    const building = Effect.gen(function* () {
      const callers = yield* build(yield* buildStore(settings))
      return { callers, client: yield* makeClient(callers, settings), runtime: yield* plainRuntime, scope }
    })
    return yield* Effect.onError(Effect.provideService(building, Scope.Scope, scope), () =>
      Scope.close(scope, Exit.void)
    )
  })

  const started = (): Running | Promise<Running> => {
    if (closing !== undefined) throw new TokenError.Network({ reason: "Transport", hint: CLOSED })
    if (running !== undefined) return running
    starting ??= run(Effect.flatMap(checkOptions, () => provideSettings(start, settings))).then(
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

  const close = (): Promise<void> => (closing ??= forCaller(stop))

  const baseUrl = (): string =>
    running?.client.gateway ??
    runNow(Effect.zipRight(checkOptions, Gateways.gatewayUrl(Fields.fromOptions(settings), Gateways.vipps)))

  return {
    run: (use) => forCaller(async () => run(use((await started()).callers))),
    fetchAs: (callerOf) => fetchFor(started, callerOf),
    complete: (own) => {
      const { asyncDispose } = Symbol as { readonly asyncDispose?: symbol }
      const closable = Object.assign(own, { close }, asyncDispose && { [asyncDispose]: close })
      // Reading baseUrl can throw. It is not enumerable, so that copying or printing the object does not.
      return Object.defineProperty(closable, "baseUrl", { get: baseUrl }) as typeof closable & { baseUrl: string }
    }
  }
}
