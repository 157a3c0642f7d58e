/** `VippsPromise.make`. */
import { type AccessToken, TokenProvider, TokenStore } from "@effect-mobilepay/core"
import * as Context from "effect/Context"
import * as DateTime from "effect/DateTime"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Redacted from "effect/Redacted"
import type * as Gateway from "../../Gateway.js"
import * as Vipps from "../../Vipps.js"
import { VippsClient } from "../../VippsClient.js"
import { invalidateAndKeep } from "../calls/generalToken.js"
import * as Fields from "../config/fields.js"
import { makeCover, type Surroundings } from "../plain/cover.js"
import { run } from "../plain/rejection.js"
import { retryingBy } from "./retries.js"

interface Given extends Surroundings {
  readonly retries?: Gateway.RetryOptions | undefined
}

/** Of a token that was not handed out here, only the text is known. It counts as expired, so it is never a spare. */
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

export const coverVipps = (given: Given = {}): object => {
  const readsVariables = typeof given === "object" && given !== null && !("clientId" in given)
  // The layers take plain text too, and refuse what is missing.
  const options = (readsVariables ? Fields.overVariables(given, "VIPPS") : given) as Given & Vipps.Options

  const { complete, fetchOn, started } = makeCover(options, (store) =>
    Effect.gen(function* () {
      const safely = yield* retryingBy(options?.retries)
      const layer = store
        ? Layer.provide(Vipps.layerShared(options), Layer.succeed(TokenStore.TokenStore, store))
        : Vipps.layer(options)
      const services = yield* Layer.build(layer)
      return {
        safely,
        vipps: Context.get(services, VippsClient),
        provider: Context.get(services, TokenProvider.TokenProvider)
      }
    })
  )
  let handedOut: AccessToken.AccessToken | undefined

  const token = async (): Promise<string> => {
    const { provider } = await started()
    handedOut = await run(provider.token)
    return Redacted.value(handedOut.value)
  }

  const invalidate = async (text: unknown): Promise<void> => {
    const bare = typeof text === "string" ? text.trim().replace(/^Bearer +/i, "") : ""
    if (bare === "") throw new TypeError("invalidate needs the text of the token that was refused.")
    const { provider } = await started()
    const refused = handedOut && Redacted.value(handedOut.value) === bare ? handedOut : knownOnlyAs(bare)
    await run(invalidateAndKeep(provider, refused))
  }

  return complete({
    fetch: fetchOn(({ safely, vipps }) => safely(vipps.client)),
    forPartner: { fetch: fetchOn(({ safely, vipps }) => safely(vipps.forPartner)) },
    forMerchant: (msn: string | number) => ({ fetch: fetchOn(({ safely, vipps }) => safely(vipps.forMerchant(msn))) }),
    token,
    invalidate
  })
}
