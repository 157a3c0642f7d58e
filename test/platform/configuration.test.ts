import { TokenSource } from "@effect-mobilepay/core"
import {
  IntegratorAuth,
  PosClient,
  VippsClient,
  VippsSpecializedAuth,
  VippsStandardAuth
} from "@effect-mobilepay/platform"
import { Simulator, TestTokenProvider } from "@effect-mobilepay/testing"
import { HttpClient, type HttpClientRequest, HttpClientResponse } from "@effect/platform"
import { describe, expect, it } from "@effect/vitest"
import { ConfigError, ConfigProvider, Effect, Layer, Record, Redacted } from "effect"
import { build } from "../support/http.js"
import { configError, isEffect4 } from "../support/major.js"
import { renderings } from "../support/telemetry.js"

const valid = {
  environment: "production",
  clientId: "id",
  clientSecret: Redacted.make("secret"),
  subscriptionKey: Redacted.make("key"),
  systemVersion: "1.0.0"
}

/** Builds the layer on an in-memory client, uses it once, and gives the request that it made. */
const requestOf = (layer: Layer.Layer<any, ConfigError.ConfigError, any>, variables: Record<string, string> = {}) => {
  let sent: HttpClientRequest.HttpClientRequest
  const http = HttpClient.make((request) =>
    Effect.succeed(HttpClientResponse.fromWeb((sent = request), new Response("{}")))
  )
  const use = Effect.all(
    [
      Effect.flatMap(Effect.serviceOptional(TokenSource.TokenSource), (source) => source.request),
      Effect.flatMap(Effect.serviceOptional(PosClient.PosClient), (pos) => pos.forMerchant("DK12345678").get("/a")),
      Effect.flatMap(Effect.serviceOptional(VippsClient.VippsClient), (vipps) => vipps.client.get("/a"))
    ],
    { mode: isEffect4 ? "result" : "either" } as any
  )
  return Effect.map(Effect.provide(use, layer), () => sent).pipe(
    Effect.provide([Layer.succeed(HttpClient.HttpClient, http), TestTokenProvider.layer()]),
    Effect.withConfigProvider(ConfigProvider.fromMap(new Map(Object.entries(variables))))
  ) as Effect.Effect<HttpClientRequest.HttpClientRequest, ConfigError.ConfigError>
}

describe("options", () => {
  const token = "/integrator-authentication/connect/token"

  it.effect.each([
    [IntegratorAuth, { environment: "SandBox" }, `https://api.sandbox.mobilepay.dk${token}`],
    [IntegratorAuth, {}, `https://api.mobilepay.dk${token}`],
    [IntegratorAuth, { baseUrl: "\ufeff https://gw.example/\n" }, `https://gw.example${token}`],
    [IntegratorAuth, { baseUrl: "https://gw.example/integrator-authentication/" }, `https://gw.example${token}`],
    [
      IntegratorAuth,
      { baseUrl: "http://localhost:81/via//", environment: "sandbox" },
      `http://localhost:81/via${token}`
    ],
    [IntegratorAuth, { baseUrl: "http://[::1]:81", environment: undefined }, `http://[::1]:81${token}`],
    [VippsStandardAuth, { environment: "TEST" }, "https://apitest.vipps.no/accesstoken/get"],
    [VippsSpecializedAuth, {}, "https://api.vipps.no/miami/v1/token"],
    [
      VippsSpecializedAuth,
      { tokenUrl: "https://gw.example/new?v=2", environment: undefined },
      "https://gw.example/new?v=2"
    ],
    [PosClient, { environment: "sandbox" }, "https://api.sandbox.mobilepay.dk/a"],
    [VippsClient, { baseUrl: "https://gw.example/via/" }, "https://gw.example/via/a"]
  ] as Array<[any, object, string]>)("the URL follows from them (%#)", ([module, options, url]) =>
    Effect.map(requestOf(module.layer({ ...valid, ...options })), (request) => expect(request.url).toBe(url))
  )

  it.effect.each([
    [IntegratorAuth, "environment", undefined],
    [IntegratorAuth, "environment", "MARKED"],
    [IntegratorAuth, "environment", "constructor"],
    [VippsStandardAuth, "environment", "sandbox"],
    [IntegratorAuth, "baseUrl", "http://MARKED.example"],
    [IntegratorAuth, "baseUrl", "http://127.0.0.1.MARKED.example"],
    [IntegratorAuth, "baseUrl", "MARKED.example"],
    [IntegratorAuth, "baseUrl", "https://user:MARKED@gw.example"],
    [IntegratorAuth, "baseUrl", "https://gw.example?MARKED"],
    [IntegratorAuth, "baseUrl", "https://gw.exa\nmple"],
    [IntegratorAuth, "tokenUrl", "ftp://localhost/MARKED"],
    [IntegratorAuth, "clientId", " "],
    [IntegratorAuth, "clientId", "a:MARKED"],
    [IntegratorAuth, "clientId", 7],
    [IntegratorAuth, "clientSecret", Redacted.make("")],
    [IntegratorAuth, "clientSecret", Redacted.make("MARKED\r\nx: y")],
    [IntegratorAuth, "ibmClientId", "MARKED\nx"],
    [VippsStandardAuth, "clientSecret", Redacted.make("MARKED€")],
    [VippsStandardAuth, "subscriptionKey", undefined],
    [VippsStandardAuth, "merchantSerialNumber", "123"],
    [VippsSpecializedAuth, "scope", 'a"MARKED'],
    [PosClient, "systemVersion", "1.0"],
    [PosClient, "systemVersion", "1.0.0-MARKED"],
    [PosClient, "tokens", "MARKED"],
    [VippsClient, "merchantSerialNumber", "12345678901"],
    [VippsClient, "subscriptionKey", Redacted.make("MARKED\0")],
    [VippsClient, "system.name", { name: "x".repeat(31), version: "1" }],
    [VippsClient, "system.version", { name: "shop" }],
    [VippsStandardAuth, "system.pluginName", { name: "x".repeat(30), version: "1", pluginName: "blåbær" }]
  ] as Array<[any, string, unknown]>)("a bad one is named, and its value is not shown (%#)", ([module, field, value]) =>
    Effect.gen(function* () {
      const error = yield* Effect.flip(requestOf(module.layer({ ...valid, [field.split(".")[0]]: value })))
      expect(ConfigError.isConfigError(error)).toBe(true)
      expect(error).toMatchObject(configError(field))
      expect(renderings(error)).not.toMatch(/MARKED/i)
    })
  )

  it.effect.each([VippsStandardAuth, VippsClient] as Array<any>)("a whole number is an MSN (%#)", (module) =>
    Effect.map(requestOf(module.layer({ ...valid, merchantSerialNumber: 123_456 })), ({ headers }) =>
      expect(headers["merchant-serial-number"]).toBe("123456")
    )
  )

  it.scoped("a source's id tells endpoint, client, scope and sales unit apart, and holds no secret", () =>
    Effect.gen(function* () {
      const options = { ...valid, environment: "production", clientSecret: Redacted.make("MARKED") } as const
      const layers = [
        IntegratorAuth.layer(options),
        IntegratorAuth.layer({ ...options, environment: "sandbox" }),
        VippsStandardAuth.layer({ ...options, subscriptionKey: Redacted.make("MARKED") }),
        VippsStandardAuth.layer({ ...options, merchantSerialNumber: "1234" }),
        VippsSpecializedAuth.layer(options),
        VippsSpecializedAuth.layer({ ...options, scope: "a" }),
        VippsSpecializedAuth.layer({ ...options, clientId: "id scope=a" })
      ]
      const sources = yield* Effect.forEach(layers, (layer) => build(TokenSource.TokenSource, layer))
      expect(new Set(sources.map(({ id }) => id)).size).toBe(7)
      expect(renderings(sources)).not.toContain("MARKED")
    }).pipe(
      Effect.provideService(
        HttpClient.HttpClient,
        HttpClient.make(() => Effect.never)
      )
    )
  )
})

describe("variables", () => {
  it.effect("they are trimmed, an empty optional one is unset, and a secret keeps its commas", () =>
    Effect.gen(function* () {
      const request = yield* requestOf(VippsStandardAuth.layerConfig(), {
        VIPPS_ENVIRONMENT: "\ufeffTest\r",
        VIPPS_BASE_URL: "",
        VIPPS_CLIENT_ID: " id ",
        VIPPS_CLIENT_SECRET: "a,b $c\n",
        VIPPS_SUBSCRIPTION_KEY: "key",
        VIPPS_MERCHANT_SERIAL_NUMBER: " ",
        VIPPS_SYSTEM_NAME: "shop",
        VIPPS_SYSTEM_VERSION: "1",
        VIPPS_SYSTEM_PLUGIN_NAME: "plug"
      })
      expect(request.url).toBe("https://apitest.vipps.no/accesstoken/get")
      expect({ ...request.headers }).toMatchObject({
        client_id: "id",
        client_secret: "a,b $c",
        "vipps-system-plugin-name": "plug"
      })
      expect(request.headers).not.toHaveProperty("merchant-serial-number")
    })
  )

  it.effect.each(['"', "'"])("the quote %s around anything but a credential is dropped", (quote) =>
    Effect.gen(function* () {
      const quoted = (variables: Record<string, string>) =>
        Record.map(variables, (value) => `${quote}${value}${quote}\r`)
      const vipps = yield* requestOf(VippsSpecializedAuth.layerConfig(), {
        ...quoted({
          VIPPS_ENVIRONMENT: "test",
          VIPPS_BASE_URL: "",
          VIPPS_TOKEN_URL: "https://gw.example/token",
          VIPPS_MERCHANT_SERIAL_NUMBER: "123456",
          VIPPS_SCOPE: "a b",
          VIPPS_SYSTEM_NAME: "shop",
          VIPPS_SYSTEM_VERSION: "1.2"
        }),
        VIPPS_CLIENT_ID: "id",
        VIPPS_CLIENT_SECRET: "secret"
      })
      expect({ url: vipps.url, ...vipps.headers }).toMatchObject({
        url: "https://gw.example/token",
        "merchant-serial-number": "123456",
        "vipps-system-name": "shop",
        "vipps-system-version": "1.2"
      })
      const pos = yield* requestOf(
        PosClient.layerConfig(),
        quoted({
          MOBILEPAY_ENVIRONMENT: "sandbox",
          MOBILEPAY_BASE_URL: "https://gw.example/",
          MOBILEPAY_SYSTEM_VERSION: "1.0.0",
          MOBILEPAY_TOKENS: "shared"
        })
      )
      expect([pos.url, pos.headers["x-mobilepay-client-system-version"]]).toEqual(["https://gw.example/a", "1.0.0"])
    })
  )

  it.scoped.each([
    [IntegratorAuth, "MOBILEPAY_CLIENT_ID"],
    [IntegratorAuth, "MOBILEPAY_CLIENT_SECRET"],
    [IntegratorAuth, "MOBILEPAY_IBM_CLIENT_ID"],
    [VippsStandardAuth, "VIPPS_CLIENT_ID"],
    [VippsStandardAuth, "VIPPS_CLIENT_SECRET"],
    [VippsStandardAuth, "VIPPS_SUBSCRIPTION_KEY"],
    [VippsSpecializedAuth, "VIPPS_CLIENT_SECRET"]
  ] as Array<[any, string]>)(
    "a refusal names a credential that is in quotes (%#)",
    ([module, name]) =>
      Effect.gen(function* () {
        const { variables } = yield* Simulator.Simulator
        const source = yield* Effect.withConfigProvider(
          build(TokenSource.TokenSource, module.layerConfig()),
          ConfigProvider.fromJson({ ...variables, [name]: `"${variables[name]}"` })
        )
        const error = yield* Effect.flip(source.request)
        expect(error).toMatchObject({
          _tag: "Unauthorized",
          message: expect.stringContaining(`quotes around ${name} `)
        })
        expect(renderings(error)).not.toMatch(/simulator-(secret|key)/)
      }).pipe(Effect.provide(Simulator.layer({ ibmClientId: "ibm" }))) as any
  )

  it.effect.each([
    [IntegratorAuth, "MOBILEPAY_ENVIRONMENT MOBILEPAY_CLIENT_ID MOBILEPAY_CLIENT_SECRET"],
    [VippsStandardAuth, "VIPPS_ENVIRONMENT VIPPS_CLIENT_ID VIPPS_CLIENT_SECRET VIPPS_SUBSCRIPTION_KEY"],
    [VippsSpecializedAuth, "VIPPS_ENVIRONMENT VIPPS_CLIENT_ID VIPPS_CLIENT_SECRET"],
    [PosClient, "MOBILEPAY_ENVIRONMENT MOBILEPAY_SYSTEM_VERSION"],
    [VippsClient, "VIPPS_ENVIRONMENT"]
  ] as Array<[any, string]>)("all that are missing are named at once (%#)", ([module, names]) =>
    Effect.gen(function* () {
      const error = yield* Effect.flip(requestOf(module.layerConfig()))
      expect(error.message.match(/(?<=Expected )\w+/g)?.join(" ")).toBe(names)
    })
  )
})
