/** What released versions stored in Redis still opens. */
import { setImmediate } from "node:timers/promises"
import { TokenProvider, TokenSource } from "@effect-mobilepay/core"
import { IntegratorAuth, VippsKeySets } from "@effect-mobilepay/platform"
import { RedisTokenStore } from "@effect-mobilepay/redis"
import { HttpClient, HttpClientResponse } from "@effect/platform"
import { expect, it } from "@effect/vitest"
import { Duration, Effect, Fiber, Layer, Option, Redacted, TestClock } from "effect"
import { build } from "../support/http.js"
import { DK, valueOf } from "../support/source.js"
import bound from "./fixtures/bound-keys-and-notices.json" with { type: "json" }
import first from "./fixtures/entry-v1.json" with { type: "json" }

/** A Redis that holds these values and their times to live. With `isLeased`, another process holds every lease. */
const storeWith = (entries: Record<string, Array<string>>, isLeased = false) => {
  const replyTo = (key: string) => (key.includes(":lease:") ? Number(!isLeased) : (entries[key] ?? 0))
  const client = { eval: (_: string, __: number, key: string) => Promise.resolve(replyTo(key)) }
  return RedisTokenStore.layerFromClient(client, { encryptionKey: Redacted.make(first.encryptionKey) })
}

/** A vendor that rejects every token request, and gives an API call the end of its token back. */
const vendor = Layer.succeed(
  HttpClient.HttpClient,
  HttpClient.make((request) => {
    const { authorization = "" } = request.headers
    const response = new Response(authorization.slice(-7), { status: authorization.startsWith("Bearer") ? 200 : 403 })
    return Effect.succeed(HttpClientResponse.fromWeb(request, response))
  })
)

const read = (store: ReturnType<typeof storeWith>, clientId: string, secret = "secret") => {
  const source = IntegratorAuth.layer({ environment: "sandbox", clientId, clientSecret: Redacted.make(secret) })
  const provider = Layer.provide(TokenProvider.layerShared(), [store, Layer.provide(source, vendor)])
  return Effect.provide(TokenProvider.tokenFor(DK), provider)
}

it.scoped("an entry in format version 1 opens, whole", () =>
  Effect.gen(function* () {
    yield* TestClock.setTime(first.token.issuedAt + 1000)
    const source = Layer.succeed(TokenSource.TokenSource, {
      id: first.sourceId,
      request: Effect.die("No request is due."),
      requestFor: () => Effect.die("No request is due.")
    })
    const store = storeWith({ [first.redisKey]: [first.entry, "3699000"] })
    const token = yield* Effect.provide(
      TokenProvider.tokenFor(first.merchantVat),
      Layer.provide(TokenProvider.layerShared(), [store, source])
    )
    expect({
      value: valueOf(token),
      issuedAt: token.issuedAt.epochMillis,
      expiresAt: token.expiresAt.epochMillis,
      scope: Option.getOrThrow(token.scope)
    }).toEqual(first.token)
  })
)

it.scoped("a made-up secret does not get a token that is under a key with no digest", () =>
  Effect.gen(function* () {
    yield* TestClock.setTime(first.token.issuedAt + 1000)
    const store = storeWith({ [first.redisKey]: [first.entry, "3699000"] })
    expect((yield* Effect.flip(read(store, "fixture", "made up")))._tag).toBe("Unauthorized")
  })
)

it.scoped("tokens open under keys that are bound to the secrets", () =>
  Effect.gen(function* () {
    yield* TestClock.setTime(bound.savedAt)
    const store = storeWith(bound.entries)
    const token = yield* read(store, "granted")
    expect([valueOf(token), Option.getOrThrow(token.scope)]).toEqual(["fixture.token-2", "integrator_scope"])

    const keys = { clientId: "bakery", clientSecret: Redacted.make("secret"), subscriptionKey: Redacted.make("key") }
    const keysFor = () => Effect.succeed(Option.some({ ...keys, merchantSerialNumber: "123456" }))
    const layer = Layer.provide(VippsKeySets.layerShared({ environment: "test", keysFor }), [store, vendor])
    const response = yield* (yield* build(VippsKeySets.VippsKeySets, layer)).forMerchant("bakery").get("/a")
    expect(yield* response.text).toBe("token-3")
  })
)

it.scoped("a pause opens, with the vendor's words and the time that is left", () =>
  Effect.gen(function* () {
    yield* TestClock.setTime(bound.savedAt)
    const error: any = yield* Effect.flip(read(storeWith(bound.entries), "limited"))
    expect(error).toMatchObject({ reason: "RateLimited", vendorStatus: 429, description: "Slow down" })
    expect(Duration.toSeconds(error.retryAfter)).toBeCloseTo(600, -1)
  })
)

it.scoped("a lease holder's failure opens, whole", () =>
  Effect.gen(function* () {
    yield* TestClock.setTime(bound.savedAt)
    const waiting = yield* Effect.fork(Effect.flip(read(storeWith(bound.entries, true), "rejected")))
    while (!waiting.unsafePoll())
      yield* Effect.zipRight(
        Effect.promise(() => setImmediate()),
        TestClock.adjust(20)
      )
    expect(yield* Fiber.join(waiting)).toMatchObject({
      _tag: "Unauthorized",
      vendorStatus: 401,
      code: "invalid_client",
      description: "Wrong <redacted>",
      traceId: "t-1"
    })
  })
)
