/** The names of our variables, and which of them another name was probably meant to be. */
import { distance } from "fastest-levenshtein"

const common = ["ENVIRONMENT", "BASE_URL", "TOKEN_URL", "CLIENT_ID", "CLIENT_SECRET"]
const system = ["SYSTEM_NAME", "SYSTEM_VERSION", "SYSTEM_PLUGIN_NAME", "SYSTEM_PLUGIN_VERSION"]

export const settings = {
  VIPPS: [...common, "SUBSCRIPTION_KEY", "MERCHANT_SERIAL_NUMBER", "SCOPE", ...system],
  MOBILEPAY: [...common, "IBM_CLIENT_ID"]
} as const

export type Prefix = keyof typeof settings

/** Each of these may be given as `<NAME>_FILE` instead. */
export const secrets: ReadonlyArray<string> = [
  "VIPPS_CLIENT_SECRET",
  "VIPPS_SUBSCRIPTION_KEY",
  "MOBILEPAY_CLIENT_SECRET"
]

/** The library reads these, and the command has no use for them. */
const libraryOnly = ["SYSTEM_VERSION", "TOKENS", "TOKEN_ENCRYPTION_KEY", "TOKEN_PREFIX"]

export const known: ReadonlyArray<string> = [
  ...settings.VIPPS.map((name) => `VIPPS_${name}`),
  ...[...settings.MOBILEPAY, ...libraryOnly].map((name) => `MOBILEPAY_${name}`),
  ...secrets.map((name) => `${name}_FILE`),
  // `simulate` prints these for the app, and `trigger` reads them.
  "VIPPS_WEBHOOK_URL",
  "VIPPS_WEBHOOK_SECRET"
]

export const hasOurPrefix = (name: string): boolean => /^(?:VIPPS|MOBILE_?PAY)[_.-]/i.test(name)

const letters = (name: string): string => name.toUpperCase().replace(/[^A-Z\d]/g, "")

/** The names that the vendor's portal, Postman files and SDK use for our variables. */
const aliases: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...Object.fromEntries([...settings.VIPPS, ...settings.MOBILEPAY].map((name) => [letters(name), name])),
    OCPAPIMSUBSCRIPTIONKEY: "SUBSCRIPTION_KEY",
    OCPAPIMSUBSCRIPTIONKEYPRIMARY: "SUBSCRIPTION_KEY",
    OCPAPIMSUBSCRIPTIONKEYSECONDARY: "SUBSCRIPTION_KEY",
    XIBMCLIENTID: "IBM_CLIENT_ID",
    MSN: "MERCHANT_SERIAL_NUMBER"
  })
)

/** Names that are too common in other software to mean anything without our prefix. */
const generic = new Set(["ENVIRONMENT", "BASE_URL", "TOKEN_URL", "SCOPE", ...system])

const shorthands: ReadonlyArray<readonly [RegExp, string]> = [
  [/SUBSCR|SUBKEY|APIM|^(?:API|PRIMARY|SECONDARY)?KEY$/, "SUBSCRIPTION_KEY"],
  [/^(?:API)?SECRET(?:KEY)?$/, "CLIENT_SECRET"],
  [/^ENV$/, "ENVIRONMENT"],
  [/^(?:API)?URL$/, "BASE_URL"],
  [/SERIAL/, "MERCHANT_SERIAL_NUMBER"]
]

/** Returns the variable that the portal's name for a key stands for. */
export const fromPortal = (name: string, prefix: Prefix): string | undefined => {
  const setting = aliases.get(letters(name))
  if (setting === undefined || generic.has(setting)) return undefined
  return [`${prefix}_${setting}`, `VIPPS_${setting}`, `MOBILEPAY_${setting}`].find((full) => known.includes(full))
}

/** Returns the known name that is nearest to an unknown one, if any is near. */
export const likely = (name: string): string | undefined => {
  const typed = letters(name)
  const editsTo = (candidate: string): number => distance(typed.slice(0, 80), letters(candidate))
  const [nearest] = known
    .map((candidate) => ({ candidate, edits: editsTo(candidate) }))
    .sort((a, b) => a.edits - b.edits)
  if (nearest !== undefined && nearest.edits <= 2) return nearest.candidate
  const [, prefix, rest = ""] = /^(VIPPS|MOBILEPAY)(?:MOBILEPAY)?(.*)/.exec(typed) ?? []
  if (prefix === undefined) return undefined
  const setting =
    aliases.get(rest) ??
    shorthands.find(([pattern]) => pattern.test(rest))?.[1] ??
    [...aliases].find(([alias]) => alias.length > 7 && rest.includes(alias))?.[1]
  return [`${prefix}_${setting}`, `VIPPS_${setting}`, `MOBILEPAY_${setting}`].find((full) => known.includes(full))
}

/** Returns only the part that looks like a name, because a line that lacks its `=` runs the name into the secret. */
export const shown = (name: string): string => {
  const start = known.findLast((candidate) => name.startsWith(candidate))
  const isName =
    start === undefined ? name.length <= 60 : /^(?:[_.-][A-Za-z]{1,12}|_?[A-Z\d]){0,3}$/.test(name.slice(start.length))
  return isName ? name : `${start ?? name.slice(0, 12)}…`
}
