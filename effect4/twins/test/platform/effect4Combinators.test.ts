/** Every combinator of Effect 4's HttpClient, on the client that the app provides and on ours. */
import { Vipps, VippsClient } from "@effect-mobilepay/platform"
import { describe, expect, it } from "@effect/vitest"
import { Effect, identity, Layer, Redacted, Ref, Schedule } from "effect"
import { type Cookies, FetchHttpClient, HttpClient } from "effect/http"
import { CircuitBreaker, RateLimiter } from "effect/persistence"
import { build, reply, serve, setUp } from "../support/http.js"
import { renderings, withTelemetry } from "../support/telemetry.js"

const makeTools = Effect.gen(function* () {
  const breaker = yield* CircuitBreaker.make({ tripPolicy: CircuitBreaker.consecutive(2), openDuration: "1 minute" })
  return { breaker, limiter: yield* RateLimiter.make, cookies: yield* Ref.make<ReadonlyArray<Cookies.Cookie>>([]) }
}).pipe(Effect.provide([CircuitBreaker.layerStoreMemory(), RateLimiter.layerStoreMemory]))

const nothing = () => Effect.void

/** Each is set up as docs/security.md says. */
const combinators: Record<string, (tools: Effect.Success<typeof makeTools>) => (client: any) => any> = {
  catch: () => HttpClient.catch(Effect.fail),
  catchTag: () => HttpClient.catchTag("HttpClientError" as never, Effect.fail),
  catchTags: () => HttpClient.catchTags({}),
  filterOrElse: () => HttpClient.filterOrElse(() => true, Effect.succeed),
  filterOrFail: () => HttpClient.filterOrFail(() => true, identity),
  filterStatus: () => HttpClient.filterStatus(() => true),
  filterStatusOk: () => HttpClient.filterStatusOk,
  followRedirects: () => HttpClient.followRedirects(0),
  mapRequest: () => HttpClient.mapRequest(identity),
  mapRequestEffect: () => HttpClient.mapRequestEffect(Effect.succeed),
  mapRequestInput: () => HttpClient.mapRequestInput(identity),
  mapRequestInputEffect: () => HttpClient.mapRequestInputEffect(Effect.succeed),
  retry: () => HttpClient.retry(Schedule.recurs(0)),
  retryTransient: () => HttpClient.retryTransient({ times: 0 }),
  tap: () => HttpClient.tap(nothing),
  tapError: () => HttpClient.tapError(nothing),
  tapRequest: () => HttpClient.tapRequest(Effect.log),
  timeout: () => HttpClient.timeout("10 seconds"),
  transform: () => HttpClient.transform(identity),
  transformResponse: () => HttpClient.transformResponse(identity),
  withBaggage: () => HttpClient.withBaggage,
  withCircuitBreaker: ({ breaker }) => HttpClient.withCircuitBreaker({ breaker, key: "vipps" }),
  withCookiesRef: ({ cookies }) => HttpClient.withCookiesRef(cookies),
  withRateLimiter: ({ limiter }) =>
    HttpClient.withRateLimiter({ limiter, key: "vipps", window: 1000, limit: 99, times: 0 }),
  withScope: () => HttpClient.withScope
}

it("the list is whole", () => {
  const requests = ["execute", "get", "query", "head", "post", "patch", "put", "del", "options"]
  const others = /^(?:[A-Z]|is|make|layer|circuitBreakerClassifier|retryAfterAtMost)/
  const exported = Object.keys(HttpClient).filter((name) => !requests.includes(name) && !others.test(name))
  expect(exported.toSorted()).toEqual(Object.keys(combinators).toSorted())
})

const start = (name: string, side: "provided" | "ours", tokenStatus = 200) =>
  Effect.gen(function* () {
    const server = yield* serve(({ path }, response) => {
      if (path === "/accesstoken/get") return reply(response, tokenStatus, { access_token: "MARKED-token" })
      return reply(response, Number(path.slice(1)), "", { location: "/200", "set-cookie": "seen=yes; Path=/" })
    })
    const wrap = combinators[name](yield* makeTools)
    const proxied = Layer.succeed(FetchHttpClient.RequestInit, { headers: { "x-via": "proxy" } })
    const http = setUp(Layer.provide(FetchHttpClient.layer, proxied), side === "provided" ? wrap : identity)
    const secret = Redacted.make("MARKED-secret")
    const keys = { baseUrl: server.url, clientId: "till", clientSecret: secret, subscriptionKey: secret }
    const { client } = yield* build(VippsClient.VippsClient, Layer.provide(Vipps.layer(keys), http))
    const api: VippsClient.Client = side === "ours" ? wrap(client) : client
    return { ...server, api }
  })

describe.each(["provided", "ours"] as const)("on the client that is %s", (side) => {
  it.live.each(Object.keys(combinators))("%s keeps the app's RequestInit and every guard", (name) =>
    withTelemetry((telemetry) =>
      Effect.gen(function* () {
        const { api, received } = yield* start(name, side)
        const outcomes = yield* Effect.forEach(["/200", "/307", "/429"], (path) => Effect.result(api.post(path)))
        expect(received.map(({ headers, path }) => `${path} ${String(headers["x-via"])}`)).toEqual(
          ["/accesstoken/get", "/200", "/307", "/429"].map((path) => `${path} proxy`)
        )
        expect(renderings([outcomes, telemetry.logs, telemetry.spans])).not.toContain("MARKED")
      })
    )
  )

  it.live("a circuit breaker with a key of its own opens", () =>
    Effect.gen(function* () {
      const { api, received } = yield* start("withCircuitBreaker", side)
      for (const path of ["/500", "/502", "/503", "/504"]) yield* Effect.result(api.post(path))
      expect(received.map(({ path }) => path)).toEqual(["/accesstoken/get", "/500", "/502"])
    })
  )

  it.live("cookies go out: on our client, with a whole URL", () =>
    Effect.gen(function* () {
      const { api, received, url } = yield* start("withCookiesRef", side)
      yield* Effect.replicateEffect(api.get(side === "ours" ? `${url}/200` : "/200"), 2)
      expect(received.at(-1)?.headers.cookie).toBe("seen=yes")
    })
  )
})

it.live("a rate limiter that repeats nothing lets a token request's 429 pause the provider", () =>
  Effect.gen(function* () {
    const { api, received } = yield* start("withRateLimiter", "provided", 429)
    expect([yield* Effect.flip(api.get("/200")), received.length]).toMatchObject([{ reason: "RateLimited" }, 1])
  })
)
