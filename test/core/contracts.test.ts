import { TokenPool, TokenProvider, TokenSource, TokenStore } from "@effect-mobilepay/core"
import { describe, expect, it, vi } from "@effect/vitest"
import { Cause, Duration, Effect, Exit, Fiber, Option, Schedule, Scope } from "effect"
import { crowdTest, merchants } from "../support/crowd.js"
import { fleetTest, slow } from "../support/fleet.js"
import { brokenWatchers, fiberCount, metricsNow } from "../support/major.js"
import { withManualClock } from "../support/manualClock.js"
import { DK, down, FakeSource, FI, refused, start } from "../support/source.js"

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
    expect(ends).toMatchObject([{ _tag: "Unauthorized", status: 401 }, { message: "The token source has a defect" }])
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

  it.scoped("forgetting a merchant stops its request, and one with no token asks nothing of the store", () =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        const source = new FakeSource()
        source.before = () => (source.calls.length === 1 ? Effect.never : Effect.void)
        const lookUp = () => Effect.succeed(Option.some({ source: source.service, details: undefined }))
        let removals = 0
        const store = { ...TokenStore.makeMemory(), remove: () => Effect.sync(() => void removals++) }
        const pool = yield* TokenPool.make({ name: "pool", lookUp, store })
        const caller = yield* Effect.fork(pool.get("bakery"))
        yield* Effect.all([clock.pass(10), pool.forget("bakery"), clock.pass(300)])
        expect({ requests: source.calls.length, running: source.running, removals }).toEqual({
          requests: 2,
          running: 0,
          removals: 0
        })
        expect(Option.isSome(yield* Fiber.join(caller))).toBe(true)
        yield* pool.forget("bakery")
        expect(removals).toBe(1)
      })
    )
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

crowdTest(
  "a merchant that is pushed out while its renewal is on the wire does not push back in",
  { capacity: 1, refresh: Schedule.spaced(10_000) },
  function* (crowd) {
    yield* crowd.read(DK)
    crowd.source.before = (key: string) => (key === DK ? Effect.sleep(100) : Effect.void)
    yield* crowd.clock.pass(10_000)
    yield* Effect.zipRight(crowd.call(FI), crowd.clock.pass(200))
    expect(yield* crowd.read(FI)).toBe(`${FI}#1`)
  }
)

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

describe("with a store", () => {
  fleetTest("a token that is used up while it is saved is not handed out", function* (fleet) {
    fleet.source.lifetime = 300
    const { read } = yield* fleet.join({ retry: Schedule.stop }, slow(280, "set"))
    const [error] = yield* fleet.timed(Effect.flip(read()))
    expect(error).toMatchObject({ reason: "Timeout", hint: expect.stringContaining("used up") })
  })

  fleetTest("a caller that gives up waiting for another's lease releases none", function* (fleet) {
    yield* fleet.store.acquire(`${DK} fake`, "another", Duration.minutes(1))
    const { read } = yield* fleet.join()
    yield* fleet.timed(Effect.timeoutOption(read(), 1000))
    expect(new Set(fleet.operations)).toEqual(new Set(["get", "acquire"]))
  })

  fleetTest("that hangs on many writes at once, one probe finds it back and says so at once", function* (fleet) {
    const probes: Array<string> = []
    const { read } = yield* fleet.join({}, (name, operation, key) => {
      if (name === "acquire" && key.startsWith("probe")) probes.push(key)
      return name === "set" ? Effect.never : operation
    })
    yield* fleet.timed(
      Effect.forEach(merchants(3), (vat) => read(vat), { concurrency: 3 }),
      1500
    )
    expect([probes.length, fleet.telemetry.logs.map(({ logLevel }) => logLevel)]).toEqual([1, ["WARN", "INFO"]])
  })
})
