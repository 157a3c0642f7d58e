/** The pages of a simulator on a server, in front of its APIs. They need no token, so only this machine's own pages may use them. */
import * as Effect from "effect/Effect"
import { type Handler, type Incoming, isLoopback, type Outgoing } from "../http/message.js"
import type { Payment } from "../payments/ledger.js"
import type { Vendor } from "../gateway/vendor.js"
import { notice, overview, payPage } from "./views.js"

const PAGES = /^\/(?:$|pay\/|deliveries\/)/
/** A browser would run or show these in place of going anywhere. */
const NO_DESTINATION = new Set(["javascript:", "data:", "vbscript:", "blob:", "file:"])

export const withPages =
  (vendor: Vendor): Handler =>
  (request) => {
    const isForPage = PAGES.test(request.path) && request.headers.authorization === undefined
    const answering = isForPage ? Effect.suspend(() => answer(vendor, request)) : vendor.handle(request)
    return Effect.tap(answering, (outgoing) => Effect.sync(() => vendor.journal.request(request, outgoing)))
  }

const answer = (vendor: Vendor, request: Incoming): Effect.Effect<Outgoing> => {
  if (isForeign(request))
    return Effect.succeed(
      notice(403, "Refused", "The simulator's pages are for this machine, and take no request from another site.")
    )
  if (request.method === "GET" || request.method === "HEAD") return Effect.succeed(show(vendor, request.path))
  if (request.method === "POST") return act(vendor, request.path)
  return Effect.succeed(notFound())
}

/** A link or a redirect from the shop may lead here. Another site's form or script may not, nor a name that only resolves here. */
const isForeign = ({ headers, method }: Incoming): boolean => {
  const own = `http://${headers.host ?? ""}`
  if (!/^[\w.:[\]]+$/.test(headers.host ?? "") || !URL.canParse(own) || !isLoopback(new URL(own))) return true
  if (headers.origin !== undefined && headers.origin !== own) return true
  const site = headers["sec-fetch-site"] ?? "none"
  const isVisit = method === "GET" && headers["sec-fetch-dest"] === "document"
  return site !== "none" && site !== "same-origin" && !isVisit
}

const notFound = (): Outgoing =>
  notice(404, "Not found", "There is no such page. The simulator forgets its payments when it stops.")

const paymentAt = ({ apis }: Vendor, id: string | undefined): Payment | undefined =>
  id === undefined ? undefined : apis.ledger.all().find(({ page }) => page?.id === id)

const show = (vendor: Vendor, path: string): Outgoing => {
  if (path === "/") return overview(vendor.apis.ledger.all(), vendor.apis.courier.log())
  const payment = paymentAt(vendor, /^\/pay\/(\w+)$/.exec(path)?.[1])
  return payment === undefined ? notFound() : payPage(payment)
}

const act = (vendor: Vendor, path: string): Effect.Effect<Outgoing> => {
  const [, number] = /^\/deliveries\/(\d+)\/resend$/.exec(path) ?? []
  const resending = vendor.apis.courier.resend(Number(number))
  if (resending !== undefined) return Effect.as(resending, seeOther("/"))

  const [, id, choice] = /^\/pay\/(\w+)\/(approve|reject)$/.exec(path) ?? []
  const payment = paymentAt(vendor, id)
  if (payment === undefined) return Effect.succeed(notFound())
  const state = choice === "approve" ? "AUTHORIZED" : "ABORTED"
  // A second click on the same button changes nothing, and leads to the same place.
  const refusal =
    payment.state === state ? undefined : vendor.apis.ledger.conclude(payment, state, { now: vendor.now() })
  if (refusal !== undefined) return Effect.succeed(notice(409, "Too late", refusal.detail))
  return Effect.succeed(seeOther(destinationOf(payment.page?.returnUrl) ?? `/pay/${id}`))
}

/** A parsed URL is ASCII with no line break, so it can add nothing to the headers. */
const destinationOf = (returnUrl = ""): string | undefined => {
  const url = URL.canParse(returnUrl) ? new URL(returnUrl) : undefined
  return url === undefined || NO_DESTINATION.has(url.protocol) ? undefined : url.href
}

const seeOther = (location: string): Outgoing => ({ status: 303, headers: { location }, body: "" })
