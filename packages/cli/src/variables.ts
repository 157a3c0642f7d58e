/** Gathers the variables from the environment and from files, and notes any that look like a mistake. */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { readDotenv } from "./dotenvFile.js"
import { fromPortal, hasOurPrefix, known, likely, type Prefix, secrets, shown } from "./names.js"
import { UsageError } from "./problem.js"
import { readText } from "./textFile.js"

export type Values = ReadonlyMap<string, string>

export interface Variables {
  /** The library's variables that have a value. */
  readonly values: Values
  /** Variables with no value that someone tried to set: they are empty, or under another name. */
  readonly attempted: ReadonlySet<string>
  readonly notes: ReadonlyArray<string>
}

type Setting = readonly [name: string, value: string | undefined]

/** Removes the spaces and the pair of quotes that some tools leave around a value. */
export const unquote = (value: string): string => value.trim().replace(/^(["'])(.*)\1$/, "$2")

const isEmpty = (value: string): boolean => unquote(value) === ""

/** Returns those of our variables that have a value. */
const valuesOf = (settings: ReadonlyArray<Setting>): Values => {
  const values = new Map<string, string>()
  for (const [name, value = ""] of settings) {
    if (/^(?:MOBILEPAY|VIPPS)_/.test(name) && !isEmpty(value)) values.set(name, value)
  }
  return values
}

const noneIn = (path: string): string =>
  `${path} sets no MOBILEPAY_ or VIPPS_ variable. It must have lines such as VIPPS_CLIENT_ID=<value>, and cannot be JSON or a Postman export. For the list, run npx --no mobilepay-auth help.`

/** A secret and its `_FILE` are one setting. */
const settingOf = (name: string): string => name.replace(/_FILE$/, "")

/**
 * Reads our variables from the file if there is one, and otherwise from the environment. The two are never mixed, because
 * they may be for different merchants or gateways.
 */
export const readVariables = (dotenv: Option.Option<string>): Effect.Effect<Variables, UsageError> =>
  Effect.gen(function* () {
    const path = Option.getOrUndefined(dotenv)
    const file = path === undefined ? undefined : yield* readDotenv(path)
    const settings = Object.entries(file?.variables ?? process.env)
    const values = valuesOf(settings)

    const slips = settings.flatMap((setting) => slipIn(setting, values, path))
    const notes = [
      ...(path !== undefined && values.size === 0 ? [noneIn(path)] : []),
      ...slips.map(({ note }) => note),
      ...(file?.repeated ?? []).map((name) => `${name} is set more than once in ${path}. The last is used.`),
      ...secrets
        .filter((name) => values.has(name) && values.has(`${name}_FILE`))
        .map((name) => `${name} and ${name}_FILE are both set. The first is used.`)
    ]
    const attempted = slips.flatMap(({ meant }) =>
      meant === undefined || isSet(values, meant) ? [] : settingOf(meant)
    )
    return { values, attempted: new Set(attempted), notes: [...new Set(notes)] }
  })

export const isSet = (values: Values, name: string): boolean =>
  values.has(settingOf(name)) || values.has(`${settingOf(name)}_FILE`)

interface Slip {
  readonly note: string
  readonly meant: string | undefined
}

const slipIn = ([name, value = ""]: Setting, values: Values, path?: string): ReadonlyArray<Slip> => {
  const subject = path === undefined ? shown(name) : `${shown(name)} in ${path}`
  if (known.includes(name)) {
    // `simulate` prints an empty token URL, to hide one that the shell may have.
    const isMistake = isEmpty(value) && !name.endsWith("_TOKEN_URL")
    return isMistake ? [{ note: `${subject} is empty, which counts as not set.`, meant: name }] : []
  }
  if (hasOurPrefix(name)) {
    const meant = likely(name)
    const advice =
      meant === undefined || isSet(values, meant)
        ? "For the list, run npx --no mobilepay-auth help."
        : `Did you mean ${meant}?`
    return [{ note: `${subject} is not a variable that this command knows. ${advice}`, meant }]
  }
  // In the environment, a bare CLIENT_ID is most likely another program's.
  const prefix: Prefix = [...values.keys()].some((other) => other.startsWith("MOBILEPAY_")) ? "MOBILEPAY" : "VIPPS"
  const meant = (path !== undefined || /apim/i.test(name) ? fromPortal(name, prefix) : undefined) ?? likely(name)
  if (meant === undefined || isSet(values, meant)) return []
  return [{ note: `${subject} is not read. Write it as ${meant}=<value>.`, meant }]
}

/**
 * Adds the secrets of one prefix that are given as files. A path is never shown, because it may be the secret itself.
 */
export const withSecretFiles = (values: Values, prefix: Prefix): Effect.Effect<Values, UsageError> =>
  Effect.gen(function* () {
    const all = new Map(values)
    for (const name of secrets) {
      const path = values.get(`${name}_FILE`)
      if (path === undefined || values.has(name) || !name.startsWith(prefix)) continue
      const cannotRead = (reason: string): UsageError =>
        new UsageError({ message: `Cannot read the file that ${name}_FILE names: ${reason}.` })
      const text = yield* Effect.mapError(readText(unquote(path)), cannotRead)
      if (text.trim() === "") return yield* cannotRead("it is empty")
      if (text.includes("\ufffd")) return yield* cannotRead("it is in a legacy encoding. Save it as UTF-8")
      all.set(name, text)
    }
    return all
  })
