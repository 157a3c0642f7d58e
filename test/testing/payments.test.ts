import { setImmediate } from "node:timers/promises"
import { TokenProvider } from "@effect-mobilepay/core"
import { Vipps, VippsClient, VippsSpecializedAuth, VippsWebhook } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { HttpClient } from "@effect/platform"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Layer, Redacted, Schedule, TestClock, TestServices } from "effect"
import { build, reply, serve } from "../support/http.js"
import {
  callsOf,
  dkk,
  eventsOf,
  ORDER,
  order,
  PAYMENTS,
  statuses,
  strict,
  test,
  WEBHOOKS
} from "../support/payments.js"
import { eventually } from "../support/process.js"

describe("payments", () => {
  test("a create that meets a revoked token is sent again, and makes one payment", strict, function* (world) {
    yield* world.register("https://shop.example/hook", eventsOf("created"))
    yield* world.simulator.revokeAll
    expect((yield* world.create()).status).toBe(201)
    const creates = (yield* world.simulator.requests).filter(({ path }: any) => path === PAYMENTS)
    expect(creates.map(({ status }: any) => status)).toEqual([401, 201])
    expect([yield* world.events, (yield* world.simulator.deliveries).length]).toEqual([["CREATED"], 1])
  })

  test("an idempotency key gives the same answer, a refusal too, and 409 with another body", strict, function* (world) {
    const { create, move, simulator } = world
    expect(yield* create({}, "a")).toEqual(yield* create({}, "a"))
    expect(yield* statuses(create({ amount: dkk(1) }, "a"), create({}, "b"))).toEqual([409, 409])
    const early = yield* move("capture", dkk(1), "c")
    yield* simulator.approve(ORDER)
    expect([early.status, yield* move("capture", dkk(1), "c")]).toEqual([400, early])
    expect(yield* move("capture", dkk(1), "d")).toEqual(yield* move("capture", dkk(1), "d"))
    expect(yield* world.events).toEqual(["CREATED", "AUTHORIZED", "CAPTURED"])
  })

  test("no more is captured than was reserved, or refunded than was captured", strict, function* (world) {
    const { cancel, create, move, simulator } = world
    yield* Effect.all([create(), simulator.approve(ORDER)])
    const captures = [dkk(1001), dkk(0), { currency: "EUR", value: 1 }, dkk(600)].map((amount) =>
      move("capture", amount)
    )
    const refunds = [601, 600, 1].map((value) => move("refund", dkk(value)))
    expect(yield* statuses(...captures, ...refunds)).toEqual([400, 400, 400, 200, 400, 200, 400])
    expect(
      yield* statuses(cancel({ cancelTransactionOnly: true }), cancel(), cancel(), move("capture", dkk(1)))
    ).toEqual([400, 200, 200, 400])
    expect(yield* world.events).toEqual(["CREATED", "AUTHORIZED", "CAPTURED", "REFUNDED", "CANCELLED"])
  })

  for (const state of ["ABORTED", "EXPIRED", "TERMINATED"]) {
    test(`a payment that is ${state} stays so`, strict, function* ({ cancel, create, get, move, send, simulator }) {
      yield* create()
      yield* state === "TERMINATED" ? cancel() : state === "ABORTED" ? simulator.abort(ORDER) : simulator.expire(ORDER)
      expect(
        yield* statuses(send("POST", `/epayment/v1/test/payments/${ORDER}/approve`), move("capture", dkk(1)))
      ).toEqual([400, 400])
      expect(String(yield* Effect.catchAllDefect(simulator.approve(ORDER), Effect.succeed))).toContain(
        `already ${state}`
      )
      expect((yield* get()).json.state).toBe(state)
    })
  }

  test("each sales unit has its own references and keys", strict, function* ({ create, get, simulator, vipps }) {
    const other = callsOf(vipps.forMerchant(654_321))
    expect(yield* statuses(create({}, "a"), other.get(), other.create({ amount: dkk(5) }, "a"))).toEqual([
      201, 404, 201
    ])
    expect(String(yield* Effect.catchAllDefect(simulator.approve(ORDER), Effect.succeed))).toContain(
      "Name the sales unit"
    )
    yield* simulator.approve(ORDER, 654_321)
    expect([(yield* get()).json.state, (yield* other.get()).json.state]).toEqual(["CREATED", "AUTHORIZED"])
  })

  for (const isStrict of [true, false]) {
    test(
      `with strict ${isStrict}, what the vendor refuses is ${isStrict ? "refused" : "let through"}`,
      { strict: isStrict },
      function* (world) {
        const { create, get, move, vipps } = world
        const calls = [
          get("order-1"),
          get(),
          move("capture", dkk(1)),
          create({ reference: "order-2" }),
          create({ reference: "order-0003" }, null),
          create({ reference: "order-0004" }, "k".repeat(51)),
          create({ reference: "order-0005", userFlow: "WEB_REDIRECT" }),
          callsOf(vipps.forPartner).create({ reference: "order-0006" }),
          world.register("http://shop.example"),
          world.register("https://shop.example", eventsOf("authorised"))
        ]
        expect(yield* statuses(...calls)).toEqual(
          isStrict ? [400, 404, 404, ...Array(7).fill(400)] : [404, 404, 404, ...Array(7).fill(201)]
        )
      }
    )
  }

  test("without strict, a body must still make sense", { strict: false }, function* (world) {
    for (const [body, says] of [
      ["{", /body/],
      ["", /amount/],
      [{ ...order, amount: dkk(1.5) }, /amount.value/]
    ] as const) {
      expect(yield* world.send("POST", PAYMENTS, body)).toMatchObject({
        status: 400,
        json: { detail: expect.stringMatching(says) }
      })
    }
  })

  test(
    "a partner that names no sales unit gets 403, and a specialized token 401",
    { ...strict, partner: true },
    function* (world) {
      const layer = VippsClient.layer({ baseUrl: world.simulator.url, merchantSerialNumber: 123_456 }).pipe(
        Layer.provide(TokenProvider.layer()),
        Layer.provide(VippsSpecializedAuth.layerConfig())
      )
      const specialized = callsOf((yield* build(VippsClient.VippsClient, layer)).client)
      expect(yield* statuses(callsOf(world.vipps.forPartner).create(), specialized.get())).toEqual([403, 401])
    }
  )

  test("a reference has 5 calls a minute of each write, and 120 reads", strict, function* ({ create, get, vipps }) {
    expect(yield* statuses(...Array(6).fill(create({}, "a")), create({ reference: "order-0002" }))).toEqual([
      ...Array(5).fill(201),
      429,
      201
    ])
    expect(yield* statuses(...Array(120).fill(get()))).toEqual(Array(120).fill(200))
    yield* TestClock.adjust("20 seconds")
    const limited = yield* vipps.client.get(`${PAYMENTS}/${ORDER}`)
    expect([limited.status, limited.headers["retry-after"]]).toEqual([429, "40"])
    yield* TestClock.adjust("40 seconds")
    expect(yield* statuses(get(), create({}, "a"))).toEqual([200, 201])
  })

  test("the last 10,000 payments and deliveries are kept", { ...strict, logLimit: 0 }, function* (world) {
    yield* world.register("https://shop.example/hook", eventsOf("created"))
    for (let n = 0; n <= 10_000; n++) {
      yield* world.create({ reference: `order-${10_000 + n}` })
      // Calls in memory never give the event loop a turn, and Vitest gives up on a worker that is silent for a minute.
      if (n % 100 === 0) yield* Effect.promise(() => setImmediate())
    }
    expect(yield* statuses(world.get("order-10000"), world.get("order-10001"))).toEqual([404, 200])
    expect(yield* world.simulator.deliveries).toHaveLength(10_000)
  })
})

describe("webhooks", () => {
  test("a delivery for another host is logged and verifies, and is not sent", strict, function* (world) {
    const url = "https://shop.invalid/hook?a=1"
    const { id, secret } = (yield* world.register(url)).json
    yield* Effect.all([world.create(), TestClock.adjust(1500), world.simulator.approve(ORDER)])
    const [delivery] = yield* world.simulator.deliveries
    yield* VippsWebhook.verify({ ...delivery, secrets: Redacted.make(secret), maxAge: "1 second" })
    expect({ ...delivery, body: JSON.parse(delivery.body) }).toMatchObject({
      url,
      attempts: 0,
      type: "epayments.payment.authorized.v1",
      body: {
        msn: "123456",
        reference: ORDER,
        name: "AUTHORIZED",
        amount: dkk(1000),
        timestamp: "1970-01-01T00:00:01.500Z",
        success: true
      }
    })
    expect((yield* world.vipps.client.del(`${WEBHOOKS}/${id}`)).status).toBe(204)
    yield* Effect.all([world.create({ reference: "order-0002" }), world.simulator.approve("order-0002")])
    expect(yield* world.simulator.deliveries).toHaveLength(1)
  })

  test(
    "forPartner sends no MSN, and so registers for every sales unit",
    { ...strict, partner: true },
    function* (world) {
      const [partner, other] = [callsOf(world.vipps.forPartner), callsOf(world.vipps.forMerchant(654_321))]
      yield* partner.register("https://partner.invalid", eventsOf("created"))
      const { id } = (yield* world.register("https://shop.invalid", eventsOf("created"))).json
      yield* Effect.all([world.create(), other.create()])
      expect((yield* world.simulator.deliveries).map(({ body, url }: any) => `${url} ${JSON.parse(body).msn}`)).toEqual(
        ["https://partner.invalid 123456", "https://shop.invalid 123456", "https://partner.invalid 654321"]
      )
      expect((yield* partner.send("GET", WEBHOOKS)).json.webhooks).toMatchObject([{ url: "https://partner.invalid" }])
      expect(yield* statuses(other.send("DELETE", `${WEBHOOKS}/${id}`))).toEqual([400])
    }
  )

  test(
    "a failed delivery is tried again, holds back its payment's later events, and follows no redirect",
    strict,
    function* (world) {
      const elsewhere = yield* serve((_, response) => reply(response, 200))
      const receiver = yield* serve((_, response) =>
        reply(response, receiver.received.length === 1 ? 307 : 200, "", { location: elsewhere.url })
      )
      const answered = (count: number) =>
        TestServices.provideLive(
          eventually(
            Effect.map(world.simulator.deliveries, (all) => all.filter(({ status }) => status).length === count)
          )
        )
      const { id, secret } = (yield* world.register(receiver.url, eventsOf("created", "authorized"))).json
      yield* Effect.all([world.create(), world.simulator.approve(ORDER), answered(1)])
      yield* Effect.all([TestClock.adjust("2 seconds"), answered(2)])
      expect(receiver.received.map(({ body }: any) => JSON.parse(body).name)).toEqual([
        "CREATED",
        "CREATED",
        "AUTHORIZED"
      ])
      // Each attempt has its own date and signature, and each verifies.
      const [first, second] = receiver.received.map(({ headers }: any) => headers)
      expect([first["x-ms-date"], second["x-ms-date"]]).toEqual([0, 2000].map((at) => new Date(at).toUTCString()))
      expect(second.authorization).not.toBe(first.authorization)
      for (const { body, headers } of receiver.received) {
        expect(headers).toMatchObject({ "webhook-id": id, "x-vipps-authorization": headers.authorization })
        yield* VippsWebhook.verify({ secrets: Redacted.make(secret), url: receiver.url, headers, body })
      }
      expect([yield* world.simulator.deliveries, elsewhere.received]).toMatchObject([
        [
          { attempts: 2, status: 200 },
          { attempts: 1, status: 200 }
        ],
        []
      ])
    }
  )
})

describe("a route of the test's own", () => {
  test(
    "is behind the token check, sees no secret, and wins over the simulator's",
    {},
    function* ({ get, send, simulator }) {
      yield* simulator.addRoute({
        method: "post",
        path: /^\/qr\/v1/g,
        answer: (request) => ({ status: 202, body: request })
      })
      yield* simulator.addRoute({
        method: "GET",
        path: `${PAYMENTS}/${ORDER}`,
        answer: () => Effect.succeed({ status: 418 })
      })
      yield* simulator.addRoute({ method: "PUT", path: "/broken", answer: () => ({ status: 7 }) })
      for (const _ of [1, 2]) {
        expect(yield* send("POST", "/qr/v1/a?b=c", "text")).toMatchObject({
          status: 202,
          json: { path: "/qr/v1/a", query: "b=c", body: "text", headers: { authorization: "<redacted>" } }
        })
      }
      expect(yield* statuses(get(), send("PUT", "/broken"), HttpClient.post(`${simulator.url}/qr/v1`) as any)).toEqual([
        418, 500, 401
      ])
    }
  )
})

it.scoped("Vipps.layer gives the client and the provider, with the provider's options", () =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    const layer = Vipps.layer({
      ...simulator,
      baseUrl: simulator.url,
      provider: { refresh: Schedule.spaced("1 minute") }
    })
    const use = Effect.flatMap(VippsClient.VippsClient, ({ client }) => client.get(`${PAYMENTS}/${ORDER}`))
    yield* Effect.provide(Effect.all([TokenProvider.token, use, TestClock.adjust("1 minute")]), layer)
    expect((yield* simulator.requests).map(({ target }) => target)).toEqual(["token", "api", "token"])
  }).pipe(Effect.provide(Simulator.layer()))
)
