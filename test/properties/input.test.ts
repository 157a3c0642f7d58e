/** Whatever comes from outside ends in a value or a typed error: never in a defect, and never with a secret in view. */
import { MerchantVat, TokenSource, TokenStore } from "@effect-mobilepay/core"
import {
  IntegratorAuth,
  PosClient,
  VippsClient,
  VippsSpecializedAuth,
  VippsStandardAuth
} from "@effect-mobilepay/platform"
import { RedisTokenStore } from "@effect-mobilepay/redis"
import { TestTokenProvider } from "@effect-mobilepay/testing"
import { Headers, HttpClient, HttpClientResponse } from "@effect/platform"
import { describe, expect } from "@effect/vitest"
import { ConfigError, DateTime, Duration, Effect, Either, Layer, Option, Redacted, Stream } from "effect"
import fc from "fast-check"
import { build } from "../support/http.js"
import { property } from "../support/property.js"
import { encryptionKey } from "../support/redis.js"
import { renderings } from "../support/telemetry.js"

const seeded = (numRuns: number) => ({ seed: 20_261_220, numRuns })
/** A property that returns anything but undefined or true has failed, and `expect` returns its assertion. */
const verify = <A, E, R>(effect: Effect.Effect<A, E, R>, check: (result: A) => unknown) =>
  Effect.asVoid(Effect.map(effect, check))
const SECRET = "QQmarked+secret/QQ"
const anyText = fc.oneof(
  fc.string(),
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.nat(0xffff).map((code) => String.fromCharCode(code)) })
)
const withSecret = fc.tuple(anyText, anyText).map(([before, after]) => before + SECRET + after)

describe("VAT numbers", () => {
  const separator = fc.string({
    unit: fc.constantFrom(" ", ".", "-", "\t", "\n", "\u00a0", "\u2013", "\u200b", "\ufeff"),
    maxLength: 2
  })

  property(
    "any spelling of a number gives that number",
    [fc.stringMatching(/^([dD][kK]|[fF][iI])[0-9]{8}$/), fc.array(separator, { minLength: 11, maxLength: 11 })],
    ([vat, gaps]) => {
      expect(MerchantVat.parse(gaps.map((gap, n) => gap + vat.charAt(n)).join(""))).toEqual(
        Either.right(vat.toUpperCase())
      )
    },
    seeded(200)
  )

  property(
    "any text gives InvalidVat, or the very letters and digits that it holds",
    [
      fc.oneof(
        anyText,
        fc
          .tuple(anyText, fc.nat(10))
          .map(([text, at]) => "DK12345678".slice(0, at) + text.slice(0, 2) + "DK12345678".slice(at))
      )
    ],
    ([input]) => {
      const result = Either.merge(MerchantVat.parse(input))
      if (typeof result === "string") expect(result).toBe(input.replace(/[^\p{L}\p{N}]/gu, "").toUpperCase())
      else expect([result.input, result.message.includes("\n")]).toEqual([input, false])
    },
    seeded(1000)
  )
})

describe("token responses", () => {
  const ask = (status: number, body: string | Uint8Array, retryAfter?: string) => {
    const http = HttpClient.make((request) =>
      Effect.succeed(
        Object.create(HttpClientResponse.fromWeb(request, new Response()), {
          status: { value: status },
          headers: { value: Headers.fromInput({ "retry-after": retryAfter }) },
          stream: { value: Stream.make(typeof body === "string" ? new TextEncoder().encode(body) : body) }
        })
      )
    )
    const auth = IntegratorAuth.layer({
      baseUrl: "https://gateway.invalid",
      clientId: "id",
      clientSecret: Redacted.make(SECRET)
    })
    return Effect.flatMap(TokenSource.TokenSource, (source) =>
      Effect.either(source.requestFor!(MerchantVat.make("DK12345678")))
    ).pipe(Effect.provide(Layer.provide(auth, Layer.succeed(HttpClient.HttpClient, http))))
  }
  const field = (...likely: Array<unknown>) =>
    fc.oneof(fc.constantFrom(...likely), fc.constantFrom(...likely), withSecret, fc.jsonValue({ maxDepth: 1 }))
  const document = fc.record(
    {
      access_token: field("QQmarked.token"),
      token_type: field("Bearer"),
      expires_in: fc.oneof(field(60, "60"), fc.double()),
      scope: field("QQmarked.token"),
      error: field(null, "invalid_client"),
      error_description: field("merchant_vat"),
      trace_id: field("t")
    },
    { requiredKeys: ["access_token"] }
  )
  const json = document.map((fields) =>
    JSON.stringify(fields.access_token === "QQmarked.token" ? fields : { ...fields, scope: "a" })
  )
  const body = fc.oneof(
    { weight: 5, arbitrary: json },
    json.chain((text) => fc.nat(text.length).map((cut) => text.slice(0, cut))),
    fc.uint8Array(),
    fc.json()
  )

  property(
    "any answer gives a usable grant or a typed error, with no secret in it",
    [fc.oneof(fc.constantFrom(200, 200, 200, 400, 401, 429), fc.integer({ min: 100, max: 999 })), body],
    ([status, text]) =>
      verify(ask(status, text), (result) => {
        expect(renderings(Either.merge(result))).not.toContain("QQmarked")
        if (Either.isLeft(result)) return expect(result.left.message).toMatch(/^[^\n]{20,1999}$/)
        expect(status).toSatisfy((code: number) => code >= 200 && code < 300)
        expect(Redacted.value(result.right.value)).toMatch(/^[!-~]+$/)
        // A grant with no lifetime is given five minutes.
        const sent = JSON.parse(typeof text === "string" ? text : new TextDecoder().decode(text)).expires_in
        return expect(Duration.toSeconds(result.right.expiresIn)).toBeCloseTo(Number(sent ?? 300), 3)
      }),
    seeded(400)
  )

  const delayOf = (header: string) =>
    Effect.map(ask(429, "", header), (result: Either.Either<unknown, any>) => {
      const { retryAfter } = Either.isLeft(result) ? result.left : expect.unreachable()
      return retryAfter && Duration.toMillis(retryAfter)
    })

  property(
    "Retry-After gives its seconds, or the time until its date",
    [fc.nat(2 ** 31)],
    ([seconds]) =>
      verify(Effect.all([delayOf(` ${seconds} `), delayOf(new Date(seconds * 1000).toUTCString())]), (delays) =>
        expect(delays).toEqual([seconds * 1000, seconds * 1000])
      ),
    seeded(100)
  )

  property(
    "any other Retry-After is absent or a finite delay",
    [
      fc.oneof(
        anyText,
        fc.stringMatching(/^[0-9]{1,400}$/, { size: "large" }),
        fc.stringMatching(/^Sun, \d\d [A-Z][a-z]{2} \d{4} \d\d:\d\d:\d\d GMT$/)
      )
    ],
    ([header]) =>
      verify(delayOf(header), (delay) =>
        expect(delay ?? 0).toSatisfy((millis: number) => millis >= 0 && millis < Infinity)
      ),
    seeded(300)
  )
})

describe("configuration", () => {
  const valid = {
    environment: "production",
    clientId: "id",
    clientSecret: "secret",
    subscriptionKey: "key",
    systemVersion: "1.0.0"
  }
  const fields = [
    ...Object.keys(valid),
    "baseUrl",
    "tokenUrl",
    "ibmClientId",
    "merchantSerialNumber",
    "scope",
    "tokens",
    "system"
  ]
  const value = fc.oneof(
    withSecret,
    withSecret.map(Redacted.make),
    fc.webUrl({ authoritySettings: { withUserInfo: true } }),
    fc.anything()
  )
  const http = HttpClient.make((request) =>
    // A value that cannot go in a header makes this throw.
    Effect.sync(() =>
      HttpClientResponse.fromWeb(
        request,
        Response.json({ access_token: "t", headers: [...new globalThis.Headers(request.headers)].length })
      )
    )
  )

  property(
    "any option gives a ConfigError that hides it, or a layer that can send",
    [
      fc.constantFrom<any>(IntegratorAuth, VippsStandardAuth, VippsSpecializedAuth, PosClient, VippsClient),
      fc.constantFrom(...fields),
      value
    ],
    ([module, name, option]) =>
      Effect.gen(function* () {
        const built: Either.Either<any, unknown> = yield* Effect.either(
          Layer.build(module.layer({ ...valid, [name]: option }))
        )
        if (Either.isLeft(built)) {
          expect(ConfigError.isConfigError(built.left) && built.left.message).toContain(name)
          return expect(renderings(built.left)).not.toContain("QQmarked")
        }
        const [service] = [...built.right.unsafeMap.values()]
        return expect(
          yield* service.request ?? (service.client ?? service.forMerchant("DK12345678")).get("/")
        ).toBeDefined()
      }).pipe(
        Effect.provide([Layer.succeed(HttpClient.HttpClient, http), TestTokenProvider.layer()]),
        Effect.asVoid
      ) as Effect.Effect<void>,
    seeded(400)
  )

  property(
    "any text that is not a key, or not a Redis URL, gives a ConfigError that hides it",
    [withSecret],
    ([text]) =>
      Effect.gen(function* () {
        for (const options of [
          { url: Redacted.make("redis://127.0.0.1:1"), encryptionKey: Redacted.make(`${text}!`) },
          { url: Redacted.make(`redis://:${text}@127.0.0.1:1/not-a-database#x`), encryptionKey }
        ]) {
          const error = yield* Effect.flip(Layer.build(RedisTokenStore.layer(options)))
          expect([ConfigError.isConfigError(error), renderings(error).includes("QQmarked")]).toEqual([true, false])
        }
      }),
    seeded(200)
  )
})

describe("stored entries", () => {
  const time = fc.nat(2 ** 31).map((seconds) => DateTime.unsafeMake(seconds * 1000))
  const token = fc.record({ value: withSecret.map(Redacted.make), issuedAt: time, expiresAt: time, scope: anyText })

  /** Stores a token, and reads back what `change` makes of Redis's reply. */
  const roundTrip = (stored: TokenStore.StoredToken, change: (sealed: string) => unknown) =>
    Effect.gen(function* () {
      let sealed: string
      const client = {
        eval: (_: string, __: number, ___: string, entry?: string) =>
          Promise.resolve(entry ? (sealed = entry) : change(sealed))
      }
      const store = yield* build(TokenStore.TokenStore, RedisTokenStore.layerFromClient(client, { encryptionKey }))
      yield* store.set("key", { token: stored, timeToLive: Duration.minutes(1) })
      expect(sealed! + Buffer.from(sealed!.slice(3), "base64url").toString()).not.toContain("QQmarked")
      return yield* store.get("key")
    })

  property(
    "any token comes back whole",
    [token],
    ([stored]) =>
      verify(
        roundTrip(stored, (sealed) => [sealed, "1000"]),
        (found) => {
          const back = Option.getOrThrow(found).token
          expect([Redacted.value(back.value), back]).toEqual([Redacted.value(stored.value), stored])
        }
      ),
    seeded(200)
  )

  property(
    "any change to an entry, and any other reply, is a miss",
    [token, fc.nat(), fc.nat(3), anyText, fc.option(fc.anything())],
    ([stored, at, length, text, reply]) =>
      verify(
        roundTrip(stored, (sealed) => {
          const changed = sealed.slice(0, at % sealed.length) + text + sealed.slice((at % sealed.length) + length)
          return changed === sealed || at % 4 === 0 ? reply : [changed, "1000"]
        }),
        (found) => expect(found).toEqual(Option.none())
      ),
    seeded(200)
  )
})
