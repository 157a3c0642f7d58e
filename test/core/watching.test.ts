/** Guarantee 11: you can watch it, in spans and metrics. */
import { TokenError, TokenProvider, TokenSource, TokenStore } from "@effect-mobilepay/core"
import { describe, expect, it } from "@effect/vitest"
import { Cause, Effect, Option, Schedule, TestClock } from "effect"
import { crowdTest, merchants } from "../support/crowd.js"
import { breakMetrics, brokenWatchers, metricsNow } from "../support/major.js"
import { DK, down, FI, merchant, refused, start } from "../support/source.js"
import { withMetrics, withTelemetry } from "../support/telemetry.js"

const seriesOf = ({ labels, name }: { labels: object; name: string }) => JSON.stringify([name, labels])

describe("guarantee 11: observable", () => {
  it.scoped("each attempt has a root span, and a cached read has no span and no log", () =>
    withTelemetry((telemetry) =>
      Effect.gen(function* () {
        const { provider, read, source } = yield* Effect.withSpan(start({ retry: Schedule.once }), "start-up")
        source.before = () => (source.calls.length === 1 ? down : Effect.void)
        yield* Effect.replicateEffect(Effect.zip(read(), provider.token), 10)
        source.before = () => refused
        yield* Effect.flip(read(FI))
        const spans = telemetry.spans.slice(1)
        expect(spans.map(({ name, parent }) => [name, parent])).toEqual(
          Array(4).fill(["mobilepay.token.request", Option.none()])
        )
        expect(spans.map(({ status }: any) => status.exit._tag)).toEqual(["Failure", "Success", "Success", "Failure"])
        expect(spans.slice(1, 3).map(({ attributes }) => Object.fromEntries(attributes))).toStrictEqual([
          { "mobilepay.source": "fake", "mobilepay.merchant_vat": DK },
          { "mobilepay.source": "fake" }
        ])
        expect(telemetry.logs).toEqual([])
      })
    )
  )

  it.scoped("a metric that throws fails no read, and holds no place", () =>
    withMetrics(() =>
      Effect.gen(function* () {
        const { read } = yield* start({ concurrency: 1 })
        yield* read(merchant(0))
        const thrown = yield* breakMetrics
        const tokens = yield* Effect.forEach([DK, DK, FI], (vat) => read(vat))
        expect([tokens, thrown() > 0]).toEqual([[`${DK}#1`, `${DK}#1`, `${FI}#1`], true])
      })
    )
  )

  it.effect.each([DK, undefined])("closing takes the key %s off the gauge", (vat) =>
    withMetrics((metric) =>
      Effect.gen(function* () {
        yield* Effect.scoped(Effect.flatMap(start(), ({ provider }) => (vat ? provider.tokenFor(vat) : provider.token)))
        expect(metric("keys")).toBe(0)
      })
    )
  )

  it.effect("metrics count reads, requests by outcome, their time and the keys held, with no merchant label", () =>
    withMetrics((metric) =>
      Effect.gen(function* () {
        // The registry is global, and keeps what this worker's earlier tests have labelled.
        const earlier = new Set(metricsNow().map(seriesOf))
        yield* Effect.gen(function* () {
          const { provider, read, source } = yield* start()
          yield* TestClock.adjust(1000)
          yield* Effect.all([read(), read(), provider.token, provider.token])
          const rejected = new TokenError.InvalidVat({ input: "", reason: "Rejected" })
          for (const [n, fault] of [refused, rejected, Effect.die("bug"), Effect.never].entries()) {
            source.before = () => fault
            yield* Effect.fork(Effect.exit(read(merchant(n))))
            yield* TestClock.adjust(1500)
          }
          yield* (yield* start()).read()
          expect(["reads_total", "waits_total", "keys"].map((name) => metric(name))).toEqual([9, 7, 6])
        }).pipe(Effect.scoped)

        const outcomes = ["Success", "Unauthorized", "InvalidVat", "Defect", "Interrupted"]
        expect(outcomes.map((outcome) => metric("requests_total", outcome))).toEqual([3, 1, 1, 1, 1])
        expect([metric("request_duration_seconds"), metric("keys")]).toEqual([7, 0])
        const ours = metricsNow().filter((one) => one.name.startsWith("mobilepay") && !earlier.has(seriesOf(one)))
        expect(new Set(ours.flatMap(({ labels }) => Object.keys(labels)))).toEqual(new Set(["test", "outcome"]))
        expect(ours.every(({ description = "" }) => description.length > 10)).toBe(true)
        expect(ours.findLast(({ name }) => name.endsWith("seconds"))?.state).toMatchObject({ sum: 1.5 })
      })
    )
  )
})

describe("what others rely on", () => {
  it("two copies of the package agree on its services and on the store's error", () => {
    expect([TokenProvider.TokenProvider.key, TokenSource.TokenSource.key, TokenStore.TokenStore.key]).toEqual(
      ["TokenProvider", "TokenSource", "TokenStore"].map((name) => `@effect-mobilepay/core/${name}`)
    )
    expect(new TokenStore.Unavailable({ message: "down" })._tag).toBe("TokenStoreUnavailable")
  })

  crowdTest("a span ends with the request's error, or says that there was a defect", {}, function* (crowd) {
    crowd.source.before = (key: string) => (key === DK ? Effect.fail(refused) : Effect.die("bug"))
    yield* Effect.all([Effect.exit(crowd.read(DK)), Effect.exit(crowd.read(FI))])
    const ends = crowd.telemetry.spans.map(({ status }: any) => Cause.squash(status.exit.cause))
    expect(ends).toMatchObject([
      { _tag: "Unauthorized", vendorStatus: 401 },
      { message: "The token source has a defect" }
    ])
  })

  crowdTest(
    "the log says how long an outage lasted, and its gauge is described",
    { retry: Schedule.stop },
    function* (crowd) {
      yield* crowd.clock.pass("100 seconds")
      crowd.source.before = () => Effect.fail(down)
      yield* Effect.zipRight(crowd.callEach(merchants(5)), crowd.clock.pass("7 seconds"))
      crowd.source.before = () => Effect.void
      yield* crowd.call(DK)
      expect(crowd.lines().at(-1)).toBe("INFO Token requests succeed again, after 7s.")
      const gauge = metricsNow().findLast(({ name }) => name === "mobilepay_token_backoff")
      expect(gauge?.description).toContain("backing off")
    }
  )
})

it.scoped.each(["span", "attribute", "end"])("a tracer whose %s throws costs no request", (part) =>
  Effect.gen(function* () {
    const { read, source } = yield* start()
    expect([yield* read(), source.calls.length]).toEqual([`${DK}#1`, 1])
  }).pipe(
    Effect.provide(
      brokenWatchers((name) => {
        if (name === part) throw new Error("broken")
      })
    )
  )
)
