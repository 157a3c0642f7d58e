import { inspect } from "node:util"
import { TokenError } from "@effect-mobilepay/core"
import { expect, it } from "@effect/vitest"
import { Duration, Schema } from "effect"
import { isEffect4 } from "../support/major.js"

const { InvalidVat, Network, Unauthorized } = TokenError

it.each([
  [
    new Unauthorized({ vendorStatus: 401 }),
    "The vendor rejected the client's credentials (HTTP 401). Check the client id and secret, and that they belong to this environment."
  ],
  [
    new Unauthorized({
      vendorStatus: 400,
      code: "invalid_client",
      description: "No.",
      traceId: "t-1",
      hint: "Try this."
    }),
    `The vendor rejected the client's credentials (HTTP 400). [invalid_client, "No.", trace id t-1] Try this.`
  ],
  [
    new InvalidVat({ input: "a\nb", reason: "Format" }),
    `"a\\nb" is not a VAT number. Give DK or FI and 8 digits, as in DK12345678.`
  ],
  [
    new InvalidVat({ input: "x".repeat(40), reason: "Format", hint: "No." }),
    `"${"x".repeat(40)}" is not a VAT number. No.`
  ],
  [
    new InvalidVat({ input: "x".repeat(41), reason: "Format", hint: "No." }),
    `"${"x".repeat(40)}…" is not a VAT number. No.`
  ],
  [
    new Network({ reason: "RateLimited", vendorStatus: 429, retryAfter: Duration.minutes(2), hint: "Wait." }),
    "The vendor is limiting token requests (HTTP 429). The vendor asked for a pause of 2m. Wait."
  ],
  [
    new Network({ reason: "Timeout" }),
    "The token endpoint did not respond in time. Try again, or raise the timeout option."
  ]
])("an error says what happened and what to do (%#)", (error, message) => {
  expect(error.message).toBe(message)
})

it("each reason has a problem and a cure of its own", () => {
  const messages = [
    ...InvalidVat.fields.reason.literals.map((reason) => new InvalidVat({ input: "x", reason }).message),
    ...Network.fields.reason.literals.map((reason) => new Network({ reason }).message)
  ]
  expect(messages).toHaveLength(11)
  for (const message of messages) expect(message).toMatch(/^\S+ \w[^.]{10,}\. [A-Z].{10,}\.$/)
  expect(new Set(messages.flatMap((message) => message.split(". "))).size).toBe(22)
})

it("the reasons and the schemas' names are those that programs rely on", () => {
  expect(InvalidVat.fields.reason.literals.join(" ")).toBe("Format Country Rejected Unsupported")
  expect(Network.fields.reason.literals.join(" ")).toBe(
    "Transport Timeout Server RateLimited BadResponse SecretUnavailable Overloaded"
  )
  for (const [tag, { identifier }] of Object.entries({ Unauthorized, InvalidVat, Network }))
    expect(identifier).toBe(isEffect4 ? tag : `@effect-mobilepay/core/${tag}`)
})

it("errors survive a trip through JSON", () => {
  const Wire = Schema.parseJson(Schema.Union(Unauthorized, InvalidVat, Network))
  for (const error of [
    new Unauthorized({ vendorStatus: 400, code: "c", description: "d", traceId: "t" }),
    new InvalidVat({ input: "x", reason: "Country" }),
    new Network({ reason: "Server", vendorStatus: 503, retryAfter: Duration.seconds(30) })
  ]) {
    const back = Schema.decodeSync(Wire)(Schema.encodeSync(Wire)(error))
    expect([back._tag, back.message]).toEqual([error._tag, error.message])
  }
})

it.each([
  new Unauthorized({ vendorStatus: 401 }),
  new InvalidVat({ input: "x", reason: "Format" }),
  new Network({ reason: "Timeout" })
])("an error shows its message beside its fields, as JSON and in the console (%#)", (error) => {
  expect(JSON.parse(JSON.stringify(error))).toEqual(Object.assign({}, error, { message: error.message }))
  expect(inspect(error)).toContain(error.message)
  expect(JSON.stringify(Object.assign(Object.create(error), { toJSON: () => "the app's own" }))).toBe(`"the app's own"`)
})

it("a logger can assign to an error's message, again and again", () => {
  const error = new Network({ reason: "Timeout" })
  for (const message of ["first", "second"]) {
    Object.assign(error, { message })
    expect([error.message, JSON.parse(JSON.stringify(error)).message]).toEqual([message, message])
  }
  expect(new Network({ reason: "Timeout" }).message).toContain("did not respond")
})
