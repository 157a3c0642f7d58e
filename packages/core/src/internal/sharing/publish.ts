/** Tells the other processes what the vendor answered, and gives the lease back. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { TokenError } from "../../TokenError.js"
import type { Entry } from "../../TokenStore.js"
import type { Fetched, Outcome } from "../client.js"
import { ownPauseFor } from "../policy.js"
import { type Claim, LOOK_BUDGET, type Parts } from "./claim.js"
import { LEASE_MILLIS } from "./lease.js"
import { tokenIn } from "./look.js"
import { toNotice } from "./notices.js"
import { momentOf, toEntry } from "./storedToken.js"
import { STORE_LIMIT } from "./storeGuard.js"

/** A caller waits for the save while its whole loss is below this. A slower save goes on in the background. */
const SAVE_BUDGET = 450

/** Callers wait for the save if it is quick, so that a process which exits at once has still shared its token. */
export const publish = (parts: Parts, claim: Claim, outcome: Outcome): Effect.Effect<void> =>
  Effect.async<void>((resume) => {
    const { guard, refused, tools } = parts
    // An endpoint that gives a refused token again vouches for it.
    if (outcome._tag === "Fetched") refused.delete(claim.storeKeys.token, outcome.fetched.value)

    const millis = Math.max(claim.budget.millis - (LOOK_BUDGET - SAVE_BUDGET), 0)
    const stopCounting = tools.limits.count({ ...STORE_LIMIT, millis }, () => resume(Effect.void))
    const goOn = (): void => {
      stopCounting()
      resume(Effect.void)
    }
    if (guard.isDown || millis === 0) goOn()

    const save = Effect.onInterrupt(saveOutcome(parts, claim, outcome), () => claim.lease.abandon)
    tools.background.start(save, () => claim.lease.release(goOn))
  })

const saveOutcome = (parts: Parts, claim: Claim, outcome: Outcome): Effect.Effect<void> => {
  if (outcome._tag === "Fetched") return saveToken(parts, claim, outcome.fetched)
  const error = outcome._tag === "Failed" ? sharable(outcome.cause) : undefined
  return error === undefined ? Effect.void : saveFailure(parts, claim, error)
}

const write = ({ guard, store }: Parts, key: string, entry: () => Entry): Effect.Effect<unknown> =>
  guard.run({ key, kind: "write", run: () => store.set(key, entry()) })

const saveToken = (parts: Parts, { lease, storeKeys }: Claim, fetched: Fetched): Effect.Effect<void> =>
  Effect.gen(function* () {
    if (!lease.isUnbroken && (yield* hasNewer(parts, storeKeys.token, fetched))) return
    yield* write(parts, storeKeys.token, () => toEntry(fetched, momentOf(parts.tools.clock)))
  })

/** While a holder was stopped, another may have taken over. A store that does not say counts as a yes. */
const hasNewer = (parts: Parts, key: string, ours: Fetched): Effect.Effect<boolean> =>
  Effect.map(parts.guard.run({ key, kind: "read", run: () => parts.store.get(key) }), (found) => {
    if (found === undefined) return true
    return tokenIn(parts, found, key, { ...ours, isRefused: false }, parts.tools.clock.now()) !== undefined
  })

const saveFailure = (parts: Parts, claim: Claim, error: TokenError): Effect.Effect<void> =>
  Effect.gen(function* () {
    const { clock } = parts.tools
    const { lease, storeKeys } = claim
    const pause = pauseAfter(parts, claim, error)
    if (pause !== undefined) {
      const until = clock.now() + pause.millis
      yield* write(parts, storeKeys.pause, () => toNotice(pause.error, until - clock.now(), clock.wall()))
    }
    if (lease.isUnbroken) yield* write(parts, storeKeys.failure, () => toNotice(error, LEASE_MILLIS, clock.wall()))
  })

const pauseAfter = ({ gate, judge }: Parts, { flight }: Claim, error: TokenError): Parts["gate"]["pause"] => {
  const { pause } = judge(error)
  if (pause?.of !== "merchant") return gate.pause
  const failures = (flight.trouble?.failures ?? 0) + 1
  return { error: pause.error, millis: ownPauseFor(pause.error, failures) }
}

/** A defect or an unreadable secret is this process's own affair. */
const sharable = (cause: Cause.Cause<TokenError>): TokenError | undefined => {
  const error = Option.getOrUndefined(Cause.failureOption(cause))
  return error?._tag === "Network" && error.reason === "SecretUnavailable" ? undefined : error
}
