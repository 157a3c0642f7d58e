/** The edges of the call rules that need a vendor or a client of their own. The loop is shared, so the plain client serves. */
import { setTimeout } from "node:timers/promises"
import { VippsPromise, VippsWebhook } from "@effect-mobilepay/platform"
import { expect, it } from "@effect/vitest"
import { KEYS, rejectionOf, until } from "../support/gateway.js"
import { httpError } from "../support/major.js"

const PAYMENTS = "/epayment/v1/payments"
const keyed = { method: "POST", headers: { "Idempotency-Key": "k" } }
const never = new Promise<never>(() => {})

type Respond = (init: any, count: number) => Response | Promise<Response>

/** A vendor that always issues the same token. */
const vendor = (respond: Respond) => {
  const sent: Array<any> = []
  const fetch = async (url: any, init: any) =>
    url.pathname === "/accesstoken/get"
      ? Response.json({ access_token: "MARKED-token" })
      : respond(init, sent.push(init))
  return { options: { environment: "test", fetch } as const, sent }
}

const test = (
  name: string,
  respond: Respond,
  run: (vipps: VippsPromise.VippsPromise, sent: Array<any>) => Promise<unknown>,
  own: VippsPromise.Options = {}
) =>
  it(name, async () => {
    const { options, sent } = vendor(respond)
    const vipps = VippsPromise.make({ ...KEYS, ...options, ...own })
    await run(vipps, sent).finally(vipps.close)
  })

it("a merchant with its own keys has its write retried, as long as it has not moved", async () => {
  const { options, sent } = vendor((_, count) => new Response("", { status: count === 1 ? 504 : 201 }))
  const shops = VippsPromise.keySets({ ...options, keysFor: () => KEYS })
  const { status } = await shops.forMerchant("bakery").fetch(PAYMENTS, keyed).finally(shops.close)
  expect([status, sent.map(({ headers }) => headers["merchant-serial-number"])]).toEqual([201, ["123456", "123456"]])
})

let subscriptionKey = "MARKED-old-key"
test(
  "a 401 leads to a second request if only the subscription key has changed",
  (_, count) => {
    subscriptionKey = "MARKED-new-key"
    return new Response("", { status: count === 1 ? 401 : 201 })
  },
  async (vipps, sent) => {
    expect((await vipps.fetch(PAYMENTS, { method: "POST" })).status).toBe(201)
    expect(sent.map(({ headers }) => headers["ocp-apim-subscription-key"])).toEqual([
      "MARKED-old-key",
      "MARKED-new-key"
    ])
  },
  { subscriptionKey: () => subscriptionKey }
)

test(
  "a client with no sales unit of its own sends the request's only if it is well-formed",
  () => new Response(""),
  async (vipps, sent) => {
    const naming = (msn: string) => vipps.fetch("/a", { headers: { "Merchant-Serial-Number": msn } })
    expect(await rejectionOf(naming("undefined"))).toMatchObject({
      ...httpError("Encode"),
      message: expect.stringContaining("4 to 10 digits in the merchant-serial-number header")
    })
    await naming("654321")
    expect(sent).toMatchObject([{ headers: { "merchant-serial-number": "654321" } }])
  },
  { merchantSerialNumber: undefined }
)

test(
  "a repeated header is sent with both of its values",
  () => new Response(""),
  async (vipps, sent) => {
    await vipps.fetch("/a", { headers: { "X-Note": "a", "x-note": "b", Cookie: "c=1", cookie: "d=2" } })
    expect(sent[0].headers).toMatchObject({ "x-note": "a, b", cookie: "c=1; d=2" })
  }
)

test(
  "a response has its URL, its type and a phrase that is not ASCII, and a HEAD has no body",
  () => Object.defineProperty(new Response("content"), "statusText", { value: "Udført ✓" }),
  async (vipps) => {
    const response = (await vipps.fetch("/a b?c")).clone()
    expect([response.url, response.type, response.statusText]).toEqual([
      "https://apitest.vipps.no/a%20b?c",
      "basic",
      "Udført ✓"
    ])
    expect((await vipps.fetch("/a", { method: "HEAD" })).body).toBeNull()
  }
)

test(
  "an abort closes the request that is on its way",
  () => never,
  async (vipps, sent) => {
    const controller = new AbortController()
    const calling = rejectionOf(vipps.fetch("/a", controller))
    await until(() => sent.length === 1)
    controller.abort()
    await calling
    await until(() => sent[0].signal.aborted)
    expect(sent).toHaveLength(1)
  }
)

test(
  "a jam of over 5,000 calls stops the retries of those that get no response, until it has cleared",
  ({ headers }) => (headers["x-fate"] === "hang" ? never : Promise.reject(new Error("reset"))),
  async (vipps, sent) => {
    const attemptsOfOneCall = async () => {
      const before = sent.length
      await rejectionOf(vipps.fetch("/a"))
      return sent.length - before
    }
    const jam = new AbortController()
    const init = { signal: jam.signal, headers: { "x-fate": "hang" } }
    const hanging = Array.from({ length: 5001 }, () => rejectionOf(vipps.fetch("/a", init)))
    while (sent.length < 5001) await setTimeout(10)
    expect(await attemptsOfOneCall()).toBe(1)
    jam.abort()
    await Promise.all(hanging)
    while (sent.slice(0, 5001).some(({ signal }) => !signal.aborted)) await setTimeout(10)
    expect(await attemptsOfOneCall()).toBe(3)
  },
  { retries: { timeout: "5 minutes" } }
)

it.each([
  [429, {}, "RateLimited"],
  [403, { "retry-after": "9" }, "RateLimited"],
  [403, {}, "Unauthorized"],
  [401, { "retry-after": "9" }, "Unauthorized"]
])("a token response of %d with %j is %s", async (status, headers, kind) => {
  const fetch = async () => new Response("", { status, headers })
  const error = await rejectionOf(VippsPromise.check({ ...KEYS, environment: "test", fetch }))
  expect(error.reason ?? error._tag).toBe(kind)
})

it.each([true, false])("a failed registration has an unknown outcome only if it may exist: %s", (mayExist) => {
  const error = new VippsWebhook.RegistrationFailed({ reason: "Lost.", mayExist, existing: [] })
  expect(VippsPromise.isOutcomeUnknown(error)).toBe(mayExist)
})
