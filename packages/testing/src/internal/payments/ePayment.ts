/** The ePayment API, for a caller whose token has been accepted. */
import { createHash, randomBytes } from "node:crypto"
import * as Either from "effect/Either"
import type * as Schema from "effect/Schema"
import { LRUCache } from "lru-cache"
import type { Account } from "../tokens/account.js"
import { type Breach, breach, type Incoming, json, malformed, type Outgoing, problem } from "../http/message.js"
import type { Caller } from "../tokens/vipps.js"
import { readBody } from "./bodies.js"
import { BAD_REFERENCE, isReference, refusalOf } from "./createRules.js"
import { aggregateOf, type Ledger, type Occasion, type Payment } from "./ledger.js"
import * as Shapes from "./shapes.js"

const MINUTE = 60_000

/** The error code for an idempotency key that is used again with another body. */
const REPEATED = { create: 4020, capture: 4010, refund: 4150 }

export type Operation = "create" | "get" | "events" | "cancel" | "capture" | "refund" | "approve"

const routes: ReadonlyArray<readonly [Operation, RegExp]> = [
  ["create", /^POST \/epayment\/v1\/payments$/],
  ["get", /^GET \/epayment\/v1\/payments\/([^/]+)$/],
  ["events", /^GET \/epayment\/v1\/payments\/([^/]+)\/events$/],
  ["cancel", /^POST \/epayment\/v1\/payments\/([^/]+)\/cancel$/],
  ["capture", /^POST \/epayment\/v1\/payments\/([^/]+)\/capture$/],
  ["refund", /^POST \/epayment\/v1\/payments\/([^/]+)\/refund$/],
  ["approve", /^POST \/epayment\/v1\/test\/payments\/([^/]+)\/approve$/]
]

export interface Target {
  readonly operation: Operation
  readonly reference: string
}

export const targetOf = ({ method, path }: Incoming): Target | undefined => {
  for (const [operation, pattern] of routes) {
    const match = pattern.exec(`${method} ${path}`)
    if (match !== null) return { operation, reference: match[1] ?? "" }
  }
  return undefined
}

export class EPayment {
  readonly #ledger: Ledger
  readonly #account: Account
  readonly #answers = new LRUCache<string, { readonly request: string; readonly answer: Outgoing }>({ max: 50_000 })
  readonly #calls = new LRUCache<string, ReadonlyArray<number>>({ max: 50_000 })
  /** The currency of each sales unit's first payment. */
  readonly #currencies = new Map<string, string>()

  constructor(ledger: Ledger, account: Account) {
    this.#ledger = ledger
    this.#account = account
  }

  answer(target: Target, request: Incoming, caller: Caller, now: number): Outgoing {
    const { operation } = target
    const idempotencyKey = request.headers["idempotency-key"] || undefined
    const needsKey = operation === "create" || operation === "capture" || operation === "refund"
    if (this.#account.strict) {
      const reference =
        operation === "create"
          ? Either.getOrUndefined(readBody(Shapes.Create, request, false))?.reference
          : target.reference
      const limited = reference && this.#limit(operation, `${caller.msn} ${reference.slice(0, 200)}`, now)
      if (limited) return limited
      if (needsKey && (idempotencyKey === undefined || idempotencyKey.length > 50)) {
        return malformed({ name: "Idempotency-Key", reason: "It is required, and has at most 50 characters." })
      }
    }
    const perform = (): Outgoing => this.#perform(target, request, caller, { now, idempotencyKey })
    if (!needsKey || idempotencyKey === undefined) return perform()

    // An idempotency key applies to one sales unit and one path.
    const key = digest(caller.msn, request.path, idempotencyKey)
    const known = this.#answers.get(key) ?? { request: digest(request.body), answer: perform() }
    this.#answers.set(key, known)
    return known.request === digest(request.body)
      ? known.answer
      : breach(409, {
          code: REPEATED[operation],
          detail: "This Idempotency-Key was already used with a different body."
        })
  }

  /** Applies the rate limit. The vendor counts each operation on each reference separately. */
  #limit(operation: Operation, reference: string, now: number): Outgoing | undefined {
    const key = `${operation} ${reference}`
    const recent = (this.#calls.get(key) ?? []).filter((at) => at > now - MINUTE)
    const [first = now] = recent
    const limit = operation === "get" || operation === "events" ? 120 : 5
    if (recent.length < limit) {
      this.#calls.set(key, [...recent, now])
      return undefined
    }
    const refusal = problem(429, "Too many calls for this reference.")
    return {
      ...refusal,
      headers: { ...refusal.headers, "retry-after": String(Math.ceil((first + MINUTE - now) / 1000)) }
    }
  }

  #perform({ operation, reference }: Target, request: Incoming, caller: Caller, occasion: Occasion): Outgoing {
    const withBody = <A>(schema: Schema.Schema<A, string>, use: (body: A) => Outgoing): Outgoing =>
      Either.match(readBody(schema, request, this.#account.strict), { onLeft: (refusal) => refusal, onRight: use })
    if (operation === "create") return withBody(Shapes.Create, (create) => this.#create(create, caller, occasion))

    const ledger = this.#ledger
    const payment = ledger.find(caller.msn, reference)
    if (payment === undefined) {
      if (this.#account.strict && !isReference(reference)) return malformed(BAD_REFERENCE)
      return breach(404, { code: 5090, detail: "This sales unit has no such payment." })
    }
    const changed = (refusal: Breach | undefined): Outgoing =>
      refusal === undefined ? json(200, summaryOf(payment)) : breach(400, refusal)

    switch (operation) {
      case "get":
        return json(200, {
          ...summaryOf(payment),
          profile: {},
          ...payment.details,
          ...guaranteeOf(payment)
        })
      case "events":
        return json(200, payment.events)
      case "approve":
        return withBody(Shapes.Approve, () => {
          const refusal = ledger.conclude(payment, "AUTHORIZED", { now: occasion.now })
          return refusal === undefined ? { status: 200, headers: {}, body: "" } : breach(400, refusal)
        })
      case "cancel":
        return withBody(Shapes.Cancel, ({ cancelTransactionOnly = false }) => {
          if (!cancelTransactionOnly || payment.state !== "AUTHORIZED") return changed(ledger.cancel(payment, occasion))
          const tooLate = {
            code: 6060,
            detail: "The customer has approved the payment, and cancelTransactionOnly was set."
          }
          return changed(tooLate)
        })
      case "capture":
      case "refund":
        return withBody(Shapes.Modification, ({ modificationAmount }) =>
          changed(ledger[operation](payment, modificationAmount, occasion))
        )
    }
  }

  #create(create: Shapes.Create, { clientId, msn }: Caller, occasion: Occasion): Outgoing {
    const { amount, metadata, paymentMethod = { type: "WALLET" }, reference, userFlow } = create
    const refusal = this.#account.strict ? refusalOf(create, occasion.now) : undefined
    if (refusal !== undefined) return refusal
    if (this.#ledger.find(msn, reference) !== undefined) {
      return breach(409, { code: 4150, detail: "This sales unit already has a payment with this reference." })
    }
    if (paymentMethod.type !== "CARD_PASSTHROUGH") {
      const currency = this.#account.currency ?? this.#currencies.get(msn) ?? amount.currency
      if (amount.currency !== currency)
        return breach(400, { code: 5040, detail: `This sales unit takes only ${currency}.` })
      this.#currencies.set(msn, currency)
    }
    // The id is random. If it came from the reference, a browser tab from before a restart could approve another
    // payment.
    const id = randomBytes(8).toString("hex")
    const page = { id, description: create.paymentDescription ?? undefined, returnUrl: create.returnUrl ?? undefined }
    const redirect = userFlow !== "PUSH_MESSAGE" && { redirectUrl: `${this.#account.url}/pay/${id}` }
    const details = { paymentMethod: { type: paymentMethod.type }, ...redirect, ...(metadata && { metadata }) }
    this.#ledger.create({ msn, clientId, reference, amount, details, page }, occasion)
    return json(201, { reference, ...redirect })
  }
}

const summaryOf = (payment: Payment): object => {
  const { amount, pspReference, reference, state } = payment
  return { reference, state, amount, aggregate: aggregateOf(payment), pspReference }
}

/** How long a capture is guaranteed. This length is the simulator's own choice. */
const GUARANTEED_FOR = 7 * 24 * 60 * MINUTE

const guaranteeOf = ({ events }: Payment): object | undefined => {
  const authorized = events.find(({ name }) => name === "AUTHORIZED")
  return (
    authorized && { captureGuaranteedUntil: new Date(Date.parse(authorized.timestamp) + GUARANTEED_FOR).toISOString() }
  )
}

const digest = (...parts: ReadonlyArray<string>): string =>
  createHash("sha256").update(JSON.stringify(parts)).digest("hex")
