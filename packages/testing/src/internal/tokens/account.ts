import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { Issuer } from "./issuer.js"
import type { Incoming, Outgoing } from "../http/message.js"

export interface Keys {
  readonly clientId: string
  clientSecret: string
  readonly subscriptionKey: string
  /** The one sales unit that these keys are for. The main keys have none, and serve any sales unit. */
  readonly merchantSerialNumber?: string
}

/** What the vendor knows: the main client's keys and settings, and any further key sets by client id. */
export interface Account extends Keys {
  readonly keySets: Map<string, Keys>
  readonly ibmClientId: string | undefined
  readonly merchants: ReadonlySet<string> | undefined
  readonly partner: boolean
  readonly strict: boolean
  readonly currency: string | undefined
  /** The lifetime of tokens in seconds, which overrides each endpoint's own. */
  lifetime: number | undefined
  readonly issuer: Issuer
  /** The gateway's URL. A server sets it once it has its port. */
  url: string
}

export type Route = (request: Incoming, account: Account, now: number) => Outgoing

interface GivenKeys {
  readonly clientId: string
  readonly clientSecret: Redacted.Redacted
  readonly subscriptionKey: Redacted.Redacted
  readonly merchantSerialNumber: string | number
}

export interface AccountOptions {
  readonly clientId?: string | undefined
  readonly clientSecret?: Redacted.Redacted | undefined
  readonly subscriptionKey?: Redacted.Redacted | undefined
  readonly keySets?: ReadonlyArray<GivenKeys> | undefined
  readonly ibmClientId?: string | undefined
  readonly merchants?: ReadonlyArray<string> | undefined
  readonly partner?: boolean | undefined
  readonly strict?: boolean | undefined
  readonly currency?: string | undefined
  readonly lifetime?: Duration.DurationInput | undefined
}

export const DEFAULT_MSN = "123456"

const keysOf = (given: GivenKeys): Keys => ({
  clientId: given.clientId,
  clientSecret: Redacted.value(given.clientSecret),
  subscriptionKey: Redacted.value(given.subscriptionKey),
  merchantSerialNumber: String(given.merchantSerialNumber)
})

export const accountFrom = (options: AccountOptions): Account => ({
  clientId: options.clientId ?? "simulator-client",
  clientSecret: options.clientSecret ? Redacted.value(options.clientSecret) : "simulator-secret",
  subscriptionKey: options.subscriptionKey ? Redacted.value(options.subscriptionKey) : "simulator-key",
  keySets: new Map(options.keySets?.map((keySet) => [keySet.clientId, keysOf(keySet)])),
  ibmClientId: options.ibmClientId,
  merchants: options.merchants && new Set(options.merchants),
  partner: options.partner ?? false,
  strict: options.strict ?? true,
  currency: options.currency,
  lifetime: options.lifetime === undefined ? undefined : Duration.toSeconds(options.lifetime),
  issuer: new Issuer(),
  url: "https://simulator.invalid"
})

interface KeyControls {
  readonly clientId: string
  readonly clientSecret: Redacted.Redacted
  readonly subscriptionKey: Redacted.Redacted
  readonly setLifetime: (lifetime: Duration.DurationInput) => Effect.Effect<void>
  readonly revoke: (token: Redacted.Redacted) => Effect.Effect<void>
  readonly revokeAll: Effect.Effect<void>
  readonly rotateSecret: (secret: Redacted.Redacted) => Effect.Effect<void>
  readonly addKeySet: (keySet: GivenKeys) => Effect.Effect<void>
  readonly removeKeySet: (clientId: string) => Effect.Effect<void>
}

/** What a test can do to the account's keys and tokens. */
export const keyControls = (account: Account): KeyControls => ({
  clientId: account.clientId,
  clientSecret: Redacted.make(account.clientSecret),
  subscriptionKey: Redacted.make(account.subscriptionKey),
  setLifetime: (lifetime) =>
    Effect.sync(() => {
      account.lifetime = Duration.toSeconds(lifetime)
    }),
  revoke: (token) => Effect.sync(() => account.issuer.revoke(Redacted.value(token))),
  revokeAll: Effect.sync(() => account.issuer.revokeAll()),
  rotateSecret: (secret) =>
    Effect.sync(() => {
      account.clientSecret = Redacted.value(secret)
    }),
  addKeySet: (keySet) => Effect.sync(() => void account.keySets.set(keySet.clientId, keysOf(keySet))),
  removeKeySet: (clientId) => Effect.sync(() => void account.keySets.delete(clientId))
})

export const variablesOf = (account: Account): Record<string, string> => ({
  // Every variable that chooses a server is set, so that none of the app's own can send a request past the simulator.
  MOBILEPAY_ENVIRONMENT: "sandbox",
  MOBILEPAY_TOKEN_URL: "",
  MOBILEPAY_BASE_URL: account.url,
  MOBILEPAY_CLIENT_ID: account.clientId,
  MOBILEPAY_CLIENT_SECRET: account.clientSecret,
  ...(account.ibmClientId && { MOBILEPAY_IBM_CLIENT_ID: account.ibmClientId }),
  MOBILEPAY_SYSTEM_VERSION: "1.0.0",
  VIPPS_ENVIRONMENT: "test",
  VIPPS_TOKEN_URL: "",
  VIPPS_BASE_URL: account.url,
  VIPPS_CLIENT_ID: account.clientId,
  VIPPS_CLIENT_SECRET: account.clientSecret,
  VIPPS_SUBSCRIPTION_KEY: account.subscriptionKey,
  VIPPS_MERCHANT_SERIAL_NUMBER: DEFAULT_MSN,
  VIPPS_SYSTEM_NAME: "simulator",
  VIPPS_SYSTEM_VERSION: "1.0.0"
})
