import { AsyncLocalStorage } from "node:async_hooks"
import { TokenProvider, TokenStore } from "@effect-mobilepay/core"
import { Vipps, VippsPromise } from "@effect-mobilepay/platform"
import { Simulator, SimulatorPromise } from "@effect-mobilepay/testing"
import { FetchHttpClient } from "@effect/platform"
import { expect, it, vi } from "@effect/vitest"
import { Effect, Layer, Redacted } from "effect"
import { optionsFor } from "../support/gateway.js"
import { deadUrl } from "../support/http.js"
import { configError, httpError } from "../support/major.js"
import { renderings } from "../support/telemetry.js"

const PATH = "/webhooks/v1/webhooks"
const clientSecret = "MARKED-secret"
const subscriptionKey = "MARKED-key"

interface World {
  simulator: Simulator.Simulator
  options: VippsPromise.Options
  /** It is closed when the test ends. */
  make: typeof VippsPromise.make
  keySets: typeof VippsPromise.keySets
  requests: () => Promise<Array<string>>
}

const test = (name: string, run: (world: World) => Promise<unknown>) =>
  it.scopedLive(name, () =>
    Effect.gen(function* () {
      const simulator = yield* Simulator.Simulator
      const made: Array<{ close: () => Promise<void> }> = []
      yield* Effect.addFinalizer(() => Effect.promise(() => Promise.all(made.map(({ close }) => close()))))
      yield* Effect.addFinalizer(() => Effect.sync(() => vi.unstubAllEnvs()))
      const options = { baseUrl: simulator.url, clientId: simulator.clientId, clientSecret, subscriptionKey }
      const keep = <A extends (typeof made)[number]>(cover: A) => (made.push(cover), cover)
      const make: World["make"] = (...given) => keep(VippsPromise.make(...given))
      const keySets: World["keySets"] = (given) => keep(VippsPromise.keySets(given))
      const requests = async () => (await Effect.runPromise(simulator.requests)).map((_) => `${_.target} ${_.status}`)
      yield* Effect.promise(() => run({ simulator, options, make, keySets, requests }))
    }).pipe(
      Effect.provide(
        Simulator.layerServer({
          clientSecret: Redacted.make(clientSecret),
          subscriptionKey: Redacted.make(subscriptionKey)
        })
      )
    )
  )

const rejection = async (promise: Promise<unknown>) => {
  const error = await promise.then(
    () => expect.unreachable(),
    (thrown) => thrown
  )
  expect(error).toBeInstanceOf(Error)
  expect(renderings(error)).not.toMatch(/MARKED|eyJ/)
  return error
}

test("it does no work until it is called, and its functions share one token when they are detached", async (world) => {
  const vipps = world.make(world.options)
  const { fetch, token } = vipps
  expect(await world.requests()).toEqual([])
  const [response, text] = await Promise.all([fetch(PATH), token()])
  expect([await response.json(), text]).toMatchObject([{ webhooks: [] }, expect.stringMatching(/^eyJ/)])
  expect(await world.requests()).toEqual(["token 200", "api 200"])
  expect(renderings([vipps, response])).not.toMatch(/MARKED|eyJ/)
})

test("it repeats a write only if that has a key", async ({ make, options, simulator }) => {
  const { fetch } = make(options)
  await Effect.runPromise(simulator.addRoute({ method: "POST", path: /cancel$/, answer: () => ({}) }))
  for (const [headers, status] of [
    [{}, 503],
    [{ "Idempotency-Key": "k" }, 200]
  ] as const) {
    await Effect.runPromise(simulator.inject({ target: "api", status: 503, times: 1 }))
    expect((await fetch("/epayment/v1/payments/order-0001/cancel", { method: "POST", headers })).status).toBe(status)
  }
})

test("a start that failed names the variables, and is tried again", async ({ make, simulator }) => {
  for (const name of [...Object.keys(simulator.variables), "VIPPS_TOKEN_URL"]) vi.stubEnv(name, "")
  vi.stubEnv("VIPPS_BASE_URL", simulator.url)
  const vipps = make()
  expect(await rejection(vipps.fetch(PATH))).toMatchObject({
    _tag: "ConfigError",
    message: expect.stringMatching(/^Expected VIPPS_CLIENT_ID to be set.*VIPPS_CLIENT_SECRET/)
  })
  for (const [name, value] of Object.entries(simulator.variables)) vi.stubEnv(name, value)
  expect((await vipps.fetch(PATH)).status).toBe(200)
})

test("every rejection is an Error, and ours keep their tag", async ({ make, options }) => {
  for (const bad of [null, 7, { ...options, clientSecret: undefined }, { ...options, provider: { capacity: 0 } }]) {
    expect((await rejection(make(bad as any).token())).message).toMatch(/Expected [\w ]+ to be/)
  }
  expect((await rejection(make({ ...options, clientSecret: "MARKED-wrong" }).fetch(PATH)))._tag).toBe("Unauthorized")
  const baseUrl = await Effect.runPromise(deadUrl)
  expect(await rejection(make({ ...options, baseUrl }).token())).toMatchObject({
    _tag: "Network",
    code: "ECONNREFUSED"
  })
  const { fetch } = make(options)
  expect(await rejection(fetch(baseUrl))).toMatchObject(httpError("InvalidUrl"))
  expect((await rejection(fetch(PATH, { signal: AbortSignal.abort() }))).name).toBe("AbortError")
  expect((await rejection(fetch(PATH, { signal: AbortSignal.abort("enough") }))).message).toBe("enough")
  expect((await rejection(fetch(PATH, { method: "POST", body: {} as any }))).message).toContain("JSON.stringify")
})

test("it can be closed at any time, and more than once, and then sends nothing", async ({
  make,
  options,
  requests
}) => {
  const [unused, starting, used] = [make(options), make(options), make(options)]
  await used.token()
  const call = rejection(starting.fetch(PATH))
  await Promise.all([unused.close(), starting.close(), used.close(), (used as any)[Symbol.asyncDispose]()])
  for (const error of [await call, await rejection(unused.token()), await rejection(used.fetch(PATH))]) {
    expect(error).toMatchObject({ _tag: "Network", message: expect.stringContaining("closed") })
  }
  expect((await requests()).filter((line) => line.startsWith("api"))).toEqual([])
})

test("it verifies a webhook and a callback with plain secrets", async ({ make, options, simulator }) => {
  const post = (path: string, body: object) =>
    make({ ...options, merchantSerialNumber: 123_456 }).fetch(path, {
      method: "POST",
      headers: { "content-type": "application/json", "idempotency-key": "1" },
      body: JSON.stringify(body)
    })
  const url = "https://shop.example/webhook"
  const { secret } = await (
    await post("/webhooks/v1/webhooks", { url, events: ["epayments.payment.created.v1"] })
  ).json()
  await post("/epayment/v1/payments", {
    reference: "order-0001",
    amount: { currency: "DKK", value: 100 },
    paymentMethod: { type: "WALLET" },
    userFlow: "QR"
  })
  const [{ body, headers }] = await Effect.runPromise(simulator.deliveries)
  await VippsPromise.verifyWebhook({
    secrets: [undefined, "MARKED-old", secret],
    url,
    headers,
    body,
    maxAge: "5 minutes"
  })
  await VippsPromise.verifyCallback({ token: "MARKED", headers: { authorization: "MARKED" } })
  for (const refused of [
    () => VippsPromise.verifyWebhook({ secrets: "MARKED", url, headers, body }),
    () => VippsPromise.verifyWebhook({ secrets: undefined, url: undefined, headers, body }),
    () => VippsPromise.verifyWebhook(undefined as any),
    () => VippsPromise.verifyCallback({ token: "MARKED", headers }),
    () => VippsPromise.verifyCallback(undefined as any)
  ]) {
    expect((await rejection(refused()))._tag).toBe("InvalidSignature")
  }
})

const memoryStore = () => Layer.succeed(TokenStore.TokenStore, TokenStore.makeMemory())
const stubVariables = ({ variables }: Simulator.Simulator) => {
  for (const [name, value] of Object.entries({ ...variables, VIPPS_TOKEN_URL: "" })) vi.stubEnv(name, value)
}
const apiCalls = async ({ requests }: Simulator.Simulator) =>
  (await Effect.runPromise(requests)).filter(({ target }) => target === "api")

test("a partner calls for each sales unit, and as itself, on one token", async ({ make, options, simulator }) => {
  const vipps = make({ ...options, merchantSerialNumber: 1111 })
  for (const { fetch } of [vipps, vipps.forMerchant(2222), vipps.forPartner]) await fetch("/webhooks/v1/webhooks")
  expect(await rejection(vipps.forMerchant("").fetch(PATH))).toMatchObject(httpError("Encode"))
  const named = (await apiCalls(simulator)).map(({ headers }) => headers["merchant-serial-number"])
  expect(named).toEqual(["1111", "2222", undefined])
  expect(await Effect.runPromise(simulator.tokenRequests)).toHaveLength(1)
})

test("options with no clientId are laid over the variables, and those with one read none", async (world) => {
  stubVariables(world.simulator)
  await world.make({ merchantSerialNumber: 2222 }).fetch(PATH)
  expect((await apiCalls(world.simulator))[0].headers["merchant-serial-number"]).toBe("2222")
  expect((await rejection(world.make({ merchantSerialNumber: "1" }).token())).message).toMatch(/^Expected merchantS/)
  expect((await rejection(world.make({ clientId: undefined }).token())).message).toMatch(/Expected environment/)
  expect((await rejection(VippsPromise.check({ baseUrl: world.simulator.url }))).message).toMatch(/Expected clientId/)
})

test("baseUrl is there at once, and says so if no gateway is configured", async ({ make, requests, simulator }) => {
  expect(make({ clientId: "", environment: "production" }).baseUrl).toBe("https://api.vipps.no")
  const unset = make({ clientId: "" })
  expect(() => unset.baseUrl).toThrow(/Expected environment to be test or production/)
  expect(Object.keys({ ...unset })).not.toContain("baseUrl")
  stubVariables(simulator)
  const vipps = make()
  expect([vipps.baseUrl, await requests()]).toEqual([simulator.url, []])
  await vipps.token()
  vi.unstubAllEnvs()
  expect(vipps.baseUrl).toBe(simulator.url)
})

test("invalidate drops the token with that text, in the store too, and no other", async ({ make, options }) => {
  const store = memoryStore()
  const [one, two] = [make({ ...options, store }), make({ ...options, store })]
  const first = await one.token()
  await one.invalidate("another")
  expect([await one.token(), await make({ ...options, store }).token()]).toEqual([first, first])
  await two.invalidate(`Bearer ${first}`)
  const second = await two.token()
  await one.invalidate(first)
  expect([second === first, await one.token()]).toEqual([false, second])
  expect((await rejection(one.invalidate(undefined as any))).message).toContain("needs the text")
})

test("specialized keys need no subscription key, in plain code, in layers and in check", async (world) => {
  const { baseUrl, clientId } = world.options
  const keys = {
    baseUrl,
    clientId: clientId!,
    clientSecret: Redacted.make(clientSecret),
    authentication: "specialized"
  } as const
  await world.make(keys).token()
  await VippsPromise.check(keys)
  stubVariables(world.simulator)
  await world.make({ authentication: "specialized" }).token()
  const config = { authentication: "specialized", provider: { timeout: 2000 } } as const
  for (const layer of [
    Vipps.layer(keys),
    Vipps.layerShared(keys),
    Vipps.layerConfig(config),
    Vipps.layerSharedConfig(config)
  ]) {
    const built = Layer.provide(layer, [memoryStore(), FetchHttpClient.layer])
    await Effect.runPromise(Effect.provide(TokenProvider.token, built))
  }
  const paths = (await Effect.runPromise(world.simulator.tokenRequests)).map(({ path }) => path)
  expect(paths).toEqual(Array(7).fill("/miami/v1/token"))

  const wrong = Layer.provide(Vipps.layerConfig({ provider: { capacity: 0 } }), FetchHttpClient.layer)
  expect(await Effect.runPromise(Effect.flip(Effect.provide(Effect.void, wrong)))).toMatchObject(
    configError("capacity")
  )
})

test("check asks the vendor once, through the app's fetch", async ({ options }) => {
  const fetch = vi.fn(globalThis.fetch)
  await VippsPromise.check({ ...options, fetch })
  expect((await rejection(VippsPromise.check({ ...options, fetch, clientSecret: "MARKED-wrong" })))._tag).toBe(
    "Unauthorized"
  )
  expect((await rejection(VippsPromise.check({ ...options, merchantSerialNumber: " " })))._tag).toBe("ConfigError")
  expect(fetch).toHaveBeenCalledTimes(2)
})

test("a bad setting is refused by name, and shows no secret", async ({ keySets, make, options, requests }) => {
  for (const setting of [
    { store: { url: "redis://:MARKED@host" } },
    { store: TokenStore.makeMemory() },
    { store: Layer.empty },
    { authentication: "MARKED" },
    { fetch: "MARKED" },
    { logger: { warn() {} } },
    { retries: { times: -1 } },
    { retries: 3 }
  ] as Array<any>) {
    const says = { _tag: "ConfigError", message: expect.stringContaining(`Expected ${Object.keys(setting)[0]} to be`) }
    expect(await rejection(make({ ...options, ...setting }).fetch(PATH))).toMatchObject(says)
    const shops = keySets({ baseUrl: options.baseUrl, keysFor: () => null, ...setting })
    expect(await rejection(shops.forMerchant("a").fetch(PATH))).toMatchObject(says)
  }
  for (const given of [undefined, {}]) {
    expect((await rejection(keySets(given as any).forget("a"))).message).toContain("Expected keysFor to be")
  }
  expect(await requests()).toEqual([])
})

test("retries are the app's to set", async ({ make, options, simulator }) => {
  await Effect.runPromise(simulator.inject({ target: "api", status: "hang" }))
  const error = await rejection(make({ ...options, retries: { times: 0, timeout: 1500 } }).fetch(PATH))
  expect(error.message).toContain("no complete response within 1s 500ms")
  expect(await apiCalls(simulator)).toHaveLength(1)
})

test("a logger gets one line for each event, and does no harm by throwing", async ({ make, options, simulator }) => {
  const lines: Array<Array<unknown>> = []
  const logger = {
    lines,
    info() {},
    warn(...line: Array<unknown>) {
      this.lines.push(line)
      if (lines.length === 1) throw new Error("broken")
      return Promise.reject(new Error("broken"))
    }
  }
  for (const _ of ["throws", "rejects"]) {
    await Effect.runPromise(simulator.inject({ status: 429, times: 1 }))
    expect((await rejection(make({ ...options, logger }).token())).reason).toBe("RateLimited")
  }
  const line = expect.stringMatching(/^Token requests are paused for 1s\..* outcome="RateLimited"/)
  expect(lines).toEqual([[line], [line]])
  expect(renderings(lines)).not.toMatch(/MARKED/)
})

test("the underlying fetch gets what we do not use, and no trace header but the caller's", async ({
  make,
  options
}) => {
  const seen: Array<any> = []
  const vipps = make({
    ...options,
    fetch: (input, init) => (seen.push(init), fetch(input, { ...init, dispatcher: undefined } as RequestInit))
  })
  const extras = { dispatcher: {}, cf: { cacheTtl: 0 }, next: { tags: ["a"] }, keepalive: true }
  const traceparent = "00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01"
  await vipps.fetch(PATH, extras)
  await vipps.fetch(PATH, { ...extras, signal: new AbortController().signal, headers: { traceparent } })
  await vipps.fetch(Object.assign(new Request(vipps.baseUrl + PATH, { keepalive: true }), { next: { revalidate: 60 } }))

  const [token, plain, traced, request] = seen
  for (const init of [plain, traced]) expect(init).toMatchObject({ ...extras, cache: "no-store", redirect: "manual" })
  expect(plain.dispatcher).toBe(extras.dispatcher)
  expect(request).toMatchObject({ keepalive: true, next: { revalidate: 60 }, cache: undefined })
  expect(token).not.toHaveProperty("dispatcher")
  const traceHeaders = ({ headers }: any) => [headers.traceparent, headers.b3].filter(Boolean)
  expect(seen.map(traceHeaders)).toEqual([[], [], [traceparent], []])
})

test("each call reaches the underlying fetch in its own caller's context, on a repeat too", async (world) => {
  const storage = new AsyncLocalStorage<string>()
  const pairs: Array<[unknown, unknown]> = []
  const { fetch: call } = world.make({
    ...world.options,
    fetch: (input, init: any) => (pairs.push([init.headers["x-caller"], storage.getStore()]), fetch(input, init))
  })
  await Effect.runPromise(world.simulator.inject({ target: "api", status: 503, times: 10 }))
  const callers = Array.from({ length: 20 }, (_, n) => String(n))
  await Promise.all(callers.map((name) => storage.run(name, () => call(PATH, { headers: { "x-caller": name } }))))
  expect(pairs).toHaveLength(31)
  expect(pairs.filter(([caller, context]) => caller !== context)).toEqual([])
})

/** A fetch that gives tokens, and throws this for any other request. */
const throwing = (thrown: (init: any) => unknown) =>
  vi.fn<typeof fetch>((input, init) =>
    (input as URL).pathname === "/accesstoken/get" ? fetch(input, init) : Promise.reject(thrown(init))
  )

test("the error by which Next.js marks a route as dynamic comes out as it is, at once", async ({ make, options }) => {
  for (const digest of ["DYNAMIC_SERVER_USAGE", "HANGING_PROMISE_REJECTION", "NEXT_PRERENDER_INTERRUPTED"]) {
    const thrown = Object.assign(new Error("Route / couldn't be rendered statically"), { digest })
    const fetch = throwing(() => thrown)
    await expect(make({ ...options, fetch }).fetch(PATH)).rejects.toBe(thrown)
    expect(fetch).toHaveBeenCalledTimes(2)
  }
  const leaking = throwing((init) => Object.assign(new Error(JSON.stringify(init.headers)), { digest: "SOME_ERROR" }))
  const vipps = make({ ...options, fetch: leaking, retries: { times: 0 } })
  expect(await rejection(vipps.fetch(PATH))).toMatchObject(httpError("Transport"))
})

test("when fetch refuses its arguments, the error says that", async ({ make, options }) => {
  for (const [message, advice] of [
    ['RequestInit: Expected signal ("AbortSignal {}") to be an instance of AbortSignal.', "jsdom"],
    ["The 'cache' field on 'RequestInitializerDict' is not implemented.", "compatibility date"],
    ['Headers.append: "MARKED" is an invalid header value.', "the headers"]
  ]) {
    const says = new RegExp(`fetch rejected its arguments.*${advice}`)
    const fetch = throwing(() => new TypeError(message))
    const error = await rejection(make({ ...options, fetch }).fetch(PATH))
    expect([error.message, VippsPromise.isOutcomeUnknown(error)]).toEqual([expect.stringMatching(says), false])
    expect(fetch).toHaveBeenCalledTimes(2)
    const refusing = () => Promise.reject(new TypeError(message))
    expect((await rejection(VippsPromise.check({ ...options, fetch: refusing }))).message).toMatch(says)
  }
})

test("a body that stops half-way fails after the timeout", async ({ make, options }) => {
  const stalling: typeof fetch = async (input, init) =>
    (input as URL).pathname === PATH ? new Response(new ReadableStream()) : fetch(input, init)
  const vipps = make({ ...options, fetch: stalling, retries: { timeout: 300, times: 0 } })
  const error = await rejection(vipps.fetch(PATH))
  expect(error).toMatchObject({ ...httpError("Transport"), message: expect.stringContaining("300ms") })
})

test("key sets call with each merchant's own keys, share a store, and forget", async ({ keySets, simulator }) => {
  const keysOf = (id: string) => ({ clientId: id, clientSecret, subscriptionKey, merchantSerialNumber: `${id}000` })
  for (const id of ["1", "2"]) {
    const secrets = { clientSecret: Redacted.make(clientSecret), subscriptionKey: Redacted.make(subscriptionKey) }
    await Effect.runPromise(simulator.addKeySet({ ...keysOf(id), ...secrets }))
  }
  stubVariables(simulator)
  const known = new Set(["1"])
  const settings = { store: memoryStore(), keysFor: async (id: string) => (known.has(id) ? keysOf(id) : null) }
  const [one, two] = [keySets(settings), keySets(settings)]

  for (const shops of [one, two]) expect((await shops.forMerchant("1").fetch(PATH)).status).toBe(200)
  expect((await rejection(one.forMerchant("2").fetch(PATH)))._tag).toBe("UnknownMerchant")
  known.add("2")
  await one.forget("2")
  await one.forMerchant("2").fetch(PATH)
  const named = (await apiCalls(simulator)).map(({ headers }) => headers["merchant-serial-number"])
  expect(named).toEqual(["1000", "1000", "2000"])
  expect(await Effect.runPromise(simulator.tokenRequests)).toHaveLength(2)
  expect(renderings([one, one.forMerchant("1"), one.baseUrl])).not.toMatch(/MARKED|eyJ/)
})

test("a keysFor that throws, hangs or gives malformed keys is a clear error", async ({ keySets, simulator }) => {
  let aborted: AbortSignal | undefined
  for (const [keysFor, says] of [
    [() => Promise.reject(new Error("MARKED")), "keysFor failed"],
    [() => JSON.parse("MARKED"), "keysFor failed"],
    [(_: string, { signal }: any) => ((aborted = signal), new Promise(() => {})), "not looked up in time"],
    [() => ({ clientId: "a", clientSecret: "MARKED\n1", subscriptionKey }), "Expected clientSecret to be"],
    [() => "MARKED", "malformed keys"]
  ] as const) {
    const shops = keySets({ baseUrl: simulator.url, keysFor: keysFor as any, provider: { timeout: 100 } })
    const error = await rejection(shops.forMerchant("a").fetch(PATH))
    expect(error).toMatchObject({ reason: "SecretUnavailable", message: expect.stringContaining(says) })
  }
  expect(aborted?.aborted).toBe(true)
})

it("SimulatorPromise has each control as an async function, and takes plain secrets", async () => {
  const simulator = await SimulatorPromise.start({ clientSecret: "own" })
  const vipps = VippsPromise.make({ ...optionsFor(simulator), merchantSerialNumber: 1111 })
  try {
    await simulator.addRoute({ method: "GET", path: "/own", answer: async () => ({ body: "late" }) })
    await simulator.inject({ target: "api", status: 400, body: { code: 6280 }, times: 1 })
    expect(await (await vipps.fetch("/own")).json()).toEqual({ code: 6280 })
    await simulator.revokeAll()
    expect(await (await vipps.fetch("/own")).text()).toBe("late")
    expect((await simulator.requests()).map(({ status }) => status)).toEqual([200, 400, 401, 200, 200])
    await expect(simulator.approve("no-such-order")).rejects.toThrow("no-such-order")
    await expect(SimulatorPromise.start({ forwardTo: "https://shop.example" })).rejects.toThrow("forwardTo")
  } finally {
    await vipps.close().then(simulator.close)
  }
  await expect(fetch(simulator.url)).rejects.toThrow("fetch failed")
})
