/** What the pages show. */
import type { Payment, State } from "../payments/ledger.js"
import { type Delivery, hasFailed } from "../webhooks/delivery.js"
import { type Html, html, type View } from "./html.js"
import { deliveryRow, eventRow, failedDeliveries, money, paymentRow, sumsOf, type Visit } from "./rows.js"

/** The URL schemes that a browser would run or display, and not navigate to. */
const NO_DESTINATION = new Set(["javascript:", "data:", "vbscript:", "blob:", "file:"])

/**
 * Returns the URL to which the customer goes afterwards. A parsed URL is ASCII with no line break, so it cannot inject
 * a header.
 */
export const shopOf = ({ page }: Payment): URL | undefined => {
  const url = URL.canParse(page.returnUrl ?? "") ? new URL(page.returnUrl ?? "") : undefined
  return url === undefined || NO_DESTINATION.has(url.protocol) ? undefined : url
}

export const isOnTheWeb = ({ protocol }: URL): boolean => protocol === "http:" || protocol === "https:"

const toOverview = html`<p><a href="/" data-key="overview">All payments and deliveries</a></p>`

const toShop = (payment: Payment): Html | string => {
  const shop = shopOf(payment)
  if (shop === undefined) return ""
  const app = isOnTheWeb(shop) ? "" : html`<br /><small>${shop.href} opens only where its app is installed.</small>`
  return html`<p><a href="${shop.href}" data-key="shop">Back to the shop</a>${app}</p>`
}

export const notice = (status: number, title: string, text: string, payment?: Payment): View => ({
  status,
  title,
  content: html`<p>${text}</p>
    ${payment === undefined ? "" : toShop(payment)} ${toOverview}`
})

const fact = (name: string, value: string): Html =>
  html`<dt>${name}</dt>
    <dd>${value}</dd>`

export const tooLate = (payment: Payment): View =>
  notice(409, "Too late", `The payment is already ${payment.state}.`, payment)

const factsOf = ({ msn, page, reference }: Payment): Html =>
  html`${page.description === undefined ? "" : fact("Description", page.description)} ${fact("Reference", reference)}
  ${fact("Sales unit", msn)}`

const headings: Readonly<Record<State, string>> = {
  CREATED: "Pay",
  AUTHORIZED: "Approved:",
  ABORTED: "Rejected:",
  EXPIRED: "Expired:",
  TERMINATED: "Cancelled:"
}

/** Renders the page that the customer sees. */
export const payPage = (payment: Payment, { run }: Visit): View => {
  const {
    amount,
    page: { id },
    pspReference,
    state
  } = payment
  const choice = html`<form method="post">
    <input type="hidden" name="run" value="${run}" />
    <button class="approve" data-key="approve" formaction="/pay/${id}/approve">Approve</button>
    <button data-key="reject" formaction="/pay/${id}/reject">Reject</button>
  </form>`
  const content = html`<dl>${factsOf(payment)}</dl>
    ${
      state === "CREATED"
        ? choice
        : html`<p>This payment is ${state}.</p>
            ${toShop(payment)}`
    }
    <p><a href="/payments/${pspReference}" data-key="events">Its events and deliveries</a></p>
    ${toOverview}`
  return { title: `${headings[state]} ${money(amount)}`, content }
}

const list = (id: string, title: string, rows: ReadonlyArray<Html>, ifNone: string, after: Html | string = ""): Html =>
  html`<section id="${id}">
    <h2>${title}</h2>
    ${
      rows.length === 0
        ? html`<p>${ifNone}</p>`
        : html`<ul>
            ${rows}
          </ul>`
    }
    ${after}
  </section>`

/** Renders everything that has happened to one payment, oldest first. */
export const paymentPage = (payment: Payment, deliveries: ReadonlyArray<Delivery>, visit: Visit): View => {
  const { amount, events, page, state } = payment
  const sums = sumsOf(payment).map(([name, sum]) => fact(name.charAt(0).toUpperCase() + name.slice(1), money(sum)))
  const rows = deliveries.map((delivery) => deliveryRow(delivery, visit))
  const content = html`${toOverview}
    <dl class="facts">${factsOf(payment)} ${fact("State", state)} ${sums}</dl>
    ${state === "CREATED" ? html`<p><a href="/pay/${page.id}" data-key="pay">Approve or reject it</a></p>` : ""}
    ${list("events", "Events", events.map(eventRow), "None.")}
    ${list("deliveries", "Webhook deliveries", rows, "None. No webhook was registered for its events.")}`
  return { title: `Payment of ${money(amount)}`, content }
}

export interface Contents {
  readonly payments: ReadonlyArray<Payment>
  readonly deliveries: ReadonlyArray<Delivery>
  readonly forwardTo: string | undefined
  /** How many payments and deliveries are shown, newest first. */
  readonly most: number
}

const rowIdOf = (item: Payment | Delivery): string =>
  "pspReference" in item ? `payment-${item.pspReference}` : `delivery-${item.number}`

export const overview = ({ deliveries, forwardTo, most, payments }: Contents, visit: Visit): View => {
  const latest = <A extends Payment | Delivery>(
    id: string,
    title: string,
    all: ReadonlyArray<A>,
    row: (item: A) => Html,
    ifNone = ""
  ): Html => {
    const shown = all.slice(-most).toReversed()
    const last = shown.at(-1)
    // The link leads to the last row that is shown now, so the reader keeps their place.
    const address = last && `/?most=${4 * most}#${rowIdOf(last)}`
    const more = html`<p>
      These are the latest ${most} of ${all.length}. <a href="${address ?? ""}" data-key="more-${id}">Show more</a>
    </p>`
    return list(id, title, shown.map(row), ifNone, all.length > most ? more : "")
  }
  const rowOf = (delivery: Delivery): Html => deliveryRow(delivery, visit)
  const failed = deliveries.filter(hasFailed)
  const others = deliveries.filter((delivery) => !hasFailed(delivery))
  const advice =
    forwardTo === undefined
      ? "Register a webhook, or start the simulator with --forward-to."
      : `Each payment's events will go to ${forwardTo}.`

  const failures = new Map<string, number>()
  for (const { payment } of failed) failures.set(payment, (failures.get(payment) ?? 0) + 1)
  const markedRow = (payment: Payment): Html => paymentRow(payment, failures.get(payment.pspReference) ?? 0)
  const count = html`<p id="count"><a class="failed" href="#failed">${failedDeliveries(failed.length)}</a></p>`
  const hasOnlyFailures = failed.length > 0 && others.length === 0

  const content = html`${failed.length === 0 ? "" : count}
  ${latest("payments", "Payments", payments, markedRow, "None yet. Create one from your app.")}
  ${failed.length === 0 ? "" : latest("failed", "Failed deliveries", failed, rowOf)}
  ${hasOnlyFailures ? "" : latest("deliveries", "Webhook deliveries", others, rowOf, `None yet. ${advice}`)}`
  return { title: "Overview", content }
}
