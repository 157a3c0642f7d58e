import { Gateway, Vipps, VippsClient } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { FetchHttpClient } from "@effect/platform"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Layer } from "effect"
import { httpError } from "../support/major.js"
import { callsOf, dkk, ORDER, strict } from "../support/payments.js"

const simulators = {
  "in memory": () => Simulator.layer(strict),
  "on a socket": () => Layer.merge(Simulator.layerServer(strict), FetchHttpClient.layer)
}

describe.each(Object.keys(simulators) as Array<keyof typeof simulators>)("%s", (where) => {
  const withWorld = <A, E, R>(test: Effect.Effect<A, E, R>) =>
    Effect.provide(
      test,
      Layer.provideMerge(Vipps.layerConfig(), Layer.provideMerge(Simulator.layerVariables, simulators[where]()))
    )

  it.live.each([503, "drop", "hang"] as const)(
    "when the answers to a create and a capture are lost (%s), the customer pays once",
    (status) =>
      Effect.gen(function* () {
        const simulator = yield* Simulator.Simulator
        const { client } = yield* VippsClient.VippsClient
        const plain = callsOf(client)
        yield* plain.get()
        const safe = callsOf(Gateway.retrySafely(client, { timeout: status === "hang" ? "1 second" : undefined }))
        const loseOne = simulator.inject({ target: "api", status, processed: true, times: 1 })

        yield* loseOne
        expect((yield* safe.create()).status).toBe(201)
        yield* Effect.zipRight(simulator.approve(ORDER), loseOne)
        expect((yield* safe.move("capture", dkk(400))).json.aggregate.capturedAmount).toEqual(dkk(400))

        expect(yield* plain.events).toEqual(["CREATED", "AUTHORIZED", "CAPTURED"])
        const writes = (yield* simulator.requests).filter(({ method, target }) => target === "api" && method === "POST")
        expect(writes.length).toBeGreaterThanOrEqual(4)
        expect(new Set(writes.map(({ headers }) => headers["idempotency-key"])).size).toBe(2)
      }).pipe(withWorld)
  )

  it.live("a repeat with a new key does charge twice, and a fault that is not processed changes nothing", () =>
    Effect.gen(function* () {
      const simulator = yield* Simulator.Simulator
      const { client } = yield* VippsClient.VippsClient
      const { create, events, move } = callsOf(Gateway.retrySafely(client, { times: 0 }))
      yield* Effect.zipRight(create(), simulator.approve(ORDER))
      for (const processed of [false, true]) {
        yield* simulator.inject({ target: "api", status: "drop", processed, times: 1 })
        expect(yield* Effect.flip(move("capture", dkk(400)))).toMatchObject(httpError("Transport"))
      }
      yield* move("capture", dkk(400))
      expect(yield* events).toEqual(["CREATED", "AUTHORIZED", "CAPTURED", "CAPTURED"])
    }).pipe(withWorld)
  )
})
