import { randomUUID } from "node:crypto"
import { STATUS_CODES } from "node:http"
import type * as Effect from "effect/Effect"
import * as Record from "effect/Record"

/** A request, whether it arrived on a socket or in memory. */
export interface Incoming {
  readonly method: string
  readonly path: string
  /** The query string, without the leading `?`. */
  readonly query: string
  readonly headers: Readonly<Record<string, string>>
  readonly body: string
}

/** Whether a request is for a token endpoint, or for anything else. */
export type Target = "token" | "api"

export interface Outgoing {
  readonly status: number
  readonly headers: Readonly<Record<string, string>>
  readonly body: string
}

/** Responds to a request. The result "drop" means that the connection is broken. */
export type Handler = (request: Incoming) => Effect.Effect<Outgoing | "drop">

export const json = (status: number, body: object): Outgoing => ({
  status,
  headers: { "content-type": "application/json", "cache-control": "no-store" },
  body: JSON.stringify(body)
})

/** Builds the error response with which the gateway rejects a request before any API has seen it. */
export const gatewayError = (status: number, message: string): Outgoing => json(status, { statusCode: status, message })

const PROBLEM = "application/problem+json"

export interface Detail {
  readonly name: string
  readonly reason: string
}

/** Builds the error response of an API, as an RFC 7807 problem. */
export const problem = (status: number, detail: string, extra?: Detail): Outgoing => {
  const content = { type: "about:blank", title: STATUS_CODES[status], detail, status, traceId: randomUUID() }
  return { ...json(status, { ...content, extraDetails: extra && [extra] }), headers: { "content-type": PROBLEM } }
}

/** Describes a broken rule of the API. Apps tell these errors apart by their numeric code. */
export interface Breach {
  readonly code?: number
  readonly detail: string
}

export const breach = (status: number, { code, detail }: Breach): Outgoing =>
  problem(status, detail, code === undefined ? undefined : { name: "ErrorCode", reason: String(code) })

/** Builds the response to a malformed request, which names the field and has no code. */
export const malformed = (fault: Detail): Outgoing => problem(400, `${fault.name}: ${fault.reason}`, fault)

/** Adds the request's path to a problem, as its `instance`. */
export const withInstance = (answer: Outgoing, { path }: Incoming): Outgoing => {
  if (answer.headers["content-type"] !== PROBLEM) return answer
  return { ...answer, body: JSON.stringify({ ...(JSON.parse(answer.body) as object), instance: path }) }
}

export const isLoopback = ({ hostname }: URL): boolean => /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/.test(hostname)

/**
 * Whether the URL is on this machine. A name under `.localhost` counts too (RFC 6761), although not every resolver
 * knows that.
 */
export const isOnThisMachine = (url: URL): boolean => isLoopback(url) || /^(?:[\w-]+\.)+localhost$/.test(url.hostname)

const secretHeaders = new Set(["authorization", "client_secret", "ocp-apim-subscription-key"])

export const withoutSecrets = (headers: Incoming["headers"]): Incoming["headers"] =>
  Record.map(headers, (value, name) => (secretHeaders.has(name) ? "<redacted>" : value))
