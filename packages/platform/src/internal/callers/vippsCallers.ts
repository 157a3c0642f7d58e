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
  MALFORMED_SALES_UNIT,
  type MerchantCheck,
  onlyPartner,
  onlySalesUnit,
  SALES_UNIT_HEADER,
  salesUnitIn
} from "../rules/merchant.js"
import type { Caller, Target, TokenCredentials } from "./caller.js"
import { invalidateAndKeep, tokenOrSpare } from "./generalToken.js"
import { subscriptionKeyFrom } from "./subscriptionKey.js"

export type VippsCaller = Caller<TokenError.Unauthorized | TokenError.Network, TokenCredentials>

export interface VippsCallers extends Target {
  /** The caller for the configured sales unit, if there is one. */
  readonly configured: VippsCaller
  readonly partner: VippsCaller
  /** Returns the caller for a sales unit. With a malformed number, it refuses every request. */
  readonly forSalesUnit: (msn: unknown) => VippsCaller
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
    const credentials = Effect.flatMap(tokenOrSpare(provider), key.credentialsFor)
    const newCredentials = Effect.flatMap(provider.token, key.credentialsFor)

    const callerFor = (msn: string | undefined, checkMerchant: MerchantCheck): VippsCaller => ({
      merchant: msn,
      headers: { ...headers, [SALES_UNIT_HEADER]: msn },
      checkMerchant,
      credentials,
      newCredentials,
      invalidate: ({ token }) => invalidateAndKeep(provider, token),
      rereadKey: key.reread
    })

    const forSalesUnit: VippsCallers["forSalesUnit"] = (input) => {
      const msn = salesUnitIn(input)
      return callerFor(msn, msn === undefined ? () => MALFORMED_SALES_UNIT : onlySalesUnit(msn))
    }

    const own = headers[SALES_UNIT_HEADER]
    return {
      gateway,
      subscribe: provider.subscribe,
      configured: own === undefined ? callerFor(undefined, anySalesUnit) : forSalesUnit(own),
      partner: callerFor(undefined, onlyPartner),
      forSalesUnit
    }
  })
