/** Lets `retrySafely` and one of our clients share the state of an attempt, through any wrappers between the two. */
import * as Context from "effect/Context"
import type * as Effect from "effect/Effect"
import type { Target } from "../rules/idempotency.js"

/** The state that all attempts of one call share. */
export interface CallRecord {
  /** The first request as the app's middleware left it, which may have changed its idempotency key or its path. */
  first: Target | undefined
  /** How many requests the call has sent. */
  requests: number
}

/** Only our clients write to an attempt. Any other client leaves it unchanged, and is assumed to have sent the call. */
export interface Attempt {
  readonly call: CallRecord
  isWaitingForToken: boolean
  /** How many requests this attempt has sent, not counting those that got 401. */
  sends: number
  /** An effect that ends when the client's layer closes. */
  closing: Effect.Effect<void> | undefined
}

export const Attempt: Context.Tag<Attempt, Attempt> = Context.GenericTag("@effect-mobilepay/platform/Attempt")

export const newCallRecord = (): CallRecord => ({ first: undefined, requests: 0 })

export const newAttempt = (call: CallRecord = newCallRecord()): Attempt => ({
  call,
  isWaitingForToken: false,
  sends: 0,
  closing: undefined
})
