import { readdirSync } from "node:fs"
import { Simulator } from "@effect-mobilepay/testing"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Record, Redacted } from "effect"
import { encryptionKey, hasRedis, startRedis } from "../support/redis.js"
import { DK, FI } from "../support/source.js"
import { inRepository, runNode, startNode } from "../support/process.js"

const example = (name: string) => ["--import", "tsx", inRepository(`docs/examples/${name}.ts`)]
const anyToken = /eyJ|simulator-secret|simulator-key/

/** What each sample prints, and how many token requests the loopback simulator gets from it. */
const samples = [
  { name: "vipps", prints: /reference: 'order-1'/, requests: 0 },
  { name: "integrator", prints: /value: <redacted>.*DK12345678/s, requests: 0 },
  { name: "typed-client", prints: /^AUTHORIZED: 10 DKK\n$/, requests: 1 },
  { name: "key-sets", prints: /^bakery: 200\nbakery: 200\nflorist: no keys\n$/, requests: 1 },
  { name: "refresh", prints: /^Lasts 1h\n$/, requests: 1 },
  { name: "errors", prints: /'ready', 'ask the merchant: Format'/, requests: 1 },
  { name: "rotation", prints: /value: <redacted>/, requests: 1 },
  { name: "partner", prints: /^123456: 200\n654321: 200\n$/, requests: 1 },
  { name: "metrics", prints: /reads_total 100\n.*waits_total 1\n.*requests_total 1\n/s, requests: 1 },
  { name: "own-source", prints: /value: <redacted>/, requests: 0 },
  { name: "plain-async", prints: /order-1.*order-2/s, requests: 1 }
]

it("every sample is run by a test", () => {
  const elsewhere = ["start", "tour", "backend", "fleet", "worker", "app.test"]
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
        /simulator on http:\/\/127.*DK12345678: <redacted>.*fi 1234567-8: <redacted>.*made 1 token request.*is new.*the token in hand.*been renewed.*InvalidVat: .*Network: .*Unauthorized: .*storeIds.*AUTHORIZED.*200 and 200/s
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
