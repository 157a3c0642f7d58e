/** Sends one token request to any of the vendor's endpoints. */
import { type MerchantVat, TokenError, TokenSource } from "@effect-mobilepay/core"
import type * as HttpClient from "@effect/platform/HttpClient"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as UrlParams from "@effect/platform/UrlParams"
import * as Clock from "effect/Clock"
import type * as ConfigError from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Layer from "effect/Layer"
import type { Bytes } from "../bytes.js"
import type { Read } from "../config/fields.js"
import type { OptionalHeaders, Platform } from "../config/gateways.js"
import { plainHeaders, withHeaders } from "../rules/headers.js"
import { codeOf, messageOf, safeCause } from "../secrets/safeCause.js"
import { outsideRequest } from "../transport/effectInternals.js"
import { makeTransport } from "../transport/onHttpClient.js"
import { Failure, type Head, type Transport } from "../transport/transport.js"
import { bindingOf, pinnedOrFresh } from "./binding.js"
import type { SecretHeaders } from "./secretHeaders.js"
import { interpret, type TokenRequest, type TokenResponse } from "./tokenResponse.js"

const BODY_LIMIT = 64 * 1024

/** Describes how one token endpoint differs from the others. */
export interface Endpoint {
  readonly platform: Platform
  readonly url: string
  readonly clientId: string
  /** Reads the credentials. It is run for each request, so that secrets can rotate. */
  readonly credentials: Effect.Effect<SecretHeaders, TokenError.Network>
  readonly headers: OptionalHeaders
  /** The fields of the request's form. Without this, the body is empty. */
  readonly form?: Readonly<Record<string, string | undefined>>
  /** Whether the form may carry `merchant_vat`. */
  readonly bindsMerchants?: boolean
  readonly explainRefusal: TokenRequest["explainRefusal"]
}

/** Creates the layer of a token source. `readEndpoint` reads the source's options or environment variables. */
export const sourceLayer = (
  readEndpoint: Read<Endpoint>
): Layer.Layer<TokenSource.TokenSource, ConfigError.ConfigError, HttpClient.HttpClient> =>
  Layer.effect(
    TokenSource.TokenSource,
    Effect.gen(function* () {
      const endpoint = yield* readEndpoint
      return sourceOn(yield* makeTransport, endpoint)
    })
  )

export const sourceOn = (transport: Transport, endpoint: Endpoint): TokenSource.TokenSource => {
  const exchange = (
    vat: MerchantVat.MerchantVat | undefined
  ): Effect.Effect<TokenSource.Grant, TokenError.TokenError> =>
    Effect.gen(function* () {
      const credentials = yield* pinnedOrFresh(endpoint.credentials)
      const response = yield* Effect.mapError(outsideRequest(send(transport, endpoint, vat, credentials)), unreachable)
      const { doubt, secrets } = credentials
      const now = yield* Clock.currentTimeMillis
      const result = interpret(response, { vat, secrets, now, explainRefusal: endpoint.explainRefusal, doubt })
      return Either.isLeft(result) ? yield* Effect.fail(result.left) : result.right
    })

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

const send = (
  transport: Transport,
  endpoint: Endpoint,
  vat: string | undefined,
  credentials: SecretHeaders
): Effect.Effect<TokenResponse, Failure> =>
  Effect.gen(function* () {
    const bare = HttpClientRequest.post(endpoint.url, { acceptJson: true })
    const form = endpoint.form && { ...endpoint.form, merchant_vat: vat }
    const preparing = transport.prepare(form === undefined ? bare : HttpClientRequest.bodyUrlParams(bare, form))
    const request = yield* Effect.mapError(
      preparing,
      (error) => new Failure("Transport", "", { cause: safeCause(error) })
    )
    const url = Either.getOrUndefined(UrlParams.makeUrl(request.url, request.urlParams, request.hash))
    if (url?.origin !== new URL(endpoint.url).origin) return yield* Effect.fail(new Failure("InvalidUrl"))

    const asked = plainHeaders(Object.entries(request.headers))
    const sending = transport.send({
      method: "POST",
      url,
      headers: withHeaders(asked, endpoint.headers, credentials.headers, { "accept-encoding": "identity" }),
      body: request.body._tag === "Uint8Array" ? (request.body.body as Bytes) : undefined,
      isIdempotent: true,
      secrets: credentials.secrets,
      bodyLimit: BODY_LIMIT
    })
    return yield* Effect.matchEffect(sending, {
      onSuccess: (response) => Effect.succeed(withBody(response, new TextDecoder().decode(response.body))),
      onFailure: (failure) => {
        const { head, reason } = failure
        if (head !== undefined && reason === "Decode") return Effect.succeed(withBody(head, undefined))
        // If the body of an error response cannot be read, its status still says what happened.
        return head !== undefined && head.status >= 300 ? Effect.succeed(withBody(head, "")) : Effect.fail(failure)
      }
    })
  })

const withBody = ({ headers, status }: Head, body: string | undefined): TokenResponse => ({
  status,
  headers: Object.fromEntries(headers),
  body
})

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

const unreachable = ({ cause, description, reason }: Failure): TokenError.Network => {
  const code = codeOf(cause)
  const hint = reason === "Encode" && description ? `${description}.` : hintFor(reason, code)
  // If there is no code, only the cause's message says what went wrong. Secrets have already been removed from it.
  const said = code === undefined && reason === "Transport" ? messageOf(cause) : ""
  const details = { ...(code && { code }), ...(hint && { hint }), ...(said.includes(" ") && { description: said }) }
  return new TokenError.Network({ reason: "Transport", ...details })
}
