import { AccessToken, RefreshSchedule, TokenProvider, TokenSource } from "@effect-mobilepay/core"
import { describe, expect, it } from "@effect/vitest"
import { Context, Deferred, Duration, Effect, Exit, Fiber, HashMap, Layer, Option, Scope, TestClock } from "effect"
import { configError, isEffect4 } from "../support/major.js"
import { DK, FakeSource, FI, merchant, quietly, refused, start, valueOf } from "../support/source.js"

describe("reading", () => {
  it.effect("the accessors give, describe and invalidate tokens", () =>
    Effect.gen(function* () {
      yield* TestClock.adjust(5000)
      const token = yield* TokenProvider.tokenFor(DK)
      expect([token.issuedAt.epochMillis, token.expiresAt.epochMillis]).toEqual([5000, 1_005_000])
      expect(Duration.toSeconds(AccessToken.lifetime(token))).toBe(1000)
      expect({ ...token }).toMatchObject({ merchantVat: Option.some(DK), scope: Option.some("all") })
      expect((yield* TokenProvider.token).merchantVat).toEqual(Option.none())
      yield* TokenProvider.invalidate(token)
      expect(valueOf(yield* TokenProvider.tokenFor(DK))).toBe(`${DK}#2`)
    }).pipe(
      Effect.provide(
        Layer.provide(TokenProvider.layer(), Layer.succeed(TokenSource.TokenSource, new FakeSource().service))
      )
    )
  )

  it.scoped("all spellings of a VAT number share one token", () =>
    Effect.gen(function* () {
      const { read, source } = yield* start()
      expect(yield* Effect.forEach(["dk 12 34 56 78", DK, "DK-12345678"], (vat) => read(vat))).toEqual(
        Array(3).fill(`${DK}#1`)
      )
      expect(source.calls).toHaveLength(1)
      expect(Effect.runFork(read("dk12345678")).unsafePoll()).toEqual(Exit.succeed(`${DK}#1`))
    })
  )

  it.scoped("a malformed or missing VAT number sends nothing and never gets the unbound token", () =>
    Effect.gen(function* () {
      const { provider, source } = yield* start()
      yield* provider.token
      for (const vat of ["", " ", "DK1", undefined, null]) {
        expect(yield* Effect.flip(provider.tokenFor(vat as any))).toMatchObject({
          _tag: "InvalidVat",
          reason: "Format"
        })
      }
      expect(source.calls).toHaveLength(1)
    })
  )

  it.scoped("a source without merchant tokens gives Unsupported, and holds nothing for the merchant", () =>
    Effect.gen(function* () {
      const service = { id: "unbound only", request: new FakeSource().service.request }
      const provider = yield* Effect.provideService(TokenProvider.make(), TokenSource.TokenSource, service)
      expect(yield* Effect.flip(provider.tokenFor("dk12345678"))).toMatchObject({
        reason: "Unsupported",
        input: "dk12345678"
      })
      expect(valueOf(yield* provider.token)).toBe("unbound#1")
    })
  )

  it.scoped.each([
    ["capacity", 0],
    ["capacity", 1.5],
    ["concurrency", -1],
    ["concurrency", NaN],
    ["lookUpConcurrency", 0],
    ["timeout", 0],
    ["timeout", "soon"],
    ["idleTimeout", -5],
    ["refresh", "1 hour"],
    ["retry", 2]
  ] as const)("%j fails the layer with an error that names the option", ([field, value]) =>
    Effect.gen(function* () {
      const error = yield* Effect.flip(start({ [field]: value }))
      expect(error).toMatchObject({
        ...configError(field),
        ...(!isEffect4 && { _op: "InvalidData" }),
        message: expect.stringMatching(`^${isEffect4 ? "SourceError: " : ""}Expected ${field} to be a \\w+`)
      })
    })
  )

  it.scoped("the limits can be lifted", () =>
    Effect.gen(function* () {
      const { read } = yield* start({
        capacity: Infinity,
        concurrency: Infinity,
        idleTimeout: Infinity,
        timeout: Infinity
      })
      expect(yield* read()).toBe(`${DK}#1`)
    })
  )

  it.each([{ from: -0.1 }, { to: 1.1 }, { from: 0.9 }, { from: NaN }])("beforeExpiry refuses %j", (options) => {
    expect(() => RefreshSchedule.beforeExpiry(options)).toThrow("needs 0 <= from <= to <= 1")
    expect(RefreshSchedule.beforeExpiry({ from: 0, to: 1 })).toBeDefined()
  })
})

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

describe("guarantee 7: merchants are apart", () => {
  it.scoped("each gets its own token, and one's refusal fails no other", () =>
    Effect.gen(function* () {
      const { provider, read, source } = yield* start()
      source.before = (key) => (key === merchant(1) ? refused : Effect.void)
      expect(yield* Effect.flip(read(merchant(1)))).toEqual(refused)
      expect([yield* read(DK), yield* read(FI), valueOf(yield* provider.token)]).toEqual([
        `${DK}#1`,
        `${FI}#1`,
        "unbound#1"
      ])
    })
  )

  it.scoped("a waiting caller goes ahead of queued renewals", () =>
    Effect.gen(function* () {
      const { read, source } = yield* start({
        concurrency: 1,
        refresh: RefreshSchedule.beforeExpiry({ from: 0.5, to: 0.5 })
      })
      for (let n = 0; n < 10; n++) yield* read(merchant(n))
      source.before = () => Effect.sleep(1000)
      yield* TestClock.adjust(500_500)
      const caller = yield* Effect.fork(read(FI))
      yield* TestClock.adjust(1500)
      expect(yield* Fiber.join(caller)).toBe(`${FI}#1`)
      yield* TestClock.adjust(9000)
      expect(source.calls.findIndex(({ key }) => key === FI)).toBe(11)
      expect(source.calls).toHaveLength(21)
    })
  )

  it.scoped.each([
    [undefined, 16],
    [3, 3]
  ])("concurrency %j bounds the requests under way, in order of arrival", ([concurrency, most]) =>
    Effect.gen(function* () {
      const { read, source } = yield* start({ concurrency })
      source.before = () => Effect.sleep(10)
      const vats = Array.from({ length: 40 }, (_, n) => merchant(n))
      const callers = yield* Effect.fork(Effect.forEach(vats, (vat) => read(vat), { concurrency: "unbounded" }))
      yield* TestClock.adjust(200)
      yield* Fiber.join(callers)
      expect(source.mostRunning).toBe(most)
      expect(source.calls.map(({ key }) => key)).toEqual(vats)
    })
  )

  it.scoped("a queued request leaves with its last caller, and not before", () =>
    Effect.gen(function* () {
      const { read, source } = yield* start({ concurrency: 1 })
      source.before = () => Effect.sleep(100)
      const [, gone, left, stays] = yield* Effect.forEach([DK, merchant(1), FI, FI], (vat) => Effect.fork(read(vat)))
      yield* TestClock.adjust(10)
      yield* Fiber.interruptAll([gone, left])
      yield* TestClock.adjust(1000)
      expect(yield* Fiber.join(stays)).toBe(`${FI}#1`)
      expect(source.calls.map(({ key }) => key)).toEqual([DK, FI])
      source.before = () => Effect.void
      expect(yield* read(merchant(1))).toBe(`${merchant(1)}#1`)
    })
  )
})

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
