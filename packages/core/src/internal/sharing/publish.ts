/** Stores the result of a token request for the other processes, and releases the lease. */
import * as Effect from "effect/Effect"
import type { Entry } from "../../TokenStore.js"
import type { Failed, Fetched, Outcome } from "../results.js"
import { errorIn } from "../policy/failureRecord.js"
import { type Claim, LOOK_BUDGET, type SharingServices } from "./claim.js"
import { LEASE_MILLIS } from "./lease.js"
import { tokenIn } from "./look.js"
import { toNotice } from "./notices.js"
import { momentOf, toEntry } from "./storedToken.js"
import { STORE_LIMIT } from "./storeGuard.js"

/**
 * The most milliseconds that a caller waits for the store, including the save. A slower save continues in the
 * background.
 */
const SAVE_BUDGET = 450

/** Saves the result. Callers wait for a quick save, so that a process that exits at once has still shared its token. */
export const publish = (parts: SharingServices, claim: Claim, outcome: Outcome): Effect.Effect<void> =>
  Effect.async<void>((resume) => {
    const { guard, refused, tools } = parts
    // If the endpoint issues a rejected token again, that token is valid after all.
    if (outcome._tag === "Fetched") refused.delete(claim.storeKeys.token, outcome.fetched.value)

    const millis = Math.max(claim.budget.millis - (LOOK_BUDGET - SAVE_BUDGET), 0)
    const stopCounting = tools.timeouts.count({ ...STORE_LIMIT, millis }, () => resume(Effect.void))
    const goOn = (): void => {
      stopCounting()
      resume(Effect.void)
    }
    if (guard.isDown || millis === 0) goOn()

    const save = Effect.onInterrupt(saveOutcome(parts, claim, outcome), () => claim.lease.abandon)
    tools.background.start(save, () => claim.lease.release(goOn))
  })

const saveOutcome = (parts: SharingServices, claim: Claim, outcome: Outcome): Effect.Effect<void> => {
  if (outcome._tag === "Fetched") return saveToken(parts, claim, outcome.fetched)
  return outcome._tag === "Failed" ? saveFailure(parts, claim, outcome) : Effect.void
}

const write = ({ guard, store }: SharingServices, key: string, entry: () => Entry): Effect.Effect<unknown> =>
  guard.run({ key, kind: "write", run: () => store.set(key, entry()) })

const saveToken = (parts: SharingServices, { lease, storeKeys }: Claim, fetched: Fetched): Effect.Effect<void> =>
  Effect.gen(function* () {
    if (!lease.isUnbroken && (yield* hasNewer(parts, storeKeys.token, fetched))) return
    yield* write(parts, storeKeys.token, () => toEntry(fetched, momentOf(parts.tools.clock)))
  })

/**
 * Checks whether another process took over and saved a newer token while this one was frozen. If the store does not respond, it assumes so.
 */
const hasNewer = (parts: SharingServices, key: string, ours: Fetched): Effect.Effect<boolean> =>
  Effect.map(parts.guard.run({ key, kind: "read", run: () => parts.store.get(key) }), (found) => {
    if (found === undefined) return true
    return tokenIn(parts, found, key, { ...ours, isRefused: false }, parts.tools.clock.now()) !== undefined
  })

const saveFailure = (
  parts: SharingServices,
  { flight, lease, storeKeys }: Claim,
  failure: Failed
): Effect.Effect<void> =>
  Effect.gen(function* () {
    const { clock } = parts.tools
    const error = errorIn(failure.cause)
    // A defect or an unreadable secret concerns only this process, so it is not shared.
    if (error === undefined || (error._tag === "Network" && error.reason === "SecretUnavailable")) return

    const pause = parts.health.pauseAfter(flight.key, failure)
    if (pause !== undefined) {
      yield* write(parts, storeKeys.pause, () => toNotice(pause.error, pause.until - clock.now(), clock.wall()))
    }
    if (lease.isUnbroken) yield* write(parts, storeKeys.failure, () => toNotice(error, LEASE_MILLIS, clock.wall()))
  })
