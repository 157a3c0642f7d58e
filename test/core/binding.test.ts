/** A source's binding, as the engine uses it. platform/binding.test.ts has the vendor's sources. */
import { type TokenError, TokenPool, TokenProvider, TokenSource, TokenStore } from "@effect-mobilepay/core"
import { describe, expect } from "@effect/vitest"
import { Context, Effect, Layer, Option, Redacted, Schedule } from "effect"
import { clockTest } from "../support/clockTest.js"
import { callOn, merchants } from "../support/crowd.js"
import type { ManualClock } from "../support/manualClock.js"
import { sealed } from "../support/pool.js"
import { DK, FakeSource, FI, limited, refused, valueOf } from "../support/source.js"
import type { Telemetry } from "../support/telemetry.js"

const makeWorld = (clock: ManualClock, telemetry: Telemetry) => {
  const source = new FakeSource()
  const memory = TokenStore.makeMemory()
  /** What the store was asked, as `<operation> <key>`; and the secret that each request was sent with. */
  const asked: Array<string> = []
  const sentWith: Array<string> = []
  const store: any = {}
  for (const [name, operation] of Object.entries(memory)) {
    store[name] = (key: string, ...rest: Array<unknown>) => {
      asked.push(`${name} ${key}`)
      return operation(key, ...rest)
    }
  }

  /** A secret is its own digest. */
  const boundTo = (secret: Effect.Effect<string, TokenError.Network>): TokenSource.TokenSource => ({
    ...source.service,
    binding: Effect.map(secret, (text) => ({
      digest: Redacted.make(text),
      use: (request) =>
        Effect.zipRight(
          Effect.sync(() => sentWith.push(text)),
          request
        )
    }))
  })

  /** One process. Without a secret its source has no binding. */
  const join = (first?: string, options: TokenProvider.Options = {}) =>
    Effect.gen(function* () {
      const vault = { readings: 0, secret: Effect.succeed(first) as Effect.Effect<any, TokenError.Network> }
      const secret = Effect.suspend(() => {
        vault.readings++
        return vault.secret
      })
      const context = yield* Layer.build(TokenProvider.layerShared(options)).pipe(
        Effect.provideService(TokenSource.TokenSource, first === undefined ? source.service : boundTo(secret)),
        Effect.provideService(TokenStore.TokenStore, store)
      )
      const provider = Context.get(context, TokenProvider.TokenProvider)
      const call = (vat = DK) =>
        Effect.zipLeft(callOn(clock, Effect.map(provider.tokenFor(vat), valueOf)), clock.pass(0))
      return { call, provider, vault, read: (vat = DK) => Effect.map(call(vat), ({ result }) => result) }
    })

  const askedTo = (operation: string) =>
    asked.filter((line) => line.startsWith(`${operation} `)).map((line) => line.slice(operation.length + 1))
  return { asked, askedTo, boundTo, clock, join, sentWith, source, store, telemetry }
}

const bindingTest = (name: string, test: (world: ReturnType<typeof makeWorld>) => Generator<any, void, any>) =>
  clockTest(name, (clock, telemetry) => Effect.gen(() => test(makeWorld(clock, telemetry))))

describe("providers with a binding", () => {
  bindingTest("share only with holders of the same secret, and send the one that was read", function* (world) {
    const fleet = yield* Effect.forEach(["one", "t w/o", "one"], (secret) => world.join(secret))
    expect(yield* Effect.forEach(fleet, ({ read }: any) => read())).toEqual([`${DK}#1`, `${DK}#2`, `${DK}#1`])
    expect(world.sentWith).toEqual(["one", "t w/o"])
    expect(world.askedTo("set")).toEqual([`${DK} fake keys=one`, `${DK} fake keys=t%20w%2Fo`])
  })

  bindingTest("share a pause only with them", function* (world) {
    const [first, same, other] = yield* Effect.forEach(["one", "one", "two"], (secret) => world.join(secret))
    world.source.before = () => limited(60)
    yield* first.read()
    world.source.before = () => Effect.void
    expect([yield* same.read(FI), yield* other.read(FI)]).toEqual(["RateLimited", `${FI}#1`])
    expect(world.askedTo("set").slice(0, 2)).toEqual(["pause fake keys=one", `failure ${DK} fake keys=one`])
  })

  bindingTest("take no token and no pause from a key with no digest", function* (world) {
    const [old, current] = [yield* world.join(), yield* world.join("one")]
    yield* old.read()
    world.source.before = () => limited(60)
    yield* old.read(FI)
    world.source.before = () => Effect.void
    expect([yield* current.read(), yield* current.read(FI)]).toEqual([`${DK}#2`, `${FI}#1`])
  })

  bindingTest("remove a refused token under their last three secrets", function* (world) {
    const { provider, read, vault } = yield* world.join("a")
    const token = yield* provider.tokenFor(DK)
    for (const [n, secret] of ["b", "c", "d", "d", "c"].entries()) {
      vault.secret = Effect.succeed(secret)
      yield* read(merchants(5)[n])
    }
    yield* provider.invalidate(token)
    expect(world.askedTo("remove")).toEqual([" keys=c", " keys=d", " keys=b"].map((end) => `${DK} fake${end}`))
  })

  bindingTest("do not take a refused token up again under another secret", function* (world) {
    const { provider, read, vault } = yield* world.join("a")
    const token = yield* provider.tokenFor(DK)
    yield* world.store.set(`${DK} fake keys=b`, Option.getOrThrow(yield* world.store.get(`${DK} fake keys=a`)))
    yield* provider.invalidate(token)
    vault.secret = Effect.succeed("b")
    expect(yield* read()).toBe(`${DK}#2`)
  })

  bindingTest("keep the digest out of the log", function* (world) {
    world.store.get = (key: string) => new TokenStore.Unavailable({ message: `no ${key}, sorry` })
    yield* (yield* world.join("MARKED-1.(x)")).read()
    expect(world.telemetry.logs[0].message).toContain(`(no ${DK} fake, sorry)`)
  })

  bindingTest("in a cool-down read no secret, and find the fleet's token by the last one", function* (world) {
    const [unlucky, lucky] = [yield* world.join("one"), yield* world.join("one")]
    world.source.before = () => refused
    expect([yield* unlucky.read(), yield* unlucky.read()]).toEqual(["Unauthorized", "Unauthorized"])
    world.source.before = () => Effect.void
    yield* lucky.read()
    expect([yield* unlucky.read(), unlucky.vault.readings]).toEqual([`${DK}#1`, 1])
  })

  bindingTest("ask the store nothing until they have read their secret", function* (world) {
    yield* (yield* world.join()).read()
    const { read, vault } = yield* world.join("one")
    vault.secret = sealed
    world.asked.length = 0
    expect([yield* read(), yield* read(), world.asked]).toEqual(["SecretUnavailable", "SecretUnavailable", []])
  })

  bindingTest("are served 10 seconds after a secret has stopped hanging", function* (world) {
    const { call, vault } = yield* world.join("one", { retry: Schedule.stop })
    const { secret } = vault
    vault.secret = Effect.never
    for (let round = 0; round < 6; round++) yield* Effect.zipRight(world.clock.pass(20_000), call(DK))
    vault.secret = secret
    yield* world.clock.pass(10_000)
    expect((yield* call(DK)).result).toContain("#1")
  })

  bindingTest(
    "back off when the secret cannot be read for any merchant, and read it once for each call",
    function* (world) {
      const { call, read, vault } = yield* world.join("one", { lookUpConcurrency: 1, retry: Schedule.stop })
      yield* Effect.forEach(merchants(1), read)
      vault.secret = Effect.delay(sealed, 10)
      world.source.before = () => sealed
      const calls = yield* Effect.forEach(merchants(60, 1), call)
      yield* world.clock.pass(600)
      expect(new Set(calls.map(({ result }: any) => result))).toEqual(new Set(["SecretUnavailable"]))
      expect(vault.readings).toBe(61)
      expect(world.telemetry.logs[0].message).toContain("failing for all merchants")
    }
  )
})

bindingTest("without a store, a provider reads no binding", function* (world) {
  const provider = yield* Effect.provideService(TokenProvider.make(), TokenSource.TokenSource, world.boundTo(sealed))
  expect(valueOf(yield* provider.token)).toBe("unbound#1")
})

bindingTest("a pool's merchants share only if they hold the same secret", function* (world) {
  const lookUp = (id: string) =>
    Effect.succeed(Option.some({ source: world.boundTo(Effect.succeed(id.split(" ")[0])), details: undefined }))
  const pool = yield* TokenPool.make({ name: "pool", lookUp, store: world.store })
  const held: Array<any> = yield* Effect.forEach(["real shop", "fake shop", "real till"], pool.get)
  expect(held.map(({ value }) => [valueOf(value.token), value.storeKey])).toEqual([
    ["unbound#1", "unbound fake keys=real"],
    ["unbound#2", "unbound fake keys=fake"],
    ["unbound#1", "unbound fake keys=real"]
  ])
  expect(world.sentWith).toEqual(["real", "fake"])
})
