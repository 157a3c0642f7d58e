/** Guarantee 2: renewal does not block. */
import { AccessToken, RefreshSchedule, TokenProvider, TokenSource, TokenStore } from "@effect-mobilepay/core"
import { TestTokenStore } from "@effect-mobilepay/testing"
import { describe, expect, it } from "@effect/vitest"
import { Duration, Effect, Fiber, Layer, Schedule, TestClock } from "effect"
import { crowdTest, merchants } from "../support/crowd.js"
import { withManualClock } from "../support/manualClock.js"
import { DK, down, FakeSource, FI, merchant, refused, start } from "../support/source.js"
import { withMetrics, withTelemetry } from "../support/telemetry.js"

describe("guarantee 2: nobody waits twice", () => {
  it.scoped("each merchant is renewed at its own point from 75% to 85% of the lifetime, with no traffic", () =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        const { read, source } = yield* start()
        const began = clock.wall
        for (let n = 0; n < 300; n++) yield* read(merchant(n))
        yield* clock.pass("1000 seconds")
        const renewals = source.calls.slice(300).map(({ at }) => at - began)
        expect(new Set(source.calls.slice(300).map(({ key }) => key)).size).toBe(300)
        expect(renewals).toHaveLength(300)
        expect(Math.min(...renewals)).toSatisfy((first: number) => first >= 750_000 && first < 760_000)
        expect(Math.max(...renewals)).toSatisfy((last: number) => last > 840_000 && last <= 850_000)
        expect(new Set(renewals).size).toBeGreaterThan(280)
      })
    )
  )

  it.scoped("readers get the token in hand while its renewal is under way", () =>
    withMetrics((metric) =>
      Effect.gen(function* () {
        const { read, source } = yield* start({ refresh: Schedule.spaced("100 seconds") })
        yield* read()
        source.before = () => Effect.sleep("4 seconds")
        yield* TestClock.adjust("102 seconds")
        expect([source.running, yield* read()]).toEqual([1, `${DK}#1`])
        yield* TestClock.adjust("2 seconds")
        expect(yield* read()).toBe(`${DK}#2`)
        expect(metric("waits_total")).toBe(1)
      })
    )
  )

  it.scoped("each key steps its own copy of the schedule, and is served on demand once that ends", () =>
    Effect.gen(function* () {
      const { read, source } = yield* start({
        refresh: Schedule.intersect(Schedule.linear("10 seconds"), Schedule.recurs(2))
      })
      yield* read()
      yield* TestClock.adjust("15 seconds")
      yield* read(FI)
      yield* TestClock.adjust("1985 seconds")
      expect([source.times(DK), source.times(FI)]).toEqual([
        [0, 10_000, 30_000],
        [15_000, 25_000, 45_000]
      ])
      expect(yield* read()).toBe(`${DK}#4`)
      yield* TestClock.adjust("2000 seconds")
      expect(source.times()).toHaveLength(4)
    })
  )

  it.scoped("renewals come exactly when they are due, in whatever order merchants came and went", () =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        const { read, source } = yield* start({
          capacity: 40,
          refresh: Schedule.intersect(Schedule.once, RefreshSchedule.beforeExpiry({ from: 0.5, to: 0.5 }))
        })
        const began = clock.wall
        const halfLife = (n: number) => 100_000 + ((n * 37) % 61) * 1000
        const numbers = [...Array(60).keys()]
        for (const n of numbers) {
          source.lifetime = 2 * halfLife(n)
          yield* Effect.zipRight(read(merchant(n)), clock.pass(0))
        }
        yield* clock.pass(200_000)
        const renewals = numbers.map((n) =>
          source
            .times(merchant(n))
            .slice(1)
            .map((at) => at - began)
        )
        expect(renewals).toEqual(numbers.map((n) => (n < 20 ? [] : [halfLife(n)])))
      })
    )
  )

  it.scoped("a timer that fires shows that its time has passed, even when both clocks have stood still", () =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        const { read, source } = yield* start({ refresh: Schedule.spaced("100 seconds") })
        yield* Effect.zipRight(read(), clock.pass(0))
        const { wall } = clock
        Object.assign(clock, { unsafeCurrentTimeMillis: () => wall, unsafeCurrentTimeNanos: () => 0n })
        yield* clock.pass("100 seconds")
        expect(source.calls).toHaveLength(2)
      })
    )
  )

  it.scoped("the schedule is given each new token", () =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        const half = (token: AccessToken.AccessToken) => Duration.times(AccessToken.lifetime(token), 0.5)
        const { read, source } = yield* start({
          refresh: Schedule.addDelay(Schedule.identity<AccessToken.AccessToken>(), half)
        })
        const began = clock.wall
        yield* read()
        source.lifetime = "100 seconds"
        yield* clock.pass("560 seconds")
        expect(source.times().map((at) => at - began)).toEqual([0, 500_000, 550_000])
      })
    )
  )

  it.scoped.each([
    { lifetime: 1000, latency: 0, renewal: 940 },
    { lifetime: 100, latency: 0, renewal: 85 },
    { lifetime: 20, latency: 3, renewal: 12 }
  ])("a late schedule is cut short: %j", ({ latency, lifetime, renewal }) =>
    Effect.gen(function* () {
      const { read, source } = yield* start({ refresh: Schedule.spaced("1 day") })
      yield* TestClock.adjust(7000)
      source.lifetime = lifetime * 1000
      source.before = () => Effect.sleep(latency * 1000)
      yield* Effect.fork(read())
      yield* TestClock.adjust(lifetime * 1000)
      expect(source.times()).toEqual([7000, 7000 + renewal * 1000])
    })
  )

  it.scoped.each([
    { lifetime: 50, refresh: RefreshSchedule.beforeExpiry() },
    { lifetime: 1_000_000, refresh: Schedule.forever }
  ])("a key makes at most one scheduled renewal a second (%#)", ({ lifetime, refresh }) =>
    Effect.gen(function* () {
      const { read, source } = yield* start({ refresh })
      source.lifetime = lifetime
      yield* read()
      yield* TestClock.adjust(3500)
      expect(source.times()).toEqual([0, 1000, 2000, 3000])
    })
  )

  it.scoped.each([
    { how: "dies", step: Effect.die("bug") },
    { how: "hangs", step: Effect.never }
  ])("a schedule that $how holds up no caller, and the token is still renewed in time", ({ step }) =>
    withTelemetry((telemetry) =>
      Effect.gen(function* () {
        const { read, source } = yield* start({ refresh: Schedule.tapInput(Schedule.forever, () => step) })
        yield* read()
        yield* TestClock.adjust("939 seconds")
        expect(telemetry.warnings().map(({ message }) => message)).toEqual([
          expect.stringContaining("refresh schedule")
        ])
        yield* TestClock.adjust("1 second")
        expect(source.times()).toEqual([0, 940_000])
      })
    )
  )

  it.scoped("a slow schedule's verdict on an old token does not touch its successor", () =>
    Effect.gen(function* () {
      let steps = 0
      const refresh = Schedule.addDelayEffect(Schedule.forever, () =>
        steps++ === 0 ? Effect.as(Effect.sleep(3000), 10_000) : Effect.succeed(100_000)
      )
      const { provider, read, source } = yield* start({ refresh })
      const first = yield* provider.tokenFor(DK)
      yield* TestClock.adjust(1000)
      yield* provider.invalidate(first)
      yield* read()
      yield* TestClock.adjust("150 seconds")
      expect(source.times()).toEqual([0, 1000, 101_000])
    })
  )

  it.scoped("a lifetime too long for a timer is still renewed, and an endless one counts as a year", () =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        const { provider, source } = yield* start()
        source.lifetime = Infinity
        expect(Duration.toDays(AccessToken.lifetime(yield* provider.token))).toBe(365)
        yield* clock.pass("270 days")
        expect(source.calls).toHaveLength(1)
        yield* clock.pass("45 days")
        expect(source.calls).toHaveLength(2)
      })
    )
  )

  it.scoped("a renewal that falls due during a caller's request adds no second request", () =>
    Effect.gen(function* () {
      const { provider, read, source } = yield* start({ refresh: Schedule.spaced("10 seconds") })
      yield* provider.invalidate(yield* provider.tokenFor(DK))
      yield* TestClock.adjust(9000)
      source.before = () => Effect.sleep(2000)
      yield* Effect.fork(read())
      yield* TestClock.adjust(13_000)
      expect(source.times()).toEqual([0, 9000, 21_000])
    })
  )
})

describe("when fibers start and go on", () => {
  it.scoped("a request leaves before a test clock can move, and so does its renewal", () =>
    Effect.gen(function* () {
      const { read, source } = yield* start({ refresh: Schedule.spaced("100 seconds") })
      const caller = yield* Effect.fork(read())
      yield* TestClock.adjust("250 seconds")
      expect([yield* Fiber.join(caller), source.times()]).toEqual([`${DK}#1`, [0, 100_000, 200_000]])
    })
  )

  it.effect("a caller that closes the provider at once still leaves the store's outage in the log", () =>
    withTelemetry((telemetry) =>
      Effect.gen(function* () {
        const store = yield* TestTokenStore.make
        yield* store.setHealth("down")
        const layer = Layer.provide(TokenProvider.layerShared(), [
          Layer.succeed(TokenSource.TokenSource, new FakeSource().service),
          Layer.succeed(TokenStore.TokenStore, store)
        ])
        yield* Effect.provide(TokenProvider.token, layer)
        expect(telemetry.warnings()).toMatchObject([{ message: expect.stringContaining("store is unavailable") }])
      })
    )
  )

  crowdTest("5,000 requests that each free the next one's place do not nest", { concurrency: 1 }, function* (crowd) {
    crowd.source.before = () => (crowd.source.calls.length === 1 ? Effect.sleep(10) : Effect.void)
    const calls = yield* crowd.callAll(merchants(5000))
    yield* crowd.clock.pass(10)
    expect(calls.map(({ result }: any) => result)).toEqual(merchants(5000).map((vat) => `${vat}#1`))
  })
})

describe("the app's code", () => {
  crowdTest(
    "a retry schedule that dies gives callers its defect",
    { retry: Schedule.tapInput(Schedule.forever, () => Effect.die("bug")) },
    function* ({ read, source }) {
      source.before = () => down
      expect(yield* Effect.catchAllDefect(read(), Effect.succeed)).toBe("bug")
    }
  )

  crowdTest(
    "a slow refresh schedule does not plan a renewal inside a cool-down",
    { refresh: Schedule.addDelayEffect(Schedule.forever, () => Effect.as(Effect.sleep(1500), 0)) },
    function* ({ call, clock, provider, sent, source }) {
      yield* Effect.zipRight(Effect.flatMap(provider.tokenFor(DK), provider.invalidate), clock.pass(1200))
      source.before = () => (source.calls.length === 2 ? refused : Effect.void)
      yield* Effect.zipRight(call(DK), clock.pass(1000))
      expect(sent().map(([, at]) => at)).toEqual([0, 1200, 2200])
    }
  )

  crowdTest("a source that gives no Grant is a defect, and frees its place", { concurrency: 1 }, function* (crowd) {
    const { requestFor } = crowd.source.service
    Object.assign(crowd.source.service, { requestFor: (vat: any) => (vat === DK ? Effect.void : requestFor!(vat)) })
    expect(yield* Effect.catchAllDefect(crowd.read(DK), Effect.succeed)).toBeInstanceOf(TypeError)
    expect(yield* crowd.read(FI)).toBe(`${FI}#1`)
  })
})

it.scoped("a schedule that has ended is not stepped again", () =>
  Effect.gen(function* () {
    let steps = 0
    const refresh = Schedule.recurWhile(() => ++steps > 1)
    const { read, source } = yield* start({ refresh })
    yield* Effect.replicateEffect(Effect.zipRight(read(), TestClock.adjust("1 hour")), 2)
    expect([steps, source.calls.length]).toEqual([1, 2])
  })
)
