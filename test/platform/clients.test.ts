import type { ServerResponse } from "node:http"
import { TokenProvider, TokenSource } from "@effect-mobilepay/core"
import {
  IntegratorAuth,
  PosClient,
  VippsClient,
  VippsSpecializedAuth,
  VippsStandardAuth
} from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { Cookies, FetchHttpClient, HttpBody, HttpClient, HttpClientRequest, HttpClientResponse } from "@effect/platform"
import { NodeHttpClient } from "@effect/platform-node"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Layer, Option, Redacted, Stream } from "effect"
import { build, httpClients, type Received, reply, serve, setUp } from "../support/http.js"
import { httpError, isEffect4 } from "../support/major.js"
import { DK, FakeSource, FI, quietly, refused } from "../support/source.js"
import { withTelemetry } from "../support/telemetry.js"

type Http = Layer.Layer<HttpClient.HttpClient>

const apis = [
  {
    api: "PosClient",
    clientAt: (baseUrl: string) =>
      Effect.map(build(PosClient.PosClient, PosClient.layer({ baseUrl, systemVersion: "1.2.3" })), (pos) =>
        pos.forMerchant(DK)
      )
  },
  {
    api: "VippsClient",
    clientAt: (baseUrl: string) =>
      Effect.map(
        build(VippsClient.VippsClient, VippsClient.layer({ baseUrl, subscriptionKey: Redacted.make("sub-key") })),
        (vipps) => vipps.client
      )
  }
]

const isFirstToken = ({ headers }: Received) => headers.authorization!.endsWith("#1")
const revoked = (request: Received, response: ServerResponse) =>
  reply(response, isFirstToken(request) ? 401 : 200, { fine: !isFirstToken(request) })

/** A client of a loopback API, on a provider whose tokens are numbered. */
const setup = (clientAt: (typeof apis)[number]["clientAt"], http: Http, answer: Parameters<typeof serve>[0]) =>
  Effect.gen(function* () {
    const server = yield* serve(answer)
    const source = new FakeSource()
    const tokens = Layer.provide(TokenProvider.layer(), Layer.succeed(TokenSource.TokenSource, source.service))
    const client = (yield* Effect.provide(
      clientAt(server.url) as Effect.Effect<unknown>,
      yield* Layer.build(Layer.merge(tokens, http))
    )) as PosClient.Client
    return { client, source, ...server }
  })

describe.each(httpClients.flatMap((http) => apis.map((api) => ({ ...http, ...api }))))(
  "$api on $name",
  ({ clientAt, http }) => {
    it.scopedLive("100 POSTs that meet a revoked token are each replayed as they were, for one new token", () =>
      Effect.gen(function* () {
        const waiting: Array<ServerResponse> = []
        const { client, received, source } = yield* setup(clientAt, http, (request, response) => {
          if (!isFirstToken(request)) reply(response, 201, request.body)
          else if (waiting.push(response) === 100) for (const held of waiting) reply(held, 401, { message: "revoked" })
        })
        const pay = (n: number) =>
          client.post("/payments", { body: HttpBody.unsafeJson({ n }), headers: { "Idempotency-Key": `key-${n}` } })
        const numbers = [...Array(100).keys()]
        const bodies = yield* Effect.forEach(numbers, (n) => Effect.flatMap(pay(n), (response) => response.json), {
          concurrency: 100
        })
        expect(bodies).toEqual(numbers.map((n) => ({ n })))
        for (const n of numbers) {
          const sends = received.filter(({ headers }) => headers["idempotency-key"] === `key-${n}`)
          expect(sends.map(({ body }) => body)).toEqual(Array(2).fill(`{"n":${n}}`))
        }
        expect(source.calls).toHaveLength(2)
      })
    )

    it.scopedLive("50 calls to an API that always answers 401 cause 2 token requests, and each gets its 401", () =>
      Effect.gen(function* () {
        const { client, received, source } = yield* setup(clientAt, http, (_, response) =>
          reply(response, 401, { why: "broken" })
        )
        const call = Effect.flatMap(client.get("/a"), (response) =>
          Effect.map(response.json, (body) => [response.status, body])
        )
        expect(yield* Effect.replicateEffect(call, 50)).toEqual(Array(50).fill([401, { why: "broken" }]))
        expect([source.calls.length, received.length]).toEqual([2, 51])
      })
    )

    it.scopedLive("when no new token can be had, the caller gets the 401", () =>
      Effect.gen(function* () {
        const { client, received, source } = yield* setup(clientAt, http, revoked)
        source.before = () => (source.calls.length > 1 ? refused : Effect.void)
        expect((yield* client.get("/a")).status).toBe(401)
        expect(yield* Effect.flip(client.get("/a"))).toEqual(refused)
        expect(received).toHaveLength(1)
      }).pipe(quietly)
    )

    it.scopedLive("nothing but a 401 is sent twice", () =>
      Effect.gen(function* () {
        const { client, received } = yield* setup(clientAt, http, ({ path }, response) =>
          path === "/drop" ? response.destroy() : reply(response, Number(path.slice(1)))
        )
        const statuses = [200, 400, 403, 408, 409, 429, 500, 503]
        expect(
          (yield* Effect.forEach(statuses, (status) => client.post(`/${status}`))).map(({ status }) => status)
        ).toEqual(statuses)
        expect(yield* Effect.flip(client.post("/drop"))).toMatchObject(httpError("Transport"))
        expect(received).toHaveLength(9)
      })
    )

    it.scopedLive("a stream is sent again after a 401", () =>
      Effect.gen(function* () {
        const { client, received } = yield* setup(clientAt, http, revoked)
        const upload = client.post("/a", { body: HttpBody.stream(Stream.encodeText(Stream.make("one", "two"))) })
        expect((yield* upload).status).toBe(200)
        expect(received.map(({ body }) => body)).toEqual(["onetwo", "onetwo"])
      })
    )

    it.scopedLive.each(["multipart", "raw"])("a %s body is replayed byte for byte", (kind) =>
      Effect.gen(function* () {
        const { client, received } = yield* setup(clientAt, http, revoked)
        const body = kind === "raw" ? HttpBody.raw("content") : HttpBody.formDataRecord({ field: "content" })
        expect((yield* client.post("/a", { body })).status).toBe(200)
        expect(received[0].body).toContain("content")
        expect([received[1].body, received[1].headers["content-type"]]).toEqual([
          received[0].body,
          received[0].headers["content-type"]
        ])
      })
    )

    it.scopedLive("a second server receives nothing, by redirect or by URL", () =>
      Effect.gen(function* () {
        const other = yield* serve((_, response) => reply(response, 200))
        const { client, received, url } = yield* setup(clientAt, http, ({ path }, response) =>
          reply(response, Number(path.slice(1)) || 404, "", { location: other.url })
        )
        for (const status of [301, 302, 303, 307, 308]) expect((yield* client.post(`/${status}`)).status).toBe(status)
        const host = new URL(other.url).host
        for (const target of [
          other.url,
          new URL(other.url),
          ` ${other.url}`,
          `//${host}`,
          `\\\\${host}`,
          `${url}@${host}`,
          "http://"
        ]) {
          expect(yield* Effect.flip(client.get(target))).toMatchObject(httpError("InvalidUrl"))
        }
        expect(received).toHaveLength(5)
        for (const path of [`@${host}/`, `${url}/a`]) expect((yield* client.get(path)).status).toBe(404)
        expect(other.received).toEqual([])
      })
    )

    it.scopedLive("the app's middleware runs once and sees no credentials, and its filterStatusOk still applies", () =>
      Effect.gen(function* () {
        const seen: Array<unknown> = []
        const app = setUp(http, (client) =>
          client.pipe(
            HttpClient.mapRequest(HttpClientRequest.prependUrl("/app")),
            HttpClient.tapRequest((request) => Effect.succeed(seen.push(request.headers.authorization))),
            HttpClient.filterStatusOk
          )
        )
        const { client, received } = yield* setup(clientAt, app, (request, response) =>
          request.path.includes("gone") ? reply(response, 404, { code: 7 }) : revoked(request, response)
        )
        const v1 = HttpClient.mapRequest(client, HttpClientRequest.prependUrl("/v1"))
        expect((yield* v1.get("/a", { urlParams: { q: "x y" } })).status).toBe(200)
        expect([received.map(({ path }) => path), seen]).toEqual([Array(2).fill("/app/v1/a?q=x+y"), [undefined]])
        const error: any = yield* Effect.flip(client.get("/gone"))
        expect(error).toMatchObject(httpError("StatusCode"))
        expect(yield* error.response.json).toEqual({ code: 7 })
      })
    )

    it.scopedLive("a response can be read in every way", () =>
      Effect.gen(function* () {
        const { client } = yield* setup(clientAt, http, ({ path }, response) =>
          reply(response, Number(path.slice(1)), "a=1", {
            "content-type": "application/x-www-form-urlencoded",
            "set-cookie": "c=2"
          })
        )
        for (const call of [client.get("/200"), client.get("/400")]) {
          expect(yield* (yield* call).text).toBe("a=1")
          expect([...(yield* (yield* call).urlParamsBody)]).toEqual([["a", "1"]])
          expect((yield* (yield* call).arrayBuffer).byteLength).toBe(3)
          expect(yield* Stream.mkString(Stream.decodeText(HttpClientResponse.stream(call)))).toBe("a=1")
          expect(Cookies.toRecord((yield* call).cookies)).toEqual({ c: "2" })
        }
        expect((yield* (yield* client.get("/400")).formData).get("a")).toBe("1")
      })
    )

    it.scopedLive("a header that cannot be sent is a failure that says so", () =>
      Effect.gen(function* () {
        const { client, received } = yield* setup(clientAt, http, revoked)
        expect(yield* Effect.flip(client.get("/a", { headers: { note: "a\r\nb: c" } }))).toMatchObject(
          httpError("Encode")
        )
        expect(received).toEqual([])
      })
    )

    it.scopedLive("what is not a body is refused with advice, and nothing is sent", () =>
      Effect.gen(function* () {
        const { client, received } = yield* setup(clientAt, http, revoked)
        const values = [{ a: 1 }, [1], "text", 7, new Uint8Array(1), new URLSearchParams("a=1"), new FormData()]
        for (const body of [
          ...values,
          { _tag: "Empty" },
          HttpBody.json({}),
          HttpBody.raw({ a: 1 }),
          HttpBody.raw([1])
        ]) {
          const error = yield* Effect.flip(client.post("/a", { body: body as any }))
          expect(error).toMatchObject({
            ...httpError("Encode"),
            message: expect.stringContaining(isEffect4 ? "HttpBody.jsonUnsafe" : "HttpBody.unsafeJson")
          })
          expect(JSON.stringify(error)).toContain("nothing was sent")
        }
        expect(received).toEqual([])
      })
    )

    it.scopedLive("an answer is asked for uncompressed, unless the caller says otherwise", () =>
      Effect.gen(function* () {
        const { client, received } = yield* setup(clientAt, http, (_, response) => reply(response, 200))
        yield* Effect.all([client.get("/a"), client.get("/a", { headers: { "Accept-Encoding": "gzip" } })])
        expect(received.map(({ headers }) => headers["accept-encoding"])).toEqual(["identity", "gzip"])
      })
    )

    it.scopedLive("a call has one client span under the caller's, and each request passes the trace on", () =>
      withTelemetry((telemetry) =>
        Effect.gen(function* () {
          const { client, received, url } = yield* setup(clientAt, http, revoked)
          const named = HttpClient.withSpanNameGenerator(client, ({ method }) => `named ${method}`)
          yield* Effect.withSpan(named.get("/a?b=c"), "caller")
          const spans = telemetry.spans.filter(({ kind }) => kind === "client")
          expect(
            spans.map(({ name, parent, status }) => [name, (Option.getOrThrow(parent) as any).name, status._tag])
          ).toEqual([["named GET", "caller", "Ended"]])
          const [{ attributes, spanId, traceId }] = spans
          expect(Object.fromEntries(attributes)).toMatchObject({
            "url.full": `${url}/a?b=c`,
            "http.response.status_code": 200
          })
          expect(received.map(({ headers }) => headers.traceparent)).toEqual(
            Array(2).fill(`00-${traceId}-${spanId}-01`)
          )
        })
      )
    )

    it.scopedLive.each([
      { onOurs: HttpClient.withTracerDisabledWhen(({ url }) => url.endsWith("/a")), spans: 0 },
      { onOurs: HttpClient.withTracerPropagation(false), spans: 1 },
      { onApps: HttpClient.withTracerPropagation(false), spans: 1 }
    ])("the app's tracing settings hold, and ours do not outlast the call (%#)", ({ onApps, onOurs, spans }: any) =>
      withTelemetry((telemetry) =>
        Effect.gen(function* () {
          const { client, received, url } = yield* setup(clientAt, onApps ? setUp(http, onApps) : http, (_, response) =>
            reply(response, 200)
          )
          yield* (onOurs?.(client) ?? client).get("/a")
          expect([
            telemetry.spans.filter(({ kind }) => kind === "client").length,
            received[0].headers.traceparent
          ]).toEqual([spans, undefined])
          expect(yield* Effect.serviceOption(FetchHttpClient.RequestInit)).toEqual(Option.none())
          yield* Effect.provide(HttpClient.get(url), http)
          expect(received[1].headers.traceparent).toBeDefined()
        })
      )
    )
  }
)

describe("the app's transport", () => {
  const [{ clientAt }] = apis

  it.scopedLive("its RequestInit and Fetch are kept, but cannot turn redirects on", () =>
    Effect.gen(function* () {
      const inits: Array<RequestInit | undefined> = []
      const http = FetchHttpClient.layer.pipe(
        Layer.provide(Layer.succeed(FetchHttpClient.RequestInit, { redirect: "follow", headers: { "x-app": "1" } })),
        Layer.provide(Layer.succeed(FetchHttpClient.Fetch, (url, init) => (inits.push(init), fetch(url, init))))
      )
      const { client, received } = yield* setup(clientAt, http, (_, response) =>
        reply(response, 307, "", { location: "/b" })
      )
      expect((yield* client.get("/a")).status).toBe(307)
      expect([received.length, received[0].headers["x-app"], inits[0]?.redirect]).toEqual([1, "1", "manual"])
    })
  )

  it.scopedLive.each([
    { init: {}, cache: "no-store" },
    { init: { cache: "reload" }, cache: "reload" },
    { init: { cache: undefined }, cache: undefined }
  ])("token requests and calls go out with cache $cache when its RequestInit is $init", ({ cache, init }) =>
    Effect.gen(function* () {
      const modes: Array<unknown> = []
      const http = FetchHttpClient.layer.pipe(
        Layer.provide(Layer.succeed(FetchHttpClient.RequestInit, init as RequestInit)),
        Layer.provide(Layer.succeed(FetchHttpClient.Fetch, (url, sent) => (modes.push(sent?.cache), fetch(url, sent))))
      )
      const layer = VippsClient.layerConfig().pipe(
        Layer.provide(TokenProvider.layer()),
        Layer.provide(VippsStandardAuth.layerConfig()),
        Layer.provide([http, Layer.provide(Simulator.layerVariables, Simulator.layerServer())])
      )
      yield* (yield* build(VippsClient.VippsClient, layer)).client.get("/webhooks/v1/webhooks")
      expect(modes).toEqual([cache, cache])
    })
  )

  it.scopedLive("redirects stay off behind HttpClient.transform", () =>
    Effect.gen(function* () {
      const http = setUp(
        FetchHttpClient.layer,
        HttpClient.transform((response) => response)
      )
      const { client } = yield* setup(clientAt, http, (_, response) => reply(response, 307, "", { location: "/b" }))
      expect((yield* client.get("/a")).status).toBe(307)
    })
  )

  it.scopedLive("its agent is used, and one socket is enough to get past a 401", () =>
    Effect.gen(function* () {
      const sockets = new Set<unknown>()
      const http = Layer.provide(
        NodeHttpClient.layerWithoutAgent,
        NodeHttpClient.makeAgentLayer({ keepAlive: true, maxSockets: 1 })
      )
      const { client } = yield* setup(clientAt, http, (request, response) => {
        sockets.add(response.socket)
        reply(response, isFirstToken(request) ? 401 : 200, isFirstToken(request) ? "x".repeat(500_000) : "")
      })
      expect([(yield* client.get("/a")).status, sockets.size]).toEqual([200, 1])
    })
  )

  it.scopedLive("a generator as a raw body is read once, and sent again after a 401", () =>
    Effect.gen(function* () {
      const { client, received } = yield* setup(clientAt, NodeHttpClient.layerUndici, revoked)
      const chunks = async function* () {
        yield await Promise.resolve("content")
      }
      expect((yield* client.post("/a", { body: HttpBody.raw(chunks()) })).status).toBe(200)
      expect(received.map(({ body }) => body)).toEqual(["content", "content"])
    })
  )
})

describe.each(httpClients)("against the simulator, on $name", ({ http }) => {
  const app = <A, E>(client: Layer.Layer<A, E, any>, auth: Layer.Layer<TokenSource.TokenSource, E, any>) =>
    client.pipe(Layer.provide(TokenProvider.layer()), Layer.provide(auth), Layer.provide(http)) as Layer.Layer<A, E>
  const system = { name: "shop", version: "1" }

  it.scopedLive.each([
    {
      tokens: undefined,
      forms: [DK, FI].map((vat) => `grant_type=client_credentials&merchant_vat=${vat}`),
      headers: [undefined, undefined]
    },
    { tokens: "shared", forms: ["grant_type=client_credentials"], headers: [DK, FI] }
  ] as const)("PosClient serves two merchants with tokens: $tokens", ({ forms, headers, tokens }) =>
    Effect.gen(function* () {
      const simulator = yield* Simulator.Simulator
      const options = { ...simulator, baseUrl: simulator.url, systemVersion: "1.2.3", ibmClientId: "ibm", tokens }
      const pos = yield* build(PosClient.PosClient, app(PosClient.layer(options), IntegratorAuth.layer(options)))
      const stores = (vat: string) =>
        Effect.flatMap(HttpClient.filterStatusOk(pos.forMerchant(vat)).get("/pos/v10/stores"), (_) => _.text)
      for (const vat of ["", "DK1\r\nx: y"])
        expect(yield* Effect.flip(stores(vat))).toMatchObject({ _tag: "InvalidVat" })
      expect(yield* simulator.requests).toEqual([])
      expect(yield* stores("dk 12345678")).not.toBe(yield* stores(FI))
      expect((yield* simulator.tokenRequests).map(({ body }) => body)).toEqual(forms)
      const calls = (yield* simulator.requests).filter(({ target }) => target === "api")
      expect(calls.map((call) => call.headers["x-mobilepay-merchant-vat-number"])).toEqual(headers)
    }).pipe(Effect.provide(Simulator.layerServer({ ibmClientId: "ibm" })))
  )

  it.scopedLive("VippsClient with partner keys names each sales unit, on one token", () =>
    Effect.gen(function* () {
      const simulator = yield* Simulator.Simulator
      const options = { ...simulator, baseUrl: simulator.url, merchantSerialNumber: "1111", system }
      const vipps = yield* build(
        VippsClient.VippsClient,
        app(VippsClient.layer(options), VippsStandardAuth.layer(options))
      )
      const path = "/webhooks/v1/webhooks"
      for (const msn of ["", "123", "12345678901", "12 34", "1234\n5", 1234.5, -1234, 1e21, NaN, undefined as any]) {
        expect(yield* Effect.flip(vipps.forMerchant(msn).get(path))).toMatchObject({
          ...httpError("Encode"),
          message: expect.stringContaining("4 to 10 digits")
        })
      }
      expect(yield* simulator.requests).toEqual([])
      yield* vipps.client.get(path)
      yield* vipps.forMerchant(4444).get(path)
      yield* vipps.forMerchant(" 2222222222 ").get(path)
      expect(
        (yield* simulator.requests).map(({ headers, status }) => [status, headers["merchant-serial-number"]])
      ).toEqual([
        [200, "1111"],
        [200, "1111"],
        [200, "4444"],
        [200, "2222222222"]
      ])
    }).pipe(Effect.provide(Simulator.layerServer({ partner: true })))
  )

  it.scopedLive("VippsClient with specialized keys sends no subscription key, and survives a revoked token", () =>
    Effect.gen(function* () {
      const simulator = yield* Simulator.Simulator
      const auth = VippsSpecializedAuth.layer({ ...simulator, baseUrl: simulator.url })
      const vipps = yield* build(VippsClient.VippsClient, app(VippsClient.layer({ baseUrl: simulator.url }), auth))
      const call = vipps.client.get("/webhooks/v1/webhooks")
      yield* Effect.all([call, simulator.revokeAll, call])
      expect((yield* simulator.requests).map(({ status }) => status)).toEqual([200, 200, 401, 200, 200])
    }).pipe(Effect.provide(Simulator.layerServer()))
  )
})
