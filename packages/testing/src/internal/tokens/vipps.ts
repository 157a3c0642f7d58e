/** The Vipps MobilePay Access Token API and the check of its tokens. */
import { type Account, DEFAULT_MSN, type Keys, type Route } from "./account.js"
import { gatewayError, type Incoming, json, type Outgoing, problem } from "../http/message.js"
import { basicCredentials, formError, oauthError } from "./oauth.js"

const SUBSCRIPTION_KEY = "ocp-apim-subscription-key"

export const standardToken: Route = (request, account, now) => {
  const keys = account.keySets.get(request.headers.client_id ?? "") ?? account
  const refusal =
    subscriptionError(request, keys) ??
    clientError(keys, request.headers.client_id, request.headers.client_secret) ??
    headerError(request) ??
    (request.body === "" ? undefined : problem(400, "The body must be empty."))
  if (refusal !== undefined) return refusal
  const seconds = account.lifetime ?? 3600
  return json(200, {
    token_type: "Bearer",
    expires_in: String(seconds),
    ext_expires_in: "0",
    expires_on: String(Math.floor(now / 1000 + seconds)),
    not_before: String(Math.floor(now / 1000)),
    resource: "simulator",
    access_token: account.issuer.issue({ aud: "standard", appid: keys.clientId, exp: now / 1000 + seconds })
  })
}

export const specializedToken: Route = (request, account, now) => {
  if (SUBSCRIPTION_KEY in request.headers || !new URLSearchParams(request.body).has("grant_type")) {
    return oauthError(401, "invalid_client", "Send a grant_type, and no subscription key.")
  }
  const refusal =
    clientError(account, ...basicCredentials(request)) ?? formError(request, "scope") ?? headerError(request)
  if (refusal !== undefined) return refusal
  const seconds = account.lifetime ?? 900
  return json(200, {
    token_type: "Bearer",
    expires_in: seconds,
    access_token: account.issuer.issue({ aud: "specialized", exp: now / 1000 + seconds })
  })
}

/** Who is calling an API. */
export interface Caller {
  readonly clientId: string
  readonly isSpecialized: boolean
  /** The sales unit in the header, or else the keys' own, or else the default. */
  readonly msn: string
  readonly namesSalesUnit: boolean
}

/** Checks the token, and the keys and headers that go with it. */
export const callerOf = (request: Incoming, account: Account, now: number): Caller | Outgoing => {
  const { appid = account.clientId, aud: audience } = account.issuer.verify(request.headers.authorization, now) ?? {}
  const keys = account.keySets.get(appid) ?? (appid === account.clientId ? account : undefined)
  if (keys === undefined || (audience !== "standard" && audience !== "specialized")) {
    return problem(401, "The token is not accepted.")
  }
  const isSpecialized = audience === "specialized"
  const msn = request.headers["merchant-serial-number"] ?? keys.merchantSerialNumber
  return (
    (isSpecialized ? strayKeyError(request) : subscriptionError(request, keys)) ??
    headerError(request) ??
    salesUnitError(request, keys) ?? {
      clientId: appid,
      isSpecialized,
      msn: msn ?? DEFAULT_MSN,
      namesSalesUnit: msn !== undefined
    }
  )
}

/** Checks what the ePayment API requires beyond a token. */
export const ePaymentError = (request: Incoming, account: Account, caller: Caller): Outgoing | undefined => {
  if (caller.isSpecialized) return problem(401, "A specialized token does not reach this API.")
  if (account.strict && request.headers["merchant-serial-number"] === undefined) {
    return problem(isPartner(account, caller) ? 403 : 400, "Merchant-Serial-Number is required.")
  }
  return partnerError(request, account, caller, ["merchant-serial-number"])
}

/**
 * Checks who a webhook is registered for. A partner that names no sales unit registers for all of them, but a merchant
 * must name its own.
 */
export const registrationError = (request: Incoming, account: Account, caller: Caller): Outgoing | undefined => {
  const isMerchant = !caller.isSpecialized && !isPartner(account, caller)
  const lacksSalesUnit = request.method === "POST" && request.headers["merchant-serial-number"] === undefined
  if (account.strict && isMerchant && lacksSalesUnit)
    return problem(400, "A merchant's keys need Merchant-Serial-Number.")
  return partnerError(request, account, caller, [])
}

const isPartner = (account: Account, { clientId }: Caller): boolean => account.partner && !account.keySets.has(clientId)

const partnerError = (
  { headers }: Incoming,
  account: Account,
  caller: Caller,
  alsoRequired: ReadonlyArray<string>
): Outgoing | undefined => {
  const lacking = [...alsoRequired, "vipps-system-name", "vipps-system-version"].find((name) => !headers[name])
  return isPartner(account, caller) && lacking !== undefined
    ? problem(400, `Partner keys must send ${lacking}.`)
    : undefined
}

const clientError = (account: Keys, id?: string, secret?: string): Outgoing | undefined => {
  if (id !== account.clientId) return oauthError(400, "unauthorized_client", "No application has this client id.")
  return secret === account.clientSecret ? undefined : oauthError(401, "invalid_client", "The client secret is wrong.")
}

const subscriptionError = ({ headers }: Incoming, { subscriptionKey }: Keys): Outgoing | undefined =>
  headers[SUBSCRIPTION_KEY] === subscriptionKey
    ? undefined
    : gatewayError(401, "The subscription key is missing or wrong.")

const strayKeyError = ({ headers }: Incoming): Outgoing | undefined =>
  SUBSCRIPTION_KEY in headers ? problem(400, "Specialized keys must not send a subscription key.") : undefined

const headerError = ({ headers }: Incoming): Outgoing | undefined => {
  const msn = headers["merchant-serial-number"]
  if (msn !== undefined && !/^[0-9]{4,10}$/.test(msn)) return problem(400, "Merchant-Serial-Number is malformed.")
  const tooLong = Object.entries(headers).find(([name, value]) => name.startsWith("vipps-system-") && value.length > 30)
  return tooLong && problem(400, `${tooLong[0]} has more than 30 characters.`)
}

const salesUnitError = ({ headers }: Incoming, { merchantSerialNumber: own }: Keys): Outgoing | undefined =>
  own === undefined || (headers["merchant-serial-number"] ?? own) === own
    ? undefined
    : problem(401, "These keys are for another sales unit.")
