/** The callers for merchants that each have their own Vipps MobilePay keys, and so their own token. */
import { type TokenError, TokenPool, type TokenProvider, type TokenStore } from "@effect-mobilepay/core"
import type * as HttpClient from "@effect/platform/HttpClient"
import type * as ConfigError from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type * as Scope from "effect/Scope"
import * as Fields from "../config/fields.js"
import * as Gateways from "../config/gateways.js"
import { type CheckedKeys, isId, readKeys } from "../config/keySet.js"
import type { Credentials } from "../rules/headers.js"
import { sourceOn } from "../token/exchange.js"
import { STANDARD_PATH, standardEndpoint } from "../token/vippsEndpoints.js"
import { makeTransport } from "../transport/onHttpClient.js"
import type { Caller, Target } from "./caller.js"

/** The part of a key set that is kept between token requests. */
type CallKeys = Pick<CheckedKeys, "subscriptionKey" | "merchantSerialNumber">

export interface KeySetCredentials extends Credentials {
  readonly held: TokenPool.Held<CallKeys>
}

export interface KeySetCallers<Unknown> extends Target {
  readonly forMerchant: (
    id: string
  ) => Caller<TokenError.Unauthorized | TokenError.Network | Unknown, KeySetCredentials>
  readonly forget: (id: string) => Effect.Effect<void>
}

export interface KeySetSetup<Unknown, R> {
  readonly options: TokenProvider.Options & { readonly keysFor: (id: string) => Effect.Effect<unknown, unknown, R> }
  /** Where the gateway and the system headers are read from. */
  readonly fields: Fields.Fields
  readonly store: TokenStore.TokenStore | undefined
  /** Makes the error for an id that has no keys. */
  readonly unknown: (id: string) => Unknown
}

export const makeKeySetCallers = <Unknown, R>({
  fields,
  options,
  store,
  unknown
}: KeySetSetup<Unknown, R>): Effect.Effect<
  KeySetCallers<Unknown>,
  ConfigError.ConfigError,
  HttpClient.HttpClient | Exclude<R, Scope.Scope> | Scope.Scope
> =>
  Effect.gen(function* () {
    // A key set is never read from environment variables, so errors name its fields as options.
    const own = Fields.fromOptions({})
    const { gateway, headers } = yield* Fields.all({
      gateway: Gateways.gatewayUrl(fields, Gateways.vipps),
      headers: Gateways.systemHeaders(fields),
      keysFor: typeof options.keysFor === "function" ? Effect.void : Fields.missing(own, "keysFor", "a function")
    })
    const url = yield* Gateways.tokenUrl(fields, Gateways.vipps, STANDARD_PATH)
    const transport = yield* makeTransport

    const memberOf = (keys: CheckedKeys): TokenPool.Member<CallKeys> => {
      const { clientId, clientSecret, merchantSerialNumber, subscriptionKey } = keys
      const config = { url, clientId, headers: { ...headers, "merchant-serial-number": merchantSerialNumber } }
      const endpoint = standardEndpoint(
        config,
        own.nameOf,
        Effect.succeed(clientSecret),
        Effect.succeed(subscriptionKey)
      )
      return { source: sourceOn(transport, endpoint), details: { subscriptionKey, merchantSerialNumber } }
    }
    const pool = yield* TokenPool.make({
      ...options,
      store,
      name: `${url} key sets`,
      lookUp: (id) =>
        Effect.map(
          readKeys(() => options.keysFor(id)),
          Option.map(memberOf)
        )
    })

    const credentialsFor = (
      id: string
    ): Effect.Effect<KeySetCredentials, TokenError.Unauthorized | TokenError.Network | Unknown> => {
      if (!isId(id)) return Effect.suspend(() => Effect.fail(unknown(typeof id === "string" ? id : "")))
      return Effect.flatMap(pool.get(id), (found) => {
        if (Option.isNone(found)) return Effect.fail(unknown(id))
        const held = found.value
        return Effect.succeed({ held, token: held.token, ...held.details })
      })
    }

    return {
      gateway,
      subscribe: pool.subscribe,
      forMerchant: (id) => ({
        merchant: isId(id) ? id : undefined,
        headers,
        credentials: credentialsFor(id),
        invalidate: ({ held }) => pool.invalidate(id, held)
      }),
      forget: pool.forget
    }
  })
