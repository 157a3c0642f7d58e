import { TokenError } from "@effect-mobilepay/core"
import { describe, expect, it } from "@effect/vitest"
import { Duration, Effect, Fiber, Schedule, TestClock } from "effect"
import { gaps } from "../support/crowd.js"
import { withManualClock } from "../support/manualClock.js"
import { DK, down, FI, merchant, quietly, refused, start } from "../support/source.js"
import { withMetrics, withTelemetry } from "../support/telemetry.js"

const network = (reason: TokenError.Network["reason"], retryAfter?: Duration.DurationInput) =>
  new TokenError.Network({ reason, ...(retryAfter !== undefined && { retryAfter: Duration.decode(retryAfter) }) })

describe("retries", () => {
  it.scoped.each([
    { error: network("Transport"), attempts: 3 },
    { error: network("Timeout"), attempts: 3 },
    { error: network("Server"), attempts: 3 },
    { error: network("Server", "1 second"), attempts: 1 },
    { error: network("RateLimited"), attempts: 1 },
    { error: network("BadResponse"), attempts: 1 },
    { error: network("SecretUnavailable"), attempts: 1 },
    { error: refused, attempts: 1 },
    { error: new TokenError.InvalidVat({ input: DK, reason: "Rejected" }), attempts: 1 }
  ])("$error._tag $error.reason is tried $attempts times, and not again with no caller", ({ attempts, error }) =>
    Effect.gen(function* () {
      const { read, source } = yield* start()
      source.before = () => error
      const caller = yield* Effect.fork(Effect.flip(read()))
      yield* TestClock.adjust("1 hour")
      expect(yield* Fiber.join(caller)).toEqual(error)
      expect(source.calls).toHaveLength(attempts)
    })
  )

  it.scoped("by default an attempt has 5 seconds, and retries wait about 200 and 400 ms", () =>
    Effect.gen(function* () {
      const { read, source } = yield* start()
      source.before = () => Effect.never
      const caller = yield* Effect.fork(Effect.flip(read()))
      yield* TestClock.adjust("16 seconds")
      expect(yield* Fiber.join(caller)).toMatchObject({ reason: "Timeout" })
      const [first, second] = gaps(source.times())
      expect(Math.abs(first - 5200)).toBeLessThanOrEqual(40)
      expect(Math.abs(second - 5400)).toBeLessThanOrEqual(80)
      expect(source.running).toBe(0)
    })
  )

  it.scoped(
    "the app's retry schedule sees only what may be retried, and a retry's token counts from its own request",
    () =>
      Effect.gen(function* () {
        const seen: Array<unknown> = []
        const retry = Schedule.tapInput(Schedule.spaced(3000), (error: unknown) => Effect.succeed(seen.push(error)))
        const { provider, read, source } = yield* start({ retry })
        source.before = (key) => (key === FI ? refused : source.calls.length === 1 ? down : Effect.void)
        const caller = yield* Effect.fork(provider.tokenFor(DK))
        yield* TestClock.adjust(3000)
        expect((yield* Fiber.join(caller)).issuedAt.epochMillis).toBe(3000)
        yield* Effect.flip(read(FI))
        expect(seen).toEqual([down])
      })
  )
})

describe("guarantee 4: outages are ridden out", () => {
  it.scoped("readers keep the token while renewal keeps trying, and each failure is logged and counted", () =>
    withMetrics((metric) =>
      withTelemetry((telemetry) =>
        Effect.gen(function* () {
          const { read, source } = yield* start({ refresh: Schedule.spaced("800 seconds"), retry: Schedule.stop })
          yield* read()
          source.before = () => down
          yield* TestClock.adjust(969_999)
          expect(yield* read()).toBe(`${DK}#1`)
          expect(gaps(source.times()).slice(1)).toEqual([1000, 2000, 4000, 8000, 16_000, 32_000, 60_000])
          expect([telemetry.warnings().length, metric("requests_total", "Server")]).toEqual([8, 8])
          expect(telemetry.warnings()[0]).toMatchObject({
            message: `A token could not be renewed. ${down.message}`,
            annotations: { outcome: "Server", "mobilepay.merchant_vat": DK, "mobilepay.source": "fake" }
          })

          yield* TestClock.adjust(1)
          expect(yield* Effect.flip(read())).toEqual(down)
          source.before = () => Effect.void
          yield* TestClock.adjust("60 seconds")
          expect([yield* read(), metric("waits_total")]).toEqual([`${DK}#2`, 2])
        })
      )
    )
  )

  it.scoped("after the schedule has ended, a failure starts no background work", () =>
    Effect.gen(function* () {
      const { read, source } = yield* start({ refresh: Schedule.stop })
      yield* read()
      source.before = () => refused
      yield* TestClock.adjust("1000 seconds")
      yield* Effect.flip(read())
      yield* TestClock.adjust("1000 seconds")
      expect(source.calls).toHaveLength(2)
    }).pipe(quietly)
  )
})

describe("guarantee 5: the vendor is not hammered", () => {
  it.scoped("after a refusal, the cool-down doubles from 1 second to 60, and a success resets it", () =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        const { provider, read, source } = yield* start({ refresh: Schedule.stop })
        const hammer = (seconds: number) =>
          Effect.replicateEffect(Effect.zipLeft(Effect.flip(read()), clock.pass(100)), seconds * 10)
        source.before = () => refused
        expect(new Set((yield* hammer(243)).map(({ _tag }) => _tag))).toEqual(new Set(["Unauthorized"]))
        expect(gaps(source.times())).toEqual([1000, 2000, 4000, 8000, 16_000, 32_000, 60_000, 60_000])
        source.before = () => Effect.void
        yield* provider.invalidate(yield* provider.tokenFor(DK))
        source.before = () => refused
        yield* hammer(4)
        expect(gaps(source.times().slice(-3))).toEqual([1000, 2000])
      })
    ).pipe(quietly)
  )

  it.scoped.each([
    { error: network("RateLimited", "2 minutes"), pause: 120_000 },
    { error: network("Server", "30 seconds"), pause: 30_000 },
    { error: network("RateLimited", "1 day"), pause: 900_000 },
    { error: network("RateLimited", 0), pause: 1000 },
    { error: network("RateLimited"), pause: 1000 }
  ])("$error.reason pauses every key for $pause ms", ({ error, pause }) =>
    withMetrics((metric) =>
      Effect.gen(function* () {
        const { provider, read, source } = yield* start({ refresh: Schedule.spaced(1000) })
        yield* read(merchant(1))
        source.before = () => error
        yield* Effect.flip(read())
        source.before = () => Effect.void
        yield* TestClock.adjust(pause - 1)
        const told = network(error.reason, error.retryAfter && 1)
        for (const caller of [read(FI), provider.token, read()] as Array<Effect.Effect<unknown, Error>>) {
          expect((yield* Effect.flip(caller)).message).toBe(told.message)
        }
        expect([yield* read(merchant(1)), source.calls.length]).toEqual([`${merchant(1)}#1`, 2])
        expect([metric("waits_total"), metric("keys")]).toEqual([2, 2])
        yield* TestClock.adjust(1)
        expect([yield* read(FI), source.times(merchant(1))]).toEqual([`${FI}#1`, [0, pause]])
      })
    )
  )

  it.scoped("a pause also stops queued requests and retries", () =>
    Effect.gen(function* () {
      const { read, source } = yield* start({ concurrency: 2 })
      source.before = (key) => (key === DK ? down : Effect.zipRight(Effect.sleep(50), network("RateLimited")))
      const callers = yield* Effect.fork(
        Effect.forEach([DK, FI, merchant(1), merchant(2)], (vat) => Effect.flip(read(vat)), {
          concurrency: "unbounded"
        })
      )
      yield* TestClock.adjust(900)
      expect(yield* Fiber.join(callers)).toEqual(Array(4).fill(network("RateLimited")))
      expect(source.calls.map(({ key }) => key)).toEqual([DK, FI, merchant(1)])
    })
  )

  it.scoped("rate limits in a row double the pause across keys; those met together count once; a success resets", () =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        const { read, source } = yield* start()
        let n = 0
        const wave = (size: number) =>
          Effect.zipRight(
            Effect.replicateEffect(Effect.fork(Effect.ignore(Effect.suspend(() => read(merchant(n++))))), size),
            clock.pass(100)
          )
        const limited = Effect.zipRight(Effect.sleep(0), network("RateLimited"))
        // The third of each wave succeeds, but only after the pause has begun.
        source.before = () => (source.calls.length % 3 === 0 ? Effect.sleep(1) : limited)
        yield* Effect.replicateEffect(wave(3), 70)
        expect(gaps([...new Set(source.calls.map(({ at }) => at))])).toEqual([1000, 2000])
        source.before = () => Effect.void
        yield* wave(1)
        source.before = () => limited
        yield* Effect.replicateEffect(wave(1), 15)
        expect(gaps(source.calls.slice(-2).map(({ at }) => at))).toEqual([1000])
      })
    )
  )

  it.scoped("a shorter pause does not cut a longer one short", () =>
    Effect.gen(function* () {
      const { read, source } = yield* start()
      const long = network("RateLimited", "1 minute")
      source.before = (key) =>
        Effect.zipRight(Effect.sleep(key === DK ? 10 : 20), key === DK ? long : network("RateLimited"))
      yield* Effect.forEach([DK, FI], (vat) => Effect.fork(Effect.ignore(read(vat))))
      yield* TestClock.adjust("59 seconds")
      expect((yield* Effect.flip(read(merchant(1)))).message).toContain("a pause of 1s 10ms")
    })
  )
})
