import { readdirSync, readFileSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { createServer as createTlsServer } from "node:tls"
import { pathToFileURL } from "node:url"
import { Vipps, VippsClient } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { HttpBody } from "@effect/platform"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Layer, Record, Redacted } from "effect"
import ts from "typescript"
import { makeCertificate } from "../support/certificate.js"
import { saved } from "../support/command.js"
import { deadUrl, pipeTo, portOf, proxyTo } from "../support/http.js"
import { isEffect4 } from "../support/major.js"
import { bundled } from "../support/program.js"
import { encryptionKey, hasRedis, startRedis } from "../support/redis.js"
import { DK, FI } from "../support/source.js"
import { inRepository, runNode, startNode } from "../support/process.js"

const example = (name: string) => bundled(inRepository(`docs/examples/${name}.ts`))
const runExample = (name: string, variables?: Record<string, string>) =>
  Effect.flatMap(example(name), (program) => runNode([program], variables))
const anyToken = /eyJ|simulator-secret|simulator-key/

/** What the manual says that a sample prints. There, `…` stands for any text. */
const printedBy = (name: string) => {
  const text = readFileSync(inRepository(`docs/examples/output/${name}.txt`), "utf8")
  const pattern = text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&").replaceAll("…", ".+")
  return { code: 0, stdout: expect.stringMatching(new RegExp(`^${pattern}$`, "s")), stderr: "" }
}

/** These bring a simulator or a source of their own. */
const selfContained = ["payment", "webhook", "integrator", "vipps", "options", "own-source"]
const fromVariables = [
  "typed-client",
  "key-sets",
  "key-versions",
  "refresh",
  "errors",
  "partner",
  "metrics",
  "plain-async",
  "openapi",
  "raw-token"
]
const withMore = ["rotation", "proxy", "fleet"]

it("every sample is run by a test, which checks the output that the manual shows", () => {
  const printing = [...selfContained, ...fromVariables, ...withMore]
  const others = ["start", "tour", "backend", "worker", "runtime", "app.test", "shop", "shop.test", "webhook-node"]
  const namesIn = (folder: string) =>
    readdirSync(inRepository(folder))
      .flatMap((file) => /^.*(?=\.(?:ts|txt)$)/.exec(file) ?? [])
      .toSorted()
  expect(namesIn("docs/examples")).toEqual([...printing, ...others].toSorted())
  expect(namesIn("docs/examples/output")).toEqual(printing.toSorted())
})

it.live.each([...selfContained, ...fromVariables])("%s runs, and exits by itself", (name) =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    const result = yield* runExample(name, simulator.variables)
    expect(result).toEqual(printedBy(name))
    expect(result.stdout).not.toMatch(anyToken)
    expect(yield* simulator.tokenRequests).toHaveLength(selfContained.includes(name) ? 0 : 1)
  }).pipe(Effect.provide(Simulator.layerServer()))
)

it.scopedLive.each(["payment", "integrator", "vipps"])(
  "%s calls the configured gateway once its marked line is deleted",
  (name) =>
    Effect.gen(function* () {
      const simulator = yield* Simulator.Simulator
      const text = readFileSync(inRepository(`docs/examples/${name}.ts`), "utf8").replace(
        /^.*Delete this line.*\n/m,
        ""
      )
      const { outputText } = ts.transpileModule(text, {
        compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 }
      })
      expect(yield* runNode(["--input-type=module", "--eval", outputText], simulator.variables)).toEqual(
        printedBy(name)
      )
      expect(yield* simulator.tokenRequests).toHaveLength(1)
      // With no variables it names them, and sends nothing.
      expect(yield* runNode(["--input-type=module", "--eval", outputText])).toMatchObject({
        code: 1,
        stderr: expect.stringMatching(/Expected (VIPPS|MOBILEPAY)_ENVIRONMENT to be/)
      })
    }).pipe(Effect.provide(Simulator.layerServer()))
)

it.scopedLive("the rotation sample reads its secrets from files that end in a line break", () =>
  Effect.gen(function* () {
    const { clientId, url } = yield* Simulator.Simulator
    const SECRETS = dirname(yield* saved(""))
    writeFileSync(join(SECRETS, "client-secret"), "simulator-secret\n")
    writeFileSync(join(SECRETS, "subscription-key"), "simulator-key\r\n")
    const variables = { SECRETS, VIPPS_BASE_URL: url, VIPPS_CLIENT_ID: clientId }
    expect(yield* runExample("rotation", variables)).toEqual(printedBy("rotation"))
  }).pipe(Effect.provide(Simulator.layerServer()))
)

it.scopedLive("the proxy sample goes through HTTPS_PROXY, to a gateway with a private CA", () =>
  Effect.gen(function* () {
    const [{ url, variables }, certificate] = [yield* Simulator.Simulator, yield* makeCertificate]
    const gateway = yield* portOf(createTlsServer(certificate, (socket) => pipeTo(socket, Number(new URL(url).port))))
    const proxy = yield* proxyTo(gateway)
    const result = yield* runExample("proxy", {
      ...variables,
      VIPPS_BASE_URL: `https://127.0.0.1:${gateway}`,
      NODE_EXTRA_CA_CERTS: certificate.path,
      HTTPS_PROXY: `http://127.0.0.1:${proxy.port}`
    })
    expect([result, proxy.tunnels]).toEqual([printedBy("proxy"), [`127.0.0.1:${gateway}`]])
  }).pipe(Effect.provide(Simulator.layerServer()))
)

it.live("the runtime sample keeps its token when its file is loaded again", () =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    const program = `
      const load = (n) => import("${pathToFileURL(inRepository("docs/examples/runtime.ts")).href}?" + n)
      const copies = [await load(1), await load(2)]
      for (const { vipps } of copies) console.log((await vipps("/epayment/v1/payments/order-0001")).status)
      console.log(copies[0].vipps === copies[1].vipps)
      await copies[1].runtime.dispose()`
    const result = yield* runNode(["--import", "tsx", "--input-type=module", "--eval", program], simulator.variables)
    expect(result).toEqual({ code: 0, stdout: "200\n200\nfalse\n", stderr: "" })
    expect(yield* simulator.tokenRequests).toHaveLength(1)
  }).pipe(Effect.provide(Simulator.layerServer()))
)

it.live(
  "the plain async sample works on the strict simulator, catches a refusal, and stops at a missing variable",
  () =>
    Effect.gen(function* () {
      const { variables } = yield* Simulator.Simulator
      const runWith = (change: object) => runExample("plain-async", { ...variables, ...change })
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
    const receiver = yield* startNode([yield* example("webhook-node")], {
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
    const backend = yield* startNode([yield* example("backend")], { ...simulator.variables, PORT: "0" })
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
    expect((yield* backend.exit).code).toBe(isEffect4 ? 130 : 0)
  }).pipe(Effect.provide(Simulator.layerServer({ merchants: [DK, FI] })))
)

it.scopedLive.skipIf(!hasRedis)("two runs of the fleet sample make one request", () =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    const store = {
      REDIS_URL: (yield* startRedis()).url,
      MOBILEPAY_TOKEN_ENCRYPTION_KEY: Redacted.value(encryptionKey)
    }
    const runs = yield* Effect.replicateEffect(runExample("fleet", { ...simulator.variables, ...store }), 2)
    expect(runs).toEqual(Array(2).fill(printedBy("fleet")))
    expect(yield* simulator.tokenRequests).toHaveLength(1)
  }).pipe(Effect.provide(Simulator.layerServer()))
)

describe("npm start", () => {
  it.live("with no variables, it tours the simulator", () =>
    Effect.gen(function* () {
      const { code, stderr, stdout } = yield* runExample("start")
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
      const result = yield* runExample(
        "start",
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
    Effect.map(runExample("start", { MOBILEPAY_CLIENT_ID: "id" }), (result) =>
      expect(result).toEqual({ code: 1, stdout: "", stderr: expect.stringContaining("MOBILEPAY_CLIENT_SECRET") })
    )
  )
})
