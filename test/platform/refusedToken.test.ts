/** One merchant's 401 does not take the token from the others while no new one can be had. */
import { TokenError } from "@effect-mobilepay/core"
import { Gateway } from "@effect-mobilepay/platform"
import { expect } from "@effect/vitest"
import { Effect } from "effect"
import { clockTest } from "../support/clockTest.js"
import { DK, down } from "../support/source.js"
import { recordingVendor, resultOf } from "../support/vendor.js"

const PAYMENTS = "/epayment/v1/payments"

/** The second call is answered 401, and from then on token requests go as `fate` says. */
const refusedOnce = (fate: Effect.Effect<void, TokenError.TokenError>) =>
  Effect.gen(function* () {
    const vendor = yield* recordingVendor([{ answer: 201 }, { answer: 401 }], { timeout: "20 seconds" })
    vendor.source.lifetime = 600_000
    yield* vendor.vipps.client.post(PAYMENTS)
    vendor.source.before = () => fate
    return { ...vendor, tokens: () => vendor.arrived.map(({ authorization }) => authorization) }
  })

clockTest("the other merchants go on with it until it expires, on each client of that provider", (clock) =>
  Effect.gen(function* () {
    const { pos, provider, tokens, vipps } = yield* refusedOnce(Effect.fail(down))
    expect((yield* vipps.forMerchant(666_666).post(PAYMENTS)).status).toBe(401)
    const others = Array.from({ length: 2000 }, (_, n) => vipps.forMerchant(100_000 + n))
    for (const client of [...others, vipps.forPartner, pos.forMerchant(DK)]) {
      expect((yield* (client as typeof vipps.client).post(PAYMENTS)).status).toBe(201)
    }
    expect(new Set(tokens()).size).toBe(1)
    expect((yield* Effect.flip(provider.token))._tag).toBe("Network")

    yield* clock.pass("599 seconds")
    expect((yield* vipps.client.post(PAYMENTS)).status).toBe(201)
    yield* clock.pass("1 second")
    expect((yield* Effect.flip(vipps.client.post(PAYMENTS)))._tag).toBe("Network")
  })
)

clockTest("they take a new token as soon as there is one", (clock) =>
  Effect.gen(function* () {
    const { source, tokens, vipps } = yield* refusedOnce(Effect.fail(down))
    yield* vipps.forMerchant(666_666).post(PAYMENTS)
    source.before = () => Effect.void
    yield* clock.pass("1 minute")
    yield* vipps.client.post(PAYMENTS)
    expect(tokens().at(-1)).not.toBe(tokens()[0])
  })
)

clockTest("a token endpoint that hangs does not use up their time", (clock) =>
  Effect.gen(function* () {
    const { vipps } = yield* refusedOnce(Effect.never)
    yield* Effect.fork(vipps.forMerchant(666_666).post(PAYMENTS))
    yield* clock.pass("1 second")
    expect((yield* resultOf(clock, Gateway.retrySafely(vipps.client).post(PAYMENTS))).status).toBe(201)
  })
)

clockTest("the call that was refused waits for a slow new token", (clock) =>
  Effect.gen(function* () {
    const { vipps } = yield* refusedOnce(Effect.sleep("4 seconds"))
    expect((yield* resultOf(clock, vipps.client.post(PAYMENTS))).status).toBe(201)
  })
)

clockTest("it is not used once the vendor has refused the credentials", () =>
  Effect.gen(function* () {
    const { vipps } = yield* refusedOnce(Effect.fail(new TokenError.Unauthorized({ vendorStatus: 401 })))
    yield* vipps.forMerchant(666_666).post(PAYMENTS)
    expect((yield* Effect.flip(vipps.client.post(PAYMENTS)))._tag).toBe("Unauthorized")
  })
)
