import { TokenError, TokenProvider, TokenSource } from "@effect-mobilepay/core"
import { Gateway, VippsClient } from "@effect-mobilepay/platform"
import { HttpBody, HttpClient, HttpClientRequest, HttpClientResponse } from "@effect/platform"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Fiber, Layer, Schedule, Stream } from "effect"
import fc from "fast-check"
import { build } from "../support/http.js"
import { httpError } from "../support/major.js"
import { withManualClock } from "../support/manualClock.js"
import { property } from "../support/property.js"
import { FakeSource, quietly } from "../support/source.js"

/** A status, with any Retry-After; a broken connection; or no answer. */
type Answer = number | [status: number, retryAfter: string] | "drop" | "hang"

const PAYMENTS = "/epayment/v1/payments"
const keyed = { headers: { "Idempotency-Key": "k" }, body: HttpBody.text("pay") }

/** Calls a server that gives these answers in turn, and then 200. */
const play = (
  answers: ReadonlyArray<Answer>,
  call: (client: VippsClient.Client, source: FakeSource) => Effect.Effect<HttpClientResponse.HttpClientResponse, any>,
  onArrival: (request: { key: string | undefined; bytes: string }, n: number) => void = () => {}
) =>
  withManualClock((clock) =>
    Effect.gen(function* () {
      const sent: Array<{ at: number; key: string | undefined; bytes: string; answer: Answer }> = []
      const http = HttpClient.make((request) =>
        Effect.suspend(() => {
          const { body, headers } = request
          const bytes = body._tag === "Uint8Array" ? Buffer.from(body.body).toString() : body._tag
          const answer = answers[sent.length] ?? 200
          const key = headers["idempotency-key"]
          onArrival({ key, bytes }, sent.length)
          sent.push({ at: clock.elapsed, key, bytes, answer })
          if (answer === "hang") return Effect.never
          if (answer === "drop") return Effect.die(Object.assign(new Error(), { code: "ECONNRESET" }))
          const [status, retryAfter] = [answer].flat() as [number, string?]
          const init = { status, headers: retryAfter === undefined ? {} : { "retry-after": retryAfter } }
          return Effect.succeed(HttpClientResponse.fromWeb(request, new Response(`answer ${sent.length}`, init)))
        })
      )
      const source = new FakeSource()
      const layer = VippsClient.layer({ environment: "test" }).pipe(
        Layer.provide(TokenProvider.layer({ retry: Schedule.stop })),
        Layer.provide([
          Layer.succeed(HttpClient.HttpClient, http),
          Layer.succeed(TokenSource.TokenSource, source.service)
        ])
      )
      const { client } = yield* build(VippsClient.VippsClient, layer)
      const fiber = yield* Effect.fork(Effect.merge(call(client, source)))
      while (!fiber.unsafePoll()) yield* clock.pass(1000)
      const result: any = yield* Fiber.join(fiber)
      return { result, sent, times: sent.map(({ at }) => at) }
    })
  ).pipe(quietly)

const post = (options?: Gateway.RetryOptions) => (client: VippsClient.Client) =>
  Gateway.retrySafely(client, options).post(PAYMENTS, keyed)

describe("Gateway.retrySafely", () => {
  it.scoped.each<Answer>([408, 423, 429, 500, 502, 503, 504, "drop", "hang"])("it repeats after %s", (answer) =>
    Effect.map(play([answer, answer], post()), ({ result, sent }) =>
      expect([result.status, sent.length]).toEqual([200, 3])
    )
  )

  it.scoped.each([201, 307, 400, 403, 404, 409, 501])("%d stands", (status) =>
    Effect.map(play([status], post()), ({ result, sent }) => expect([result.status, sent.length]).toEqual([status, 1]))
  )

  const form = () => {
    const data = new FormData()
    data.set("a", "b")
    return HttpBody.formData(data)
  }

  it.scoped.each<[string, object, number]>([
    ["GET", {}, 3],
    ["HEAD", {}, 3],
    ["DELETE", {}, 1],
    ["PUT", {}, 1],
    ["POST", { body: keyed.body }, 1],
    ["POST", { ...keyed, headers: { "Idempotency-Key": " " } }, 1],
    ["POST", { ...keyed, headers: { "X-MobilePay-Idempotency-Key": "k" } }, 1],
    ["POST", { headers: keyed.headers }, 3],
    ["POST", { ...keyed, body: form() }, 3],
    ["POST", { ...keyed, body: HttpBody.stream(Stream.make(new Uint8Array(1))) }, 3]
  ])("only a read, or a write with its API's key, is repeated (%#)", ([method, options, sends]) =>
    Effect.gen(function* () {
      const request = HttpClientRequest.make(method as "POST")(PAYMENTS, options)
      const { result, sent } = yield* play([503, 503, 503], (client) => Gateway.retrySafely(client).execute(request))
      expect([result.status, sent.length, new Set(sent.map(({ bytes }) => bytes)).size]).toEqual([503, sends, 1])
    })
  )

  it.scoped("it is data-last too, keeps to `times`, and gives the last answer with its body", () =>
    Effect.gen(function* () {
      for (const [wrap, sends] of [
        [Gateway.retrySafely({ times: 4 }), 5],
        [Gateway.retrySafely({ times: 0 }), 1],
        [Gateway.retrySafely(), 3],
        [Gateway.retrySafely, 3]
      ] as const) {
        const { result } = yield* play(Array(9).fill(500), (client) => client.pipe<any, any>(wrap as any).get("/"))
        expect(yield* result.text).toBe(`answer ${sends}`)
      }
    })
  )

  it.scoped("its waits are jittered, and double", () =>
    Effect.gen(function* () {
      const runs = yield* Effect.replicateEffect(play([503, 503], post()), 20)
      for (const { times } of runs) {
        expect(times[1] - times[0]).toSatisfy((wait: number) => wait >= 125 && wait <= 375)
        expect(times[2] - times[1]).toSatisfy((wait: number) => wait >= 250 && wait <= 750)
      }
      expect(new Set(runs.map(({ times }) => times[1])).size).toBeGreaterThan(1)
    })
  )

  it.scoped("a Retry-After of 30 seconds is waited out, and a longer one is handed back at once", () =>
    Effect.gen(function* () {
      const { times } = yield* play([[429, "30"]], post())
      expect(times[1] - times[0]).toSatisfy((wait: number) => wait >= 30_000 && wait < 31_000)
      const { result, sent } = yield* play([[429, "31"]], post())
      expect([result.status, result.headers["retry-after"], sent.length]).toEqual([429, "31", 1])
    })
  )

  it.scoped("a time-out is a transport error, also for a call that is sent once or cannot be interrupted", () =>
    Effect.gen(function* () {
      const { result, times } = yield* play(["hang", "hang"], post({ times: 1, timeout: "2 seconds" }))
      expect(result).toMatchObject({
        ...httpError("Transport"),
        message: expect.stringMatching(/within 2s.*may have arrived/)
      })
      expect(times[1] - times[0]).toSatisfy((wait: number) => wait > 2000 && wait < 2400)
      const once = yield* play(["hang"], (client) => Effect.uninterruptible(Gateway.retrySafely(client).post(PAYMENTS)))
      expect([once.result.message, once.sent.length]).toEqual([expect.stringContaining("within 10s"), 1])
    })
  )

  it.scoped("it sees a status through filterStatusOk, and middleware makes its key only once", () =>
    Effect.gen(function* () {
      let keys = 0
      const withKey = HttpClient.mapRequest((request) =>
        HttpClientRequest.setHeader(request, "idempotency-key", `k${++keys}`)
      )
      const { result, sent } = yield* play([429, 400], (client) =>
        Gateway.retrySafely(withKey(HttpClient.filterStatusOk(client))).post(PAYMENTS)
      )
      expect([result.response.status, sent.map(({ key }) => key)]).toEqual([400, ["k1", "k1"]])
    })
  )

  it.scoped.each<Answer>([504, "drop", "hang"])(
    "after %s, a later lack of a token does not say that nothing was sent",
    (first) =>
      Effect.gen(function* () {
        const { result, sent } = yield* play([first], (client, source) => {
          source.lifetime = 100
          source.before = () =>
            source.calls.length === 1 ? Effect.void : new TokenError.Unauthorized({ vendorStatus: 401 })
          return post()(client)
        })
        expect(sent).toHaveLength(1)
        if (first === 504) expect([result.status, yield* result.text]).toEqual([504, "answer 1"])
        else expect(result).toMatchObject(httpError("Transport"))
      })
  )

  it.scoped("with no token from the start, the error says so", () =>
    Effect.gen(function* () {
      const { result, sent } = yield* play([], (client, source) => {
        source.before = () => new TokenError.Network({ reason: "Transport" })
        return post()(client)
      })
      expect([result._tag, sent]).toEqual(["Network", []])
    })
  )

  it.each([{ times: -1 }, { times: 1.5 }, { times: "2" }, { timeout: 0 }, { timeout: "soon" }])(
    "%j is refused by name",
    (options) => {
      const client = HttpClient.make(() => Effect.never)
      expect(() => Gateway.retrySafely(client, options as any)).toThrow(
        new RegExp(`needs ${Object.keys(options)[0]} to be`)
      )
    }
  )

  it.scoped("applied twice, its later options win, and the retries are not multiplied", () =>
    Effect.gen(function* () {
      const twice = (client: VippsClient.Client) =>
        post({ times: 1 })(Gateway.retrySafely(client, { times: 5, timeout: 2000 }))
      const { result, sent } = yield* play(Array(20).fill("hang"), twice)
      expect([result.message, sent.length]).toEqual([expect.stringContaining("within 2s"), 2])
    })
  )
})

property(
  "through drops, hangs, 401s and 5xx, an unkeyed write is sent again only after a 401, and a repeat is the same request",
  {
    faults: fc.array(
      fc.record({
        answer: fc.constantFrom<Answer>("drop", "hang", 401, 408, 423, 429, 500, 502, 503, 504, [503, "2"]),
        hasActed: fc.boolean()
      }),
      { maxLength: 6 }
    ),
    key: fc.constantFrom("k", "k", "", undefined),
    method: fc.constantFrom("POST", "PUT", "PATCH", "DELETE"),
    text: fc.string(),
    times: fc.nat(4)
  },
  ({ faults, key, method, text, times }) =>
    Effect.gen(function* () {
      // The server carries a write out once for each key. It never does before it has accepted the token.
      const done: Array<string | undefined> = []
      const act = (request: { key: string | undefined }, n: number) => {
        const { answer, hasActed } = faults[n] ?? { answer: 200, hasActed: true }
        if (hasActed && answer !== 401 && !(request.key && done.includes(request.key))) done.push(request.key)
      }
      const headers = key === undefined ? {} : { "Idempotency-Key": key }
      const request = HttpClientRequest.make(method as "POST")(PAYMENTS, { headers, body: HttpBody.text(text) })
      const answers = faults.map(({ answer }) => answer)
      const { sent } = yield* play(answers, (client) => Gateway.retrySafely(client, { times }).execute(request), act)

      expect(sent.map((one) => [one.key, one.bytes])).toEqual(sent.map(() => [key, text]))
      expect(done.length).toBeLessThanOrEqual(1)
      const repeats = sent.slice(0, -1).filter(({ answer }) => answer !== 401).length
      expect(repeats).toBeLessThanOrEqual(key ? times : 0)
      const last = sent.at(-1)!.answer
      if (key && last !== 200 && last !== 401) expect(repeats).toBe(times)
    }),
  { numRuns: 300, seed: 21 }
)

it.scoped("on an app's own clock too, a write gets its whole time after a slow token", () =>
  Effect.gen(function* () {
    const { times } = yield* play(["hang"], (client, source) => {
      source.before = () => Effect.sleep(4000)
      return client.post(PAYMENTS, keyed)
    })
    expect(times).toEqual([4000, expect.toSatisfy((at: number) => at > 14_000 && at < 14_500)])
  })
)
