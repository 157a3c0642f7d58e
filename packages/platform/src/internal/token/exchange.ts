/** Sends one token request to any of the vendor's endpoints. */
import { type MerchantVat, TokenError, TokenSource } from "@effect-mobilepay/core"
import type * as HttpClient from "@effect/platform/HttpClient"
import * as HttpClientError from "@effect/platform/HttpClientError"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as Clock from "effect/Clock"
import type * as ConfigError from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Layer from "effect/Layer"
import { bindingOf, pinnedOrFresh } from "./binding.js"
import { readUpTo } from "../http/body.js"
import type { Credentials } from "../rules/headers.js"
import type { Read } from "../config/fields.js"
import type { OptionalHeaders, Platform } from "../config/gateways.js"
import { partsOf } from "../http/httpError.js"
import { codeOf, messageOf } from "../wire/safeCause.js"
import { interpret, type Question } from "./tokenResponse.js"
import { makeWire, type Wire } from "../wire/wire.js"

const BODY_LIMIT = 64 * 1024

/** Describes how one token endpoint differs from the others. */
export interface Endpoint {
  readonly platform: Platform
  readonly url: string
  readonly clientId: string
  /** Reads the credentials. It is run for each request, so that secrets can rotate. */
  readonly credentials: Effect.Effect<Credentials, TokenError.Network>
  readonly headers: OptionalHeaders
  /** The fields of the request's form. Without this, the body is empty. */
  readonly form?: Readonly<Record<string, string | undefined>>
  /** Whether the form may carry `merchant_vat`. */
  readonly bindsMerchants?: boolean
  readonly explainRefusal: Question["explainRefusal"]
}

/** Creates the layer of a token source. `readEndpoint` reads the source's options or environment variables. */
export const sourceLayer = (
  readEndpoint: Read<Endpoint>
): Layer.Layer<TokenSource.TokenSource, ConfigError.ConfigError, HttpClient.HttpClient> =>
  Layer.effect(
    TokenSource.TokenSource,
    Effect.gen(function* () {
      const endpoint = yield* readEndpoint
      const wire = yield* makeWire(endpoint.url)
      return sourceOn(wire, endpoint)
    })
  )

/** Creates a token source for the endpoint. The wire must have been made for the endpoint's URL. */
export const sourceOn = (wire: Wire, endpoint: Endpoint): TokenSource.TokenSource => {
  const exchange = (
    vat: MerchantVat.MerchantVat | undefined
  ): Effect.Effect<TokenSource.Grant, TokenError.TokenError> =>
    Effect.gen(function* () {
      const credentials = yield* pinnedOrFresh(endpoint.credentials)
      const headers = { ...endpoint.headers, "accept-encoding": "identity" }
      const { raw } = yield* wire.send(yield* wire.prepare(requestTo(endpoint, vat), headers), credentials)
      const body = yield* readUpTo(raw, BODY_LIMIT).pipe(
        // If the body of an error response cannot be read, its status still says what happened.
        Effect.catchIf(
          () => raw.status >= 300,
          () => Effect.succeed(new Uint8Array())
        )
      )
      const verdict = interpret(
        { status: raw.status, headers: raw.headers, body: body && new TextDecoder().decode(body) },
        {
          vat,
          secrets: credentials.secrets,
          now: yield* Clock.currentTimeMillis,
          explainRefusal: endpoint.explainRefusal,
          doubt: credentials.doubt
        }
      )
      return Either.isLeft(verdict) ? yield* Effect.fail(verdict.left) : verdict.right
    }).pipe(Effect.catchIf(HttpClientError.isHttpClientError, unreachable))

  const id = idOf(endpoint)
  return {
    id,
    platform: endpoint.platform.name,
    binding: Effect.suspend(() => bindingOf(id, endpoint.credentials)),
    // The cast is safe, because `interpret` returns InvalidVat only for a request that names a merchant.
    request: exchange(undefined) as TokenSource.TokenSource["request"],
    ...(endpoint.bindsMerchants && { requestFor: exchange })
  }
}

const requestTo = ({ form, url }: Endpoint, vat: string | undefined): HttpClientRequest.HttpClientRequest => {
  const request = HttpClientRequest.post(url, { acceptJson: true })
  return form === undefined ? request : HttpClientRequest.bodyUrlParams(request, { ...form, merchant_vat: vat })
}

const idOf = ({ clientId, form, headers, url }: Endpoint): string => {
  const parts = [url]
  for (const [name, value] of Object.entries({
    client: clientId,
    scope: form?.scope,
    msn: headers["merchant-serial-number"]
  })) {
    if (value !== undefined) parts.push(`${name}=${encodeURIComponent(value)}`)
  }
  return parts.join(" ")
}

const hintFor = (reason: string, code: string | undefined): string | undefined => {
  if (reason === "InvalidUrl") return "The app's HttpClient changed the URL. Set baseUrl or tokenUrl instead."
  if (code === "PROXY_407")
    return "The proxy requires a user name and password (HTTP 407). Put them in its URL, or correct them."
  if (code?.startsWith("PROXY_"))
    return `The proxy refused to connect to the gateway (HTTP ${code.slice(-3)}). Check that it allows that host.`
  return undefined
}

const unreachable = (error: HttpClientError.HttpClientError): Effect.Effect<never, TokenError.Network> => {
  const { cause, description, reason } = partsOf(error)
  const code = codeOf(cause)
  const hint = reason === "Encode" && description ? `${description}.` : hintFor(reason, code)
  // If there is no code, only the cause's message says what went wrong. Secrets have already been removed from it.
  const said = code === undefined && reason === "Transport" ? messageOf(cause) : ""
  const details = { ...(code && { code }), ...(hint && { hint }), ...(said.includes(" ") && { description: said }) }
  return Effect.fail(new TokenError.Network({ reason: "Transport", ...details }))
}
