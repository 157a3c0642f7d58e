/** What a merchant needs in order to join: its webhook registered, and its secrets read. */
import { VippsClient, VippsPromise, VippsWebhook } from "@effect-mobilepay/platform"
import { SimulatorPromise, TestTokenProvider, TestWebhook } from "@effect-mobilepay/testing"
import { FetchHttpClient, HttpClient } from "@effect/platform"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Layer, Redacted } from "effect"
import { KEYS, ok, plainTest, rejectionOf, type Respond, startGateway } from "../support/gateway.js"
import { reply } from "../support/http.js"
import { renderings } from "../support/telemetry.js"

const URL = "https://shop.example/webhook"
const wanted = { url: URL, events: ["epayments.payment.authorized.v1"] }

/** What happens to a POST: whether it registers, now or only with the next POST, and what the response is. */
type Fate = "ok" | "lost" | "lost and late" | "dropped" | 504 | "garbled" | "refused" | "lost beside another's"

const webhooksApi = (fates: Array<Fate>, failing?: "GET" | "DELETE") => {
  const registered = new Map([
    ["old", URL],
    ["elsewhere", "https://other.example/"]
  ])
  let late = 0
  let ids = 0
  const add = (name = `new-${++ids}`) => (registered.set(name, URL), name)
  const respond: Respond = ({ method, path }, response) => {
    if (method === failing && ids > 0) return reply(response, 403, { message: "Forbidden" })
    if (method === "GET")
      return reply(response, 200, { webhooks: Array.from(registered, ([id, url]) => ({ id, url })) })
    if (method === "DELETE") return reply(response, registered.delete(path.split("/").at(-1)!) ? 204 : 404)
    for (; late > 0; late--) add()
    const fate = fates.shift() ?? "ok"
    if (fate === "refused") {
      return reply(response, 400, { title: "Bad Request", extraDetails: [{ name: "url", reason: "must be HTTPS" }] })
    }
    if (fate === "lost and late") late++
    if (fate === "lost beside another's") add("theirs")
    const id = fate === "dropped" || fate === "lost and late" ? undefined : add()
    if (fate === "ok") return reply(response, 201, { id, secret: `MARKED-secret-of-${id}` })
    if (fate === "garbled") return reply(response, 201, `{"secret":"MARKED-cut`)
    return fate === 504 ? reply(response, 504) : response.destroy()
  }
  return { ids: () => [...registered.keys()], respond }
}

const inEffect = (wrap: (client: VippsClient.Client) => VippsClient.Client) => async (baseUrl: string) => {
  const layer = Layer.provide(VippsClient.layer({ baseUrl }), [FetchHttpClient.layer, TestTokenProvider.layer()])
  const registering = Effect.flatMap(VippsClient.VippsClient, ({ client }) =>
    VippsWebhook.register(wrap(client), wanted)
  )
  const result: any = await Effect.runPromise(Effect.merge(Effect.provide(registering, layer)))
  expect(renderings(result)).not.toContain("MARKED")
  return result instanceof Error ? result : { id: result.id, secret: Redacted.value(result.secret) }
}

const ways: Record<string, (baseUrl: string) => Promise<any>> = {
  "VippsPromise.registerWebhook": (baseUrl) => {
    const vipps = VippsPromise.make({ ...KEYS, baseUrl })
    return VippsPromise.registerWebhook(vipps, wanted)
      .catch((error) => error)
      .finally(vipps.close)
  },
  "VippsWebhook.register": inEffect((client) => client),
  "VippsWebhook.register, with filterStatusOk": inEffect(HttpClient.filterStatusOk)
}

describe.concurrent.each(Object.entries(ways))("%s", (_, register) => {
  const play = (fates: Array<Fate>, failing?: "GET" | "DELETE") =>
    Effect.gen(function* () {
      const api = webhooksApi([...fates], failing)
      const { url } = yield* startGateway(api.respond)
      const result = yield* Effect.promise(() => register(url))
      if (result instanceof Error) expect(renderings(result)).not.toContain("MARKED")
      return { ids: api.ids(), result }
    })

  it.scopedLive.each<{ fates: Array<Fate> }>([
    { fates: [] },
    { fates: ["lost"] },
    { fates: ["dropped", 504] },
    { fates: ["garbled"] },
    { fates: ["lost and late"] },
    { fates: ["lost and late", "lost"] }
  ])("leaves one new registration, whose secret it returns, after $fates", ({ fates }) =>
    Effect.map(play(fates), ({ ids, result }) => {
      expect([ids, result.secret]).toEqual([["old", "elsewhere", result.id], `MARKED-secret-of-${result.id}`])
    })
  )

  it.scopedLive.each<{ fates: Array<Fate> }>([{ fates: ["refused"] }, { fates: ["lost", "refused"] }])(
    "fails with the vendor's status and reason after $fates",
    ({ fates }) =>
      Effect.map(play(fates), ({ ids, result }) => {
        expect([ids, VippsPromise.isError(result), VippsPromise.isOutcomeUnknown(result)]).toEqual([
          ["old", "elsewhere"],
          true,
          false
        ])
        expect(result).toMatchObject({
          _tag: "RegistrationFailed",
          status: 400,
          reason: "Bad Request; url: must be HTTPS"
        })
        expect(result.message).toMatch(/HTTP 400.*must be HTTPS/)
      })
  )

  it.scopedLive("gives up after three lost responses, and leaves nothing behind", () =>
    Effect.map(play(["lost", "lost", "lost"]), ({ ids, result }) => {
      expect([ids, result]).toMatchObject([["old", "elsewhere"], { _tag: "RegistrationFailed", mayExist: false }])
    })
  )

  it.scopedLive.each(["GET", "DELETE"] as const)(
    "does not register again when the %s of the clean-up fails",
    (failing) =>
      Effect.map(play(["lost"], failing), ({ ids, result }) => {
        expect([ids, result.mayExist, VippsPromise.isOutcomeUnknown(result)]).toEqual([
          ["old", "elsewhere", "new-1"],
          true,
          true
        ])
      })
  )

  it.scopedLive("deletes nothing when it cannot tell its own registration from another's", () =>
    Effect.map(play(["lost beside another's"]), ({ ids, result }) => {
      expect([ids, result.mayExist]).toEqual([["old", "elsewhere", "theirs", "new-1"], true])
    })
  )
})

it("the secret that the simulator gives verifies its deliveries, and bad arguments send nothing", async () => {
  const simulator = await SimulatorPromise.start({ strict: true })
  const vipps = VippsPromise.make({ ...simulator, baseUrl: simulator.url, merchantSerialNumber: 1111 })
  try {
    expect((await rejectionOf(VippsPromise.registerWebhook(vipps, { url: URL } as any))).message).toContain(
      "events an array"
    )
    expect((await rejectionOf(VippsPromise.registerWebhook({} as any, wanted))).message).toContain("needs a client")
    expect(await simulator.requests()).toEqual([])
    const { secret } = await VippsPromise.registerWebhook(vipps, wanted)
    await VippsPromise.verifyWebhook({
      secrets: secret,
      url: URL,
      body: "{}",
      headers: TestWebhook.sign({ secret, url: URL, body: "{}" })
    })
    expect(await rejectionOf(VippsPromise.registerWebhook(vipps, { url: URL, events: [] }))).toMatchObject({
      status: 400
    })
  } finally {
    await vipps.close().then(simulator.close)
  }
})

const rejectsOldKey: Respond = ({ headers }, response) =>
  reply(response, headers["ocp-apim-subscription-key"] === "key-2" ? 200 : 401)

plainTest(
  "secrets may be functions, which are read again after a 401 and not for each call",
  rejectsOldKey,
  async ({ make }) => {
    const secrets: Array<string> = []
    let version = 1
    let reads = 0
    const vipps = make({
      clientSecret: () => `secret-${version}`,
      subscriptionKey: async () => (reads++, `key-${version}\n`),
      fetch: (input, init: any) => (
        init.headers.client_secret && secrets.push(init.headers.client_secret),
        fetch(input, init)
      )
    })
    await vipps.token()
    version = 2
    await vipps.invalidate(await vipps.token())
    expect((await vipps.fetch("/a")).status).toBe(200)
    const readsSoFar = reads
    await vipps.fetch("/a")
    expect([secrets, reads]).toEqual([["secret-1", "secret-2"], readsSoFar])
  }
)

plainTest("functions work in check and in a key set, and their failures show no secret", ok, async ({ make, url }) => {
  const readers = {
    ...KEYS,
    clientSecret: () => KEYS.clientSecret,
    subscriptionKey: async () => Redacted.make(KEYS.subscriptionKey)
  }
  await VippsPromise.check({ ...readers, baseUrl: url })
  const shops = VippsPromise.keySets({ baseUrl: url, keysFor: () => readers })
  expect((await shops.forMerchant("a").fetch("/a").finally(shops.close)).status).toBe(200)
  for (const clientSecret of [
    () => JSON.parse("MARKED"),
    () => Promise.reject(new Error("MARKED")),
    () => Buffer.from("MARKED"),
    () => ""
  ]) {
    const error = await rejectionOf(make({ clientSecret: clientSecret as any }).token())
    expect(error).toMatchObject({
      reason: "SecretUnavailable",
      message: expect.stringContaining("The function given as clientSecret")
    })
    expect(renderings(error)).not.toContain("MARKED")
  }
})
