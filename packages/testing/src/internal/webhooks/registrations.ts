/** Implements the Webhooks API, and finds the registrations that should get each event. */
import { randomBytes, randomUUID } from "node:crypto"
import * as Either from "effect/Either"
import { type Incoming, isOnThisMachine, json, malformed, type Outgoing, problem } from "../http/message.js"
import type { Caller } from "../tokens/vipps.js"
import { readBody } from "../payments/bodies.js"
import * as Shapes from "../payments/shapes.js"
import type { Parcel } from "./delivery.js"
import type { Event, Payment } from "../payments/ledger.js"
import type { Signer } from "./signature.js"

const MOST_REGISTRATIONS = 10_000
/** The vendor's limit on registrations for one event type, for one sales unit or partner. */
const MOST_FOR_AN_EVENT = 30
/** This event type may have only one registration. */
const CHECKED_IN = "user.checked-in.v1"

/** The APIs whose event types are all known, by a pattern for the start of a name. Only ePayment's events are ever sent. */
const KNOWN_EVENTS: ReadonlyArray<readonly [api: RegExp, type: RegExp]> = [
  [
    /^e-?payment/i,
    /^epayments\.payment\.(?:created|aborted|expired|cancelled|captured|refunded|authorized|terminated)\.v1$/
  ],
  [/^recurring\.agreement/i, /^recurring\.agreement-(?:activated|rejected|stopped|expired)\.v1$/],
  [/^recurring/i, /^recurring\.charge-(?:reserved|captured|canceled|refunded|failed|creation-failed)\.v1$/],
  [/^user\.check/i, /^user\.checked-in\.v1$/]
]

const isEventType = (type: string): boolean => {
  const [, pattern = /^[\w.-]+\.v\d+$/] = KNOWN_EVENTS.find(([api]) => api.test(type)) ?? []
  return pattern.test(type)
}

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

  answer(request: Incoming, caller: Caller): Outgoing {
    const { method, path } = request
    if (method === "POST") return this.#register(request, scopeOf(caller))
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

  #register(request: Incoming, scope: string): Outgoing {
    const read = readBody(Shapes.Registration, request, this.#isStrict)
    if (Either.isLeft(read)) return read.left
    const { events, url } = read.right
    const parsed = URL.canParse(url) ? new URL(url) : undefined
    if (parsed === undefined || !/^https?:$/.test(parsed.protocol))
      return malformed({ name: "url", reason: "It must be a whole URL." })
    if (this.#isStrict && parsed.protocol === "http:" && !isOnThisMachine(parsed))
      return malformed({ name: "url", reason: "It must use HTTPS." })
    const unknown = events.find((type) => !isEventType(type))
    if (this.#isStrict && unknown !== undefined)
      return malformed({ name: "events", reason: `There is no event type ${unknown}.` })
    const mostFor = (type: string): number => (type === CHECKED_IN ? 1 : MOST_FOR_AN_EVENT)
    const others = this.#within(scope)
    const full = events.find((type) => others.filter((other) => other.events.includes(type)).length >= mostFor(type))
    if (full !== undefined) return problem(400, `${full} may have no more than ${mostFor(full)} webhooks. Delete one.`)
    if (this.#registrations.size >= MOST_REGISTRATIONS)
      return problem(400, "The simulator has too many webhooks. Delete some.")
    const id = randomUUID()
    const secret = randomBytes(64).toString("base64")
    this.#registrations.set(id, { id, url, events, secret, scope })
    return json(201, { id, secret })
  }
}
