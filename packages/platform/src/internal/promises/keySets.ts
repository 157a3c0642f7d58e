/** `VippsPromise.keySets`. */
import { type TokenProvider, TokenStore } from "@effect-mobilepay/core"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import type * as Gateway from "../../Gateway.js"
import * as VippsKeySets from "../../VippsKeySets.js"
import * as Fields from "../config/fields.js"
import { makeCover, refuse, type Surroundings } from "../plain/cover.js"
import { run } from "../plain/rejection.js"
import { retryingBy } from "./retries.js"

interface Given extends Surroundings {
  readonly keysFor: (id: string, context: { readonly signal: AbortSignal }) => unknown
  readonly retries?: Gateway.RetryOptions | undefined
  readonly provider?: TokenProvider.Options | undefined
  readonly authentication?: unknown
}

export const coverKeySets = (given: Given): object => {
  const keysFor: VippsKeySets.Options["keysFor"] = (id) => {
    // The layer takes plain text too, and refuses what is malformed.
    const asking = Effect.tryPromise(async (signal) => (await given.keysFor(id, { signal })) as VippsKeySets.KeySet)
    return Effect.map(asking, Option.fromNullable)
  }
  const options = Fields.overVariables({ ...given, ...given?.provider, keysFor }, "VIPPS")

  const { complete, fetchOn, started } = makeCover(options, (store) =>
    Effect.gen(function* () {
      if (typeof given?.keysFor !== "function") return yield* refuse("keysFor", "a function")
      if ((given.authentication ?? "standard") !== "standard")
        return yield* refuse("authentication", "standard for key sets")
      const safely = yield* retryingBy(given.retries)
      const layer = store
        ? Layer.provide(VippsKeySets.layerShared(options), Layer.succeed(TokenStore.TokenStore, store))
        : VippsKeySets.layer(options)
      return { safely, keySets: Context.get(yield* Layer.build(layer), VippsKeySets.VippsKeySets) }
    })
  )

  return complete({
    forMerchant: (id: string) => ({ fetch: fetchOn(({ keySets, safely }) => safely(keySets.forMerchant(id))) }),
    forget: async (id: string): Promise<void> => run((await started()).keySets.forget(id))
  })
}
