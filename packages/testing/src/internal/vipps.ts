/** The Vipps MobilePay Access Token API and the ePayment look-up. */
import { randomUUID } from "node:crypto"
import { STATUS_CODES } from "node:http"
import type { Account, Keys, Route } from "./account.js"
import { gatewayError, type Incoming, json, type Outgoing } from "./message.js"
import { basicCredentials, formError, oauthError } from "./oauth.js"

const SUBSCRIPTION_KEY = "ocp-apim-subscription-key"

export const standardToken: Route = (request, account, now) => {
  const keys = account.keySets.get(request.headers.client_id ?? "") ?? account
  const refusal =
    subscriptionError(request, keys) ??
    clientError(keys, request.headers.client_id, request.headers.client_secret) ??
    headerError(request) ??
    salesUnitError(request, keys) ??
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
  const refusal =
    strayKeyError(request) ??
    clientError(account, ...basicCredentials(request)) ??
    formError(request, "scope") ??
    headerError(request)
  if (refusal !== undefined) return refusal
  const seconds = account.lifetime ?? 900
  return json(200, {
    token_type: "Bearer",
    expires_in: seconds,
    access_token: account.issuer.issue({ aud: "specialized", exp: now / 1000 + seconds })
  })
}

/** Every reference names an authorized payment of 10 kroner. */
export const payment: Route = (request, account, now) => {
  const { appid = account.clientId, aud: audience } = account.issuer.verify(request.headers.authorization, now) ?? {}
  const keys = account.keySets.get(appid) ?? (appid === account.clientId ? account : undefined)
  if (keys === undefined || (audience !== "standard" && audience !== "specialized")) {
    return problem(401, "The token is not accepted.")
  }
  const refusal =
    (audience === "standard" ? subscriptionError(request, keys) : strayKeyError(request)) ??
    headerError(request) ??
    (keys === account ? partnerError(request, account) : salesUnitError(request, keys))
  return (
    refusal ??
    json(200, {
      reference: request.path.slice(request.path.lastIndexOf("/") + 1),
      state: "AUTHORIZED",
      amount: { currency: "DKK", value: 1000 }
    })
  )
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
    : problem(403, "These keys are for another sales unit.")

const partnerError = ({ headers }: Incoming, { partner }: Account): Outgoing | undefined => {
  const lacking = ["merchant-serial-number", "vipps-system-name", "vipps-system-version"].find((name) => !headers[name])
  return partner && lacking !== undefined ? problem(400, `Partner keys must send ${lacking}.`) : undefined
}

/** How the APIs refuse: RFC 7807. */
const problem = (status: number, detail: string): Outgoing => ({
  ...json(status, {
    type: "about:blank",
    title: STATUS_CODES[status],
    detail,
    status,
    traceId: randomUUID()
  }),
  headers: { "content-type": "application/problem+json" }
})
