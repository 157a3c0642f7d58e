import { AsyncLocalStorage } from "node:async_hooks"
import { TokenProvider, TokenSource } from "@effect-mobilepay/core"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Layer, LayerMap, ManagedRuntime, Schedule } from "effect"
import { currentLabels, withLabel } from "../support/major.js"
import { ManualClock, withManualClock } from "../support/manualClock.js"
import { DK, down, FakeSource, FI } from "../support/source.js"
import { renderings, withTelemetry } from "../support/telemetry.js"

const layerOn = (source: FakeSource) =>
  Layer.provide(
    TokenProvider.layer({ refresh: Schedule.spaced("100 seconds"), retry: Schedule.stop }),
    Layer.succeed(TokenSource.TokenSource, source.service)
  )

describe("a caller's context", () => {
  it("no AsyncLocalStorage store reaches a token request, and each waiting caller keeps its own", async () => {
    const [storage, clock, source] = [new AsyncLocalStorage<string>(), new ManualClock(), new FakeSource()]
    const seen: Array<unknown> = []
    source.before = () => Effect.sync(() => seen.push(storage.getStore()))
    // As in a server, the first request is also the one that builds the layer.
    const runtime = ManagedRuntime.make(Layer.provide(layerOn(source), Layer.setClock(clock)))
    const request = (name: string, vat: string) =>
      storage.run(name, () => runtime.runPromise(Effect.map(TokenProvider.tokenFor(vat), () => storage.getStore())))
    expect(await request("first", DK)).toBe("first")
    expect(await Promise.all([request("second", FI), request("third", FI)])).toEqual(["second", "third"])
    await storage.run("the timer's owner", () => clock.advance(0))
    await clock.advance(250_000)
    await runtime.dispose()
    expect(seen).toEqual(Array(6).fill(undefined))
  })

  it.scoped("under LayerMap, nothing that describes the first request is on a later warning or span", () =>
    withManualClock((clock) =>
      withTelemetry((telemetry) =>
        Effect.gen(function* () {
          const source = new FakeSource()
          const map = yield* LayerMap.make(() => layerOn(source), { idleTimeToLive: "1 hour" })
          const link = yield* Effect.makeSpan("MARKED")
          yield* Effect.provide(TokenProvider.token, map.get("bakery")).pipe(
            Effect.annotateLogs("customer", "MARKED"),
            Effect.withLogSpan("MARKED"),
            Effect.annotateSpans("customer", "MARKED"),
            Effect.linkSpans(link),
            withLabel("customer", "MARKED"),
            Effect.withSpan("first request")
          )
          const [, first] = telemetry.spans.splice(0)
          const labels: Array<unknown> = []
          source.before = () => Effect.flatMap(currentLabels, (_) => (labels.push(_), down))
          yield* clock.pass("100 seconds")
          expect([telemetry.warnings().length, telemetry.spans.length, labels]).toEqual([1, 1, [[]]])
          expect(renderings([telemetry.logs, telemetry.spans])).not.toContain("MARKED")
          expect(first).toMatchObject({ name: "first request", events: [] })
        })
      )
    )
  )
})
