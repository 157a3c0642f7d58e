/** The Integrator Authentication API and PoS V10. */
import { createHash, randomUUID } from "node:crypto"
import type { Account, Route } from "./account.js"
import { gatewayError, type Incoming, json, type Outgoing } from "../http/message.js"
import { basicCredentials, formError, oauthError } from "./oauth.js"

const vatNumber = /^(?:DK|FI)[0-9]{8}$/

export const integratorToken: Route = (request, account, now) => {
  const [id, secret] = basicCredentials(request)
  if (id !== account.clientId || secret !== account.clientSecret || lacksIbmClientId(request, account)) {
    return gatewayError(401, "The client is not accepted.")
  }
  const malformed = formError(request, "merchant_vat")
  if (malformed !== undefined) return malformed
  const vat = new URLSearchParams(request.body).get("merchant_vat") ?? undefined
  // The vendor does not document its response to an unknown merchant, so this one is a guess.
  if (vat !== undefined && (!vatNumber.test(vat) || account.merchants?.has(vat) === false)) {
    return oauthError(400, "invalid_request", "The merchant_vat is not one of this integrator's merchants.")
  }
  const seconds = account.lifetime ?? 3700
  return json(200, {
    access_token: account.issuer.issue({ aud: "integrator", exp: now / 1000 + seconds, merchant_vat: vat }),
    expires_in: seconds,
    token_type: "Bearer",
    scope: "integrator_scope"
  })
}

export const posTokenError = (request: Incoming, account: Account, now: number): Outgoing | undefined =>
  account.issuer.verify(request.headers.authorization, now)?.aud !== "integrator" || lacksIbmClientId(request, account)
    ? gatewayError(401, "The token is not accepted.")
    : undefined

export const stores: Route = (request, account, now) => {
  const refusal = posTokenError(request, account, now)
  if (refusal !== undefined) return refusal
  const bound = account.issuer.verify(request.headers.authorization, now)?.merchant_vat
  if (!/^[0-9]+\.[0-9]+\.[0-9]+$/.test(request.headers["x-mobilepay-client-system-version"] ?? "")) {
    return posError(400, "X-MobilePay-Client-System-Version must be Major.Minor.Build.")
  }
  const vat = request.headers["x-mobilepay-merchant-vat-number"] ?? bound ?? ""
  if (!vatNumber.test(vat)) return posError(400, "X-MobilePay-Merchant-VAT-Number is missing or malformed.")
  if (vat !== (bound ?? vat) || account.merchants?.has(vat) === false) {
    return posError(403, "The token does not cover this merchant.")
  }
  return json(200, { storeIds: [storeOf(vat)] })
}

const lacksIbmClientId = ({ headers }: Incoming, { ibmClientId }: Account): boolean =>
  ibmClientId !== undefined && headers["x-ibm-client-id"] !== ibmClientId

const posError = (status: number, message: string): Outgoing =>
  json(status, { code: String(status), message, correlationId: randomUUID() })

/** Returns the id of a merchant's one store, which never changes. */
const storeOf = (vat: string): string =>
  createHash("sha256")
    .update(vat)
    .digest("hex")
    .replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, "$1-$2-4$3-8$4-$5")
