import type * as Effect from "effect/Effect"

/** A request, whichever way it came. */
export interface Incoming {
  readonly method: string
  readonly path: string
  readonly headers: Readonly<Record<string, string>>
  readonly body: string
}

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
