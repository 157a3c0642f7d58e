/** What one of our clients tells `retrySafely` about a call in progress, through any wrappers between the two. */
import * as Context from "effect/Context"
import type * as Effect from "effect/Effect"

/** Only the client writes to it. Any other client leaves it as it is, and so may have sent the call. */
export interface Attempt {
  isWaitingForToken: boolean
  /** How often the call has left, without those times that it was refused with 401. */
  sends: number
  /** Ends when the client's layer closes. */
  closing: Effect.Effect<void> | undefined
}

export const Attempt: Context.Tag<Attempt, Attempt> = Context.GenericTag("@effect-mobilepay/platform/Attempt")

export const newAttempt = (): Attempt => ({ isWaitingForToken: false, sends: 0, closing: undefined })
