/** Any call that fetch accepts reaches the server, and comes back to the caller, in the same way through `vipps.fetch`. */
import { Readable } from "node:stream"
import { gzipSync } from "node:zlib"
import { expect } from "@effect/vitest"
import fc from "fast-check"
import { plainTest, type Respond } from "../support/gateway.js"

const TEXT = "beløb=49,00 😀"
const bytes = () => new TextEncoder().encode(TEXT)

const bodies: Record<string, () => any> = {
  none: () => undefined,
  null: () => null,
  empty: () => "",
  text: () => TEXT,
  "half a surrogate pair": () => "a\ud83d",
  number: () => 49,
  bytes,
  "a part of a buffer": () => bytes().subarray(2, 9),
  Buffer: () => Buffer.from(TEXT),
  ArrayBuffer: () => bytes().buffer,
  DataView: () => new DataView(bytes().buffer, 1, 4),
  Uint16Array: () => new Uint16Array([1, 515]),
  Blob: () => new Blob([TEXT]),
  "typed Blob": () => new Blob([TEXT], { type: "text/csv" }),
  File: () => new File([TEXT], "a.txt", { type: "text/plain" }),
  URLSearchParams: () => new URLSearchParams({ a: TEXT }),
  FormData: () => {
    const form = new FormData()
    form.append("a", TEXT)
    form.append("b", new Blob([TEXT]), "b.bin")
    return form
  },
  ReadableStream: () => new Blob([TEXT]).stream(),
  "Node stream": () => Readable.from([bytes(), bytes()]),
  generator: async function* () {
    yield bytes()
    yield "text"
  }
}

const headerForms: Record<string, (pairs: Array<[string, any]>) => any> = {
  none: () => undefined,
  record: (pairs) => Object.fromEntries(pairs),
  "record with no prototype": (pairs) => Object.assign(Object.create(null), Object.fromEntries(pairs)),
  pairs: (pairs) => pairs,
  Map: (pairs) => new Map(pairs),
  Headers: (pairs) => new Headers(pairs)
}

const withGetters = (init: object) => {
  const getters = Object.entries(init).map(([name, value]) => [name, { get: () => value }])
  return Object.create(Object.defineProperties({}, Object.fromEntries(getters)))
}

const argumentForms: Record<string, (url: string, init: any) => [any, any?]> = {
  text: (url, init) => [url, init],
  URL: (url, init) => [new URL(url), init],
  "object with toString": (url, init) => [{ toString: () => url }, init],
  "no init": (url) => [url],
  "null init": (url) => [url, null],
  "inherited init": (url, init) => [url, Object.create(init)],
  "init with getters": (url, init) => [url, withGetters(init)],
  "Request as init": (url, init) => [url, new Request("https://other.example/", init)],
  Request: (url, init) => [new Request(url, init)],
  "bare Request and init": (url, init) => [new Request(url), init],
  "Request and headers": (url, init) => [new Request(url, init), { headers: { "x-second": "b" } }],
  "Request and undefined fields": (url, init) => [new Request(url, init), { method: undefined, body: undefined }]
}

const responses: Record<string, Respond> = {
  json: (_, response) => response.writeHead(200, { "content-type": "application/json", "content-length": 2 }).end("{}"),
  chunked: (_, response) => response.writeHead(201, "Made").write("﻿{", () => response.end("}")),
  form: (_, response) => response.writeHead(200, { "content-type": "application/x-www-form-urlencoded" }).end("a=1"),
  none: (_, response) => response.writeHead(204).end(),
  cookies: (_, response) => response.writeHead(200, { "set-cookie": ["a=1", "a=2"], "x-twice": ["a", "b"] }).end("{}"),
  moved: (_, response) => response.writeHead(302, { location: "/json", "content-length": 1 }).end("a"),
  unchanged: (_, response) => response.writeHead(304, { "content-length": 7 }).end(),
  refused: (_, response) => response.writeHead(409, { "set-cookie": ["a=1", "b=2"], "content-length": 2 }).end("{}"),
  binary: (_, response) => response.writeHead(400, "Dårlig").end(Buffer.from([0xff, 0, 0xfe])),
  zipped: (_, response) => response.writeHead(422, { "content-encoding": "gzip" }).end(gzipSync("{}")),
  empty: (_, response) => response.writeHead(404, { "content-length": 0 }).end(),
  odd: (_, response) => response.writeHead(799, "").end("{}")
}

const readers: Record<string, (response: Response) => Promise<unknown>> = {
  text: (response) => response.text(),
  json: (response) => response.json(),
  arrayBuffer: async (response) => [...new Uint8Array(await response.arrayBuffer())],
  blob: (response) => response.blob().then(async (blob) => [blob.type, await blob.text()]),
  formData: async (response) => [...(await response.formData())],
  stream: (response) => new Response(response.body).text(),
  clone: (response) => Promise.all([response.clone().text(), response.text()]),
  cancel: async (response) => response.body?.cancel()
}

const keyOf = (choices: object) => fc.constantFrom(...Object.keys(choices))
const sometimes = <A>(...values: Array<A>) => fc.option(fc.constantFrom(...values), { nil: undefined, freq: 2 })

const calls = fc.record({
  form: keyOf(argumentForms),
  method: fc.constantFrom(
    undefined,
    "GET",
    "HEAD",
    "POST",
    "POST",
    "POST",
    "PUT",
    "PATCH",
    "DELETE",
    "post",
    "OPTIONS",
    "TRACE"
  ),
  body: fc.oneof(fc.constant("none"), keyOf(bodies)),
  headerForm: keyOf(headerForms),
  headers: fc.array(
    fc.tuple(
      fc.constantFrom(
        "Content-Type",
        "content-type",
        "Accept",
        "X-Note",
        "x-note",
        "Idempotency-Key",
        "constructor",
        "Cookie"
      ),
      fc.oneof(
        { weight: 9, arbitrary: fc.constantFrom<unknown>("a", " b ", "", "text/csv", "ø", 7, ["a", "b"]) },
        { weight: 1, arbitrary: fc.constantFrom("a\nb", "€") }
      )
    ),
    { maxLength: 3 }
  ),
  // A fragment or a dot segment is refused, which the manual lists among the differences.
  suffix: fc.constantFrom("", "/ø x", "?a=b c&d=%20+", "?"),
  redirect: sometimes("manual", "error"),
  signal: sometimes("live", "live", "null", "aborted"),
  extra: sometimes<object>(
    { referrer: "https://shop.example/a", referrerPolicy: "unsafe-url" },
    { mode: "same-origin" },
    { unknown: 1 }
  ),
  response: keyOf(responses),
  reader: keyOf(readers)
})

type Call = typeof calls extends fc.Arbitrary<infer A> ? A : never

const signals: Record<string, () => unknown> = {
  live: () => new AbortController().signal,
  null: () => null,
  aborted: () => AbortSignal.abort()
}

const argumentsOf = (call: Call, gateway: string) =>
  argumentForms[call.form](`${gateway}/${call.response}${call.suffix}`, {
    method: call.method,
    body: bodies[call.body](),
    duplex: "half",
    headers: headerForms[call.headerForm](call.headers),
    // We follow no redirect, which the manual lists among the differences.
    redirect: call.redirect ?? (call.response === "moved" ? "manual" : undefined),
    signal: call.signal && signals[call.signal](),
    ...call.extra
  })

/** Ours, those that follow from `no-store` and `identity`, and the framing: we read a stream whole, and send its length. */
const ADDED =
  /^(?:authorization|ocp-apim-.*|merchant-serial-number|accept-encoding|cache-control|pragma|connection|content-length|transfer-encoding)$/

const withoutBoundary = (value: unknown) => JSON.stringify(value).replace(/-+formdata-undici-[\d.]+/g, "BOUNDARY")
const nameOf = (error: Error) => error.name

plainTest(
  "the server and the caller see the same through fetch and through vipps.fetch",
  (request, response) => responses[/\w+/.exec(request.path)![0]](request, response),
  async ({ calls: received, url, vipps }) => {
    const observe = async (send: typeof fetch, call: Call, given: [any, any?]) => {
      const got = await send(...given).then(async (response) => {
        const { ok, redirected, status, statusText, type, url: from } = response
        const headers = [...response.headers].filter(([name]) => name !== "date")
        const read = await readers[call.reader](response).catch(nameOf)
        const again = await response.text().catch(nameOf)
        return { ok, redirected, status, statusText, type, from, headers, read, again, isUsed: response.bodyUsed }
      }, nameOf)
      const sent = received.splice(0).map(({ headers, ...rest }) => {
        const own = Object.entries(headers).filter(([name]) => !ADDED.test(name))
        return withoutBoundary({ ...rest, headers: own.toSorted(([a], [b]) => a.localeCompare(b)) })
      })
      return { sent, got }
    }

    let arrivals = 0
    const isTheSame = async (call: Call) => {
      // Some forms drop the redirect mode, and fetch would then follow.
      fc.pre(call.response !== "moved" || !/^n\w+ init/.test(call.form))
      // Node 24's own fetch has an unhandled rejection for this one. plainArguments.test.ts shows that ours has none.
      fc.pre(call.body !== "FormData" || call.signal !== "aborted")
      const given = [0, 1].map(() => Promise.resolve().then(() => argumentsOf(call, url)))
      const [forFetch, forOurs] = await Promise.all(given).catch(() => [])
      fc.pre(forFetch !== undefined)
      const expected = await observe(fetch, call, forFetch)
      arrivals += expected.sent.length
      const actual = await observe(vipps.fetch, call, forOurs)
      // fetch's TypeError would quote a header that cannot be sent, so we reject with an error of our own.
      const hasBadHeader = call.headers.some(([, value]) => value === "a\nb" || value === "€")
      if (hasBadHeader && expected.got === "TypeError")
        expect(actual).toEqual({ sent: [], got: expect.stringMatching(/Error$/) })
      else expect(actual).toEqual(expected)
    }
    await fc.assert(fc.asyncProperty(calls, isTheSame), { numRuns: 1500, seed: 34 })
    expect(arrivals).toBeGreaterThan(700)
  }
)
