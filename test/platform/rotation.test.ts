import { AsyncLocalStorage } from "node:async_hooks"
import { TokenProvider } from "@effect-mobilepay/core"
import { IntegratorAuth, VippsClient, VippsSpecializedAuth, VippsStandardAuth } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { HttpClient, HttpClientResponse } from "@effect/platform"
import { afterEach, describe, expect, it, vi } from "@effect/vitest"
import { Effect, Fiber, Layer, Redacted, TestClock } from "effect"
import { build } from "../support/http.js"
import { quietly } from "../support/source.js"
import { renderings } from "../support/telemetry.js"

/** A gateway that accepts one subscription key, and logs each request as `<target> <key> <status>`. */
const makeGateway = () => {
  const gateway = { key: "key-1", log: [] as Array<string>, issued: 0 }
  const http = HttpClient.make((request) => {
    const key = request.headers["ocp-apim-subscription-key"]
    const [isToken, status] = [request.url.endsWith("/get"), key === gateway.key ? 200 : 401]
    gateway.log.push(`${isToken ? "token" : "api"} ${key} ${status}`)
    const body = isToken ? { access_token: `token-${++gateway.issued}`, expires_in: 1000 } : {}
    return Effect.succeed(HttpClientResponse.fromWeb(request, Response.json(body, { status })))
  })
  return { gateway, http: Layer.succeed(HttpClient.HttpClient, http) }
}

const setVariables = (variables: Record<string, string>) => {
  const all = { MOBILEPAY_TOKEN_URL: "", VIPPS_TOKEN_URL: "", ...variables }
  for (const [name, value] of Object.entries(all)) vi.stubEnv(name, value)
}
afterEach(() => void vi.unstubAllEnvs())

const keys = { environment: "test", clientId: "id", clientSecret: Redacted.make("secret") } as const

const start = (how: "Effect" | "variable") =>
  Effect.gen(function* () {
    const { gateway, http } = makeGateway()
    const vault = { key: Effect.succeed("key-1") as Effect.Effect<string, unknown>, reads: 0 }
    setVariables({
      VIPPS_ENVIRONMENT: "test",
      VIPPS_CLIENT_ID: "id",
      VIPPS_CLIENT_SECRET: "secret",
      VIPPS_SUBSCRIPTION_KEY: "key-1"
    })
    const subscriptionKey = Effect.suspend(() => (vault.reads++, Effect.map(vault.key, Redacted.make)))
    const [client, auth] =
      how === "Effect"
        ? [VippsClient.layer({ ...keys, subscriptionKey }), VippsStandardAuth.layer({ ...keys, subscriptionKey })]
        : [VippsClient.layerConfig(), VippsStandardAuth.layerConfig()]
    const layer = client.pipe(Layer.provide(TokenProvider.layer()), Layer.provide(auth), Layer.provide(http))
    const vipps = yield* build(VippsClient.VippsClient, layer)
    const rotate = (key: string) => {
      vault.key = Effect.succeed(key)
      vi.stubEnv("VIPPS_SUBSCRIPTION_KEY", key)
      gateway.log.length = 0
    }
    return { call: Effect.map(vipps.client.get("/a"), ({ status }) => status), gateway, rotate, vault }
  })

describe.each(["Effect", "variable"] as const)("a subscription key from an %s", (how) => {
  it.scoped("is taken up by the next renewal, and by the calls after it", () =>
    Effect.gen(function* () {
      const { call, gateway, rotate } = yield* start(how)
      yield* call
      rotate((gateway.key = "key-2"))
      yield* TestClock.adjust("900 seconds")
      yield* call
      expect(gateway.log).toEqual(["token key-2 200", "api key-2 200"])
    })
  )

  it.scoped("is read again after a 401, even while the token is kept", () =>
    Effect.gen(function* () {
      const { call, gateway, rotate } = yield* start(how)
      yield* call
      rotate((gateway.key = "key-2"))
      expect([yield* call, gateway.log]).toEqual([200, ["api key-1 401", "token key-2 200", "api key-2 200"]])
      rotate((gateway.key = "key-3"))
      expect([yield* call, gateway.log]).toEqual([200, ["api key-2 401", "api key-3 200"]])
    }).pipe(quietly)
  )
})

describe("an Effect given as subscriptionKey", () => {
  it.scoped("runs once for the token and once for its calls, however many", () =>
    Effect.gen(function* () {
      const { call, vault } = yield* start("Effect")
      vault.key = Effect.as(Effect.yieldNow(), "key-1")
      yield* Effect.replicateEffect(Effect.replicateEffect(call, 5), 50, { concurrency: "unbounded" })
      expect(vault.reads).toBe(2)
    })
  )

  it.scoped.each([Effect.fail("MARKED"), Effect.die("MARKED"), Effect.never, Effect.succeed("MARKED\n1")])(
    "that stops working leaves the key in hand in use (%#)",
    (broken) =>
      Effect.gen(function* () {
        const { call, vault } = yield* start("Effect")
        yield* Effect.zipRight(call, TestClock.adjust("900 seconds"))
        vault.key = broken
        const calls = yield* Effect.fork(Effect.all([call, call]))
        yield* TestClock.adjust(100)
        expect([yield* Fiber.join(calls), vault.reads]).toEqual([[200, 200], 4])
      })
  )

  it.scopedLive("leaves each call that waits for it in its own AsyncLocalStorage store", () =>
    Effect.gen(function* () {
      const [{ call, vault }, storage] = [yield* start("Effect"), new AsyncLocalStorage<string>()]
      vault.key = Effect.delay(Effect.succeed("key-1"), 20)
      const callAs = (name: string) =>
        storage.run(name, () => Effect.runPromise(Effect.map(call, () => storage.getStore())))
      expect(yield* Effect.promise(() => Promise.all(["a", "b"].map(callAs)))).toEqual(["a", "b"])
    })
  )

  it.scoped("that fails is SecretUnavailable with nothing sent, and the failure does not stick", () =>
    Effect.gen(function* () {
      const { call, gateway, rotate, vault } = yield* start("Effect")
      vault.key = Effect.suspend(() => (vault.reads === 1 ? Effect.succeed("key-1") : Effect.fail("MARKED")))
      const error = yield* Effect.flip(call)
      expect(error).toMatchObject({ reason: "SecretUnavailable", message: expect.stringContaining("subscriptionKey") })
      expect([gateway.log, renderings(error).includes("MARKED")]).toEqual([["token key-1 200"], false])
      rotate("key-1")
      expect(yield* call).toBe(200)
    })
  )
})

it.scoped.each([
  [IntegratorAuth, "MOBILEPAY_CLIENT_SECRET"],
  [VippsStandardAuth, "VIPPS_CLIENT_SECRET"],
  [VippsSpecializedAuth, "VIPPS_CLIENT_SECRET"]
] as const)("layerConfig reads its secret for each request, and keeps the last if it is deleted (%#)", ([auth, name]) =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    setVariables(simulator.variables)
    const layer = Layer.provide(TokenProvider.layer(), auth.layerConfig())
    yield* (yield* build(TokenProvider.TokenProvider, layer)).token
    yield* simulator.rotateSecret(Redacted.make("the-next-one"))
    vi.stubEnv(name, "the-next-one")
    yield* TestClock.adjust("90 seconds")
    vi.stubEnv(name, undefined)
    yield* TestClock.adjust("90 seconds")
    expect((yield* simulator.tokenRequests).map(({ status }) => status)).toEqual([200, 200, 200])
  }).pipe(Effect.provide(Simulator.layer({ lifetime: "100 seconds" })))
)
