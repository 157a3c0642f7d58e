/** Guarantee 3: you never get an expired token. */
import { TokenError, TokenProvider, TokenSource, TokenStore } from "@effect-mobilepay/core"
import { describe, expect, it, vi } from "@effect/vitest"
import { Duration, Effect, Fiber, Layer, Option, Schedule, TestClock } from "effect"
import { crowdTest } from "../support/crowd.js"
import { withManualClock } from "../support/manualClock.js"
import { DK, FakeSource, FI, start, valueOf } from "../support/source.js"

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
    { lifetime: 2000, reason: "Timeout", hint: "expired before it arrived" },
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

  crowdTest("a token that expired on its way is asked for again", {}, function* ({ call, clock, source }) {
    source.lifetime = 2000
    source.before = () => (source.calls.length === 1 ? Effect.sleep(1900) : Effect.void)
    const caller = yield* call(DK)
    yield* clock.pass(2500)
    expect(caller.result).toBe(`${DK}#2`)
  })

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
      date.mockReturnValue(Date.now() + 971_000)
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

describe("time", () => {
  it.scoped("a wall clock that is set back keeps neither a token nor a stored entry alive", () =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        const [{ provider, read }, store] = [yield* start({ refresh: Schedule.stop }), TokenStore.makeMemory()]
        const { expiresAt, issuedAt, value } = yield* provider.tokenFor(DK)
        yield* store.set("key", { token: { value, issuedAt, expiresAt }, timeToLive: Duration.seconds(1000) })
        clock.freeze(1_000_000)
        clock.wall -= 1_000_000
        expect([yield* read(), yield* store.get("key")]).toEqual([`${DK}#2`, Option.none()])
      })
    )
  )

  crowdTest("a negative lifetime is a bad response", {}, function* ({ call, source }) {
    source.lifetime = Duration.millis(-5000)
    expect(yield* call(DK)).toMatchObject({ result: "BadResponse" })
  })

  crowdTest("a negative Retry-After is a pause of one second", {}, function* ({ call, clock, source }) {
    const limited = new TokenError.Network({ reason: "RateLimited", retryAfter: Duration.millis(-5000) })
    source.before = (key: string) => (key === DK ? Effect.fail(limited) : Effect.void)
    yield* Effect.all([call(DK), clock.pass(999)])
    expect(yield* call(FI)).toMatchObject({ result: "RateLimited" })
    yield* clock.pass(1)
    expect(yield* call(FI)).toMatchObject({ result: `${FI}#1` })
  })

  it.scoped("a store is never given a negative time to live", () =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        const [source, memory, given] = [new FakeSource(), TokenStore.makeMemory(), [] as Array<number>]
        source.lifetime = "10 seconds"
        // The process stops after the grant, so its lease runs out and it looks before it saves.
        source.before = () => Effect.sync(() => clock.freeze(4500))
        const store: TokenStore.TokenStore = {
          ...memory,
          get: (key) => Effect.suspend(() => (source.calls.length > 0 && clock.freeze(20_000), memory.get(key))),
          set: (_, { timeToLive }) => Effect.sync(() => void given.push(Duration.toMillis(timeToLive)))
        }
        const layer = Layer.provide(TokenProvider.layerShared(), [
          Layer.succeed(TokenSource.TokenSource, source.service),
          Layer.succeed(TokenStore.TokenStore, store)
        ])
        yield* Effect.exit(Effect.provide(TokenProvider.token, layer))
        expect(given).toEqual([0])
      })
    )
  )

  crowdTest(
    "each merchant steps a schedule of its own, to its end",
    { refresh: Schedule.intersect(Schedule.exponential("10 seconds"), Schedule.recurs(2)) },
    function* ({ clock, read, sent }) {
      yield* Effect.all([read(DK), clock.pass(15_000), read(FI), clock.pass(2_000_000)])
      expect(sent().map(String)).toEqual([
        `${DK},0`,
        `${DK},10000`,
        `${FI},15000`,
        `${FI},25000`,
        `${DK},30000`,
        `${FI},45000`
      ])
    }
  )
})
