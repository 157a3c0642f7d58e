/** `vipps.fetch` reads its arguments when and as fetch does. */
import { setTimeout } from "node:timers/promises"
import { VippsClient, WebFetch } from "@effect-mobilepay/platform"
import { TestTokenProvider } from "@effect-mobilepay/testing"
import { FetchHttpClient } from "@effect/platform"
import { expect } from "@effect/vitest"
import { Effect, Layer } from "effect"
import { ok, plainTest, rejectionOf, until } from "../support/gateway.js"

const ORDERS = ["1", "2", "3"]

plainTest("calls that share an init, headers and a URL each send what those held at the call", ok, async (world) => {
  const sent = () => world.calls.splice(0).map(({ body, headers, path }) => [path, headers["idempotency-key"], body])
  const form = new URLSearchParams()
  const bytes = Buffer.alloc(1)
  const bodies = [
    (order: string) => [order, order],
    (order: string) => [bytes.fill(order), order],
    (order: string) => (form.set("a", order), [form, `a=${order}`])
  ]
  // The first round also waits for the client to start, and for its token.
  for (const headers of [{} as Record<string, string>, new Headers()]) {
    for (const bodyFor of bodies) {
      const url = new URL(world.url)
      const init: any = { method: "POST", headers }
      const expected: Array<unknown> = []
      const calls = ORDERS.map((order) => {
        const [body, text] = bodyFor(order)
        url.pathname = `/epayment/v1/payments/${order}/refund`
        init.body = body
        if (headers instanceof Headers) headers.set("Idempotency-Key", order)
        else headers["Idempotency-Key"] = order
        expected.push([url.pathname, order, text])
        return world.vipps.fetch(url, init)
      })
      await Promise.all(calls)
      expect(sent().toSorted((a, b) => String(a).localeCompare(String(b)))).toEqual(expected)
    }
  }
})

const post = { method: "POST", headers: { "Idempotency-Key": "k" }, body: "order" }

class WithGetters {
  get method() {
    return post.method
  }
  get headers() {
    return post.headers
  }
  get body() {
    return post.body
  }
  get next() {
    return { tags: ["a"] }
  }
}

const inits: Record<string, () => any> = {
  "a Request": () => Object.assign(new Request("https://other.example/", post), { next: { tags: ["a"] } }),
  "an object that inherits its fields": () => Object.create({ ...post, next: { tags: ["a"] } }),
  "an instance with getters": () => new WithGetters()
}

for (const [kind, init] of Object.entries(inits)) {
  plainTest(`an init that is ${kind} is sent whole, through WebFetch too`, ok, async ({ calls, make, url }) => {
    const seen: Array<any> = []
    const underlying: typeof fetch = (input, given) => (seen.push(given), fetch(input, given))
    const layer = Layer.provide(VippsClient.layer({ baseUrl: url }), [FetchHttpClient.layer, TestTokenProvider.layer()])
    const viaEffect = Effect.flatMap(VippsClient.VippsClient, ({ client }) => WebFetch.make(client)).pipe(
      Effect.flatMap((webFetch) => Effect.promise(() => webFetch("/a", init()))),
      Effect.provide(layer),
      Effect.provideService(FetchHttpClient.Fetch, underlying)
    )
    await make({ fetch: underlying }).fetch("/a", init())
    await Effect.runPromise(viaEffect)
    const expected = { method: "POST", path: "/a", body: "order", headers: { "idempotency-key": "k" } }
    expect(calls).toMatchObject([expected, expected])
    expect(seen.slice(1)).toMatchObject(Array(2).fill({ next: { tags: ["a"] }, cache: "no-store", redirect: "manual" }))
  })
}

const uploads: Record<string, (onChunk: () => Promise<unknown>, onEnd: () => void) => any> = {
  "a Web stream": (onChunk, cancel) =>
    new ReadableStream({
      pull: (controller) => onChunk().then(() => controller.enqueue(new Uint8Array(65_536))),
      cancel
    }),
  "a generator": async function* (onChunk, onEnd) {
    try {
      for (;;) yield await onChunk().then(() => new Uint8Array(65_536))
    } finally {
      onEnd()
    }
  }
}

for (const [kind, upload] of Object.entries(uploads)) {
  for (const [pace, pause] of Object.entries({ slow: () => setTimeout(1), "always ready": () => Promise.resolve() })) {
    plainTest(`an upload from ${kind} that is ${pace} is read no further once it is aborted`, ok, async (world) => {
      const state = { chunks: 0, hasEnded: false }
      const onChunk = () => (state.chunks++ < 2000 ? pause() : new Promise(() => {}))
      const body = upload(onChunk, () => (state.hasEnded = true))
      const signal = AbortSignal.timeout(20)
      const error = await rejectionOf(world.vipps.fetch("/a", { method: "POST", body, signal }))
      await until(() => state.hasEnded)
      expect([error, state.chunks < 2000, world.calls]).toEqual([signal.reason, true, []])
    })
  }
}

plainTest("a form whose call is aborted is not sent, and causes no unhandled rejection", ok, async (world) => {
  const body = new FormData()
  body.append("a", new Blob(["content"]))
  const init = { method: "POST", body, signal: AbortSignal.abort() }
  const calls = [world.vipps.fetch("/a", init), world.vipps.fetch(new Request(world.url, init))]
  expect([await Promise.all(calls.map(rejectionOf)), world.calls]).toEqual([Array(2).fill(init.signal.reason), []])
})
