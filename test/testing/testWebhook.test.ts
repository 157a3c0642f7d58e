import { VippsWebhook } from "@effect-mobilepay/platform"
import { TestWebhook } from "@effect-mobilepay/testing"
import { expect, it } from "@effect/vitest"
import { Effect, Redacted } from "effect"

const secret = "a secret"
const url = "https://shop.example:8443/hook?shop=1"

it.live.each([
  { body: '{"eventType":"recurring.charge-captured.v1","text":"blåbær"}' },
  { body: new Uint8Array([0, 255]) },
  { body: "", secret: Redacted.make(secret), url: new URL(url) }
])("what it signs verifies, and only with that secret: %#", (change) =>
  Effect.gen(function* () {
    const delivery = { url, body: change.body, headers: TestWebhook.sign({ secret, url, ...change }) }
    yield* VippsWebhook.verify({ ...delivery, secrets: Redacted.make(secret), maxAge: "1 minute" })
    const refusal = yield* Effect.flip(VippsWebhook.verify({ ...delivery, secrets: Redacted.make("another") }))
    expect(refusal.reason).toBe("SignatureMismatch")
  })
)

it.live("a date can be given, to test maxAge", () =>
  Effect.gen(function* () {
    const headers = TestWebhook.sign({ secret, url, body: "{}", date: new Date(0) })
    const verify = VippsWebhook.verify({ secrets: Redacted.make(secret), url, headers, body: "{}", maxAge: "1 day" })
    expect([headers["x-ms-date"], (yield* Effect.flip(verify)).reason]).toEqual([
      "Thu, 01 Jan 1970 00:00:00 GMT",
      "TooOld"
    ])
  })
)

it.each([
  [{ secret: undefined }, /a secret/],
  [{ url: "/hook" }, /a whole url/],
  [{ body: { name: "CREATED" } }, /JSON.stringify/],
  [{ date: "soon" }, /a valid date/]
])("%j is refused with its cause", (change, says) => {
  expect(() => TestWebhook.sign({ secret, url, body: "{}", ...(change as object) })).toThrow(says)
})
