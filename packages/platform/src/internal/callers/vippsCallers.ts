/** The callers that share one set of Vipps MobilePay keys, and so one token. */
import type { TokenError, TokenProvider } from "@effect-mobilepay/core"
import type * as ConfigError from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Fields from "../config/fields.js"
import * as Gateways from "../config/gateways.js"
import * as Rules from "../config/rules.js"
import * as Secret from "../config/secret.js"
import {
  anySalesUnit,
  type MerchantCheck,
  onlyPartner,
  onlySalesUnit,
  SALES_UNIT_HEADER,
  salesUnitIn
} from "../rules/merchant.js"
import type { Caller, TokenPass } from "./caller.js"
import { invalidateAndKeep, tokenOrSpare } from "./generalToken.js"
import { subscriptionKeyFrom } from "./subscriptionKey.js"

export type VippsCaller = Caller<TokenError.Unauthorized | TokenError.Network, TokenPass>

export interface VippsCallers {
  readonly gateway: string
  /** The caller for the configured sales unit, if there is one. */
  readonly configured: VippsCaller
  readonly partner: VippsCaller
  /**
   * Returns the caller for a sales unit, or `undefined` for a malformed number. Using the configured sales unit instead
   * would pay the wrong merchant.
   */
  readonly forSalesUnit: (msn: unknown) => VippsCaller | undefined
}

export const makeVippsCallers = (
  fields: Fields.Fields
): Effect.Effect<VippsCallers, ConfigError.ConfigError, TokenProvider.TokenProvider> =>
  Effect.gen(function* () {
    const { gateway, headers, subscriptionKey } = yield* Fields.all({
      gateway: Gateways.gatewayUrl(fields, Gateways.vipps),
      subscriptionKey: Secret.optional(fields, "subscriptionKey", Rules.headerValue),
      headers: Gateways.vippsHeaders(fields)
    })
    const provider = yield* Gateways.providerFor(Gateways.vipps, gateway)
    const key = subscriptionKeyFrom(subscriptionKey)
    const pass = Effect.flatMap(tokenOrSpare(provider), key.passFor)
    const newPass = Effect.flatMap(provider.token, key.passFor)

    const callerFor = (msn: string | null | undefined, checkMerchant: MerchantCheck | undefined): VippsCaller => ({
      merchant: msn ?? undefined,
      headers: { ...headers, [SALES_UNIT_HEADER]: msn },
      checkMerchant,
      pass,
      newPass,
      invalidate: ({ token }) => invalidateAndKeep(provider, token),
      rereadKey: key.reread
    })

    const forSalesUnit: VippsCallers["forSalesUnit"] = (input) => {
      const msn = salesUnitIn(input)
      return msn === undefined ? undefined : callerFor(msn, onlySalesUnit(msn))
    }

    return {
      gateway,
      configured: forSalesUnit(headers[SALES_UNIT_HEADER]) ?? callerFor(undefined, anySalesUnit),
      partner: callerFor(null, onlyPartner),
      forSalesUnit
    }
  })
