/** The pages of a simulator on a server, in front of its APIs. They need no token, so only this machine's own pages may use them. */
import { randomUUID } from "node:crypto"
import * as Effect from "effect/Effect"
import type { Vendor } from "../gateway/vendor.js"
import { type Handler, type Incoming, isLoopback, type Outgoing } from "../http/message.js"
import type { Payment } from "../payments/ledger.js"
import { page, type View } from "./html.js"
import type { Visit } from "./rows.js"
import { isOnTheWeb, notice, overview, paymentPage, payPage, shopOf, tooLate } from "./views.js"

const PAGES = /^\/(?:$|pay\/|deliveries\/|payments\/)/
const MOST_SHOWN = 50

const NOT_FOUND = notice(404, "Not found", "There is no such page. The simulator forgets its payments when it stops.")
const FOREIGN = notice(
  403,
  "Refused",
  "The simulator's pages are for this machine, and accept no request from another site."
)
const STALE = notice(409, "Nothing was done", "That page is from before the simulator restarted.")

/** A page, or the place to go to. */
type Answer = View | string

/** Returns a page that says why nothing was done, or the address at which a browser finds that page. */
type Refuse = (view: View, address: string) => Answer

export const withPages = (vendor: Vendor): Handler => {
  const run = randomUUID()
  const outgoing = (answer: Answer): Outgoing =>
    typeof answer === "string" ? { status: 303, headers: { location: answer }, body: "" } : page(answer, run)

  return (request) => {
    const isForPage = PAGES.test(request.path) && request.headers["authorization"] === undefined
    const answering = isForPage
      ? Effect.map(
          Effect.suspend(() => answerTo(request, vendor, run)),
          outgoing
        )
      : vendor.handle(request)
    // A page's own refresh is not logged, because an open page makes one every second.
    if (isForPage && request.method === "GET" && "x-simulator-refresh" in request.headers) return answering
    return Effect.tap(answering, (answer) => Effect.sync(() => vendor.journal.request(request, answer)))
  }
}

const answerTo = (request: Incoming, vendor: Vendor, run: string): Effect.Effect<Answer> => {
  if (isForeign(request)) return Effect.succeed(FOREIGN)
  if (request.method === "GET" || request.method === "HEAD") return Effect.succeed(show(request, vendor, run))
  if (request.method !== "POST") return Effect.succeed(NOT_FOUND)

  // A program may post with no form at all.
  const form = new URLSearchParams(request.body)
  // A browser cannot go Back to a page that was the response to a POST, so it is sent on to one with an address.
  const refuse: Refuse = (view, address) => (request.headers["sec-fetch-dest"] === "document" ? address : view)
  if ((form.get("run") ?? run) !== run) return Effect.succeed(refuse(STALE, "/?stale"))
  return resend(request.path, form, vendor) ?? Effect.succeed(decide(request.path, form, vendor, refuse))
}

/**
 * Whether another site made this request. A link or a redirect from the shop is allowed. Another site's form or script
 * is not, nor is a foreign host name that resolves to this machine.
 */
const isForeign = ({ headers, method }: Incoming): boolean => {
  const own = `http://${headers.host ?? ""}`
  if (!/^[\w.:[\]]+$/.test(headers.host ?? "") || !URL.canParse(own) || !isLoopback(new URL(own))) return true
  if (headers.origin !== undefined && headers.origin !== own) return true
  const site = headers["sec-fetch-site"] ?? "none"
  const isVisit = method === "GET" && headers["sec-fetch-dest"] === "document"
  return site !== "none" && site !== "same-origin" && !isVisit
}

const paymentAt = ({ apis }: Vendor, id: string | undefined): Payment | undefined =>
  id === undefined ? undefined : apis.ledger.all().find((payment) => payment.page.id === id)

const show = ({ path, query }: Incoming, vendor: Vendor, run: string): View => {
  const { courier, ledger } = vendor.apis
  const parameters = new URLSearchParams(query)
  const most = Math.max(Math.floor(Number(parameters.get("most"))) || 0, MOST_SHOWN)
  const here = most === MOST_SHOWN ? path : `${path}?most=${most}`
  const resent = parameters.get("run") === run ? Number(parameters.get("resent")) : undefined
  const visit: Visit = { run, id: randomUUID(), here, resent }

  if (parameters.has("stale")) return STALE
  if (path === "/") {
    return overview({ payments: ledger.all(), deliveries: courier.log(), forwardTo: vendor.forward?.url, most }, visit)
  }
  const toBePaid = paymentAt(vendor, /^\/pay\/(\w+)$/.exec(path)?.[1])
  if (toBePaid !== undefined) {
    const isLate = parameters.has("late") && toBePaid.state !== "CREATED"
    return isLate ? tooLate(toBePaid) : payPage(toBePaid, visit)
  }
  const payment = ledger.all().find(({ pspReference }) => path === `/payments/${pspReference}`)
  if (payment === undefined) return NOT_FOUND
  return paymentPage(
    payment,
    courier.log().filter((delivery) => delivery.payment === payment.pspReference),
    visit
  )
}

const resend = (path: string, form: URLSearchParams, { apis }: Vendor): Effect.Effect<Answer> | undefined => {
  const [, number] = /^\/deliveries\/(\d+)\/resend$/.exec(path) ?? []
  const resending = apis.courier.resend(Number(number), form.get("click") ?? undefined)
  if (resending === undefined) return undefined
  const from = form.get("from") ?? ""
  if (!form.has("run") || !/^\/(?:payments\/[\da-f-]+)?(?:\?most=\d+)?$/.test(from)) return Effect.as(resending, "/")
  const query = `${from.includes("?") ? "&" : "?"}resent=${number}&run=${form.get("run")}`
  return Effect.as(resending, `${from}${query}#delivery-${number}`)
}

const decide = (path: string, form: URLSearchParams, vendor: Vendor, refuse: Refuse): Answer => {
  const [, id, choice] = /^\/pay\/(\w+)\/(approve|reject)$/.exec(path) ?? []
  const payment = paymentAt(vendor, id)
  if (payment === undefined) return refuse(NOT_FOUND, "/pay/unknown")
  const state = choice === "approve" ? "AUTHORIZED" : "ABORTED"
  // A second click on the same button changes nothing, and leads to the same place.
  const refusal =
    payment.state === state ? undefined : vendor.apis.ledger.conclude(payment, state, { now: vendor.now() })
  if (refusal !== undefined) return refuse(tooLate(payment), `/pay/${id}?late`)

  const shop = shopOf(payment)
  // A browser with no app for the scheme would stay where it is, and show nothing.
  const canGoThere = shop !== undefined && (isOnTheWeb(shop) || !form.has("run"))
  return canGoThere ? shop.href : `/pay/${id}`
}
