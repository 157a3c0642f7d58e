/** The guards around a request with credentials, and what the app's own settings do to them. */
import { Vipps, VippsClient } from "@effect-mobilepay/platform"
import { TestTokenProvider } from "@effect-mobilepay/testing"
import { FetchHttpClient, HttpClient, HttpClientRequest } from "@effect/platform"
import { describe, expect, it } from "@effect/vitest"
import { Context, Effect, Layer, Redacted } from "effect"
import { build, deadUrl, httpClients, reply, serve, setUp } from "../support/http.js"
import { renderings, withTelemetry } from "../support/telemetry.js"

const keys = {
  clientId: "till",
  clientSecret: Redacted.make("MARKED-secret"),
  subscriptionKey: Redacted.make("MARKED-key")
}
const gateway = serve(({ path }, response) =>
  path === "/moved" ? reply(response, 307, "", { location: "/there" }) : reply(response, 200, { access_token: "t" })
)
const vippsOn = (baseUrl: string, http: Layer.Layer<HttpClient.HttpClient>) =>
  Layer.provide(Vipps.layer({ ...keys, baseUrl }), http)
const fetchWith = (init: RequestInit) =>
  Layer.provide(FetchHttpClient.layer, Layer.succeed(FetchHttpClient.RequestInit, init))

describe.each([
  ["a transform", (client: HttpClient.HttpClient) => HttpClient.transform(client, (response) => response)],
  [
    "a transform that forks",
    (client: HttpClient.HttpClient) =>
      HttpClient.transform(client, (response) => Effect.orDie(Effect.timeout(response, "10 seconds")))
  ]
])("behind %s", (_, wrap) => {
  it.scopedLive("the RequestInit of the app's layer is kept, and still no redirect is followed", () =>
    Effect.gen(function* () {
      const { received, url } = yield* gateway
      const http = setUp(fetchWith({ headers: { "x-via": "proxy" }, redirect: "follow" }), wrap)
      const { client } = yield* build(VippsClient.VippsClient, vippsOn(url, http))
      expect((yield* client.get("/moved")).status).toBe(307)
      expect(received.map(({ headers }) => headers["x-via"])).toEqual(["proxy", "proxy"])
    })
  )

  it.scopedLive("no redirect is followed when a wrapper below sends a copy, and the caller's settings come back", () =>
    Effect.gen(function* () {
      const { url } = yield* gateway
      const copying = (client: any) =>
        HttpClient.makeWith(
          (request: any) => client.postprocess(Effect.map(request, HttpClientRequest.setHeader("x-copy", "yes"))),
          client.preprocess
        ) as HttpClient.HttpClient
      for (const change of [wrap, (client: HttpClient.HttpClient) => wrap(copying(client))]) {
        const { client } = yield* build(VippsClient.VippsClient, vippsOn(url, setUp(FetchHttpClient.layer, change)))
        expect((yield* client.get("/moved")).status).toBe(307)
        expect((yield* Effect.provide(HttpClient.get(`${url}/moved`), FetchHttpClient.layer)).status).toBe(200)
      }
    })
  )
})

describe.each(httpClients)("on $name", ({ http }) => {
  it.scopedLive.each(["client_secret", "Ocp-Apim-Subscription-Key", "X-IBM-Client-Secret", "Authorization"])(
    "%s is sent and never shown, though the app has set it itself",
    (name) =>
      withTelemetry((telemetry) =>
        Effect.gen(function* () {
          const headers = { [name]: "MARKED-by-the-app-itself" }
          const { received, url } = yield* serve((request, response) => reply(response, 400, request.headers))
          const vippsAt = (baseUrl: string, below = http) =>
            build(
              VippsClient.VippsClient,
              Layer.provide(VippsClient.layer({ baseUrl, retries: { times: 0 } }), [below, TestTokenProvider.layer()])
            )
          const vipps = yield* vippsAt(url)
          const fromBelow = yield* vippsAt(
            url,
            setUp(http, HttpClient.mapRequest(HttpClientRequest.setHeaders(headers)))
          )
          const response = yield* vipps.client.get("/api", { headers })
          const errors = yield* Effect.forEach(
            [
              HttpClient.filterStatusOk(vipps.client).get("/api", { headers }),
              HttpClient.filterStatusOk(fromBelow.client).get("/api"),
              (yield* vippsAt(yield* deadUrl)).client.get("/api", { headers }),
              vipps.client.get("http://127.0.0.1:1/elsewhere", { headers }),
              vipps.client.post("/api", { headers, body: {} as any }),
              vipps.forMerchant("no number").get("/api", { headers })
            ],
            Effect.flip
          )
          const sent = name === "Authorization" ? "Bearer test-token" : headers[name]
          expect(received.map((request) => request.headers[name.toLowerCase()])).toEqual([sent, sent, sent])
          expect(renderings([response, yield* response.text, errors, telemetry.spans])).not.toContain("MARKED")
        })
      )
  )
})

describe("whatever wraps the app's client", () => {
  type Wrapper = (client: any) => any
  const onRequest =
    (change: (request: any) => any): Wrapper =>
    (client) =>
      HttpClient.makeWith((request: any) => client.postprocess(Effect.map(request, change)), client.preprocess)
  const following = Effect.provideService(FetchHttpClient.RequestInit, { redirect: "follow" })
  const harmless: Record<string, Wrapper> = {
    transform: HttpClient.transform((response) => response),
    "transform that reads the request": HttpClient.transform((response, { headers, method, url }) =>
      Effect.zipRight(Effect.logDebug(method, url, headers.accept), response)
    ),
    withSpanNameGenerator: HttpClient.withSpanNameGenerator(() => "vendor"),
    "another service": HttpClient.transformResponse(Effect.provideService(Context.GenericTag<number>("test/n"), 1))
  }
  const wrappers: Record<string, Wrapper> = {
    ...harmless,
    "transform that sets RequestInit": HttpClient.transform((response) => following(response)),
    "transformResponse that sets RequestInit": HttpClient.transformResponse(following),
    copy: onRequest(HttpClientRequest.setHeader("x-copy", "yes"))
  }
  /** Every stack of one or two, from the inside out. */
  const stacksOf = (choices: Record<string, Wrapper>) =>
    Object.keys(choices).flatMap((inner) => [[inner], ...Object.keys(choices).map((outer) => [inner, outer])])
  const stack = (names: Array<string>) => (client: any) => names.reduce((inner, name) => wrappers[name](inner), client)

  const expectNoRedirect = (wrap: Wrapper) =>
    Effect.gen(function* () {
      const elsewhere = yield* serve((_, response) => reply(response, 200, {}))
      const { url } = yield* serve(({ path }, response) =>
        path === "/moved"
          ? reply(response, 307, "", { location: elsewhere.url })
          : reply(response, 200, { access_token: "t" })
      )
      const { client } = yield* build(VippsClient.VippsClient, vippsOn(url, setUp(FetchHttpClient.layer, wrap)))
      for (const call of [client.get("/moved"), following(client.get("/moved"))]) expect((yield* call).status).toBe(307)
      expect(elsewhere.received).toEqual([])
    })

  it.scopedLive.each(stacksOf(wrappers).map((names) => ({ names })))("no redirect is followed: $names", ({ names }) =>
    expectNoRedirect(stack(names))
  )

  it.scopedLive("no redirect is followed when a wrapper gives the request a new URL", () =>
    expectNoRedirect(onRequest((request) => HttpClientRequest.setUrl(request, new URL(request.url))))
  )

  it.scopedLive.each(stacksOf(harmless).map((names) => ({ names })))("the layer's proxy is kept: $names", ({ names }) =>
    Effect.gen(function* () {
      const { received, url } = yield* gateway
      const http = setUp(fetchWith({ headers: { "x-via": "proxy" } }), stack(names))
      const { client } = yield* build(VippsClient.VippsClient, vippsOn(url, http))
      expect((yield* client.get("/moved")).status).toBe(307)
      expect(received.map(({ headers }) => headers["x-via"])).toEqual(["proxy", "proxy"])
    })
  )
})
