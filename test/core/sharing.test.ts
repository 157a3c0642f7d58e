/** Sharing tokens through a store. */
import { TokenStore } from "@effect-mobilepay/core"
import { describe, expect } from "@effect/vitest"
import { DateTime, Duration, Effect, Exit, Fiber, Option, Redacted, Schedule, Scope } from "effect"
import { merchants } from "../support/crowd.js"
import { fleetTest, slow } from "../support/fleet.js"
import { ManualClock } from "../support/manualClock.js"
import { DK, type FakeSource, FI, merchant, refused } from "../support/source.js"
import { renderings } from "../support/telemetry.js"

/** Makes the source answer every request for a merchant with one and the same token. */
const repeatToken = ({ service }: FakeSource) => {
  const same = { value: Redacted.make("same"), expiresIn: Duration.seconds(1000) }
  const { requestFor } = service
  Object.assign(service, { requestFor: (vat: any) => Effect.as(requestFor!(vat), same) })
}

describe("sharing", () => {
  fleetTest(
    "providers make one request per key and renewal, and a cached read does not touch the store",
    function* ({ clock, join, operations, source, timed }) {
      const fleet = yield* Effect.replicateEffect(join(), 8)
      source.before = () => Effect.sleep(1000)
      const readAll = Effect.forEach(fleet, ({ read }: any): Effect.Effect<string> => read(), { concurrency: 8 })
      expect(yield* timed(readAll)).toEqual([Array(8).fill(`${DK}#1`), 1100])
      yield* clock.pass("2700 seconds")
      operations.length = 0
      expect([yield* readAll, source.calls.length, operations]).toEqual([Array(8).fill(`${DK}#4`), 4, []])
    }
  )

  fleetTest(
    "a later provider takes the whole token in one look, and renews on its real age",
    function* ({ clock, join, operations, source, store }) {
      const first = yield* Effect.scoped(Effect.flatMap(join(), ({ provider }) => provider.token))
      expect(Option.isSome(yield* store.get("unbound fake"))).toBe(true)
      yield* clock.pass("700 seconds")
      operations.length = 0
      const second = yield* (yield* join()).provider.token
      yield* clock.pass(0)
      expect([{ ...second }, operations]).toEqual([{ ...first }, ["get"]])
      yield* clock.pass("150 seconds")
      expect(source.calls).toHaveLength(2)
    }
  )

  for (const skew of [-3_600_000, 200_000]) {
    fleetTest(
      `a provider whose wall clock is off by ${skew} ms never takes a token for younger than it is`,
      function* ({ clock, join, source }) {
        yield* (yield* join({ refresh: Schedule.stop })).read()
        yield* clock.pass("500 seconds")
        const skewed = new ManualClock()
        skewed.wall = clock.wall + skew
        const token = yield* (yield* Effect.withClock(join(), skewed)).provider.tokenFor(DK)
        expect([token.expiresAt.epochMillis - skewed.wall, source.calls.length]).toEqual([
          500_000 - Math.max(skew, 0),
          1
        ])
      }
    )
  }

  fleetTest(
    "the entry is dated from the request, and callers wait for a quick save",
    function* ({ clock, join, source, store, timed }) {
      const { read } = yield* join({}, slow(50))
      yield* clock.pass(1000)
      const began = clock.wall
      source.before = () => Effect.sleep(2000)
      expect(yield* timed(read(), 3000)).toEqual([`${DK}#1`, 2250])
      const { timeToLive, token } = Option.getOrThrow<TokenStore.Entry>(yield* store.get(`${DK} fake`))
      expect([token.issuedAt.epochMillis - began, Duration.toMillis(timeToLive)]).toEqual([150, 997_200])
    }
  )

  for (const others of [0, 10_000]) {
    fleetTest(
      `a refused token is not taken up even when another process has been given it again, ${others} refusals later`,
      function* ({ clock, join, store }) {
        const { provider, read, refuse } = yield* join()
        const held = yield* provider.tokenFor(DK)
        const { timeToLive, token } = Option.getOrThrow<TokenStore.Entry>(yield* store.get(`${DK} fake`))
        yield* Effect.zipRight(refuse, clock.pass(5000))
        for (let n = 0; n < others; n++) yield* provider.invalidate({ ...held, value: Redacted.make(`other ${n}`) })
        const later = DateTime.add({ seconds: 5 })
        yield* store.set(`${DK} fake`, {
          timeToLive,
          token: { ...token, issuedAt: later(token.issuedAt), expiresAt: later(token.expiresAt) }
        })
        expect(yield* read()).toBe(`${DK}#2`)
      }
    )
  }

  fleetTest(
    "a provider that closes during a save that has outlasted its callers gives its lease back",
    function* ({ join, store, timed }) {
      const scope = yield* Scope.make()
      const delays: Record<string, number> = { acquire: 300, set: 390 }
      const { read } = yield* Scope.extend(
        join({}, (name, operation) => (name in delays ? Effect.delay(operation, delays[name]) : operation)),
        scope
      )
      expect(yield* timed(read(), 500)).toEqual([`${DK}#1`, 450])
      yield* timed(Scope.close(scope, Exit.void), 0)
      expect(yield* store.acquire(`${DK} fake`, "test", Duration.zero)).toBe(true)
    }
  )

  fleetTest("a provider that closes before it hears that it has the lease gives it back", function* (fleet) {
    const scope = yield* Scope.make()
    const heardLate = (name: string, operation: any) =>
      name === "acquire" ? Effect.zipLeft(operation, Effect.sleep(300)) : operation
    const { read } = yield* Scope.extend(fleet.join({}, heardLate), scope)
    yield* Effect.zipRight(Effect.fork(Effect.ignore(read())), fleet.clock.pass(50))
    yield* fleet.timed(Scope.close(scope, Exit.void), 0)
    expect(yield* fleet.store.acquire(`${DK} fake`, "test", Duration.zero)).toBe(true)
  })

  fleetTest("a provider that closes while it saves gives its lease back", function* ({ join, store, timed }) {
    const scope = yield* Scope.make()
    const { read } = yield* Scope.extend(join({}, slow(300, "set")), scope)
    yield* timed(
      Effect.fork(Effect.ignore(read())).pipe(
        Effect.zipRight(Effect.sleep(50)),
        Effect.zipRight(Scope.close(scope, Exit.void))
      ),
      100
    )
    expect(yield* store.acquire(`${DK} fake`, "test", Duration.zero)).toBe(true)
  })

  for (const [late, back] of [
    [60_000, 0],
    [0, 60_000],
    [60_000, 700]
  ]) {
    fleetTest(
      `with a store that counts from a save's arrival, ${late} ms late and a clock ${back} ms behind hide only the smaller`,
      function* ({ clock, join }) {
        const frozen = (name: string, operation: any) =>
          name === "set"
            ? Effect.zipRight(
                Effect.sync(() => clock.freeze(late)),
                operation
              )
            : operation
        yield* Effect.scoped(Effect.flatMap(join({}, frozen), ({ read }) => read()))
        const behind = new ManualClock()
        behind.wall = clock.wall - back
        const token = yield* (yield* Effect.withClock(join(), behind)).provider.tokenFor(DK)
        expect(token.expiresAt.epochMillis - behind.wall).toBe(1_000_000 - late + Math.min(late, back))
      }
    )
  }

  fleetTest("a stored token in its margin is not taken", function* ({ clock, join }) {
    yield* (yield* join({ refresh: Schedule.stop })).read()
    yield* clock.pass(969_999)
    expect(yield* Effect.scoped(Effect.flatMap(join(), ({ read }) => read()))).toBe(`${DK}#1`)
    yield* clock.pass(1)
    expect(yield* (yield* join()).read()).toBe(`${DK}#2`)
  })

  fleetTest(
    "a refused token is replaced once for all, and no newcomer takes it up",
    function* ({ join, operations, source }) {
      const [a, b] = yield* Effect.replicateEffect(join(), 2)
      const token = yield* a.provider.tokenFor(DK)
      yield* b.read()
      operations.length = 0
      yield* Effect.replicateEffect(a.provider.invalidate(token), 3)
      expect(operations).toEqual(["remove"])
      expect(yield* (yield* join()).read()).toBe(`${DK}#2`)
      yield* b.refuse
      expect([yield* a.read(), yield* b.read(), source.calls.length]).toEqual([`${DK}#2`, `${DK}#2`, 2])
    }
  )

  fleetTest("a replacement that is kept in spite of a 401 stays in the store too", function* ({ join }) {
    const { read, refuse } = yield* join()
    yield* Effect.all([refuse, refuse])
    expect([yield* read(), yield* (yield* join()).read()]).toEqual([`${DK}#2`, `${DK}#2`])
  })

  fleetTest("a token refused after its merchant was evicted is not taken up again", function* ({ join, operations }) {
    const scope = yield* Scope.make()
    const { provider, read } = yield* Scope.extend(join({ capacity: 1 }), scope)
    const token = yield* provider.tokenFor(DK)
    yield* Effect.all([read(FI), provider.invalidate(token)])
    expect(yield* read()).toBe(`${DK}#2`)
    const current = yield* provider.tokenFor(DK)
    yield* Scope.close(scope, Exit.void)
    operations.length = 0
    yield* provider.invalidate(current)
    expect(operations).toEqual([])
  })

  for (const evicted of ["before", "after"]) {
    fleetTest(
      `a refusal that the store missed is remembered, for a merchant evicted ${evicted} it`,
      function* ({ clock, join, store }) {
        const { provider, read } = yield* join({ capacity: 1 })
        const token = yield* provider.tokenFor(DK)
        yield* store.setHealth("down")
        const steps = [read(FI), provider.invalidate(token)]
        yield* Effect.all(evicted === "before" ? steps : steps.reverse())
        yield* Effect.zipRight(store.setHealth("up"), clock.pass(2000))
        expect([yield* read(), yield* (yield* join()).read()]).toEqual([`${DK}#2`, `${DK}#2`])
      }
    )
  }

  fleetTest("a token refused while the store's answer is on its way is not taken", function* ({ join, timed }) {
    const { provider, read } = yield* join({ capacity: 1 }, (_, operation) =>
      Effect.zipLeft(operation, Effect.sleep(40))
    )
    const [[token]] = yield* timed(Effect.all([provider.tokenFor(DK), read(FI)]))
    const both = Effect.all([read(), Effect.delay(provider.invalidate(token), 20)], { concurrency: 2 })
    expect((yield* timed(both))[0][0]).toBe(`${DK}#2`)
  })

  fleetTest("whichever step a refusal falls between, no later read gets that token", function* ({ clock, join }) {
    for (let turns = 0; turns < 30; turns++) {
      const { provider, read } = yield* join({ capacity: 1 }, (name, operation) =>
        name === "remove" ? Effect.void : Effect.zipLeft(operation, Effect.yieldNow())
      )
      const [token] = yield* Effect.all([provider.tokenFor(merchant(turns)), read(FI)])
      yield* Effect.fork(read(merchant(turns)))
      yield* Effect.replicateEffect(Effect.yieldNow(), turns)
      yield* Effect.forkDaemon(provider.invalidate(token)).pipe(Effect.zipRight(Effect.yieldNow()))
      const later = yield* Effect.fork(read(merchant(turns)))
      yield* clock.pass(100)
      expect(yield* Fiber.join(later)).toBe(`${merchant(turns)}#2`)
    }
  })

  fleetTest("a late refusal keeps an old token from coming back out of the store", function* ({ clock, join, store }) {
    const { provider, read } = yield* join({ capacity: 1 })
    const old = yield* provider.tokenFor(DK)
    yield* store.setHealth("down")
    yield* Effect.all([read(FI), read(DK), provider.invalidate(old)])
    expect(yield* read()).toBe(`${DK}#2`)
    yield* Effect.all([read(FI), store.setHealth("up"), clock.pass(2000)])
    expect(yield* read()).toBe(`${DK}#3`)
  })

  fleetTest("the last 10,000 refusals are remembered, and no more", function* ({ join, operations }) {
    const { provider, read } = yield* join({ capacity: 1 }, (name, operation) =>
      name === "remove" ? Effect.void : operation
    )
    const token = yield* provider.tokenFor(DK)
    const refuse = (n: number) => provider.invalidate({ ...token, value: Redacted.make(`other ${n}`) })
    yield* Effect.all([read(FI), provider.invalidate(token)])
    for (let n = 1; n < 10_000; n++) yield* refuse(n)
    operations.length = 0
    yield* provider.invalidate(token)
    expect(operations).toEqual([])
    yield* refuse(10_000)
    expect(yield* read()).toBe(`${DK}#1`)
  })

  fleetTest("a refused token that the endpoint gives again is shared again", function* ({ clock, join, source }) {
    repeatToken(source)
    const { read, refuse } = yield* join({ capacity: 1 })
    yield* Effect.all([refuse, read(), read(FI), clock.pass(1000), read()])
    expect(source.times()).toHaveLength(2)
  })

  fleetTest("a refused or older token that is still in the store is not taken", function* ({ clock, join, store }) {
    const { read, refuse } = yield* join({}, (name, operation) =>
      name === "remove" || name === "set" ? Effect.void : operation
    )
    yield* (yield* join()).read()
    yield* refuse
    const stored = Option.getOrThrow<TokenStore.Entry>(yield* store.get(`${DK} fake`))
    yield* clock.pass(20_000)
    expect(yield* read()).toBe(`${DK}#2`)
    yield* clock.pass(20_000)
    yield* refuse
    expect([Redacted.value(stored.token.value), yield* read()]).toEqual([`${DK}#1`, `${DK}#3`])
  })

  fleetTest("a quick replacement is taken although a slow save aged it", function* ({ clock, join, store }) {
    const [a, b] = yield* Effect.replicateEffect(join(), 2)
    yield* Effect.all([a.read(), clock.pass(10), b.refuse, b.read()])
    const { timeToLive, token } = Option.getOrThrow<TokenStore.Entry>(yield* store.get(`${DK} fake`))
    yield* store.set(`${DK} fake`, { token, timeToLive: Duration.subtract(timeToLive, Duration.millis(400)) })
    yield* a.refuse
    expect(yield* a.read()).toBe(`${DK}#2`)
  })

  fleetTest("an older token is not taken because a fast clock dated it", function* ({ clock, join, store }) {
    const { read, refuse } = yield* join()
    yield* Effect.all([clock.pass(200_000), read(), clock.pass(5000), refuse])
    const issuedAt = DateTime.unsafeMake(clock.wall)
    yield* store.set(`${DK} fake`, {
      timeToLive: Duration.seconds(900),
      token: { value: Redacted.make("older"), issuedAt, expiresAt: DateTime.add(issuedAt, { seconds: 1000 }) }
    })
    expect(yield* read()).toBe(`${DK}#2`)
  })

  fleetTest(
    "an endpoint that answers with the same token again is still asked once per renewal",
    function* ({ clock, join, source }) {
      repeatToken(source)
      const [a, b] = yield* Effect.replicateEffect(join(), 2)
      yield* Effect.all([a.read(), b.read(), clock.pass("1000 seconds")])
      expect(source.calls).toHaveLength(2)
    }
  )

  fleetTest(
    "a token saved between the first look and the lease is used, and the lease is given back",
    function* ({ join, source, store, timed }) {
      const [late, early] = [yield* join({}, slow(100, "acquire")), yield* join()]
      const [tokens] = yield* timed(Effect.all([late.read(), Effect.delay(early.read(), 50)], { concurrency: 2 }), 200)
      expect([tokens, source.calls.length]).toEqual([[`${DK}#1`, `${DK}#1`], 1])
      expect(yield* store.acquire(`${DK} fake`, "test", Duration.zero)).toBe(true)
    }
  )

  fleetTest(
    "a slow holder keeps its lease, and stops extending it afterwards",
    function* ({ clock, join, operations, source, timed }) {
      const [a, b] = yield* Effect.replicateEffect(join({ timeout: "20 seconds" }), 2)
      source.before = () => Effect.sleep("19 seconds")
      yield* timed(Effect.all([a.read(), b.read()], { concurrency: 2 }), 20_000)
      expect(operations.filter((name: string) => name === "release")).toHaveLength(1)
      operations.length = 0
      yield* clock.pass(20_000)
      expect([source.calls.length, operations]).toEqual([1, []])
    }
  )

  fleetTest("a holder that fails or shuts down hands over at once", function* ({ clock, join, source, timed }) {
    const scope = yield* Scope.make()
    const [failing, closing, last] = [yield* join(), yield* Scope.extend(join(), scope), yield* join()]
    source.before = () => [Effect.never, refused, Effect.never, Effect.void][source.calls.length]
    expect(yield* Effect.flip(failing.read())).toEqual(refused)
    yield* Effect.fork(Effect.ignore(closing.read()))
    yield* clock.pass(10)
    yield* Scope.close(scope, Exit.void)
    expect(yield* timed(last.read())).toEqual([`${DK}#1`, 0])
  })

  fleetTest(
    "a lease that is never given up is waited out for three attempts and a lease, and no longer",
    function* ({ join, store, timed }) {
      yield* store.acquire(`${DK} fake`, "stuck", Duration.hours(1))
      expect(yield* timed((yield* join()).read())).toEqual([`${DK}#1`, 20_100])
    }
  )
})

describe("a failing store", () => {
  for (const [health, lost, reason] of [
    ["down", 0, "the test store is down"],
    ["hung", 400, "no response in 400ms"]
  ] as const) {
    fleetTest(
      `when it is ${health}, one caller loses ${lost} ms, one warning is logged, and sharing resumes`,
      function* ({ clock, join, source, store, telemetry, timed }) {
        const { provider, read, refuse } = yield* join()
        for (const outage of [1, 2]) {
          yield* store.setHealth(health)
          const first = Effect.all([read(merchant(outage)), read(merchant(outage + 10))], { concurrency: 2 })
          expect((yield* timed(first))[1]).toBe(lost)
          expect((yield* timed(Effect.all([refuse, provider.tokenFor(DK)])))[1]).toBe(0)
          yield* store.setHealth("up")
          yield* clock.pass(1400)
          expect(telemetry.logs.map(({ logLevel, message }: any) => `${logLevel} ${message}`)).toEqual(
            Array(outage)
              .fill([expect.stringMatching(`^WARN.*${reason}`), expect.stringMatching(/^INFO.*is back/)])
              .flat()
          )
        }
        yield* Effect.all([read(FI), (yield* join()).read(FI)])
        expect(source.times(FI)).toHaveLength(1)
      }
    )
  }

  for (const operation of ["get", "acquire", "set", "release", "remove", undefined]) {
    for (const delay of [130, 390, 60_000]) {
      fleetTest(
        `when ${operation ?? "everything"} takes ${delay} ms, a read loses at most 500 ms`,
        function* ({ join, timed }) {
          const { provider, read } = yield* join({}, slow(delay, operation))
          const [token, took] = yield* timed(provider.tokenFor(DK))
          expect([took <= 500, (yield* timed(provider.invalidate(token)))[1] <= 500]).toEqual([true, true])
          expect(yield* timed(read())).toEqual([`${DK}#2`, expect.toSatisfy((lost: number) => lost <= 500)])
        }
      )
    }
  }

  fleetTest("a lease whose grant was never heard of is given back", function* ({ join, store, timed }) {
    const { read } = yield* join({}, (name, operation) =>
      name === "acquire" ? Effect.zipRight(operation, Effect.never) : operation
    )
    expect(yield* timed(read(), 400)).toEqual([`${DK}#1`, 400])
    expect(yield* store.acquire(`${DK} fake`, "test", Duration.zero)).toBe(true)
  })

  fleetTest(
    "a store that hangs in mid-request costs the holder's callers nothing more once that is known",
    function* ({ clock, join, source, store }) {
      source.before = () => Effect.zipRight(store.setHealth("hung"), Effect.sleep(3000))
      const caller = yield* Effect.fork((yield* join()).read())
      yield* clock.pass(3000)
      expect(yield* Fiber.poll(caller)).toEqual(Option.some(Exit.succeed(`${DK}#1`)))
    }
  )

  fleetTest("a store with a defect is an outage, whose content is not logged", function* ({ clock, join, telemetry }) {
    const { read } = yield* join({}, () => JSON.parse("MARKED"))
    expect(yield* read()).toBe(`${DK}#1`)
    yield* clock.pass(5000)
    expect(telemetry.logs.map(({ message }: any) => message)).toEqual([expect.stringContaining("(a defect)")])
    expect(renderings(telemetry.logs)).not.toContain("MARKED")
  })
})

describe("a store that is nearly full", () => {
  fleetTest("is one outage in the log, however often it fills up", function* ({ clock, join, telemetry }) {
    const full = Effect.fail(new TokenStore.Unavailable({ message: "OOM" }))
    let isFull = true
    const { read } = yield* join({}, (name, operation) => (isFull && name === "set" ? full : operation))
    for (let n = 0; n < 100; n++) yield* Effect.zipRight(read(merchant(n)), clock.pass(700))
    expect(telemetry.logs.map(({ message }: any) => message)).toEqual([expect.stringContaining("(OOM)")])
    isFull = false
    yield* clock.pass(21_000)
    expect(telemetry.logs.map(({ logLevel }: any) => logLevel)).toEqual(["WARN", "INFO"])
  })
})

fleetTest("a flight whose callers have left stops waiting for another's lease", function* (fleet) {
  yield* fleet.store.acquire(`${DK} fake`, "stuck", Duration.hours(1))
  yield* fleet.timed(Effect.timeoutOption((yield* fleet.join()).read(), 1000), 1000)
  fleet.operations.length = 0
  yield* fleet.clock.pass(30_000)
  expect([fleet.operations, fleet.source.calls]).toEqual([[], []])
})

describe("with a store", () => {
  fleetTest("a token that expires while it is saved is not handed out", function* (fleet) {
    fleet.source.lifetime = 300
    const { read } = yield* fleet.join({ retry: Schedule.stop }, slow(280, "set"))
    const [error] = yield* fleet.timed(Effect.flip(read()))
    expect(error).toMatchObject({ reason: "Timeout", hint: expect.stringContaining("expired before it arrived") })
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
