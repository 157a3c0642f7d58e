/** Implements the Webhooks API, and finds the registrations that should get each event. */
import { randomBytes, randomUUID } from "node:crypto"
import * as Either from "effect/Either"
import { type Incoming, isOnThisMachine, json, malformed, type Outgoing, problem } from "../http/message.js"
import type { Caller } from "../tokens/vipps.js"
import { readRegistration } from "../payments/bodies.js"
import type { Parcel } from "./delivery.js"
import type { Event, Payment } from "../payments/ledger.js"
import type { Signer } from "./signature.js"

const MOST_REGISTRATIONS = 10_000
/** The vendor's limit on registrations for one event type, for one sales unit or partner. */
const MOST_FOR_AN_EVENT = 30
const paymentEvent =
  /^epayments\.payment\.(?:created|aborted|expired|cancelled|captured|refunded|authorized|terminated)\.v1$/

interface Registration extends Signer {
  readonly events: ReadonlyArray<string>
  /** What the registration covers: one sales unit, or all that a client acts for. */
  readonly scope: string
}

const scopeOf = ({ clientId, msn, namesSalesUnit }: Caller): string =>
  namesSalesUnit ? `unit ${msn}` : `client ${clientId}`

export const isForWebhooks = ({ method, path }: Incoming): boolean =>
  /^(?:(?:GET|POST) \/webhooks\/v1\/webhooks|DELETE \/webhooks\/v1\/webhooks\/[^/]+)$/.test(`${method} ${path}`)

export class Webhooks {
  readonly #registrations = new Map<string, Registration>()
  readonly #isStrict: boolean
  /** The `forwardTo` registration, which gets every payment's events. The API neither lists nor deletes it. */
  readonly #forward: Signer | undefined

  constructor(isStrict: boolean, forward: Signer | undefined) {
    this.#forward = forward
    this.#isStrict = isStrict
  }

  answer({ body, method, path }: Incoming, caller: Caller): Outgoing {
    if (method === "POST") return this.#register(body, scopeOf(caller))
    const own = this.#within(scopeOf(caller))
    if (method === "GET") return json(200, { webhooks: own.map(({ events, id, url }) => ({ id, url, events })) })
    const found = own.find(({ id }) => path.endsWith(`/${id}`))
    if (found === undefined) return problem(400, "There is no such webhook.")
    this.#registrations.delete(found.id)
    return { status: 204, headers: {}, body: "" }
  }

  /** Returns one parcel for each registration that wants the event. */
  parcelsFor({ clientId, msn, pspReference }: Payment, event: Event): ReadonlyArray<Parcel> {
    const type = `epayments.payment.${event.name.toLowerCase()}.v1`
    const body = JSON.stringify({ msn, ...event })
    const interested = this.#within(`unit ${msn}`, `client ${clientId}`).filter(({ events }) => events.includes(type))
    const signers: ReadonlyArray<Signer> = this.#forward === undefined ? interested : [this.#forward, ...interested]
    return signers.map((signer) => ({ signer, payment: pspReference, reference: event.reference, type, body }))
  }

  #within(...scopes: ReadonlyArray<string>): ReadonlyArray<Registration> {
    return [...this.#registrations.values()].filter(({ scope }) => scopes.includes(scope))
  }

  #register(body: string, scope: string): Outgoing {
    const read = readRegistration(body)
    if (Either.isLeft(read)) return malformed(read.left)
    const { events, url } = read.right
    const parsed = URL.canParse(url) ? new URL(url) : undefined
    if (parsed === undefined || !/^https?:$/.test(parsed.protocol))
      return malformed({ name: "url", reason: "It must be a whole URL." })
    if (this.#isStrict && parsed.protocol === "http:" && !isOnThisMachine(parsed))
      return malformed({ name: "url", reason: "It must use HTTPS." })
    // Whether this is a payment event that does not exist. The events of the vendor's other APIs are accepted, but
    // never sent.
    const isUnknown = (type: string): boolean =>
      type.startsWith("epayment") ? !paymentEvent.test(type) : !/^[\w.-]+\.v\d+$/.test(type)
    if (this.#isStrict && events.some(isUnknown))
      return malformed({ name: "events", reason: "An event type is unknown." })
    const isFull = (type: string): boolean =>
      this.#within(scope).filter((other) => other.events.includes(type)).length >= MOST_FOR_AN_EVENT
    if (this.#isStrict && events.some(isFull))
      return problem(400, `An event type may have ${MOST_FOR_AN_EVENT} webhooks. Delete one.`)
    if (this.#registrations.size >= MOST_REGISTRATIONS)
      return problem(400, "The simulator has too many webhooks. Delete some.")
    const id = randomUUID()
    const secret = randomBytes(64).toString("base64")
    this.#registrations.set(id, { id, url, events, secret, scope })
    return json(201, { id, secret })
  }
}
