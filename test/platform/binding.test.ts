/** Only holders of the same keys share. */
import { createHash } from "node:crypto"
import { TokenProvider, TokenSource, TokenStore } from "@effect-mobilepay/core"
import { IntegratorAuth, VippsSpecializedAuth, VippsStandardAuth } from "@effect-mobilepay/platform"
import { RedisTokenStore } from "@effect-mobilepay/redis"
import { describe, expect, it } from "@effect/vitest"
import { DateTime, Duration, Effect, Fiber, Layer, Option, Redacted } from "effect"
import { build } from "../support/http.js"
import { eventually } from "../support/process.js"
import { encryptionKey, hasRedis, startRedis } from "../support/redis.js"
import { keysOf, madeUp, shopsTest, startShops, trouble, Vault, Vendor } from "../support/shops.js"
import { DK, valueOf } from "../support/source.js"
import { renderings } from "../support/telemetry.js"

const SOURCE_ID = "https://apitest.vipps.no/accesstoken/get client=bakery msn=123456"
const DIGEST = createHash("sha256")
  .update(JSON.stringify([SOURCE_ID, "secret of bakery", "key of bakery"]))
  .digest("base64url")

const sources = {
  standard: (keys: object) => VippsStandardAuth.layer({ environment: "test", ...keysOf("bakery"), ...keys }),
  specialized: (keys: object) => VippsSpecializedAuth.layer({ environment: "test", ...keysOf("bakery"), ...keys }),
  integrator: (keys: object) => IntegratorAuth.layer({ environment: "sandbox", ...keysOf("bakery"), ...keys })
}

const providerOn = (vendor: Vendor, store: TokenStore.TokenStore, source: ReturnType<typeof sources.standard>) =>
  build(
    TokenProvider.TokenProvider,
    TokenProvider.layerShared().pipe(
      Layer.provide([source, Layer.succeed(TokenStore.TokenStore, store)]),
      Layer.provide(vendor.layer)
    )
  )

const outcome = (read: Effect.Effect<any, any>) =>
  Effect.match(read, {
    onSuccess: (token) => (typeof token === "string" ? token : valueOf(token)),
    onFailure: (error) => error.reason ?? error._tag
  })

const inRedis = Effect.flatMap(startRedis(), ({ url }) =>
  build(TokenStore.TokenStore, RedisTokenStore.layer({ url: Redacted.make(url), encryptionKey }))
)

for (const [where, makeStore] of [
  ["memory", Effect.sync(TokenStore.makeMemory)],
  ["Redis", inRedis]
] as const) {
  describe.skipIf(where === "Redis" && !hasRedis)(`with a store in ${where}`, () => {
    it.scopedLive("a merchant that enters another's client id and MSN, with a made-up key, is refused", () =>
      Effect.gen(function* () {
        const vault = new Vault()
        vault.entered.set("thief", { ...keysOf("bakery"), clientSecret: madeUp })
        vault.entered.set("other thief", { ...keysOf("bakery"), subscriptionKey: madeUp })
        vault.entered.set("second till", keysOf("bakery"))
        const { read } = yield* startShops(new Vendor(), vault, {}, yield* makeStore)
        const results = yield* Effect.forEach(["bakery", "thief", "other thief", "second till"], (id) =>
          outcome(read(id))
        )
        expect(results).toEqual(["bakery#1", "Unauthorized", "Unauthorized", "bakery#1"])
      })
    )

    it.scopedLive("a process that starts with a wrong secret is refused, on each source", () =>
      Effect.gen(function* () {
        const store = yield* makeStore
        for (const source of Object.values(sources)) {
          const vendor = new Vendor()
          const secrets = [keysOf("bakery").clientSecret, madeUp]
          const results = yield* Effect.forEach(
            [...secrets, ...secrets.map((_) => Effect.succeed(_))],
            (clientSecret) =>
              Effect.flatMap(providerOn(vendor, store, source({ clientSecret })), ({ token }) => outcome(token))
          )
          expect(results).toEqual(["bakery#1", "Unauthorized", "bakery#1", "Unauthorized"])
        }
      })
    )

    it.scopedLive("while a wrong secret holds its lease, the right one gets a token", () =>
      Effect.gen(function* () {
        const vendor = new Vendor()
        const store = yield* makeStore
        const wrong = yield* providerOn(vendor, store, sources.integrator({ clientSecret: madeUp }))
        const right = yield* providerOn(vendor, store, sources.integrator({}))
        vendor.before = () => Effect.sleep(300)
        const refusal = yield* Effect.fork(outcome(wrong.tokenFor(DK)))
        yield* eventually(Effect.sync(() => vendor.requests.length > 0))
        expect([yield* outcome(right.tokenFor(DK)), yield* Fiber.join(refusal)]).toEqual(["bakery#1", "Unauthorized"])
      })
    )
  })
}

shopsTest("a rate limit that a wrong secret meets does not pause the right one", function* ({ store, vendor }) {
  vendor.before = (id) => Effect.succeed(vendor.requests.length === 1 ? trouble(429, id, 600) : undefined)
  const results = yield* Effect.forEach([{ clientSecret: madeUp }, {}], (keys) =>
    Effect.flatMap(providerOn(vendor, store, sources.standard(keys)), ({ token }) => outcome(token))
  )
  expect(results).toEqual(["RateLimited", "bakery#1"])
})

shopsTest("a secret that rotates in mid-flight is not stored under the one before", function* ({ store, vendor }) {
  const readings = [madeUp]
  const clientSecret = Effect.sync(() => readings.pop() ?? keysOf("bakery").clientSecret)
  const results = yield* Effect.forEach([{ clientSecret }, { clientSecret: madeUp }], (keys) =>
    Effect.flatMap(providerOn(vendor, store, sources.standard(keys)), ({ token }) => outcome(token))
  )
  expect(results).toEqual(["Unauthorized", "Unauthorized"])
})

shopsTest("a token that is refused after a rotation leaves the store", function* ({ store, vendor }) {
  let secret = keysOf("bakery").clientSecret
  const provider = yield* providerOn(vendor, store, sources.integrator({ clientSecret: Effect.sync(() => secret) }))
  const token = yield* provider.token
  secret = madeUp
  yield* Effect.flip(provider.tokenFor(DK))
  yield* provider.invalidate(token)
  expect(yield* outcome((yield* providerOn(vendor, store, sources.integrator({}))).token)).toBe("bakery#2")
})

shopsTest("a source that wraps ours keeps the binding, and its own request runs", function* ({ store, vendor }) {
  let wrapped = 0
  const wrap = (keys: object) =>
    Layer.provide(
      Layer.effect(
        TokenSource.TokenSource,
        Effect.map(TokenSource.TokenSource, (source) => ({
          ...source,
          request: Effect.zipRight(
            Effect.sync(() => wrapped++),
            source.request
          )
        }))
      ),
      sources.standard(keys)
    )
  const results = yield* Effect.forEach([{}, { clientSecret: madeUp }], (keys) =>
    Effect.flatMap(providerOn(vendor, store, wrap(keys)), ({ token }) => outcome(token))
  )
  expect([results, wrapped]).toEqual([["bakery#1", "Unauthorized"], 2])
})

it.scopedLive("the store key is as the manual says", () =>
  Effect.gen(function* () {
    const store = TokenStore.makeMemory()
    yield* (yield* startShops(new Vendor(), new Vault(), {}, store)).read("bakery")
    expect(Option.isSome(yield* store.get(`unbound ${SOURCE_ID} keys=${DIGEST}`))).toBe(true)
    expect(yield* store.get(`unbound ${SOURCE_ID}`)).toEqual(Option.none())
  })
)

shopsTest("the digest is in no log or span, even if a store's error quotes its key", function* (world) {
  const set = (key: string) => Effect.fail(new TokenStore.Unavailable({ message: `cannot write ${key}` }))
  yield* (yield* world.start({}, { ...world.store, set })).call("bakery")
  expect(world.lines()).toEqual([expect.stringContaining(`cannot write unbound ${SOURCE_ID})`)])
  expect(renderings([world.telemetry.logs, world.telemetry.spans])).not.toContain(DIGEST)
})

shopsTest("a token under a key with no digest is never read", function* ({ clock, start, store }) {
  const [issuedAt, expiresAt] = [DateTime.unsafeMake(clock.wall), DateTime.unsafeMake(clock.wall + 3_600_000)]
  const token = { value: Redacted.make("anybody's"), issuedAt, expiresAt }
  yield* store.set(`unbound ${SOURCE_ID}`, { token, timeToLive: Duration.hours(1) })
  expect(yield* (yield* start({}, store)).read("bakery")).toBe("bakery#1")
})
