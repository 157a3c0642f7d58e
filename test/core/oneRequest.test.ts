/** Guarantee 1: callers share one request. */
import { describe, expect, it } from "@effect/vitest"
import { Context, Effect, Fiber, HashMap, Option, TestClock } from "effect"
import { DK, FI, start } from "../support/source.js"

describe("guarantee 1: one request", () => {
  it.scoped("1,000 callers share one request", () =>
    Effect.gen(function* () {
      const { read, source } = yield* start()
      source.before = () => Effect.sleep(100)
      const callers = yield* Effect.fork(Effect.replicateEffect(read(), 1000, { concurrency: "unbounded" }))
      yield* TestClock.adjust(100)
      expect(new Set(yield* Fiber.join(callers))).toEqual(new Set([`${DK}#1`]))
      expect(source.calls).toHaveLength(1)
    })
  )

  it.scoped("callers that are made to yield at any point still share one request", () =>
    Effect.gen(function* () {
      const { read, source } = yield* start()
      const late = (n: number) =>
        Effect.withMaxOpsBeforeYield(Effect.zipRight(Effect.repeatN(Effect.yieldNow(), n), read()), 12)
      yield* Effect.forEach([...Array(60).keys()], late, { concurrency: "unbounded" })
      expect(source.calls).toHaveLength(1)
    })
  )

  it.scoped("interrupting the first caller, or all of them, does not disturb the request", () =>
    Effect.gen(function* () {
      const { read, source } = yield* start()
      source.before = () => Effect.sleep(100)
      const [first, second, alone] = yield* Effect.forEach([DK, DK, FI], (vat) => Effect.fork(read(vat)))
      yield* TestClock.adjust(50)
      yield* Fiber.interruptAll([first, alone])
      const later = yield* Effect.fork(read(FI))
      yield* TestClock.adjust(50)
      expect([yield* Fiber.join(second), yield* Fiber.join(later)]).toEqual([`${DK}#1`, `${FI}#1`])
      expect(source.calls).toHaveLength(2)
    })
  )

  it.scoped("nothing of a caller sticks to the request or its renewals", () =>
    Effect.gen(function* () {
      const Mine = Context.GenericTag<string>("Mine")
      const { read, source } = yield* start()
      const seen: Array<unknown> = []
      source.before = () =>
        Effect.all([
          Effect.map(Effect.currentSpan, (span) => [Option.isSome(span.parent), span.attributes.has("caller")]),
          Effect.map(Effect.logAnnotations, HashMap.size),
          Effect.map(Effect.serviceOption(Mine), Option.isSome),
          Effect.checkInterruptible(Effect.succeed)
        ]).pipe(Effect.map((facts) => seen.push(facts)))
      yield* read().pipe(
        Effect.withSpan("caller"),
        Effect.annotateSpans("caller", 1),
        Effect.annotateLogs("caller", 1),
        Effect.provideService(Mine, "mine"),
        Effect.uninterruptible
      )
      yield* TestClock.adjust("900 seconds")
      expect(seen).toEqual(Array(2).fill([[false, false], 0, false, true]))
    })
  )
})
