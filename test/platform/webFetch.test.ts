import type { ServerResponse } from "node:http"
import { runInNewContext } from "node:vm"
import { TokenError, TokenProvider, TokenSource } from "@effect-mobilepay/core"
import { VippsClient, WebFetch } from "@effect-mobilepay/platform"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Layer, Redacted } from "effect"
import { build, httpClients, reply, serve } from "../support/http.js"
import { httpError } from "../support/major.js"
import { eventually } from "../support/process.js"
import { FakeSource, refused } from "../support/source.js"
import { renderings } from "../support/telemetry.js"

const KEY = "MARKED-subscription-key"

describe.each(httpClients)("WebFetch on $name", ({ http, name: kind }) => {
  type World = Effect.Effect.Success<ReturnType<typeof serve>> & { fetch: typeof fetch; source: FakeSource }
  const test = (name: string, answer: Parameters<typeof serve>[0], run: (world: World) => Promise<unknown>) =>
    it.scopedLive(name, () =>
      Effect.gen(function* () {
        const [server, source] = [yield* serve(answer), new FakeSource()]
        const layer = VippsClient.layer({ baseUrl: server.url, subscriptionKey: Redacted.make(KEY) }).pipe(
          Layer.provide(TokenProvider.layer()),
          Layer.provide([http, Layer.succeed(TokenSource.TokenSource, source.service)])
        )
        const fetch = yield* WebFetch.make((yield* build(VippsClient.VippsClient, layer)).client)
        yield* Effect.promise(() => run({ ...server, fetch, source }))
      })
    )
  const until = (holds: () => unknown) => Effect.runPromise(Effect.timeout(eventually(Effect.sync(holds)), 5000))

  test(
    "it takes a path, a URL or a Request, and gives an ordinary Response",
    ({ body }, response) => reply(response, 201, { body }, { "x-note": "a", "set-cookie": ["a=1", "b=2"] }),
    async ({ fetch, received, url }) => {
      const init = { method: "POST", headers: { "Idempotency-Key": "k" }, body: "text" }
      const path = "/a?b=c%20d&e"
      for (const args of [
        [path, init],
        [new URL(url + path), init],
        [new Request(url + path, init)],
        [new Request(url + path), init]
      ]) {
        const response = await fetch(...(args as [any]))
        expect([
          response.status,
          response.url,
          response.headers.get("x-note"),
          response.headers.getSetCookie()
        ]).toEqual([201, url + path, "a", ["a=1", "b=2"]])
        expect([await response.clone().json(), await response.text()]).toEqual([{ body: "text" }, '{"body":"text"}'])
      }
      const headers = {
        authorization: "Bearer unbound#1",
        "idempotency-key": "k",
        "content-type": "text/plain;charset=UTF-8"
      }
      expect(received).toMatchObject(Array(4).fill({ method: "POST", path, headers }))
    }
  )

  test(
    "each reader gives the body, and gives it once",
    (_, response) => reply(response, 200, "a=1", { "content-type": "application/x-www-form-urlencoded" }),
    async ({ fetch }) => {
      const readers: Array<(response: Response) => Promise<unknown>> = [
        (response) => response.text(),
        async (response) => Buffer.from(await response.arrayBuffer()).toString(),
        async (response) => (await response.blob()).text(),
        async (response) => `a=${(await response.formData()).get("a") as string}`,
        async (response) => new Response(response.body).text()
      ]
      for (const first of readers) {
        const response = await fetch("/a")
        expect([response instanceof Response, response.bodyUsed]).toEqual([true, false])
        expect([await first(response), response.bodyUsed]).toEqual(["a=1", true])
        for (const second of readers) await expect(second(response)).rejects.toThrow(TypeError)
      }
    }
  )

  for (const [where, answer] of Object.entries<(response: ServerResponse) => unknown>({
    header: (response) => response.writeHead(200, { "x-echo": KEY }).end("{}"),
    cookie: (response) => response.writeHead(200, { "set-cookie": [`a=${KEY}`, "b=1"] }).end("{}"),
    phrase: (response) => response.writeHead(200, KEY).end("{}")
  })) {
    test(
      `a success's ${where} is scrubbed`,
      (_, response) => answer(response),
      async ({ fetch }) => {
        const response = await fetch("/a")
        expect(renderings([response, [...response.headers], response.statusText])).not.toMatch(/MARKED|unbound#/)
      }
    )
  }

  test(
    "a success holds no credentials, however it is printed",
    (_, response) => reply(response, 200, {}),
    async ({ fetch }) => expect(renderings(await fetch("/a"))).not.toMatch(/MARKED|unbound#/)
  )

  const answers: Record<string, (response: ServerResponse) => unknown> = {
    ok: (response) => response.writeHead(200, { "content-length": 2, "x-note": "a" }).end("{}"),
    chunked: (response) => response.writeHead(201).write("{", () => response.end("}")),
    none: (response) => response.writeHead(204).end(),
    empty: (response) => response.writeHead(404, { "content-length": 0 }).end(),
    refused: (response) => response.writeHead(409, { "content-length": 2 }).end("{}"),
    moved: (response) => response.writeHead(302, { location: "/ok", "content-length": 0 }).end(),
    unchanged: (response) => response.writeHead(304, { "content-length": 7 }).end()
  }
  const calls: Array<[string, (() => RequestInit)?]> = [
    ...Object.keys(answers).map((name): [string] => [`/${name}`]),
    ["/ok?a=b c"],
    ["/refused", () => ({ method: "HEAD" })],
    ["/moved", () => ({ redirect: "error" })],
    ["/ok", () => ({ body: "on a GET" })],
    ["/ok", () => ({ method: "post", body: new Uint8Array([1, 2]) })],
    ["/ok", () => ({ method: "PUT", body: runInNewContext("new Uint8Array([1, 2]).buffer") })],
    ["/ok", () => ({ method: "POST", body: new Blob(["a"]) })],
    ["/ok", () => ({ method: "POST", body: new Blob(["a"], { type: "text/csv" }) })],
    ["/ok", () => ({ method: "PATCH", body: new URLSearchParams({ a: "æ" }) })],
    ["/ok", () => ({ method: "POST", body: "", headers: [["Content-Type", "application/json"]] })],
    ["/ok", () => ({ method: "DELETE" })]
  ]

  test(
    "it sends and gives what the real fetch does",
    ({ path }, response) => answers[/\w+/.exec(path)![0]](response),
    async ({ fetch, received, url }) => {
      const factsOf = async (response: Response) => {
        const { ok, redirected, status, statusText, type } = response
        const headers = [...response.headers].filter(([name]) => !["date", "connection", "keep-alive"].includes(name))
        const hasBody = response.body !== null
        return {
          ok,
          redirected,
          status,
          // Effect's Node clients do not give the reason phrase.
          statusText: kind === "fetch" ? statusText : "",
          type,
          url: response.url,
          headers,
          hasBody,
          text: await response.text()
        }
      }
      const observe = async (send: typeof fetch, path: string, init: RequestInit | undefined) => {
        try {
          const response = await send(url + path, { redirect: "manual", ...init })
          const { body, headers, method, path: target } = received.at(-1)!
          const sent = {
            method,
            target: decodeURIComponent(target).replace("+", " "),
            body,
            type: headers["content-type"]
          }
          return [sent, await factsOf(response.clone().clone()), await factsOf(response)]
        } catch (error) {
          return (error as Error).name
        }
      }
      for (const [path, init] of calls) {
        expect(await observe(fetch, path, init?.()), path).toEqual(await observe(globalThis.fetch, path, init?.()))
      }
    }
  )

  test(
    "a failure's length is that of its scrubbed body, and an object from another realm is no body",
    (_, response) => response.writeHead(400, { "content-length": KEY.length }).end(KEY),
    async ({ fetch }) => {
      const response = await fetch("/a")
      expect([await response.text(), response.headers.get("content-length")]).toEqual(["<redacted>", "10"])
      await expect(fetch("/a", { method: "POST", body: runInNewContext("({ a: 1 })") })).rejects.toThrow(
        "JSON.stringify"
      )
    }
  )

  test(
    "an answer may have no body",
    ({ path }, response) => response.writeHead(Number(path.slice(1))).end(),
    async ({ fetch }) => {
      for (const [method, status] of [
        ["DELETE", 204],
        ["GET", 304],
        ["HEAD", 200],
        ["GET", 200],
        ["PATCH", 404]
      ] as const) {
        const response = await fetch(`/${status}`, { method })
        expect([response.status, await response.text()]).toEqual([status, ""])
      }
    }
  )

  for (const [what, body] of Object.entries({
    "a stream": () => new Blob(["content"]).stream(),
    "a form": () => new URLSearchParams({ a: "content" }),
    bytes: () => Buffer.from("content")
  })) {
    test(
      `${what} is sent again after a 401`,
      ({ headers }, response) => reply(response, headers.authorization!.endsWith("#1") ? 401 : 200),
      async ({ fetch, received }) => {
        expect((await fetch("/a", { method: "POST", body: body() })).status).toBe(200)
        expect(received.map((request) => request.body)).toEqual(Array(2).fill(expect.stringContaining("content")))
      }
    )
  }

  test(
    "it keeps the client's protections",
    ({ headers, path }, response) =>
      reply(response, path === "/moved" ? 307 : 400, JSON.stringify(headers), { location: "/b", "x-echo": KEY }),
    async ({ fetch, received, url }) => {
      const other = url.replace("127.0.0.1", "localhost")
      await expect(fetch(new Request(other))).rejects.toMatchObject(httpError("InvalidUrl"))
      await expect(fetch("/a", { method: "POST", body: { a: 1 } as any })).rejects.toThrow("JSON.stringify")
      expect((await fetch("/moved", { redirect: "follow" })).status).toBe(307)
      const response = await fetch("/echo")
      expect(renderings([fetch, response, await response.json()])).not.toMatch(/MARKED|unbound#/)
      expect(received).toHaveLength(2)
    }
  )

  test(
    "it rejects with the tagged error itself, for the body too",
    (_, response) =>
      response.writeHead(200, { "content-length": 99 }).write("{", () => setTimeout(() => response.destroy(), 50)),
    async ({ fetch, source }) => {
      source.before = () => (source.calls.length === 1 ? refused : Effect.void)
      await expect(fetch("/a")).rejects.toSatisfy((error) => error instanceof TokenError.Unauthorized)
      await new Promise((resolve) => setTimeout(resolve, 1100))
      await expect(fetch("/a", { method: "POST" })).rejects.toMatchObject(httpError("Transport"))
    }
  )

  for (const when of ["before the answer", "while the body arrives"]) {
    let isOpen = false
    test(
      `a call that is aborted ${when} lets its connection go`,
      (_, response) => {
        isOpen = true
        response.on("close", () => (isOpen = false))
        if (when !== "before the answer") response.write("{")
      },
      async ({ fetch, received }) => {
        const [controller, reason] = [new AbortController(), new Error("enough")]
        const call = fetch("/a", { signal: controller.signal })
        await until(() => isOpen)
        controller.abort(reason)
        await expect(call).rejects.toBe(reason)
        await expect(fetch("/a", { signal: controller.signal })).rejects.toBe(reason)
        await until(() => !isOpen)
        expect(received).toHaveLength(1)
      }
    )
  }
})
