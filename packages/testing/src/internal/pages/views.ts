/** What the pages show. */
import type { Outgoing } from "../http/message.js"
import { type Delivery, outcomeOf } from "../webhooks/courier.js"
import type { Amount, Payment } from "../payments/ledger.js"
import { type Html, html, page } from "./html.js"

/** The overview shows so many of each, newest first. */
const MOST_SHOWN = 50

const money = ({ currency, value }: Amount): string => `${(value / 100).toFixed(2)} ${currency}`

/** Its state, and what has happened since: captures, refunds and a late cancel leave the state as it is. */
const stateOf = ({ events }: Payment): string => {
  const names = events.slice(1).map(({ name }) => name)
  return names.length === 0 ? "CREATED" : [...new Set(names)].join(", ")
}

const toOverview = html`<p><a href="/">All payments and deliveries</a></p>`

export const notice = (status: number, title: string, text: string): Outgoing =>
  page(
    status,
    title,
    html`<p>${text}</p>
      ${toOverview}`
  )

const fact = (name: string, value: string): Html =>
  html`<dt>${name}</dt>
    <dd>${value}</dd>`

export const payPage = (payment: Payment): Outgoing => {
  const { amount, msn, page: { description, id = "" } = {}, reference, state } = payment
  const choice = html`<form method="post">
    <button class="approve" formaction="/pay/${id}/approve">Approve</button>
    <button formaction="/pay/${id}/reject">Reject</button>
  </form>`
  const content = html`<dl>
      ${description === undefined ? "" : fact("Description", description)} ${fact("Reference", reference)}
      ${fact("Sales unit", msn)}
    </dl>
    ${state === "CREATED" ? choice : html`<p>This payment is ${stateOf(payment)}.</p>`} ${toOverview}`
  return page(200, `Pay ${money(amount)}`, content)
}

const paymentRow = (payment: Payment): Html => {
  const { amount, page, reference } = payment
  const name = page === undefined ? reference : html`<a href="/pay/${page.id}">${reference}</a>`
  return html`<li>
    <div>${name}<br /><small>${stateOf(payment)}</small></div>
    <div>${money(amount)}</div>
  </li>`
}

/** On a phone, a long name then breaks at a dot. */
const breakable = (name: string): ReadonlyArray<Html> => name.split(/(?=\.)/).map((part) => html`${part}<wbr />`)

const deliveryRow = (delivery: Delivery): Html => {
  const { canBeSent, number, reference, signer, type } = delivery
  const resend = html`<form method="post" action="/deliveries/${number}/resend">
    <button aria-label="Resend ${type} for ${reference}">Resend</button>
  </form>`
  return html`<li>
    <div>
      ${breakable(type)}<br /><strong>${outcomeOf(delivery)}</strong><br /><small
        >${reference}<br />${signer.url}</small
      >
    </div>
    ${canBeSent ? resend : ""}
  </li>`
}

const section = <A>(title: string, all: ReadonlyArray<A>, row: (item: A) => Html, ifNone: string): Html => {
  const rows = all.slice(-MOST_SHOWN).toReversed().map(row)
  const more = all.length > MOST_SHOWN ? html`<p>These are the latest ${MOST_SHOWN} of ${all.length}.</p>` : ""
  return html`<h2>${title}</h2>
    ${
      rows.length === 0
        ? html`<p>${ifNone}</p>`
        : html`<ul>
            ${rows}
          </ul>`
    }${more}`
}

export const overview = (payments: ReadonlyArray<Payment>, deliveries: ReadonlyArray<Delivery>): Outgoing => {
  const sections = [
    section("Payments", payments, paymentRow, "None yet. Create one from your app."),
    section(
      "Webhook deliveries",
      deliveries,
      deliveryRow,
      "None yet. Register a webhook, or start the simulator with --forward-to."
    )
  ]
  return page(200, "Overview", html`${sections}`)
}
