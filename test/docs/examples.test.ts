import { readdirSync, readFileSync } from "node:fs"
import { createServer as createTlsServer } from "node:tls"
import { pathToFileURL } from "node:url"
import { Simulator, TestWebhook } from "@effect-mobilepay/testing"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Record, Redacted } from "effect"
import { makeCertificate } from "../support/certificate.js"
import { saved } from "../support/command.js"
import { pipeTo, portOf, proxyTo } from "../support/http.js"
import { inRepository, runNode } from "../support/process.js"
import { encryptionKey, hasRedis, startRedis } from "../support/redis.js"
import { example, fiveVariables, runExample, withoutMarkedLine } from "../support/samples.js"

const withStrictSimulator = Effect.provide(Simulator.layerServer())
const anyToken = /eyJ|simulator-secret|simulator-key/

/** What the manual says that a sample prints. There, `…` stands for any text. */
const printedBy = (name: string) => {
  const text = readFileSync(inRepository(`docs/examples/output/${name}.txt`), "utf8")
  const pattern = text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&").replaceAll("…", ".+")
  return { code: 0, stdout: expect.stringMatching(new RegExp(`^${pattern}$`, "s")), stderr: "" }
}

/** These bring a simulator or a source of their own. */
const selfContained = [
  "layers",
  "payment",
  "payment-plain",
  "payment-errors",
  "webhook",
  "integrator",
  "vipps",
  "errors",
  "options",
  "own-source"
]
const fromVariables = [
  "events",
  "key-sets",
  "metrics",
  "openapi",
  "partner",
  "partner-plain",
  "plain-async",
  "promises",
  "proxy",
  "proxy-plain",
  "raw-token",
  "refresh",
  "retry",
  "rotation",
  "typed-client"
]

it("every sample is run by a test, which checks the output that the manual shows", () => {
  const printing = [...selfContained, ...fromVariables, "fleet", "key-sets-plain", "accounting", "accounting-plain"]
  const servers = ["backend", "express-shop", "fastify", "fetch-handler", "platform", "shop", "webhook-merchants"]
  const others = [
    ...servers,
    "order",
    "legacy-checkout",
    "start",
    "tour",
    "worker",
    "hot-reload",
    "lambda",
    "app.test",
    "shop.test",
    "node-test"
  ]
  const namesIn = (folder: string) =>
    readdirSync(inRepository(folder))
      .flatMap((file) => /^.*(?=\.(?:ts|txt)$)/.exec(file) ?? [])
      .toSorted()
  expect(namesIn("docs/examples")).toEqual([...printing, ...others].toSorted())
  expect(namesIn("docs/examples/output")).toEqual(printing.toSorted())
})

it.live.each([...selfContained, ...fromVariables])("%s runs on the five variables, and exits by itself", (name) =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    const result = yield* runExample(name, fiveVariables(simulator))
    expect(result).toEqual(printedBy(name))
    expect(result.stdout).not.toMatch(anyToken)
    expect(yield* simulator.tokenRequests).toHaveLength(selfContained.includes(name) ? 0 : 1)
    expect((yield* simulator.requests).filter(({ status }) => status! >= 300)).toEqual([])
  }).pipe(withStrictSimulator)
)

it.live.each(["raw-token", "openapi", "rotation"])("%s, which names the gateway itself, heeds VIPPS_BASE_URL", (name) =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    const elsewhere = fiveVariables({ ...simulator, url: "http://127.0.0.1:0" })
    expect(yield* runExample(name, { ...elsewhere, VIPPS_BASE_URL: simulator.url })).toEqual(printedBy(name))
  }).pipe(withStrictSimulator)
)

it.scopedLive.each(["layers", "vipps", "integrator"])(
  "%s calls the configured gateway once its marked line is deleted",
  (name) =>
    Effect.gen(function* () {
      const simulator = yield* Simulator.Simulator
      const variables = name === "integrator" ? simulator.variables : fiveVariables(simulator)
      const program = yield* withoutMarkedLine(name)
      expect(yield* runNode([program], variables)).toEqual(printedBy(name))
      expect(yield* simulator.tokenRequests).toHaveLength(1)
      // With no variables it names them, and sends nothing.
      expect(yield* runNode([program])).toMatchObject({
        code: 1,
        stderr: expect.stringMatching(/Expected (VIPPS|MOBILEPAY)_ENVIRONMENT to be/)
      })
    }).pipe(withStrictSimulator)
)

it.scopedLive("the rotation sample reads its secrets from files that end in a line break", () =>
  Effect.gen(function* () {
    const variables = {
      ...fiveVariables(yield* Simulator.Simulator),
      VIPPS_CLIENT_SECRET: "stale",
      VIPPS_CLIENT_SECRET_FILE: yield* saved("simulator-secret\n"),
      VIPPS_SUBSCRIPTION_KEY: "",
      VIPPS_SUBSCRIPTION_KEY_FILE: yield* saved("simulator-key\r\n")
    }
    expect(yield* runExample("rotation", variables)).toEqual(printedBy("rotation"))
  }).pipe(withStrictSimulator)
)

it.scopedLive.each(["proxy", "proxy-plain"])("%s goes through HTTPS_PROXY, to a gateway with a private CA", (name) =>
  Effect.gen(function* () {
    const [{ url, variables }, certificate] = [yield* Simulator.Simulator, yield* makeCertificate]
    const gateway = yield* portOf(createTlsServer(certificate, (socket) => pipeTo(socket, Number(new URL(url).port))))
    const proxy = yield* proxyTo(gateway)
    const result = yield* runExample(name, {
      ...variables,
      VIPPS_BASE_URL: `https://127.0.0.1:${gateway}`,
      NODE_EXTRA_CA_CERTS: certificate.path,
      HTTPS_PROXY: `http://127.0.0.1:${proxy.port}`
    })
    expect(result).toEqual(printedBy(name))
    expect(new Set(proxy.tunnels)).toEqual(new Set([`127.0.0.1:${gateway}`]))
  }).pipe(Effect.provide(Simulator.layerServer()))
)

const importing = (name: string, program: string, variables: Record<string, string>) =>
  Effect.flatMap(example(name), (path) => {
    const load = `const load = (copy) => import("${pathToFileURL(path).href}?" + copy)`
    return runNode(["--input-type=module", "--eval", `${load}\n${program}`], variables)
  })

it.live("the order sample creates, verifies and captures in at most 15 lines, with no path or cast", () =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    const text = readFileSync(inRepository("docs/examples/order.ts"), "utf8")
    expect([text.trim().split("\n").length <= 15, /\/epayment| as |Idempotency-Key/.test(text)]).toEqual([true, false])
    const [url, secret] = ["https://shop.example/webhook", "secret"]
    const variables = { ...fiveVariables(simulator), VIPPS_WEBHOOK_URL: url, VIPPS_WEBHOOK_SECRET: secret }
    yield* importing("order", "await (await load(1)).buy()", variables)
    yield* simulator.approve("order-0001")
    const amount = { currency: "DKK", value: 4900 }
    const event = { msn: "123456", reference: "order-0001", name: "AUTHORIZED", amount, success: true, timestamp: "" }
    const body = JSON.stringify(event)
    const headers = JSON.stringify(TestWebhook.sign({ secret, url, body }))
    yield* importing("order", `await (await load(1)).onWebhook(new Headers(${headers}), '${body}')`, variables)
    expect((yield* simulator.requests).at(-1)).toMatchObject({ path: expect.stringMatching(/capture$/), status: 200 })
  }).pipe(withStrictSimulator)
)

it.live("the Checkout sample sends the client id and secret as headers", () =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    const answer = ({ headers }: Simulator.RouteRequest) => ({ body: `${headers.client_id} ${headers.client_secret}` })
    yield* simulator.addRoute({ method: "GET", path: "/checkout/v3/session/order-0001", answer })
    const program = 'console.log(await (await (await load(1)).readSession("order-0001")).text())'
    const { stdout } = yield* importing("legacy-checkout", program, fiveVariables(simulator))
    expect(stdout).toBe("simulator-client <redacted>\n")
  }).pipe(withStrictSimulator)
)

it.live("the hot-reload sample keeps its token when its file is loaded again", () =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    const program = `
      const copies = [await load(1), await load(2)]
      for (const { vipps } of copies) console.log((await vipps.fetch("/webhooks/v1/webhooks")).status)
      await copies[1].vipps.close()`
    const result = yield* importing("hot-reload", program, fiveVariables(simulator))
    expect(result).toEqual({ code: 0, stdout: "200\n200\n", stderr: "" })
    expect(yield* simulator.tokenRequests).toHaveLength(1)
  }).pipe(withStrictSimulator)
)

it.live("the Lambda sample gets over a failed start, and its invocations share a token", () =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    const program = `
      const { handler } = await load(1)
      const invoke = () => handler({ reference: "order-0001" }).catch((error) => error.vendorStatus ?? error._tag)
      console.log(await invoke())
      process.env.VIPPS_CLIENT_ID = "${simulator.clientId}"
      console.log(await invoke(), await invoke())
      process.exit()`
    const result = yield* importing("lambda", program, { ...fiveVariables(simulator), VIPPS_CLIENT_ID: "" })
    expect(result).toEqual({ code: 0, stdout: "ConfigError\n404 404\n", stderr: "" })
    expect(yield* simulator.tokenRequests).toHaveLength(1)
  }).pipe(withStrictSimulator)
)

it.live.each([
  { change: { VIPPS_CLIENT_SECRET: "wrong" }, says: /^No payment was made\. .*rejected/ },
  { change: { VIPPS_CLIENT_ID: "" }, says: /^No payment was made\. .*VIPPS_CLIENT_ID/s },
  { fault: "drop" as const, says: /^The payment may exist/ },
  { fault: 500, says: /^The payment may exist/ }
])("the plain async sample says whether the payment may exist: $says", ({ change, fault, says }) =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    if (fault) yield* simulator.inject({ target: "api", status: fault, processed: true })
    const result = yield* runExample("plain-async", { ...fiveVariables(simulator), ...change })
    expect(result).toEqual({ code: 0, stdout: expect.stringMatching(says), stderr: "" })
  }).pipe(withStrictSimulator)
)

it.live.each(["accounting", "accounting-plain"])("%s gets each of its tokens from its own endpoint", (name) =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    const keys = { ACCOUNTING_CLIENT_ID: simulator.clientId, ACCOUNTING_CLIENT_SECRET: "simulator-secret" }
    expect(yield* runExample(name, { ...fiveVariables(simulator), ...keys })).toEqual(printedBy(name))
    expect((yield* simulator.tokenRequests).map(({ path }) => path)).toEqual(["/accesstoken/get", "/miami/v1/token"])
  }).pipe(withStrictSimulator)
)

it.live("the node:test sample passes, and exits by itself", () =>
  Effect.map(runExample("node-test"), (result) =>
    expect(result).toMatchObject({ code: 0, stdout: expect.stringContaining("pass 1") })
  )
)

for (const name of ["fleet", "key-sets-plain"])
  it.scopedLive.skipIf(!hasRedis)(`two runs of ${name} make one request`, () =>
    Effect.gen(function* () {
      const simulator = yield* Simulator.Simulator
      const store = {
        REDIS_URL: (yield* startRedis()).url,
        MOBILEPAY_TOKEN_ENCRYPTION_KEY: Redacted.value(encryptionKey)
      }
      const runs = yield* Effect.replicateEffect(runExample(name, { ...fiveVariables(simulator), ...store }), 2)
      expect(runs).toEqual(Array(2).fill(printedBy(name)))
      expect(yield* simulator.tokenRequests).toHaveLength(1)
    }).pipe(Effect.provide(Simulator.layerServer()))
  )

describe("npm start", () => {
  it.live("with no variables, it tours the simulator", () =>
    Effect.gen(function* () {
      const { code, stderr, stdout } = yield* runExample("start")
      expect([code, stderr]).toEqual([0, ""])
      expect(stdout).toMatch(
        /simulator on http:\/\/127.*DK12345678: <redacted>.*fi 1234567-8: <redacted>.*made 1 token request.*is new.*the cached token.*been renewed.*InvalidVat: .*Network: .*Unauthorized: .*storeIds.*AUTHORIZED.*200 and 200.*payment is created.*forged webhook is rejected.*webhook is verified.*"AUTHORIZED"/s
      )
      expect(stdout.match(/^\d\./gm)?.join("")).toBe("1.2.3.4.5.6.7.8.")
      expect(stdout).toMatch(/will log a warning about it:\n[^\n]*WARN/)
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
