import type { TokenError } from "@effect-mobilepay/core"
import * as Effect from "effect/Effect"
import type * as Redacted from "effect/Redacted"
import * as Credentials from "../wire/credentials.js"
import type { Endpoint } from "./exchange.js"
import type { Fields } from "../config/fields.js"
import { type OptionalHeaders, vipps } from "../config/gateways.js"
import * as Refusals from "./refusals.js"

type ReadSubscriptionKey = Effect.Effect<Redacted.Redacted, TokenError.Network>

export const STANDARD_PATH = "/accesstoken/get"

/** Describes the endpoint of standard authentication, for one set of keys. */
export const standardEndpoint = (
  config: { readonly url: string; readonly clientId: string; readonly headers: OptionalHeaders },
  nameOf: Fields["nameOf"],
  clientSecret: ReadSubscriptionKey,
  subscriptionKey: ReadSubscriptionKey
): Endpoint => ({
  platform: vipps,
  url: config.url,
  clientId: config.clientId,
  headers: { ...config.headers, client_id: config.clientId },
  credentials: Effect.zipWith(clientSecret, subscriptionKey, (secret, key) =>
    Credentials.standard(nameOf, config.clientId, secret, key)
  ),
  explainRefusal: Refusals.vippsStandard
})
