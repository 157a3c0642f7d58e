/** Keeps the payments, and applies the rules of their states. It knows nothing about HTTP. */
import { randomUUID } from "node:crypto"
import { LRUCache } from "lru-cache"
import type { Breach } from "../http/message.js"

const MOST_PAYMENTS = 10_000
const MOST_EVENTS = 200

export interface Amount {
  readonly currency: string
  readonly value: number
}

export type State = "CREATED" | "AUTHORIZED" | "ABORTED" | "EXPIRED" | "TERMINATED"

export interface Event {
  readonly reference: string
  readonly pspReference: string
  readonly name: State | "CAPTURED" | "REFUNDED" | "CANCELLED"
  readonly amount: Amount
  readonly timestamp: string
  readonly idempotencyKey?: string
  readonly success: true
}

export interface Payment {
  readonly msn: string
  /** The client that created the payment. */
  readonly clientId: string
  readonly reference: string
  readonly pspReference: string
  readonly amount: Amount
  /** The parts of the create request that are returned when the payment is read. */
  readonly details: object
  readonly page: PayPage
  state: State
  readonly events: Array<Event>
}

/** What the customer is shown, and where they go afterwards. */
export interface PayPage {
  readonly id: string
  readonly description: string | undefined
  readonly returnUrl: string | undefined
}

/** When a change is made, and under which idempotency key. */
export interface Occasion {
  readonly now: number
  readonly idempotencyKey?: string | undefined
}

/** Holds the payments. Each method that changes one returns the reason why it cannot, or `undefined` if it did. */
export class Ledger {
  readonly #payments = new LRUCache<string, Payment>({ max: MOST_PAYMENTS })
  readonly #announce: (payment: Payment, event: Event) => void

  constructor(announce: (payment: Payment, event: Event) => void) {
    this.#announce = announce
  }

  find(msn: string, reference: string): Payment | undefined {
    return this.#payments.peek(`${msn} ${reference}`)
  }

  /** Returns every payment, oldest first. */
  all(): ReadonlyArray<Payment> {
    return [...this.#payments.values()].reverse()
  }

  /** Returns the payments with this reference, in every sales unit. */
  findAll(reference: string): ReadonlyArray<Payment> {
    return this.all().filter((payment) => payment.reference === reference)
  }

  create(fields: Omit<Payment, "pspReference" | "state" | "events">, occasion: Occasion): Payment {
    const payment: Payment = { ...fields, pspReference: randomUUID(), state: "CREATED", events: [] }
    this.#payments.set(`${payment.msn} ${payment.reference}`, payment)
    this.#record(payment, "CREATED", payment.amount.value, occasion)
    return payment
  }

  /** Moves a payment out of CREATED. That can happen only once. */
  conclude(payment: Payment, state: Exclude<State, "CREATED">, occasion: Occasion): Breach | undefined {
    if (payment.state !== "CREATED") return { detail: `The payment is already ${payment.state}.` }
    payment.state = state
    return this.#record(payment, state, payment.amount.value, occasion)
  }

  capture(payment: Payment, amount: Amount, occasion: Occasion): Breach | undefined {
    const { state } = payment
    if (isCancelled(payment)) return { code: 6070, detail: "The payment has been cancelled." }
    if (state !== "AUTHORIZED") {
      return {
        code: state === "CREATED" ? 6080 : 6200,
        detail: `The payment is ${state}, and only an AUTHORIZED one can be captured.`
      }
    }
    return this.#move(payment, "CAPTURED", amount, { available: reserved(payment), code: 6090 }, occasion)
  }

  refund(payment: Payment, amount: Amount, occasion: Occasion): Breach | undefined {
    const { state } = payment
    if (state !== "AUTHORIZED") {
      return {
        code: state === "CREATED" ? 6020 : 6210,
        detail: `The payment is ${state}, so there is nothing to refund.`
      }
    }
    const available = total(payment, "CAPTURED") - total(payment, "REFUNDED")
    return this.#move(payment, "REFUNDED", amount, { available, code: 6150 }, occasion)
  }

  /** Cancels a payment. Cancelling it twice is harmless. */
  cancel(payment: Payment, occasion: Occasion): Breach | undefined {
    const { state } = payment
    if (isCancelled(payment)) return undefined
    if (state === "CREATED") return this.conclude(payment, "TERMINATED", occasion)
    if (state !== "AUTHORIZED")
      return { code: 6050, detail: `The payment is already ${state}, so nothing is reserved.` }
    if (reserved(payment) === 0) return { code: 6040, detail: "The whole amount has been captured. Refund it instead." }
    return this.#record(payment, "CANCELLED", reserved(payment), occasion)
  }

  #move(
    payment: Payment,
    name: Event["name"],
    amount: Amount,
    { available, code }: { readonly available: number; readonly code: number },
    occasion: Occasion
  ): Breach | undefined {
    if (amount.currency !== payment.amount.currency)
      return { code: 5040, detail: `The payment is in ${payment.amount.currency}.` }
    if (amount.value < 1) return { code: 6010, detail: "The amount must be above 0." }
    if (amount.value > available) return { code, detail: `The amount must be at most ${available}.` }
    if (payment.events.length >= MOST_EVENTS)
      return { detail: `The simulator keeps ${MOST_EVENTS} events for a payment.` }
    return this.#record(payment, name, amount.value, occasion)
  }

  #record(payment: Payment, name: Event["name"], value: number, occasion: Occasion): undefined {
    const event = eventOf(payment, name, value, occasion)
    payment.events.push(event)
    this.#announce(payment, event)
  }
}

const eventOf = (payment: Payment, name: Event["name"], value: number, { idempotencyKey, now }: Occasion): Event => ({
  reference: payment.reference,
  pspReference: name === "CREATED" ? payment.pspReference : randomUUID(),
  name,
  amount: { currency: payment.amount.currency, value },
  timestamp: new Date(now).toISOString(),
  ...(idempotencyKey !== undefined && { idempotencyKey }),
  success: true
})

export const total = ({ events }: Payment, name: Event["name"]): number =>
  events.reduce((sum, event) => (event.name === name ? sum + event.amount.value : sum), 0)

const isCancelled = (payment: Payment): boolean => payment.state === "TERMINATED" || total(payment, "CANCELLED") > 0

const reserved = (payment: Payment): number =>
  total(payment, "AUTHORIZED") - total(payment, "CAPTURED") - total(payment, "CANCELLED")

export const aggregateOf = (payment: Payment): Readonly<Record<string, Amount>> => {
  const of = (name: Event["name"]): Amount => ({ currency: payment.amount.currency, value: total(payment, name) })
  return {
    authorizedAmount: of("AUTHORIZED"),
    cancelledAmount: of("CANCELLED"),
    capturedAmount: of("CAPTURED"),
    refundedAmount: of("REFUNDED")
  }
}
