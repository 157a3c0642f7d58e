/** With no option set, the simulator refuses what the vendor refuses, and a test can aim it precisely. */
import { Vipps, VippsClient, VippsWebhook } from "@effect-mobilepay/platform"
import { Simulator, TestWebhook } from "@effect-mobilepay/testing"
import { HttpClient } from "@effect/platform"
import { describe, expect, it } from "@effect/vitest"
import { ConfigProvider, Effect, Redacted, TestClock } from "effect"
import { build } from "../support/http.js"
import { callsOf, dkk, order, ORDER, PAYMENTS, statuses, test, WEBHOOKS } from "../support/payments.js"

const line = { name: "Bun", id: "1", totalAmount: 1000, totalAmountExcludingTax: 800, totalTaxAmount: 200 }
const receipt = { orderLines: [{ ...line, taxRate: 2500 }], bottomLine: { currency: "DKK" } }
const customer = { phoneNumber: "4512345678" }
const inDays = (days: number) => new Date(days * 86_400_000).toISOString()

describe("a new payment is refused, with the field named, for", () => {
  const cases: Array<[string, object]> = [
    ["paymentDescripton", { paymentDescripton: "Buns" }],
    ["amount.decimals", { amount: { ...dkk(1000), decimals: 2 } }],
    ["customer.phonenumber", { customer: { phonenumber: "4512345678" } }],
    ["customer", { customer: { ...customer, customerToken: "token" } }],
    ["userFlow", { paymentMethod: { type: "CARD" }, userFlow: "PUSH_MESSAGE", customer }],
    ["cardPassthrough", { paymentMethod: { type: "CARD_PASSTHROUGH" } }],
    ["minimumUserAge", { minimumUserAge: 101 }],
    ["customerInteraction", { customerInteraction: "PRESENT" }],
    ["qrFormat.size", { qrFormat: { format: "IMAGE/PNG", size: 50 } }],
    ["profile.scope", { profile: { scope: "name shoeSize" } }],
    ["metadata", { metadata: { ["k".repeat(101)]: "v" } }],
    ["receipt", { expiresAt: inDays(1) }],
    ["expiresAt", { expiresAt: inDays(61), receipt }],
    ["expiresAt", { expiresAt: "tomorrow", receipt }],
    ["receipt.orderLines", { receipt: { ...receipt, orderLines: [line] } }],
    ["receipt.orderLines", { receipt: { ...receipt, orderLines: [] } }],
    ["receiptUrl", { receiptUrl: "http://shop.example/receipt" }],
    ["shipping.dynamicOptions.callbackUrl", { shipping: { dynamicOptions: { callbackUrl: "http://shop.example" } } }],
    ["industryData.airlineData.agencyInvoiceNumber", { industryData: { airlineData: {} } }]
  ]
  for (const [name, change] of cases) {
    test(JSON.stringify(change).slice(0, 90), {}, function* ({ create, get }) {
      expect(yield* create(change)).toMatchObject({ status: 400, json: { extraDetails: [{ name }] } })
      expect((yield* get()).status).toBe(404)
    })
  }
})

test("a payment with a receipt, an expiry and a profile is accepted", {}, function* ({ create }) {
  const change = { customer, receipt, expiresAt: inDays(2), profile: { scope: "name email" }, minimumUserAge: null }
  expect((yield* create(change)).status).toBe(201)
})

test("a body must be JSON by its media type, and have no unknown field", {}, function* ({ cancel, create, send }) {
  const asText = [send("POST", PAYMENTS, JSON.stringify(order)), send("POST", WEBHOOKS, "{}")]
  const capture = send("POST", `${PAYMENTS}/${ORDER}/capture`, { modificationAmount: dkk(1), text: "Buns" })
  expect(yield* statuses(...asText, create(), cancel({ force: true }))).toEqual([415, 415, 201, 400])
  expect((yield* capture).json.extraDetails).toMatchObject([{ name: "text" }])
})

const wrongCurrency = { status: 400, json: { extraDetails: [{ reason: "5040" }] } }
const inNok = { amount: { currency: "NOK", value: 1000 }, reference: "order-0002" }

test("a sales unit keeps the currency of its first payment", { strict: false }, function* ({ create, vipps }) {
  expect(yield* statuses(create(inNok), callsOf(vipps.forMerchant(654_321)).create())).toEqual([201, 201])
  expect(yield* create()).toMatchObject(wrongCurrency)
})

test("the option currency holds from the first payment on", { currency: "DKK" }, function* ({ create }) {
  expect(yield* create(inNok)).toMatchObject(wrongCurrency)
  expect((yield* create()).status).toBe(201)
})

test("a webhook for an event that does not exist, or a second for a check-in, is refused", {}, function* (world) {
  const register = (type: string) => world.register("https://shop.example", [type])
  const known = ["recurring.charge-canceled.v1", "recurring.agreement-stopped.v1", "user.checked-in.v1"]
  expect(yield* statuses(...known.map(register))).toEqual([201, 201, 201])
  for (const type of ["recurring.charge-cancelled.v1", "recurring.agreement-created.v1", "user.checked-in.v1"]) {
    expect(yield* register(type)).toMatchObject({ status: 400, json: { detail: expect.stringContaining(type) } })
  }
})

test("a fault for refunds is not used up by a poll or a capture", {}, function* ({ create, get, move, simulator }) {
  yield* Effect.all([create(), simulator.approve(ORDER)])
  yield* simulator.inject({ status: 400, method: "POST", path: "/refund", times: 1 })
  yield* simulator.inject({ status: 403, method: "get", path: /events$/ })
  const calls = [get(), move("capture", dkk(2)), move("refund", dkk(1)), move("refund", dkk(1)), get(`${ORDER}/events`)]
  expect(yield* statuses(...calls)).toEqual([200, 200, 400, 200, 403])
})

it.effect("a token is issued for another sales unit's number, and the APIs refuse it", () =>
  Effect.gen(function* () {
    const { addKeySet, clientSecret, subscriptionKey, url } = yield* Simulator.Simulator
    const http = yield* HttpClient.HttpClient
    yield* addKeySet({ clientId: "bakery", clientSecret, subscriptionKey, merchantSerialNumber: 111_111 })
    const headers = { "ocp-apim-subscription-key": "simulator-key", "merchant-serial-number": "222222" }
    const keys = { client_id: "bakery", client_secret: "simulator-secret" }
    const granted = yield* http.post(`${url}/accesstoken/get`, { headers: { ...headers, ...keys } })
    const authorization = `Bearer ${((yield* granted.json) as any).access_token}`
    const listed = yield* http.get(url + WEBHOOKS, { headers: { ...headers, authorization } })
    expect([granted.status, listed.status]).toEqual([200, 401])
  }).pipe(Effect.provide(Simulator.layer()))
)

it.scoped("the simulator's variables override the app's own choice of a server", () =>
  Effect.gen(function* () {
    const { tokenRequests, variables } = yield* Simulator.Simulator
    const own = { VIPPS_ENVIRONMENT: "production", VIPPS_TOKEN_URL: "https://tokens.invalid/elsewhere" }
    const merged = ConfigProvider.fromMap(new Map(Object.entries({ ...own, ...variables })))
    const vipps = yield* Effect.withConfigProvider(build(VippsClient.VippsClient, Vipps.layerConfig()), merged)
    expect((yield* callsOf(vipps.client).create()).status).toBe(201)
    expect(yield* tokenRequests).toMatchObject([{ path: "/accesstoken/get" }])
    expect(variables.VIPPS_ENVIRONMENT).toBe("test")
  }).pipe(Effect.provide(Simulator.layer()))
)

it.effect("under TestClock, a delivery is signed with that clock's time", () =>
  Effect.gen(function* () {
    yield* TestClock.adjust("1 day")
    const delivery = { secret: Redacted.make("secret"), url: "https://shop.example/webhook", body: "{}" }
    const headers = TestWebhook.sign(delivery)
    expect(headers["x-ms-date"]).toBe("Fri, 02 Jan 1970 00:00:00 GMT")
    yield* VippsWebhook.verify({ ...delivery, secrets: delivery.secret, headers, maxAge: "5 minutes" })
  })
)
