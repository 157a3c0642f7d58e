/**
 * Simulates the vendor's servers, so that you can test and develop without API keys.
 *
 * The simulator has the three token endpoints, the ePayment and Webhooks APIs, `GET /settlement/v1/ledgers` and `GET
 * /pos/v10/stores`. It follows the Effect clock, so `TestClock` can expire its tokens.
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
import { type Names, refuseUnknown } from "./internal/unknownOptions.js"
import { lastResult } from "./internal/webhooks/delivery.js"
import { forwardFrom, variablesOfForward } from "./internal/webhooks/forward.js"
import { inMemoryClient } from "./internal/http/inMemory.js"
import { withPages } from "./internal/pages/site.js"
import { listen } from "./internal/http/server.js"
import { makeVendor, type Vendor } from "./internal/gateway/vendor.js"

/**
 * A sales unit's own API keys for standard authentication. A token for these keys works only with their subscription
 * key and merchant serial number.
 */
export interface KeySet {
  /** The client id, which the vendor's portal calls `client_id`. */
  readonly clientId: string
  /** The client secret, which the vendor's portal calls `client_secret`. */
  readonly clientSecret: Redacted.Redacted
  /** The subscription key, which the vendor's portal calls `Ocp-Apim-Subscription-Key`. */
  readonly subscriptionKey: Redacted.Redacted
  /** The merchant serial number (MSN) of the sales unit, which has 4 to 10 digits. */
  readonly merchantSerialNumber: string | number
}

/** The options of a simulator: which API keys it accepts, and how it behaves. */
export interface Options {
  /** The main client id, which all three token endpoints accept. Default: `"simulator-client"`. */
  readonly clientId?: string | undefined
  /** The main client's secret. Default: `"simulator-secret"`. */
  readonly clientSecret?: Redacted.Redacted | undefined
  /** The main client's subscription key. Default: `"simulator-key"`. */
  readonly subscriptionKey?: Redacted.Redacted | undefined
  /** Further API keys that the simulator accepts, each set for a sales unit of its own. Default: none. */
  readonly keySets?: ReadonlyArray<KeySet> | undefined
  /** The value that PoS V10 requests must send in `x-ibm-client-id`. Default: the header is not required. */
  readonly ibmClientId?: string | undefined
  /** The VAT numbers that the integrator may act for. Default: all. */
  readonly merchants?: ReadonlyArray<string> | undefined
  /**
   * Treats the Vipps keys as partner keys, so that API calls must name the sales unit and the system. Default: `false`.
   */
  readonly partner?: boolean | undefined
  /**
   * Set this to `false` for a load test, to turn off the rate limits and the checks of a request's form, such as those
   * for unknown fields and a missing idempotency key. The rules about a payment's state always hold. Default: `true`.
   */
  readonly strict?: boolean | undefined
  /** The currency of every sales unit. Any other gets error 5040. Default: that of the sales unit's first payment. */
  readonly currency?: "NOK" | "DKK" | "EUR" | undefined
  /** The lifetime of every token. Default: the lifetime that each endpoint gives in the vendor's test environment. */
  readonly lifetime?: Duration.DurationInput | undefined
  /** How long the simulator waits before each response. Default: no wait. */
  readonly latency?: Duration.DurationInput | undefined
  /** How many of the latest requests the log keeps. Default: all. */
  readonly logLimit?: number | undefined
  /** For how long a failed webhook delivery is retried, every 2 seconds. Default: 8 seconds, which makes 5 attempts. */
  readonly redeliverFor?: Duration.DurationInput | undefined
}

/** A request that the simulator received. */
export interface LoggedRequest {
  /** Whether the request was for a token endpoint (`token`) or for anything else (`api`). */
  readonly target: "token" | "api"
  /** The HTTP method, such as `POST`. */
  readonly method: string
  /** The URL's path, with no query. */
  readonly path: string
  /** The request's headers, by lower-case name. Credentials are replaced by `<redacted>`. */
  readonly headers: Readonly<Record<string, string>>
  /** The body, as text. */
  readonly body: string
  /** The time at which the request arrived, in milliseconds on the Effect clock. */
  readonly at: number
  /** The status of the response, or `undefined` if there has been no response. */
  readonly status: number | undefined
}

/** A failure that the simulator produces in place of its normal response. */
export interface Fault {
  /** An HTTP status such as 503 or 429, `"hang"` to send no response, or `"drop"` to break the connection. */
  readonly status: number | "hang" | "drop"
  /** Processes the request before failing, so that only the response is lost. Default: `false`. */
  readonly processed?: boolean | undefined
  /** The response's body. An object is sent as JSON. Default: the gateway's usual body for that status. */
  readonly body?: string | object | undefined
  /** The value of the `Retry-After` header. Default: the header is not sent. */
  readonly retryAfter?: Duration.DurationInput | undefined
  /** Whether the fault affects token requests or API calls. Default: `"token"`, unless you give `method` or `path`. */
  readonly target?: "token" | "api" | undefined
  /** Limits the fault to API calls with this HTTP method, such as `POST`. Default: any method. */
  readonly method?: string | undefined
  /** Limits the fault to paths that end with this text, such as `/refund`, or match this pattern. Default: any path. */
  readonly path?: string | RegExp | undefined
  /** How many requests the fault affects. Default: all of them, until you call `recover`. */
  readonly times?: number | undefined
}

/** A signed webhook delivery. Its `url`, `headers` and `body` are what `VippsWebhook.verify` takes. */
export interface Delivery {
  /** The event type, such as `epayments.payment.authorized.v1`. */
  readonly type: string
  /** The URL with which the webhook was registered. */
  readonly url: string
  /** The headers of the latest attempt. Each attempt has its own date and signature. */
  readonly headers: Readonly<Record<string, string>>
  /** The event, as the exact text that was signed. */
  readonly body: string
  /** How many times the delivery has been sent. Only deliveries to loopback URLs are sent. */
  readonly attempts: number
  /** The status of the receiver's last response, or `undefined` if it gave none. */
  readonly status: number | undefined
}

/** A route of your own, which adds an API to the simulator or replaces one. Only calls with a valid token reach it. */
export interface Route {
  /** The HTTP method that the route matches, such as `GET`. */
  readonly method: string
  /** The exact path that the route matches, or a pattern for it. */
  readonly path: string | RegExp
  /** Returns the response to a call that matches the route. */
  readonly answer: (request: RouteRequest) => RouteAnswer | Effect.Effect<RouteAnswer>
}

/** A call that has reached a `Route`. */
export interface RouteRequest extends Pick<LoggedRequest, "method" | "path" | "headers" | "body"> {
  /** The query string, without the leading `?`. */
  readonly query: string
}

/** The response that a `Route` returns. */
export interface RouteAnswer {
  /** The response's status. Default: 200. */
  readonly status?: number | undefined
  /** The response's headers. Default: none of your own. */
  readonly headers?: Readonly<Record<string, string>> | undefined
  /** The response's body. An object is sent as JSON. */
  readonly body?: string | object | undefined
}

/** The controls of a running simulator. */
export interface Simulator {
  /**
   * The simulator's URL, to use as `baseUrl`. With the in-memory layer, requests to any other host reach the simulator
   * too.
   */
  readonly url: string
  /** The simulator's main client id. */
  readonly clientId: string
  /** The client secret with which the simulator started. */
  readonly clientSecret: Redacted.Redacted
  /** The main client's subscription key. */
  readonly subscriptionKey: Redacted.Redacted
  /** The `MOBILEPAY_` and `VIPPS_` environment variables that point `layerConfig` at this simulator. */
  readonly variables: Readonly<Record<string, string>>
  /** Returns the requests that the simulator has received, oldest first. */
  readonly requests: Effect.Effect<ReadonlyArray<LoggedRequest>>
  /** Returns the requests that the token endpoints have received, oldest first. */
  readonly tokenRequests: Effect.Effect<ReadonlyArray<LoggedRequest>>
  /** Sets the lifetime of tokens issued from now on. */
  readonly setLifetime: (lifetime: Duration.DurationInput) => Effect.Effect<void>
  /** Sets how long the simulator waits before each response. */
  readonly setLatency: (latency: Duration.DurationInput) => Effect.Effect<void>
  /** Makes the APIs respond to this token with 401. */
  readonly revoke: (token: Redacted.Redacted) => Effect.Effect<void>
  /** Makes the APIs respond with 401 to every token that has been issued so far. */
  readonly revokeAll: Effect.Effect<void>
  /** Accepts only this client secret from now on. Tokens that were issued stay valid. */
  readonly rotateSecret: (secret: Redacted.Redacted) => Effect.Effect<void>
  /** Adds a key set, or replaces the one with its client id. Tokens that were issued stay valid. */
  readonly addKeySet: (keySet: KeySet) => Effect.Effect<void>
  /** Removes a key set, and makes the APIs respond to its tokens with 401. */
  readonly removeKeySet: (clientId: string) => Effect.Effect<void>
  /**
   * Approves a payment as the customer would. Name the sales unit if several of them have this reference. It is a
   * defect if there is no such payment, or if its state is no longer `CREATED`.
   */
  readonly approve: (reference: string, merchantSerialNumber?: string | number) => Effect.Effect<void>
  /** Rejects a payment as the customer would. The payment must exist, and its state must be `CREATED`. */
  readonly abort: (reference: string, merchantSerialNumber?: string | number) => Effect.Effect<void>
  /**
   * Expires a payment, as if the customer had not acted in time. The payment must exist, and its state must be
   * `CREATED`.
   */
  readonly expire: (reference: string, merchantSerialNumber?: string | number) => Effect.Effect<void>
  /**
   * Returns the last 10,000 webhook deliveries, oldest first. A delivery is listed as soon as its event has happened.
   */
  readonly deliveries: Effect.Effect<ReadonlyArray<Delivery>>
  /** Adds a route. It takes precedence over earlier routes and over the simulator's own APIs. */
  readonly addRoute: (route: Route) => Effect.Effect<void>
  /** Adds a fault. It takes effect after any earlier faults for the same requests have been used up. */
  readonly inject: (fault: Fault) => Effect.Effect<void>
  /** Removes all faults. A request that is already hanging continues to hang. */
  readonly recover: Effect.Effect<void>
}

/** The tag of the `Simulator` service. Yield it to get the controls. */
export const Simulator: Context.Tag<Simulator, Simulator> = Context.GenericTag("@effect-mobilepay/testing/Simulator")

const FAULT_OPTIONS: Names<Fault> = {
  status: true,
  processed: true,
  body: true,
  retryAfter: true,
  target: true,
  method: true,
  path: true,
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
  currency: true,
  lifetime: true,
  latency: true,
  logLimit: true,
  redeliverFor: true,
  port: true,
  forwardTo: true,
  onLine: true
}

const checkOptions = (options: Options): Effect.Effect<void> =>
  Effect.sync(() => refuseUnknown("The simulator", options, OPTIONS))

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
      refuseUnknown("The simulator's inject", fault, FAULT_OPTIONS)
      faults.add(fault)
    }),
  recover: Effect.sync(() => faults.clear())
})

/** Creates a simulator in memory, and an `HttpClient` that sends every request to it. */
export const layer = (options: Options = {}): Layer.Layer<Simulator | HttpClient.HttpClient> =>
  Layer.scopedContext(
    Effect.map(Effect.zipRight(checkOptions(options), makeVendor(options)), (vendor) =>
      Context.make(Simulator, controlsOf(vendor)).pipe(
        Context.add(HttpClient.HttpClient, inMemoryClient(vendor.handle))
      )
    )
  )

/** The options of a simulator that listens on a port. */
export interface ServerOptions extends Options {
  /** The port to listen on. A port that is not available is a `ConfigError`. Default: any free port. */
  readonly port?: number | undefined
  /**
   * A URL that receives the webhooks of every payment. It must be on loopback or under `.localhost`, or the layer fails
   * with a `ConfigError`. `variables` then includes `VIPPS_WEBHOOK_URL` and `VIPPS_WEBHOOK_SECRET`. Default: none.
   */
  readonly forwardTo?: string | undefined
  /**
   * Receives one log line for each request and for each attempt to deliver a webhook. No line holds a secret. Default:
   * none.
   */
  readonly onLine?: ((line: string) => void) | undefined
}

/**
 * Creates a simulator that listens on 127.0.0.1, so that any HTTP client can call it. A payment's `redirectUrl` opens a
 * pay page, and `/` opens an overview.
 */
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

/** Makes `layerConfig` read the simulator's variables. The app's other configuration is read as before. */
export const layerVariables: Layer.Layer<never, never, Simulator> = Layer.unwrapEffect(
  Effect.zipWith(Simulator, Effect.configProviderWith(Effect.succeed), ({ variables }, ambient) => {
    const own = Object.entries(variables)
    return Layer.setConfigProvider(ConfigProvider.orElse(ConfigProvider.fromMap(new Map(own)), () => ambient))
  })
).pipe(
  // Each simulator needs its own copy of this layer, but Effect builds a constant layer only once.
  Layer.fresh
)
