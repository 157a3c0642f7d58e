/** Which variables there are, and which API they are for. */
import { IntegratorAuth, VippsSpecializedAuth, VippsStandardAuth } from "@effect-mobilepay/platform"
import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import { readDotenv } from "./dotenvFile.js"
import { UsageError } from "./problem.js"

export type Variables = ReadonlyMap<string, string>

export type Api = "integrator" | "vipps" | "vipps-specialized"

export const apis: Readonly<
  Record<Api, { readonly title: string; readonly layer: typeof IntegratorAuth.layerConfig }>
> = {
  integrator: { title: "MobilePay Integrator Authentication", layer: IntegratorAuth.layerConfig },
  vipps: { title: "Vipps MobilePay standard authentication", layer: VippsStandardAuth.layerConfig },
  "vipps-specialized": { title: "Vipps MobilePay specialized authentication", layer: VippsSpecializedAuth.layerConfig }
}

/** Those of ours that have a value. */
const ours = (all: Readonly<Record<string, string | undefined>>): Variables =>
  new Map(
    Object.entries(all).flatMap(([name, value]) =>
      /^(?:MOBILEPAY|VIPPS)_/.test(name) && value?.trim() ? [[name, value] as const] : []
    )
  )

/** The environment wins over the file, as is usual; but not in silence, since the two may be for different gateways. */
export const readVariables = (dotenv: Option.Option<string>): Effect.Effect<Variables, UsageError> =>
  Effect.gen(function* () {
    const environment = ours(process.env)
    if (Option.isNone(dotenv)) return environment
    const file = ours(yield* readDotenv(dotenv.value))
    if (file.size === 0) yield* Console.error(`Note: ${dotenv.value} sets no MOBILEPAY_ or VIPPS_ variable.`)
    const overridden = [...file].filter(([name, value]) => (environment.get(name) ?? value) !== value)
    if (overridden.length > 0) {
      yield* Console.error(
        `Note: the environment overrides ${overridden.map(([name]) => name).join(", ")} in ${dotenv.value}.`
      )
    }
    return new Map([...file, ...environment])
  })

export const inferApi = (variables: Variables, namesMerchant: boolean): Either.Either<Api, UsageError> => {
  const has = (prefix: string): boolean =>
    ["ENVIRONMENT", "BASE_URL", "TOKEN_URL", "CLIENT_ID", "CLIENT_SECRET", "SUBSCRIPTION_KEY"].some((name) =>
      variables.has(`${prefix}_${name}`)
    )
  // Only the integrator's tokens can be bound to a merchant.
  if (has("MOBILEPAY") && (namesMerchant || !has("VIPPS"))) return Either.right("integrator")
  if (has("VIPPS") && !has("MOBILEPAY")) {
    return Either.right(variables.has("VIPPS_SUBSCRIPTION_KEY") ? "vipps" : "vipps-specialized")
  }
  const message = has("VIPPS")
    ? "Both MOBILEPAY_ and VIPPS_ variables are set. Choose with --api integrator, vipps or vipps-specialized."
    : "No credentials are set. Set VIPPS_ENVIRONMENT, VIPPS_CLIENT_ID, VIPPS_CLIENT_SECRET and VIPPS_SUBSCRIPTION_KEY, " +
      "or MOBILEPAY_ENVIRONMENT, MOBILEPAY_CLIENT_ID and MOBILEPAY_CLIENT_SECRET; or name a file of them with --dotenv."
  return Either.left(new UsageError({ message }))
}
