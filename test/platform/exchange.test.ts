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
    [error._tag, error.reason, error.retryAfter && String(Duration.toSeconds(error.retryAfter))]
      .filter(Boolean)
      .join(" ")
})

describe.each(httpClients)("the token exchange on $name", ({ http }) => {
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
    const more = () => !response.destroyed && response.write("x".repeat(20_000), more)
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
