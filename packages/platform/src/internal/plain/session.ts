import type * as Runtime from "effect/Runtime"
import type { Limits } from "../rules/retries.js"
import type { Listener } from "./events.js"
import type { GatewayAddress } from "./request.js"

/** What all the calls of one started `VippsPromise` share. */
export interface Session extends GatewayAddress {
  /** Runs the effects that get and invalidate tokens. */
  readonly runtime: Runtime.Runtime<never>
  readonly fetch: typeof fetch
  readonly limits: Limits
  readonly onEvent: Listener | undefined
  /** The functions that wake the calls that are waiting to retry. */
  readonly sleepers: Set<() => void>
  isClosed: boolean
}
