import { TokenError, TokenProvider } from "@effect-mobilepay/core"
import { VippsClient, VippsStandardAuth } from "@effect-mobilepay/platform"
import { Simulator, TestTokenProvider } from "@effect-mobilepay/testing"
import { expect, it } from "@effect/vitest"
import { Effect, Layer, TestClock } from "effect"

const Vipps = VippsClient.layerConfig().pipe(
  Layer.provide(TokenProvider.layer()),
  Layer.provide(VippsStandardAuth.layerConfig()),
  Layer.provideMerge(Layer.provideMerge(Simulator.layerVariables, Simulator.layer()))
)

it.effect("a payment can be looked up while the token endpoint is down", () =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    const lookUp = (yield* VippsClient.VippsClient).client.get("/epayment/v1/payments/order-0001")
    yield* lookUp
    yield* simulator.inject({ status: 503 })
    yield* TestClock.adjust("52 minutes")
    expect((yield* lookUp).status).toBe(200)
    expect((yield* simulator.tokenRequests).at(-1)?.status).toBe(503)
  }).pipe(Effect.provide(Vipps))
)

it.effect("a chosen error reaches the code under test", () =>
  Effect.gen(function* () {
    expect((yield* Effect.flip(TokenProvider.token))._tag).toBe("Unauthorized")
  }).pipe(
    Effect.provide(TestTokenProvider.layerFailing(new TokenError.Unauthorized({ status: 401 })))
  )
)
