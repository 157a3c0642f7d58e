/**
 * Decides whether a request is idempotent, and so may be retried. Each of the vendor's APIs takes its idempotency key
 * in one header, or takes none. An API that takes none ignores the header, and would execute a retried write again.
 */
import { percentDecoded } from "../secrets/scrub.js"
import type { PlainHeaders } from "./headers.js"

/** The writes that honour a key, and the key's header. No other write is retried. */
const KEY_HEADERS: ReadonlyArray<readonly [route: RegExp, header: string]> = [
  [/^(?:epayment|checkout)\/|^management\/v1\/product-orders\/$/, "Idempotency-Key"],
  // Creating an agreement requires a key, but the vendor's own shop plugin reports that the key is ignored.
  [/^recurring\/(?!v\d+\/agreements\/$)/, "Idempotency-Key"],
  [/^pos\/v10\//, "X-MobilePay-Idempotency-Key"],
  [/^ecomm\/v2\/payments\/[^/]+\/(?:capture|refund)\/$/, "X-Request-Id"]
]

/** Matches whatever precedes an API's name and version, because a gateway's URL may have a path of its own. */
const BEFORE_API = /^\/(?:.*?\/)??(?=[\w-]+\/v\d+\/(?![\w-]+\/v\d+\/))|^\//

/** Returns the path as the gateway routes it: from the API's name on, in lower case, and with a slash at its end. */
export const routeOf = (pathname: string): string =>
  `${percentDecoded(pathname)}/`.toLowerCase().replace(/\/+/g, "/").replace(BEFORE_API, "")

/** Returns the header that makes a write to this path safe to retry, if there is one. */
export const keyHeaderFor = (pathname: string): string | undefined => {
  const route = routeOf(pathname)
  return KEY_HEADERS.find(([pattern]) => pattern.test(route))?.[1]
}

export const isRead = (method: string): boolean => method === "GET" || method === "HEAD"

/** Returns a write's idempotency key, if it has one that its API honours. */
export const honouredKeyOf = (url: URL, headers: PlainHeaders): string | undefined =>
  headers[keyHeaderFor(url.pathname)?.toLowerCase() ?? ""] || undefined

/** Returns the reason why a write's key must not be sent: it is what JavaScript makes of a value that is missing or is not text. */
export const objectionToKey = (key: string | undefined): string | undefined =>
  key !== undefined && /^(?:undefined|null|NaN|\[object \w+\])$/.test(key)
    ? `the idempotency key is the text "${key}", which other writes would share, so nothing was sent`
    : undefined
