/** Effect 4's settings of a request and of the app, which the provider must drop or follow. */
import { TokenError, TokenProvider, TokenSource } from "@effect-mobilepay/core"
import { Vipps } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { expect, it, vi } from "@effect/vitest"
import { ConfigProvider, Effect, Layer, Redacted, Schedule } from "effect"
import { HttpClient, HttpTraceContext } from "effect/http"
import { TestClock } from "effect/testing"
import { build } from "../support/http.js"
import { FakeSource } from "../support/source.js"

it.effect("the baggage of the request that built the layer goes out on no token request", () =>
  Effect.gen(function* () {
    const http = Layer.succeed(HttpClient.HttpClient, HttpClient.withBaggage(yield* HttpClient.HttpClient))
    const provider = yield* build(TokenProvider.TokenProvider, Layer.provide(Vipps.layerConfig(), http)).pipe(
      Effect.provideService(HttpTraceContext.CurrentBaggage, new Map([["user", { value: "first" }]]) as any)
    )
    yield* Effect.andThen(provider.token, TestClock.adjust("55 minutes"))
    const requests = yield* (yield* Simulator.Simulator).tokenRequests
    expect(requests.map(({ headers }) => headers.baggage)).toEqual([undefined, undefined])
  }).pipe(Effect.provide(Layer.provideMerge(Simulator.layerVariables, Simulator.layer())))
)

it.effect("a variable still rotates when a file of variables is added to the environment", () =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    yield* Effect.addFinalizer(() => Effect.sync(() => vi.unstubAllEnvs()))
    // The default provider keeps its copy for the life of the process, so the test needs a variable that was there.
    const atStart = yield* ConfigProvider.ConfigProvider
    const copy = vi.spyOn(atStart, "load")
    yield* Effect.addFinalizer(() => Effect.sync(() => copy.mockRestore()))
    copy.mockImplementation(ConfigProvider.fromUnknown({ VIPPS_CLIENT_SECRET: "simulator-secret" }).load)
    const file = ConfigProvider.fromUnknown({ ...simulator.variables, VIPPS_CLIENT_SECRET: undefined })
    const layer = Layer.provide(Vipps.layerConfig(), ConfigProvider.layerAdd(file))
    const provider = yield* build(TokenProvider.TokenProvider, layer)
    yield* provider.invalidate(yield* provider.token)
    vi.stubEnv("VIPPS_CLIENT_SECRET", "next")
    yield* simulator.rotateSecret(Redacted.make("next"))
    expect(Redacted.value((yield* provider.token).value)).toMatch(/^eyJ/)
  }).pipe(Effect.provide(Simulator.layer()))
)

it.effect("a retry schedule's own error is a defect, and never passes for one of ours", () =>
  Effect.gen(function* () {
    const source = new FakeSource()
    source.before = () => new TokenError.Network({ reason: "Server" })
    const provider = yield* TokenProvider.make({ retry: Schedule.cron("nonsense") }).pipe(
      Effect.provideService(TokenSource.TokenSource, source.service)
    )
    expect(yield* Effect.catchDefect(provider.token, Effect.succeed)).toMatchObject({ _tag: "CronParseError" })
  })
)
