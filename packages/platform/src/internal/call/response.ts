/** Makes a Web `Response` from whole bytes, which behaves as one from fetch does. */
import type { Incoming } from "../transport/transport.js"

/** A `Response` with one of these statuses cannot have a body. */
const BODILESS = new Set([204, 205, 304])

export const toResponse = ({ body, headers, status, statusText }: Incoming, url: string, method?: string): Response => {
  // fetch gives any status and any phrase that a server sends, but the constructor takes only the standard ones.
  const init = {
    headers,
    status: status >= 200 && status < 600 ? status : 500,
    statusText: statusText.replace(/[^\t -~]/g, "")
  }
  const response = new Response(BODILESS.has(status) || method === "HEAD" ? null : body, init)
  return withFields(response, {
    ...(init.status !== status && { status: { value: status } }),
    ...(init.statusText !== statusText && { statusText: { value: statusText } }),
    url: { get: () => (URL.canParse(url) ? new URL(url).href : url) },
    type: { value: "basic" }
  })
}

/** Only fetch itself can give a `Response` these fields, and a clone would lose them. */
const withFields = (response: Response, fields: PropertyDescriptorMap): Response => {
  const clone = (): Response => withFields(Response.prototype.clone.call(response), fields)
  return Object.defineProperties(response, { ...fields, clone: { value: clone, configurable: true, writable: true } })
}
