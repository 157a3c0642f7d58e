/** Every error of ours says its message, however it is shown. */
import { inspect } from "node:util"
import { TokenError, TokenProvider, TokenSource, TokenStore } from "@effect-mobilepay/core"
import { Vipps, VippsKeySets, VippsWebhook } from "@effect-mobilepay/platform"
import { RedisTokenStore } from "@effect-mobilepay/redis"
import { Simulator } from "@effect-mobilepay/testing"
import { expect, it } from "@effect/vitest"
import { ConfigProvider, Effect, Layer } from "effect"
import { isEffect4 } from "../support/major.js"
import { FakeSource } from "../support/source.js"
import { withTelemetry } from "../support/telemetry.js"

it.effect.each([
  [new TokenError.Network({ reason: "Timeout" }), "did not respond in time"],
  [new TokenError.Unauthorized({ vendorStatus: 401 }), "rejected the client"],
  [new TokenError.InvalidVat({ input: "", reason: "Format" }), "is not a VAT number"],
  [new VippsKeySets.UnknownMerchant({ id: "bakery" }), "There are no keys"],
  [new VippsWebhook.InvalidSignature({ reason: "TooOld" }), "more than maxAge from now"],
  [new TokenStore.Unavailable({ message: "it is down" }), "it is down"]
] as const)("an error says its message when it is inspected, logged or left unhandled (%#)", ([error, says]) =>
  withTelemetry((telemetry) =>
    Effect.map(Effect.logError(error), () => {
      const shown = [
        inspect(error),
        inspect({ error }),
        JSON.stringify(telemetry.logs),
        JSON.stringify(error),
        error.stack
      ]
      expect(shown).toEqual(Array(5).fill(expect.stringContaining(says)))
      expect(JSON.parse(JSON.stringify(error))._tag).toBe(error._tag)
    })
  )
)

it.scoped.each([
  [() => Layer.provide(Vipps.layerConfig(), Simulator.layer()), /VIPPS_CLIENT_ID.*VIPPS_CLIENT_SECRET/s],
  [() => RedisTokenStore.layerConfig(), /MOBILEPAY_TOKEN_ENCRYPTION_KEY/],
  [() => Simulator.layerServer({ port: -1 }), /port -1/],
  [
    () =>
      Layer.provide(
        TokenProvider.layer({ capacity: 0 }),
        Layer.succeed(TokenSource.TokenSource, new FakeSource().service)
      ),
    /capacity/
  ]
] as Array<[() => Layer.Layer<never, unknown>, RegExp]>)("so does a layer's ConfigError (%#)", ([layer, says]) =>
  Effect.gen(function* () {
    const error: any = yield* Effect.flip(Layer.build(layer()))
    expect(inspect(error)).toMatch(says)
    // It is what Effect 4 rejects with, and Node prints a value that is no Error only if it has a stack of its own.
    if (isEffect4) expect(Object.getOwnPropertyDescriptor(error, "stack")?.value).toMatch(says)
  }).pipe(Effect.withConfigProvider(ConfigProvider.fromJson({})))
)
