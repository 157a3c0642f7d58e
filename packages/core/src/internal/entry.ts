import type * as Cause from "effect/Cause"
import type { AccessToken } from "../AccessToken.js"
import type { MerchantVat } from "../MerchantVat.js"
import type { TokenError } from "../TokenError.js"
import type { Due } from "./agenda.js"
import type { Linked } from "./linkedList.js"

/** A merchant, or `undefined` for the unbound token. */
export type Key = MerchantVat | undefined

/** The `usableUntil` of a token that an API refused. */
export const REFUSED = -1

/** The `scheduleState` of a key whose refresh schedule has ended. */
export const ENDED: unique symbol = Symbol()

/** A run of failed requests. */
export interface Trouble {
  readonly cause: Cause.Cause<TokenError>
  readonly failures: number
  readonly coolsDownAt: number
}

/** All that is kept for one key. There may be 100,000, so each field counts. Times are on the steady clock. */
export class Entry implements Linked<Entry>, Due {
  readonly key: Key
  /** The newest token, usable or not. */
  token: AccessToken | undefined = undefined
  usableUntil = 0
  /** Until then, a refusal does not drop the token. */
  keptUntil = 0
  trouble: Trouble | undefined = undefined

  scheduleState: unknown
  renewAt: number | undefined = undefined
  dueAt = 0
  position = -1

  lastRead: number
  reused = false
  previous: Entry | undefined = undefined
  next: Entry | undefined = undefined

  constructor(key: Key, now: number, scheduleState: unknown) {
    this.key = key
    this.lastRead = now
    this.scheduleState = scheduleState
  }
}
