import { readdirSync } from "node:fs"
import { Vipps, VippsClient } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { HttpBody } from "@effect/platform"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Layer, Record, Redacted } from "effect"
import { deadUrl } from "../support/http.js"
import { encryptionKey, hasRedis, startRedis } from "../support/redis.js"
import { DK, FI } from "../support/source.js"
import { inRepository, runNode, startNode } from "../support/process.js"

const example = (name: string) => ["--import", "tsx", inRepository(`docs/examples/${name}.ts`)]
const anyToken = /eyJ|simulator-secret|simulator-key/

/** What each sample prints, and how many token requests the loopback simulator gets from it. */
const samples = [
  { name: "vipps", prints: /reference: 'order-0001'/, requests: 0 },
  { name: "integrator", prints: /value: <redacted>.*DK12345678/s, requests: 0 },
  { name: "typed-client", prints: /^AUTHORIZED: 10 DKK\n$/, requests: 1 },
  { name: "key-sets", prints: /^bakery: 200\nbakery: 200\nflorist: no keys\n$/, requests: 1 },
  { name: "refresh", prints: /^Lasts 1h\n$/, requests: 1 },
  { name: "errors", prints: /'ready', 'ask the merchant: Format'/, requests: 1 },
  { name: "rotation", prints: /value: <redacted>/, requests: 1 },
  { name: "partner", prints: /^123456: 200\n654321: 200\n$/, requests: 1 },
  { name: "metrics", prints: /reads_total 100\n.*waits_total 1\n.*requests_total 1\n/s, requests: 1 },
  { name: "own-source", prints: /value: <redacted>/, requests: 0 },
  { name: "plain-async", prints: /^201 .*order-0001/, requests: 1 },
  { name: "payment", prints: /^201 .*reference: 'order-0001'.*redirectUrl/s, requests: 0 },
  { name: "openapi", prints: /^AUTHORIZED\n$/, requests: 1 }
]

it("every sample is run by a test", () => {
  const elsewhere = ["start", "tour", "backend", "fleet", "worker", "app.test", "shop", "shop.test", "webhook-node"]
  expect(readdirSync(inRepository("docs/examples")).toSorted()).toEqual(
    [...samples.map(({ name }) => name), ...elsewhere].map((name) => `${name}.ts`).toSorted()
  )
})

it.live.each(samples)("$name runs, and exits by itself", ({ name, prints, requests }) =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    const result = yield* runNode(example(name), simulator.variables)
    expect(result).toEqual({ code: 0, stdout: expect.stringMatching(prints), stderr: "" })
    expect(result.stdout).not.toMatch(anyToken)
    expect(yield* simulator.tokenRequests).toHaveLength(requests)
  }).pipe(Effect.provide(Simulator.layerServer()))
)

it.live(
  "the plain async sample works on the strict simulator, catches a refusal, and stops at a missing variable",
  () =>
    Effect.gen(function* () {
      const { variables } = yield* Simulator.Simulator
      const runWith = (change: object) => runNode(example("plain-async"), { ...variables, ...change })
      expect(yield* runWith({})).toMatchObject({ code: 0, stdout: expect.stringMatching(/^201 /) })
      expect(yield* runWith({ VIPPS_CLIENT_SECRET: "wrong" })).toMatchObject({
        code: 0,
        stdout: expect.stringContaining("refused our keys")
      })
      expect(yield* runWith({ VIPPS_CLIENT_ID: "" })).toEqual({
        code: 1,
        stdout: "",
        stderr: expect.stringContaining("VIPPS_CLIENT_ID")
      })
    }).pipe(Effect.provide(Simulator.layerServer({ strict: true })))
)

it.scopedLive("the node:http sample takes the simulator's webhook, and refuses a forged one", () =>
  Effect.gen(function* () {
    const [simulator, { client }] = [yield* Simulator.Simulator, yield* VippsClient.VippsClient]
    const url = `${yield* deadUrl}/webhook`
    const post = (path: string, body: object) =>
      Effect.flatMap(client.post(path, { body: HttpBody.unsafeJson(body) }), (_) => _.json)
    const { secret }: any = yield* post("/webhooks/v1/webhooks", { url, events: ["epayments.payment.authorized.v1"] })
    const receiver = yield* startNode(example("webhook-node"), {
      PORT: new URL(url).port,
      WEBHOOK_URL: url,
      WEBHOOK_SECRET: secret
    })
    yield* receiver.printed(/Listening/)
    yield* post("/epayment/v1/payments", { reference: "order-0001", amount: { currency: "DKK", value: 1 } })
    yield* Effect.zipRight(simulator.approve("order-0001"), receiver.printed(/order-0001 is AUTHORIZED/))
    const [{ body, headers }] = yield* simulator.deliveries
    const forged = yield* Effect.promise(() =>
      fetch(url, { method: "POST", headers, body: body.replace("0001", "0002") })
    )
    expect(forged.status).toBe(401)
  }).pipe(
    Effect.provide(
      Layer.provideMerge(Vipps.layerConfig(), Layer.provideMerge(Simulator.layerVariables, Simulator.layer()))
    )
  )
)

it.scopedLive("the backend serves several merchants, each on its own token", () =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    const backend = yield* startNode(example("backend"), { ...simulator.variables, PORT: "0" })
    const [url] = yield* backend.printed(/http:\/\/[\d.:]+/)
    const stores = (vat: string) =>
      Effect.promise(async () => {
        const response = await fetch(`${url}/merchants/${vat}/stores`)
        return response.ok ? response.text() : response.status
      })
    const answers = yield* Effect.forEach([DK, "dk-12345678", FI, "DK00000000", "nonsense"], stores)
    expect(answers).toEqual([
      expect.stringContaining("storeIds"),
      answers[0],
      expect.stringContaining("storeIds"),
      404,
      400
    ])
    expect(answers[2]).not.toBe(answers[0])
    expect(yield* simulator.tokenRequests).toHaveLength(3)
    backend.child.kill("SIGTERM")
    expect((yield* backend.exit).code).toBe(0)
  }).pipe(Effect.provide(Simulator.layerServer({ merchants: [DK, FI] })))
)

it.scopedLive.skipIf(!hasRedis)("two runs of the fleet sample make one request", () =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    const store = {
      REDIS_URL: (yield* startRedis()).url,
      MOBILEPAY_TOKEN_ENCRYPTION_KEY: Redacted.value(encryptionKey)
    }
    const runs = yield* Effect.replicateEffect(runNode(example("fleet"), { ...simulator.variables, ...store }), 2)
    expect(runs).toEqual(Array(2).fill({ code: 0, stdout: expect.stringContaining("value: <redacted>"), stderr: "" }))
    expect(yield* simulator.tokenRequests).toHaveLength(1)
  }).pipe(Effect.provide(Simulator.layerServer()))
)

describe("npm start", () => {
  it.live("with no variables, it tours the simulator", () =>
    Effect.gen(function* () {
      const { code, stderr, stdout } = yield* runNode(example("start"))
      expect([code, stderr]).toEqual([0, ""])
      expect(stdout).toMatch(
        /simulator on http:\/\/127.*DK12345678: <redacted>.*fi 1234567-8: <redacted>.*made 1 token request.*is new.*the token in hand.*been renewed.*InvalidVat: .*Network: .*Unauthorized: .*storeIds.*AUTHORIZED.*200 and 200.*payment is created.*forged webhook is refused.*webhook is verified.*"AUTHORIZED"/s
      )
      expect(stdout).not.toMatch(anyToken)
    })
  )

  it.live.each([
    { keep: /^MOBILEPAY/, path: "/integrator-authentication/connect/token" },
    { keep: /^VIPPS/, path: "/accesstoken/get" },
    { keep: /^VIPPS_(BASE|CLIENT)/, path: "/miami/v1/token" }
  ])("with variables, it gets one token from $path", ({ keep, path }) =>
    Effect.gen(function* () {
      const simulator = yield* Simulator.Simulator
      const result = yield* runNode(
        example("start"),
        Record.filter(simulator.variables, (_, name) => keep.test(name))
      )
      expect(result).toEqual({
        code: 0,
        stdout: expect.stringMatching(/^Got a token from [\w ]+, valid until \S+\n$/),
        stderr: ""
      })
      expect(yield* simulator.requests).toMatchObject([{ path, status: 200 }])
    }).pipe(Effect.provide(Simulator.layerServer()))
  )

  it.live("with half the variables, it names what is missing", () =>
    Effect.map(runNode(example("start"), { MOBILEPAY_CLIENT_ID: "id" }), (result) =>
      expect(result).toEqual({ code: 1, stdout: "", stderr: expect.stringContaining("MOBILEPAY_CLIENT_SECRET") })
    )
  )
})
