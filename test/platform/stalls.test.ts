/** No call outlives its time limit or its client, and no body that is given up holds its socket. */
import type { ServerResponse } from "node:http"
import { Gateway, VippsClient, VippsPromise, WebFetch } from "@effect-mobilepay/platform"
import { Simulator, TestTokenProvider } from "@effect-mobilepay/testing"
import { HttpClient } from "@effect/platform"
import { describe, expect, it, vi } from "@effect/vitest"
import { Effect, Fiber, Layer } from "effect"
import { optionsFor } from "../support/gateway.js"
import { build, httpClients, serve, setUp } from "../support/http.js"
import { httpError } from "../support/major.js"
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

describe.each(httpClients)("on $name", ({ http, name }) => {
  it.scopedLive.each([200, 400])("a %d that stops half-way fails, and frees its socket", (status) =>
    Effect.gen(function* () {
      const { allClosed, client } = yield* answering(http, halfWay(status))
      const error = yield* Effect.flip(Gateway.retrySafely(client, { timeout: "300 millis", times: 1 }).get("/"))
      expect(error).toMatchObject({ ...httpError("Transport"), message: expect.stringContaining("300ms") })
      yield* allClosed
    })
  )

  it.scopedLive("a body that trickles in does not extend the limit", () =>
    Effect.gen(function* () {
      const { allClosed, client } = yield* answering(http, (response) => {
        const timer = setInterval(() => response.write(" "), 20)
        response.on("close", () => clearInterval(timer))
      })
      const error = yield* Effect.flip(Gateway.retrySafely(client, { timeout: "300 millis" }).post("/"))
      expect(error).toMatchObject(httpError("Transport"))
      yield* allClosed
    })
  )

  it.scopedLive("an interrupted call frees its socket", () =>
    Effect.gen(function* () {
      const { allClosed, client, open } = yield* answering(http, halfWay(200))
      const fiber = yield* Effect.fork(client.get("/"))
      yield* eventually(Effect.sync(() => open.size))
      yield* Effect.zipRight(Effect.sleep("50 millis"), Fiber.interrupt(fiber))
      yield* allClosed
    })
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

  it.scopedLive("a call leaves its connection for the next call", () =>
    Effect.gen(function* () {
      const sockets = new Set<unknown>()
      const { client } = yield* answering(http, (response) => {
        sockets.add(response.socket)
        response.end("{}")
      })
      yield* Effect.replicateEffect(client.get("/"), 10)
      // Effect's client on node:http keeps no connections unless the app gives it an agent that does.
      expect(sockets.size).toBeLessThanOrEqual(name === "node:http" ? 10 : 2)
    })
  )
})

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
