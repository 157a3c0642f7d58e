/** Goes around the request for a token, so that only one process of a fleet makes it, and a failure is met once. */
import * as Effect from "effect/Effect"
import type { TokenStore } from "../../TokenStore.js"
import type { Judge } from "../blame.js"
import type { Outcome } from "../client.js"
import type { Gate } from "../gate/gate.js"
import { Places } from "../queues/places.js"
import { runUp } from "../settings.js"
import type { Tools } from "../tools.js"
import { type Claim, LOOK_BUDGET, type Need, type Parts } from "./claim.js"
import { Lease, LEASE_MILLIS } from "./lease.js"
import { look } from "./look.js"
import { publish } from "./publish.js"
import { RefusedTokens } from "./refusedTokens.js"
import { Removals } from "./removals.js"
import { StoreGuard } from "./storeGuard.js"

const FIRST_POLL = 20
const LAST_POLL = 200

export interface Sharing {
  readonly obtain: (need: Need) => Effect.Effect<Outcome>
  readonly removals: Removals
}

export const makeSharing = (store: TokenStore, tools: Tools, gate: Gate, judge: Judge): Sharing => {
  const { clock, limits, settings } = tools
  const guard = new StoreGuard(store, tools)
  const parts: Parts = { tools, store, guard, gate, judge, refused: new RefusedTokens() }
  // A lease is no use to the fleet while its holder stands in a long queue, and each one has to be extended.
  const leasePlaces = new Places(tools, runUp(settings))
  // Long enough for a holder to die or to use up its attempts.
  const patience = LEASE_MILLIS + 3 * settings.timeout

  const obtain: Sharing["obtain"] = (need) =>
    Effect.suspend(() => {
      need.flight.enter("askingStore")
      const lease = new Lease(store, guard, tools, need.storeKeys.token)
      const claim: Claim = { ...need, lease, budget: { millis: 0 }, waitingSince: undefined }
      return Effect.onError(negotiate(claim), () => lease.abandon)
    })

  const negotiate = (claim: Claim): Effect.Effect<Outcome> =>
    Effect.gen(function* () {
      for (let poll = FIRST_POLL; ; poll = Math.min(2 * poll, LAST_POLL)) {
        claim.budget.millis = LOOK_BUDGET
        const found = yield* look(parts, claim, false)
        if (found === undefined) return yield* fetchForAll(claim)
        if (found !== "nothing") return found

        const objection = gate.turnAway(claim.flight)
        if (objection !== undefined) return { _tag: "TurnedAway", cause: objection }

        const outcome = yield* inLeasePlace(claim, leaseAndFetch(claim))
        if (outcome !== "taken") return outcome

        claim.waitingSince ??= clock.now()
        yield* limits.sleep(poll)
        if (clock.now() >= claim.waitingSince + patience) return yield* fetchForAll(claim)
      }
    })

  /** A renewal needs none, since the renewer starts only so many. */
  const inLeasePlace = <A>({ flight }: Claim, work: Effect.Effect<A>): Effect.Effect<A> => {
    if (!flight.hasCaller) return work
    return leasePlaces.use(flight, (leave) => {
      flight.holdUntilSent(leave)
      return work
    })
  }

  /** Gives "taken" if another process has the lease. */
  const leaseAndFetch = (claim: Claim): Effect.Effect<Outcome | "taken"> =>
    Effect.gen(function* () {
      const isOurs = yield* claim.lease.take(claim.budget)
      if (isOurs === false) return "taken"
      // The last holder may have saved its token and left since the first look.
      const found = isOurs ? yield* look(parts, claim, true) : undefined
      if (found === undefined || found === "nothing") return yield* fetchForAll(claim)
      claim.lease.release()
      return found
    })

  const fetchForAll = (claim: Claim): Effect.Effect<Outcome> =>
    Effect.tap(claim.fetch, (outcome) => publish(parts, claim, outcome))

  return { obtain, removals: new Removals(parts) }
}
