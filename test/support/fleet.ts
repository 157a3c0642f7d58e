import { TokenProvider, TokenSource, TokenStore } from "@effect-mobilepay/core"
import { TestTokenStore } from "@effect-mobilepay/testing"
import { Context, Effect, Fiber, Layer } from "effect"
import { clockTest } from "./clockTest.js"
import type { ManualClock } from "./manualClock.js"
import { DK, FakeSource, valueOf } from "./source.js"
import type { Telemetry } from "./telemetry.js"

/** Providers in one process that play a fleet. `operations` lists what they ask of the store. */
const makeFleet = (clock: ManualClock, telemetry: Telemetry) =>
  Effect.map(TestTokenStore.make, (store) => {
    const source = new FakeSource()
    const operations: Array<string> = []
    const join = (
      options: TokenProvider.Options = {},
      around: (name: string, operation: any, key: string) => any = (_, operation) => operation
    ) =>
      Effect.gen(function* () {
        const watched: any = {}
        for (const name of ["get", "set", "remove", "acquire", "release"] as const) {
          watched[name] = (...args: Array<any>) =>
            Effect.suspend(() => (operations.push(name), around(name, (store[name] as any)(...args), args[0])))
        }
        const context = yield* Layer.build(TokenProvider.layerShared(options)).pipe(
          Effect.provideService(TokenSource.TokenSource, source.service),
          Effect.provideService(TokenStore.TokenStore, watched)
        )
        const provider = Context.get(context, TokenProvider.TokenProvider)
        const read = (vat = DK) => Effect.map(provider.tokenFor(vat), valueOf)
        return { provider, read, refuse: Effect.flatMap(provider.tokenFor(DK), provider.invalidate) }
      })
    /** Runs the effect while time passes, and gives its result and how long it took. */
    const timed = <A, E>(effect: Effect.Effect<A, E>, millis = 30_000) =>
      Effect.gen(function* () {
        const began = clock.elapsed
        const fiber = yield* Effect.fork(Effect.map(effect, (result) => [result, clock.elapsed - began] as const))
        yield* clock.pass(millis)
        return yield* Fiber.join(fiber)
      })
    return { clock, join, operations, source, store, telemetry, timed }
  })

export const fleetTest = (
  name: string,
  test: (fleet: Effect.Effect.Success<ReturnType<typeof makeFleet>>) => Generator<any, void, any>
) =>
  clockTest(name, (clock, telemetry) =>
    Effect.flatMap(makeFleet(clock, telemetry), (fleet) => Effect.gen(() => test(fleet)))
  )

export const slow = (millis: number, only?: string) => (name: string, operation: any) =>
  only === undefined || only === name ? Effect.delay(operation, millis) : operation
