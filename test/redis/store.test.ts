import { readFileSync } from "node:fs"
import { join } from "node:path"
import { TokenProvider, TokenSource, TokenStore } from "@effect-mobilepay/core"
import { IntegratorAuth } from "@effect-mobilepay/platform"
import { RedisTokenStore } from "@effect-mobilepay/redis"
import { HttpClient, HttpClientResponse } from "@effect/platform"
import { describe, expect, it } from "@effect/vitest"
import { ConfigProvider, DateTime, Duration, Effect, Layer, Option, Redacted } from "effect"
import { merchants } from "../support/crowd.js"
import { build } from "../support/http.js"
import { configError } from "../support/major.js"
import { eventually } from "../support/process.js"
import { encryptionKey, hasRedis, startRedis } from "../support/redis.js"
import { DK, FakeSource, FI, valueOf } from "../support/source.js"
import { renderings, withTelemetry } from "../support/telemetry.js"

const storeAt = (url: string, options: object = {}) =>
  RedisTokenStore.layer({ url: Redacted.make(url), encryptionKey, ...options })

/** What a process that has just started reads. */
const freshRead = (store: ReturnType<typeof storeAt>, source: TokenSource.TokenSource, vat = DK) =>
  Effect.provide(
    TokenProvider.tokenFor(vat),
    Layer.provide(TokenProvider.layerShared(), [store, Layer.succeed(TokenSource.TokenSource, source)])
  )

describe("configuration", () => {
  it.scoped.each([
    "",
    "MARKED",
    "MARKED".padEnd(64, "0"),
    "MARKED".padEnd(42, "A"),
    "MARKED!".padEnd(43, "A"),
    undefined
  ])("the key %j is refused with advice, and not shown", (key) =>
    Effect.gen(function* () {
      const error = yield* Effect.flip(
        Layer.build(storeAt("redis://127.0.0.1:1", { encryptionKey: key && Redacted.make(key) }))
      )
      expect(error).toMatchObject({
        ...configError("encryptionKey"),
        message: expect.stringContaining("openssl rand -base64 32")
      })
      expect(renderings(error)).not.toContain("MARKED")
    })
  )

  it.scoped.each([
    "",
    "MARKED:6379",
    "http://:MARKED@127.0.0.1",
    "redis://",
    "redis://:MARKED%@127.0.0.1",
    "redis://:MARKED#1@127.0.0.1",
    "redis://:MARKED@127.0.0.1:99999",
    "redis://:MARKED@127.0.0.1/db"
  ])("the URL %j is refused, and not shown", (url) =>
    Effect.gen(function* () {
      const error = yield* Effect.flip(Layer.build(storeAt(url)))
      expect(error).toMatchObject({ ...configError("url"), message: expect.stringContaining("redis://") })
      expect(renderings(error)).not.toContain("MARKED")
    })
  )

  it.scoped.each([
    [{}, "MOBILEPAY_TOKEN_ENCRYPTION_KEY", "openssl rand"],
    [{ MOBILEPAY_TOKEN_ENCRYPTION_KEY: Redacted.value(encryptionKey) }, "REDIS_URL", "redis://"]
  ] as const)("a missing variable is named (%#)", ([variables, name, advice]) =>
    Effect.flip(Layer.build(RedisTokenStore.layerConfig())).pipe(
      Effect.withConfigProvider(ConfigProvider.fromJson(variables)),
      Effect.map((error) =>
        expect(error).toMatchObject({ ...configError(name), message: expect.stringContaining(advice) })
      )
    )
  )
})

describe.skipIf(!hasRedis)("in a real Redis", () => {
  it.scopedLive("a dump shows no token, merchant or client, and an entry expires with its token", () =>
    Effect.gen(function* () {
      const redis = yield* startRedis()
      const token = valueOf(yield* freshRead(storeAt(redis.url, { prefix: "shop" }), new FakeSource().service))
      yield* redis.call("SAVE")
      const keys = yield* redis.call("KEYS", "*")
      expect(keys).toEqual([expect.stringMatching(/^shop:token:[\da-f]{64}$/)])
      expect(yield* redis.call("PTTL", keys[0])).toSatisfy((left: number) => left > 950_000 && left <= 1_000_000)
      const dump = readFileSync(join(redis.dir, "dump.rdb"), "latin1")
      const entry = yield* redis.call("GET", keys[0])
      expect(dump).toContain(entry)
      for (const text of [token, DK, "fake"])
        expect(dump + Buffer.from(entry.slice(3), "base64url").toString()).not.toContain(text)
    })
  )

  it.scopedLive("an entry that is moved, damaged or sealed with another key is a miss, and is overwritten", () =>
    withTelemetry((telemetry) =>
      Effect.gen(function* () {
        const redis = yield* startRedis()
        const source = new FakeSource()
        const read = (vat = DK, options = {}) =>
          Effect.map(freshRead(storeAt(redis.url, options), source.service, vat), valueOf)
        yield* read()
        const [key] = yield* redis.call("KEYS", "*")
        yield* read(FI)
        const other = (yield* redis.call("KEYS", "*")).find((name: string) => name !== key)
        const change = (edit: (entry: string) => string) =>
          Effect.flatMap(redis.call("GET", key), (entry) => redis.call("SET", key, edit(entry), "KEEPTTL"))
        const damages = [
          redis.call("COPY", other, key, "REPLACE"),
          change((entry) => entry.slice(0, -4)),
          change((entry) => entry.replace("v1.", "v2.")),
          change((entry) => `${entry}!`),
          change(() => ""),
          redis.call("PERSIST", key),
          Effect.all([redis.call("DEL", key), redis.call("LPUSH", key, "x"), redis.call("EXPIRE", key, 100)]),
          Effect.all([redis.call("DEL", key), redis.call("SET", key.replace(":token:", ":lease:"), "for ever")]),
          read(DK, { encryptionKey: Redacted.make(Buffer.alloc(32, 8).toString("base64url")) })
        ]
        for (const damage of damages) {
          yield* damage
          const next = `${DK}#${source.times().length + 1}`
          expect([yield* read(), yield* read()]).toEqual([next, next])
        }
        expect(telemetry.warnings()).toEqual([])
      })
    )
  )

  /** A store whose nth command waits for `delay`. */
  const heldUp = (
    redis: Effect.Effect.Success<ReturnType<typeof startRedis>>,
    nth: number,
    delay: Effect.Effect<unknown, unknown>
  ) => {
    let sent = 0
    const client = {
      eval: (...command: [string, number, ...Array<string>]) =>
        Effect.runPromise(Effect.zipRight(++sent === nth ? delay : Effect.void, redis.call("EVAL", ...command)))
    }
    return build(TokenStore.TokenStore, RedisTokenStore.layerFromClient(client, { encryptionKey }))
  }

  const entryOf = (value: string, millis = 60_000) => {
    const issuedAt = DateTime.unsafeNow()
    const token = { value: Redacted.make(value), issuedAt, expiresAt: DateTime.add(issuedAt, { millis }) }
    return { token, timeToLive: Duration.millis(millis) }
  }

  for (const late of [1, 2]) {
    it.scopedLive(`a save whose command ${late} arrives late does not outlive its token`, () =>
      Effect.gen(function* () {
        const redis = yield* startRedis()
        const stored = (millis: number) =>
          Effect.gen(function* () {
            const store = yield* heldUp(redis, late, Effect.sleep(300))
            yield* store.set(String(millis), entryOf("t", millis))
            return Option.map(yield* store.get(String(millis)), ({ timeToLive }) => Duration.toMillis(timeToLive))
          })
        expect(Option.getOrThrow(yield* stored(60_000))).toSatisfy((left: number) => left > 30_000 && left <= 59_702)
        expect(yield* stored(250)).toEqual(Option.none())
        expect(yield* redis.call("DBSIZE")).toBe(1)
      })
    )
  }

  it.scopedLive("a save is finished although its caller has stopped waiting", () =>
    Effect.gen(function* () {
      const gate = yield* Effect.makeLatch()
      const store = yield* heldUp(yield* startRedis(), 1, gate.await)
      expect(yield* Effect.timeoutOption(store.set("key", entryOf("t")), 50)).toEqual(Option.none())
      yield* gate.open
      const { token } = yield* eventually(Effect.map(store.get("key"), Option.getOrUndefined))
      expect(Redacted.value(token.value)).toBe("t")
    })
  )

  it.scopedLive("a save that is overtaken leaves the later one in place", () =>
    Effect.gen(function* () {
      const redis = yield* startRedis()
      const direct = yield* build(TokenStore.TokenStore, storeAt(redis.url))
      const store = yield* heldUp(redis, 2, direct.set("key", entryOf("later")))
      yield* store.set("key", entryOf("earlier"))
      expect(Redacted.value(Option.getOrThrow(yield* direct.get("key")).token.value)).toBe("later")
    })
  )

  it.scopedLive("sandbox and production, or two client ids, never share", () =>
    Effect.gen(function* () {
      const redis = yield* startRedis()
      let issued = 0
      const http = HttpClient.make((request) =>
        Effect.succeed(HttpClientResponse.fromWeb(request, Response.json({ access_token: `token-${++issued}` })))
      )
      const read = (environment: "sandbox" | "production", clientId: string) =>
        build(
          TokenSource.TokenSource,
          IntegratorAuth.layer({ environment, clientId, clientSecret: Redacted.make("secret") })
        ).pipe(
          Effect.flatMap((source) => freshRead(storeAt(redis.url), source)),
          Effect.map(valueOf),
          Effect.provideService(HttpClient.HttpClient, http)
        )
      const tokens = yield* Effect.all([
        read("sandbox", "a"),
        read("production", "a"),
        read("sandbox", "b"),
        read("sandbox", "a")
      ])
      expect(tokens).toEqual(["token-1", "token-2", "token-3", "token-1"])
    })
  )

  it.scopedLive("a wrong password is one warning that names the cause and shows no secret; the right one works", () =>
    withTelemetry((telemetry) =>
      Effect.gen(function* () {
        const redis = yield* startRedis({ args: ["--requirepass", "p@ss/word"] })
        const withPassword = (password: string) => storeAt(redis.url.replace("//", `//:${password}@`))
        const source = new FakeSource()
        const store = yield* build(TokenStore.TokenStore, withPassword("MARKED"))
        const error = yield* Effect.flip(store.acquire("a", "b", Duration.seconds(1)))
        yield* freshRead(withPassword("MARKED"), source.service)
        expect(telemetry.warnings().map(({ message }) => message)).toEqual([expect.stringContaining("WRONGPASS")])
        expect(renderings([error, store, telemetry.logs])).not.toContain("MARKED")
        yield* Effect.replicateEffect(freshRead(withPassword("p%40ss%2Fword"), source.service), 2)
        expect(source.calls).toHaveLength(2)
      })
    )
  )

  it.scopedLive("a stall of 450 ms while 300 stored tokens are read costs no request", () =>
    withTelemetry((telemetry) =>
      Effect.gen(function* () {
        const [{ url }, source] = [yield* startRedis(), new FakeSource()]
        const readAll = (alongside: Effect.Effect<unknown>) =>
          Effect.provide(
            Effect.all([...merchants(300).map(TokenProvider.tokenFor), alongside], { concurrency: "unbounded" }),
            Layer.provide(TokenProvider.layerShared(), [
              storeAt(url),
              Layer.succeed(TokenSource.TokenSource, source.service)
            ])
          )
        const stall = Effect.sync(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 450))
        yield* readAll(Effect.void)
        for (const after of [0, 5, 20]) yield* readAll(Effect.delay(stall, after))
        expect([source.calls.length, telemetry.logs]).toEqual([300, []])
      })
    )
  )

  it.scopedLive("a Redis that hovers at maxmemory is one outage", () =>
    withTelemetry((telemetry) =>
      Effect.gen(function* () {
        const redis = yield* startRedis()
        const source = Layer.succeed(TokenSource.TokenSource, new FakeSource().service)
        const provider = yield* build(
          TokenProvider.TokenProvider,
          Layer.provide(TokenProvider.layerShared(), [storeAt(redis.url), source])
        )
        for (const vat of merchants(3)) {
          yield* redis.call("CONFIG", "SET", "maxmemory", 1)
          yield* provider.tokenFor(vat)
          yield* redis.call("CONFIG", "SET", "maxmemory", 0)
          yield* Effect.sleep(1300)
        }
        expect(telemetry.logs.map(({ message }) => message)).toEqual([expect.stringContaining("OOM")])
      })
    )
  )

  it.scopedLive("a Redis that refuses writes is one outage, however long", () =>
    withTelemetry((telemetry) =>
      Effect.gen(function* () {
        const redis = yield* startRedis({ args: ["--maxmemory", "1"] })
        const source = Layer.succeed(TokenSource.TokenSource, new FakeSource().service)
        const provider = yield* build(
          TokenProvider.TokenProvider,
          Layer.provide(TokenProvider.layerShared(), [storeAt(redis.url), source])
        )
        yield* Effect.all([provider.tokenFor(DK), Effect.sleep(1500), provider.tokenFor(FI)])
        expect(telemetry.logs.map(({ message }) => message)).toEqual([expect.stringContaining("OOM")])
        yield* redis.call("CONFIG", "SET", "maxmemory", 0)
        yield* eventually(Effect.sync(() => telemetry.logs[1]))
        expect(telemetry.logs[1].message).toContain("is back")
      })
    )
  )
})
