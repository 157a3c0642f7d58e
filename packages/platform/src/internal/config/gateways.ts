/**
 * The URLs of the vendor's two platforms, and the configuration that their token sources and clients have in common.
 */
import * as Effect from "effect/Effect"
import * as Fields from "./fields.js"
import * as Rules from "./rules.js"

/** Headers by lower-case name. A header whose value is `undefined` is not sent. */
export type OptionalHeaders = Readonly<Record<string, string | undefined>>

/** The gateway's URL for each environment. */
export type Gateways = Readonly<Record<string, string>>

export const mobilePay: Gateways = {
  sandbox: "https://api.sandbox.mobilepay.dk",
  production: "https://api.mobilepay.dk"
}

export const vipps: Gateways = { test: "https://apitest.vipps.no", production: "https://api.vipps.no" }

/**
 * Reads the gateway's URL. There is no default, because either sandbox or production would be the wrong guess for
 * someone.
 */
export const gatewayUrl = (fields: Fields.Fields, gateways: Gateways): Fields.Read<string> =>
  Effect.flatMap(
    Fields.all({
      ofEnvironment: Fields.optional(fields, "environment", Rules.oneOf(gateways)),
      baseUrl: Fields.optional(fields, "baseUrl", Rules.baseUrl)
    }),
    ({ baseUrl, ofEnvironment }) => {
      const url = baseUrl ?? ofEnvironment
      const expected = `${Object.keys(gateways).join(" or ")}, unless ${fields.nameOf("baseUrl")} is set`
      return url === undefined ? Fields.missing(fields, "environment", expected) : Effect.succeed(url)
    }
  )

export const tokenUrl = (fields: Fields.Fields, gateways: Gateways, path: string): Fields.Read<string> =>
  Effect.flatMap(Fields.optional(fields, "tokenUrl", Rules.secureUrl), (url) =>
    url === undefined ? Effect.map(gatewayUrl(fields, gateways), (base) => base + path) : Effect.succeed(url.href)
  )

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

/** Reads the headers that identify the caller's software and its sales unit to Vipps MobilePay. */
export const vippsHeaders = (fields: Fields.Fields): Fields.Read<OptionalHeaders> =>
  Effect.map(
    Fields.all({
      salesUnit: Fields.optional(fields, "merchantSerialNumber", Rules.merchantSerialNumber),
      system: systemHeaders(fields)
    }),
    ({ salesUnit, system }) => ({ "merchant-serial-number": salesUnit, ...system })
  )
