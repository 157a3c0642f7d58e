/** A delivery, its states, and how each is put in words. */
import type { Receipt } from "./post.js"
import type { Signer } from "./signature.js"

export interface Parcel {
  readonly signer: Signer
  /** Its payment's own id. One payment's parcels for one registration go one at a time, in order. */
  readonly payment: string
  readonly reference: string
  readonly type: string
  readonly body: string
}

/** Only the courier changes one. */
export interface Delivery extends Parcel {
  readonly number: number
  readonly createdAt: number
  /** False for a URL on another machine, to which nothing is ever sent. */
  readonly isLocal: boolean
  /** Where it stands among its payment's deliveries. */
  turn: "waiting" | "now" | "over"
  /** Those of the latest attempt. */
  headers: Readonly<Record<string, string>>
  attempts: number
  inProgress: number
  /** The attempt that ended last. */
  last:
    | { readonly attempt: number; readonly at: number; readonly status: number | undefined; readonly words: string }
    | undefined
}

export type State = "held" | "sending" | "delivered" | "retrying" | "givenUp" | "notSent"

export const isTaken = ({ last }: Delivery): boolean => last?.status !== undefined && last.status < 300

export const stateOf = (delivery: Delivery): State => {
  if (!delivery.isLocal) return "notSent"
  if (delivery.inProgress > 0) return "sending"
  if (isTaken(delivery)) return "delivered"
  if (delivery.turn === "waiting") return "held"
  if (delivery.turn === "over") return "givenUp"
  return delivery.last === undefined ? "sending" : "retrying"
}

/** What came of its last attempt. */
export const outcomeOf = ({ isLocal, last }: Delivery): string => {
  if (!isLocal) return "not sent, since the URL is not on this machine"
  if (last === undefined) return ""
  return last.attempt === 1 ? last.words : `${last.words}, at attempt ${last.attempt}`
}

const LONGEST_EXCERPT = 300

/** A receiver's error page may repeat its secret, or the request's signature. */
export const inWords = (receipt: Receipt, { headers, signer }: Delivery): string => {
  if (receipt.status === undefined) return receipt.cause
  const excerptOf = (text: string): string => {
    const signature = headers["authorization"]?.split("Signature=")[1] ?? signer.secret
    const safe = text.replaceAll(signer.secret, "<redacted>").replaceAll(signature, "<redacted>")
    const line = safe.replace(/\s+/g, " ").trim()
    return line.length > LONGEST_EXCERPT ? `${line.slice(0, LONGEST_EXCERPT)}…` : line
  }
  const { body, location, status } = receipt
  if (status < 300) return `answered ${status}`
  if (status < 400 && location !== undefined) {
    return `answered ${status}, a redirect to ${excerptOf(location)}, which is not followed`
  }
  return body.trim() === "" ? `answered ${status}` : `answered ${status}: ${excerptOf(body)}`
}
