import type { Issuer } from "./issuer.js"
import type { Incoming, Outgoing } from "./message.js"

/** What the vendor knows about its one client. */
export interface Account {
  readonly clientId: string
  clientSecret: string
  readonly subscriptionKey: string
  readonly ibmClientId: string | undefined
  readonly merchants: ReadonlySet<string> | undefined
  readonly partner: boolean
  /** In seconds. It overrides each endpoint's own. */
  lifetime: number | undefined
  readonly issuer: Issuer
}

export type Route = (request: Incoming, account: Account, now: number) => Outgoing
