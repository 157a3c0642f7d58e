/**
 * Runs the simulator on a loopback port, for tests that do not use Effect.
 *
 * @module
 */
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Layer from "effect/Layer"
import * as Redacted from "effect/Redacted"
import * as Scope from "effect/Scope"
import * as Simulator from "./Simulator.js"

type Secret = string | Redacted.Redacted

/** A sales unit's own API keys. Each secret can be a plain string or a `Redacted`. */
export interface KeySet extends Omit<Simulator.KeySet, "clientSecret" | "subscriptionKey"> {
  /** The client secret, which the vendor's portal calls `client_secret`. */
  readonly clientSecret: Secret
  /** The subscription key, which the vendor's portal calls `Ocp-Apim-Subscription-Key`. */
  readonly subscriptionKey: Secret
}

/**
 * The options of {@link start}. They are those of {@link Simulator.ServerOptions}, but each secret can be a plain
 * string.
 */
export interface Options extends Omit<Simulator.ServerOptions, "clientSecret" | "subscriptionKey" | "keySets"> {
  /** The main client's secret. Default: `"simulator-secret"`. */
  readonly clientSecret?: Secret | undefined
  /** The main client's subscription key. Default: `"simulator-key"`. */
  readonly subscriptionKey?: Secret | undefined
  /** Further API keys that the simulator accepts, each set for a sales unit of its own. Default: none. */
  readonly keySets?: ReadonlyArray<KeySet> | undefined
}

/**
 * A route of your own, which adds an API to the simulator or replaces one. Its `answer` function can return a promise.
 */
export interface Route extends Omit<Simulator.Route, "answer"> {
  /** Returns the response to a call that matches the route. */
  readonly answer: (request: Simulator.RouteRequest) => Simulator.RouteAnswer | PromiseLike<Simulator.RouteAnswer>
}

type Decide = (reference: string, merchantSerialNumber?: string | number) => Promise<void>

/**
 * The method that `await using` calls. It is part of the type only if the app's TypeScript knows `Symbol.asyncDispose`.
 */
type Disposable = typeof Symbol extends { readonly asyncDispose: infer Key extends symbol }
  ? { readonly [K in Key]: () => Promise<void> }
  : object

/** A running simulator. It has each control of {@link Simulator.Simulator} as an async function. */
export interface SimulatorPromise extends Disposable, Pick<Simulator.Simulator, "url" | "clientId" | "variables"> {
  /** The client secret with which the simulator started. */
  readonly clientSecret: string
  /** The main client's subscription key. */
  readonly subscriptionKey: string
  /** Returns the requests that the simulator has received, oldest first. */
  readonly requests: () => Promise<ReadonlyArray<Simulator.LoggedRequest>>
  /** Returns the requests that the token endpoints have received, oldest first. */
  readonly tokenRequests: () => Promise<ReadonlyArray<Simulator.LoggedRequest>>
  /**
   * Returns the last 10,000 webhook deliveries, oldest first. A delivery is listed as soon as its event has happened.
   */
  readonly deliveries: () => Promise<ReadonlyArray<Simulator.Delivery>>
  /** Sets the lifetime of tokens issued from now on. */
  readonly setLifetime: (lifetime: Duration.DurationInput) => Promise<void>
  /** Sets how long the simulator waits before each response. */
  readonly setLatency: (latency: Duration.DurationInput) => Promise<void>
  /** Makes the APIs respond to this token with 401. */
  readonly revoke: (token: Secret) => Promise<void>
  /** Makes the APIs respond with 401 to every token that has been issued so far. */
  readonly revokeAll: () => Promise<void>
  /** Accepts only this client secret from now on. Tokens that were issued stay valid. */
  readonly rotateSecret: (secret: Secret) => Promise<void>
  /** Adds a key set, or replaces the one with its client id. Tokens that were issued stay valid. */
  readonly addKeySet: (keySet: KeySet) => Promise<void>
  /** Removes a key set, and makes the APIs respond to its tokens with 401. */
  readonly removeKeySet: (clientId: string) => Promise<void>
  /**
   * Approves a payment as the customer would. Name the sales unit if several of them have this reference. It rejects if
   * there is no such payment, or if its state is no longer `CREATED`.
   */
  readonly approve: Decide
  /** Rejects a payment as the customer would. The payment must exist, and its state must be `CREATED`. */
  readonly abort: Decide
  /**
   * Expires a payment, as if the customer had not acted in time. The payment must exist, and its state must be
   * `CREATED`.
   */
  readonly expire: Decide
  /** Adds a route. It takes precedence over earlier routes and over the simulator's own APIs. */
  readonly addRoute: (route: Route) => Promise<void>
  /** Adds a fault. It takes effect after any earlier faults for the same requests have been used up. */
  readonly inject: (fault: Simulator.Fault) => Promise<void>
  /** Removes all faults. A request that is already hanging continues to hang. */
  readonly recover: () => Promise<void>
  /** Stops the server, so that the process can exit. */
  readonly close: () => Promise<void>
}

const run = async <A>(effect: Effect.Effect<A, unknown>): Promise<A> => {
  const exit = await Effect.runPromiseExit(effect)
  if (Exit.isSuccess(exit)) return exit.value
  const thrown = Cause.squash(exit.cause)
  // Effect's ConfigError does not extend Error, so it is wrapped in one.
  throw thrown instanceof Error
    ? thrown
    : new Error((thrown as { readonly message?: string })?.message ?? String(thrown))
}

const hidden = (secret: Secret): Redacted.Redacted => (typeof secret === "string" ? Redacted.make(secret) : secret)

const keySetFrom = (keys: KeySet): Simulator.KeySet => ({
  ...keys,
  clientSecret: hidden(keys.clientSecret),
  subscriptionKey: hidden(keys.subscriptionKey)
})

const routeFrom = (route: Route): Simulator.Route => ({
  ...route,
  answer: (request) => Effect.promise(async () => route.answer(request))
})

/**
 * Starts a simulator on 127.0.0.1. Close it when the test ends.
 *
 * @example
 * const simulator = await SimulatorPromise.start()
 * Object.assign(process.env, simulator.variables)
 */
export const start = async ({
  clientSecret,
  keySets,
  subscriptionKey,
  ...rest
}: Options = {}): Promise<SimulatorPromise> => {
  const layer = Simulator.layerServer({
    ...rest,
    clientSecret: clientSecret === undefined ? undefined : hidden(clientSecret),
    subscriptionKey: subscriptionKey === undefined ? undefined : hidden(subscriptionKey),
    keySets: keySets?.map(keySetFrom)
  })
  const scope = await run(Scope.make())
  const closing = Scope.close(scope, Exit.void)
  const services = await run(Effect.onError(Layer.buildWithScope(layer, scope), () => closing))
  const simulator = Context.get(services, Simulator.Simulator)

  const controls: Omit<SimulatorPromise, symbol> = {
    url: simulator.url,
    clientId: simulator.clientId,
    clientSecret: Redacted.value(simulator.clientSecret),
    subscriptionKey: Redacted.value(simulator.subscriptionKey),
    variables: simulator.variables,
    requests: () => run(simulator.requests),
    tokenRequests: () => run(simulator.tokenRequests),
    deliveries: () => run(simulator.deliveries),
    setLifetime: (lifetime) => run(simulator.setLifetime(lifetime)),
    setLatency: (latency) => run(simulator.setLatency(latency)),
    revoke: (token) => run(simulator.revoke(hidden(token))),
    revokeAll: () => run(simulator.revokeAll),
    rotateSecret: (secret) => run(simulator.rotateSecret(hidden(secret))),
    addKeySet: (keys) => run(simulator.addKeySet(keySetFrom(keys))),
    removeKeySet: (clientId) => run(simulator.removeKeySet(clientId)),
    approve: (reference, msn) => run(simulator.approve(reference, msn)),
    abort: (reference, msn) => run(simulator.abort(reference, msn)),
    expire: (reference, msn) => run(simulator.expire(reference, msn)),
    addRoute: (route) => run(simulator.addRoute(routeFrom(route))),
    inject: (fault) => run(simulator.inject(fault)),
    recover: () => run(simulator.recover),
    close: () => run(closing)
  }
  const { asyncDispose } = Symbol as { readonly asyncDispose?: symbol }
  // Whether the type has the method for `await using` depends on the app's TypeScript.
  return Object.assign(controls as SimulatorPromise, asyncDispose && { [asyncDispose]: controls.close })
}
