/** What a token endpoint's answer means (RFC 6749 section 5, and the vendor's own shapes). Pure, and never throws. */
import { type MerchantVat, TokenError, type TokenSource } from "@effect-mobilepay/core"
import * as Duration from "effect/Duration"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import { retryAfterFrom } from "./retryAfter.js"
import { scrub } from "./scrub.js"

export interface Answer {
  readonly status: number
  readonly retryAfter: string | undefined
  /** `undefined` when it was too large to read. */
  readonly body: string | undefined
}

/** What the vendor said about a failure, fit to be shown. */
export interface Details {
  readonly code?: string
  readonly description?: string
  readonly traceId?: string
}

/** What was asked. */
export interface Question {
  readonly vat: MerchantVat.MerchantVat | undefined
  readonly secrets: ReadonlyArray<string>
  readonly now: number
  /** The usual cause of a refusal at this endpoint. */
  readonly explainRefusal: (details: Details) => string
}

type Json = Readonly<Record<string, unknown>>

/** RFC 6749 makes `expires_in` optional. */
const ASSUMED_SECONDS = 300
const unknownClient = new Set<unknown>(["invalid_client", "unauthorized_client"])
const notGranted = new Set<unknown>(["invalid_scope", "invalid_grant", "access_denied"])

export const interpret = (
  answer: Answer,
  question: Question
): Either.Either<TokenSource.Grant, TokenError.TokenError> => {
  const json = jsonObject(answer.body ?? "")
  const secrets = typeof json?.access_token === "string" ? [...question.secrets, json.access_token] : question.secrets
  return isSuccess(answer.status) && json !== undefined && Predicate.isNullable(json.error)
    ? Either.mapLeft(
        grantFrom(json, secrets),
        (hint) => new TokenError.Network({ reason: "BadResponse", status: answer.status, hint })
      )
    : Either.left(failureFrom(answer, json?.error, detailsFrom(json ?? {}, secrets), question))
}

const grantFrom = (json: Json, secrets: ReadonlyArray<string>): Either.Either<TokenSource.Grant, string> => {
  const { access_token: token, scope, token_type: type } = json
  const seconds = secondsFrom(json.expires_in ?? ASSUMED_SECONDS)
  if (typeof token !== "string" || !/^[!-~]+$/.test(token)) {
    return Either.left("It has no access_token that can go in a header. Check that the URL is the token endpoint's.")
  }
  if (Predicate.isNotNullable(type) && !(typeof type === "string" && type.toLowerCase() === "bearer")) {
    return Either.left("Its token_type is not Bearer. Check that the URL is the token endpoint's.")
  }
  if (!(seconds > 0 && Number.isFinite(seconds))) {
    return Either.left("Its expires_in is not a number of seconds above zero. Report this to the vendor.")
  }
  return Either.right({
    value: Redacted.make(token),
    expiresIn: Duration.seconds(seconds),
    ...(typeof scope === "string" && { scope: scrub(scope, secrets) })
  })
}

const failureFrom = (answer: Answer, code: unknown, details: Details, question: Question): TokenError.TokenError => {
  const { body, status } = answer
  const asksToWait = status === 429 || status >= 500
  const retryAfter = asksToWait ? retryAfterFrom(answer.retryAfter, question.now) : undefined
  const network = (reason: TokenError.Network["reason"], hint?: string): TokenError.Network =>
    new TokenError.Network({ reason, status, ...details, ...(retryAfter && { retryAfter }), ...(hint && { hint }) })
  const refused = (): TokenError.Unauthorized =>
    new TokenError.Unauthorized({ status, ...details, hint: question.explainRefusal(details) })

  if (body === undefined) return network("BadResponse", "Its body is over 64 KiB. Check the URL and any proxy.")
  if (status === 401 || status === 403) return refused()
  if (status === 408) return network("Timeout")
  if (status === 429) return network("RateLimited")
  if (status >= 500) return network("Server")
  if (status >= 300 && status < 400) {
    return network("BadResponse", "Redirects are never followed. If the endpoint has moved, set tokenUrl.")
  }
  // Some gateways send an OAuth error with a 200.
  if (status === 400 || (isSuccess(status) && Predicate.isNotNullable(code))) {
    if (unknownClient.has(code)) return refused()
    if (question.vat !== undefined && /merchant_vat/i.test(body)) {
      return new TokenError.InvalidVat({ input: question.vat, reason: "Rejected", ...details })
    }
    if (notGranted.has(code)) return refused()
  }
  return network("BadResponse")
}

/** The identity provider, the gateway and the APIs (RFC 7807) each have their own names for these. */
const detailsFrom = (json: Json, secrets: ReadonlyArray<string>): Details => {
  const first = (...names: ReadonlyArray<string>): string | undefined => {
    const text = names.map((name) => json[name]).find((value) => typeof value === "string" && value !== "")
    return typeof text === "string" ? presentable(text, secrets) : undefined
  }
  const code = first("error", "code", "title")
  const description = first("error_description", "message", "detail")
  const traceId = first("trace_id", "traceId", "correlation_id", "correlationId")
  return { ...(code && { code }), ...(description && { description }), ...(traceId && { traceId }) }
}

/** One short line, without our secrets or anything that looks like a JWT. */
const presentable = (text: string, secrets: ReadonlyArray<string>): string =>
  scrub(text.slice(0, 2000), secrets)
    .replace(/eyJ[\w.-]{8,}/g, "<redacted>")
    .replace(/[\p{Cc}\s]+/gu, " ")
    .slice(0, 500)

/** One endpoint sends its lifetime as a string. */
const secondsFrom = (value: unknown): number =>
  typeof value === "number" || (typeof value === "string" && /^\d+(?:\.\d+)?$/.test(value)) ? Number(value) : NaN

const decodeJson = Schema.decodeOption(Schema.parseJson())

/** The parser's error is dropped, since it can quote the token. */
const jsonObject = (text: string): Json | undefined =>
  Option.getOrUndefined(Option.filter(decodeJson(text), Predicate.isRecord))

const isSuccess = (status: number): boolean => status >= 200 && status < 300
