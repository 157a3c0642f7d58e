/** Decides where a request goes. Credentials are sent to the gateway's origin and nowhere else. */
import { percentDecoded } from "../secrets/scrub.js"
import { isRead, routeOf } from "./idempotency.js"

const NAMES_A_HOST = /^\s*(?:[a-z][a-z\d+.-]*:|[/\\]{2})/i

/** Joins a path to the gateway's URL. A URL that names a host of its own is returned unchanged. */
export const resolveUrl = (gateway: string, target: string): string => {
  if (NAMES_A_HOST.test(target)) return target
  return target.startsWith("/") ? gateway + target : `${gateway}/${target}`
}

const parse = (text: string): URL | undefined => {
  try {
    return new URL(text)
  } catch {
    return undefined
  }
}

/** Whether the path has a `.` or `..` segment, in any spelling that a URL parser or a gateway would resolve. */
const hasDotSegment = (text: string): boolean => {
  const [path = ""] = text.replace(/[\t\n\r]/g, "").split("?", 1)
  return /[/\\]\.\.?(?:[/\\;]|[\p{Cc} ]*$)/u.test(percentDecoded(percentDecoded(path)))
}

/** The APIs whose writes take no query, and whose paths hold an id from the app and then name what is to be done. */
const TAKES_NO_QUERY = /^(?:epayment|recurring|ecomm)\//

const ENCODE = "so nothing was sent. Use encodeURIComponent for a value in a path"

/**
 * Returns the parsed URL, or the reason why nothing may be sent to it. A `#`, a `?` or a `..` in a value that the app
 * has put into a path would cut off the rest of that path, and could turn a capture into a refund.
 */
export const destinationOf = (method: string, text: string, origin: string): URL | string => {
  const url = parse(text)
  if (url?.origin !== origin || url.username !== "" || url.password !== "") {
    return `credentials are sent only to ${origin}`
  }
  if (text.includes("#")) return `the URL has a fragment, ${ENCODE}`
  if (hasDotSegment(text)) return `the path has a dot segment, ${ENCODE}`
  const hasStrayQuery = !isRead(method) && text.includes("?") && TAKES_NO_QUERY.test(routeOf(url.pathname))
  return hasStrayQuery ? `a write to this API has no query, ${ENCODE}` : url
}
