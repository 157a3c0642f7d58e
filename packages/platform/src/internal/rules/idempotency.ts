/**
 * Decides whether a request is idempotent, and so may be retried. Each of the vendor's APIs takes its idempotency key
 * in one header, or takes none. An API that takes none ignores the header, and would execute a retried write again.
 */
import type { PlainHeaders } from "./headers.js"

/** The parts of a request that the rules look at. The URL may be a path. */
export interface Target {
  readonly method: string
  readonly url: string
  readonly headers: PlainHeaders
}

/** Each API's key header, by the start of the path. The first row that matches is used. */
const KEY_HEADERS: ReadonlyArray<readonly [path: RegExp, header: string | undefined]> = [
  [/^(?:epayment|recurring)\//, "Idempotency-Key"],
  [/^pos\/v10\//, "X-MobilePay-Idempotency-Key"],
  [/^ecomm\/v2\/payments\/[^/]+\/(?:capture|refund)\/$/, "X-Request-Id"],
  [/^(?:ecomm|webhooks|qr|order-management|donations|vipps-login-ciba)\//, undefined],
  [/^point-of-sale\/v\d+\/loyalty-check-in\//, undefined],
  [/^psp\/v\d+\/psppayments\/init\//, undefined]
]

/** On a path that is not listed, the caller is trusted to know that the API honours one of these headers. */
const TRUSTED = ["Idempotency-Key", "X-MobilePay-Idempotency-Key"]

/** Every header that can hold an idempotency key, in lower case. */
const ANY_KEY_HEADER = [...TRUSTED, "X-Request-Id"].map((name) => name.toLowerCase())

const VERSIONED_APIS = "epayment|recurring|pos|ecomm|webhooks|qr|order-management|donations|point-of-sale|psp"
/** Matches whatever precedes an API's name. A gateway's URL may have a path of its own. */
const BEFORE_API = new RegExp(String.raw`^/(?:.*?/)??(?=(?:${VERSIONED_APIS})/v\d|vipps-login-ciba/)|^/`)

/** Returns the path as the gateway routes it: from the API's name on, in lower case, and with a slash at its end. */
const routeOf = (url: string): string => {
  const base = "https://path.invalid"
  const { pathname } = URL.canParse(url, base) ? new URL(url, base) : { pathname: url }
  const decoded = pathname.replace(/%([2-7][\da-f])/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
  return `${decoded}/`.toLowerCase().replace(/\/+/g, "/").replace(BEFORE_API, "")
}

/** Returns the headers that make a write to this path or URL safe to retry. */
export const keyHeadersFor = (url: string): ReadonlyArray<string> => {
  const route = routeOf(url)
  const listed = KEY_HEADERS.find(([path]) => path.test(route))
  if (listed === undefined) return TRUSTED
  return listed[1] === undefined ? [] : [listed[1]]
}

export const isRead = (method: string): boolean => method === "GET" || method === "HEAD"

/** Returns the keys that the request's API honours. Untyped callers can set any value, and it is sent as text. */
const keysOf = ({ headers, url }: Target): ReadonlyArray<string> =>
  keyHeadersFor(url)
    .map((name) => name.toLowerCase())
    .filter((name) => name in headers)
    .map((name) => String(headers[name]).trim())

export const isIdempotent = (request: Target): boolean =>
  isRead(request.method) || keysOf(request).some((key) => key !== "")

/** Returns the key headers that a retry must carry, if it is a retry of the write `first`. */
export const keysForRetry = (first: Target, retry: Target): Record<string, string> => {
  const isSameWrite = first.method === retry.method && routeOf(first.url) === routeOf(retry.url)
  if (isRead(first.method) || !isSameWrite) return {}
  const names = keyHeadersFor(first.url).map((name) => name.toLowerCase())
  return Object.fromEntries(Object.entries(first.headers).filter(([name]) => names.includes(name)))
}

/** Whether the key is what JavaScript makes of a value that is missing, or that is not text. */
const isAccidental = (key: string): boolean => /^(?:undefined|null|NaN|\[object \w+\])$/.test(key)

/** Returns the reason why the request's idempotency key must not be sent, or `undefined` if it may be. */
export const objectionToKey = (request: Target): string | undefined => {
  const { headers, method } = request
  if (isRead(method)) return undefined
  // Nearly every request passes this check, which does not have to parse the path.
  if (!ANY_KEY_HEADER.some((name) => name in headers && isAccidental(String(headers[name]).trim()))) return undefined
  const key = keysOf(request).find(isAccidental)
  if (key === undefined) return undefined
  return `the idempotency key is the text "${key}", which other writes would share, so nothing was sent`
}
