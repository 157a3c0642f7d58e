/** A payment, an event and a delivery, each as one row of a list. */
import { type Amount, type Event, type Payment, total } from "../payments/ledger.js"
import { type Delivery, type State, stateOf } from "../webhooks/delivery.js"
import { attemptsOf } from "./attempts.js"
import { type Html, html, timeOf } from "./html.js"

/** What a page knows about the request for it. */
export interface Visit {
  readonly run: string
  /** Identifies this rendering of the page, so that a double click on one of its buttons counts once. */
  readonly id: string
  /** The page's path and query, to which a form returns. */
  readonly here: string
  /** The delivery that has just been sent again. */
  readonly resent: number | undefined
}

export const money = ({ currency, value }: Amount): string => `${(value / 100).toFixed(2)} ${currency}`

const SUMS = ["AUTHORIZED", "CAPTURED", "REFUNDED", "CANCELLED"] as const

/** Returns each of a payment's sums, with its name in lower case. */
export const sumsOf = (payment: Payment): ReadonlyArray<readonly [name: string, sum: Amount]> =>
  SUMS.map((name) => [name.toLowerCase(), { ...payment.amount, value: total(payment, name) }])

export const failedDeliveries = (count: number): string => `${count} failed ${count === 1 ? "delivery" : "deliveries"}`

export const paymentRow = (payment: Payment, failures: number): Html => {
  const { amount, msn, page, pspReference: id, reference, state } = payment
  const sums = sumsOf(payment).flatMap(([name, sum]) => (sum.value > 0 ? `${name} ${money(sum)}` : []))
  const mark = html`<p id="failures-${id}">
    <a class="failed" href="/payments/${id}#deliveries">${failedDeliveries(failures)}</a>
  </p>`
  const canBePaid = state === "CREATED"
  return html`<li id="payment-${id}">
    <div>
      <a href="/payments/${id}" data-key="open-${id}">${reference}</a>
      <p><strong>${state}</strong>${sums.length > 0 ? `: ${sums.join(", ")}` : ""}</p>
      ${failures > 0 ? mark : ""}
      <small>Sales unit ${msn}</small>
    </div>
    <div>
      ${canBePaid ? html`<a href="/pay/${page.id}" data-key="pay-${id}">Pay ${money(amount)}</a>` : money(amount)}
    </div>
  </li>`
}

export const eventRow = ({ amount, name, timestamp }: Event): Html =>
  html`<li>
    <div>${timeOf(timestamp)} <strong>${name}</strong></div>
    <div>${money(amount)}</div>
  </li>`

const labels: Readonly<Record<State, string>> = {
  held: "Held behind an earlier event",
  sending: "Sending",
  delivered: "Delivered",
  retrying: "Failed, will be retried",
  givenUp: "Given up",
  notSent: "Not sent"
}

/** Lets a long name break at its dots on a narrow screen. */
const breakable = (name: string): ReadonlyArray<Html> => name.split(/(?=\.)/).map((part) => html`${part}<wbr />`)

const resendForm = ({ number, reference, turn, type }: Delivery, { here, id, run }: Visit): Html => {
  const label = turn === "waiting" ? "Resend out of order" : "Resend"
  return html`<form class="resend" method="post" action="/deliveries/${number}/resend">
    <input type="hidden" name="run" value="${run}" /><input type="hidden" name="from" value="${here}" />
    <input type="hidden" name="click" value="${id}" />
    <button data-key="resend-${number}" aria-label="${label} ${type} for ${reference}">${label}</button>
  </form>`
}

const resentNote = ({ attempts }: Delivery): Html => {
  const how = attempts.findLast(({ resent }) => resent !== undefined)?.resent
  const done = how === "outOfOrder" ? "You sent it out of order, ahead of an earlier event." : "You sent it again."
  return html`<p id="resent" role="status"><strong>${done}</strong></p>`
}

export const deliveryRow = (delivery: Delivery, visit: Visit): Html => {
  const { body, createdAt, isLocal, number, payment, reference, signer, type } = delivery
  const state = stateOf(delivery)
  return html`<li id="delivery-${number}">
    <div>
      ${breakable(type)}
      <p><strong class="state ${state}">${labels[state]}</strong></p>
      ${visit.resent === number ? resentNote(delivery) : ""} ${attemptsOf(delivery)}
      <small
        >${timeOf(createdAt)} <a href="/payments/${payment}" data-key="of-${number}">${reference}</a
        ><br />${signer.url}</small
      >
      <details id="body-${number}">
        <summary data-key="body-${number}">Body</summary>
        <pre>${body}</pre>
      </details>
    </div>
    ${isLocal ? resendForm(delivery, visit) : ""}
  </li>`
}
