/**
 * The vendor's servers, played for tests and for development with no keys.
 *
 * It has the three token endpoints, the ePayment and Webhooks APIs, `GET /settlement/v1/ledgers` and `GET /pos/v10/stores`.
 * It follows the Effect clock, so `TestClock` can expire its tokens.
 *
 * @module
 */
import * as HttpClient from "@effect/platform/HttpClient"
import type * as ConfigError from "effect/ConfigError"
import * as ConfigProvider from "effect/ConfigProvider"
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Redacted from "effect/Redacted"
import { keyControls, variablesOf } from "./internal/tokens/account.js"
import { type Names, warnOfUnknown } from "./internal/unknownOptions.js"
import { lastResult } from "./internal/webhooks/delivery.js"
import { forwardFrom, variablesOfForward } from "./internal/webhooks/forward.js"
import { inMemoryClient } from "./internal/http/inMemory.js"
import { withPages } from "./internal/pages/site.js"
import { listen } from "./internal/http/server.js"
import { makeVendor, type Vendor } from "./internal/gateway/vendor.js"

/** A sales unit's own keys for standard authentication. Its tokens work with its subscription key and MSN only. */
export interface KeySet {
  readonly clientId: string
  readonly clientSecret: Redacted.Redacted
  readonly subscriptionKey: Redacted.Redacted
  readonly merchantSerialNumber: string | number
}

/** What the simulated vendor knows and insists on. */
export interface Options {
  /** The main client id, which all three token endpoints accept. Default `"simulator-client"`. */
  readonly clientId?: string | undefined
  /** Default `"simulator-secret"`. */
  readonly clientSecret?: Redacted.Redacted | undefined
  /** Default `"simulator-key"`. */
  readonly subscriptionKey?: Redacted.Redacted | undefined
  /** Further clients, each with a sales unit of its own. Default none. */
  readonly keySets?: ReadonlyArray<KeySet> | undefined
  /** When given, MobilePay's gateway demands it as `x-ibm-client-id`. */
  readonly ibmClientId?: string | undefined
  /** The VAT numbers that the integrator may act for. Default: all. */
  readonly merchants?: ReadonlyArray<string> | undefined
  /** Treats the Vipps keys as partner keys, so API calls must name the sales unit and the system. Default `false`. */
  readonly partner?: boolean | undefined
  /**
   * Refuses what the vendor refuses: an unknown or malformed reference, no sales unit or idempotency key, too many calls.
   * Default `false`, where an unknown reference is an authorized payment.
   */
  readonly strict?: boolean | undefined
  /** The lifetime of every token. Default: that of each endpoint in the vendor's test environment. */
  readonly lifetime?: Duration.DurationInput | undefined
  /** The time that each answer takes. Default none. */
  readonly latency?: Duration.DurationInput | undefined
  /** How many of the latest requests the log keeps. Default: all. */
  readonly logLimit?: number | undefined
  /** How long a failed delivery is tried again, 2 seconds apart. Default 8 seconds, which is 5 attempts. */
  readonly redeliverFor?: Duration.DurationInput | undefined
}

/** A request that the simulator received. */
export interface LoggedRequest {
  /** Whether it was for a token endpoint, or for anything else. */
  readonly target: "token" | "api"
  readonly method: string
  readonly path: string
  /** By lower-case name. Credentials read `<redacted>`. */
  readonly headers: Readonly<Record<string, string>>
  readonly body: string
  /** When it arrived, in milliseconds on the Effect clock. */
  readonly at: number
  /** `undefined` until it is answered. */
  readonly status: number | undefined
}

/** Something that goes wrong in place of the normal answer. */
export interface Fault {
  /** An HTTP status, such as 503 or 429; `"hang"` for no answer at all; or `"drop"` for a broken connection. */
  readonly status: number | "hang" | "drop"
  /** Carries the request out first, so that only its answer is lost. Default `false`. */
  readonly processed?: boolean | undefined
  /** The answer's body, in place of the gateway's usual one. An object is sent as JSON. */
  readonly body?: string | object | undefined
  /** Sent as `Retry-After`. */
  readonly retryAfter?: Duration.DurationInput | undefined
  /** Default `"token"`. */
  readonly target?: "token" | "api" | undefined
  /** How many requests meet it. Default: all, until `recover`. */
  readonly times?: number | undefined
}

/** A signed webhook delivery. Its `url`, `headers` and `body` are what `VippsWebhook.verify` takes. */
export interface Delivery {
  /** Such as `epayments.payment.authorized.v1`. */
  readonly type: string
  readonly url: string
  /** Those of the latest attempt, since each has a date and a signature of its own. */
  readonly headers: Readonly<Record<string, string>>
  readonly body: string
  /** How many times it has been sent. Only one for a loopback URL ever is. */
  readonly attempts: number
  /** The receiver's last answer, if it gave one. */
  readonly status: number | undefined
}

/** An API that the simulator lacks, or plays otherwise than a test needs. A call reaches it only with a good token. */
export interface Route {
  readonly method: string
  readonly path: string | RegExp
  readonly answer: (request: RouteRequest) => RouteAnswer | Effect.Effect<RouteAnswer>
}

/** A call that has reached a `Route`. */
export interface RouteRequest extends Pick<LoggedRequest, "method" | "path" | "headers" | "body"> {
  /** Without its `?`. */
  readonly query: string
}

/** What a `Route` answers. */
export interface RouteAnswer {
  /** Default 200. */
  readonly status?: number | undefined
  readonly headers?: Readonly<Record<string, string>> | undefined
  /** An object is sent as JSON. */
  readonly body?: string | object | undefined
}

/** The controls of a running simulator. */
export interface Simulator {
  /** The gateway, for `baseUrl`. In memory, any other host reaches the simulator too. */
  readonly url: string
  readonly clientId: string
  /** The secret that it started with. */
  readonly clientSecret: Redacted.Redacted
  readonly subscriptionKey: Redacted.Redacted
  /** The `MOBILEPAY_` and `VIPPS_` variables that point `layerConfig` at this simulator. */
  readonly variables: Readonly<Record<string, string>>
  /** The request log, oldest first. */
  readonly requests: Effect.Effect<ReadonlyArray<LoggedRequest>>
  /** The part of the log that went to a token endpoint. */
  readonly tokenRequests: Effect.Effect<ReadonlyArray<LoggedRequest>>
  /** Sets the lifetime of tokens issued from now on. */
  readonly setLifetime: (lifetime: Duration.DurationInput) => Effect.Effect<void>
  /** Sets the time that each answer takes. */
  readonly setLatency: (latency: Duration.DurationInput) => Effect.Effect<void>
  /** Makes the APIs refuse one token. */
  readonly revoke: (token: Redacted.Redacted) => Effect.Effect<void>
  /** Makes the APIs refuse every token issued so far. */
  readonly revokeAll: Effect.Effect<void>
  /** Accepts only this client secret from now on. Tokens that were issued stay valid. */
  readonly rotateSecret: (secret: Redacted.Redacted) => Effect.Effect<void>
  /** Adds a key set, or replaces the one with its client id. Tokens that were issued stay valid. */
  readonly addKeySet: (keySet: KeySet) => Effect.Effect<void>
  /** Removes a key set, and makes the APIs refuse its tokens. */
  readonly removeKeySet: (clientId: string) => Effect.Effect<void>
  /**
   * The customer approves the payment. Name the sales unit if several have this reference. It is a defect if there is
   * no such payment, or if it is no longer `CREATED`.
   */
  readonly approve: (reference: string, merchantSerialNumber?: string | number) => Effect.Effect<void>
  /** The customer turns the payment down. Otherwise as `approve`. */
  readonly abort: (reference: string, merchantSerialNumber?: string | number) => Effect.Effect<void>
  /** The customer lets the payment run out. Otherwise as `approve`. */
  readonly expire: (reference: string, merchantSerialNumber?: string | number) => Effect.Effect<void>
  /** The last 10,000 webhook deliveries, oldest first. Each is here as soon as its event has happened. */
  readonly deliveries: Effect.Effect<ReadonlyArray<Delivery>>
  /** Adds a route, which wins over earlier ones and over the simulator's own APIs. */
  readonly addRoute: (route: Route) => Effect.Effect<void>
  /** Queues a fault behind any others for the same target. */
  readonly inject: (fault: Fault) => Effect.Effect<void>
  /** Removes all faults. A request that already hangs goes on hanging. */
  readonly recover: Effect.Effect<void>
}

/** The service's tag. */
export const Simulator: Context.Tag<Simulator, Simulator> = Context.GenericTag("@effect-mobilepay/testing/Simulator")

const FAULT_OPTIONS: Names<Fault> = {
  status: true,
  processed: true,
  body: true,
  retryAfter: true,
  target: true,
  times: true
}

const OPTIONS: Names<ServerOptions> = {
  clientId: true,
  clientSecret: true,
  subscriptionKey: true,
  keySets: true,
  ibmClientId: true,
  merchants: true,
  partner: true,
  strict: true,
  lifetime: true,
  latency: true,
  logLimit: true,
  redeliverFor: true,
  port: true,
  forwardTo: true,
  onLine: true
}

const checkOptions = (options: Options): Effect.Effect<void> =>
  Effect.sync(() => warnOfUnknown("The simulator", options, OPTIONS))

const controlsOf = (
  { account, apis, faults, log, setLatency }: Vendor,
  more: Record<string, string> = {}
): Simulator => ({
  url: account.url,
  ...keyControls(account),
  variables: { ...variablesOf(account), ...more },
  requests: Effect.sync(log),
  tokenRequests: Effect.sync(() => log().filter(({ target }) => target === "token")),
  setLatency: (latency) => Effect.sync(() => setLatency(latency)),
  approve: (reference, msn) => apis.conclude("AUTHORIZED", reference, msn),
  abort: (reference, msn) => apis.conclude("ABORTED", reference, msn),
  expire: (reference, msn) => apis.conclude("EXPIRED", reference, msn),
  deliveries: Effect.sync(() =>
    apis.courier.log().map((delivery) => ({
      type: delivery.type,
      url: delivery.signer.url,
      headers: delivery.headers,
      body: delivery.body,
      attempts: delivery.attempts.length,
      status: lastResult(delivery)?.status
    }))
  ),
  addRoute: (route) => Effect.sync(() => apis.addRoute(route)),
  inject: (fault) =>
    Effect.sync(() => {
      warnOfUnknown("The simulator's inject", fault, FAULT_OPTIONS)
      faults.add(fault)
    }),
  recover: Effect.sync(() => faults.clear())
})

/** A simulator in memory, and an `HttpClient` that reaches nothing else. */
export const layer = (options: Options = {}): Layer.Layer<Simulator | HttpClient.HttpClient> =>
  Layer.scopedContext(
    Effect.map(Effect.zipRight(checkOptions(options), makeVendor(options)), (vendor) =>
      Context.make(Simulator, controlsOf(vendor)).pipe(
        Context.add(HttpClient.HttpClient, inMemoryClient(vendor.handle))
      )
    )
  )

/** Options for a simulator on a socket. */
export interface ServerOptions extends Options {
  /** Default: any free port. One that cannot be had is a `ConfigError`. */
  readonly port?: number | undefined
  /**
   * A loopback URL, or one under `.localhost`, that gets every payment's events. `variables` then has `VIPPS_WEBHOOK_URL` and `VIPPS_WEBHOOK_SECRET`.
   * Any other URL is a `ConfigError`.
   */
  readonly forwardTo?: string | undefined
  /** Gets one line for each request and each attempt at a delivery. No line holds a secret. */
  readonly onLine?: ((line: string) => void) | undefined
}

/** A simulator on 127.0.0.1, for any HTTP client. A payment's `redirectUrl` opens its pay page, and `/` an overview. */
export const layerServer = (options: ServerOptions = {}): Layer.Layer<Simulator, ConfigError.ConfigError> =>
  Layer.scoped(
    Simulator,
    Effect.gen(function* () {
      yield* checkOptions(options)
      const forward = yield* forwardFrom(options.forwardTo)
      const vendor = yield* makeVendor(options, forward)
      vendor.account.url = yield* listen(options.port ?? 0, withPages(vendor))
      return controlsOf(vendor, variablesOfForward(forward))
    })
  )

/** Makes `layerConfig` read the simulator's variables. The app's other configuration comes from where it did. */
export const layerVariables: Layer.Layer<never, never, Simulator> = Layer.unwrapEffect(
  Effect.zipWith(Simulator, Effect.configProviderWith(Effect.succeed), ({ variables }, ambient) => {
    // A token URL in the real environment would lead past the simulator.
    const own = Object.entries({ ...variables, MOBILEPAY_TOKEN_URL: "", VIPPS_TOKEN_URL: "" })
    return Layer.setConfigProvider(ConfigProvider.orElse(ConfigProvider.fromMap(new Map(own)), () => ambient))
  })
).pipe(
  // Each simulator needs its own, and Effect would build a constant layer once for all.
  Layer.fresh
)
