/** The types and limits that the modules in sharing/ have in common. */
import type * as Effect from "effect/Effect"
import type { TokenStore } from "../../TokenStore.js"
import type { StoreKeys } from "../directory.js"
import type { Outcome, Previous } from "../results.js"
import type { Flight } from "../flight.js"
import type { Health } from "../health.js"
import type { Reporter } from "../reporting/reporter.js"
import type { Tools } from "../tools.js"
import type { Lease } from "./lease.js"
import type { RefusedTokens } from "./refusedTokens.js"
import type { Budget, StoreGuard } from "./storeGuard.js"

/**
 * The most milliseconds that reading the store and taking a lease may cost a caller. It allows three round trips of 150
 * ms.
 */
export const LOOK_BUDGET = 480

export interface SharingServices {
  readonly tools: Tools
  readonly store: TokenStore
  readonly guard: StoreGuard
  readonly refused: RefusedTokens
  readonly health: Health
  readonly reporter: Reporter
}

/** Describes the token that one flight needs. */
export interface Need {
  readonly storeKeys: StoreKeys
  readonly flight: Flight
  readonly previous: Previous | undefined
  /** Requests the token from the vendor. */
  readonly fetch: Effect.Effect<Outcome>
}

/** A flight's need for a token, with its progress so far. */
export interface Claim extends Need {
  readonly lease: Lease
  readonly budget: Budget
  /** The time at which this flight first found that another process holds the lease. */
  waitingSince: number | undefined
}
