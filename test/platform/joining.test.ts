/** What a merchant needs in order to join: its webhook registered, and its secrets read. */
import { VippsClient, VippsPromise, VippsWebhook } from "@effect-mobilepay/platform"
import { SimulatorPromise, TestTokenProvider, TestWebhook } from "@effect-mobilepay/testing"
import { FetchHttpClient, HttpClient } from "@effect/platform"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Layer, Redacted } from "effect"
import { KEYS, ok, plainTest, rejectionOf, type Respond, startGateway, optionsFor } from "../support/gateway.js"
import { reply } from "../support/http.js"
import { renderings } from "../support/telemetry.js"

const URL = "https://shop.example/webhook"
const wanted = { url: URL, events: ["epayments.payment.authorized.v1"] }

/** What happens to a POST: whether it registers, and what the response is. */
type Fate = "ok" | "lost" | "dropped" | 504 | "garbled" | "refused" | "503 beside another's"

interface Scene {
  fate?: Fate
  /** The events for which the URL is already registered, by id. */
  before?: Record<string, Array<string>>
  replace?: boolean
  deletion?: number | "dropped"
}

const webhooksApi = ({ before = {}, deletion, fate = "ok" }: Scene) => {
  const registered = new Map(Object.entries(before).map(([id, events]) => [id, { url: URL, events }]))
  registered.set("elsewhere", { url: "https://other.example/", events: wanted.events })
  const respond: Respond = ({ method, path }, response) => {
    if (method === "GET") {
      return reply(response, 200, { webhooks: Array.from(registered, ([id, webhook]) => ({ id, ...webhook })) })
    }
    if (method === "DELETE") {
      if (deletion === "dropped") return response.destroy()
      return reply(response, deletion ?? (registered.delete(path.split("/").at(-1)!) ? 204 : 400))
    }
    if (fate === "refused") {
      return reply(response, 400, { title: "Bad Request", extraDetails: [{ name: "url", reason: "must be HTTPS" }] })
    }
    if (fate === "503 beside another's") return (registered.set("theirs", wanted), reply(response, 503))
    if (fate !== "dropped") registered.set("new", wanted)
    if (fate === "ok") return reply(response, 201, { id: "new", secret: "MARKED-secret" })
    if (fate === "garbled") return reply(response, 201, `{"secret":"MARKED-cut`)
    return fate === 504 ? reply(response, 504) : response.destroy()
  }
  return { ids: () => [...registered.keys()].filter((id) => id !== "elsewhere"), respond }
}

const inEffect =
  (wrap: (client: VippsClient.Client) => VippsClient.Client) => async (baseUrl: string, webhook: any) => {
    const layer = Layer.provide(VippsClient.layer({ baseUrl }), [FetchHttpClient.layer, TestTokenProvider.layer()])
    const registering = Effect.flatMap(VippsClient.VippsClient, ({ client }) =>
      VippsWebhook.register(wrap(client), webhook)
    )
    const result: any = await Effect.runPromise(Effect.merge(Effect.provide(registering, layer)))
    expect(renderings(result)).not.toContain("MARKED")
    return result instanceof Error ? result : { ...result, secret: Redacted.value(result.secret) }
  }

const ways: Record<string, (baseUrl: string, webhook: any) => Promise<any>> = {
  "VippsPromise.registerWebhook": (baseUrl, webhook) => {
    const vipps = VippsPromise.make({ ...KEYS, baseUrl })
    return VippsPromise.registerWebhook(vipps, webhook)
      .catch((error) => error)
      .finally(vipps.close)
  },
  "VippsWebhook.register": inEffect((client) => client),
  "VippsWebhook.register, with filterStatusOk": inEffect(HttpClient.filterStatusOk)
}

describe.concurrent.each(Object.entries(ways))("%s", (_, register) => {
  const play = (scene: Scene) =>
    Effect.gen(function* () {
      const api = webhooksApi(scene)
      const { calls, url } = yield* startGateway(api.respond)
      const result = yield* Effect.promise(() => register(url, { ...wanted, replace: scene.replace }))
      if (result instanceof Error) expect(renderings(result)).not.toContain("MARKED")
      return { ids: api.ids(), result, methods: calls.map(({ method }) => method).join(" ") }
    })
  const created = { id: "new", secret: "MARKED-secret" }
  const before = { same: wanted.events, wider: [...wanted.events, "a.v1"], unrelated: ["a.v1"] }

  it.scopedLive("registers beside another URL, and beside other events for the same URL", () =>
    Effect.map(play({ before: { unrelated: ["a.v1"] } }), (played) => {
      expect(played).toEqual({ ids: ["unrelated", "new"], result: created, methods: "GET POST" })
    })
  )

  it.scopedLive.each<[Fate, Array<string>]>([
    ["lost", ["new"]],
    ["dropped", []],
    [504, ["new"]],
    ["garbled", ["new"]],
    ["503 beside another's", ["theirs"]]
  ])("sends one POST and deletes nothing after %s", ([fate, left]) =>
    Effect.map(play({ fate }), ({ ids, methods, result }) => {
      expect([ids, methods, VippsPromise.isOutcomeUnknown(result)]).toEqual([left, "GET POST", true])
      expect(result).toMatchObject({ mayExist: true, message: expect.stringContaining("replace") })
    })
  )

  it.scopedLive("fails with the vendor's status and reason, and keeps what it would have replaced", () =>
    Effect.map(play({ fate: "refused", before, replace: true }), ({ ids, result }) => {
      expect([ids, VippsPromise.isOutcomeUnknown(result)]).toEqual([Object.keys(before), false])
      expect(result).toMatchObject({
        _tag: "RegistrationFailed",
        vendorStatus: 400,
        reason: "Bad Request; url: must be HTTPS"
      })
    })
  )

  it.scopedLive("refuses a URL that is already registered for one of the events", () =>
    Effect.map(play({ before }), ({ methods, result }) => {
      expect([methods, result]).toMatchObject(["GET", { existing: ["same", "wider"], mayExist: false }])
    })
  )

  it.scopedLive("with replace, registers first and then deletes those that were listed", () =>
    Effect.map(play({ before, replace: true }), (played) => {
      expect(played).toEqual({ ids: ["unrelated", "new"], result: created, methods: "GET POST DELETE DELETE" })
    })
  )

  it.scopedLive.each([503, 403, "dropped"] as const)("reports a deletion that got %s beside the secret", (deletion) =>
    Effect.map(play({ before, replace: true, deletion }), ({ result }) => {
      expect(result).toEqual({ ...created, notDeleted: ["same", "wider"] })
    })
  )
})

describe("the age of a delivery", () => {
  const DAY = 86_400_000
  const verify = (age: number, maxAge?: any) => {
    const delivery = { url: URL, body: "{}" }
    const headers = TestWebhook.sign({ ...delivery, secret: "s", date: new Date(Date.now() - age) })
    return VippsPromise.verifyWebhook({ ...delivery, secrets: "s", headers, maxAge })
  }

  it("may be that of the vendor's last retry by default, and no more than 8 days", async () => {
    await verify(7.5 * DAY)
    for (const age of [8.01 * DAY, 5 * 365 * DAY]) expect((await rejectionOf(verify(age))).reason).toBe("TooOld")
    await verify(5 * 365 * DAY, Infinity)
  })

  it("is stated with the limit", async () => {
    expect((await rejectionOf(verify(3_600_000, "5 minutes"))).message).toMatch(/1h.* old, and maxAge is 5m/)
  })

  it("cannot be limited to under a second, which is a number that was meant as seconds", async () => {
    expect(await rejectionOf(verify(0, 300))).toMatchObject({
      reason: "Malformed",
      message: expect.stringContaining("milliseconds")
    })
  })
})

it("the secret that the simulator gives verifies its deliveries, and bad arguments send nothing", async () => {
  const simulator = await SimulatorPromise.start()
  const vipps = VippsPromise.make({ ...optionsFor(simulator), merchantSerialNumber: 1111 })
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
      vendorStatus: 400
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
