import type * as Config from "effect/Config"

const faultsOf = (error: Config.ConfigError): ReadonlyArray<string> => error.cause.message.split("\n")
