import type { TokenError } from "@effect-mobilepay/core"
import * as ConfigError from "effect/ConfigError"
import * as Data from "effect/Data"

/** The command line or a file is wrong. The message says what to change. */
export class UsageError extends Data.TaggedError("UsageError")<{ readonly message: string }> {}

/** An API call got no usable response. */
export class CallFailed extends Data.TaggedError("CallFailed")<{ readonly message: string }> {}

/** An API responded with anything but a 2xx, which has been printed. */
export class CallRefused extends Data.TaggedError("CallRefused") {}

export type Problem = UsageError | CallFailed | CallRefused | ConfigError.ConfigError | TokenError.TokenError

export const exitCodes: Readonly<Record<Problem["_tag"], number>> = {
  UsageError: 2,
  ConfigError: 2,
  InvalidVat: 2,
  Unauthorized: 3,
  Network: 4,
  CallFailed: 4,
  CallRefused: 5
}

export const explain = (problem: Problem): string => {
  if (problem._tag === "UsageError" || problem._tag === "CallFailed") return problem.message
  if (problem._tag !== "ConfigError") return `${problem._tag}: ${problem.message}`
  return ["The configuration needs changing:", ...faultsOf(problem)].join("\n  ")
}

const faultsOf = (error: ConfigError.ConfigError): ReadonlyArray<string> =>
  ConfigError.isAnd(error) || ConfigError.isOr(error) ? [error.left, error.right].flatMap(faultsOf) : [error.message]
