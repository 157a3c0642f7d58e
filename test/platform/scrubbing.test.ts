import { VippsClient } from "@effect-mobilepay/platform"
import { TestTokenProvider } from "@effect-mobilepay/testing"
import { HttpClient, HttpClientResponse } from "@effect/platform"
import { expect } from "@effect/vitest"
import { Effect, Layer, Redacted } from "effect"
import fc from "fast-check"
import { build } from "../support/http.js"
import { property } from "../support/property.js"

/** The promise, in the slowest way: hide each character that is in a run of 16 from the secret, or in all of a shorter one. */
const hidden = (text: string, secret: string) => {
  const run = Math.min(secret.length, 16)
  const marked = text.split("")
  for (let at = 0; at + run <= text.length; at++) {
    if (secret.includes(text.slice(at, at + run))) marked.fill("\0", at, at + run)
  }
  return marked.join("").replaceAll(/\0+/g, "<redacted>")
}

const of = (letters: string, minLength: number, maxLength: number) =>
  fc.array(fc.constantFrom(...letters.split("")), { minLength, maxLength, size: "max" }).map((all) => all.join(""))

property(
  "a failure's body, long or short, loses each echo of a secret and nothing else",
  {
    secret: fc.oneof(of("ab", 4, 60), of("abcdef0123456789", 4, 60)),
    pieces: fc.array(fc.tuple(fc.nat(60), fc.nat(60), of("abå ", 0, 3)), { maxLength: 12 }),
    padding: fc.constantFrom(0, 3000, 3001, 3007)
  },
  ({ padding, pieces, secret }) =>
    Effect.gen(function* () {
      const echoes = pieces.map(
        ([start, length, between]) => secret.slice(start % secret.length).slice(0, length) + between
      )
      const body = ".".repeat(padding) + echoes.join("")
      const http = HttpClient.make((request) =>
        Effect.succeed(HttpClientResponse.fromWeb(request, new Response(body, { status: 400 })))
      )
      const layer = Layer.provide(VippsClient.layer({ environment: "test", subscriptionKey: Redacted.make(secret) }), [
        Layer.succeed(HttpClient.HttpClient, http),
        TestTokenProvider.layer()
      ])
      const response = yield* (yield* build(VippsClient.VippsClient, layer)).client.get("/")
      expect(yield* response.text).toBe(hidden(body, secret))
    }),
  { numRuns: 400, seed: 27 }
)
