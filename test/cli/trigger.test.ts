import { readFileSync } from "node:fs"
import { VippsWebhook } from "@effect-mobilepay/platform"
import { expect, it } from "@effect/vitest"
import { Effect, Redacted } from "effect"
import { run, saved } from "../support/command.js"
import { deadUrl, reply, serve } from "../support/http.js"
import { inRepository, startNode } from "../support/process.js"
import { freePort } from "../support/redis.js"
import { example } from "../support/samples.js"

const EVENT = '{ "eventType": "recurring.charge-captured.v1", "note": "blåbær" }'
const to = (url: string) => ({ VIPPS_WEBHOOK_URL: url, VIPPS_WEBHOOK_SECRET: "MARKED" })

it.scopedLive("trigger signs an event as it was written, and prints the answer", () =>
  Effect.gen(function* () {
    const receiver = yield* serve((_, response) => reply(response, 200, "Taken, with MARKED\u001b[2J"))
    const url = `${receiver.url.replace("127.0.0.1", "shop.localhost")}/webhook?a=1`
    const result = yield* run(["trigger", "--data", `@${yield* saved(EVENT)}`], to(url))
    expect(result).toEqual({ code: 0, stdout: "Taken, with <redacted>[2J\n", stderr: "HTTP 200 OK\n" })
    const [{ body, headers }] = receiver.received
    const bytes = Buffer.from(body, "latin1")
    expect(bytes.toString()).toBe(EVENT)
    yield* VippsWebhook.verify({ secrets: Redacted.make("MARKED"), url, headers, body: bytes })
  })
)

it.scopedLive("trigger's exit code and message say what went wrong", () =>
  Effect.gen(function* () {
    const { url } = yield* serve(({ path }, response) => reply(response, Number(path.slice(1)), "", { location: "/b" }))
    for (const [variables, code, says] of [
      [to(`${url}/401`), 5, "HTTP 401"],
      [to(`${url}/302`), 5, "HTTP 302 Found, to /b"],
      [to(yield* deadUrl), 4, "nothing is listening on port"],
      [to("https://shop.invalid/webhook"), 2, "on this machine"],
      [to("/webhook"), 2, "on this machine"],
      [{ VIPPS_WEBHOOK_URL: url }, 2, "Set VIPPS_WEBHOOK_SECRET"]
    ] as const) {
      expect(yield* run("trigger --data {}", variables)).toMatchObject({ code, stderr: expect.stringContaining(says) })
    }
  })
)

it.scopedLive("trigger sets Webhook-Id, and refuses one that is no header value", () =>
  Effect.gen(function* () {
    const { received, url } = yield* serve((_, response) => reply(response, 200))
    expect((yield* run("trigger --data {} --webhook-id bakery-1", to(url))).code).toBe(0)
    const refused = yield* run(["trigger", "--data", "{}", "--webhook-id", "a\r\nx: y"], to(url))
    expect([refused, received]).toMatchObject([
      { code: 2, stderr: expect.stringContaining("--webhook-id must be") },
      [{ headers: { "webhook-id": "bakery-1" } }]
    ])
  })
)

it.scopedLive("the manual's trigger example makes the Fastify sample name the event", () =>
  Effect.gen(function* () {
    const [, data] = /trigger --data '(.*)'/.exec(readFileSync(inRepository("docs/command-line.md"), "utf8"))!
    const PORT = String(yield* freePort)
    const variables = to(`http://127.0.0.1:${PORT}/webhook`)
    const app = yield* startNode([yield* example("fastify")], { ...variables, PORT })
    yield* app.printed(/http:/)
    yield* run(["trigger", "--data", data], variables)
    expect((yield* app.printed(/Verified: (.*)\n/))[1]).toBe("recurring.charge-captured.v1")
  })
)
