/** Reads what the other processes have left: a token, the failure of a holder that was waited for, or a pause. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { Entry, Unavailable } from "../../TokenStore.js"
import type { Failed, Fetched, Outcome, Previous } from "../directory.js"
import { askingFor, waitAskedIn } from "../policy/failures.js"
import type { Claim, Parts } from "./claim.js"
import { fromNotice } from "./notices.js"
import { adopt, COUNTDOWN_ERROR, momentOf } from "./storedToken.js"

type Found = Option.Option<Entry>

/** Gives `undefined` if the store did not say. Pauses are looked for only in the last look before a request. */
export const look = (parts: Parts, claim: Claim, isLast: boolean): Effect.Effect<Outcome | "nothing" | undefined> =>
  Effect.suspend(() => {
    const { guard, store, tools } = parts
    const { failure, pause, released, token } = claim.storeKeys
    const keys = [token, released?.token, claim.waitingSince === undefined ? undefined : failure]
    if (isLast) keys.push(pause, released?.pause)

    let askedAt = 0
    const read = (key: string | undefined): Effect.Effect<Found, Unavailable> =>
      key === undefined ? Effect.succeed(Option.none()) : store.get(key)
    const run = (): Effect.Effect<Array<Found>, Unavailable> => {
      askedAt = tools.clock.now()
      return Effect.forEach(keys, read, { concurrency: keys.filter(Boolean).length })
    }

    return Effect.map(guard.run({ key: token, kind: "read", run }, claim.budget), (entries) => {
      if (entries === undefined) return undefined
      const [bound, unbound, failed, ...pauses] = entries
      const take = (entry: Found | undefined): Fetched | undefined =>
        tokenIn(parts, entry, token, claim.previous, askedAt)
      const fetched = take(bound) ?? take(unbound)
      if (fetched !== undefined) return { _tag: "Fetched", fetched }
      return heedPauses(parts, pauses) ?? failureIn(parts, failed, claim) ?? "nothing"
    })
  })

/** The stored token, if no API has refused it and it can follow the one that is held. */
export const tokenIn = (
  { refused, tools }: Parts,
  entry: Found | undefined,
  storeKey: string,
  previous: Previous | undefined,
  askedAt: number
): Fetched | undefined => {
  if (entry === undefined || Option.isNone(entry) || refused.has(storeKey, entry.value.token.value)) return undefined
  return adopt(entry.value, previous, askedAt, momentOf(tools.clock))
}

/** A pause of all merchants is joined. A merchant's own is its failure, and asks for what is left of the wait. */
const heedPauses = ({ health, tools }: Parts, entries: ReadonlyArray<Found>): Failed | undefined => {
  for (const entry of entries) {
    const notice = fromNotice(entry)
    const asked = notice && waitAskedIn(Cause.fail(notice.error))
    if (notice === undefined || asked === undefined) continue
    if (health.credentials === "SharedKeys") health.joinPause(asked, notice.millisLeft)
    else return { _tag: "Failed", cause: Cause.fail(askingFor(asked, notice.millisLeft)), triedAt: tools.clock.now() }
  }
  return undefined
}

/** Only a failure from after the wait began is the awaited holder's. */
const failureIn = ({ tools }: Parts, entry: Found | undefined, { waitingSince = 0 }: Claim): Failed | undefined => {
  const now = tools.clock.now()
  const notice = entry && fromNotice(entry)
  if (notice === undefined || notice.age > now - waitingSince + COUNTDOWN_ERROR) return undefined
  // A notice does not say when its request left, so this is the earliest that it can have.
  return { _tag: "Failed", cause: Cause.fail(notice.error), triedAt: now - notice.age - tools.settings.timeout }
}
