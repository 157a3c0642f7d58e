/** Implements `VippsPromise.make`. */
import { type AccessToken, TokenProvider, TokenStore } from "@effect-mobilepay/core"
import * as Context from "effect/Context"
import * as DateTime from "effect/DateTime"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Redacted from "effect/Redacted"
import { invalidateAndKeep } from "../callers/generalToken.js"
import { makeVippsCallers } from "../callers/vippsCallers.js"
import * as Fields from "../config/fields.js"
import * as OptionNames from "../config/optionNames.js"
import { isPlainData } from "../kinds.js"
import { vippsSource } from "../token/vippsEndpoints.js"
import { makeLazyRuntime } from "./lazyRuntime.js"
import type { PlainSettings } from "./settings.js"

/** Returns a token of which only the text is known. It counts as expired, so it is never kept as a spare. */
const knownOnlyAs = (text: string): AccessToken.AccessToken => {
  const never = DateTime.unsafeMake(0)
  return {
    value: Redacted.make(text),
    issuedAt: never,
    expiresAt: never,
    merchantVat: Option.none(),
    scope: Option.none()
  }
}

const NO_OPTIONS = "a plain object. To read the VIPPS_ variables, call make with no argument"

/** Refuses the options with which the variables' merchant would be paid, although the caller meant another one. */
const checkOptions = (options: unknown): Fields.Read<void> =>
  Effect.gen(function* () {
    const hasKeys = Predicate.hasProperty(options, "clientId")
    if (!Predicate.isRecord(options) || !(hasKeys || isPlainData(options))) {
      return yield* Fields.refuse("the options", NO_OPTIONS)
    }
    yield* OptionNames.allowOnly(options, [...OptionNames.KEYS, ...OptionNames.GATEWAY, ...OptionNames.PLAIN])
    if (!hasKeys && "merchantSerialNumber" in options && Fields.isUnset(options.merchantSerialNumber)) {
      return yield* Fields.refuse("merchantSerialNumber", "4 to 10 digits, or left out")
    }
  })

export const makeOneKeySet = (given: PlainSettings): object => {
  const readsVariables = typeof given === "object" && given !== null && !("clientId" in given)
  const options = readsVariables ? Fields.overVariables(given, "VIPPS") : given

  const { complete, fetchAs, run } = makeLazyRuntime(options, checkOptions(given), (store) =>
    Effect.gen(function* () {
      const ofProvider = store
        ? Layer.provide(TokenProvider.layerShared(options.provider), Layer.succeed(TokenStore.TokenStore, store))
        : TokenProvider.layer(options.provider)
      const layer = Layer.provide(ofProvider, vippsSource(Fields.fromOptions(options), options))
      const provider = Context.get(yield* Layer.build(layer), TokenProvider.TokenProvider)
      const callers = makeVippsCallers(Fields.fromOptions(options))
      return { provider, ...(yield* Effect.provideService(callers, TokenProvider.TokenProvider, provider)) }
    })
  )
  let handedOut: AccessToken.AccessToken | undefined

  const token = async (): Promise<string> => {
    handedOut = await run(({ provider }) => provider.token)
    return Redacted.value(handedOut.value)
  }

  const invalidate = async (text: unknown): Promise<void> => {
    const bare = typeof text === "string" ? text.trim().replace(/^Bearer +/i, "") : ""
    if (bare === "") throw new TypeError("invalidate needs the text of the token that was rejected.")
    const rejected = handedOut && Redacted.value(handedOut.value) === bare ? handedOut : knownOnlyAs(bare)
    await run(({ provider }) => invalidateAndKeep(provider, rejected))
  }

  return complete({
    fetch: fetchAs(({ configured }) => configured),
    forPartner: { fetch: fetchAs(({ partner }) => partner) },
    forMerchant: (msn: string | number) => ({ fetch: fetchAs(({ forSalesUnit }) => forSalesUnit(msn)) }),
    token,
    invalidate
  })
}
