/** Which of the vendor's APIs know a repeated write by which header. One that has none carries a repeat out again. */
import type * as Headers from "@effect/platform/Headers"

/** By the start of the path. The first that fits is used. */
const KEY_HEADERS: ReadonlyArray<readonly [path: RegExp, header: string | undefined]> = [
  [/^(?:epayment|recurring)\//, "Idempotency-Key"],
  [/^pos\/v10\//, "X-MobilePay-Idempotency-Key"],
  [/^ecomm\/v2\/payments\/[^/]+\/(?:capture|refund)\/$/, "X-Request-Id"],
  [/^ecomm\/v2\/payments\/$/, undefined],
  [/^(?:webhooks|qr|order-management)\//, undefined]
]

/** On any other path, the caller knows better than we do. */
const TRUSTED = ["Idempotency-Key", "X-MobilePay-Idempotency-Key"]

/** A gateway's URL may have a path of its own, and then the API is known by its name and version. */
const beforeApi = /^\/(?:.*?\/)??(?=(?:epayment|recurring|pos|ecomm|webhooks|qr|order-management)\/v\d)|^\//

/** The path as the gateway routes it, from the API's name on, and with a slash at its end. */
const routeOf = (url: string): string => {
  const base = "https://path.invalid"
  const { pathname } = URL.canParse(url, base) ? new URL(url, base) : { pathname: url }
  const decoded = pathname.replace(/%([2-7][\da-f])/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
  return `${decoded}/`.toLowerCase().replace(/\/+/g, "/").replace(beforeApi, "")
}

/** The headers that make a write to this path or URL safe to repeat. */
export const keyHeadersFor = (url: string): ReadonlyArray<string> => {
  const route = routeOf(url)
  const listed = KEY_HEADERS.find(([path]) => path.test(route))
  if (listed === undefined) return TRUSTED
  return listed[1] === undefined ? [] : [listed[1]]
}

export const isRead = (method: string): boolean => method === "GET" || method === "HEAD"

/** Untyped callers set any value, and it is sent as text. */
const keysIn = (headers: Headers.Headers, names: ReadonlyArray<string>): ReadonlyArray<string> =>
  names
    .map((name) => name.toLowerCase())
    .filter((name) => name in headers)
    .map((name) => String(headers[name]).trim())

export const hasKey = (url: string, headers: Headers.Headers): boolean =>
  keysIn(headers, keyHeadersFor(url)).some((key) => key !== "")

/** What JavaScript makes of a value that is missing, or is no text. */
const isSlip = (key: string): boolean => /^(?:undefined|null|NaN|\[object \w+\])$/.test(key)

const ANY_KEY_HEADER = [...TRUSTED, "X-Request-Id"].map((name) => name.toLowerCase())

/** Says why a request's key must not be sent, if it must not. */
export const objectionToKey = (method: string, url: string, headers: Headers.Headers): string | undefined => {
  // Nearly every request passes here, with no look at its path.
  const hasSlip = ANY_KEY_HEADER.some((name) => name in headers && isSlip(String(headers[name]).trim()))
  if (isRead(method) || !hasSlip) return undefined
  const slip = keysIn(headers, keyHeadersFor(url)).find(isSlip)
  if (slip === undefined) return undefined
  return `the idempotency key is the text "${slip}", which other writes would share, so nothing was sent`
}
