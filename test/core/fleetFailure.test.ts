import { TokenError, type TokenStore } from "@effect-mobilepay/core"
import { describe, expect } from "@effect/vitest"
import { DateTime, Duration, Effect, Option, Redacted, Schedule } from "effect"
import { type Call, callOn, merchants } from "../support/crowd.js"
import { fleetTest, slow } from "../support/fleet.js"
import { ManualClock } from "../support/manualClock.js"
import { DK, down, FI, merchant, refused } from "../support/source.js"

const limited = new TokenError.Network({ reason: "RateLimited", vendorStatus: 429, retryAfter: Duration.minutes(1) })
const all = { concurrency: "unbounded" } as const
const textAt = (store: TokenStore.TokenStore, key: string) =>
  Effect.map(store.get(key), (entry) => Option.getOrUndefined(Option.map(entry, (_) => Redacted.value(_.token.value))))

describe("what stops requests does not stop the store", () => {
  fleetTest("a token is kept although a pause was in force when its caller came", function* (fleet) {
    const { clock, join, operations, source, timed } = fleet
    const { read } = yield* join({}, slow(100))
    source.before = (key) => (key === FI ? Effect.fail(new TokenError.Network({ reason: "RateLimited" })) : Effect.void)
    yield* Effect.zipRight(callOn(clock, read(FI)), clock.pass(1250))
    expect((yield* timed(read(), 1000))[0]).toBe(`${DK}#1`)
    operations.length = 0
    expect([yield* timed(read(), 1000), operations]).toEqual([[`${DK}#1`, 0], []])
  })

  fleetTest("32 merchants hang, and a stored token is read at once", function* ({ clock, join, source, timed }) {
    yield* (yield* join()).read()
    const { read } = yield* join()
    source.before = () => Effect.never
    for (const vat of merchants(32)) yield* callOn(clock, read(vat))
    yield* clock.pass(100)
    expect(yield* timed(read(), 0)).toEqual([`${DK}#1`, 0])
  })

  for (const [what, error, failures] of [
    ["a pause", limited, 1],
    ["a back-off", down, 33]
  ] as const) {
    fleetTest(`during ${what}, 99 stored tokens are read and kept`, function* ({ join, operations, source }) {
      const [other, { read }] = [yield* join(), yield* join({ retry: Schedule.stop })]
      for (const vat of merchants(99)) yield* other.read(vat)
      source.before = () => error
      for (const vat of merchants(failures, 900)) yield* Effect.flip(read(vat))
      operations.length = 0
      for (const _ of [1, 2]) for (const vat of merchants(99)) expect(yield* read(vat)).toBe(`${vat}#1`)
      expect(source.calls).toHaveLength(99 + failures)
      expect(operations).toEqual(Array(99).fill("get"))
      expect((yield* Effect.flip(read(DK))).message).toBe(error.message)
      if (error === limited) expect(operations.slice(99)).toEqual(["get"])
    })
  }

  fleetTest("during a cool-down, another process's token is read", function* ({ join, source }) {
    const [a, b] = yield* Effect.replicateEffect(join(), 2)
    source.before = () => (source.calls.length === 1 ? refused : Effect.void)
    yield* Effect.replicateEffect(Effect.flip(a.read()), 2)
    expect([yield* b.read(), yield* a.read(), source.calls.length]).toEqual([`${DK}#1`, `${DK}#1`, 2])
  })

  fleetTest("a merchant that is only turned away is not logged as failing", function* ({ join, source, telemetry }) {
    const { read } = yield* join()
    source.before = () => limited
    for (const vat of [DK, FI, FI, FI]) yield* Effect.flip(read(vat))
    expect(telemetry.lines()).toEqual([expect.stringContaining("Token requests are paused")])
  })

  fleetTest("merchants that are only turned away push out none", function* ({ join, operations, source }) {
    const { read } = yield* join({ capacity: 2 })
    yield* read()
    source.before = () => limited
    for (const vat of merchants(5)) yield* Effect.flip(read(vat))
    operations.length = 0
    expect([yield* read(), operations]).toEqual([`${DK}#1`, []])
  })
})

describe("a fleet fails once", () => {
  const details = { code: "c", description: "d", traceId: "t", hint: "h" }
  for (const [error, requests] of [
    [down, 3],
    [limited, 1],
    [new TokenError.Unauthorized({ vendorStatus: 401, ...details }), 1],
    [new TokenError.InvalidVat({ input: DK, reason: "Rejected", ...details }), 1]
  ] as const) {
    fleetTest(
      `20 processes get the error of ${requests} requests within 4 seconds: ${error.message}`,
      function* ({ join, source, timed }) {
        const fleet = yield* Effect.replicateEffect(join({}, slow(1)), 20)
        source.before = () => Effect.delay(error, 50)
        const [errors, took] = yield* timed(Effect.forEach(fleet, ({ read }: any) => Effect.flip(read()), all))
        expect([errors, source.calls.length, took < 4000]).toEqual([Array(20).fill(error), requests, true])
        expect(JSON.stringify(errors.at(-1))).toEqual(JSON.stringify(error))
      }
    )
  }

  fleetTest("a process that has only heard of a failure cools down too", function* ({ join, source, timed }) {
    const [a, b] = yield* Effect.replicateEffect(join(), 2)
    source.before = () => Effect.delay(refused, 50)
    yield* timed(Effect.all([Effect.flip(a.read()), Effect.flip(b.read())], all), 200)
    expect([(yield* timed(Effect.flip(b.read()), 200))[0], source.calls.length]).toEqual([refused, 1])
  })

  for (const [n, fault] of [new TokenError.Network({ reason: "SecretUnavailable" }), Effect.die("bug")].entries()) {
    fleetTest(`a process keeps its own trouble to itself (${n})`, function* ({ join, source, timed }) {
      const [a, b] = yield* Effect.replicateEffect(join(), 2)
      source.before = () => (source.calls.length === 1 ? Effect.delay(fault, 50) : Effect.void)
      expect((yield* timed(Effect.all([Effect.exit(a.read()), b.read()], all)))[0][1]).toBe(`${DK}#1`)
    })
  }

  for (const [later, result] of [
    [480, "Unauthorized"],
    [501, `${DK}#1`]
  ] as const) {
    fleetTest(
      `one that starts to wait ${later} ms after a failure gets ${result}`,
      function* ({ clock, join, source }) {
        const [a, b, c] = yield* Effect.replicateEffect(join(), 3)
        source.before = () => (source.calls.length === 1 ? refused : Effect.sleep(100))
        yield* Effect.zipRight(Effect.flip(a.read()), clock.pass(later))
        const calls: Array<Call> = [yield* callOn(clock, b.read()), yield* callOn(clock, c.read())]
        yield* clock.pass(1000)
        expect(calls.map((call) => call.result)).toEqual([`${DK}#1`, result])
      }
    )
  }

  fleetTest(
    "a rate limit pauses every process and merchant for what is left of it",
    function* ({ clock, join, source }) {
      const [a, b] = yield* Effect.replicateEffect(join({ refresh: Schedule.spaced("30 seconds") }), 2)
      yield* b.read(merchant(1))
      source.before = () => (source.calls.length === 2 ? limited : Effect.void)
      yield* Effect.zipRight(Effect.flip(a.read()), clock.pass(59_999))
      expect((yield* Effect.flip((yield* join()).read(FI))).message).toContain("a pause of 1ms")
      expect(source.calls).toHaveLength(2)
      yield* clock.pass(1)
      expect([yield* b.read(FI), yield* b.read(merchant(1))]).toEqual([`${FI}#1`, `${merchant(1)}#2`])
    }
  )

  fleetTest("a 429 that arrives during another process's pause gets its whole second", function* (fleet) {
    const { clock, join, source } = fleet
    const [a, b] = yield* Effect.replicateEffect(join(), 2)
    const slowDown = Effect.fail(new TokenError.Network({ reason: "RateLimited" }))
    source.before = (key) => (key === DK ? Effect.delay(slowDown, 600) : key === FI ? slowDown : Effect.void)
    yield* callOn(clock, b.read())
    yield* clock.pass(0)
    yield* Effect.flip(a.read(FI))
    yield* Effect.flip(b.read(merchant(1)))
    yield* clock.pass(1599)
    expect(yield* Effect.flip(b.read(merchant(2)))).toMatchObject({ reason: "RateLimited" })
    yield* clock.pass(1)
    expect(yield* b.read(merchant(2))).toBe(`${merchant(2)}#1`)
  })

  fleetTest("notices are stored as the manual says", function* ({ join, source, store }) {
    source.before = () => limited
    yield* Effect.flip((yield* join()).read())
    const content = '{"tag":"Network","status":429,"reason":"RateLimited","retryAfterMillis":60000}'
    expect([yield* textAt(store, "pause fake"), yield* textAt(store, `failure ${DK} fake`)]).toEqual([content, content])
  })

  for (const content of [
    "{",
    '{"tag":"New"}',
    '{"tag":"Network","reason":"New"}',
    '{"tag":"Unauthorized","status":401}'
  ]) {
    fleetTest(`the pause ${content} is passed over`, function* ({ clock, join, store }) {
      const [issuedAt, expiresAt] = [DateTime.unsafeMake(clock.wall), DateTime.unsafeMake(clock.wall + 60_000)]
      const token = { value: Redacted.make(content), issuedAt, expiresAt }
      yield* store.set("pause fake", { token, timeToLive: Duration.minutes(1) })
      expect(yield* (yield* join()).read()).toBe(`${DK}#1`)
    })
  }
})

describe("a slow process is not a dead store", () => {
  /** The answer is read in the turn after it arrives, as a socket's is: timers that are due go first. */
  const overSocket = (_: string, operation: any) => Effect.delay(Effect.delay(operation, 0), 10)

  for (const stall of [380, 450, 5000]) {
    fleetTest(`a stall of ${stall} ms while 300 stored tokens are read costs no request`, function* (fleet) {
      const [other, { read }] = [
        yield* fleet.join(),
        yield* fleet.join({}, (_, op) => Effect.delay(overSocket(_, op), 30))
      ]
      for (const vat of merchants(300)) yield* other.read(vat)
      const calls = yield* Effect.forEach(merchants(300), (vat) => callOn(fleet.clock, read(vat)))
      yield* fleet.clock.pass(0)
      fleet.clock.freeze(stall)
      yield* fleet.clock.pass(1000)
      expect(calls.map(({ result }: Call) => result)).toEqual(merchants(300).map((vat) => `${vat}#1`))
      expect([fleet.source.calls.length, fleet.telemetry.logs]).toEqual([300, []])
    })
  }

  fleetTest("sharing holds at a 150 ms round trip", function* ({ clock, join, source, telemetry, timed }) {
    const far = (name: string, operation: any) =>
      Effect.zipLeft(Effect.delay(operation, name === "set" ? 225 : 75), Effect.sleep(75))
    const fleet = yield* Effect.replicateEffect(join({}, far), 5)
    source.before = () => Effect.sleep(100)
    yield* timed(Effect.forEach(fleet, ({ read }: any): Effect.Effect<string> => read(), all))
    yield* clock.pass("1000 seconds")
    expect([source.calls.length, telemetry.logs]).toEqual([2, []])
  })

  fleetTest("a store too slow for a lease is not called dead, and still gets the token", function* (fleet) {
    expect(yield* fleet.timed((yield* fleet.join({}, slow(300))).read())).toEqual([`${DK}#1`, 480])
    expect([yield* textAt(fleet.store, `${DK} fake`), fleet.telemetry.logs]).toEqual([`${DK}#1`, []])
  })

  fleetTest("when the store hangs, 300 callers lose 400 ms, and 128 of them have asked it", function* (fleet) {
    const { read } = yield* fleet.join()
    yield* fleet.store.setHealth("hung")
    const [, took] = yield* fleet.timed(
      Effect.forEach(merchants(300), (vat) => read(vat), all),
      400
    )
    expect([took, fleet.operations.length]).toEqual([400, 128])
  })

  fleetTest(
    "callers take no more than 64 leases ahead of the requests",
    function* ({ clock, join, operations, source }) {
      const { read } = yield* join({ concurrency: 2 })
      source.before = () => Effect.sleep(10)
      for (const from of [0, 100]) {
        operations.length = 0
        const calls = yield* Effect.forEach(merchants(100, from), (vat) => callOn(clock, read(vat)))
        yield* clock.pass(0)
        expect(operations.filter((name: string) => name === "acquire")).toHaveLength(66)
        yield* clock.pass(500)
        expect(calls.filter(({ result }: Call) => result === undefined)).toEqual([])
      }
    }
  )

  for (const [stopped, takeOver, stored] of [
    [6000, true, "newer"],
    [4500, true, "newer"],
    [6000, false, `${DK}#1`]
  ] as const) {
    fleetTest(`a holder that wakes after ${stopped} ms leaves ${stored} in the store`, function* (fleet) {
      const own = new ManualClock()
      const { read } = yield* Effect.withClock(fleet.join({ timeout: "1 minute" }), own)
      fleet.source.before = () => Effect.sleep(stopped === 6000 ? 7000 : 1000)
      const call = yield* callOn(own, read())
      yield* Effect.zipRight(own.pass(0), fleet.clock.pass(stopped))
      const [issuedAt, expiresAt] = [0, 1_000_000].map((after) => DateTime.unsafeMake(fleet.clock.wall + after))
      const token = { value: Redacted.make("newer"), issuedAt, expiresAt }
      if (takeOver) yield* fleet.store.set(`${DK} fake`, { token, timeToLive: Duration.seconds(1000) })
      own.freeze(stopped)
      yield* own.pass(2000)
      expect([call.result, yield* textAt(fleet.store, `${DK} fake`)]).toEqual([`${DK}#1`, stored])
    })
  }

  fleetTest("a holder that has lost its lease still replaces an older token", function* (fleet) {
    const { clock, join, source, store, timed } = fleet
    const { read } = yield* join({ refresh: Schedule.spaced("100 seconds") })
    yield* read()
    source.before = () => Effect.sleep(2000)
    yield* clock.pass(100_100)
    clock.freeze(4500)
    expect([(yield* timed(Effect.delay(read(), 100), 1000))[0], yield* textAt(store, `${DK} fake`)]).toEqual([
      `${DK}#2`,
      `${DK}#2`
    ])
  })

  fleetTest("a process that never got the lease does not announce its failure", function* (fleet) {
    yield* fleet.store.acquire(`${DK} fake`, "stuck", Duration.hours(1))
    fleet.source.before = () => refused
    const [error] = yield* fleet.timed(Effect.flip((yield* fleet.join()).read()), 21_000)
    expect([error, yield* textAt(fleet.store, `failure ${DK} fake`)]).toEqual([refused, undefined])
  })

  fleetTest(
    "a holder that has kept its lease saves with no further look",
    function* ({ join, operations, source, timed }) {
      source.before = () => Effect.sleep(10_000)
      yield* timed((yield* join({ timeout: "1 minute" })).read())
      expect(operations.slice(-3)).toEqual(["acquire", "set", "release"])
    }
  )

  fleetTest(
    "a holder that has lost its lease does not announce its failure",
    function* ({ clock, join, source, store }) {
      source.before = () => Effect.delay(refused, 2000)
      yield* callOn(clock, (yield* join()).read())
      yield* Effect.all([clock.pass(100), store.flush, store.acquire(`${DK} fake`, "other", Duration.minutes(1))])
      yield* clock.pass(2000)
      expect(yield* textAt(store, `failure ${DK} fake`)).toBeUndefined()
    }
  )
})
