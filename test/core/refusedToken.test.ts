/** Guarantee 6: a refused token is replaced once. */
import { describe, expect, it } from "@effect/vitest"
import { Effect, Fiber, Option, Redacted, Schedule, TestClock } from "effect"
import { DK, FI, merchant, start, valueOf } from "../support/source.js"
import { withTelemetry } from "../support/telemetry.js"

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
