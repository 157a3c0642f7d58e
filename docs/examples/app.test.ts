import { Vipps, VippsClient } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { expect, it } from "@effect/vitest"
import { Effect, Layer, TestClock } from "effect"

const Simulated = Layer.provideMerge(Simulator.layerVariables, Simulator.layer())

it.effect("calls go on while the token endpoint is down", () =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    const call = (yield* VippsClient.VippsClient).client.get("/webhooks/v1/webhooks")
    yield* call
    yield* simulator.inject({ status: 503 })
    yield* TestClock.adjust("52 minutes")
    expect((yield* call).status).toBe(200)
    expect((yield* simulator.tokenRequests).at(-1)?.status).toBe(503)
  }).pipe(Effect.provide(Layer.provideMerge(Vipps.layerConfig(), Simulated)))
)
