/** Marked secrets, every way in which a server can fail, and the search for those secrets in all that comes of it. */
import type { ServerResponse } from "node:http"
import { TokenProvider } from "@effect-mobilepay/core"
import {
  IntegratorAuth,
  PosClient,
  VippsClient,
  VippsKeySets,
  VippsSpecializedAuth,
  VippsStandardAuth
} from "@effect-mobilepay/platform"
import { HttpClient } from "@effect/platform"
import { expect, it } from "@effect/vitest"
import { Cause, Context, Effect, Exit, Layer, Option, Redacted, Schedule, Stream } from "effect"
import { build, deadUrl, httpClients, type Received, reply, serve, setUp } from "../support/http.js"
import { metricsNow } from "../support/major.js"
import { renderings, withTelemetry } from "../support/telemetry.js"

export const SECRET = "QQclient/secret+QQ0123456789QQ"
export const KEY = "QQsubscriptionQQ0123456789QQ"
export const TOKEN = "QQaccess.tokenQQ0123456789QQ"
const BASIC = Buffer.from(`till:${SECRET}`).toString("base64")
export const marked = new RegExp(`QQ(client|subscription|access|0123)|${BASIC.slice(8, 24)}`)

export const grant = { access_token: TOKEN, token_type: "Bearer", expires_in: 3600 }
/** The credentials of a request, as a careless server would repeat them: as sent, decoded and escaped. */
const echo = ({ headers }: Received) => {
  const sent = [headers.authorization, headers.client_secret, headers["ocp-apim-subscription-key"]]
    .filter(Boolean)
    .join(" ")
  const decoded = sent.includes("Basic") ? `${SECRET} ${encodeURIComponent(SECRET)}` : ""
  return `${sent} ${decoded}`
}

export const failures: Array<(request: Received, response: ServerResponse) => unknown> = [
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
export const silence = () => {}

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

export const expectNoSecret = (values: Array<unknown>) => {
  const seen = new WeakSet()
  for (const value of values) {
    const found = marked.exec(renderings(value, seen))
    expect(found?.input.slice(Math.max(found.index - 100, 0), found.index + 100)).toBeUndefined()
  }
}

/** Each of Effect's HTTP clients, in each way that an app may have changed it. */
export const setUps = httpClients.flatMap((http) => apps.map((app) => ({ ...http, ...app })))

export const testEveryFailure = (chosen: typeof setUps) =>
  it.scopedLive.each(chosen)("no failure shows a secret, on $name with $app", ({ change, http }) =>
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
        const retries = { times: 0 }
        const client = yield* Layer.build(setUp(http, change))
        const start = (auth: any, options: object = {}, timeout = 20_000) =>
          (auth === IntegratorAuth ? PosClient : (VippsClient as any))
            .layer({ ...keys, baseUrl: server.url, retries })
            .pipe(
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
              VippsKeySets.layer({ baseUrl: server.url, retry: Schedule.stop, retries, keysFor: () => found })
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
