/** Describes the two token endpoints of Vipps MobilePay. */
import * as Effect from "effect/Effect"
import * as Fields from "../config/fields.js"
import * as Gateways from "../config/gateways.js"
import * as Rules from "../config/rules.js"
import * as Secret from "../config/secret.js"
import { type Endpoint, sourceLayer } from "./exchange.js"
import * as Refusals from "./refusals.js"
import * as SecretHeaders from "./secretHeaders.js"

export const STANDARD_PATH = "/accesstoken/get"

/** Describes the endpoint of standard authentication, for one set of keys. */
export const standardEndpoint = (
  config: { readonly url: string; readonly clientId: string; readonly headers: Gateways.OptionalHeaders },
  nameOf: Fields.Fields["nameOf"],
  clientSecret: Secret.Secret["read"],
  subscriptionKey: Secret.Secret["read"]
): Endpoint => ({
  platform: Gateways.vipps,
  url: config.url,
  clientId: config.clientId,
  headers: { ...config.headers, client_id: config.clientId },
  credentials: Effect.zipWith(clientSecret, subscriptionKey, (secret, key) =>
    SecretHeaders.standard(nameOf, config.clientId, secret, key)
  ),
  explainRefusal: Refusals.vippsStandard
})

export const readStandard = (fields: Fields.Fields): Fields.Read<Endpoint> =>
  Effect.map(
    Fields.all({
      url: Gateways.tokenUrl(fields, Gateways.vipps, STANDARD_PATH),
      clientId: Fields.required(fields, "clientId", Rules.headerValue),
      clientSecret: Secret.required(fields, "clientSecret", Rules.headerValue),
      subscriptionKey: Secret.required(fields, "subscriptionKey", Rules.headerValue),
      headers: Gateways.vippsHeaders(fields)
    }),
    (config) => standardEndpoint(config, fields.nameOf, config.clientSecret.read, config.subscriptionKey.read)
  )

export const readSpecialized = (fields: Fields.Fields): Fields.Read<Endpoint> =>
  Effect.map(
    Fields.all({
      url: Gateways.tokenUrl(fields, Gateways.vipps, "/miami/v1/token"),
      clientId: Fields.required(fields, "clientId", Rules.basicUser),
      clientSecret: Secret.required(fields, "clientSecret", Rules.basicPassword),
      scope: Fields.optional(fields, "scope", Rules.scope),
      headers: Gateways.vippsHeaders(fields)
    }),
    (config) => ({
      ...config,
      platform: Gateways.vipps,
      credentials: Effect.map(config.clientSecret.read, (secret) =>
        SecretHeaders.basic(fields.nameOf, config.clientId, secret)
      ),
      form: { grant_type: "client_credentials", scope: config.scope },
      explainRefusal: Refusals.vippsSpecialized
    })
  )

/** Creates the token source for the kind of keys that the `authentication` option names. */
export const vippsSource = (fields: Fields.Fields, options: unknown): ReturnType<typeof sourceLayer> => {
  const kinds = Rules.oneOf({ standard: readStandard, specialized: readSpecialized })
  const chosen = Fields.optional(Fields.fromObject(options), "authentication", kinds)
  return sourceLayer(Effect.flatMap(chosen, (read = readStandard) => read(fields)))
}
