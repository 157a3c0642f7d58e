/** When a webhook does not arrive, the log and the pages say why. */
import { createServer as createTlsServer } from "node:https"
import { Simulator, TestWebhook } from "@effect-mobilepay/testing"
import { HttpBody } from "@effect/platform"
import { describe, expect, it } from "@effect/vitest"
import { Effect, type Scope } from "effect"
import { makeCertificate } from "../support/certificate.js"
import { deadUrl, listen, portOf, reply, serve } from "../support/http.js"
import { withManualClock } from "../support/manualClock.js"
import { start, visit } from "../support/pages.js"
import { ORDER } from "../support/payments.js"
import { eventually } from "../support/process.js"

const forwardingTo = (forwardTo: string, options: Simulator.ServerOptions = {}) =>
  Effect.gen(function* () {
    const lines: Array<string> = []
    const onLine = (line: string) => line.startsWith("Webhook") && lines.push(line)
    const started = yield* start({ forwardTo, onLine, ...options })
    const logged = (count: number) => eventually(Effect.sync(() => lines.length >= count))
    const overview = Effect.map(visit(started.simulator.url), ({ body }) => body.replace(/<script.*/s, ""))
    return { ...started, lines, logged, overview }
  })

const tls = Effect.flatMap(makeCertificate, (certificate) => portOf(createTlsServer(certificate)))
const answering = (status: number, body = "", headers = {}) =>
  listen((_, response) => reply(response, status, body, headers))

const causes: Array<[Effect.Effect<string, unknown, Scope.Scope>, RegExp]> = [
  [deadUrl, /nothing is listening on port \d+/],
  [Effect.map(deadUrl, (url) => url.replace("127.0.0.1", "localhost")), /nothing is listening on port \d+/],
  [Effect.map(tls, (port) => `https://127.0.0.1:${port}`), /certificate is not trusted.*NODE_EXTRA_CA_CERTS/],
  [Effect.map(tls, (port) => `http://127.0.0.1:${port}`), /speaks HTTPS.*must begin with https:/],
  [Effect.map(answering(200), (url) => url.replace("http", "https")), /speaks plain HTTP.*must begin with http:/],
  [listen((request) => request.socket.destroy()), /the connection broke before a response/],
  [answering(308, "", { location: "/webhook/" }), /responded with 308, a redirect to \/webhook\//],
  [answering(500, `No table\norders. ${"x".repeat(1_000_000)}`), /responded with 500: No table orders\. x{200,300}…/],
  [answering(401, "Expected simulator-webhook-secret"), /responded with 401: Expected (<|&#60;)redacted/],
  [listen((_, response) => response.writeHead(503).write("Endless")), /responded with 503: Endless/]
]

it.scopedLive.each(causes.map(([receiver, says]) => ({ receiver, says })))(
  "a failure says $says",
  ({ receiver, says }) =>
    Effect.gen(function* () {
      const { lines, logged, overview } = yield* forwardingTo(yield* receiver, { redeliverFor: 0 })
      yield* logged(1)
      expect(lines[0]).toMatch(says)
      expect(lines[0]).toMatch(/Given up\.$/)
      expect(yield* overview).toMatch(says)
    })
)

describe("on a clock that the test drives", () => {
  it.scopedLive("a receiver that hangs is given 10 seconds, and is given up when the time for retries is over", () =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        const receiver = yield* serve(() => {})
        const { lines, overview } = yield* forwardingTo(receiver.url, { redeliverFor: "30 seconds" })
        for (const attempt of [1, 2, 3]) {
          yield* Effect.promise(() => expect.poll(() => receiver.received.length).toBe(attempt))
          expect(yield* overview).toMatch(new RegExp(`>Sending<.*Attempt ${attempt} has no response yet`, "s"))
          yield* clock.pass("12 seconds")
        }
        expect(lines.map((line) => line.split(": ")[1])).toEqual([
          "no response in 10 seconds",
          "no response in 10 seconds, at attempt 2",
          "no response in 10 seconds, at attempt 3. Given up."
        ])
      })
    )
  )

  it.scopedLive(
    "a receiver that is down is tried no more often for 300 deliveries than for 30, and then gets all",
    () =>
      withManualClock((clock) =>
        Effect.gen(function* () {
          let status = 503
          const receiver = yield* serve((_, response) => reply(response, status))
          const { create, lines, simulator } = yield* forwardingTo(receiver.url, { redeliverFor: "10 minutes" })
          const logged = (count: number) => Effect.promise(() => expect.poll(() => lines.length).toBe(count))
          let [created, retried] = [1, 0]
          for (const waiting of [30, 300]) {
            while (created < waiting) yield* create({ reference: `order-${1000 + created++}` })
            yield* logged(waiting + retried)
            for (const _ of [1, 2]) {
              yield* clock.pass("2 seconds")
              retried += 8
              yield* logged(waiting + retried)
            }
          }
          status = 200
          yield* clock.pass("2 seconds")
          yield* logged(32 + 600)
          expect(new Set((yield* simulator.deliveries).map((delivery) => delivery.status))).toEqual(new Set([200]))
        })
      )
  )
})

it.scopedLive("a failing delivery stays on the overview behind any number of others", () =>
  Effect.gen(function* () {
    const receiver = yield* serve(({ body }, response) => reply(response, body.includes(ORDER) ? 500 : 200, "<b>"))
    const { create, logged, overview, simulator } = yield* forwardingTo(receiver.url, { redeliverFor: 0 })
    for (let n = 0; n < 60; n++) yield* create({ reference: `order-${1000 + n}` })
    yield* logged(61)
    expect(yield* overview).toMatch(
      new RegExp(`Failed deliveries.*responded with 500: &#60;b&#62;.*${ORDER}.*Webhook deliveries`, "s")
    )
    expect(yield* overview).not.toContain("order-1000")
    expect((yield* visit(`${simulator.url}/?most=200`)).body).toContain("order-1000")
  })
)

it.scopedLive("the empty overview advises --forward-to only if that is off", () =>
  Effect.gen(function* () {
    for (const forwardTo of [undefined, "http://localhost:3000/webhook"]) {
      const { body } = yield* Effect.flatMap(Simulator.Simulator, ({ url }) => visit(url)).pipe(
        Effect.provide(Simulator.layerServer({ forwardTo }))
      )
      expect(body).toContain(forwardTo ?? "--forward-to")
      expect(body.includes("--forward-to")).toBe(forwardTo === undefined)
    }
  })
)

it.scopedLive("a name under .localhost is reached on loopback, and stays the Host", () =>
  Effect.gen(function* () {
    const receiver = yield* serve((_, response) => reply(response, 200, "taken"))
    const url = receiver.url.replace("127.0.0.1", "my.shop.localhost")
    yield* (yield* forwardingTo(url)).logged(1)
    const answer = yield* Effect.promise(() => TestWebhook.send({ secret: "s", url, body: "{}" }))
    expect(answer).toMatchObject({ status: 200, body: "taken" })
    expect(receiver.received.map(({ headers }) => headers.host)).toEqual(Array(2).fill(new URL(url).host))
  })
)

describe("under strict", () => {
  it.scopedLive.each(["+4712345678", "12345678", "47 12345678", "004712345678", 4_712_345_678])(
    "the phone number %j is refused with 4070",
    (phoneNumber) =>
      Effect.gen(function* () {
        const { create } = yield* start({ strict: true }, { customer: { phoneNumber: "4712345678" } })
        const { json } = yield* create({ reference: "order-0002", customer: { phoneNumber } })
        expect(json).toMatchObject({ status: 400, extraDetails: [{ name: "ErrorCode", reason: "4070" }] })
      })
  )

  it.scopedLive("a payment has captureGuaranteedUntil once it is authorized", () =>
    Effect.gen(function* () {
      const { get, simulator } = yield* start({ strict: true }, { customer: { phoneNumber: "4712345678" } })
      expect((yield* get()).json).not.toHaveProperty("captureGuaranteedUntil")
      yield* simulator.approve(ORDER)
      expect(Date.parse((yield* get()).json.captureGuaranteedUntil)).toBeGreaterThan(Date.now())
    })
  )
})

it.scopedLive.each(["amount", "customer", "metadata"])("JSON that is nested 10,000 deep in %s gets a 400", (field) =>
  Effect.gen(function* () {
    const { client, create } = yield* start()
    const body = HttpBody.text(`{"reference":"deep","${field}":${"[".repeat(10_000)}${"]".repeat(10_000)}}`)
    for (const path of ["/epayment/v1/payments", "/webhooks/v1/webhooks"]) {
      expect((yield* client.post(path, { body })).status).toBe(400)
    }
    expect((yield* create({ reference: "brackets", paymentDescription: `"${"[".repeat(500)}` })).status).toBe(201)
  })
)
