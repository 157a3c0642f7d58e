import { TokenProvider, TokenStore } from "@effect-mobilepay/core"
import { VippsKeySets, VippsStandardAuth } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { HttpClient } from "@effect/platform"
import { describe, expect, it } from "@effect/vitest"
import { Context, Effect, Fiber, Layer, Option, Redacted, TestClock } from "effect"
import fc from "fast-check"
import { build } from "../support/http.js"
import { configError } from "../support/major.js"
import { withManualClock } from "../support/manualClock.js"
import { property } from "../support/property.js"
import { quietly } from "../support/source.js"

const PATH = "/webhooks/v1/webhooks"

/** Each part names its merchant and the version of its keys. */
const keysOf = (merchant: number, version = 0) => ({
  clientId: `client ${merchant}.${version}`,
  clientSecret: Redacted.make(`secret ${merchant}.${version}`),
  subscriptionKey: Redacted.make(`key ${merchant}.${version}`),
  merchantSerialNumber: String(100_000 + 100 * merchant + version)
})

const withSimulator = Effect.provide(Simulator.layer({ keySets: [keysOf(1), keysOf(2)] }))

const start = (options: Partial<VippsKeySets.Options> = {}, layer: any = VippsKeySets.layer) =>
  Effect.gen(function* () {
    const vault = new Map<unknown, any>([
      ["bakery", keysOf(1)],
      ["florist", keysOf(2)]
    ])
    const asked: Array<string> = []
    const keysFor = (id: string) => Effect.sync(() => (asked.push(id), Option.fromNullable(vault.get(id))))
    const keySets = yield* build(
      VippsKeySets.VippsKeySets,
      layer({ environment: "test", keysFor, ...options }) as ReturnType<typeof VippsKeySets.layer<never>>
    )
    const call = (id: string) => Effect.map(keySets.forMerchant(id).get(PATH), ({ status }) => status)
    const simulator = yield* Simulator.Simulator
    const log = Effect.map(simulator.requests, (requests) =>
      requests.map(({ headers, status, target }) => `${target} ${headers["merchant-serial-number"]} ${status}`)
    )
    return { asked, call, keySets, log, simulator, vault }
  })

describe("VippsKeySets", () => {
  it.scoped("each merchant calls with its own keys, which are read for token requests only", () =>
    Effect.gen(function* () {
      const { asked, call, keySets, log, simulator } = yield* start({ system: { name: "shop", version: "1" } })
      yield* Effect.forEach(["bakery", "florist"], call)
      yield* keySets.forMerchant("bakery").get(PATH, { headers: { "Merchant-Serial-Number": "100100" } })
      expect(yield* log).toEqual([
        "token 100100 200",
        "api 100100 200",
        "token 100200 200",
        "api 100200 200",
        "api 100100 200"
      ])
      expect((yield* simulator.requests).map(({ headers }) => headers["vipps-system-name"])).toEqual(
        Array(5).fill("shop")
      )
      yield* TestClock.adjust("55 minutes")
      expect(asked.toSorted()).toEqual(["bakery", "bakery", "florist", "florist"])
    }).pipe(withSimulator)
  )

  it.scoped("an unknown, empty or over-long id sends nothing, and ids are compared exactly", () =>
    Effect.gen(function* () {
      const { asked, call, log, vault } = yield* start()
      const malformed = ["", "x".repeat(257), "🥐".repeat(257), undefined, null, 7, ["bakery"]] as Array<string>
      for (const id of malformed) vault.set(id, keysOf(1))
      const unknown = ["Bakery", " bakery", "unbound", "__proto__", "a\nb"]
      for (const id of [...malformed, ...unknown]) {
        const error = yield* Effect.flip(call(id))
        expect(error).toBeInstanceOf(VippsKeySets.UnknownMerchant)
        expect(error.message).toMatch(
          unknown.includes(id) ? /^There are no keys for .{1,99}$/ : /^.{2,99} 1 to 256 characters/
        )
      }
      expect([asked, yield* log]).toEqual([unknown, []])
      for (const id of ["x".repeat(256), "🥐".repeat(256)]) {
        vault.set(id, keysOf(1))
        expect(yield* call(id)).toBe(200)
      }
    }).pipe(withSimulator)
  )

  it.scoped("rotated keys are taken up after a 401, and after forget with no failed call", () =>
    Effect.gen(function* () {
      const { call, keySets, log, simulator, vault } = yield* start()
      const rotate = (version: number) =>
        Effect.suspend(() => {
          vault.set("bakery", keysOf(1, version))
          return Effect.zipRight(
            simulator.removeKeySet(keysOf(1, version - 1).clientId),
            simulator.addKeySet(keysOf(1, version))
          )
        })
      yield* Effect.all([
        call("bakery"),
        rotate(1),
        call("bakery"),
        rotate(2),
        keySets.forget("bakery"),
        call("bakery")
      ])
      expect((yield* log).slice(2)).toEqual([
        "api 100100 401",
        "token 100101 200",
        "api 100101 200",
        "token 100102 200",
        "api 100102 200"
      ])
    }).pipe(withSimulator)
  )

  it.scoped.each([
    [{ ...keysOf(1), clientSecret: undefined }, "clientSecret to be set"],
    [{ ...keysOf(1), merchantSerialNumber: "12" }, "merchantSerialNumber to be a merchant serial number"],
    [{ ...keysOf(1), clientId: "a\r\nb: c" }, "clientId to be printable"],
    [new Proxy({}, { has: () => JSON.parse("{") }), "cannot be read"]
  ])("malformed keys send nothing, name the field, and do not stick (%#)", ([keys, says]) =>
    Effect.gen(function* () {
      const { call, log, vault } = yield* start()
      vault.set("bakery", keys)
      expect(yield* Effect.flip(call("bakery"))).toMatchObject({
        reason: "SecretUnavailable",
        message: expect.stringContaining(says as string)
      })
      expect(yield* log).toEqual([])
      vault.set("bakery", { ...keysOf(1), merchantSerialNumber: 100_100 })
      expect(yield* Effect.zipRight(TestClock.adjust(1000), call("bakery"))).toBe(200)
    }).pipe(withSimulator)
  )

  it.scoped("keysFor gets the layer's services, and a scope that closes when it is done", () =>
    Effect.gen(function* () {
      const Database = Context.GenericTag<{ open: number }>("Database")
      const database = { open: 0 }
      const keysFor = () =>
        Effect.flatMap(Database, (db) =>
          Effect.acquireRelease(
            Effect.sync(() => (db.open++, Option.some(keysOf(1)))),
            () => Effect.sync(() => db.open--)
          )
        )
      const layer = Layer.provide(
        VippsKeySets.layer({ environment: "test", keysFor }),
        Layer.succeed(Database, database)
      )
      const response = yield* (yield* build(VippsKeySets.VippsKeySets, layer)).forMerchant("a").get(PATH)
      expect([response.status, database.open]).toEqual([200, 0])
    }).pipe(withSimulator)
  )

  it.scoped.each(["environment", "keysFor", "capacity"])("a bad %s fails the layer, and is named", (field) =>
    Effect.gen(function* () {
      expect(yield* Effect.flip(start({ [field]: "wrong" }))).toMatchObject(configError(field))
    }).pipe(withSimulator)
  )

  it.scoped("in a store, a key set shares its entry with VippsStandardAuth on the same keys", () =>
    Effect.gen(function* () {
      const { call, simulator } = yield* start({}, VippsKeySets.layerShared)
      const single = (merchant: number) =>
        Effect.provide(
          TokenProvider.token,
          Layer.provide(
            TokenProvider.layerShared(),
            VippsStandardAuth.layer({ environment: "test", ...keysOf(merchant) })
          )
        )
      yield* Effect.all([single(1), call("bakery"), call("florist"), single(2)])
      expect((yield* simulator.requests).map(({ target }) => target)).toEqual(["token", "api", "token", "api"])
    }).pipe(withSimulator, Effect.provideService(TokenStore.TokenStore, TokenStore.makeMemory()))
  )

  it.scoped("the simulator refuses a token that comes with another key set's key or sales unit", () =>
    Effect.gen(function* () {
      const auth = VippsStandardAuth.layer({ environment: "test", ...keysOf(1) })
      const { value } = yield* Effect.provide(TokenProvider.token, Layer.provide(TokenProvider.layer(), auth))
      const status = ([key, msn]: Array<string>) =>
        HttpClient.get(`https://simulator.invalid${PATH}`, {
          headers: {
            authorization: `Bearer ${Redacted.value(value)}`,
            "ocp-apim-subscription-key": key,
            "merchant-serial-number": msn
          }
        }).pipe(Effect.map((response) => response.status))
      const mixes = [
        ["key 1.0", "100100"],
        ["key 2.0", "100100"],
        ["simulator-key", "100100"],
        ["key 1.0", "100200"]
      ]
      expect(yield* Effect.forEach(mixes, status)).toEqual([200, 401, 401, 401])
    }).pipe(withSimulator)
  )
})

const merchant = fc.nat(11)
const steps = fc.array(
  fc.oneof(
    { weight: 8, arbitrary: fc.tuple(fc.constant("call"), merchant) },
    { weight: 4, arbitrary: fc.tuple(fc.constant("pass"), fc.constantFrom(0, 15, 40, 1500, 12_000, 90_000)) },
    fc.tuple(fc.constantFrom("rotate", "replace", "revoke", "forget", "leave"), merchant),
    fc.tuple(fc.constant("vault"), fc.nat(4))
  ),
  { minLength: 20, maxLength: 60 }
)

property(
  "through calls, rotations, revocations, evictions and vault failures, no request mixes two key sets",
  { steps, isShared: fc.boolean() },
  ({ isShared, steps }) =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        const [simulator, inner] = [yield* Simulator.Simulator, yield* HttpClient.HttpClient]
        const versions = new Map<number, number | undefined>(Array.from({ length: 12 }, (_, n) => [n, 0]))
        for (const n of versions.keys()) yield* simulator.addKeySet(keysOf(n))
        const moods = [Effect.void, Effect.void, Effect.sleep(30), Effect.fail("sealed"), Effect.never]
        let [mood, calls] = [0, 0]
        const keysFor = (id: string) =>
          Effect.suspend(() => {
            const keys = Option.map(Option.fromNullable(versions.get(Number(id))), (version) =>
              keysOf(Number(id), version)
            )
            return Effect.as(moods[mood], keys)
          })

        /** For each request, the key sets that its parts name, and the merchant that it was for. */
        const seen: Array<{ owners: Set<string>; caller: string | undefined }> = []
        const watching = HttpClient.transform(inner, (response, { headers }) => {
          const msn = Number(headers["merchant-serial-number"]) - 100_000
          const claims =
            headers.authorization && Buffer.from(headers.authorization.split(".")[1], "base64url").toString()
          const parts = [
            headers["ocp-apim-subscription-key"],
            ...(claims ? [JSON.parse(claims).appid] : [headers.client_id, headers.client_secret])
          ]
          const owners = new Set([...parts.map((part) => part.split(" ")[1]), `${Math.floor(msn / 100)}.${msn % 100}`])
          seen.push({ owners, caller: headers["x-caller"] })
          return response
        })
        const options = { environment: "test", keysFor, capacity: 5, concurrency: 3 } as const
        const keySets = yield* build(
          VippsKeySets.VippsKeySets,
          Layer.provide((isShared ? VippsKeySets.layerShared : VippsKeySets.layer)(options), [
            Layer.succeed(HttpClient.HttpClient, watching),
            Layer.succeed(TokenStore.TokenStore, TokenStore.makeMemory())
          ])
        )
        const call = (n: number) =>
          Effect.fork(keySets.forMerchant(String(n)).get(PATH, { headers: { "x-caller": String(n) } }))

        for (const [type, n] of steps) {
          if (type === "call") yield* (calls++, call(n))
          if (type === "pass") yield* clock.pass(n)
          if (type === "vault") mood = n
          if (type === "revoke") yield* simulator.revokeAll
          if (type === "forget") yield* keySets.forget(String(n))
          if (type === "leave") versions.set(n, undefined)
          if (type === "replace") yield* simulator.removeKeySet(keysOf(n, versions.get(n)).clientId)
          if (type === "rotate" || type === "replace") {
            versions.set(n, (versions.get(n) ?? 50) + 1)
            yield* simulator.addKeySet(keysOf(n, versions.get(n)))
          }
        }

        mood = 0
        yield* clock.pass("2 minutes")
        const present = [...versions.keys()].filter((n) => versions.get(n) !== undefined)
        const last = yield* Effect.forEach(present, call)
        yield* Effect.replicateEffect(clock.pass(100), 20)
        expect((yield* Fiber.joinAll(last)).map(({ status }) => status)).toEqual(present.map(() => 200))
        expect(seen.filter(({ caller }) => caller !== undefined).length).toSatisfy(
          (sent: number) => sent >= present.length && sent <= 2 * (calls + present.length)
        )
        for (const { caller, owners } of seen) {
          expect([...owners]).toEqual([expect.stringMatching(caller === undefined ? /^\d/ : `^${caller}\\.`)])
        }
      }).pipe(Effect.scoped, Effect.provide(Simulator.layer({ latency: 20, lifetime: "100 seconds" })), quietly)
    ),
  { numRuns: 60, seed: 12 }
)
