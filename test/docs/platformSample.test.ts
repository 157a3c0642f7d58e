/** docs/examples/platform.ts, as two processes on the strict simulator and a real Redis. */
import { readFileSync } from "node:fs"
import { VippsPromise } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { expect, it } from "@effect/vitest"
import { Effect, Redacted } from "effect"
import { Redis } from "ioredis"
import { eventually, inRepository, startNode } from "../support/process.js"
import { bundled } from "../support/program.js"
import { encryptionKey, freePort, hasRedis, startRedis } from "../support/redis.js"

const SAMPLE = inRepository("docs/examples/platform.ts")

const keysOf = (clientId: string, merchantSerialNumber: string) => ({
  clientId,
  clientSecret: `MARKED-secret-${clientId}`,
  subscriptionKey: `MARKED-key-${clientId}`,
  merchantSerialNumber
})
const [first, second] = [keysOf("first", "1111"), keysOf("second", "2222")]
const keySets = [first, second].map((keys) => ({
  ...keys,
  clientSecret: Redacted.make(keys.clientSecret),
  subscriptionKey: Redacted.make(keys.subscriptionKey)
}))

const webhooksOf = (keys: typeof first) =>
  Effect.flatMap(Simulator.Simulator, ({ url }) =>
    Effect.promise(async () => {
      const vipps = VippsPromise.make({ ...keys, baseUrl: url })
      const response = await vipps.fetch("/webhooks/v1/webhooks").finally(vipps.close)
      return (await response.json()).webhooks
    })
  )

const storedIn = (url: string) =>
  Effect.promise(async () => {
    const redis = new Redis(url)
    const [stored] = await redis.hvals("merchants").finally(() => redis.disconnect())
    return stored + Buffer.from(stored, "base64").toString()
  })

it("the platform sample imports nothing from Effect, and sets the library up in at most 15 lines", () => {
  const text = readFileSync(SAMPLE, "utf8")
  const [, setUp] = /set-up starts here\.\n(.*)\n.*set-up ends here/s.exec(text)!
  expect([/from "(?:effect|@effect\/)/.test(text), setUp.split("\n").length <= 15]).toEqual([false, true])
})

it.scopedLive.skipIf(!hasRedis)(
  "a merchant joins, is paid, changes its keys, breaks and leaves, in two processes",
  () =>
    Effect.gen(function* () {
      const simulator = yield* Simulator.Simulator
      const variables = {
        VIPPS_BASE_URL: simulator.url,
        ADMIN_TOKEN: "MARKED-admin",
        MERCHANT_ENCRYPTION_KEY: Buffer.alloc(32, 9).toString("base64"),
        REDIS_URL: (yield* startRedis()).url,
        MOBILEPAY_TOKEN_ENCRYPTION_KEY: Redacted.value(encryptionKey)
      }
      const ports = [yield* freePort, yield* freePort]
      const PUBLIC_URL = `http://127.0.0.1:${ports[1]}`
      const program = yield* bundled(SAMPLE)
      const apps = yield* Effect.forEach(ports, (port) =>
        startNode([program], { ...variables, PUBLIC_URL, PORT: `${port}` })
      )
      for (const app of apps) yield* app.printed(/On http/)

      const send = (n: number, method: string, path: string, json?: object, token = "MARKED-admin") =>
        Effect.promise(async () => {
          const headers = { "content-type": "application/json", authorization: `Bearer ${token}` }
          const response = await fetch(`http://127.0.0.1:${ports[n]}${path}`, {
            method,
            headers,
            body: JSON.stringify(json)
          })
          return { status: response.status, text: await response.text() }
        })
      const pay = (n: number) => send(n, "POST", "/merchants/bakery/payments")
      /** Pays through the second process, approves, and gives the sales unit that got the money. */
      const sell = (sales: number) =>
        Effect.gen(function* () {
          yield* simulator.approve(JSON.parse((yield* pay(1)).text).reference)
          yield* apps[1].printed(new RegExp(`(For bakery: AUTHORIZED.*){${sales}}`, "s"))
          return JSON.parse((yield* simulator.deliveries).at(-1)!.body).msn
        })

      expect((yield* pay(1)).status).toBe(404)
      expect((yield* send(0, "PUT", "/merchants/bakery", { ...first, clientSecret: "MARKED-wrong" })).status).toBe(422)
      const twice = yield* Effect.forEach([0, 1], (n) => send(n, "PUT", "/merchants/bakery", first), { concurrency: 2 })
      expect(twice.map(({ status }) => status)).toContain(204)
      const webhooks = yield* webhooksOf(first)
      expect.soft(webhooks, "a form that is submitted twice").toHaveLength(1)

      const stranger = yield* send(0, "PUT", "/merchants/bakery", first, "a guess")
      expect.soft(stranger.status, "a stranger's keys").toBe(401)
      expect.soft(yield* storedIn(variables.REDIS_URL), "what is stored").not.toMatch(/MARKED|"secret"/)
      expect((yield* send(0, "PUT", "/merchants/bakery", { ...first, merchantSerialNumber: "1112" })).status).toBe(422)
      expect(yield* webhooksOf(first)).toEqual(webhooks)
      yield* Effect.sleep("5 seconds")
      expect(yield* sell(1)).toBe("1111")

      expect((yield* send(0, "PUT", "/merchants/bakery", second)).status).toBe(204)
      yield* Effect.sleep("5 seconds")
      expect(yield* sell(2)).toBe("2222")
      expect(yield* webhooksOf(first)).toEqual([])
      expect((yield* send(1, "POST", "/webhooks/bakery", {})).status).toBe(401)

      yield* simulator.removeKeySet("second")
      expect([(yield* pay(0)).status >= 500, (yield* pay(0)).status]).toEqual([true, 502])
      yield* eventually(Effect.map(send(1, "GET", "/merchants/bakery"), ({ text }) => JSON.parse(text).isBroken))
      expect((yield* send(0, "GET", "/metrics")).text).toMatch(
        /vipps_attempts_total{kind="token",outcome="Unauthorized"} [1-9]/
      )

      expect((yield* send(0, "DELETE", "/merchants/bakery")).status).toBe(204)
      yield* Effect.sleep("5 seconds")
      expect([(yield* pay(0)).status, (yield* pay(1)).status]).toEqual([404, 404])
      expect(JSON.stringify(apps.map(({ output }) => output))).not.toMatch(/MARKED|eyJ/)
    }).pipe(Effect.provide(Simulator.layerServer({ keySets })))
)
