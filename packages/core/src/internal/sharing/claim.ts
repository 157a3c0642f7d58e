/** What the parts of sharing have in common. */
import type * as Effect from "effect/Effect"
import type { TokenStore } from "../../TokenStore.js"
import type { Outcome, Previous, StoreKeys } from "../directory.js"
import type { Flight } from "../flight.js"
import type { Health } from "../health.js"
import type { Reporter } from "../reporting/reporter.js"
import type { Tools } from "../tools.js"
import type { Lease } from "./lease.js"
import type { RefusedTokens } from "./refusedTokens.js"
import type { Budget, StoreGuard } from "./storeGuard.js"

/** What looking and leasing may cost a caller, which allows three round trips of 150 ms. */
export const LOOK_BUDGET = 480

export interface Parts {
  readonly tools: Tools
  readonly store: TokenStore
  readonly guard: StoreGuard
  readonly refused: RefusedTokens
  readonly health: Health
  readonly reporter: Reporter
}

/** One flight's need of a token. */
export interface Need {
  readonly storeKeys: StoreKeys
  readonly flight: Flight
  readonly previous: Previous | undefined
  /** Asks the vendor. */
  readonly fetch: Effect.Effect<Outcome>
}

/** A need, and how far it has come. */
export interface Claim extends Need {
  readonly lease: Lease
  readonly budget: Budget
  /** When it first found the lease with another process. */
  waitingSince: number | undefined
}
