/** What `vipps.fetch` resolves with behaves as the response of fetch does, on any fetch. */
import { getEventListeners } from "node:events"
import { setImmediate } from "node:timers/promises"
import { VippsClient, VippsPromise, WebFetch } from "@effect-mobilepay/platform"
import { TestTokenProvider } from "@effect-mobilepay/testing"
import { describe, expect, it, vi } from "@effect/vitest"
import { Effect, Layer } from "effect"
import nodeFetch from "node-fetch"
import nodeFetch2 from "node-fetch-2"
import { KEYS, ok, plainTest, rejectionOf, type Respond, startGateway, until } from "../support/gateway.js"
import { build, httpClients, reply } from "../support/http.js"
import { httpError, isEffect4 } from "../support/major.js"

const withStatus: Respond = ({ path }, response) =>
  reply(response, Number(path.slice(1)), "content", { "set-cookie": ["a=1; Path=/", "a=2; Path=/x", "b=3"] })

const readWithOwnBuffer = async (response: Response) => {
  const reader = response.body!.getReader({ mode: "byob" })
  let text = ""
  for (;;) {
    const { done, value } = await reader.read(new Uint8Array(3))
    if (done) return text
    text += Buffer.from(value).toString()
  }
}

const expectAsFetchGives = async (send: typeof fetch, cookies = ["a=1; Path=/", "a=2; Path=/x", "b=3"]) => {
  for (const status of [200, 404, 600, 999]) {
    const response = await send(`/${status}`)
    expect([response.status, response.clone().status, response.ok]).toEqual([status, status, status === 200])
    expect(response.headers.getSetCookie()).toEqual(cookies)
    expect(await readWithOwnBuffer(await send(`/${status}`))).toBe("content")
  }
}

plainTest("any status, several cookies and a BYOB reader work", withStatus, ({ vipps }) =>
  expectAsFetchGives(vipps.fetch)
)

it.scopedLive.each(httpClients)("they work through WebFetch on $name", ({ http, name }) =>
  Effect.gen(function* () {
    const { url } = yield* startGateway(withStatus)
    const layer = Layer.provide(VippsClient.layer({ baseUrl: url }), [http, TestTokenProvider.layer()])
    const send = yield* WebFetch.make((yield* build(VippsClient.VippsClient, layer)).client)
    // Effect 3's Node clients keep one cookie of each name.
    yield* Effect.promise(() =>
      expectAsFetchGives(send, name === "fetch" || isEffect4 ? undefined : ["a=2; Path=/x", "b=3"])
    )
  })
)

describe.each([
  ["node-fetch 3", nodeFetch as any],
  ["node-fetch 2", nodeFetch2]
])("on %s", (_, fetch) => {
  plainTest("tokens and calls work", withStatus, async ({ calls, make, url }) => {
    const vipps = make({ fetch })
    await VippsPromise.check({ ...KEYS, merchantSerialNumber: undefined, baseUrl: url, fetch })
    await expectAsFetchGives(vipps.fetch)
    expect(await (await vipps.fetch("/201", { method: "POST", body: "order" })).text()).toBe("content")
    expect(calls.at(-1)).toMatchObject({
      body: "order",
      headers: { "ocp-apim-subscription-key": KEYS.subscriptionKey }
    })
  })

  let isOpen = false
  const stall: Respond = (_, response) => {
    isOpen = true
    response.on("close", () => (isOpen = false)).write("{")
  }
  plainTest("a stalled body times out, and lets its connection go", stall, async ({ make }) => {
    const call = make({ fetch, retries: { timeout: 500, times: 0 } }).fetch("/a")
    expect(await rejectionOf(call)).toMatchObject(httpError("Transport"))
    await until(() => !isOpen)
  })
})

plainTest("calls that share a signal put one listener on it, and take it off", ok, async ({ vipps }) => {
  const { signal } = new AbortController()
  await vipps.token()
  const calling = Promise.all(Array.from({ length: 30 }, () => vipps.fetch("/a", { signal })))
  await setImmediate()
  expect(getEventListeners(signal, "abort")).toHaveLength(1)
  await calling
  expect(getEventListeners(signal, "abort")).toHaveLength(0)
})

for (const [when, respond] of Object.entries<Respond>({
  "waits for a response": () => {},
  "waits to retry": (_, response) => reply(response, 503, "", { "retry-after": 30 }),
  "reads a body": (_, response) => response.write("{"),
  "reads an error body": (_, response) => response.writeHead(400).write("{")
})) {
  plainTest(`a call that is aborted while it ${when} rejects with the reason`, respond, async ({ calls, make }) => {
    const [controller, reason] = [new AbortController(), new Error("enough")]
    const { fetch } = make({ retries: { timeout: "5 minutes" } })
    const reading = rejectionOf(fetch("/a", controller).then((response) => response.text()))
    await until(() => calls.length === 1)
    controller.abort(reason)
    expect([await reading, calls.length]).toEqual([reason, 1])
  })
}

it("calls are sent under fake timers", async () => {
  const fetch = async (url: any) => Response.json(url.pathname === "/a" ? { sent: true } : { access_token: "token" })
  const vipps = VippsPromise.make({ ...KEYS, environment: "test", fetch })
  const shops = VippsPromise.keySets({ environment: "test", fetch, keysFor: async () => KEYS })
  vi.useFakeTimers()
  try {
    const callers = [vipps, vipps, ...Array.from({ length: 50 }, (_, n) => shops.forMerchant(`shop ${n}`))]
    const bodies = await Promise.all(callers.map(async (caller) => (await caller.fetch("/a")).json()))
    expect(bodies).toEqual(callers.map(() => ({ sent: true })))
    await shops.forget("shop 1")
    await vipps.invalidate(await vipps.token())
    await Promise.all([vipps.close(), shops.close()])
  } finally {
    vi.useRealTimers()
  }
}, 20_000)
