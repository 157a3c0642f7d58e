import { AccessToken, RefreshSchedule } from "@effect-mobilepay/core"
import { describe, expect, it, vi } from "@effect/vitest"
import { Duration, Effect, Fiber, Option, Redacted, Schedule, TestClock } from "effect"
import { withManualClock } from "../support/manualClock.js"
import { DK, FI, merchant, start, valueOf } from "../support/source.js"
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

it.scoped("a schedule that has ended is not stepped again", () =>
  Effect.gen(function* () {
    let steps = 0
    const refresh = Schedule.recurWhile(() => ++steps > 1)
    const { read, source } = yield* start({ refresh })
    yield* Effect.replicateEffect(Effect.zipRight(read(), TestClock.adjust("1 hour")), 2)
    expect([steps, source.calls.length]).toEqual([1, 2])
  })
)

describe("guarantee 3: never a dead token", () => {
  it.scoped.each([
    { lifetime: 3_700_000, usable: 3_670_000 },
    { lifetime: 300_000, usable: 270_000 },
    { lifetime: 20_000, usable: 18_000 }
  ])("a token is handed out up to its margin, counted from when it was asked for: %j", ({ lifetime, usable }) =>
    Effect.gen(function* () {
      const { provider, read, source } = yield* start({ refresh: Schedule.stop })
      source.lifetime = lifetime
      source.before = () => Effect.sleep(4000)
      const first = yield* Effect.fork(provider.tokenFor(DK))
      yield* TestClock.adjust(usable - 1)
      source.before = () => Effect.void
      expect((yield* Fiber.join(first)).expiresAt.epochMillis).toBe(lifetime)
      expect(yield* read()).toBe(`${DK}#1`)
      yield* TestClock.adjust(1)
      expect(yield* read()).toBe(`${DK}#2`)
    })
  )

  it.scoped.each([
    { lifetime: 2000, reason: "Timeout", hint: "used up" },
    { lifetime: 0, reason: "BadResponse", hint: "no lifetime" }
  ])("a token that is dead on arrival is an error: %j", ({ hint, lifetime, reason }) =>
    Effect.gen(function* () {
      const { read, source } = yield* start({ retry: Schedule.stop })
      source.lifetime = lifetime
      source.before = () => Effect.sleep(1800)
      const caller = yield* Effect.fork(Effect.flip(read()))
      yield* TestClock.adjust(1800)
      expect(yield* Fiber.join(caller)).toMatchObject({ reason, message: expect.stringContaining(hint) })
    })
  )

  it.scoped.each(["freeze", "suspend"] as const)(
    "after a %s in which no timer fired, a read sees the token's age",
    (stop) =>
      withManualClock((clock) =>
        Effect.gen(function* () {
          const { read } = yield* start()
          yield* read()
          clock[stop](970_000)
          expect(yield* read()).toBe(`${DK}#2`)
        })
      )
  )

  it.scoped.each([500_000, 970_000, 3_600_000])("a wall clock set back by %d ms lengthens nothing", (back) =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        const { read } = yield* start()
        yield* read()
        clock.freeze(970_000)
        clock.wall -= back
        expect(yield* read()).toBe(`${DK}#2`)
      })
    )
  )

  it.scoped("set-backs and suspensions do not cancel each other, nor shorten a token's life", () =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        const { read } = yield* start({ refresh: Schedule.stop })
        clock.freeze(1234)
        yield* read()
        clock.wall -= 3_600_000
        yield* read()
        clock.suspend(500_000)
        yield* read()
        clock.freeze(469_999)
        clock.wall -= 3_600_000
        expect(yield* read()).toBe(`${DK}#1`)
        clock.freeze(1)
        expect(yield* read()).toBe(`${DK}#2`)
      })
    )
  )

  it.scoped.each([
    { first: "wall", second: "monotonic" },
    { first: "monotonic", second: "wall" }
  ] as const)("clocks that tick out of step, $first first, do not add up to a faster one", ({ first, second }) =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        const { read, source } = yield* start({ refresh: Schedule.stop })
        source.lifetime = 10_000
        yield* read()
        for (let tick = 0; tick < 800; tick++) {
          clock[first] += 10
          yield* read()
          clock[second] += 10
          yield* read()
        }
        expect(source.calls).toHaveLength(1)
      })
    )
  )

  it.scoped.each([1, 50])("a suspension of %d ms that a set-back undoes still counts", (brief) =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        const { read } = yield* start({ refresh: Schedule.stop })
        yield* read()
        clock.suspend(brief)
        yield* read()
        clock.wall -= brief
        clock.freeze(969_999 - brief)
        expect(yield* read()).toBe(`${DK}#1`)
        clock.freeze(1)
        expect(yield* read()).toBe(`${DK}#2`)
      })
    )
  )

  it.scoped.each([
    { back: 50, hidden: 50 },
    { back: 51, hidden: 0 }
  ])("a set-back of $back ms hides $hidden ms of a later suspension", ({ back, hidden }) =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        const { read } = yield* start({ refresh: Schedule.stop })
        yield* read()
        clock.wall -= back
        yield* read()
        clock.suspend(969_999 + hidden)
        expect(yield* read()).toBe(`${DK}#1`)
        clock.suspend(1)
        expect(yield* read()).toBe(`${DK}#2`)
      })
    )
  )

  it.scoped.each([
    { early: 50, gained: 0 },
    { early: 51, gained: 51 }
  ])("a timer that is $early ms ahead of both clocks moves the time on by $gained ms", ({ early, gained }) =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        const { provider, read } = yield* start({ refresh: Schedule.stop, idleTimeout: 500_000 })
        yield* Effect.all([provider.token, read(), clock.pass(0)])
        clock.freeze(500_000 - early)
        for (const timer of clock.timers) timer.fire()
        yield* clock.pass(0)
        clock.freeze(469_999 + early - gained)
        expect(valueOf(yield* provider.token)).toBe("unbound#1")
        clock.freeze(1)
        expect(valueOf(yield* provider.token)).toBe("unbound#2")
      })
    )
  )

  it.scoped("many brief suspensions do not make a renewal late", () =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        const { read, source } = yield* start({ refresh: Schedule.spaced("3 seconds") })
        yield* Effect.zipRight(read(), clock.pass(0))
        for (let n = 0; n < 100; n++) yield* Effect.suspend(() => (clock.suspend(30), read()))
        yield* clock.pass(0)
        expect(source.calls).toHaveLength(2)
      })
    )
  )

  it.scoped("after a suspension, one read puts every renewal back on time", () =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        const { read, source } = yield* start()
        yield* Effect.all([read(DK), read(FI)])
        yield* clock.pass(0)
        clock.suspend(900_000)
        expect(yield* read(DK)).toBe(`${DK}#1`)
        yield* clock.pass(0)
        expect(source.times(FI)).toHaveLength(2)
      })
    )
  )

  it.scoped("renewal goes on when only timers and the wall clock move, as under fake timers", () =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        Object.assign(clock, { unsafeCurrentTimeNanos: () => 0n })
        const { read, source } = yield* start({ refresh: Schedule.spaced("100 seconds") })
        yield* Effect.zipRight(read(), clock.pass(0))
        // Each timer fires in a later tick than the one that set it.
        clock.freeze(100_000)
        for (const timer of Array.from(clock.timers)) timer.fire()
        yield* Effect.promise(() => new Promise((resolve) => setImmediate(resolve)))
        expect(source.calls).toHaveLength(2)
      })
    )
  )

  it.scopedLive("on the system clock too, each read checks the time", () =>
    Effect.gen(function* () {
      const { read } = yield* start()
      const date = vi.spyOn(Date, "now").mockReturnValue(Date.now())
      yield* Effect.addFinalizer(() => Effect.sync(() => date.mockRestore()))
      yield* Effect.sleep(5)
      expect([yield* read(), yield* read()]).toEqual([`${DK}#1`, `${DK}#1`])
      date.mockReturnValue(Date.now() + 970_000)
      expect(yield* read()).toBe(`${DK}#2`)
    })
  )

  it.scopedLive.each(["before", "after"])("a token dies on time when Date.now is stopped %s it came", (when) =>
    Effect.gen(function* () {
      const { read } = yield* start({ refresh: Schedule.stop })
      yield* Effect.addFinalizer(() => Effect.sync(() => vi.restoreAllMocks()))
      const stop = Effect.sync(() => vi.spyOn(Date, "now").mockReturnValue(Date.now()))
      yield* Effect.all(when === "before" ? [stop, read(), read()] : [read(), read(), stop, read()])
      vi.spyOn(process.hrtime, "bigint").mockReturnValue(process.hrtime.bigint() + 970_000_000_000n)
      expect(yield* read()).toBe(`${DK}#2`)
    })
  )
})

describe("guarantee 6: invalidation is exact", () => {
  it.scoped("it drops that token only, and a late refusal changes nothing", () =>
    Effect.gen(function* () {
      const { provider, read, source } = yield* start()
      const [old] = yield* Effect.all([provider.tokenFor(DK), provider.tokenFor(FI), provider.token])
      yield* provider.invalidate({ ...old })
      expect([yield* read(DK), yield* read(FI)]).toEqual([`${DK}#2`, `${FI}#1`])
      yield* TestClock.adjust("1 minute")
      yield* provider.invalidate(old)
      yield* provider.invalidate({ ...old, merchantVat: Option.some(merchant(1) as any) })
      expect(yield* read()).toBe(`${DK}#2`)
      yield* provider.invalidate(yield* provider.token)
      yield* provider.token
      expect(source.calls.map(({ key }) => key)).toEqual([DK, FI, "unbound", DK, "unbound"])
    })
  )

  it.scoped("a token is known by its text, not by its object", () =>
    Effect.gen(function* () {
      const { provider, read } = yield* start()
      const token = yield* provider.tokenFor(DK)
      yield* provider.invalidate({ ...token, value: Redacted.make(valueOf(token)) })
      expect(yield* read()).toBe(`${DK}#2`)
    })
  )

  it.scoped("it never falls back on the refused token", () =>
    withTelemetry(() =>
      Effect.gen(function* () {
        const { provider, read, source } = yield* start()
        yield* provider.invalidate(yield* provider.tokenFor(DK))
        source.before = () => Effect.die("down")
        expect((yield* Effect.exit(read()))._tag).toBe("Failure")
        expect((yield* Effect.exit(read()))._tag).toBe("Failure")
      })
    )
  )

  it.scoped("a replacement is kept for its first 10 seconds", () =>
    Effect.gen(function* () {
      const { provider, read } = yield* start()
      yield* provider.invalidate(yield* provider.tokenFor(DK))
      yield* TestClock.adjust(60_000)
      const replacement = yield* provider.tokenFor(DK)
      yield* TestClock.adjust(9999)
      yield* provider.invalidate(replacement)
      expect(yield* read()).toBe(`${DK}#2`)
      yield* TestClock.adjust(1)
      yield* provider.invalidate(replacement)
      expect(yield* read()).toBe(`${DK}#3`)
    })
  )

  it.scoped("a scheduled renewal is no replacement, so it can be dropped at once", () =>
    Effect.gen(function* () {
      const { provider, read } = yield* start({ refresh: Schedule.spaced("2 seconds") })
      yield* provider.invalidate(yield* provider.tokenFor(DK))
      yield* read()
      yield* TestClock.adjust(2000)
      yield* provider.invalidate(yield* provider.tokenFor(DK))
      expect(yield* read()).toBe(`${DK}#4`)
    })
  )

  it.scoped("a caller joins the renewal that is already under way", () =>
    Effect.gen(function* () {
      const { provider, read, source } = yield* start({ refresh: Schedule.spaced("10 seconds") })
      const token = yield* provider.tokenFor(DK)
      source.before = () => Effect.sleep(2000)
      yield* TestClock.adjust(11_000)
      yield* provider.invalidate(token)
      const caller = yield* Effect.fork(read())
      yield* TestClock.adjust(1000)
      expect([yield* Fiber.join(caller), source.calls.length]).toEqual([`${DK}#2`, 2])
    })
  )
})
