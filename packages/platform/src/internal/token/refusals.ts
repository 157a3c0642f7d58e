/** The advice that an `Unauthorized` error gives for each endpoint. */
import type { Details } from "./tokenResponse.js"

export const integrator = (): string =>
  "Check the client id and secret, and that they belong to this environment: sandbox and production have their own. " +
  "The gateway may also require x-ibm-client-id, which the ibmClientId option sets."

export const vippsStandard = (details: Details): string =>
  /subscription/i.test(details.description ?? "")
    ? "Check the subscription key: it must come from the same key set and environment as the client id."
    : (identityProvider(details) ??
      "Check the subscription key, the client id and the secret, and that all three belong to this environment.")

export const vippsSpecialized = (details: Details): string =>
  identityProvider(details) ??
  "Check that these are accounting or Donations keys for this environment. Other keys need standard authentication."

const identityProvider = ({ code }: Details): string | undefined => {
  switch (code) {
    case "unauthorized_client":
      return "The vendor does not know this client id in this environment. Usually this means that test keys were sent to production, or production keys to the test environment."
    case "invalid_client":
      return "Check the client secret, and that the keys belong to this environment."
    case "invalid_scope":
      return "These keys were not granted that scope. Change the scope, or leave it out."
    default:
      return undefined
  }
}
