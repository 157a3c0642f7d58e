/** No missing, blank or contradictory setting picks a merchant, a gateway or a set of keys in silence. */
import { TokenProvider } from "@effect-mobilepay/core"
import {
  IntegratorAuth,
  PosClient,
  Vipps,
  VippsClient,
  VippsKeySets,
  VippsPromise,
  VippsStandardAuth
} from "@effect-mobilepay/platform"
import { Simulator, SimulatorPromise } from "@effect-mobilepay/testing"
import { FetchHttpClient } from "@effect/platform"
import { afterEach, describe, expect, it, vi } from "@effect/vitest"
import { ConfigProvider, Effect, Layer, Redacted } from "effect"
import { KEYS, rejectionOf } from "../support/gateway.js"
import { build } from "../support/http.js"
import { httpError } from "../support/major.js"
import { DK } from "../support/source.js"

const VARIABLES = {
  VIPPS_ENVIRONMENT: "test",
  VIPPS_CLIENT_ID: "house",
  VIPPS_CLIENT_SECRET: "MARKED-secret",
  VIPPS_SUBSCRIPTION_KEY: "MARKED-key",
  VIPPS_MERCHANT_SERIAL_NUMBER: "111111"
}
const [TEST, PRODUCTION] = ["https://apitest.vipps.no", "https://api.vipps.no"]

afterEach(() => void vi.unstubAllEnvs())

/** Makes one call with these variables and a fetch in memory, and gives the error or what was paid and where. */
const pay = async (start: () => any, variables: Record<string, string> = {}) => {
  for (const [name, value] of Object.entries({ ...VARIABLES, ...variables })) vi.stubEnv(name, value)
  const paid: Array<string> = []
  const spy = vi.spyOn(globalThis, "fetch").mockImplementation(async (url: any, init: any) => {
    paid.push(`${new URL(url).origin} ${new Headers(init.headers).get("merchant-serial-number")}`)
    return Response.json({ access_token: "a-token", expires_in: 3600 })
  })
  const client = start()
  try {
    await (client.fetch ?? client.forMerchant("a").fetch)("/pay")
    return { paid: paid.at(-1) }
  } catch (error: any) {
    expect([error._tag, paid]).toEqual(["ConfigError", []])
    expect(error.message).not.toContain("MARKED")
    return { message: error.message }
  } finally {
    await client.close()
    spy.mockRestore()
  }
}

const make = VippsPromise.make as (...options: Array<any>) => any
const naming = (...names: Array<string>) => ({
  message: expect.stringMatching(names.map((name) => `(?=.*${name})`).join(""))
})

describe("VippsPromise.make", () => {
  it("reads the variables for what is left out", async () => {
    expect(await pay(() => make())).toEqual({ paid: `${TEST} 111111` })
    expect(await pay(() => make({ retries: undefined, baseUrl: undefined }))).toEqual({ paid: `${TEST} 111111` })
    expect(await pay(() => make({ merchantSerialNumber: 2222 }))).toEqual({ paid: `${TEST} 2222` })
  })

  it.each([undefined, null, "", "bakery", 7, false, [], Promise.resolve(KEYS), new Map()].map((one) => [one]))(
    "refuses %o in place of its options",
    async (options) => expect(await pay(() => make(options))).toEqual(naming("the options"))
  )

  for (const name of [...Object.keys(KEYS), "environment"]) {
    it.each([undefined, null, "", " "])(`does not read the variable for ${name} given as %j`, async (value) =>
      expect(await pay(() => make({ [name]: value }))).toEqual(naming(name))
    )
  }

  it.each([
    [{ client_id: "a", client_secret: "MARKED", msn: 2222 }, "client_id, client_secret, msn"],
    [{ retry: { times: 0 } }, "retry"],
    [{ ...KEYS, baseURL: "http://localhost:1", environment: "production" }, "baseURL"],
    [{ retries: { time: 0 } }, "retries.time"],
    [{ provider: { timeOut: 1 } }, "provider.timeOut"],
    [{ system: { name: "a", version: "1", plugin: "b" } }, "system.plugin"]
  ])("names an option that it does not know, as in %j", async (options, name) =>
    expect(await pay(() => make(options))).toEqual(naming(name))
  )

  it.each(["retry", "clientId", "merchantSerialNumber", "capacity"])("and keySets refuse %s", async (name) =>
    expect(await pay(() => VippsPromise.keySets({ keysFor: () => KEYS, [name]: 1 }))).toEqual(naming(name))
  )
})

describe("a variable under another name", () => {
  it.each([
    { VIPPS_MERCHANT_SERIAL_NUMBER: "", VIPPS_MSN: "222222" },
    { VIPPS_MSN: "222222" },
    { VIPPS_ENV: "production" },
    { VIPPS_BASEURL: "http://localhost:1" }
  ])("is refused in %j", async (variables) =>
    expect(await pay(make, variables as any)).toEqual(naming(Object.keys(variables).at(-1)!))
  )

  it("is harmless if it has the same value", async () =>
    expect(await pay(make, { VIPPS_MSN: "111111", VIPPS_ENV: "Test" })).toEqual({ paid: `${TEST} 111111` }))
})

describe.each([
  ["make", (options: object) => make(options)],
  ["keySets", (options: object) => VippsPromise.keySets({ keysFor: () => KEYS, ...options })]
])("the environment of %s", (_, start) => {
  it.each([
    ["test", "VIPPS_BASE_URL", PRODUCTION],
    ["test", "VIPPS_BASE_URL", "https://API.vipps.no.:443/"],
    ["test", "VIPPS_BASE_URL", "https://api.mobilepay.dk"],
    ["test", "VIPPS_TOKEN_URL", `${PRODUCTION}/accesstoken/get`],
    ["production", "VIPPS_BASE_URL", TEST],
    ["production", "VIPPS_BASE_URL", "http://127.0.0.1:4000"],
    ["production", "VIPPS_BASE_URL", "https://shop.localhost"],
    ["production", "VIPPS_TOKEN_URL", "http://[::1]:4000/token"]
  ])("%s refuses %s=%s, and names both", async (environment, name, url) => {
    expect(await pay(() => start({ environment }), { [name]: url })).toEqual(naming("environment", name))
    const variables = { VIPPS_ENVIRONMENT: environment, [name]: url }
    expect(await pay(() => start({}), variables)).toEqual(naming("VIPPS_ENVIRONMENT", name))
  })

  it("refuses a gateway and a token URL that are in different environments", async () => {
    const variables = { VIPPS_ENVIRONMENT: "", VIPPS_TOKEN_URL: `${TEST}/accesstoken/get` }
    expect(await pay(() => start({ baseUrl: PRODUCTION }), variables)).toEqual(naming("baseUrl", "VIPPS_TOKEN_URL"))
  })

  it.each([
    ["test", "http://127.0.0.1:4000"],
    ["production", "https://egress.example"],
    ["production", PRODUCTION]
  ])("%s allows %s", async (environment, baseUrl) =>
    expect((await pay(() => start({ environment, baseUrl }))).paid).toContain(baseUrl)
  )
})

describe("the layers", () => {
  const secrets = { clientId: "simulator-client", clientSecret: Redacted.make("simulator-secret") }
  const keys = { ...secrets, subscriptionKey: Redacted.make("simulator-key") }
  const failureOf = (layer: any) =>
    Layer.build(layer).pipe(
      Effect.flip,
      Effect.map((error: any) => ({ message: error.message })),
      Effect.provide(Simulator.layer()),
      Effect.withConfigProvider(ConfigProvider.fromJson(VARIABLES))
    ) as Effect.Effect<unknown>
  const keysFor = () => Effect.succeedNone

  it.scoped.each<[any, ...Array<string>]>([
    [Vipps.layerConfig({ merchantSerialNumber: 2222 } as any), "merchantSerialNumber"],
    [VippsKeySets.layerConfig({ keysFor, environment: "production" } as any), "environment"],
    [Vipps.layer({ ...keys, environment: "test", msn: 2222 } as any), "msn"],
    [Vipps.layer({ ...keys, environment: "production", baseURL: "http://localhost:1" } as any), "baseURL"],
    [Vipps.layer({ ...keys, environment: "test", baseUrl: PRODUCTION }), "environment", "baseUrl"],
    [IntegratorAuth.layer({ ...secrets, environment: "sandbox", tokenUrl: "https://api.mobilepay.dk/t" }), "tokenUrl"]
  ])("refuse a setting that they would ignore or that contradicts another (%#)", ([layer, ...names]) =>
    Effect.map(failureOf(layer), (failure) => expect(failure).toEqual(naming(...names)))
  )

  it.scoped("never give one platform's token to the other's client", () =>
    Effect.gen(function* () {
      const clientsOn = (one: any, other: any) => [
        VippsClient.layer({ ...keys, environment: "test" }).pipe(
          Layer.provide(one),
          Layer.provide(VippsStandardAuth.layer({ ...keys, environment: "test" }))
        ),
        PosClient.layer({ environment: "sandbox", systemVersion: "1.0.0" }).pipe(
          Layer.provide(other),
          Layer.provide(IntegratorAuth.layer({ ...secrets, environment: "sandbox" }))
        )
      ]
      const provider = TokenProvider.layer()
      const [vipps, pos] = clientsOn(provider, provider)
      for (const both of [Layer.merge(vipps, pos), Layer.merge(pos, vipps)]) {
        expect(yield* failureOf(both)).toEqual(naming("TokenProvider.layer", "separately"))
      }

      const [first, second] = clientsOn(TokenProvider.layer(), TokenProvider.layer())
      const apart = Layer.provide(Layer.merge(first, second), Simulator.layer()) as any
      const response = yield* (yield* build(PosClient.PosClient, apart)).forMerchant(DK).get("/pos/v10/stores")
      expect(response.status).toBe(200)
    })
  )

  it.scoped("refuse a client and a source in different environments", () =>
    Effect.gen(function* () {
      const layer = VippsClient.layer({ ...keys, environment: "production" }).pipe(
        Layer.provide(TokenProvider.layer()),
        Layer.provide(VippsStandardAuth.layer({ ...keys, environment: "test" }))
      )
      expect(yield* failureOf(layer)).toEqual(naming("same environment"))
    })
  )

  it.scoped.each(["undefined", "{{msn}}", "", "null"])("refuse %j as a request's merchant", (value) =>
    Effect.gen(function* () {
      const simulator = yield* Simulator.Simulator
      const vipps = yield* build(VippsClient.VippsClient, Vipps.layer({ ...keys, environment: "test" }))
      const headers = { "Merchant-Serial-Number": value, "X-MobilePay-Merchant-VAT-Number": value }
      const posLayer = PosClient.layer({ environment: "sandbox", systemVersion: "1.0.0" }).pipe(
        Layer.provide(TokenProvider.layer()),
        Layer.provide(IntegratorAuth.layer({ ...secrets, environment: "sandbox" }))
      )
      const pos = yield* build(PosClient.PosClient, posLayer)
      for (const client of [vipps.client, vipps.forMerchant(1111), vipps.forPartner, pos.forMerchant(DK)]) {
        expect(yield* Effect.flip(client.get("/a", { headers }) as any)).toMatchObject(httpError("Encode"))
      }
      expect(yield* simulator.requests).toEqual([])
    }).pipe(Effect.provide(Simulator.layer()))
  )
})

it("check refuses a sales unit that is not the keys' own, with one token request", async () => {
  const simulator = await SimulatorPromise.start({ keySets: [KEYS] })
  try {
    const keys = { ...KEYS, baseUrl: simulator.url }
    await VippsPromise.check(keys)
    const mistyped = { ...keys, merchantSerialNumber: 123_465 }
    const wanted = { _tag: "Unauthorized", message: expect.stringContaining("merchant serial number") }
    expect(await rejectionOf(VippsPromise.check(mistyped))).toMatchObject(wanted)
    const checking = Effect.provide(Effect.flip(Vipps.check(mistyped as any)), FetchHttpClient.layer)
    expect(await Effect.runPromise(checking)).toMatchObject(wanted)
    expect(await simulator.tokenRequests()).toHaveLength(3)

    await simulator.inject({ status: 503, target: "api" })
    expect(await rejectionOf(VippsPromise.check(keys))).toMatchObject({ _tag: "Network", reason: "Server" })
  } finally {
    await simulator.close()
  }
})
