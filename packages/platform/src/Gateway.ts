/**
 * Options that the token sources and the clients share. White space and a byte-order mark around a value are dropped,
 * and so are quotes around any value but a credential.
 *
 * @module
 */
import type * as Effect from "effect/Effect"
import type * as Redacted from "effect/Redacted"

/** Where the gateway is. One of the two is required. */
export interface Options<Environment extends string> {
  /** In any letter case. There is no default. */
  readonly environment?: Environment | Capitalize<Environment> | Uppercase<Environment> | undefined
  /** The gateway's URL, which wins over `environment`. HTTPS, or HTTP on loopback. */
  readonly baseUrl?: string | undefined
}

/** What every token source needs. */
export interface SourceOptions<Environment extends string> extends Options<Environment> {
  /** The token endpoint's whole URL, for when it has moved. It wins over the other two. */
  readonly tokenUrl?: string | undefined
  readonly clientId: string
  /** An Effect is run for each token request, so a rotated secret needs no restart. */
  readonly clientSecret: Redacted.Redacted | Effect.Effect<Redacted.Redacted, unknown>
}

/** How a caller names itself to Vipps MobilePay. */
export interface VippsOptions {
  /** The sales unit: 4 to 10 digits. */
  readonly merchantSerialNumber?: string | number | undefined
  /** Required of partners, and recommended to all. */
  readonly system?: System | undefined
}

/** The caller's software, for the `Vipps-System-*` headers. Each value has at most 30 characters. */
export interface System {
  readonly name: string
  readonly version: string
  readonly pluginName?: string | undefined
  readonly pluginVersion?: string | undefined
}
