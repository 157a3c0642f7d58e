/** The differences between Effect's majors that the compiler cannot see, outside the engine. */
import { TokenError, TokenProvider, TokenStore } from "@effect-mobilepay/core"
import { Vipps, VippsClient, VippsKeySets, VippsWebhook } from "@effect-mobilepay/platform"
import { Simulator, TestTokenStore } from "@effect-mobilepay/testing"
import { expect, it } from "@effect/vitest"
import { ConfigProvider, Duration, Effect, Layer, Redacted } from "effect"
import { build, httpClients } from "../support/http.js"
import { renderings } from "../support/telemetry.js"

it("an error's name is its tag", () => {
  const errors = [
    new TokenError.Network({ reason: "Timeout" }),
    new TokenError.Unauthorized({ vendorStatus: 401 }),
    new TokenError.InvalidVat({ input: "", reason: "Format" }),
    new VippsKeySets.UnknownMerchant({ id: "bakery" }),
    new VippsWebhook.InvalidSignature({ reason: "TooOld" })
  ]
  expect(errors.map(({ name }) => name)).toEqual(errors.map(({ _tag }) => _tag))
})

it.effect("the simulator's empty token URL hides the app's own", () =>
  Effect.gen(function* () {
    yield* TokenProvider.token
    expect(yield* (yield* Simulator.Simulator).requests).toMatchObject([{ path: "/accesstoken/get" }])
  }).pipe(
    Effect.provide(
      Layer.provideMerge(Vipps.layerConfig(), Layer.provideMerge(Simulator.layerVariables, Simulator.layer()))
    ),
    Effect.withConfigProvider(ConfigProvider.fromJson({ VIPPS_TOKEN_URL: "https://elsewhere.invalid/token" }))
  )
)

it.effect("a negative maxAge is refused, and does not pass for none", () =>
  Effect.gen(function* () {
    const delivery = { secrets: Redacted.make("s"), url: "https://shop.example/", headers: {}, body: "" }
    const error = yield* Effect.flip(VippsWebhook.verify({ ...delivery, maxAge: Duration.millis(-1) }))
    expect(error.message).toContain("maxAge must be at least one second")
  })
)

it.scopedLive.each(httpClients)("a service that has made a call holds nothing of the context, on $name", ({ http }) =>
  Effect.gen(function* () {
    const layer = Layer.provide(Vipps.layerConfig(), [http, Simulator.layerVariables])
    const vipps = yield* build(VippsClient.VippsClient, layer)
    const response = yield* vipps.client.get("/webhooks/v1/webhooks")
    expect(JSON.parse(JSON.stringify([vipps, response]))[1]).toMatchObject({ status: 200 })
    expect(renderings([vipps, response])).not.toMatch(/eyJ|simulator-(secret|key)/)
  }).pipe(Effect.provide(Simulator.layerServer()))
)

it.live("a variable whose name only begins like one of ours does not count as that one", () =>
  Effect.gen(function* () {
    const { variables } = yield* Simulator.Simulator
    const others = { VIPPS_TOKEN_URL_OLD: "x", VIPPS_CLIENT_SECRET_FILE: "x", VIPPS_ENVIRONMENT_0: "x" }
    const provider = ConfigProvider.fromMap(new Map(Object.entries({ ...variables, ...others })))
    const token = yield* Effect.withConfigProvider(Effect.provide(TokenProvider.token, Vipps.layerConfig()), provider)
    expect(Redacted.value(token.value)).toMatch(/^eyJ/)
  }).pipe(Effect.provide(Simulator.layer()))
)

it.live("a simulator that is provided inside another gets its own calls", () => {
  const simulated = () =>
    Effect.provide(
      Layer.provideMerge(Vipps.layerConfig(), Layer.provideMerge(Simulator.layerVariables, Simulator.layerServer()))
    )
  const requests = Effect.flatMap(Simulator.Simulator, ({ tokenRequests }) => tokenRequests)
  return Effect.gen(function* () {
    expect(yield* simulated()(Effect.zipRight(TokenProvider.token, requests))).toHaveLength(1)
    expect(yield* requests).toEqual([])
  }).pipe(simulated(), Effect.provide(httpClients[0].http))
})

it.effect("a test store that is provided inside another is a new one, and one graph of layers has only one", () =>
  Effect.gen(function* () {
    const outer = yield* TokenStore.TokenStore
    expect(yield* Effect.provide(TokenStore.TokenStore, TestTokenStore.layer)).not.toBe(outer)
    const seen = new Set()
    const user = () =>
      Layer.provide(
        Layer.effectDiscard(Effect.map(TokenStore.TokenStore, (store) => seen.add(store))),
        TestTokenStore.layer
      )
    yield* Effect.provide(Effect.void, Layer.mergeAll(user(), user()))
    expect(seen.size).toBe(1)
  }).pipe(Effect.provide(TestTokenStore.layer))
)
