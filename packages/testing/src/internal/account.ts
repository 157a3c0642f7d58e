import type { Issuer } from "./issuer.js"
import type { Incoming, Outgoing } from "./message.js"

export interface Keys {
  readonly clientId: string
  clientSecret: string
  readonly subscriptionKey: string
  /** The one sales unit that they are for. The main keys serve any. */
  readonly merchantSerialNumber?: string
}

/** What the vendor knows: the main client's keys and settings, and any further key sets by client id. */
export interface Account extends Keys {
  readonly keySets: Map<string, Keys>
  readonly ibmClientId: string | undefined
  readonly merchants: ReadonlySet<string> | undefined
  readonly partner: boolean
  readonly strict: boolean
  /** In seconds. It overrides each endpoint's own. */
  lifetime: number | undefined
  readonly issuer: Issuer
}

export type Route = (request: Incoming, account: Account, now: number) => Outgoing
