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

/** Returns one API for each set of variables that is present. */
export const apisIn = (values: Values): ReadonlyArray<Api> => {
  const has = (prefix: Prefix): boolean =>
    ["ENVIRONMENT", "BASE_URL", "TOKEN_URL", "CLIENT_ID", "CLIENT_SECRET", "SUBSCRIPTION_KEY"].some((name) =>
      isSet(values, `${prefix}_${name}`)
    )
  const found: Array<Api> = []
  if (has("VIPPS")) found.push(isSet(values, "VIPPS_SUBSCRIPTION_KEY") ? "vipps" : "vipps-specialized")
  if (has("MOBILEPAY")) found.push("integrator")
  return found
}

export const noCredentials: Effect.Effect<never, UsageError> = Effect.fail(
  new UsageError({
    message:
      "No credentials are set. Set VIPPS_ENVIRONMENT, VIPPS_CLIENT_ID, VIPPS_CLIENT_SECRET and VIPPS_SUBSCRIPTION_KEY, " +
      "or MOBILEPAY_ENVIRONMENT, MOBILEPAY_CLIENT_ID and MOBILEPAY_CLIENT_SECRET; or name a file of them with --dotenv."
  })
)
