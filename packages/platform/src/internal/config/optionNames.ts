/** The names of the options, for the entry points that refuse any other name. */
import * as Effect from "effect/Effect"
import * as Fields from "./fields.js"

export const GATEWAY = ["environment", "baseUrl", "tokenUrl", "system"]
export const KEYS = ["clientId", "clientSecret", "subscriptionKey", "merchantSerialNumber", "authentication", "scope"]
export const KEY_SETS = ["keysFor", "keysMaxAge"]
export const CLIENT = ["retries", "maxCalls", "onEvent"]
export const PLAIN = [...CLIENT, "fetch", "logger", "store", "provider"]
export const PROVIDER = [
  "refresh",
  "retry",
  "timeout",
  "idleTimeout",
  "capacity",
  "concurrency",
  "lookUpConcurrency",
  "onEvent"
]

const NESTED = {
  provider: PROVIDER,
  retries: ["times", "timeout"],
  system: ["name", "version", "pluginName", "pluginVersion"]
}

/** Refuses an option that is not in `known`, and an unknown name inside an option that holds further options. */
export const allowOnly = (options: unknown, known: ReadonlyArray<string>): Fields.Read<void> =>
  Effect.gen(function* () {
    yield* Fields.refuseUnknown(options, known)
    for (const [name, inside] of Object.entries(NESTED)) {
      yield* Fields.refuseUnknown(yield* Fields.fromObject(options).raw(name), inside, name)
    }
  })
