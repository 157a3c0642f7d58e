/**
 * Interprets a token endpoint's response, in the form of RFC 6749 section 5 or in one of the vendor's own. It is pure,
 * and never throws.
 */
import { type MerchantVat, TokenError, type TokenSource } from "@effect-mobilepay/core"
import * as Duration from "effect/Duration"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import { isSuccess } from "../rules/outcome.js"
import { isRateLimit, retryAfterFrom } from "../rules/retryAfter.js"
import { scrub } from "../secrets/scrub.js"

export interface TokenResponse {
  readonly status: number
  readonly headers: Readonly<Record<string, string | undefined>>
  /** The response's body, or `undefined` if it was too large to read. */
  readonly body: string | undefined
}

/** What the vendor said about a failure, with any secrets removed. */
export interface Details {
  readonly code?: string
  readonly description?: string
  readonly traceId?: string
}

/** Describes the request that the response belongs to. */
export interface TokenRequest {
  readonly vat: MerchantVat.MerchantVat | undefined
  readonly secrets: ReadonlyArray<string>
  readonly now: number
  /** Returns the usual reason why this endpoint rejects keys. */
  readonly explainRefusal: (details: Details) => string
  /** A more likely reason, which is set when the keys that were sent look wrong. */
  readonly doubt: string | undefined
}

type Json = Readonly<Record<string, unknown>>

/** The lifetime that is assumed if a response has no `expires_in`, which RFC 6749 makes optional. */
const ASSUMED_SECONDS = 300
const FROM_PROXY =
  "The response is a web page, which the vendor's API does not send. Look for a proxy or firewall in between, and check the URL."
const COMPRESSED = "The response is compressed, although the request asked for no compression. Check any proxy."
const unknownClient = new Set<unknown>(["invalid_client", "unauthorized_client"])
const notGranted = new Set<unknown>(["invalid_scope", "invalid_grant", "access_denied"])

export const interpret = (
  response: TokenResponse,
  request: TokenRequest
): Either.Either<TokenSource.Grant, TokenError.TokenError> => {
  const json = jsonObject(response.body ?? "")
  const secrets = typeof json?.access_token === "string" ? [...request.secrets, json.access_token] : request.secrets
  return isSuccess(response.status) && json !== undefined && Predicate.isNullable(json.error)
    ? Either.mapLeft(
        grantFrom(json, secrets),
        (hint) => new TokenError.Network({ reason: "BadResponse", vendorStatus: response.status, hint })
      )
    : Either.left(failureFrom(response, json?.error, detailsFrom(json ?? {}, secrets), request))
}

const grantFrom = (json: Json, secrets: ReadonlyArray<string>): Either.Either<TokenSource.Grant, string> => {
  const { access_token: token, scope, token_type: type } = json
  const seconds = secondsFrom(json.expires_in ?? ASSUMED_SECONDS)
  if (typeof token !== "string" || !/^[!-~]+$/.test(token)) {
    return Either.left(
      "The response has no access_token that is valid in a header. Check that the URL is the token endpoint's."
    )
  }
  if (Predicate.isNotNullable(type) && !(typeof type === "string" && type.toLowerCase() === "bearer")) {
    return Either.left("The response's token_type is not Bearer. Check that the URL is the token endpoint's.")
  }
  if (!(seconds > 0 && Number.isFinite(seconds))) {
    return Either.left("The response's expires_in is not a number of seconds above zero. Report this to the vendor.")
  }
  return Either.right({
    value: Redacted.make(token),
    expiresIn: Duration.seconds(seconds),
    ...(typeof scope === "string" && { scope: scrub(scope, secrets) })
  })
}

const failureFrom = (
  response: TokenResponse,
  code: unknown,
  details: Details,
  request: TokenRequest
): TokenError.TokenError => {
  const { body, headers, status } = response
  const isLimited = isRateLimit(status, headers["retry-after"])
  const retryAfter = isLimited || status >= 500 ? retryAfterFrom(headers["retry-after"], request.now) : undefined
  const network = (reason: TokenError.Network["reason"], hint?: string): TokenError.Network =>
    new TokenError.Network({
      reason,
      vendorStatus: status,
      ...details,
      ...(retryAfter && { retryAfter }),
      ...(hint && { hint })
    })
  const refused = (hint = request.doubt ?? request.explainRefusal(details)): TokenError.Unauthorized =>
    new TokenError.Unauthorized({ vendorStatus: status, ...details, hint })
  const fromProxy = isWebPage(response) ? FROM_PROXY : undefined

  if (isLimited) return network("RateLimited")
  if (status === 401 || status === 403) return refused(fromProxy)
  if (status === 407)
    return network("BadResponse", "A proxy or firewall requires its own credentials. Set them on your HTTP client.")
  if (status === 408) return network("Timeout")
  if (status >= 500) return network("Server")
  if (body === undefined)
    return network("BadResponse", "The response's body is over 64 KiB. Check the URL and any proxy.")
  if (status >= 300 && status < 400) {
    return network("BadResponse", "Redirects are never followed. If the endpoint has moved, set tokenUrl.")
  }
  // Some gateways send an OAuth error with a 200.
  if (status === 400 || (isSuccess(status) && Predicate.isNotNullable(code))) {
    if (unknownClient.has(code)) return refused()
    if (request.vat !== undefined && /merchant_vat/i.test(body)) {
      return new TokenError.InvalidVat({ input: request.vat, reason: "Rejected", ...details })
    }
    if (notGranted.has(code)) return refused()
  }
  if (status === 400 && body.trim() === "") {
    return network("BadResponse", `The vendor gives this response to wrong keys. ${refused().hint}`)
  }
  return network("BadResponse", fromProxy ?? (isCompressed(response) ? COMPRESSED : undefined))
}

const isWebPage = ({ body, headers }: TokenResponse): boolean => {
  const saysHtml = /html/i.test(headers["content-type"] ?? "")
  if (body === undefined) return saysHtml
  return /^\s*</.test(body) || (saysHtml && /^\s*[^\s{]/.test(body))
}

/** Whether the body is still compressed. The bytes decide, because fetch decompresses a body but keeps the header. */
const isCompressed = ({ body, headers }: TokenResponse): boolean =>
  (headers["content-encoding"] ?? "identity") !== "identity" && body?.includes("\ufffd") === true

/**
 * Extracts the details of an error. The identity provider, the gateway and the APIs (RFC 7807) each name these fields
 * differently.
 */
const detailsFrom = (json: Json, secrets: ReadonlyArray<string>): Details => {
  const top = fieldsOf(json)
  const info = fieldsOf(top.get("responseinfo"))
  const result = fieldsOf(top.get("result"))
  const first = (...values: ReadonlyArray<unknown>): string | undefined => {
    const text = values.find(isText)
    return text && presentable(text, secrets)
  }
  const named = (...names: ReadonlyArray<string>): ReadonlyArray<unknown> => names.map((name) => top.get(name))
  const codes = [...named("error", "code", "title"), info.get("responsecode")]
  const code = first(...codes.map((value) => (typeof value === "number" ? String(value) : value)))
  const description = first(
    ...named("errordescription", "message", "detail"),
    [...new Set([info.get("responsemessage"), result.get("message")])].filter(isText).join(": ")
  )
  const traceId = first(...named("traceid", "correlationid"))
  return { ...(code && { code }), ...(description && { description }), ...(traceId && { traceId }) }
}

const isText = (value: unknown): value is string => typeof value === "string" && value !== ""

/** Returns an object's fields by their names in lower case, with any `_` or `-` removed. */
const fieldsOf = (value: unknown): ReadonlyMap<string, unknown> =>
  new Map(
    Object.entries(Predicate.isRecord(value) ? value : {})
      .filter(([, field]) => Predicate.isNotNullable(field) && field !== "")
      .map(([name, field]) => [name.toLowerCase().replace(/[_-]/g, ""), field])
  )

/** Shortens text to one line, and removes our secrets and anything that looks like a JWT. */
const presentable = (text: string, secrets: ReadonlyArray<string>): string =>
  scrub(text, secrets)
    .slice(0, 2000)
    .replace(/eyJ[\w.-]{8,}/g, "<redacted>")
    .replace(/[\p{Cc}\s]+/gu, " ")
    .slice(0, 500)

/** Reads a lifetime in seconds. One endpoint sends it as a string. */
const secondsFrom = (value: unknown): number =>
  typeof value === "number" || (typeof value === "string" && /^\d+(?:\.\d+)?$/.test(value)) ? Number(value) : NaN

const decodeJson = Schema.decodeOption(Schema.parseJson())

/** Parses a JSON object. The parser's error is dropped, because it can quote the token. */
const jsonObject = (text: string): Json | undefined =>
  Option.getOrUndefined(Option.filter(decodeJson(text), Predicate.isRecord))
