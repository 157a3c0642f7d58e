/** Reads what other processes have left in the store: a token, a pause, or the failure of the lease holder. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { Entry, Unavailable } from "../../TokenStore.js"
import type { Failed, Fetched, Outcome, Previous } from "../results.js"
import { waitAskedIn } from "../policy/ownership.js"
import { askingFor } from "../policy/failures.js"
import type { Claim, SharingServices } from "./claim.js"
import { fromNotice } from "./notices.js"
import { adopt, COUNTDOWN_ERROR, momentOf } from "./storedToken.js"

type Found = Option.Option<Entry>

/**
 * Searches the store, and returns `undefined` if it did not respond. Pauses are read only in the last search before a
 * request.
 */
export const look = (
  parts: SharingServices,
  claim: Claim,
  isLast: boolean
): Effect.Effect<Outcome | "nothing" | undefined> =>
  Effect.suspend(() => {
    const { guard, store, tools } = parts
    const { failure, pause, token } = claim.storeKeys
    const keys = [token, claim.waitingSince === undefined ? undefined : failure, isLast ? pause : undefined]

    let askedAt = 0
    const read = (key: string | undefined): Effect.Effect<Found, Unavailable> =>
      key === undefined ? Effect.succeed(Option.none()) : store.get(key)
    const run = (): Effect.Effect<Array<Found>, Unavailable> => {
      askedAt = tools.clock.now()
      return Effect.forEach(keys, read, { concurrency: keys.filter(Boolean).length })
    }

    return Effect.map(guard.run({ key: token, kind: "read", run }, claim.budget), (entries) => {
      if (entries === undefined) return undefined
      const [stored, failed, paused] = entries
      const fetched = tokenIn(parts, stored, token, claim.previous, askedAt)
      if (fetched !== undefined) return { _tag: "Fetched", fetched }
      return heedPause(parts, paused) ?? failureIn(parts, failed, claim) ?? "nothing"
    })
  })

/** Returns the stored token, if no API has rejected it and it is newer than the cached one. */
export const tokenIn = (
  { refused, tools }: SharingServices,
  entry: Found | undefined,
  storeKey: string,
  previous: Previous | undefined,
  askedAt: number
): Fetched | undefined => {
  if (entry === undefined || Option.isNone(entry) || refused.has(storeKey, entry.value.token.value)) return undefined
  return adopt(entry.value, previous, askedAt, momentOf(tools.clock))
}

/**
 * Applies a pause that another process has stored. If the pause is for all merchants, this process pauses too. If it is for
 * one merchant, that merchant gets the error, with the remaining time as `retryAfter`.
 */
const heedPause = ({ health, tools }: SharingServices, entry: Found | undefined): Failed | undefined => {
  const notice = entry && fromNotice(entry)
  const asked = notice && waitAskedIn(Cause.fail(notice.error))
  if (notice === undefined || asked === undefined) return undefined
  const cause = Cause.fail(askingFor(asked, notice.millisLeft))
  if (health.ownership.ownWaitIn(cause) !== undefined) return { _tag: "Failed", cause, triedAt: tools.clock.now() }
  health.joinPause(asked, notice.millisLeft)
  return undefined
}

/**
 * Returns the lease holder's failure. A notice from before this flight began to wait is ignored, because it is another
 * holder's.
 */
const failureIn = (
  { tools }: SharingServices,
  entry: Found | undefined,
  { waitingSince = 0 }: Claim
): Failed | undefined => {
  const now = tools.clock.now()
  const notice = entry && fromNotice(entry)
  if (notice === undefined || notice.age > now - waitingSince + COUNTDOWN_ERROR) return undefined
  // A notice does not say when its request was sent, so the earliest possible time is used.
  return { _tag: "Failed", cause: Cause.fail(notice.error), triedAt: now - notice.age - tools.settings.timeout }
}
