/** Interprets what came back from one call of the client. */
import * as HttpClientError from "@effect/platform/HttpClientError"
import type * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as Either from "effect/Either"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import { InvalidPayment } from "../PaymentError.js"
import * as PaymentResponse from "../PaymentResponse.js"

export interface Received {
  readonly status: number
  readonly text: string
}

/** The vendor's response, or the error with which the client failed. */
export type Reply<E> = Received | { readonly error: E }

export type Parser<A> = (text: string) => A | undefined

const parserOf = <A>(schema: Schema.Schema<A>): Parser<A> => {
  const decode = Schema.decodeEither(Schema.parseJson(schema))
  return (text) => Either.getOrUndefined(decode(text))
}

export const parseCreated = parserOf(PaymentResponse.Created)
export const parseSummary = parserOf(PaymentResponse.Summary)
export const parsePayment = parserOf(PaymentResponse.Payment)
export const parseEvents = parserOf(Schema.Array(PaymentResponse.Event))
const parseWebhookEvent = parserOf(PaymentResponse.WebhookEvent)
const parseObject = parserOf(Schema.Record({ key: Schema.String, value: Schema.Unknown }))

/** Returns the response inside an error. There is one if the client has `filterStatusOk`, or the body was too large. */
export const responseIn = (error: unknown): HttpClientResponse.HttpClientResponse | undefined =>
  HttpClientError.isHttpClientError(error) && "response" in error ? error.response : undefined

export const isSuccess = ({ status }: Received): boolean => status >= 200 && status < 300

/** Returns the body of a successful response, or `undefined` if there is none that can be used. */
export const valueIn = <A>(reply: Reply<unknown>, parse: Parser<A>): A | undefined =>
  "status" in reply && isSuccess(reply) ? parse(reply.text) : undefined

/** What the vendor says about an error. Each field is read by itself, so that one odd field does not hide the code. */
export interface Problem {
  readonly code?: number
  readonly detail?: string
  readonly traceId?: string
}

export const problemIn = ({ text }: Received): Problem => {
  const { detail, extraDetails, message, title, traceId } = parseObject(text) ?? {}
  const extras = Array.isArray(extraDetails) ? extraDetails.filter(Predicate.isRecord) : []
  const code = Number(extras.find(({ name }) => name === "ErrorCode")?.reason ?? NaN)
  // A malformed request has no code, and its extra details name the fields.
  const fields = extras
    .filter(({ name }) => name !== "ErrorCode")
    .map(({ name, reason }) => `${String(name)}: ${String(reason)}`)
  const summary = [detail, message, title].find(Predicate.isString) ?? ""
  const said = [summary, ...fields.filter((field) => field !== summary)].join(" ").trim()
  return {
    ...(Number.isInteger(code) && { code }),
    ...(said !== "" && { detail: said.slice(0, 1000) }),
    ...(Predicate.isString(traceId) && { traceId })
  }
}

/** Describes a reply in a few words, for an error's message. */
export const describe = (reply: Reply<unknown>): string => {
  if ("error" in reply) {
    return HttpClientError.isHttpClientError(reply.error) ? reply.error.message : "The client failed."
  }
  if (isSuccess(reply)) return `The response (HTTP ${reply.status}) does not have the expected form.`
  const { code, detail } = problemIn(reply)
  const status = code === undefined ? `HTTP ${reply.status}` : `HTTP ${reply.status} and code ${code}`
  return `The vendor responded with ${status}${detail === undefined ? "." : `: ${detail}`}`
}

/** Returns the event in the body of a delivery that has been verified. */
export const eventIn = (
  body: string | Uint8Array | ArrayBuffer
): Either.Either<PaymentResponse.WebhookEvent, InvalidPayment> => {
  const event = parseWebhookEvent(typeof body === "string" ? body : new TextDecoder().decode(body))
  const message =
    "The webhook is genuine, but its body is not an ePayment event with a reference, a name and an amount."
  return event === undefined ? Either.left(new InvalidPayment({ message })) : Either.right(event)
}
