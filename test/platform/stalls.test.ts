/** No call outlives its time limit or its client, and no body that is given up holds its socket. */
import type { ServerResponse } from "node:http"
import { Gateway, VippsClient, VippsPromise, WebFetch } from "@effect-mobilepay/platform"
import { Simulator, TestTokenProvider } from "@effect-mobilepay/testing"
import { FetchHttpClient, HttpClient } from "@effect/platform"
import { describe, expect, it, vi } from "@effect/vitest"
import { Effect, Fiber, Layer, Stream } from "effect"
import { optionsFor } from "../support/gateway.js"
import { build, httpClients, serve, setUp } from "../support/http.js"
import { httpError, withBodyLimit } from "../support/major.js"
import { withManualClock } from "../support/manualClock.js"
import { eventually } from "../support/process.js"

/** A client on a server that answers as `start` does, and leaves the rest to the test. */
const answering = (http: Layer.Layer<HttpClient.HttpClient>, start: (response: ServerResponse) => unknown) =>
  Effect.gen(function* () {
    const open = new Set<ServerResponse>()
    const { url } = yield* serve((_, response) => {
      open.add(response.on("close", () => open.delete(response)))
      start(response)
    })
    const layer = Layer.provide(VippsClient.layer({ baseUrl: url }), [http, TestTokenProvider.layer()])
    const { client } = yield* build(VippsClient.VippsClient, layer)
    const allClosed = Effect.promise(() => vi.waitFor(() => expect(open.size).toBe(0), { timeout: 10_000 }))
    return { allClosed, client, open }
  })

const halfWay = (status: number) => (response: ServerResponse) =>
  response.writeHead(status, { "content-length": 100 }).write("half")

describe.each(httpClients)("on $name", ({ http }) => {
  const readers = {
    text: (response: any) => response.text,
    json: (response: any) => response.json,
    arrayBuffer: (response: any) => response.arrayBuffer,
    urlParamsBody: (response: any) => response.urlParamsBody,
    stream: (response: any) => Stream.runDrain(response.stream)
  }
  const cases = [200, 400].flatMap((status) => Object.keys(readers).map((reader) => ({ status, reader })))

  it.scopedLive.each(cases)(
    "$reader of a $status that stops half-way fails, and frees its socket",
    ({ reader, status }) =>
      Effect.gen(function* () {
        const { allClosed, client } = yield* answering(http, halfWay(status))
        const response = yield* Gateway.retrySafely(client, { timeout: "300 millis", times: 9 }).get("/")
        const reading: Effect.Effect<unknown, unknown> = readers[reader as "text"](response)
        const error = yield* Effect.flip(Effect.timeout(reading, "5 seconds"))
        expect(error).toMatchObject({ ...httpError("Decode"), message: expect.stringContaining("300ms") })
        yield* allClosed
      })
  )

  it.scopedLive("a body that keeps coming may take longer than the limit, and be read late and twice", () =>
    withManualClock((clock) =>
      Effect.gen(function* () {
        const { client, open } = yield* answering(http, (response) => response.writeHead(200).write("["))
        const response = yield* Gateway.retrySafely(client).get("/")
        yield* clock.pass("1 minute")
        const reading = yield* Effect.fork(response.json)
        const [server] = open
        for (const piece of ["1", ",", "2"]) {
          server.write(piece)
          yield* Effect.promise(() => new Promise((resolve) => setTimeout(resolve, 100)))
          yield* clock.pass("4 seconds")
        }
        server.end("]")
        expect(yield* Fiber.join(reading)).toEqual([1, 2])
        expect(yield* response.text).toBe("[1,2]")
      })
    )
  )

  it.scopedLive("a body that the app's own client has read is still there", () =>
    Effect.gen(function* () {
      const logging = setUp(http, (client) => HttpClient.tap(client, (response) => response.text))
      const { client } = yield* answering(logging, (response) => response.writeHead(200).end('{"a":1}'))
      const response = yield* Gateway.retrySafely(client, { timeout: "1 minute" }).get("/")
      expect(yield* Effect.timeout(response.json, "10 seconds")).toEqual({ a: 1 })
    })
  )

  it.scopedLive.each([200, 400])("an empty %d is empty, also when the call is aborted afterwards", (status) =>
    Effect.gen(function* () {
      const { client } = yield* answering(http, (response) => response.writeHead(status).end())
      const limited = Gateway.retrySafely(client)
      expect(yield* (yield* limited.get("/")).text).toBe("")
      const fetch = yield* WebFetch.make(limited)
      const call = new AbortController()
      expect(yield* Effect.promise(async () => (await fetch("/", { signal: call.signal })).text())).toBe("")
      call.abort()
      yield* Effect.sleep("10 millis")
    })
  )

  it.scopedLive("a body that has been read leaves its connection for the next call", () =>
    Effect.gen(function* () {
      const [plain, limited] = [new Set<unknown>(), new Set<unknown>()]
      let sockets = plain
      const { client } = yield* answering(http, (response) => (sockets.add(response.socket), response.end("{}")))
      yield* Effect.replicateEffect(
        Effect.flatMap(client.get("/"), (response) => response.json),
        10
      )
      sockets = limited
      yield* Effect.replicateEffect(
        Effect.flatMap(Gateway.retrySafely(client).get("/"), (response) => response.json),
        10
      )
      expect(limited.size).toBeLessThanOrEqual(plain.size + 1)
    })
  )

  it.scopedLive("the app's limit on a body's size holds", () =>
    Effect.gen(function* () {
      const { client } = yield* answering(http, (response) => response.end("x".repeat(101)))
      const response = yield* Gateway.retrySafely(client).get("/")
      expect(yield* Effect.flip(withBodyLimit(response.text, 100))).toMatchObject(httpError("Decode"))
    })
  )

  const cancelled = [200, 400].flatMap((status) => [false, true].map((isBegun) => ({ status, isBegun })))

  it.scopedLive.each(cancelled)(
    "cancelling a stalled $status (begun: $isBegun) frees its socket, under fake timers too",
    ({ isBegun, status }) =>
      Effect.gen(function* () {
        const { allClosed, client } = yield* answering(http, halfWay(status))
        for (const limited of [client, Gateway.retrySafely(client, { timeout: "1 minute" })]) {
          const fetch = yield* WebFetch.make(limited)
          const reader = (yield* Effect.promise(() => fetch("/"))).body!.getReader()
          if (isBegun) void reader.read()
          const giveUp = new Promise((resolve) => setTimeout(resolve, 5000, "It hangs.").unref())
          vi.useFakeTimers()
          const result = yield* Effect.promise(() => Promise.race([reader.cancel(), giveUp]).finally(vi.useRealTimers))
          expect(result).toBeUndefined()
          yield* allClosed
        }
      })
  )
})

it.scopedLive("a stalled body fails on any other client too", () =>
  Effect.gen(function* () {
    const { url } = yield* serve((_, response) => halfWay(200)(response))
    const client = Gateway.retrySafely(yield* HttpClient.HttpClient, { timeout: "300 millis", times: 9 })
    const error = yield* Effect.flip(Effect.timeout((yield* client.get(url)).text, "5 seconds"))
    expect(error).toMatchObject(httpError("Decode"))
  }).pipe(Effect.provide(FetchHttpClient.layer))
)

it.scopedLive.each(["while it waits", "before its answer"])(
  "close ends a call %s, with the result that it has",
  (when) =>
    Effect.gen(function* () {
      const simulator = yield* Simulator.Simulator
      const vipps = VippsPromise.make({ ...optionsFor(simulator) })
      yield* Effect.promise(vipps.token)
      yield* simulator.inject({ target: "api", status: 429, retryAfter: "30 seconds" })
      yield* simulator.setLatency(when === "while it waits" ? 0 : 300)
      const call = vipps.fetch("/webhooks/v1/webhooks")
      yield* eventually(Effect.map(simulator.requests, (requests) => requests.length === 2))
      yield* Effect.sleep("100 millis")
      yield* Effect.promise(vipps.close)
      const response = yield* Effect.timeout(
        Effect.promise(() => call),
        "10 seconds"
      )
      expect(response.status).toBe(429)
      expect(yield* Effect.promise(() => response.json())).toMatchObject({ statusCode: 429 })
      expect(yield* simulator.requests).toHaveLength(2)
    }).pipe(Effect.provide(Simulator.layerServer()))
)
