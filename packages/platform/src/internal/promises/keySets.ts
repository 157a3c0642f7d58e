/** Implements `VippsPromise.keySets`. */
import type { TokenProvider } from "@effect-mobilepay/core"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { UnknownMerchant } from "../../VippsKeySets.js"
import { makeKeySetCallers } from "../callers/keySetCallers.js"
import * as Fields from "../config/fields.js"
import { makeLazyRuntime } from "../plain/lazyRuntime.js"
import { type PlainSettings, refuse } from "../plain/settings.js"

interface Given extends PlainSettings {
  readonly keysFor: (id: string, context: { readonly signal: AbortSignal }) => unknown
  readonly provider?: TokenProvider.Options | undefined
  readonly authentication?: unknown
}

export const makeKeySets = (given: Given): object => {
  const keysFor = (id: string): Effect.Effect<Option.Option<unknown>, unknown> => {
    const asking = Effect.tryPromise(async (signal) => given.keysFor(id, { signal }))
    return Effect.map(asking, Option.fromNullable)
  }
  const options = Fields.overVariables({ ...given, ...given?.provider, keysFor }, "VIPPS")

  const { complete, fetchAs, run } = makeLazyRuntime(options, (store) =>
    Effect.gen(function* () {
      if (typeof given?.keysFor !== "function") return yield* refuse("keysFor", "a function")
      const isStandard = (given.authentication ?? "standard") === "standard"
      if (!isStandard) return yield* refuse("authentication", "standard for key sets")
      const fields = Fields.fromOptions(options)
      return yield* makeKeySetCallers({ options, fields, store, unknown: (id) => new UnknownMerchant({ id }) })
    })
  )

  return complete({
    forMerchant: (id: string) => ({ fetch: fetchAs((callers) => callers.forMerchant(id)) }),
    forget: (id: string): Promise<void> => run((callers) => callers.forget(id))
  })
}
