import { TokenStore } from "@effect-mobilepay/core"
import {
  Gateway,
  IntegratorAuth,
  PosClient,
  Vipps,
  VippsClient,
  VippsKeySets,
  VippsPromise,
  VippsSpecializedAuth,
  VippsStandardAuth
} from "@effect-mobilepay/platform"
import { RedisTokenStore } from "@effect-mobilepay/redis"
import { TestTokenProvider } from "@effect-mobilepay/testing"
import { HttpClient } from "@effect/platform"
import { expect, it } from "@effect/vitest"
import { Effect, Layer, Redacted, Schedule } from "effect"
import { build, httpClients, reply, serve } from "../support/http.js"
import { renderings, withTelemetry } from "../support/telemetry.js"
import {
  expectNoSecret,
  failures,
  grant,
  KEY,
  marked,
  SECRET,
  setUps,
  silence,
  testEveryFailure,
  TOKEN
} from "./leaks.js"

// secrets.scale.test.ts has the other set-ups.
testEveryFailure(setUps.slice(0, 1))

it.scopedLive("nor do Vipps.check, Vipps.layerShared, retrySafely and VippsPromise", () =>
  withTelemetry((telemetry) =>
    Effect.gen(function* () {
      const play = (failure: (typeof failures)[number]) =>
        Effect.gen(function* () {
          let isGranting = false
          const { url } = yield* serve((request, response) =>
            isGranting && request.path !== "/api" ? reply(response, 200, grant) : failure(request, response)
          )
          const provider = { retry: Schedule.stop, timeout: failure === silence ? 500 : 20_000 }
          const plain = { baseUrl: url, clientId: "till", clientSecret: SECRET, subscriptionKey: KEY, provider }
          const options = { ...plain, clientSecret: Redacted.make(SECRET), subscriptionKey: Redacted.make(KEY) }
          const settled = (promise: () => Promise<unknown>) => Effect.promise(() => promise().catch((error) => error))
          const covers = [VippsPromise.make(plain), VippsPromise.make(plain)]
          yield* Effect.addFinalizer(() => Effect.promise(() => Promise.all(covers.map(({ close }) => close()))))
          const refusals = [yield* Effect.flip(Vipps.check(options)), yield* settled(covers[0].token)]
          expect(refusals).toEqual([expect.any(Error), expect.any(Error)])

          isGranting = true
          const { client } = yield* build(VippsClient.VippsClient, Vipps.layerShared({ ...options, provider: {} }))
          const safely = Gateway.retrySafely(HttpClient.filterStatusOk(client), { times: 1, timeout: provider.timeout })
          const signal = AbortSignal.timeout(provider.timeout)
          const answer: any = yield* settled(() => covers[1].fetch("/api", { signal }))
          const text = answer.status >= 300 ? yield* settled(() => answer.text()) : undefined
          return [refusals, covers, safely, yield* Effect.exit(safely.get("/api")), answer, text]
        })
      const shown = yield* Effect.forEach([...failures, silence], play, { concurrency: 7 })
      expectNoSecret([...shown.flat(), ...telemetry.logs, ...telemetry.spans])
    }).pipe(Effect.provide(httpClients[0].http), Effect.provideService(TokenStore.TokenStore, TokenStore.makeMemory()))
  )
)

it.scopedLive.each(httpClients)("a body that was never yielded shows no secret in a log, on $name", ({ http }) =>
  withTelemetry((telemetry) =>
    Effect.gen(function* () {
      const { url } = yield* serve((_, response) => reply(response, 200, { fine: true }))
      const layer = VippsClient.layer({ baseUrl: url, subscriptionKey: Redacted.make(KEY) })
      const vipps = yield* build(VippsClient.VippsClient, Layer.provide(layer, [http, TestTokenProvider.layer(TOKEN)]))
      const response = yield* vipps.client.get("/api")
      yield* Effect.log(response.json, response.text, response.stream)
      expect(telemetry.logs).toHaveLength(1)
      expect(renderings([response, telemetry.logs])).not.toMatch(marked)
      expect(yield* response.json).toEqual({ fine: true })
    })
  )
)

it("a layer shows no secret, even one that an untyped caller gave as a string", () => {
  const options: any = {
    environment: "production",
    clientId: "till",
    clientSecret: SECRET,
    subscriptionKey: KEY,
    url: `redis://:${KEY}@127.0.0.1`,
    encryptionKey: KEY.padEnd(43, "A")
  }
  const modules = [IntegratorAuth, PosClient, VippsClient, VippsSpecializedAuth, VippsStandardAuth, RedisTokenStore]
  for (const { layer } of modules) expect(renderings(layer(options))).not.toMatch(marked)
  const others = [
    Vipps.layerShared,
    Vipps.check,
    VippsKeySets.layerConfig,
    VippsKeySets.layerSharedConfig,
    VippsPromise.make
  ]
  for (const make of others) expect(renderings(make(options))).not.toMatch(marked)
  const client = { eval: () => Promise.resolve(), options: { password: KEY } }
  expect(renderings(RedisTokenStore.layerFromClient(client, options))).not.toMatch(marked)
})
