/**
 * The URLs of the vendor's two platforms, and the configuration that their token sources and clients have in common.
 */
import { TokenProvider } from "@effect-mobilepay/core"
import type * as ConfigError from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Fields from "./fields.js"
import * as Rules from "./rules.js"

/** Headers by lower-case name. A header whose value is `undefined` is not sent. */
export type OptionalHeaders = Readonly<Record<string, string | undefined>>

export interface Platform {
  readonly name: string
  /** The gateway's URL for each environment. */
  readonly gateways: Readonly<Record<string, string>>
}

export const mobilePay: Platform = {
  name: "MobilePay PoS V10",
  gateways: { sandbox: "https://api.sandbox.mobilepay.dk", production: "https://api.mobilepay.dk" }
}

export const vipps: Platform = {
  name: "Vipps MobilePay",
  gateways: { test: "https://apitest.vipps.no", production: "https://api.vipps.no" }
}

/** Returns whether a URL is in the vendor's production or test environment, or `undefined` for any other host. */
const environmentOf = (url: string | undefined): "production" | "test" | undefined => {
  const host = url !== undefined && URL.canParse(url) ? hostOf(url) : undefined
  for (const [name, gateway] of [vipps, mobilePay].flatMap(({ gateways }) => Object.entries(gateways))) {
    if (hostOf(gateway) === host) return name === "production" ? name : "test"
  }
  return undefined
}

const hostOf = (url: string): string => new URL(url).hostname.replace(/\.+$/, "")

const areInOtherEnvironments = (one: string | undefined, other: string | undefined): boolean =>
  new Set([environmentOf(one), environmentOf(other)].filter(Boolean)).size > 1

const THIS_MACHINE = /^(?:(?:.+\.)?localhost|127\.[\d.]+|0\.0\.0\.0|\[::1?\]|\[::ffff:7f\w\w:\w+\])$/

/** The URL that each of the three settings names, if it is set. */
type Urls = Readonly<Record<"environment" | "baseUrl" | "tokenUrl", string | undefined>>

/** Reads the settings that choose a server, and refuses any two that contradict each other. */
const readUrls = (fields: Fields.Fields, { gateways }: Platform): Fields.Read<Urls> =>
  Effect.gen(function* () {
    const urls = yield* Fields.all({
      environment: Fields.choice(fields, "environment", Rules.oneOf(gateways), ["env"]),
      baseUrl: Fields.choice(fields, "baseUrl", Rules.baseUrl, ["baseurl"]),
      tokenUrl: Fields.choice(fields, "tokenUrl", Rules.tokenUrl, ["tokenurl"])
    })
    const isProduction = environmentOf(urls.environment) === "production"
    for (const [field, other] of PAIRS) {
      const url = urls[field]
      if (url === undefined) continue
      const refuse = (expected: string): Fields.Read<never> => Fields.missing(fields, field, expected)
      if (areInOtherEnvironments(url, urls[other])) {
        const where = `the vendor's ${environmentOf(url)} environment`
        return yield* refuse(`in the same environment as ${fields.nameOf(other)}, but it is in ${where}`)
      }
      if (isProduction && THIS_MACHINE.test(hostOf(url))) {
        return yield* refuse(`on another host than this machine, since ${fields.nameOf("environment")} is production`)
      }
    }
    return urls
  })

const PAIRS = [
  ["baseUrl", "environment"],
  ["tokenUrl", "environment"],
  ["tokenUrl", "baseUrl"]
] as const

/** Reads the gateway's URL. There is no default, because either test or production would be the wrong guess for someone. */
export const gatewayUrl = (fields: Fields.Fields, platform: Platform): Fields.Read<string> =>
  Effect.flatMap(readUrls(fields, platform), ({ baseUrl, environment }) => {
    const url = baseUrl ?? environment
    const expected = `${Object.keys(platform.gateways).join(" or ")}, unless ${fields.nameOf("baseUrl")} is set`
    return url === undefined ? Fields.missing(fields, "environment", expected) : Effect.succeed(url)
  })

export const tokenUrl = (fields: Fields.Fields, platform: Platform, path: string): Fields.Read<string> =>
  Effect.flatMap(readUrls(fields, platform), ({ tokenUrl: url }) =>
    url === undefined ? Effect.map(gatewayUrl(fields, platform), (base) => base + path) : Effect.succeed(url)
  )

const OWN_PROVIDER =
  "Effect builds each layer value only once, so call TokenProvider.layer() separately for each client, with its own source"

/** Returns the app's provider, unless its tokens are for another platform or environment than this client's gateway. */
export const providerFor = (
  platform: Platform,
  gateway: string
): Effect.Effect<TokenProvider.TokenProvider, ConfigError.ConfigError, TokenProvider.TokenProvider> =>
  Effect.gen(function* () {
    const provider = yield* TokenProvider.TokenProvider
    const { id = "", platform: ofTokens = platform.name } = provider.source ?? {}
    if (ofTokens !== platform.name) {
      return yield* Fields.refuse("TokenProvider", `for ${platform.name}, but it is for ${ofTokens}. ${OWN_PROVIDER}`)
    }
    // The id of one of our sources begins with its token URL.
    if (areInOtherEnvironments(id.split(" ")[0], gateway)) {
      return yield* Fields.refuse("TokenProvider", `in the same environment as ${gateway}. ${OWN_PROVIDER}`)
    }
    return provider
  })

/** Reads the headers that identify the caller to the MobilePay gateway. */
export const mobilePayHeaders = (fields: Fields.Fields): Fields.Read<OptionalHeaders> =>
  Fields.all({ "x-ibm-client-id": Fields.optional(fields, "ibmClientId", Rules.headerValue) })

/** Reads the headers that identify the caller's software to Vipps MobilePay. */
export const systemHeaders = (fields: Fields.Fields): Fields.Read<OptionalHeaders> =>
  Effect.gen(function* () {
    // A name without a version, or a version without a name, is a mistake and is reported.
    const system = yield* Effect.forEach(["system.name", "system.version"], fields.raw)
    const read = system.every(Fields.isUnset) ? Fields.optional : Fields.required
    return yield* Fields.all({
      "vipps-system-name": read(fields, "system.name", Rules.systemName),
      "vipps-system-version": read(fields, "system.version", Rules.systemName),
      "vipps-system-plugin-name": Fields.optional(fields, "system.pluginName", Rules.systemName),
      "vipps-system-plugin-version": Fields.optional(fields, "system.pluginVersion", Rules.systemName)
    })
  })

const FOR_SALES_UNIT = [
  "msn",
  "merchantMsn",
  "serialNumber",
  "merchantSerial",
  "merchantSerialNo",
  "merchantserialnumber"
]

/** Reads the headers that identify the caller's software and its sales unit to Vipps MobilePay. */
export const vippsHeaders = (fields: Fields.Fields): Fields.Read<OptionalHeaders> =>
  Effect.map(
    Fields.all({
      salesUnit: Fields.choice(fields, "merchantSerialNumber", Rules.merchantSerialNumber, FOR_SALES_UNIT),
      system: systemHeaders(fields)
    }),
    ({ salesUnit, system }) => ({ "merchant-serial-number": salesUnit, ...system })
  )
