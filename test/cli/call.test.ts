import { Simulator } from "@effect-mobilepay/testing"
import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { bin, only, run, saved, SECRET, withSimulator } from "../support/command.js"
import { listen, reply, serve } from "../support/http.js"
import { order, PAYMENTS, WEBHOOKS } from "../support/payments.js"
import { eventually, startNode } from "../support/process.js"
import { DK } from "../support/source.js"

const JSON_ORDER = JSON.stringify(order)
const apiCalls = Effect.flatMap(Simulator.Simulator, ({ requests }) =>
  Effect.map(requests, (all) => all.filter(({ target }) => target === "api"))
)

describe("call", () => {
  it.scopedLive("sends --data as it was written, inline, from a file or from standard input", () =>
    Effect.gen(function* () {
      const { variables } = yield* Simulator.Simulator
      const body = JSON_ORDER.replace("{", '{ "paymentDescription": "blåbær", "minimumUserAge": 18.0,')
      const flags = ["--idempotency-key", "create-1", "--msn", "654321"]
      const created = {
        code: 0,
        stdout: expect.stringMatching(/^{"reference":"order-0001"/),
        stderr: "HTTP 201 Created\n"
      }
      expect(yield* run(["call", "POST", PAYMENTS, "--data", body, ...flags], variables)).toEqual(created)
      const file = yield* saved(Buffer.from(`\ufeff${body}`, "utf16le"))
      expect(yield* run(["call", ...flags, `--data=@${file}`, "post", PAYMENTS], variables)).toEqual(created)
      const piped = yield* startNode([bin, "call", "POST", PAYMENTS, "--data", "-", ...flags], variables)
      piped.child.stdin.end(body)
      expect(yield* piped.exit).toEqual(created)

      const headers = {
        "idempotency-key": "create-1",
        "merchant-serial-number": "654321",
        "content-type": "application/json"
      }
      expect(yield* apiCalls).toMatchObject([1, 2, 3].map(() => ({ method: "POST", body, headers })))
    }).pipe(withSimulator)
  )

  it.live("with both sets of variables, the path says which API is meant", () =>
    Effect.gen(function* () {
      const { variables } = yield* Simulator.Simulator
      expect((yield* run(`call GET ${WEBHOOKS}`, variables)).stdout).toBe('{"webhooks":[]}')
      expect((yield* run(`call GET /pos/v10/stores --vat ${DK}`, variables)).stdout).toContain("storeIds")
      expect(yield* run("call GET /pos/v10/stores", variables)).toMatchObject({
        code: 2,
        stderr: expect.stringContaining("--vat DK12345678")
      })
    }).pipe(withSimulator)
  )

  it.live("a 4xx or a 5xx exits with 5, a lost answer with 4, and neither is sent again", () =>
    Effect.gen(function* () {
      const simulator = yield* Simulator.Simulator
      const variables = yield* only(/^VIPPS/)
      const create = run(["call", "POST", PAYMENTS, "--data", JSON_ORDER, "--idempotency-key", "k"], variables)
      expect(yield* run("call GET /nowhere", variables)).toEqual({
        code: 5,
        stdout: expect.stringContaining("404"),
        stderr: "HTTP 404 Not Found\n"
      })
      yield* simulator.inject({ target: "api", status: 503, times: 1 })
      expect((yield* create).code).toBe(5)
      yield* simulator.inject({ target: "api", status: "drop", times: 1 })
      expect(yield* create).toEqual({ code: 4, stdout: "", stderr: expect.stringContaining("may have arrived") })
      expect(yield* apiCalls).toHaveLength(3)
    }).pipe(withSimulator)
  )

  it.live("sends the key in the header that the API honours, says when none does, and refuses a slip", () =>
    Effect.gen(function* () {
      const variables = yield* only(/^VIPPS/)
      const post = (path: string, key: string) => run(`call POST ${path} --idempotency-key ${key}`, variables)
      yield* post("/ecomm/v2/payments/order-1/refund", "k")
      const [{ headers }] = yield* apiCalls
      expect(headers["x-request-id"]).toBe("k")
      expect(headers).not.toHaveProperty("idempotency-key")

      yield* (yield* Simulator.Simulator).inject({ target: "api", status: "drop", times: 1 })
      expect((yield* post(WEBHOOKS, "k")).stderr).toMatch(
        /not known to honour --idempotency-key.*check whether a write succeeded before you retry/s
      )
      expect(yield* post(PAYMENTS, "undefined")).toMatchObject({
        code: 2,
        stderr: expect.stringContaining("nothing was sent")
      })
      expect(yield* apiCalls).toHaveLength(2)
    }).pipe(withSimulator)
  )

  it.live("sends each -H, and refuses one that is a credential or would be replaced", () =>
    Effect.gen(function* () {
      const variables = yield* only(/^VIPPS/)
      const args = [
        "call",
        "-H",
        "Psp-Id: 7",
        "--idempotency-key=1",
        "POST",
        PAYMENTS,
        "-H",
        "Accept: a/b",
        "--data",
        JSON_ORDER,
        "-H",
        "accept:c/d"
      ]
      expect((yield* run(args, variables)).code).toBe(0)
      for (const [header, says] of [
        ["Authorization: Bearer MARKED", "Secrets cannot be passed as flags"],
        ["Ocp-Apim-Subscription-Key: MARKED", "Secrets cannot be passed as flags"],
        ["client_secret: MARKED", "Secrets cannot be passed as flags"],
        ["MARKED", "Name: value"],
        ["A: b\r\nC: MARKED", "Name: value"],
        ["Host: shop", "cannot set host"],
        ["Vipps-System-Name: a", "a variable has set"],
        ["Merchant-Serial-Number: 654321", "654321"]
      ]) {
        const result = yield* run(["call", "GET", WEBHOOKS, "-H", header], variables)
        expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(says) })
      }
      expect(yield* apiCalls).toMatchObject([{ body: JSON_ORDER, headers: { "psp-id": "7", accept: "a/b, c/d" } }])
    }).pipe(withSimulator)
  )

  it.live("knows what Git Bash and PowerShell make of its arguments, and its advice works", () =>
    Effect.gen(function* () {
      const variables = yield* only(/^VIPPS/)
      for (const [args, says] of [
        [["GET", "C:/Program Files/Git/webhooks/v1/webhooks"], /Git Bash.*drop the leading slash/],
        [["POST", WEBHOOKS, "--data", "{url:https://shop.example,events:[a]}"], /PowerShell strips.*@body\.json/]
      ] as const) {
        expect(yield* run(["call", ...args], variables)).toMatchObject({ code: 2, stderr: expect.stringMatching(says) })
      }
      expect((yield* run("call GET webhooks/v1/webhooks", variables)).code).toBe(0)
    }).pipe(withSimulator)
  )

  it.scopedLive("gives up on a body that never ends, although it keeps coming", () =>
    Effect.gen(function* () {
      const { url } = yield* Simulator.Simulator
      const trickling = yield* listen((_, response) => {
        const timer = setInterval(() => response.write("."), 1000)
        response.on("close", () => clearInterval(timer))
      })
      const variables = {
        ...(yield* only(/^VIPPS/)),
        VIPPS_BASE_URL: trickling,
        VIPPS_TOKEN_URL: `${url}/accesstoken/get`
      }
      expect(yield* run(`call GET ${WEBHOOKS}`, variables)).toEqual({
        code: 4,
        stdout: "",
        stderr: expect.stringContaining("within 30s")
      })
    }).pipe(withSimulator)
  )

  it.scopedLive.each([200, 400])("prints no credential that a %d repeats", (status) =>
    Effect.gen(function* () {
      const { url } = yield* Simulator.Simulator
      const echo = yield* serve(({ headers }, response) =>
        reply(response, status, `${JSON.stringify(headers)} ${SECRET}`)
      )
      const variables = {
        ...(yield* only(/^VIPPS/)),
        VIPPS_BASE_URL: echo.url,
        VIPPS_TOKEN_URL: `${url}/accesstoken/get`
      }
      const { stdout } = yield* run("call GET /echo", variables)
      expect(stdout).toMatch(/"ocp-apim-subscription-key":"<redacted>"/)
      expect(stdout).not.toContain("eyJ")
    }).pipe(withSimulator)
  )

  it.scopedLive.each([
    [["POST", PAYMENTS, "--data", "{url: MARKED}"], /not JSON.*single quotes/],
    [["POST", PAYMENTS, "--data", "{“url”: 1}"], /curly quotes/],
    [["POST", PAYMENTS, "--data", "@no-such.json"], /Cannot read --data @no-such.json/],
    [["GET", WEBHOOKS, "--data", "{}"], /has no body/],
    [[WEBHOOKS, "GET"], /method comes first/],
    [["GET", WEBHOOKS, "--msn", "12"], /4 to 10 digits/],
    [["POST", PAYMENTS, "--idempotency-key", "a\r\nb: c"], /printable ASCII/],
    [["GET", "OTHER/webhooks/v1/webhooks"], /Nothing was sent.*Write a path/]
  ] as const)("%j says what to write, and sends nothing", ([args, says]) =>
    Effect.gen(function* () {
      const simulator = yield* Simulator.Simulator
      const other = yield* serve((_, response) => reply(response, 200))
      const result = yield* run(["call", ...args.map((arg) => arg.replace("OTHER", other.url))], simulator.variables)
      expect(result).toEqual({ code: 2, stdout: "", stderr: expect.stringMatching(says) })
      expect([yield* simulator.requests, other.received]).toEqual([[], []])
    }).pipe(withSimulator)
  )
})

describe("simulate --forward-to", () => {
  it.scopedLive("prints the webhook's variables, logs its work, and keeps a delivery for an app that is down", () =>
    Effect.gen(function* () {
      let attempts = 0
      // Six attempts are more than a simulator makes by default.
      const app = yield* listen((request, response) => (++attempts < 6 ? request.destroy() : reply(response, 200)))
      const simulator = yield* startNode([bin, "simulate", "--forward-to", `${app}/webhook`])
      yield* simulator.printed(/VIPPS_WEBHOOK_SECRET.*\n/)
      const variables = Object.fromEntries(
        Array.from(simulator.output.stdout.matchAll(/(VIPPS_\w+)=(.*)/g), (match) => match.slice(1))
      )
      expect(variables).toMatchObject({
        VIPPS_WEBHOOK_URL: `${app}/webhook`,
        VIPPS_WEBHOOK_SECRET: "simulator-webhook-secret"
      })

      const created = yield* run(["call", "POST", PAYMENTS, "--data", JSON_ORDER, "--idempotency-key", "k"], variables)
      expect(created.stderr).toBe("HTTP 201 Created\n")
      yield* eventually(Effect.sync(() => simulator.output.stderr.includes("responded with 200, at attempt 6")))
      expect(simulator.output.stderr).toMatch(
        /POST \/epayment\/v1\/payments 201\n.*order-0001: the connection broke before a response/s
      )
    })
  )

  it.live.each(["https://shop.invalid/webhook", "localhost:3000"])("%s is refused", (url) =>
    Effect.map(run(["simulate", "--forward-to", url]), (result) =>
      expect(result).toEqual({ code: 2, stdout: "", stderr: expect.stringMatching(/--forward-to must be.*such as/) })
    )
  )
})

it.live("a redirect is a failure, with exit code 5", () =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    yield* simulator.inject({ status: 302, target: "api" })
    expect(yield* run("call GET /webhooks/v1/webhooks", simulator.variables)).toMatchObject({ code: 5 })
  }).pipe(withSimulator)
)
