import { VippsWebhook } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Layer, Redacted } from "effect"
import { deadUrl, reply, serve } from "../support/http.js"
import { start, visit } from "../support/pages.js"
import { ORDER } from "../support/payments.js"
import { eventually } from "../support/process.js"

describe("the pay page", () => {
  it.scopedLive.each([
    ["approve", "reject", "AUTHORIZED"],
    ["reject", "approve", "ABORTED"]
  ])("%s leads to the returnUrl, twice over, and then it is too late to %s", ([choice, other, concluded]) =>
    Effect.gen(function* () {
      const { events, page } = yield* start({}, { paymentDescription: "A bun" })
      expect((yield* visit(page)).body).toMatch(/simulator.*10\.00 DKK.*A bun.*order-0001.*Approve.*Reject/s)
      const back = { status: 303, headers: { location: "https://shop.example/thanks?order=1" } }
      expect(yield* Effect.replicateEffect(visit(`${page}/${choice}`, "POST"), 2)).toMatchObject([back, back])
      expect((yield* visit(`${page}/${other}`, "POST")).status).toBe(409)
      expect(yield* events).toEqual(["CREATED", concluded])
      expect((yield* visit(page)).body).not.toContain("<button")
    })
  )

  it.scopedLive("shows an app's text as text", () =>
    Effect.gen(function* () {
      const markup = `<script>alert("a")</script>'&`
      const { page, register, simulator } = yield* start({}, { paymentDescription: markup, reference: markup })
      yield* Effect.zipRight(register(`https://shop.example/?${markup}`), simulator.approve(markup))
      const own = /\/payments\/[\w-]+/.exec((yield* visit(page)).body)![0]
      for (const url of [page, simulator.url, simulator.url + own]) {
        const { body, headers } = yield* visit(url)
        expect(body).toContain("&#60;script&#62;alert(&#34;a&#34;)&#60;/script&#62;&#39;&#38;")
        expect(body).not.toContain("<script>")
        expect(headers["content-security-policy"]).toContain("default-src 'none'")
      }
    })
  )

  it.scopedLive.each([
    ["https://shop.example/\r\nSet-Cookie: a=b", "https://shop.example/Set-Cookie:%20a=b"],
    ["https://shop.example/blåbær\u2028", "https://shop.example/bl%C3%A5b%C3%A6r%E2%80%A8"],
    ["myapp://back?x=1", "myapp://back?x=1"],
    ["javascript:alert(1)", /^\/pay\/\w+$/],
    ["\r\nSet-Cookie: a=b", /^(?!.*[\r\n])/],
    [null, /^\/pay\/\w+$/]
  ] as const)("the returnUrl %j gives one Location and no other header", ([returnUrl, location]) =>
    Effect.gen(function* () {
      const { page } = yield* start({}, { returnUrl })
      const { headers, status } = yield* visit(`${page}/approve`, "POST")
      expect([status, headers["set-cookie"]]).toEqual([303, undefined])
      expect(headers.location).toMatch(location)
    })
  )

  it.scopedLive("is changed by no GET, and by no request from another origin or for another host", () =>
    Effect.gen(function* () {
      const { page, simulator, state } = yield* start()
      expect((yield* visit(`${page}/approve`)).status).toBe(404)
      const foreign: Array<Record<string, string>> = [
        { origin: "https://other.example" },
        { origin: "http://localhost:1" },
        { origin: "null" },
        { "sec-fetch-site": "cross-site" },
        { host: "other.example" },
        { host: "127.0.0.1.other.example", origin: "http://127.0.0.1.other.example" }
      ]
      for (const headers of foreign) {
        const answers = [yield* visit(`${page}/approve`, "POST", headers), yield* visit(simulator.url, "GET", headers)]
        expect(answers.map(({ status }) => status)).toEqual([403, 403])
        expect(answers[1].body).not.toContain(ORDER)
      }
      expect(yield* state).toBe("CREATED")
      const fromShop = { "sec-fetch-site": "cross-site", "sec-fetch-dest": "document" }
      expect((yield* visit(page, "GET", fromShop)).status).toBe(200)
      expect((yield* visit(`${page}/approve`, "POST", { origin: simulator.url })).status).toBe(303)
    })
  )
})

describe("forwardTo", () => {
  it.scopedLive("gets every event, signed with the secret in the variables, and the overview can resend one", () =>
    Effect.gen(function* () {
      const lines: Array<string> = []
      const receiver = yield* serve((_, response) => reply(response, 204))
      const { simulator } = yield* start({ forwardTo: `${receiver.url}/hook`, onLine: (line) => lines.push(line) })
      yield* simulator.abort(ORDER)
      yield* eventually(Effect.map(simulator.deliveries, (all) => all[1].status))
      expect((yield* visit(`${simulator.url}/deliveries/1/resend`)).status).toBe(404)
      expect((yield* visit(`${simulator.url}/deliveries/1/resend`, "POST")).status).toBe(303)
      expect((yield* visit(simulator.url)).body).toMatch(
        /aborted.*responded with 204<.*created.*responded with 204, at attempt 2/s
      )

      const { VIPPS_WEBHOOK_SECRET: secret, VIPPS_WEBHOOK_URL: url } = simulator.variables
      expect(receiver.received.map(({ body }) => JSON.parse(body).name)).toEqual(["CREATED", "ABORTED", "CREATED"])
      for (const delivery of receiver.received)
        yield* VippsWebhook.verify({ ...delivery, secrets: Redacted.make(secret), url })
      expect(lines).toEqual(
        expect.arrayContaining([
          "POST /epayment/v1/payments 201",
          "Webhook epayments.payment.aborted.v1 for order-0001: responded with 204"
        ])
      )
      expect(lines.join()).not.toMatch(/simulator-|eyJ/)
    })
  )

  it.scopedLive("an app's text can neither begin a line of the log nor steer the terminal", () =>
    Effect.gen(function* () {
      const lines: Array<string> = []
      yield* start({ forwardTo: yield* deadUrl, onLine: (line) => lines.push(line) }, { reference: "a\nb\u001b[2J" })
      const line = yield* eventually(Effect.sync(() => lines.find((one) => one.startsWith("Webhook"))))
      expect(line).toMatch(/^Webhook epayments.payment.created.v1 for a b \[2J: nothing is listening on port \d+$/)
    })
  )

  it.scopedLive.each([
    "https://shop.invalid/webhook",
    "http://localhost.invalid/",
    "http://shop.localhost.invalid/",
    "http://shoplocalhost/",
    "http://localhost@shop.invalid/",
    "localhost:3000/webhook",
    "/webhook",
    ""
  ])("%j is refused", (forwardTo) =>
    Effect.map(Effect.flip(Layer.build(Simulator.layerServer({ forwardTo }))), (error) =>
      expect(error.message).toContain("such as http://localhost:3000/webhook")
    )
  )
})
