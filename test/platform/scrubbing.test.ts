import { VippsClient } from "@effect-mobilepay/platform"
import { TestTokenProvider } from "@effect-mobilepay/testing"
import { HttpClient, HttpClientResponse } from "@effect/platform"
import { expect } from "@effect/vitest"
import { Effect, Layer, Redacted } from "effect"
import fc from "fast-check"
import { build } from "../support/http.js"
import { property } from "../support/property.js"

const of = (letters: string, minLength: number, maxLength: number) =>
  fc.array(fc.constantFrom(...letters.split("")), { minLength, maxLength, size: "max" }).map((all) => all.join(""))

property(
  "a failure's body, long or short, loses each whole secret and nothing else",
  {
    secret: of("abcdef0123456789", 8, 60),
    pieces: fc.array(fc.tuple(fc.boolean(), fc.nat(7), of("xyå ", 1, 3)), { maxLength: 12 }),
    padding: fc.constantFrom(0, 3000, 3001, 3007)
  },
  ({ padding, pieces, secret }) =>
    Effect.gen(function* () {
      const bodyWith = (whole: string) =>
        ".".repeat(padding) +
        pieces.map(([isWhole, missing, between]) => (isWhole ? whole : secret.slice(missing + 1)) + between).join("")
      const body = bodyWith(secret)
      const http = HttpClient.make((request) =>
        Effect.succeed(HttpClientResponse.fromWeb(request, new Response(body, { status: 400 })))
      )
      const layer = Layer.provide(VippsClient.layer({ environment: "test", subscriptionKey: Redacted.make(secret) }), [
        Layer.succeed(HttpClient.HttpClient, http),
        TestTokenProvider.layer()
      ])
      const response = yield* (yield* build(VippsClient.VippsClient, layer)).client.get("/")
      expect(yield* response.text).toBe(bodyWith("<redacted>"))
    }),
  { numRuns: 400, seed: 27 }
)
