/** A vendor in memory that records what it has done, and our clients in front of it. */
import { TokenProvider, TokenSource } from "@effect-mobilepay/core"
import { PosClient, VippsClient } from "@effect-mobilepay/platform"
import { HttpClient, HttpClientResponse } from "@effect/platform"
import { Effect, Fiber, Layer, Schedule } from "effect"
import { build } from "./http.js"
import type { ManualClock } from "./manualClock.js"
import { FakeSource } from "./source.js"

/** A status, a broken connection, no answer, or a 201 whose body never comes. */
export type Mishap = number | "drop" | "hang" | "stall"

export interface Step {
  answer: Mishap
  /** Whether the write is carried out first. One that is turned away never is. */
  isDone?: boolean
  retryAfter?: string
}

/** A write to each API, and the header by which that API knows a repeat. */
export const WRITES = {
  "/epayment/v1/payments": "idempotency-key",
  "/recurring/v3/agreements/agr_1/charges": "idempotency-key",
  "/recurring/v3/agreements": undefined,
  "/an-api/v1/that-we-do-not-know": undefined,
  "/pos/v10/payments": "x-mobilepay-idempotency-key",
  "/ecomm/v2/payments/order-1/capture": "x-request-id",
  "/ecomm/v2/payments/order-1/refund": "x-request-id",
  "/ecomm/v2/payments": undefined,
  "/ecomm/v2/payments/order-1/cancel": undefined,
  "/donations/v1/agreements/a-1/stop": undefined,
  "/vipps-login-ciba/api/backchannel/authentication": undefined,
  "/point-of-sale/v1/loyalty-check-in": undefined,
  "/psp/v3/psppayments/init": undefined,
  "/webhooks/v1/webhooks": undefined,
  "/qr/v1/merchant-redirect": undefined,
  "/order-management/v2/ecom/receipts/order-1": undefined
}

/** Follows the steps, one for each request, and then answers 201. It gives `"hang"` for a request that gets no response. */
export const scriptedApi = (steps: ReadonlyArray<Step>) => {
  const arrived: Array<Record<string, string>> = []
  /** For whom each write was carried out. */
  const done: Array<string | undefined> = []
  const keys = new Set<string>()

  const carryOut = (path: string, headers: Record<string, string>) => {
    const key = headers[WRITES[path as keyof typeof WRITES] ?? "none"]
    if (key && keys.has(key)) return
    keys.add(key)
    done.push(headers[path.startsWith("/pos/") ? "x-mobilepay-merchant-vat-number" : "merchant-serial-number"])
  }

  const respond = (path: string, headers: Record<string, string>) => {
    const { answer, isDone, retryAfter }: Step = steps[arrived.length] ?? { answer: 201 }
    arrived.push(headers)
    const isRefusal = typeof answer === "number" && answer >= 400 && answer < 500
    if (answer === 201 || answer === "stall" || (isDone && !isRefusal)) carryOut(path, headers)
    if (answer === "hang") return answer
    if (answer === "drop") throw Object.assign(new Error(), { code: "ECONNRESET" })
    if (answer === "stall") return new Response(new ReadableStream(), { status: 201 })
    return new Response(`answer ${arrived.length}`, {
      status: answer,
      headers: retryAfter ? { "retry-after": retryAfter } : {}
    })
  }
  return { arrived, done, respond }
}

export const recordingVendor = (
  steps: ReadonlyArray<Step>,
  options: TokenProvider.Options = {},
  wrap = (client: HttpClient.HttpClient) => client
) =>
  Effect.gen(function* () {
    const { arrived, done, respond } = scriptedApi(steps)
    const http = HttpClient.make((request, url) =>
      Effect.suspend(() => {
        const response = respond(url.pathname, request.headers)
        return response === "hang" ? Effect.never : Effect.succeed(HttpClientResponse.fromWeb(request, response))
      })
    )

    const source = new FakeSource()
    const clients = Layer.merge(
      VippsClient.layer({ environment: "test", merchantSerialNumber: 123_456 }),
      PosClient.layer({ environment: "sandbox", systemVersion: "1.0.0", tokens: "shared" })
    ).pipe(
      Layer.provideMerge(TokenProvider.layer({ retry: Schedule.stop, ...options })),
      Layer.provide([
        Layer.succeed(HttpClient.HttpClient, wrap(http)),
        Layer.succeed(TokenSource.TokenSource, source.service)
      ])
    )
    const services = { vipps: VippsClient.VippsClient, pos: PosClient.PosClient, provider: TokenProvider.TokenProvider }
    return { ...(yield* build(Effect.all(services), clients)), arrived, done, source }
  })

/** Lets time pass until the call has ended, and gives its response or its error. */
export const resultOf = (clock: ManualClock, call: Effect.Effect<unknown, unknown>) =>
  Effect.gen(function* () {
    const fiber = yield* Effect.fork(Effect.merge(call))
    const start = clock.elapsed
    yield* clock.pass(0)
    while (!fiber.unsafePoll()) {
      if (clock.elapsed - start > 300_000) throw new Error("The call has not ended in five minutes.")
      yield* clock.pass(500)
    }
    return (yield* Fiber.join(fiber)) as any
  })
