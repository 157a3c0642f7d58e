import type { ServerResponse } from "node:http"
import { TokenProvider, TokenStore } from "@effect-mobilepay/core"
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
import { Cause, Context, Effect, Exit, Layer, Option, Redacted, Schedule, Stream } from "effect"
import { build, deadUrl, httpClients, type Received, reply, serve, setUp } from "../support/http.js"
import { metricsNow } from "../support/major.js"
import { renderings, withTelemetry } from "../support/telemetry.js"

const SECRET = "QQclient/secret+QQ0123456789QQ"
const KEY = "QQsubscriptionQQ0123456789QQ"
const TOKEN = "QQaccess.tokenQQ0123456789QQ"
const BASIC = Buffer.from(`till:${SECRET}`).toString("base64")
const marked = new RegExp(`QQ(client|subscription|access|0123)|${BASIC.slice(8, 24)}`)

const grant = { access_token: TOKEN, token_type: "Bearer", expires_in: 3600 }
/** The credentials of a request, as a careless server would repeat them: whole, decoded, escaped and cut short. */
const echo = ({ headers }: Received) => {
  const sent = [headers.authorization, headers.client_secret, headers["ocp-apim-subscription-key"]]
    .filter(Boolean)
    .join(" ")
  const decoded = sent.includes("Basic") ? `${SECRET} ${encodeURIComponent(SECRET)} ${SECRET.slice(0, 20)}` : ""
  return `${sent} ${decoded}`
}

const failures: Array<(request: Received, response: ServerResponse) => unknown> = [
  ...[200, 307, 400, 401, 403, 404, 429, 500].map((status) => (request: Received, response: ServerResponse) => {
    const text = echo(request)
    reply(
      response,
      status,
      { error: text, error_description: text, trace_id: text },
      { "x-echo": text, location: `/?${text}`, "set-cookie": `echo=${encodeURIComponent(text)}` }
    )
  }),
  (request, response) => reply(response, 400, { error_description: `merchant_vat ${echo(request)}` }),
  (request, response) => reply(response, 502, `<html>${echo(request)}</html>`),
  (request, response) => response.socket!.end(`${echo(request)}\r\n\r\n`),
  (_, response) => reply(response, 200, `{"access_token":"${TOKEN}",`),
  (_, response) => reply(response, 200, TOKEN),
  (_, response) => reply(response, 200, { ...grant, expires_in: TOKEN }),
  (_, response) => reply(response, 200, { ...grant, token_type: TOKEN }),
  (_, response) => reply(response, 200, { ...grant, access_token: `${TOKEN}\n` }),
  (_, response) => reply(response, 200, { ...grant, error: "invalid_client", error_description: TOKEN }),
  (_, response) => reply(response, 200, { ...grant, padding: "x".repeat(70_000) }),
  (_, response) => response.writeHead(200, { "content-length": 999 }).write(TOKEN, () => response.destroy()),
  (_, response) => response.destroy()
]
/** On Effect 4 a built context also holds every layer below ours, and so the Node clients' sockets. */
const services = [TokenProvider.TokenProvider, PosClient.PosClient, VippsClient.VippsClient] as const
const silence = () => {}

const apps = [
  { app: "a plain client", change: (client: HttpClient.HttpClient) => client },
  { app: "filterStatusOk", change: HttpClient.filterStatusOk },
  {
    app: "a tracing filter behind a transform",
    change: (client: HttpClient.HttpClient) =>
      HttpClient.transform(
        HttpClient.withTracerDisabledWhen(client, () => false),
        (response) => response
      )
  }
]

it.scopedLive.each(httpClients.flatMap((http) => apps.map((app) => ({ ...http, ...app }))))(
  "no failure shows a secret, on $name with $app",
  ({ change, http }) =>
    withTelemetry((telemetry) =>
      Effect.gen(function* () {
        const shown: Array<unknown> = []
        const keep = <A, E, R>(effect: Effect.Effect<A, E, R>) =>
          Effect.tap(Effect.exit(effect), (exit) =>
            Effect.succeed(shown.push(Exit.isSuccess(exit) ? exit.value : exit.cause))
          )
        let answer: (typeof failures)[number]
        const server = yield* serve((request, response) => answer(request, response))
        const granting: typeof answer = (request, response) =>
          reply(response, 200, { ...grant, scope: `${TOKEN} ${echo(request)}` })
        const keys = {
          clientId: "till",
          clientSecret: Redacted.make(SECRET),
          subscriptionKey: Redacted.make(KEY),
          systemVersion: "1.0.0"
        }
        const client = yield* Layer.build(setUp(http, change))
        const start = (auth: any, options: object = {}, timeout = 20_000) =>
          Layer.mergeAll(
            PosClient.layer({ ...keys, baseUrl: server.url }),
            VippsClient.layer({ ...keys, baseUrl: server.url })
          ).pipe(
            Layer.provideMerge(TokenProvider.layer({ timeout, retry: Schedule.stop })),
            Layer.provide(auth.layer({ ...keys, baseUrl: server.url, ...options })),
            Layer.build,
            Effect.provide(client)
          ) as Effect.Effect<Context.Context<any>>

        const keySet = { ...keys, merchantSerialNumber: "123456" }
        const startKeySets = (found: Effect.Effect<any, unknown>) =>
          Effect.provide(
            build(
              VippsKeySets.VippsKeySets,
              VippsKeySets.layer({ baseUrl: server.url, retry: Schedule.stop, keysFor: () => found })
            ),
            client
          )

        const vaults = [
          Effect.fail(new Error(SECRET)),
          Effect.die(SECRET),
          Effect.sync(() => JSON.parse(SECRET)),
          Effect.succeed({ ...keySet, clientSecret: SECRET }),
          Effect.succeed(Option.some(SECRET)),
          Effect.succeed(Option.some({ ...keySet, clientSecret: `${SECRET}\n1`, merchantSerialNumber: KEY }))
        ]
        for (const [found, failure] of [
          ...vaults.map((vault) => [vault, granting] as const),
          ...failures.map((failure) => [Effect.succeed(Option.some(keySet)), failure] as const)
        ]) {
          answer = failure
          const keySets = yield* startKeySets(found)
          const exit = yield* keep(keySets.forMerchant("bakery").get("/api"))
          expect(Exit.isFailure(exit) && Cause.isFailType(exit.cause)).toBe(true)
          shown.push(keySets, keySets.forget("bakery"))
        }

        for (const auth of [IntegratorAuth, VippsStandardAuth, VippsSpecializedAuth]) {
          for (const failure of failures) {
            // A first request, and then a renewal, which is logged.
            const provider = Context.get(yield* start(auth), TokenProvider.TokenProvider)
            answer = granting
            yield* provider.invalidate(yield* Effect.flatten(keep(provider.token)))
            answer = failure
            const exits = yield* Effect.all([keep(provider.token), keep(provider.tokenFor("DK12345678"))], {
              concurrency: 2
            })
            expect(exits.map((exit) => Exit.isFailure(exit) && Cause.isFailType(exit.cause))).toEqual([true, true])
          }
          answer = silence
          expect((yield* keep(Effect.provide(TokenProvider.token, yield* start(auth, {}, 50))))._tag).toBe("Failure")
          for (const options of [
            { baseUrl: yield* deadUrl },
            { clientSecret: Effect.fail(new Error(SECRET)) },
            { clientSecret: Effect.die(SECRET) },
            { clientSecret: Redacted.make(`${SECRET}\n${SECRET}`) }
          ]) {
            const exit = yield* keep(
              Effect.flatMap(start(auth, options), (app) => Effect.provide(TokenProvider.token, app))
            )
            expect(exit._tag).toBe("Failure")
          }
        }

        for (const failure of [...failures, silence]) {
          const patience = failure === silence ? 50 : 20_000
          answer = (request, response) => (request.path === "/api" ? failure : granting)(request, response)
          const app = yield* start(VippsStandardAuth)
          const pos = Context.get(yield* start(IntegratorAuth), PosClient.PosClient).forMerchant("DK12345678")
          const keySets = yield* startKeySets(Effect.succeed(Option.some(keySet)))
          const others = [Context.get(app, VippsClient.VippsClient).client, keySets.forMerchant("bakery")]
          for (const api of [pos, ...(others as Array<typeof pos>)]) {
            const call = Effect.timeout(api.post("/api"), patience)
            yield* keep(Effect.timeout(HttpClient.filterStatusOk(api).post("/api"), patience))
            yield* keep(Effect.tap(call, (response) => Stream.runDrain(response.stream)))
            yield* keep(Effect.tap(call, (response) => response.json))
            yield* keep(
              Effect.flatMap(call, (response) =>
                Effect.zip(Effect.succeed(response.headers), response.status < 300 ? Effect.void : response.text)
              )
            )
            yield* keep(api.get("/api", { headers: { bad: "a\nb" } }))
            shown.push(api, Context.pick(...services)(app), api.post("/api"))
          }
        }

        expect(JSON.stringify(server.received)).toMatch(marked)
        expect(telemetry.warnings().length).toBeGreaterThanOrEqual(3 * failures.length)
        expectNoSecret([...shown, ...telemetry.logs, ...telemetry.spans, metricsNow()])
      })
    )
)

const expectNoSecret = (values: Array<unknown>) => {
  const seen = new WeakSet()
  for (const value of values) {
    const found = marked.exec(renderings(value, seen))
    expect(found?.input.slice(Math.max(found.index - 200, 0), found.index + 100)).toBeUndefined()
  }
}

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
