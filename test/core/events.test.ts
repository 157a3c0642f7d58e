/** What `onEvent` hears, and the metrics behind the manual's three alerts. */
import { TokenProvider, TokenSource } from "@effect-mobilepay/core"
import { TestTokenStore } from "@effect-mobilepay/testing"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Exit, Schedule, Scope } from "effect"
import { clockTest } from "../support/clockTest.js"
import { callOn, merchants } from "../support/crowd.js"
import { configError } from "../support/major.js"
import { ids, poolTest, sealed } from "../support/pool.js"
import { DK, down, FakeSource, limited, noRetries, refused, start } from "../support/source.js"
import { renderings } from "../support/telemetry.js"

const listening = () => {
  const events: Array<any> = []
  return {
    events,
    onEvent: (event: unknown) => void events.push(event),
    of: (tag: string) => events.filter(({ _tag }) => _tag === tag)
  }
}

poolTest("a listener that has subscribed hears the events until its scope closes", function* ({ start }) {
  const [own, subscriber] = [listening(), listening()]
  const { call, pool } = yield* start({ onEvent: own.onEvent })
  yield* Effect.scoped(Effect.zipRight(pool.subscribe(subscriber.onEvent), call("a")))
  yield* call("b")
  expect([own.events, subscriber.events]).toMatchObject([[{ merchant: "a" }, { merchant: "b" }], [{ merchant: "a" }]])
})

clockTest("each attempt is an event, and a cached read is none", (clock) =>
  Effect.gen(function* () {
    const { events, onEvent } = listening()
    const { provider, read, source } = yield* start({ onEvent })
    source.before = () =>
      Effect.delay([down, Effect.void, Effect.die("unbound#1")][source.calls.length - 1] ?? Effect.void, 30)
    yield* Effect.zipRight(callOn(clock, read(DK)), clock.pass(1000))
    yield* Effect.replicateEffect(read(DK), 100)
    yield* Effect.zipRight(Effect.fork(Effect.exit(provider.token)), clock.pass(1000))
    expect(events).toStrictEqual([
      {
        _tag: "TokenRequest",
        merchant: DK,
        outcome: "Server",
        millis: 30,
        error: expect.objectContaining({ vendorStatus: 503 })
      },
      { _tag: "TokenRequest", merchant: DK, outcome: "Success", millis: 30 },
      { _tag: "TokenRequest", outcome: "Defect", millis: 30 }
    ])
    expect(renderings(events)).not.toMatch(/#\d/)
  })
)

for (const [kind, listener] of Object.entries<(event: any) => unknown>({
  throws: () => JSON.parse("{"),
  rejects: () => Promise.reject(new Error("broken")),
  "fails as an Effect": () => Effect.fail("broken"),
  hangs: () => new Promise(() => {}),
  "changes the error": ({ error }) => error && (error.message = "changed")
})) {
  clockTest(`a listener that ${kind} fails nothing`, (clock) =>
    Effect.gen(function* () {
      let heard = 0
      const { read, source } = yield* start({ onEvent: (event) => (heard++, listener(event)) })
      source.before = (key) => (key === DK ? Effect.void : refused)
      const error = yield* Effect.flip(read("FI12345678"))
      expect([yield* read(DK), error.message]).toEqual([`${DK}#1`, expect.stringContaining("401")])
      yield* clock.pass(0)
      expect(heard).toBe(2)
    })
  )
}

clockTest("a listener's Effect is run", (clock, telemetry) =>
  Effect.gen(function* () {
    const { read } = yield* start({ onEvent: ({ _tag }) => Effect.logInfo(_tag) })
    yield* Effect.zipRight(read(DK), clock.pass(0))
    expect(telemetry.lines()).toEqual(["INFO TokenRequest"])
  })
)

it.scoped("a listener that is not a function is refused by name", () =>
  TokenProvider.make({ onEvent: "log" as any }).pipe(
    Effect.provideService(TokenSource.TokenSource, new FakeSource().service),
    Effect.flip,
    Effect.map((error) => expect(error).toMatchObject(configError("onEvent")))
  )
)

clockTest("callers that fail together, or in a cool-down, each get an error of their own", (clock) =>
  Effect.gen(function* () {
    const { read, source } = yield* start(noRetries)
    source.before = () => Effect.delay(Effect.fail(down), 10)
    const errors: Array<any> = []
    const call = Effect.forkScoped(Effect.map(Effect.flip(read(DK)), (error) => errors.push(error)))
    for (const wait of [10, 0]) yield* Effect.zipRight(Effect.replicateEffect(call, 4), clock.pass(wait))
    expect([new Set(errors).size, new Set(errors.map(({ message }) => message)), source.calls.length]).toEqual([
      8,
      new Set([down.message]),
      1
    ])
  })
)

describe("the alert on", () => {
  for (const [fault, version] of Object.entries({ fails: () => Effect.fail(sealed), hangs: () => Effect.never })) {
    poolTest(
      `failed token requests fires when the vault ${fault} for everyone, for callers and for renewals`,
      function* (world) {
        const { of, onEvent } = listening()
        const { call } = yield* world.start({ onEvent })
        yield* call("regular")
        world.vault.version = version
        yield* Effect.zipRight(Effect.forEach(ids(3), call), world.clock.pass(5000))
        expect(world.metric("requests_total", "SecretUnavailable")).toBe(3)
        expect(
          of("TokenRequest")
            .slice(1)
            .toSorted((a, b) => a.merchant.localeCompare(b.merchant))
        ).toMatchObject(
          ids(3).map((merchant) => ({ merchant, outcome: "SecretUnavailable", error: { reason: "SecretUnavailable" } }))
        )
        const named = world.telemetry.spans.map(({ attributes }) => attributes.get("mobilepay.merchant") as string)
        expect(named.toSorted()).toEqual(["regular", ...ids(3)])
        yield* world.clock.pass(900_000)
        expect(of("TokenRequest").at(-1)).toMatchObject({ merchant: "regular", outcome: "SecretUnavailable" })
      }
    )
  }

  poolTest("a back-off fires while the vendor fails for everyone", function* (world) {
    const { of, onEvent } = listening()
    const { call } = yield* world.start({ ...noRetries, onEvent })
    world.source.before = () => down
    yield* Effect.forEach(merchants(8), call)
    expect([world.metric("backoff"), of("Backoff")]).toEqual([1, [{ _tag: "Backoff", active: true }]])
    world.source.before = () => Effect.void
    yield* call("healthy")
    expect([world.metric("backoff"), of("Backoff").slice(1)]).toEqual([0, [{ _tag: "Backoff", active: false }]])
  })

  clockTest("a back-off fires once, however many probes fail, and not for a pause", (clock) =>
    Effect.gen(function* () {
      const { of, onEvent } = listening()
      const { read, source } = yield* start({ ...noRetries, onEvent, refresh: Schedule.spaced("10 seconds") })
      yield* Effect.forEach(merchants(8), (vat) => read(vat))
      source.before = () => limited(1)
      yield* Effect.zipRight(Effect.flip(read(DK)), clock.pass(2000))
      expect(of("Backoff")).toEqual([])
      source.before = () => down
      yield* clock.pass(100_000)
      expect(of("Backoff")).toEqual([{ _tag: "Backoff", active: true }])
    })
  )

  poolTest("the store fires from the first operation that fails until it is back", function* (world) {
    const { of, onEvent } = listening()
    const [store, scope] = [yield* TestTokenStore.make, yield* Scope.make()]
    const { call } = yield* Scope.extend(world.start({ onEvent, store }), scope)
    const gauges = []
    for (const health of ["up", "down", "up"] as const) {
      yield* Effect.all([store.setHealth(health), call(`shop ${gauges.length}`), world.clock.pass(3000)])
      gauges.push(world.metric("store_available"))
    }
    yield* Scope.close(scope, Exit.void)
    expect([...gauges, world.metric("store_available")]).toEqual([1, 0, 1, 0])
    expect(of("Store")).toEqual([false, true].map((available) => ({ _tag: "Store", available })))
  })

  poolTest("the store is not set off by closing a pool that has none, or whose store is down", function* (world) {
    const [working, broken] = yield* Effect.replicateEffect(TestTokenStore.make, 2)
    yield* Effect.zipRight(world.start({ store: working }), broken.setHealth("down"))
    for (const store of [undefined, broken]) {
      yield* Effect.scoped(Effect.flatMap(world.start({ store }), ({ read }) => read("a")))
      expect(world.metric("store_available")).toBe(1)
    }
  })
})
