/**
 * Plays random writes against the simulator over a network that loses, delays, cuts off and refuses, and checks each result
 * against the simulator's ledger.
 */
import { EPayment, EPaymentPromise } from "@effect-mobilepay/payments"
import { Vipps, VippsClient, WebFetch } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { HttpClient, HttpClientResponse } from "@effect/platform"
import { expect } from "@effect/vitest"
import { Effect, Layer } from "effect"
import { optionsFor } from "../support/gateway.js"
import { build } from "../support/http.js"
import { type ManualClock, withManualClock } from "../support/manualClock.js"
import { dkk, PAYMENTS } from "../support/payments.js"
import { resultOf } from "../support/vendor.js"

const randomFrom = (seed: number) => {
  let state = Math.imul(seed, 2_654_435_761) >>> 0 || 1
  return (below: number) => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) % below
  }
}

const coded = (reason: string) => Response.json({ extraDetails: [{ name: "ErrorCode", reason }] }, { status: 400 })
const cutOff = () => new Response(new ReadableStream({ pull: (stream) => stream.error(new Error("cut off")) }))

/** What becomes of the request, and what the client gets in place of the true response. */
const FAULTS: Array<["lost" | "executed" | "late", (() => Response) | "hang"]> = [
  ["lost", "hang"],
  ["lost", () => new Response("", { status: 503 })],
  ["lost", () => new Response("", { status: 429 })],
  ["lost", () => coded("6280")],
  ["lost", () => coded("6160")],
  ["lost", () => new Response("<html>A proxy's page</html>")],
  ["executed", "hang"],
  ["executed", cutOff],
  ["executed", () => new Response("", { status: 500 })],
  ["executed", () => new Response("{")],
  ["late", "hang"],
  ["late", () => new Response("", { status: 504 })],
  ["late", () => new Response("", { status: 423 })],
  ["late", () => coded("6250")]
]

const EVENTS = { create: ["CREATED"], capture: ["CAPTURED"], refund: ["REFUNDED"], cancel: ["CANCELLED", "TERMINATED"] }

interface Write {
  kind: keyof typeof EVENTS
  reference: string
  key: string
  value: number
  /** The `_tag` of each call's error, or `Success`. A rejection with `canRetry` is `Later`. */
  results: Array<string>
}

const play = (seed: number, clock: ManualClock) =>
  Effect.gen(function* () {
    const random = randomFrom(seed)
    const world = Effect.all([Simulator.Simulator, HttpClient.HttpClient])
    const [simulator, vendor] = yield* build(world, Simulator.layer())
    const late: Array<Effect.Effect<unknown, unknown>> = []
    let faultsIn10 = 2 + random(7)

    const network = HttpClient.make((request, url) =>
      Effect.gen(function* () {
        if (!url.pathname.startsWith(PAYMENTS) || random(10) >= faultsIn10) return yield* vendor.execute(request)
        const [fate, response] = FAULTS[random(FAULTS.length)]
        if (fate === "executed") yield* vendor.execute(request)
        if (fate === "late") late.push(vendor.execute(request))
        return response === "hang" ? yield* Effect.never : HttpClientResponse.fromWeb(request, response())
      })
    )
    const clientOn = (http: HttpClient.HttpClient, times: number) => {
      const options = { ...optionsFor(simulator), merchantSerialNumber: 123_456, retries: { times, timeout: 1000 } }
      const layer = Layer.provide(Vipps.layer(options), Layer.succeed(HttpClient.HttpClient, http))
      return Effect.map(build(VippsClient.VippsClient, layer), ({ client }) => client)
    }
    const [client, direct] = [yield* clientOn(network, random(3)), yield* clientOn(vendor, 0)]
    const plain = EPaymentPromise.make({ fetch: yield* WebFetch.make(client) })
    const invoke = (kind: Write["kind"], ...args: Array<unknown>): Effect.Effect<unknown, unknown> =>
      seed % 2 === 0
        ? (EPayment.make(client)[kind] as any)(...args)
        : Effect.tryPromise({ try: () => (plain[kind] as any)(...args), catch: (thrown) => thrown })

    const executions = ({ key, kind, reference }: Write) =>
      Effect.gen(function* () {
        const response = yield* direct.get(`${PAYMENTS}/${reference}/events`)
        expect([200, 404]).toContain(response.status)
        const events = response.status === 404 ? [] : ((yield* response.json) as Array<any>)
        const hasKey = kind === "capture" || kind === "refund"
        return events.filter((event) => EVENTS[kind].includes(event.name) && (!hasKey || event.idempotencyKey === key))
          .length
      })

    const call = (write: Write) =>
      Effect.gen(function* () {
        const { key, kind, reference, value } = write
        const modification = [reference, { amount: dkk(value), idempotencyKey: key }]
        const creation = [{ reference, amount: dkk(1000), userFlow: "QR" }]
        const args = { create: creation, capture: modification, refund: modification, cancel: [reference] }[kind]
        const before = yield* executions(write)
        const result = yield* resultOf(clock, invoke(kind, ...args))
        const tag = result.canRetry ? "Later" : (result._tag ?? "Success")
        write.results.push(tag)
        const allowed = { Success: [1], PaymentRejected: [0], Later: [before], OutcomeUnknown: [0, 1] }[tag as string]
        expect(allowed ?? [], `seed ${seed}: ${JSON.stringify(write)}`).toContain(yield* executions(write))
        if (tag !== "Success" || kind === "create" || kind === "cancel") return
        expect(result.aggregate[kind === "capture" ? "capturedAmount" : "refundedAmount"].value).toBeGreaterThanOrEqual(
          value
        )
      })

    const references = ["order-0001", "order-0002"]
    const writes = references.map((reference): Write => ({ kind: "create", reference, key: "", value: 0, results: [] }))
    for (const write of writes) yield* call(write)
    for (let step = 0; step < 10; step++) {
      const reference = references[random(2)]
      if (random(3) > 0) yield* Effect.exit(simulator.approve(reference))
      if (random(2) === 0) yield* Effect.all(late.splice(random(late.length + 1), 1))
      const kind = (["capture", "capture", "capture", "refund", "refund", "cancel"] as const)[random(6)]
      const isRepeat = random(3) === 0
      if (!isRepeat) writes.push({ kind, reference, key: `key-${step}`, value: 100 * (1 + random(5)), results: [] })
      yield* call(writes[isRepeat ? random(writes.length) : writes.length - 1])
    }

    faultsIn10 = 0
    if (random(2) === 0) yield* Effect.all(late.splice(0))
    for (const write of writes.filter(({ results }) => ["OutcomeUnknown", "Later"].includes(results.at(-1)!))) {
      // The vendor allows 5 writes a minute.
      yield* clock.pass(61_000)
      yield* call(write)
      expect(["Success", "PaymentRejected"], `seed ${seed}`).toContain(write.results.at(-1))
    }
    yield* clock.pass(61_000)
    yield* Effect.all(late)
    // A cancel that was refused can be followed by another, which is the same write.
    for (const write of writes.filter(({ kind }) => kind !== "cancel")) {
      const expected = write.results.includes("Success") ? 1 : 0
      expect(yield* executions(write), `seed ${seed}: ${JSON.stringify(write)}`).toBe(expected)
    }
    return writes.flatMap(({ results }) => results)
  })

export const playSeeds = (first: number, count: number) =>
  Effect.gen(function* () {
    const seen = new Set<string>()
    for (let seed = first; seed < first + count; seed++) {
      const results = yield* withManualClock((clock) => Effect.scoped(play(seed, clock)))
      for (const result of results) seen.add(result)
    }
    expect([...seen].toSorted()).toEqual(["Later", "OutcomeUnknown", "PaymentRejected", "Success"])
  })
