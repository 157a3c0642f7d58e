/** The token endpoints, and which of them the variables are for. */
import { IntegratorAuth, VippsSpecializedAuth, VippsStandardAuth } from "@effect-mobilepay/platform"
import * as Effect from "effect/Effect"
import type { Prefix } from "./names.js"
import { UsageError } from "./problem.js"
import { isSet, type Values } from "./variables.js"

export type Api = "integrator" | "vipps" | "vipps-specialized"

export const apis: Readonly<
  Record<Api, { readonly title: string; readonly prefix: Prefix; readonly layer: typeof IntegratorAuth.layerConfig }>
> = {
  integrator: { title: "MobilePay Integrator Authentication", prefix: "MOBILEPAY", layer: IntegratorAuth.layerConfig },
  vipps: { title: "Vipps MobilePay standard authentication", prefix: "VIPPS", layer: VippsStandardAuth.layerConfig },
  "vipps-specialized": {
    title: "Vipps MobilePay specialized authentication",
    prefix: "VIPPS",
    layer: VippsSpecializedAuth.layerConfig
  }
}

export const inferApi = (values: Values, namesMerchant: boolean): Effect.Effect<Api, UsageError> => {
  const has = (prefix: Prefix): boolean =>
    ["ENVIRONMENT", "BASE_URL", "TOKEN_URL", "CLIENT_ID", "CLIENT_SECRET", "SUBSCRIPTION_KEY"].some((name) =>
      isSet(values, `${prefix}_${name}`)
    )
  // Only the integrator's tokens can be bound to a merchant.
  if (has("MOBILEPAY") && (namesMerchant || !has("VIPPS"))) return Effect.succeed("integrator")
  if (has("VIPPS") && !has("MOBILEPAY")) {
    return Effect.succeed(isSet(values, "VIPPS_SUBSCRIPTION_KEY") ? "vipps" : "vipps-specialized")
  }
  const message = has("VIPPS")
    ? "Both MOBILEPAY_ and VIPPS_ variables are set. Choose with --api integrator, vipps or vipps-specialized."
    : "No credentials are set. Set VIPPS_ENVIRONMENT, VIPPS_CLIENT_ID, VIPPS_CLIENT_SECRET and VIPPS_SUBSCRIPTION_KEY, " +
      "or MOBILEPAY_ENVIRONMENT, MOBILEPAY_CLIENT_ID and MOBILEPAY_CLIENT_SECRET; or name a file of them with --dotenv."
  return Effect.fail(new UsageError({ message }))
}
