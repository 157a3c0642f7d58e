/** How an app sees its API calls: as events, and as spans. */
import { VippsPromise } from "@effect-mobilepay/platform"
import { expect } from "@effect/vitest"
import { Effect } from "effect"
import { clockTest } from "../support/clockTest.js"
import { KEYS, ok, plainTest, rejectionOf, type Respond } from "../support/gateway.js"
import { reply } from "../support/http.js"
import { httpError } from "../support/major.js"
import { shopsTest } from "../support/shops.js"
import { DK } from "../support/source.js"
import { renderings } from "../support/telemetry.js"
import { recordingVendor, resultOf } from "../support/vendor.js"

const inTurn =
  (...steps: Array<number | "drop">): Respond =>
  (_, response) => {
    const step = steps.shift() ?? 200
    return step === "drop" ? response.destroy() : reply(response, step, { phone: "4712345678" })
  }

plainTest(
  "each attempt of a call is an event, with no query, body or secret",
  inTurn("drop", 401, 503),
  async ({ make }) => {
    const events: Array<any> = []
    const vipps = make({ onEvent: (event) => events.push(event) })
    await vipps.fetch("/checkout/v3/session?phone=4712345678", {
      method: "POST",
      headers: { "Idempotency-Key": "k" },
      body: "4712345678"
    })
    const call = {
      _tag: "ApiCall",
      merchant: "123456",
      method: "POST",
      path: "/checkout/v3/session",
      millis: expect.any(Number)
    }
    const token = { _tag: "TokenRequest", outcome: "Success", millis: expect.any(Number) }
    expect(events).toEqual([
      token,
      { ...call, attempt: 1, error: expect.any(Error) },
      { ...call, attempt: 2, status: 401 },
      token,
      { ...call, attempt: 3, status: 503 },
      { ...call, attempt: 4, status: 200 }
    ])
    expect(events[1].error).toMatchObject(httpError("Transport"))
    expect(renderings(events)).not.toMatch(/MARKED|4712345678/)
  }
)

plainTest(
  "an event names the sales unit or the key set, and a listener that fails harms nothing",
  ok,
  async ({ make, url }) => {
    const seen: Array<string> = []
    const onEvent = (event: any) => {
      seen.push(`${event._tag} ${event.merchant} ${event.status ?? event.error?._tag ?? event.outcome}`)
      if (seen.length % 2 === 0) throw new Error("broken")
      return Promise.reject(new Error("broken"))
    }
    const vipps = make({ onEvent, merchantSerialNumber: undefined })
    const shops = VippsPromise.keySets({
      baseUrl: url,
      onEvent,
      keysFor: (id) => (id === "bakery" ? KEYS : JSON.parse("{"))
    })
    await vipps.forMerchant(2222).fetch("/a")
    await vipps.forPartner.fetch("/a")
    await vipps.fetch("/a", { headers: { "Merchant-Serial-Number": "3333" } })
    await shops.forMerchant("bakery").fetch("/a")
    await rejectionOf(shops.forMerchant("florist").fetch("/a"))
    await VippsPromise.check({ ...KEYS, baseUrl: url, onEvent })
    await shops.close()
    expect(seen).toEqual([
      "TokenRequest undefined Success",
      "ApiCall 2222 200",
      "ApiCall undefined 200",
      "ApiCall 3333 200",
      "TokenRequest bakery Success",
      "ApiCall bakery 200",
      "TokenRequest florist Network",
      "ApiCall florist Network",
      "TokenRequest undefined Success",
      "ApiCall 123456 200"
    ])
  }
)

plainTest(
  "a listener under provider is honoured too, and one that is not a function is refused",
  ok,
  async ({ make, url }) => {
    const [top, inner]: Array<Array<string>> = [[], []]
    const options = {
      onEvent: ({ _tag }: any) => top.push(_tag),
      provider: { onEvent: ({ _tag }: any) => inner.push(_tag) }
    }
    const shops = VippsPromise.keySets({ ...options, baseUrl: url, keysFor: () => KEYS })
    for (const caller of [make(options), shops.forMerchant("a")]) await caller.fetch("/a")
    await shops.close()
    expect([top.join(), inner.join()]).toEqual([
      "TokenRequest,ApiCall,TokenRequest,ApiCall",
      "TokenRequest,TokenRequest"
    ])
    expect((await rejectionOf(make({ onEvent: {} as any }).fetch("/a"))).message).toContain(
      "Expected onEvent to be a function"
    )
  }
)

const callsIn = (spans: Array<any>) =>
  spans
    .filter(({ attributes }) => attributes.get("url.path") === "/")
    .map(({ attributes }) => [attributes.get("mobilepay.merchant"), attributes.get("http.request.resend_count")])

clockTest("a call's span has its merchant, and counts the requests that came before it", (clock, telemetry) =>
  Effect.gen(function* () {
    const { pos, vipps } = yield* recordingVendor([{ answer: 503 }, { answer: 401 }])
    yield* resultOf(clock, vipps.client.get("/"))
    yield* Effect.all([vipps.forPartner.get("/"), pos.forMerchant(DK).get("/")])
    expect(callsIn(telemetry.spans)).toEqual([
      ["123456", 2],
      [undefined, undefined],
      [DK, undefined]
    ])
  })
)

shopsTest("a key set's span has the app's id", function* (world) {
  yield* (yield* world.start()).call("bakery")
  expect(callsIn(world.telemetry.spans)).toEqual([["bakery", undefined]])
})
