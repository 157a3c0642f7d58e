/** The check of keys, the shared and configured layers, and unsigned callbacks. */
import { TokenProvider, TokenStore } from "@effect-mobilepay/core"
import { Vipps, VippsClient, VippsKeySets, VippsWebhook } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { describe, expect, it } from "@effect/vitest"
import { ConfigProvider, Effect, Fiber, Layer, Option, Redacted, TestClock } from "effect"
import { build } from "../support/http.js"
import { configError } from "../support/major.js"
import { quietly } from "../support/source.js"
import { renderings } from "../support/telemetry.js"

const PATH = "/webhooks/v1/webhooks"
const bakery = {
  clientId: "bakery",
  clientSecret: Redacted.make("MARKED-secret"),
  subscriptionKey: Redacted.make("MARKED-key"),
  merchantSerialNumber: "100100"
}
const options = { environment: "test", ...bakery } as const

const test = (name: string, run: (simulator: Simulator.Simulator) => Generator<any, void, any>) =>
  it.scoped(
    name,
    () =>
      Effect.flatMap(Simulator.Simulator, (simulator) => Effect.gen(() => run(simulator))).pipe(
        Effect.provideService(TokenStore.TokenStore, TokenStore.makeMemory()),
        Effect.provide(Layer.provideMerge(Simulator.layerVariables, Simulator.layer({ keySets: [bakery] }))),
        quietly
      ) as any
  )

describe("Vipps.check", () => {
  test("it asks the vendor each time, past the app's provider and store, and leaves nothing running", function* (simulator) {
    const check = Vipps.check(options)
    const inApp = Effect.gen(function* () {
      yield* TokenProvider.token
      expect(yield* check).toBeUndefined()
      yield* simulator.addKeySet({ ...bakery, clientSecret: Redacted.make("another") })
      expect(yield* Effect.flip(check)).toMatchObject({ _tag: "Unauthorized", code: "invalid_client" })
    })
    yield* Effect.provide(inApp, Vipps.layerShared(options))
    yield* TestClock.adjust("2 hours")
    expect(yield* simulator.tokenRequests).toHaveLength(3)
    expect(renderings([check, Vipps.check({ ...options, clientSecret: "MARKED" as any })])).not.toContain("MARKED")
  })

  test("it names a malformed key, and another's sales unit is refused", function* (simulator) {
    expect(yield* Effect.flip(Vipps.check({ ...options, merchantSerialNumber: "12" }))).toMatchObject(
      configError("merchantSerialNumber")
    )
    expect([(yield* Effect.flip(Vipps.check(undefined as any)))._tag, yield* simulator.requests]).toEqual([
      "ConfigError",
      []
    ])
    expect((yield* Effect.flip(Vipps.check({ ...options, merchantSerialNumber: "999999" })))._tag).toBe("Unauthorized")
  })

  test("it makes one attempt, within its time limit", function* (simulator) {
    yield* simulator.inject({ status: "hang" })
    for (const [provider, limit] of [
      [undefined, 5000],
      [{ timeout: 1000 }, 1000]
    ] as const) {
      const checking = yield* Effect.fork(Effect.flip(Vipps.check({ ...options, provider })))
      yield* TestClock.adjust(limit)
      expect(yield* Fiber.join(checking)).toMatchObject({ _tag: "Network", reason: "Timeout" })
    }
    expect(yield* simulator.tokenRequests).toHaveLength(2)
  })
})

describe("layers", () => {
  for (const [name, layer] of Object.entries({
    layerShared: () => Vipps.layerShared(options),
    layerSharedConfig: Vipps.layerSharedConfig
  })) {
    test(`two of Vipps.${name} share one token`, function* (simulator) {
      for (const _ of [1, 2])
        expect((yield* (yield* build(VippsClient.VippsClient, layer())).client.get(PATH)).status).toBe(200)
      expect(yield* simulator.tokenRequests).toHaveLength(1)
    })
  }

  const keysFor = () => Effect.succeed(Option.some(bakery))

  for (const [name, requests] of [
    ["layerConfig", 2],
    ["layerSharedConfig", 1]
  ] as const) {
    test(`VippsKeySets.${name} reads the gateway and the system from variables, and no key`, function* (simulator) {
      const layers = { layerConfig: VippsKeySets.layerConfig, layerSharedConfig: VippsKeySets.layerSharedConfig }
      for (const _ of [1, 2]) {
        const keySets = yield* build(VippsKeySets.VippsKeySets, layers[name]({ keysFor, capacity: 5 }))
        expect((yield* keySets.forMerchant("bakery").get(PATH)).status).toBe(200)
      }
      const headers = { client_id: "bakery", "merchant-serial-number": "100100", "vipps-system-name": "simulator" }
      expect(yield* simulator.tokenRequests).toMatchObject(Array(requests).fill({ headers }))
      const unset = Effect.withConfigProvider(Layer.build(layers[name]({ keysFor })), ConfigProvider.fromJson({}))
      expect(yield* Effect.flip(unset)).toMatchObject(configError("VIPPS_ENVIRONMENT"))
    })
  }
})

describe("VippsWebhook.verifyCallback", () => {
  const token = Redacted.make("MARKED")

  it.effect.each<[unknown, unknown, string]>([
    [token, { authorization: "MARKED" }, "genuine"],
    [token, new Headers({ Authorization: "MARKED" }), "genuine"],
    [Redacted.make("Bearer MARKED"), { Authorization: ["Bearer MARKED"] }, "genuine"],
    [token, { authorization: "Bearer MARKED" }, "SignatureMismatch"],
    [token, { authorization: "marked" }, "SignatureMismatch"],
    [token, { authorization: "MARKE" }, "SignatureMismatch"],
    [token, { authorization: "MARKED " }, "SignatureMismatch"],
    [Redacted.make("\ud800"), { authorization: "\ufffd" }, "SignatureMismatch"],
    [token, {}, "MissingHeader"],
    [token, { authorization: ["MARKED", "MARKED"] }, "Malformed"],
    [token, undefined, "Malformed"],
    [Redacted.make(""), { authorization: "" }, "SignatureMismatch"],
    [Redacted.make(" "), { authorization: " " }, "SignatureMismatch"],
    [undefined, {}, "SignatureMismatch"],
    [undefined, { authorization: "undefined" }, "SignatureMismatch"]
  ])("only the exact token verifies (%#)", ([given, headers, verdict]) =>
    Effect.gen(function* () {
      const verifying = VippsWebhook.verifyCallback({ token: given, headers } as any)
      const error = yield* Effect.merge(verifying)
      expect(error?.reason ?? "genuine").toBe(verdict)
      expect(renderings([verifying, error])).not.toContain("MARKED")
    })
  )
})
