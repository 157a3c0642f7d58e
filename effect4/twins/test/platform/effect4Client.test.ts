/** What only Effect 4's HttpClient has. */
import { VippsClient } from "@effect-mobilepay/platform"
import { TestTokenProvider } from "@effect-mobilepay/testing"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Layer, Redacted, Schema } from "effect"
import { HttpClient, HttpClientResponse, UrlParams } from "effect/http"
import { HttpApi, HttpApiClient, HttpApiEndpoint, HttpApiGroup } from "effect/http-api"
import { build, httpClients, reply, serve } from "../support/http.js"
import { renderings, withTelemetry } from "../support/telemetry.js"

const Api = HttpApi.make("api").add(
  HttpApiGroup.make("links").add(
    HttpApiEndpoint.get("open", "/links/:code", { params: { code: Schema.RedactedFromValue(Schema.String) } })
  )
)

describe.each(httpClients)("on $name", ({ http }) => {
  const start = Effect.gen(function* () {
    const { url } = yield* serve(({ path }, response) => reply(response, path.startsWith("/gone") ? 404 : 204))
    const layer = VippsClient.layer({ baseUrl: url, subscriptionKey: Redacted.make("MARKED-key") })
    const vipps = yield* build(
      VippsClient.VippsClient,
      Layer.provide(layer, [http, TestTokenProvider.layer("MARKED-token")])
    )
    return { url, ours: vipps.client, bare: yield* build(HttpClient.HttpClient, http) }
  })

  it.live("our span has the name, attributes and outcome of Effect's own", () =>
    withTelemetry((telemetry) =>
      Effect.gen(function* () {
        const { bare, ours, url } = yield* start
        for (const httpClient of [bare, ours as HttpClient.HttpClient]) {
          yield* httpClient.get(`${url}/a?sig=HIDDEN`, { urlParams: { b: "c", pin: Redacted.make("HIDDEN") } })
          yield* httpClient.get(`${url}/gone`, { headers: { "x-shown": "yes", cookie: "HIDDEN" } })
          const api = yield* HttpApiClient.makeWith(Api, { httpClient, baseUrl: url })
          yield* api.links.open({ params: { code: Redacted.make("HIDDEN") } })
        }
        const facts = telemetry.spans
          .filter(({ kind }) => kind === "client")
          .map(({ attributes, name, status }: any) => [name, Object.fromEntries(attributes), status.exit._tag])
        expect(facts).toHaveLength(6)
        expect(facts.slice(3)).toEqual(facts.slice(0, 3))
        expect(JSON.stringify(facts)).not.toContain("HIDDEN")
      })
    ).pipe(
      Effect.provideService(HttpClient.TracerHeaderFilter, (name) =>
        /^(x-shown|cookie|authorization|content-type)$/.test(name)
      )
    )
  )

  it.live("our errors hide what Effect's own do of a URL", () =>
    Effect.gen(function* () {
      const { bare, ours, url } = yield* start
      const shown = (httpClient: HttpClient.HttpClient) =>
        Effect.gen(function* () {
          let last: HttpClientResponse.HttpClientResponse | undefined
          const keeping = HttpClient.tap(httpClient, (response) => Effect.sync(() => (last = response)))
          const api = yield* HttpApiClient.makeWith(Api, { httpClient: keeping, baseUrl: `${url}/gone` })
          yield* Effect.flip(api.links.open({ params: { code: Redacted.make("HIDDEN") } }))
          const byName = yield* Effect.provideService(
            httpClient.get(`${url}/gone?pin=HIDDEN`),
            UrlParams.CurrentRedactedNames,
            ["pin"]
          )
          // These errors are made after the settings have gone.
          const errors = yield* Effect.forEach([last!, byName], (response) =>
            Effect.flip(HttpClientResponse.filterStatusOk(response))
          )
          return errors.map((error) => [error.message, JSON.stringify(error)])
        })
      const errors = yield* shown(ours as HttpClient.HttpClient)
      expect(errors).toEqual(yield* shown(bare))
      expect(String(errors)).not.toContain("HIDDEN")
    })
  )

  it.live("a response has its URL and pipes, and neither upgrade nor toWeb leads to the credentials", () =>
    Effect.gen(function* () {
      const { ours, url } = yield* start
      const response = yield* ours.get("/gone?a=b")
      expect([response.url, response.pipe(({ status }) => status)]).toEqual([`${url}/gone?a=b`, 404])
      const error = yield* Effect.flip(response.upgrade)
      expect([error._tag, renderings([error, response.upgrade, HttpClientResponse.toWeb(response)])]).toEqual([
        "HttpClientError",
        expect.not.stringContaining("MARKED")
      ])
    })
  )
})
