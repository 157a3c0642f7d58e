/** Guarantee 9: it stops cleanly. */
import { TokenStore } from "@effect-mobilepay/core"
import { describe, expect, it, vi } from "@effect/vitest"
import { Deferred, Effect, Exit, Fiber, Option, Schedule, Scope, TestClock } from "effect"
import { crowdTest, merchants } from "../support/crowd.js"
import { fleetTest } from "../support/fleet.js"
import { fiberCount } from "../support/major.js"
import { DK, FI, merchant, quietly, start } from "../support/source.js"

describe("guarantee 9: clean end", () => {
  it.effect("closing the scope releases running and queued callers, stops all work, and fails later reads", () =>
    Effect.gen(function* () {
      const scope = yield* Scope.make()
      const { provider, read, source } = yield* Effect.uninterruptible(Scope.extend(start({ concurrency: 1 }), scope))
      yield* read(merchant(1))
      yield* provider.token
      source.before = () => Effect.never
      const callers = yield* Effect.forEach([DK, FI], (vat) => Effect.fork(Effect.flip(read(vat))))
      yield* TestClock.adjust(10)
      yield* Scope.close(scope, Exit.void)
      const errors = [
        ...(yield* Fiber.joinAll(callers)),
        yield* Effect.flip(read(merchant(1))),
        yield* Effect.flip(provider.token)
      ]
      for (const error of errors) {
        expect(error).toMatchObject({
          _tag: "Network",
          reason: "Transport",
          message: expect.stringContaining("closed")
        })
      }
      expect(source.running).toBe(0)
      yield* TestClock.adjust("1 day")
      expect(source.calls).toHaveLength(3)
    })
  )

  it.effect("callers are released even while a request refuses to stop", () =>
    Effect.gen(function* () {
      const scope = yield* Scope.make()
      const { read, source } = yield* Scope.extend(start(), scope)
      const gate = yield* Deferred.make<void>()
      source.before = () => Effect.uninterruptible(Deferred.await(gate))
      const caller = yield* Effect.fork(Effect.flip(read()))
      yield* TestClock.adjust(10)
      const closing = yield* Effect.fork(Scope.close(scope, Exit.void))
      expect((yield* Fiber.join(caller))._tag).toBe("Network")
      yield* Deferred.succeed(gate, undefined)
      yield* Fiber.join(closing)
    })
  )

  it.scoped.each([
    { how: "dies", before: () => Effect.die(new Error("bug")), message: "bug" },
    { how: "throws", before: () => JSON.parse("{"), message: "JSON" },
    { how: "interrupts itself", before: () => Effect.interrupt, message: "interrupted itself" }
  ])("a source that $how gives its callers a defect, and renewal goes on", ({ before, message }) =>
    Effect.gen(function* () {
      const { read, source } = yield* start()
      yield* read(FI)
      source.before = before
      const defect = yield* Effect.catchAllDefect(read(), Effect.succeed)
      expect(String(defect)).toContain(message)
      yield* TestClock.adjust("860 seconds")
      expect(source.times(FI).length).toBeGreaterThan(2)
      source.before = () => Effect.void
      yield* TestClock.adjust("60 seconds")
      expect(yield* read(FI)).toBe(`${FI}#2`)
    }).pipe(quietly)
  )
})

describe("work that is bounded or stopped", () => {
  crowdTest(
    "a wave has four renewals ready for each place",
    { concurrency: 25, refresh: Schedule.spaced("10 seconds") },
    function* ({ clock, read, source }) {
      yield* Effect.forEach(merchants(200), (vat) => read(vat))
      const before = yield* fiberCount
      source.before = () => Effect.sleep(100)
      yield* clock.pass(10_000)
      // A request in progress has two fibers, and the timer has one.
      expect((yield* fiberCount) - before).toSatisfy((fibers: number) => Math.abs(fibers - (2 * 25 + 4 * 25)) <= 1)
    }
  )

  fleetTest("closing lets go of a caller that waits for a removal", function* ({ clock, join }) {
    const scope = yield* Scope.make()
    const { refuse } = yield* Scope.extend(
      join({}, (name, operation) => (name === "remove" ? Effect.never : operation)),
      scope
    )
    const caller = yield* Effect.fork(refuse)
    yield* Effect.all([clock.pass(10), Scope.close(scope, Exit.void), clock.pass(0)])
    expect(Option.isSome(yield* Fiber.poll(caller))).toBe(true)
  })

  fleetTest("a store that can be read and not written stays down, and is probed beside the token", function* (fleet) {
    const written: Array<string> = []
    const readOnly = (name: string, operation: unknown, key: string) =>
      name === "acquire"
        ? (written.push(key), Effect.fail(new TokenStore.Unavailable({ message: "read-only" })))
        : operation
    yield* (yield* fleet.join({}, readOnly)).read()
    yield* fleet.clock.pass(2500)
    expect(written).toEqual([`${DK} fake`, `probe ${DK} fake`, `probe ${DK} fake`])
    expect(fleet.telemetry.logs.map(({ logLevel }) => logLevel)).toEqual(["WARN"])
  })

  it("on the system's clock, closing clears the renewal timer, so that the process can exit", async () => {
    const [set, clear] = [vi.spyOn(globalThis, "setTimeout"), vi.spyOn(globalThis, "clearTimeout")]
    try {
      const program = Effect.flatMap(start(), ({ read }) => Effect.zipRight(read(), Effect.sleep(1)))
      await Effect.runPromise(Effect.scoped(program))
      const renewal = set.mock.results[set.mock.calls.findLastIndex(([, millis = 0]) => millis > 700_000)].value
      expect(clear.mock.calls.some(([timer]) => timer === renewal)).toBe(true)
    } finally {
      vi.restoreAllMocks()
    }
  })
})
