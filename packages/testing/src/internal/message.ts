import { randomUUID } from "node:crypto"
import { STATUS_CODES } from "node:http"
import type * as Effect from "effect/Effect"
import * as Record from "effect/Record"

/** A request, whichever way it came. */
export interface Incoming {
  readonly method: string
  readonly path: string
  /** Without its `?`. */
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

export type Handler = (request: Incoming) => Effect.Effect<Outgoing>

export const json = (status: number, body: object): Outgoing => ({
  status,
  headers: { "content-type": "application/json", "cache-control": "no-store" },
  body: JSON.stringify(body)
})

/** How the gateway refuses, before any API has seen the request. */
export const gatewayError = (status: number, message: string): Outgoing => json(status, { statusCode: status, message })

/** How the APIs refuse: RFC 7807. */
export const problem = (status: number, detail: string): Outgoing => ({
  ...json(status, {
    type: "about:blank",
    title: STATUS_CODES[status],
    detail,
    status,
    traceId: randomUUID()
  }),
  headers: { "content-type": "application/problem+json" }
})

const secretHeaders = new Set(["authorization", "client_secret", "ocp-apim-subscription-key"])

export const withoutSecrets = (headers: Incoming["headers"]): Incoming["headers"] =>
  Record.map(headers, (value, name) => (secretHeaders.has(name) ? "<redacted>" : value))
