import { createHash, createHmac } from "node:crypto"
import { createServer } from "node:http"
import { runInNewContext } from "node:vm"
import { gzipSync } from "node:zlib"
import { VippsWebhook } from "@effect-mobilepay/platform"
import { Headers as EffectHeaders, HttpServer, HttpServerRequest, HttpServerResponse } from "@effect/platform"
import { NodeHttpServer } from "@effect/platform-node"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Layer, Record, Redacted, Stream, TestClock } from "effect"
import fc from "fast-check"
import { isEffect4 } from "../support/major.js"
import { property } from "../support/property.js"
import { renderings } from "../support/telemetry.js"

// The example on the vendor's page about webhook request authentication. Its URL is only signed text.
const SECRET = "A0+AeKBRG2KRGvnNwJpQlb6IJFk48CKXCIcrLoHncVJKDILsQSxS6NWCccwWm6r6FhGKhiHTBsG2wo/xU6FY/A=="
const SIGNATURE = "agAiSyogQbDHpeucoNwYz+yAr5nJ+v+zasdkSbqzv+U="
const PREFIX = "HMAC-SHA256 SignedHeaders=x-ms-date;host;x-ms-content-sha256&Signature="
const example = {
  secrets: Redacted.make(SECRET),
  maxAge: Infinity,
  url: "https://webhook.site/e2cee29b-012e-4f1d-8ef4-e95fd74a7a63",
  headers: {
    "x-ms-date": "Thu, 30 Mar 2023 08:38:32 GMT",
    "x-ms-content-sha256": "lNlsp1XA03N34HrQsVzPgJKtC+r7l/RBF4V3JQUWMj4=",
    authorization: PREFIX + SIGNATURE
  },
  body: '{"some-unique-content":"ee6e441b-cc4a-46f8-895d-a5af79bcc233/hello-world"}'
}
const { headers } = example
const bytes = Buffer.from(example.body)

const sha256 = (body: string | Uint8Array) => createHash("sha256").update(body).digest("base64")
const signed = (
  body: string | Uint8Array,
  { key = SECRET, target = new URL(example.url), date = headers["x-ms-date"] } = {}
) => {
  const text = `POST\n${target.pathname}${target.search}\n${date};${target.host};${sha256(body)}`
  const authorization = PREFIX + createHmac("sha256", key).update(text).digest("base64")
  return { body, headers: { "x-ms-date": date, "x-ms-content-sha256": sha256(body), authorization } }
}

const verdictOf = <A, R>(effect: Effect.Effect<A, VippsWebhook.InvalidSignature, R>) =>
  Effect.match(effect, {
    onSuccess: (text) => text ?? "genuine",
    onFailure: (error) => {
      expect(renderings(error)).not.toMatch(/A0\+AeKBRG2|agAiSyogQb/)
      return `${error.reason}: ${error.message}`
    }
  })
const verdict = (change: object = {}) => verdictOf(VippsWebhook.verify({ ...example, ...change }))

describe("VippsWebhook.verify", () => {
  it.effect.each<object>([
    {},
    { body: bytes },
    { body: Buffer.concat([bytes, bytes]).subarray(bytes.length) },
    { body: Uint8Array.from(bytes).buffer },
    { body: runInNewContext("Uint8Array.from(bytes).buffer", { bytes }) },
    ...["/hook?shop=Bo's", "/a|b{c}", "/hook?", "/a/../%7Eb"].flatMap((target) => {
      const url = `https://shop.example${target}`
      const asWritten = { host: "shop.example", pathname: target, search: "" } as URL
      return [asWritten, new URL(url)].map((spelling) => ({ url, ...signed("{}", { target: spelling }) }))
    }),
    { url: new URL(example.url) },
    { url: example.url.replace("webhook.site", "Webhook.Site:443") },
    { secrets: [Redacted.make(""), Redacted.make("old"), Redacted.make(`${SECRET}\n`)] },
    { headers: new Headers(headers) },
    { headers: EffectHeaders.fromInput(headers) },
    { headers: Record.mapKeys(headers, (name) => name.toUpperCase()) },
    { headers: { ...Record.map(headers, (value) => [value]), host: "10.0.0.1", other: undefined } },
    { headers: { ...headers, authorization: undefined, "X-Vipps-Authorization": headers.authorization } },
    { headers: { ...headers, authorization: "Basic cHJveHk=", "x-vipps-authorization": headers.authorization } },
    signed(new Uint8Array([0xef, 0xbb, 0xbf, 0xff])),
    signed("blåbær"),
    signed(""),
    signed("x".repeat(1024 * 1024)),
    {
      url: "https://shop.example:8443/a%20b?c=d",
      ...signed("{}", { target: new URL("https://shop.example:8443/a%20b?c=d") })
    }
  ])("the vendor's example verifies, in any form (%#)", (change) =>
    Effect.map(verdict(change), (result) => expect(result).toBe("genuine"))
  )

  it.effect.each<[object, RegExp]>([
    ...Object.keys(headers).map((name): [object, RegExp] => [
      { headers: { ...headers, [name]: "" } },
      RegExp(`^MissingHeader.*${name}`)
    ]),
    [{ body: JSON.parse(example.body) }, /^Malformed.*raw bytes/],
    [{ body: undefined }, /^Malformed.*raw bytes/],
    [{ body: JSON.stringify(JSON.parse(example.body), null, 1) }, /^BodyMismatch.*JSON parser/],
    [{ body: JSON.parse(example.body) }, /before any express\.json.*Fastify.*arrayBuffer/],
    [{ body: Promise.resolve("") }, /^Malformed.*await/],
    [{ body: new Blob([bytes]).stream() }, /^Malformed.*neither bytes nor text/],
    [{ body: bytes.toString("base64") }, /^BodyMismatch.*base64.*Lambda/],
    [{ body: gzipSync(bytes) }, /^BodyMismatch.*compressed/],
    [
      { body: new Uint8Array([0x8b, 2]), headers: { ...headers, "content-encoding": "br" } },
      /^BodyMismatch.*compressed/
    ],
    [{ body: "" }, /^BodyMismatch.*raw bytes/],
    [{ ...signed('"blåbær"'), body: Buffer.from('"blåbær"').toString("latin1") }, /^BodyMismatch.*character set/],
    [{ body: "x".repeat(1024 * 1024 + 1) }, /^TooLarge/],
    [{ body: "æ".repeat(512 * 1024 + 1) }, /^TooLarge/],
    [{ body: new Uint8Array(1024 * 1024 + 1) }, /^TooLarge/],
    [{ url: "/e2cee29b-012e-4f1d-8ef4-e95fd74a7a63" }, /^Malformed.*whole URL/],
    [{ url: `${example.url}/` }, /^SignatureMismatch.*exactly as it was registered/],
    [signed(example.body, { key: Buffer.from(SECRET, "base64") as any }), /^SignatureMismatch.*decoded/],
    ...[[], Redacted.make(""), [Redacted.make(" ")], undefined].map((secrets): [object, RegExp] => [
      { secrets, ...signed(example.body, { key: "" }) },
      /^SignatureMismatch.*No secret/
    ]),
    [{ headers: undefined }, /^Malformed.*headers/],
    [{ headers: { ...headers, Authorization: headers.authorization } }, /^Malformed.*more than one/],
    [{ headers: { ...headers, "x-ms-date": [headers["x-ms-date"], "other"] } }, /^Malformed.*more than one/],
    [{ headers: { ...headers, authorization: "Bearer x" } }, /^Malformed.*not the vendor's signature/],
    // The same 32 bytes, spelled with spare bits that are not zero.
    [{ headers: { ...headers, authorization: PREFIX + SIGNATURE.replace("U=", "V=") } }, /^Malformed/],
    [{ headers: { ...headers, authorization: headers.authorization.replace("host;", "") } }, /^Malformed/],
    [{ maxAge: "soon" }, /^Malformed.*maxAge/],
    [{ maxAge: "1 day", ...signed("{}", { date: "whenever" }) }, /^Malformed.*not a date/]
  ])("a doubt is a refusal that names its cause (%#)", ([change, says]) =>
    Effect.map(verdict(change), (result) => expect(result).toMatch(says))
  )

  it.effect.each([
    [300_000, /genuine/],
    [-300_000, /genuine/],
    [300_001, /^TooOld/],
    [-300_001, /^TooOld/]
  ] as const)("with a maxAge of 5 minutes, an age of %j", ([age, says]) =>
    Effect.gen(function* () {
      yield* TestClock.setTime(Date.parse(headers["x-ms-date"]) + age)
      expect([yield* verdict({ maxAge: "5 minutes" }), yield* verdict()]).toEqual([
        expect.stringMatching(says),
        "genuine"
      ])
    })
  )

  const changed = (text: string, at: number, by: number) => {
    const copy = Buffer.from(text, "latin1")
    copy[at % copy.length] ^= by
    return copy
  }

  property(
    "changing any byte of the body, the signed URL, the date or the signature is refused",
    { at: fc.nat(1000), by: fc.integer({ min: 1, max: 255 }) },
    ({ at, by }) =>
      Effect.gen(function* () {
        const text = (original: string) => changed(original, at, by).toString("latin1")
        const body = changed(example.body, at, by)
        const [host, path] = ["webhook.site", new URL(example.url).pathname]
        const changes = [
          { body },
          { body, headers: { ...headers, "x-ms-content-sha256": sha256(body) } },
          { url: `https://${host}${text(path)}` },
          // A host has no letter case.
          ...(text(host).toLowerCase() === host ? [] : [{ url: `https://${text(host)}${path}` }]),
          ...Object.entries(headers).map(([name, value]) => ({ headers: { ...headers, [name]: text(value) } })),
          { headers: { ...headers, authorization: PREFIX + text(SIGNATURE) } }
        ]
        expect(
          yield* Effect.forEach(changes, (change) => Effect.isFailure(VippsWebhook.verify({ ...example, ...change })))
        ).not.toContain(false)
      }),
    { numRuns: 1500, seed: 13 }
  )

  property(
    "no input is a defect, or passes",
    {
      field: fc.constantFrom("secrets", "url", "headers", "body"),
      value: fc.anything({ withMap: true, withSet: true, withTypedArray: true })
    },
    ({ field, value }) =>
      Effect.map(
        Effect.flip(VippsWebhook.verify({ ...example, [field]: value })),
        (error) => error._tag === "InvalidSignature"
      ),
    { numRuns: 500, seed: 13 }
  )

  it.effect("nor are options that are missing or throw", () =>
    Effect.gen(function* () {
      for (const options of [undefined, new Proxy({}, { get: () => JSON.parse("{") })] as Array<any>) {
        expect(yield* verdictOf(VippsWebhook.verify(options))).toMatch(/^Malformed/)
      }
    })
  )
})

describe.each(["Node", "Web"])("VippsWebhook.verifyRequest on a %s server", (kind) => {
  /** What the handler makes of a request that a proxy has sent to another host and path. */
  const handle = (init: RequestInit, first: Effect.Effect<unknown, unknown, any> = Effect.void) => {
    const handler = Effect.zipRight(first, verdictOf(VippsWebhook.verifyRequest(example))) as Effect.Effect<
      string,
      never,
      any
    >
    const options = { method: "POST", duplex: "half", ...init }
    if (kind === "Web") {
      const request = HttpServerRequest.fromWeb(new Request("http://127.0.0.1/inner", options))
      return Effect.provideService(handler, HttpServerRequest.HttpServerRequest, request)
    }
    const server = NodeHttpServer.layer(createServer, { host: "127.0.0.1", port: 0 })
    return HttpServer.addressFormattedWith((url) =>
      Effect.promise(async () => (await fetch(`${url}/inner`, options)).text())
    ).pipe(
      Effect.provide(
        Layer.provideMerge(HttpServer.serve(Effect.map(handler, (text) => HttpServerResponse.text(text))), server)
      )
    )
  }
  const reading = (part: "json" | "arrayBuffer") =>
    Effect.flatMap(HttpServerRequest.HttpServerRequest, (request) => request[part] as any)

  /** As while an endpoint moves: the old URL and the new at once, and then each of the request's own readers. */
  const verifyAndReadAgain = Effect.gen(function* () {
    const verdicts = [{ ...example, url: "https://old.example/" }, example].map((_) =>
      verdictOf(VippsWebhook.verifyRequest(_))
    )
    expect(yield* Effect.all(verdicts, { concurrency: 2 })).toEqual([
      expect.stringMatching(/^SignatureMismatch/),
      example.body
    ])
    const original = yield* HttpServerRequest.HttpServerRequest
    for (const request of [original, original, original.modify({ url: "/routed" })]) {
      expect([
        yield* request.json,
        yield* request.text,
        Buffer.from(yield* request.arrayBuffer).toString(),
        yield* Stream.mkString(Stream.decodeText(request.stream))
      ]).toEqual([JSON.parse(example.body), example.body, example.body, example.body])
    }
  })

  const drained = Effect.flatMap(HttpServerRequest.HttpServerRequest, (request) => Stream.runDrain(request.stream))

  it.live.each<[RequestInit, RegExp | string, any?]>([
    [example, example.body],
    [signed('"blåbær"') as RequestInit, '"blåbær"'],
    [example, example.body, reading("json")],
    // Effect 3's Node server does not keep a body that was read as bytes.
    [
      example,
      isEffect4 || kind === "Web" ? example.body : /^Malformed.*other code has already read it/,
      reading("arrayBuffer")
    ],
    [example, example.body, verifyAndReadAgain],
    [example, example.body, Effect.zipRight(reading("json"), verifyAndReadAgain)],
    [example, /^Malformed.*other code has already read it/, drained],
    [{ headers }, /^BodyMismatch/],
    [{ headers, body: `${example.body} ` }, /^BodyMismatch/],
    [{ ...example, method: "PUT" }, /^Malformed.*POST/],
    [{ headers, body: "x".repeat(1024 * 1024 + 1) }, /^TooLarge/]
  ])(
    "gives the body's text, or the reason (%#)",
    ([init, result, first]) => Effect.map(handle(init, first), (text) => expect(text).toMatch(result)) as any
  )

  const readers: Record<string, (request: HttpServerRequest.HttpServerRequest) => Effect.Effect<string, unknown>> = {
    text: (request) => request.text,
    json: (request) => Effect.map(request.json, (value) => JSON.stringify(value)),
    arrayBuffer: (request) => Effect.map(request.arrayBuffer, (buffer) => Buffer.from(buffer).toString()),
    stream: (request) => Effect.map(Stream.runCollect(request.stream), (all) => Buffer.concat([...all]).toString())
  }
  // There, a stream is bound to the request's own as it is made, and nothing can read that and leave it whole.
  if (isEffect4 && kind === "Web") delete readers.stream
  const early = Object.keys(readers).flatMap((reader) => [10, 300_000].map((size) => ({ reader, size })))

  it.live.each(early)("$reader, made before verifying, gives the body ($size characters)", ({ reader, size }) => {
    const delivery = signed(JSON.stringify("å".repeat(size)))
    const both = Effect.gen(function* () {
      const reading = readers[reader](yield* HttpServerRequest.HttpServerRequest)
      const texts = yield* Effect.all([VippsWebhook.verifyRequest(example), reading])
      expect(texts.map((text) => text === delivery.body)).toEqual([true, true])
    }).pipe(Effect.timeout("1 minute"))
    return Effect.map(handle(delivery as RequestInit, both), (text) => expect(text === delivery.body).toBe(true)) as any
  })

  it.live(
    "bytes that are no UTF-8 are verified as they are",
    () =>
      Effect.map(handle(signed(Uint8Array.of(65, 255)) as RequestInit), (text) => expect(text).toBe("A\ufffd")) as any
  )

  it.live.each([
    [{}, /^MissingHeader/],
    [{ ...headers, authorization: "Bearer 1" }, /^Malformed/],
    [signed("", { key: "a guess" }).headers, /^SignatureMismatch/]
  ] as const)("bad headers are refused with no wait for the body (%#)", ([given, says]) => {
    const body = new ReadableStream({ start: (stream) => stream.enqueue(bytes) })
    const verdict = Effect.timeout(handle({ headers: given, body }), "1 minute")
    return Effect.map(verdict, (text) => expect(text).toMatch(says)) as any
  })

  if (kind === "Web") {
    it.live.each([
      [(stream: any) => stream.enqueue(new Uint8Array(65_536)), /^TooLarge/],
      [(stream: any) => stream.error(new Error("cut")), /^Malformed.*cut short/]
    ] as const)(
      "a body that is endless or breaks is refused (%#)",
      ([pull, says]) =>
        Effect.map(handle({ headers, body: new ReadableStream({ pull }) }), (text) => expect(text).toMatch(says)) as any
    )
  }
})
