/**
 * Wraps a token request, so that only one of the processes that share a store sends it, and the others get its result.
 */
import * as Effect from "effect/Effect"
import type { TokenStore } from "../../TokenStore.js"
import type { HeldBack, Outcome } from "../results.js"
import type { FlightGate } from "../flight.js"
import type { Health } from "../health.js"
import type { Reporter } from "../reporting/reporter.js"
import type { Tools } from "../tools.js"
import { type Claim, LOOK_BUDGET, type Need, type SharingServices } from "./claim.js"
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

export const makeSharing = (
  store: TokenStore,
  tools: Tools,
  { health, leases, reporter }: { readonly health: Health; readonly leases: FlightGate; readonly reporter: Reporter }
): Sharing => {
  const { clock, timeouts, settings } = tools
  const guard = new StoreGuard(store, tools, reporter)
  const parts: SharingServices = { tools, store, guard, health, reporter, refused: new RefusedTokens() }
  // A flight waits this long for another process's lease. That is enough for the holder to die or to use up its
  // attempts.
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
   * Limits how many callers' flights hold a lease. Each lease must be extended regularly, which is wasted work while its
   * holder waits in a long queue. Renewals skip this limit, because the renewer has its own.
   */
  const inLeasePlace = <A>({ flight }: Claim, work: Effect.Effect<A>): Effect.Effect<A | HeldBack> => {
    if (flight.purpose !== "call") return work
    return leases.use(flight, (place) => {
      flight.holdUntilSent(place.free)
      return work
    })
  }

  /** Takes the lease and fetches the token. It returns "taken" if another process holds the lease. */
  const leaseAndFetch = (claim: Claim): Effect.Effect<Outcome | "taken"> =>
    Effect.gen(function* () {
      const isOurs = yield* claim.lease.take(claim.budget)
      if (isOurs === false) return "taken"
      // The store is searched again, because the last holder may have saved its token and released the lease since the
      // first search.
      const found = isOurs ? yield* look(parts, claim, true) : undefined
      if (found === undefined || found === "nothing") return yield* fetchForAll(claim)
      claim.lease.release()
      return found
    })

  const fetchForAll = (claim: Claim): Effect.Effect<Outcome> =>
    Effect.tap(claim.fetch, (outcome) => publish(parts, claim, outcome))

  return { obtain, removals: new Removals(parts) }
}
