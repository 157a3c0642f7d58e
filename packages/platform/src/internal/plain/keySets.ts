/** Implements `VippsPromise.keySets`. */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { UnknownMerchant } from "../../VippsKeySets.js"
import { makeKeySetCallers } from "../callers/keySetCallers.js"
import * as Fields from "../config/fields.js"
import * as OptionNames from "../config/optionNames.js"
import { makeLazyRuntime } from "./lazyRuntime.js"
import type { PlainSettings } from "./settings.js"

interface Given extends PlainSettings {
  readonly keysFor: (id: string, context: { readonly signal: AbortSignal }) => unknown
}

/** Reads any secrets of a key set that are given as functions. */
const withSecretsRead = async (keys: unknown): Promise<unknown> => {
  if (typeof keys !== "object" || keys === null) return keys
  const { clientId, clientSecret, merchantSerialNumber, subscriptionKey } = keys as Readonly<Record<string, unknown>>
  const read = async (secret: unknown): Promise<unknown> => (typeof secret === "function" ? secret.call(keys) : secret)
  return {
    clientId,
    merchantSerialNumber,
    clientSecret: await read(clientSecret),
    subscriptionKey: await read(subscriptionKey)
  }
}

export const makeKeySets = (given: Given): object => {
  const keysFor = (id: string): Effect.Effect<Option.Option<unknown>, unknown> => {
    const asking = Effect.tryPromise(async (signal) => withSecretsRead(await given.keysFor(id, { signal })))
    return Effect.map(asking, Option.fromNullable)
  }
  const settings = Fields.overVariables({ ...given, keysFor }, "VIPPS")
  const options = { ...settings, onEvent: undefined, ...settings.provider }

  const checkOptions = Effect.gen(function* () {
    yield* OptionNames.allowOnly(given, [...OptionNames.KEY_SETS, ...OptionNames.GATEWAY, ...OptionNames.PLAIN])
    if (typeof given?.keysFor !== "function") return yield* Fields.refuse("keysFor", "a function")
  })

  const { complete, fetchAs, run } = makeLazyRuntime(settings, checkOptions, (store) => {
    const fields = Fields.fromOptions(options)
    return makeKeySetCallers({ options, fields, store, unknown: (id) => new UnknownMerchant({ id }) })
  })

  return complete({
    forMerchant: (id: string) => ({ fetch: fetchAs((callers) => callers.forMerchant(id)) }),
    forget: (id: string): Promise<void> => run((callers) => callers.forget(id))
  })
}
