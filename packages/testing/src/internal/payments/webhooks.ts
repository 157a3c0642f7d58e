/** The Webhooks API, and the signing of deliveries. The signing is written apart from platform's verifier, as a check on it. */
import { createHash, createHmac, randomBytes, randomUUID } from "node:crypto"
import * as Either from "effect/Either"
import { type Incoming, json, type Outgoing, problem } from "../message.js"
import type { Caller } from "../vipps.js"
import { readRegistration } from "./bodies.js"
import { isLoopback, type Parcel } from "./courier.js"
import type { Event, Payment } from "./ledger.js"

const MOST_REGISTRATIONS = 10_000
const paymentEvent =
  /^epayments\.payment\.(?:created|aborted|expired|cancelled|captured|refunded|authorized|terminated)\.v1$/

interface Registration {
  readonly id: string
  readonly url: string
  readonly events: ReadonlyArray<string>
  readonly secret: string
  /** One sales unit, or all that a client acts for. */
  readonly scope: string
}

const scopeOf = ({ clientId, msn, namesSalesUnit }: Caller): string =>
  namesSalesUnit ? `unit ${msn}` : `client ${clientId}`

export const isForWebhooks = ({ method, path }: Incoming): boolean =>
  /^(?:(?:GET|POST) \/webhooks\/v1\/webhooks|DELETE \/webhooks\/v1\/webhooks\/[^/]+)$/.test(`${method} ${path}`)

export class Webhooks {
  readonly #registrations = new Map<string, Registration>()
  readonly #isStrict: boolean

  constructor(isStrict: boolean) {
    this.#isStrict = isStrict
  }

  answer({ body, method, path }: Incoming, caller: Caller): Outgoing {
    if (method === "POST") return this.#register(body, scopeOf(caller))
    const own = [...this.#registrations.values()].filter(({ scope }) => scope === scopeOf(caller))
    if (method === "GET") return json(200, { webhooks: own.map(({ events, id, url }) => ({ id, url, events })) })
    const found = own.find(({ id }) => path.endsWith(`/${id}`))
    if (found === undefined) return problem(400, "There is no such webhook.")
    this.#registrations.delete(found.id)
    return { status: 204, headers: {}, body: "" }
  }

  /** One parcel for each registration that wants the event. */
  parcelsFor({ clientId, msn }: Payment, event: Event): ReadonlyArray<Parcel> {
    const type = `epayments.payment.${event.name.toLowerCase()}.v1`
    const body = JSON.stringify({ msn, ...event })
    return [...this.#registrations.values()]
      .filter(
        ({ events, scope }) => events.includes(type) && (scope === `unit ${msn}` || scope === `client ${clientId}`)
      )
      .map(({ id, secret, url }) => ({
        queue: `${id} ${msn} ${event.reference}`,
        type,
        url,
        body,
        headers: sign(secret, new URL(url), body, new Date(event.timestamp).toUTCString())
      }))
  }

  #register(body: string, scope: string): Outgoing {
    const read = readRegistration(body)
    if (Either.isLeft(read)) return problem(400, read.left)
    const { events, url } = read.right
    const parsed = URL.canParse(url) ? new URL(url) : undefined
    if (parsed === undefined || !/^https?:$/.test(parsed.protocol)) return problem(400, "url must be a whole URL.")
    if (this.#isStrict && parsed.protocol === "http:" && !isLoopback(parsed)) return problem(400, "url must use HTTPS.")
    // The events of the vendor's other APIs are accepted, and never happen.
    const isUnknown = (type: string): boolean =>
      type.startsWith("epayment") ? !paymentEvent.test(type) : !/^[\w.-]+\.v\d+$/.test(type)
    if (this.#isStrict && events.some(isUnknown)) return problem(400, "An event type is unknown.")
    if (this.#registrations.size >= MOST_REGISTRATIONS)
      return problem(400, "The simulator has too many webhooks. Delete some.")
    const id = randomUUID()
    const secret = randomBytes(64).toString("base64")
    this.#registrations.set(id, { id, url, events, secret, scope })
    return json(201, { id, secret })
  }
}

const sign = (secret: string, url: URL, body: string, date: string): Record<string, string> => {
  const hash = createHash("sha256").update(body).digest("base64")
  const lines = ["POST", url.pathname + url.search, [date, url.host, hash].join(";")]
  const signature = createHmac("sha256", secret).update(lines.join("\n")).digest("base64")
  return {
    "content-type": "application/json",
    "x-ms-date": date,
    "x-ms-content-sha256": hash,
    authorization: `HMAC-SHA256 SignedHeaders=x-ms-date;host;x-ms-content-sha256&Signature=${signature}`
  }
}
