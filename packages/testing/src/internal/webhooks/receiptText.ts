/** Describes a receiver's response in one line, for the log and the pages. */
import type { Delivery } from "./delivery.js"
import type { Receipt } from "./post.js"

const LONGEST_EXCERPT = 300

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", apos: "'", gt: ">", lt: "<", nbsp: " ", quot: '"' }

/** The text is made safe for a page when the page is rendered. */
export const inWords = (receipt: Receipt, { headers, signer }: Pick<Delivery, "headers" | "signer">): string => {
  if (receipt.status === undefined) return receipt.cause
  // A receiver's error page may repeat its secret, or the request's signature.
  const excerptOf = (text: string): string => {
    const signature = headers["authorization"]?.split("Signature=")[1] ?? signer.secret
    const safe = text.replaceAll(signer.secret, "<redacted>").replaceAll(signature, "<redacted>")
    const line = safe.replace(/\s+/g, " ").trim()
    // The copy lets go of the whole body, which a slice would keep in memory.
    return structuredClone(line.length > LONGEST_EXCERPT ? `${line.slice(0, LONGEST_EXCERPT)}…` : line)
  }
  const { body, location, status } = receipt
  if (status < 300) return `responded with ${status}`
  if (status < 400 && location !== undefined) {
    return `responded with ${status}, a redirect to ${excerptOf(location)}, which is not followed`
  }
  const text = isWebPage(body) ? textOf(body) : body
  return text.trim() === "" ? `responded with ${status}` : `responded with ${status}: ${excerptOf(text)}`
}

const isWebPage = (body: string): boolean => /^\s*<(?:!doctype html|html|head|body)\b/i.test(body)

/** Returns what a reader of the page would see, or its title if that is nothing. Express puts the cause there. */
const textOf = (page: string): string => {
  const [, title = ""] = /<title[^<>]*>([^<]*)/i.exec(page) ?? []
  const shown = page.replace(/<(script|style|title)\b.*?(?:<\/\1>|$)/gis, " ").replace(/<[^<>]*(?:>|$)/g, " ")
  return decoded(shown.trim() || title)
}

const decoded = (text: string): string =>
  text.replace(/&(?:#(\d{1,6})|#x([\da-f]{1,5})|(\w+));/gi, (whole, decimal?: string, hex?: string, name?: string) => {
    if (name !== undefined) return Object.hasOwn(ENTITIES, name) ? (ENTITIES[name] ?? whole) : whole
    return String.fromCodePoint(decimal === undefined ? parseInt(hex ?? "", 16) : Number(decimal))
  })
