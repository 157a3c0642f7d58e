/** Goes around the request for a token, so that only one process of a fleet makes it, and a failure is met once. */
import * as Effect from "effect/Effect"
import type { TokenStore } from "../../TokenStore.js"
import type { HeldBack, Outcome } from "../directory.js"
import type { FlightGate } from "../flight.js"
import type { Health } from "../health.js"
import type { Reporter } from "../reporting/reporter.js"
import type { Tools } from "../tools.js"
import { type Claim, LOOK_BUDGET, type Need, type Parts } from "./claim.js"
import { type Forgetter, Forgetting } from "./forgetting.js"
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
  /** Starts sharing `forget` with the pools that have this name. */
  readonly shareForgetting: (poolName: string, forgetter: Forgetter) => Forgetting
}

export const makeSharing = (
  store: TokenStore,
  tools: Tools,
  { health, leases, reporter }: { readonly health: Health; readonly leases: FlightGate; readonly reporter: Reporter }
): Sharing => {
  const { clock, timeouts, settings } = tools
  const guard = new StoreGuard(store, tools, reporter)
  const parts: Parts = { tools, store, guard, health, reporter, refused: new RefusedTokens() }
  // Long enough for a holder to die or to use up its attempts.
  const patience = LEASE_MILLIS + 3 * settings.timeout

  const obtain: Sharing["obtain"] = (need) =>
    Effect.suspend(() => {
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

        const heldBack = health.admit(claim.flight.key, claim.flight.purpose)
        if (heldBack !== undefined) return heldBack

        const outcome = yield* inLeasePlace(claim, leaseAndFetch(claim))
        if (outcome !== "taken") return outcome

        claim.waitingSince ??= clock.now()
        yield* timeouts.sleep(poll)
        if (clock.now() >= claim.waitingSince + patience) return yield* fetchForAll(claim)
      }
    })

  /**
   * A lease is no use to the fleet while its holder stands in a long queue, and each one has to be extended. A renewal
   * needs no place, since the renewer starts only so many.
   */
  const inLeasePlace = <A>({ flight }: Claim, work: Effect.Effect<A>): Effect.Effect<A | HeldBack> => {
    if (flight.purpose !== "call") return work
    return leases.use(flight, (place) => {
      flight.holdUntilSent(place.free)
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

  return {
    obtain,
    removals: new Removals(parts),
    shareForgetting: (name, forgetter) => new Forgetting(parts, name, forgetter)
  }
}
