/** A write is carried out at most once, and its result says what happened. */
import { TokenError } from "@effect-mobilepay/core"
import { Gateway, Vipps, VippsClient, VippsKeySets, VippsPromise } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { HttpBody, HttpClient, HttpClientRequest } from "@effect/platform"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Stream } from "effect"
import fc from "fast-check"
import { clockTest } from "../support/clockTest.js"
import { drive } from "../support/drivers.js"
import { configError, httpError } from "../support/major.js"
import { withManualClock } from "../support/manualClock.js"
import { property } from "../support/property.js"
import { DK, down, FI, quietly } from "../support/source.js"
import { type Mishap, recordingVendor, resultOf, type Step, WRITES } from "../support/vendor.js"

const PAYMENTS = "/epayment/v1/payments"
const KEY_HEADERS = ["idempotency-key", "x-mobilepay-idempotency-key", "x-request-id"]
const keyed = { headers: { "Idempotency-Key": "k" } }

const play = (steps: ReadonlyArray<Step | Mishap>, request: HttpClientRequest.HttpClientRequest) =>
  withManualClock((clock) =>
    Effect.gen(function* () {
      const vendor = yield* recordingVendor(steps.map((step) => (typeof step === "object" ? step : { answer: step })))
      const result = yield* resultOf(clock, Gateway.retrySafely(vendor.vipps.client).execute(request))
      return { ...vendor, result }
    })
  )

describe("idempotency keys", () => {
  const cases = Object.entries(WRITES).flatMap(([path, own]) => KEY_HEADERS.map((header) => ({ path, header, own })))

  it.scoped.each(cases)("$path with $header is repeated only if that API honours it", ({ header, own, path }) =>
    Effect.gen(function* () {
      const request = HttpClientRequest.post(path, { headers: { [header]: "k" } })
      const { done, result } = yield* play([{ answer: 504, isDone: true }], request)
      expect(done).toHaveLength(1)
      expect(result.status).toBe(header === own ? 201 : 504)
    })
  )

  it.scoped.each([
    "webhooks/v1/webhooks",
    "https://apitest.vipps.no/webhooks/v1/webhooks?next=/epayment/v1/",
    "https://apitest.vipps.no/behind/a/proxy/webhooks/v1/webhooks",
    "/Webhooks/V1/webhooks",
    "/%77ebhooks/v1/webhooks",
    "/ecomm/v2/payments/"
  ])("%s is known as an API with no key", (path) =>
    Effect.map(play([504], HttpClientRequest.post(path, keyed)), ({ arrived }) => expect(arrived).toHaveLength(1))
  )

  it.scoped.each([
    ["/checkout/v3/session/qr/image", "idempotency-key", 2],
    ["/checkout/v3/session", "x-mobilepay-idempotency-key", 1],
    ["/checkout/v3/session", "x-request-id", 1]
  ] as const)("on %s, %s makes for %d sends", ([path, header, sends]) =>
    Effect.map(play([504], HttpClientRequest.post(path, { headers: { [header]: "k" } })), ({ arrived }) =>
      expect(arrived).toHaveLength(sends)
    )
  )

  it.scoped.each([undefined, null, NaN, {}, Promise.resolve()])("the key %s is refused, and nothing is sent", (value) =>
    Effect.gen(function* () {
      const { arrived, vipps } = yield* recordingVendor([])
      for (const [path, header] of Object.entries(WRITES)) {
        if (header === undefined) continue
        for (const key of [value, `${value as any}`]) {
          const request = HttpClientRequest.setHeader(HttpClientRequest.post(path), header, key as string)
          for (const client of [vipps.client, Gateway.retrySafely(vipps.client)]) {
            const error = yield* Effect.flip(client.execute(request))
            expect(error).toMatchObject({ ...httpError("Encode"), message: expect.stringContaining(`${value as any}`) })
          }
        }
      }
      expect(arrived).toEqual([])
    })
  )

  it.scoped("such a text is harmless in a tracing header, in a read, and as part of a key", () =>
    Effect.gen(function* () {
      const { arrived, vipps } = yield* recordingVendor([])
      yield* vipps.client.post(PAYMENTS, { headers: { "X-Request-Id": "undefined", "Idempotency-Key": "null-1" } })
      yield* vipps.client.get(PAYMENTS, { headers: { "Idempotency-Key": "undefined" } })
      expect(arrived).toHaveLength(2)
    })
  )
})

describe("a key that the app's client generates", () => {
  const generating = (change = (request: HttpClientRequest.HttpClientRequest) => request) =>
    HttpClient.mapRequest((request: HttpClientRequest.HttpClientRequest) =>
      change(HttpClientRequest.setHeader(request, "Idempotency-Key", crypto.randomUUID()))
    )
  const lost: ReadonlyArray<Step> = [{ answer: "drop", isDone: true }, { answer: 401 }, { answer: 504, isDone: true }]
  const retrying = {
    once: (client: VippsClient.Client) => Gateway.retrySafely(client),
    twice: (client: VippsClient.Client) => Gateway.retrySafely(Gateway.retrySafely(client, { times: 0 }), { times: 2 })
  }

  for (const [name, retry] of Object.entries(retrying)) {
    clockTest(`is the same in every attempt of a write, inside retrySafely ${name}`, (clock) =>
      Effect.gen(function* () {
        const { arrived, done, vipps } = yield* recordingVendor(lost, {}, generating())
        const api = retry(vipps.client)
        expect((yield* resultOf(clock, api.post(PAYMENTS, keyed))).status).toBe(201)
        expect([arrived.length, done.length]).toEqual([4, 1])
        yield* resultOf(clock, api.post(PAYMENTS, keyed))
        expect(done).toHaveLength(2)
      })
    )
  }

  clockTest(
    "does not lead to a retry if the app's client then blanks it, or moves the write to an API with no key",
    (clock) =>
      Effect.gen(function* () {
        for (const change of [HttpClientRequest.setHeader("Idempotency-Key", ""), HttpClientRequest.setUrl("/qr/v1")]) {
          const { arrived, vipps } = yield* recordingVendor(lost, {}, generating(change))
          yield* resultOf(clock, Gateway.retrySafely(vipps.client).post(PAYMENTS, keyed))
          expect(arrived).toHaveLength(1)
        }
      })
  )
})

describe("a write that may have arrived", () => {
  const cases = (["drop", "hang", 504] as const).flatMap((first) =>
    [400, 401, 403, 408, 409, 423, 429, 503].map((later) => [first, later])
  )

  it.scoped.each(cases as Array<[Mishap, number]>)(
    "after %s, a later %d does not replace its result",
    ([first, later]) =>
      Effect.gen(function* () {
        const steps = [first, later, later, later, later]
        const { result } = yield* play(steps, HttpClientRequest.post(PAYMENTS, keyed))
        if (first === 504) expect(yield* result.text).toBe("answer 1")
        else expect(result).toMatchObject(httpError("Transport"))
        expect(Gateway.isOutcomeUnknown(result)).toBe(true)
      })
  )

  it.scoped.each([
    [["drop", 429, 201], 201],
    [[429, 400], 400],
    [[429, 429, 429], 429]
  ] as const)("after %j its result is %d", ([steps, status]) =>
    Effect.map(play(steps, HttpClientRequest.post(PAYMENTS, keyed)), ({ result }) => expect(result.status).toBe(status))
  )

  it.scoped("a read gets its last answer", () =>
    Effect.map(play(["drop", 429, 429], HttpClientRequest.get(PAYMENTS)), ({ result }) =>
      expect(result.status).toBe(429)
    )
  )
})

describe("a token endpoint that hangs", () => {
  for (const [name, options, steps] of [
    ["a keyed write", keyed, []],
    ["a write with no key", {}, []],
    ["a write that has only been refused with 401", {}, [{ answer: 401 }]]
  ] as const) {
    clockTest(`fails ${name} as not sent`, (clock) =>
      Effect.gen(function* () {
        const { done, source, vipps } = yield* recordingVendor(steps, { timeout: "1 minute" })
        source.before = () => (source.calls.length > steps.length ? Effect.never : Effect.void)
        const result = yield* resultOf(clock, Gateway.retrySafely(vipps.client).post(PAYMENTS, options))
        expect(result).toMatchObject({ _tag: "Network", reason: "Timeout" })
        expect(done).toEqual([])
      })
    )
  }

  clockTest("delays a keyed write that outlasts it, and does not fail it", (clock) =>
    Effect.gen(function* () {
      const { source, vipps } = yield* recordingVendor([], { timeout: "1 minute" })
      source.before = () => Effect.sleep("12 seconds")
      expect((yield* resultOf(clock, Gateway.retrySafely(vipps.client).post(PAYMENTS, keyed))).status).toBe(201)
    })
  )
})

describe("isOutcomeUnknown", () => {
  it.scoped.each([200, 201, 400, 401, 408, 409, 429, 500, 501, 504])("takes either kind of response: %d", (status) =>
    Effect.gen(function* () {
      const { vipps } = yield* recordingVendor(Array(9).fill({ answer: status }))
      const results = [
        new Response(null, { status }),
        yield* vipps.client.post(PAYMENTS),
        yield* Effect.merge(HttpClient.filterStatusOk(vipps.client).post(PAYMENTS))
      ]
      expect(results.map(VippsPromise.isOutcomeUnknown)).toEqual(Array(3).fill(status >= 500))
    })
  )

  it.scoped("is false for a call that was not sent", () =>
    Effect.gen(function* () {
      const { vipps } = yield* recordingVendor([])
      const errors = [
        new TokenError.Network({ reason: "Server", vendorStatus: 503 }),
        new TokenError.Unauthorized({ vendorStatus: 401 }),
        new TokenError.InvalidVat({ input: "", reason: "Format" }),
        new VippsKeySets.UnknownMerchant({ id: "bakery" }),
        yield* Effect.flip(vipps.client.post("https://elsewhere.example/")),
        yield* Effect.flip(vipps.forMerchant("1").post(PAYMENTS)),
        yield* Effect.promise(() =>
          VippsPromise.make({ clientId: "" } as any)
            .fetch(PAYMENTS)
            .catch((error) => error)
        )
      ]
      expect(errors.filter(Gateway.isOutcomeUnknown)).toEqual([])
    })
  )

  it.scopedLive("is true for a success whose body cannot be decoded, and for all that it does not know", () =>
    Effect.gen(function* () {
      const { vipps } = yield* recordingVendor([])
      const results = [
        yield* Effect.flip((yield* vipps.client.post(PAYMENTS)).json),
        AbortSignal.abort().reason,
        Object.assign(new Error("The app's own"), { status: 400 }),
        { status: 200 },
        Response.error(),
        undefined,
        "429"
      ]
      expect(results.map(Gateway.isOutcomeUnknown)).toEqual(results.map(() => true))
    })
  )

  it.scopedLive("is false for a body that could not be read, since nothing was sent", () =>
    Effect.gen(function* () {
      const { arrived, vipps } = yield* recordingVendor([])
      const body = HttpBody.stream(Stream.fail(new Error("cut")))
      const error = yield* Effect.flip(vipps.client.post(PAYMENTS, { body }))
      expect([Gateway.isOutcomeUnknown(error), arrived]).toEqual([false, []])
    })
  )
})

it.scoped.each(["", "  ", '""'])(
  "Vipps.check refuses the blank sales unit %j, and asks nobody",
  (merchantSerialNumber) =>
    Effect.gen(function* () {
      const simulator = yield* Simulator.Simulator
      const error = yield* Effect.flip(Vipps.check({ ...simulator, environment: "test", merchantSerialNumber }))
      expect(error).toMatchObject(configError("merchantSerialNumber"))
      expect(yield* simulator.requests).toEqual([])
    }).pipe(Effect.provide(Simulator.layer()))
)

const faults = {
  path: fc.constantFrom(...Object.keys(WRITES)),
  keyHeaders: fc.subarray(KEY_HEADERS),
  names: fc.constantFrom("nobody", "nobody", "the client's own", "the client's own", "another"),
  steps: fc.array(
    fc.record({
      answer: fc.constantFrom<Mishap>("drop", "hang", "stall", 400, 401, 403, 408, 423, 429, 500, 502, 503, 504),
      isDone: fc.boolean()
    }),
    { maxLength: 6 }
  ),
  tokens: fc.array(fc.constantFrom("given", "given", "given", "down", "hanging"), { maxLength: 4 }),
  lifetime: fc.constantFrom(200, 3_600_000),
  times: fc.nat(4)
}

/** The headers of the write, and the merchant that it is meant for. */
const writeFor = (isPos: boolean, names: string, keyHeaders: ReadonlyArray<string>) => {
  const [header, own, another] = isPos
    ? ["x-mobilepay-merchant-vat-number", DK, FI]
    : ["merchant-serial-number", "123456", "654321"]
  const named = names === "another" ? another : own
  const headers = Object.fromEntries(keyHeaders.map((name) => [name, "key"]))
  if (names !== "nobody") headers[header] = named
  return { headers, named }
}

const expectAtMostOnce = (result: any, done: ReadonlyArray<unknown>, named: string) => {
  expect(done.filter((merchant) => merchant !== named)).toEqual([])
  expect(done.length).toBeLessThanOrEqual(1)
  // Whoever is told that the outcome is known takes a success as done, and all else as not done.
  if (!Gateway.isOutcomeUnknown(result)) expect(done).toHaveLength(result.status === 201 ? 1 : 0)
  const status = result.response?.status ?? result.status
  const isRefusal = result._tag === "Network" || (status >= 400 && status < 500)
  if (isRefusal) expect({ done, isUnknown: Gateway.isOutcomeUnknown(result) }).toEqual({ done: [], isUnknown: false })
}

describe("through any faults, a write is done at most once, for the merchant that it names, and its result is true", () => {
  property(
    "on an Effect client",
    { ...faults, isFiltered: fc.boolean() },
    ({ isFiltered, keyHeaders, lifetime, names, path, steps, times, tokens }) =>
      withManualClock((clock) =>
        Effect.gen(function* () {
          const { done, pos, source, vipps } = yield* recordingVendor(steps, { timeout: "15 seconds" })
          source.lifetime = lifetime
          source.before = () => {
            const fate = tokens[source.calls.length - 1]
            return fate === "down" ? Effect.fail(down) : fate === "hanging" ? Effect.never : Effect.void
          }
          const isPos = path.startsWith("/pos/")
          const { headers, named } = writeFor(isPos, names, keyHeaders)
          const client: HttpClient.HttpClient.With<unknown> = isPos ? pos.forMerchant(DK) : vipps.client
          const safe = Gateway.retrySafely(isFiltered ? HttpClient.filterStatusOk(client) : client, { times })
          const answered = yield* resultOf(clock, safe.post(path, { headers }))
          const result = answered.status === 201 ? yield* resultOf(clock, Effect.as(answered.text, answered)) : answered
          expectAtMostOnce(result, done, named)
        })
      ).pipe(quietly),
    { numRuns: 1000, seed: 27 }
  )

  property(
    "on a plain client",
    { ...faults, path: faults.path.filter((path) => !path.startsWith("/pos/")) },
    ({ keyHeaders, lifetime, names, path, steps, times, tokens }) =>
      Effect.promise(() =>
        drive("plain", { steps, tokens, lifetime, retries: { times } }, async ({ call, done }) => {
          const { headers, named } = writeFor(false, names, keyHeaders)
          expectAtMostOnce((await call(path, { method: "POST", headers })).result, done, named)
        })
      ),
    { numRuns: 1000, seed: 27 }
  )
})
