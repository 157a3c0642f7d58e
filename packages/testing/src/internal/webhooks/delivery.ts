/** A delivery and its attempts. Its state is worked out from those, so no attempt can overwrite another's result. */
import type { Signer } from "./signature.js"

export interface Parcel {
  readonly signer: Signer
  /** The id of its payment. One payment's parcels for one registration are sent one at a time, in order. */
  readonly payment: string
  readonly reference: string
  readonly type: string
  readonly body: string
}

export interface Attempt {
  /** The first attempt is 1. */
  readonly number: number
  /** How the attempt came about, if it was made by hand. */
  readonly resent: "again" | "outOfOrder" | undefined
  /** It is absent until the attempt has ended. */
  result: Result | undefined
}

export interface Result {
  readonly at: number
  /** The receiver's status, if it responded. */
  readonly status: number | undefined
  readonly words: string
}

/** Only the courier changes a delivery. */
export interface Delivery extends Parcel {
  readonly number: number
  readonly createdAt: number
  /** False for a URL on another machine, to which nothing is ever sent. */
  readonly isLocal: boolean
  /** Why the delivery was not sent when its event happened, if it was not. */
  readonly notSent: string | undefined
  /** Where the delivery stands among those of its payment. */
  turn: "waiting" | "now" | "over"
  /** The headers of the latest attempt. */
  headers: Readonly<Record<string, string>>
  /** In the order in which they started. A resend can start while an earlier attempt is still waiting for a response. */
  readonly attempts: Array<Attempt>
}

export type State = "held" | "sending" | "delivered" | "retrying" | "givenUp" | "notSent"

export const isSuccess = ({ result }: Attempt): boolean => result?.status !== undefined && result.status < 300

/** A delivery that has succeeded once stays delivered. */
export const isDelivered = ({ attempts }: Delivery): boolean => attempts.some(isSuccess)

/** Returns the result of the latest attempt that has ended. */
export const lastResult = ({ attempts }: Delivery): Result | undefined =>
  attempts.findLast(({ result }) => result !== undefined)?.result

/** Whether a delivery that should have reached this machine has not, although it was tried or turned away. */
export const hasFailed = (delivery: Delivery): boolean =>
  delivery.isLocal && !isDelivered(delivery) && (lastResult(delivery) !== undefined || delivery.notSent !== undefined)

export const stateOf = (delivery: Delivery): State => {
  const { attempts, isLocal, turn } = delivery
  if (!isLocal) return "notSent"
  if (isDelivered(delivery)) return "delivered"
  if (attempts.some(({ result }) => result === undefined)) return "sending"
  if (turn === "now") return attempts.length === 0 ? "sending" : "retrying"
  return turn === "waiting" ? "held" : "givenUp"
}

/** Describes how an attempt ended. The first one needs no number. */
export const describeAttempt = ({ number, result }: Attempt): string => {
  const words = result?.words ?? ""
  return number === 1 ? words : `${words}, at attempt ${number}`
}
