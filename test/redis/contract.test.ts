import { TokenStore } from "@effect-mobilepay/core"
import { RedisTokenStore } from "@effect-mobilepay/redis"
import { TestTokenStore } from "@effect-mobilepay/testing"
import { afterAll, describe, expect, it } from "@effect/vitest"
import { Redis as Upstash } from "@upstash/redis"
import { DateTime, Duration, Effect, Layer, ManagedRuntime, Option, Redacted } from "effect"
import { Cluster, Redis } from "ioredis"
import { createClient, createCluster, RESP_TYPES } from "redis"
import { reply, serve } from "../support/http.js"
import { encryptionKey, hasRedis, startCluster, startRedis } from "../support/redis.js"

const fromClient = (make: () => Redis | Cluster) =>
  Effect.map(
    Effect.acquireRelease(Effect.sync(make), (client) => Effect.sync(() => client.disconnect())),
    (client) => RedisTokenStore.layerFromClient(client, { encryptionKey })
  )

const fromNodeRedis = (client: RedisTokenStore.NodeRedisClient & { connect(): Promise<unknown>; destroy(): void }) =>
  Effect.as(
    Effect.acquireRelease(
      Effect.promise(() => client.connect()),
      () => Effect.sync(() => client.destroy())
    ),
    RedisTokenStore.layerFromClient(client, { encryptionKey })
  )

const sentinel = Effect.gen(function* () {
  const primary = yield* startRedis()
  const { port } = yield* startRedis({ sentinelOf: primary.port })
  return yield* fromClient(() => new Redis({ name: "primary", sentinels: [{ host: "127.0.0.1", port }] }))
})

/** Upstash's own client, on a loopback server that speaks its REST protocol in front of a real Redis. */
const upstash = (options: object) =>
  Effect.gen(function* () {
    const { url: redisUrl } = yield* startRedis()
    const redis = yield* Effect.acquireRelease(
      Effect.sync(() => new Redis(redisUrl)),
      (client) => Effect.sync(() => client.disconnect())
    )
    const encoded = (value: unknown): unknown =>
      Array.isArray(value) ? value.map(encoded) : typeof value === "string" ? btoa(value) : value
    const { url } = yield* serve(async ({ body, headers, path }, response) => {
      const run = async ([command, ...args]: [string, ...Array<string>]) => {
        const result = await redis.call(command, ...args)
        return { result: headers["upstash-encoding"] === "base64" ? encoded(result) : result }
      }
      const sent = JSON.parse(body)
      reply(response, 200, path === "/pipeline" ? await Promise.all(sent.map(run)) : await run(sent))
    })
    const client = new Upstash({ url, token: "token", enableTelemetry: false, ...options })
    return RedisTokenStore.layerFromClient(client, { encryptionKey })
  })

const stores = [
  { name: "Upstash", layer: upstash({}) },
  {
    name: "Upstash with no pipelining",
    layer: upstash({ enableAutoPipelining: false, automaticDeserialization: false })
  },
  { name: "memory", layer: Effect.succeed(TestTokenStore.layer) },
  { name: "makeMemory", layer: Effect.sync(() => Layer.succeed(TokenStore.TokenStore, TokenStore.makeMemory())) },
  {
    name: "Redis",
    layer: Effect.map(startRedis(), ({ url }) => RedisTokenStore.layer({ url: Redacted.make(url), encryptionKey }))
  },
  {
    name: "the app's own client",
    layer: Effect.flatMap(startRedis(), ({ url }) =>
      fromClient(() => new Redis(url, { keyPrefix: "app:", stringNumbers: true }))
    )
  },
  {
    name: "node-redis",
    layer: Effect.flatMap(startRedis(), ({ url }) => fromNodeRedis(createClient({ url })))
  },
  {
    name: "node-redis that answers with Buffers",
    layer: Effect.flatMap(startRedis(), ({ url }) =>
      fromNodeRedis(createClient({ url, commandOptions: { typeMapping: { [RESP_TYPES.BLOB_STRING]: Buffer } } }))
    )
  },
  {
    name: "node-redis on Cluster",
    layer: Effect.flatMap(startCluster, ([{ url }]) => fromNodeRedis(createCluster({ rootNodes: [{ url }] })))
  },
  { name: "Sentinel", layer: sentinel },
  {
    name: "Cluster",
    layer: Effect.flatMap(startCluster, ([{ port }]) => fromClient(() => new Cluster([{ host: "127.0.0.1", port }])))
  }
]

const minute = Duration.minutes(1)
const entry = (value: string, timeToLive = minute, scope?: string): TokenStore.Entry => ({
  token: {
    value: Redacted.make(value),
    issuedAt: DateTime.unsafeMake(1000),
    expiresAt: DateTime.unsafeMake(61_000),
    ...(scope && { scope })
  },
  timeToLive
})

for (const { layer, name } of stores) {
  describe.skipIf(!/memory/i.test(name) && !hasRedis)(`the TokenStore contract, in ${name}`, () => {
    // `it.layer` would change `it.effect` for every later file of this worker.
    const runtime = ManagedRuntime.make(Layer.unwrapScoped(layer as Effect.Effect<Layer.Layer<TokenStore.TokenStore>>))
    afterAll(() => runtime.dispose())
    const test = (what: string, body: () => Effect.Effect<unknown, unknown, TokenStore.TokenStore>) =>
      it(what, () => runtime.runPromise(body()))
    const valueAt = (key: string) =>
      Effect.flatMap(TokenStore.TokenStore, (store) => store.get(key)).pipe(
        Effect.map(Option.match({ onNone: () => undefined, onSome: ({ token }) => Redacted.value(token.value) }))
      )

    test("a token comes back whole, with the time that it has left", () =>
      Effect.gen(function* () {
        const store = yield* TokenStore.TokenStore
        expect(yield* valueAt("whole")).toBeUndefined()
        yield* store.set("whole", entry("old"))
        yield* store.set("whole", entry("tøken", minute, "a b"))
        yield* Effect.sleep(50)
        const { timeToLive, token } = Option.getOrThrow(yield* store.get("whole"))
        expect([
          Redacted.value(token.value),
          token.issuedAt.epochMillis,
          token.expiresAt.epochMillis,
          token.scope
        ]).toEqual(["tøken", 1000, 61_000, "a b"])
        expect(Duration.toMillis(timeToLive)).toSatisfy((left: number) => left > 30_000 && left < 60_000)
      }))

    test("any text is a key of its own", () =>
      Effect.gen(function* () {
        const store = yield* TokenStore.TokenStore
        const keys = ["", "a", "A", "a:b", "{a}", "a\r\nb", "*", "æ", "x".repeat(5000)]
        for (const key of keys) yield* store.set(key, entry(`for ${key}`))
        expect(yield* Effect.forEach(keys, valueAt)).toEqual(keys.map((key) => `for ${key}`))
      }))

    test("remove takes only the token that it names", () =>
      Effect.gen(function* () {
        const store = yield* TokenStore.TokenStore
        yield* store.remove("remove", Redacted.make("new"))
        yield* store.set("remove", entry("new"))
        yield* store.remove("remove", Redacted.make("old"))
        expect(yield* valueAt("remove")).toBe("new")
        yield* store.remove("remove", Redacted.make("new"))
        expect(yield* valueAt("remove")).toBeUndefined()
      }))

    test("a lease has one holder, and only the holder can release it", () =>
      Effect.gen(function* () {
        const store = yield* TokenStore.TokenStore
        const owners = Array.from({ length: 20 }, (_, n) => `owner ${n}`)
        const [holder, ...others] = yield* Effect.filter(owners, (owner) => store.acquire("lease", owner, minute), {
          concurrency: 20
        })
        expect(others).toEqual([])
        yield* store.release("lease", "stranger")
        expect([yield* store.acquire("lease", "stranger", minute), yield* valueAt("lease")]).toEqual([false, undefined])
        yield* store.release("lease", holder)
        expect(yield* store.acquire("lease", "stranger", minute)).toBe(true)
      }))

    test("tokens and leases expire, unless the holder extends its lease", () =>
      Effect.gen(function* () {
        const store = yield* TokenStore.TokenStore
        const moment = Duration.millis(50.5)
        yield* Effect.all([store.set("brief", entry("t", moment)), store.set("over", entry("t", Duration.zero))])
        yield* Effect.all([
          store.acquire("brief", "a", moment),
          store.acquire("kept", "a", moment),
          store.acquire("kept", "a", minute)
        ])
        yield* Effect.sleep(100)
        expect([yield* valueAt("brief"), yield* valueAt("over")]).toEqual([undefined, undefined])
        expect([yield* store.acquire("brief", "b", minute), yield* store.acquire("kept", "b", minute)]).toEqual([
          true,
          false
        ])
        yield* store.release("brief", "a")
        expect(yield* store.acquire("brief", "a", minute)).toBe(false)
      }))
  })
}
