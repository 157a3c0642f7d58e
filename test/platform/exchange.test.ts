import { gzipSync } from "node:zlib"
import { MerchantVat, TokenProvider, TokenSource } from "@effect-mobilepay/core"
import { IntegratorAuth } from "@effect-mobilepay/platform"
import { HttpClient, HttpClientRequest } from "@effect/platform"
import { describe, expect, it } from "@effect/vitest"
import { Duration, Effect, Layer, Redacted, Schedule, TestClock } from "effect"
import { build, deadUrl, httpClients, reply, serve, setUp } from "../support/http.js"
import { answers, now } from "./answers.js"

const vat = MerchantVat.make("DK12345678")
const auth = (baseUrl: string) =>
  IntegratorAuth.layer({ baseUrl, clientId: "id", clientSecret: Redacted.make("secret-1") })

const summary = Effect.match({
  onSuccess: (grant: TokenSource.Grant) => Duration.toSeconds(grant.expiresIn),
  onFailure: (error: any) =>
    [error._tag, error.reason, error.retryAfter && String(Math.ceil(Duration.toSeconds(error.retryAfter)))]
      .filter(Boolean)
      .join(" ")
})

describe.each(httpClients)("the token exchange on $name", ({ http, name }) => {
  const sourceAt = (url: string, client = http) => build(TokenSource.TokenSource, Layer.provide(auth(url), client))

  describe.each([
    { app: "a plain client", client: http },
    { app: "filterStatusOk", client: setUp(http, HttpClient.filterStatusOk) }
  ])("with $app", ({ client }) => {
    it.scoped.each(answers.map(([name, status, body, result, headers]) => ({ name, status, body, result, headers })))(
      "$name gives $result",
      ({ body, headers, result, status }) =>
        Effect.gen(function* () {
          yield* TestClock.setTime(now)
          const server = yield* serve((_, response) => reply(response, status, body, headers))
          const source = yield* sourceAt(server.url, client)
          expect(yield* summary(source.requestFor!(vat))).toBe(result)
          expect(server.received).toHaveLength(1)
        })
    )
  })

  it.scopedLive("a 400 that names merchant_vat is no InvalidVat when no merchant was named", () =>
    Effect.gen(function* () {
      const { url } = yield* serve((_, response) =>
        reply(response, 400, { error_description: "merchant_vat is needed" })
      )
      expect(yield* summary((yield* sourceAt(url)).request)).toBe("Network BadResponse")
    })
  )

  const html = { "content-type": "text/html" }
  it.scopedLive.each([
    { status: 403, body: "<!DOCTYPE html><p>Blocked", says: /proxy or firewall/ },
    { status: 403, body: "Blocked by policy", headers: html, says: /proxy or firewall/ },
    { status: 403, body: "\n<html>".padEnd(70_000), headers: html, says: /proxy or firewall/ },
    { status: 401, body: "<html>Sign in</html>", says: /proxy or firewall/ },
    // fetch makes a failed connection of a 407.
    { status: 407, body: "<html>Sign in</html>", says: /proxy/ },
    { status: 403, body: "", headers: html, says: /client id and secret/ },
    { status: 400, body: "", says: /wrong keys.*client id and secret/ },
    { status: 400, body: "\r\n", says: /wrong keys/ }
  ])("a $status says $says (%#)", ({ body, headers, says, status }) =>
    Effect.gen(function* () {
      const { url } = yield* serve((_, response) => reply(response, status, body, headers))
      expect((yield* Effect.flip((yield* sourceAt(url)).request)).message).toMatch(says)
    })
  )

  it.scopedLive.each([
    [
      { responseInfo: { responseCode: "1000", responseMessage: "trouble" }, CorrelationId: "c-1" },
      { code: "1000", description: "trouble", traceId: "c-1" }
    ],
    [
      { responseInfo: { responseCode: 401, responseMessage: "Unauthorized" }, result: { message: "Wrong key" } },
      { code: "401", description: "Unauthorized: Wrong key" }
    ],
    [
      { Code: 7, Message: "no", message: null, TraceId: "t-1" },
      { code: "7", description: "no", traceId: "t-1" }
    ]
  ])("the vendor's details are kept, however it spells them (%#)", ([body, details]) =>
    Effect.gen(function* () {
      const { url } = yield* serve((_, response) => reply(response, 401, body))
      expect(yield* Effect.flip((yield* sourceAt(url)).request)).toMatchObject(details)
    })
  )

  it.scopedLive("a spent quota pauses every merchant", () =>
    Effect.gen(function* () {
      const { received, url } = yield* serve((_, response) => reply(response, 403, "", { "retry-after": "60" }))
      const layer = TokenProvider.layer().pipe(Layer.provide(auth(url)), Layer.provide(http))
      const provider = yield* build(TokenProvider.TokenProvider, layer)
      const results = yield* Effect.forEach([vat, "FI12345678"], (merchant) =>
        summary(provider.tokenFor(merchant) as any)
      )
      expect([results, received.length]).toEqual([Array(2).fill("Network RateLimited 60"), 1])
    })
  )

  it.scopedLive("a server that compresses unless told not to is told, whatever the app's middleware asks for", () =>
    Effect.gen(function* () {
      const grant = JSON.stringify({ access_token: "t", expires_in: 60 })
      const { url } = yield* serve(({ headers }, response) =>
        headers["accept-encoding"] === "identity"
          ? reply(response, 200, grant)
          : reply(response, 500, gzipSync(grant), { "content-encoding": "gzip" })
      )
      const eager = setUp(http, HttpClient.mapRequest(HttpClientRequest.setHeader("accept-encoding", "gzip")))
      for (const client of [http, eager]) expect(yield* summary((yield* sourceAt(url, client)).request)).toBe(60)
    })
  )

  it.scopedLive("an answer that is compressed all the same is read, or named as the cause", () =>
    Effect.gen(function* () {
      const { url } = yield* serve((_, response) =>
        reply(response, 200, gzipSync('{"access_token":"t"}'), { "content-encoding": "gzip" })
      )
      const result = yield* Effect.merge((yield* sourceAt(url)).request)
      expect("value" in result ? "read" : result.message).toMatch(name === "fetch" ? /^read$/ : /compressed/)
    })
  )

  it.scopedLive("a refused connection is Transport, with the system's code", () =>
    Effect.gen(function* () {
      const error = yield* Effect.flip((yield* sourceAt(yield* deadUrl)).request)
      expect(error).toMatchObject({ reason: "Transport", code: "ECONNREFUSED" })
    })
  )

  const cut = (status: number) => (response: any) => {
    response.writeHead(status, { "content-length": 500 }).write("{", () => response.socket.destroy())
  }
  const endless = (response: any) => {
    const more = (error?: Error | null) => !error && response.write("x".repeat(20_000), more)
    more()
  }

  it.scopedLive.each([
    { name: "a dropped connection", answer: (response: any) => response.socket.destroy(), result: "Network Transport" },
    {
      name: "bytes that are not HTTP",
      answer: (response: any) => response.socket.end("\0\0\r\n\r\n"),
      result: "Network Transport"
    },
    { name: "a body cut short", answer: cut(200), result: "Network Transport" },
    { name: "a refusal cut short", answer: cut(401), result: "Unauthorized" },
    { name: "an endless body", answer: endless, result: "Network BadResponse" },
    { name: "silence", answer: () => {}, result: "Network Timeout", timeout: 200 },
    {
      name: "a body that stalls",
      answer: (response: any) => response.write("{"),
      result: "Network Timeout",
      timeout: 200
    }
  ])("$name gives $result, and its connection is let go", ({ answer, result, timeout }) =>
    Effect.gen(function* () {
      let closed: Promise<unknown> | undefined
      const { url } = yield* serve((_, response) => {
        closed = new Promise((resolve) => response.once("close", resolve))
        answer(response)
      })
      const layer = TokenProvider.layer({ timeout, retry: Schedule.stop }).pipe(
        Layer.provide(auth(url)),
        Layer.provide(http)
      )
      const provider = yield* build(TokenProvider.TokenProvider, layer)
      expect(yield* summary(provider.token as any)).toBe(result)
      yield* Effect.promise(async () => closed)
    })
  )

  it.scopedLive("a client that rewrites the URL sends the secret nowhere", () =>
    Effect.gen(function* () {
      const [gateway, other] = yield* Effect.replicateEffect(
        serve((_, response) => reply(response, 500)),
        2
      )
      const source = yield* sourceAt(
        gateway.url,
        setUp(http, HttpClient.mapRequest(HttpClientRequest.setUrl(other.url)))
      )
      expect((yield* Effect.flip(source.request)).message).toContain("changed the URL")
      expect([gateway.received, other.received]).toEqual([[], []])
    })
  )
})
