import { VippsPromise } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { expect, it, vi } from "@effect/vitest"
import { Effect, Redacted } from "effect"
import { deadUrl } from "../support/http.js"
import { httpError } from "../support/major.js"
import { renderings } from "../support/telemetry.js"

const PATH = "/epayment/v1/payments/order-0001"
const clientSecret = "MARKED-secret"
const subscriptionKey = "MARKED-key"

interface World {
  simulator: Simulator.Simulator
  options: VippsPromise.Options
  /** It is closed when the test ends. */
  make: typeof VippsPromise.make
  requests: () => Promise<Array<string>>
}

const test = (name: string, run: (world: World) => Promise<unknown>) =>
  it.scopedLive(name, () =>
    Effect.gen(function* () {
      const simulator = yield* Simulator.Simulator
      const made: Array<VippsPromise.VippsPromise> = []
      yield* Effect.addFinalizer(() => Effect.promise(() => Promise.all(made.map(({ close }) => close()))))
      yield* Effect.addFinalizer(() => Effect.sync(() => vi.unstubAllEnvs()))
      const options = { baseUrl: simulator.url, clientId: simulator.clientId, clientSecret, subscriptionKey }
      const make: World["make"] = (given) => made[made.push(VippsPromise.make(given)) - 1]
      const requests = async () => (await Effect.runPromise(simulator.requests)).map((_) => `${_.target} ${_.status}`)
      yield* Effect.promise(() => run({ simulator, options, make, requests }))
    }).pipe(
      Effect.provide(
        Simulator.layerServer({
          clientSecret: Redacted.make(clientSecret),
          subscriptionKey: Redacted.make(subscriptionKey)
        })
      )
    )
  )

const rejection = async (promise: Promise<unknown>) => {
  const error = await promise.then(
    () => expect.unreachable(),
    (thrown) => thrown
  )
  expect(error).toBeInstanceOf(Error)
  expect(renderings(error)).not.toMatch(/MARKED|eyJ/)
  return error
}

test("it does no work until it is called, and its functions share one token when they are detached", async (world) => {
  const vipps = world.make(world.options)
  const { fetch, token } = vipps
  expect(await world.requests()).toEqual([])
  const [response, text] = await Promise.all([fetch(PATH), token()])
  expect([await response.json(), text]).toMatchObject([{ state: "AUTHORIZED" }, expect.stringMatching(/^eyJ/)])
  expect(await world.requests()).toEqual(["token 200", "api 200"])
  expect(renderings([vipps, response])).not.toMatch(/MARKED|eyJ/)
})

test("it repeats a write only if that has a key", async ({ make, options, simulator }) => {
  const { fetch } = make(options)
  for (const [headers, status] of [
    [{}, 503],
    [{ "Idempotency-Key": "k" }, 200]
  ] as const) {
    await Effect.runPromise(simulator.inject({ target: "api", status: 503, times: 1 }))
    expect((await fetch(`${PATH}/cancel`, { method: "POST", headers })).status).toBe(status)
  }
})

test("a start that failed names the variables, and is tried again", async ({ make, simulator }) => {
  for (const name of [...Object.keys(simulator.variables), "VIPPS_TOKEN_URL"]) vi.stubEnv(name, "")
  vi.stubEnv("VIPPS_BASE_URL", simulator.url)
  const vipps = make()
  expect(await rejection(vipps.fetch(PATH))).toMatchObject({
    _tag: "ConfigError",
    message: expect.stringMatching(/^Expected VIPPS_CLIENT_ID to be set.*VIPPS_CLIENT_SECRET/)
  })
  for (const [name, value] of Object.entries(simulator.variables)) vi.stubEnv(name, value)
  expect((await vipps.fetch(PATH)).status).toBe(200)
})

test("every rejection is an Error, and ours keep their tag", async ({ make, options }) => {
  for (const bad of [null, 7, { ...options, clientSecret: undefined }, { ...options, provider: { capacity: 0 } }]) {
    expect((await rejection(make(bad as any).token())).message).toMatch(/Expected \w+ to be/)
  }
  expect((await rejection(make({ ...options, clientSecret: "MARKED-wrong" }).fetch(PATH)))._tag).toBe("Unauthorized")
  const baseUrl = await Effect.runPromise(deadUrl)
  expect(await rejection(make({ ...options, baseUrl }).token())).toMatchObject({
    _tag: "Network",
    code: "ECONNREFUSED"
  })
  const { fetch } = make(options)
  expect(await rejection(fetch(baseUrl))).toMatchObject(httpError("InvalidUrl"))
  expect((await rejection(fetch(PATH, { signal: AbortSignal.abort() }))).name).toBe("AbortError")
  expect((await rejection(fetch(PATH, { signal: AbortSignal.abort("enough") }))).message).toBe("enough")
  expect((await rejection(fetch(PATH, { method: "POST", body: {} as any }))).message).toContain("JSON.stringify")
})

test("it can be closed at any time, and more than once, and then sends nothing", async ({
  make,
  options,
  requests
}) => {
  const [unused, starting, used] = [make(options), make(options), make(options)]
  await used.token()
  const call = rejection(starting.fetch(PATH))
  await Promise.all([unused.close(), starting.close(), used.close(), (used as any)[Symbol.asyncDispose]()])
  for (const error of [await call, await rejection(unused.token()), await rejection(used.fetch(PATH))]) {
    expect(error).toMatchObject({ _tag: "Network", message: expect.stringContaining("closed") })
  }
  expect((await requests()).filter((line) => line.startsWith("api"))).toEqual([])
})

test("it verifies a webhook and a callback with plain secrets", async ({ make, options, simulator }) => {
  const post = (path: string, body: object) => make(options).fetch(path, { method: "POST", body: JSON.stringify(body) })
  const url = "https://shop.example/webhook"
  const { secret } = await (
    await post("/webhooks/v1/webhooks", { url, events: ["epayments.payment.created.v1"] })
  ).json()
  await post("/epayment/v1/payments", { reference: "order-0001", amount: { currency: "DKK", value: 100 } })
  const [{ body, headers }] = await Effect.runPromise(simulator.deliveries)
  await VippsPromise.verifyWebhook({
    secrets: [undefined, "MARKED-old", secret],
    url,
    headers,
    body,
    maxAge: "5 minutes"
  })
  await VippsPromise.verifyCallback({ token: "MARKED", headers: { authorization: "MARKED" } })
  for (const refused of [
    () => VippsPromise.verifyWebhook({ secrets: "MARKED", url, headers, body }),
    () => VippsPromise.verifyWebhook({ secrets: undefined, url: undefined, headers, body }),
    () => VippsPromise.verifyWebhook(undefined as any),
    () => VippsPromise.verifyCallback({ token: "MARKED", headers }),
    () => VippsPromise.verifyCallback(undefined as any)
  ]) {
    expect((await rejection(refused()))._tag).toBe("InvalidSignature")
  }
})
