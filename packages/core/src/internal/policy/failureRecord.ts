/**
 * Keeps a failure as plain data. An `Error` holds the frames of its stack, and all that they refer to: 12 to 20 kB for a
 * failed token request. In an outage one failure is kept for each merchant, so the error is made only when it is needed.
 */
import * as Cause from "effect/Cause"
import * as Option from "effect/Option"
import type { TokenError } from "../../TokenError.js"

export type FailureRecord =
  | { readonly errorClass: ErrorClass; readonly fields: Readonly<Record<string, unknown>> }
  | { readonly defect: Cause.Cause<TokenError> }

type ErrorClass = new (...args: never) => TokenError

/** The fields that hold the vendor's own words, each with the most characters that are kept of it. */
const LONGEST: Readonly<Record<string, number>> = { description: 400, code: 80, traceId: 80 }

/** Returns the typed error, or undefined if the cause is a defect. */
export const errorIn = (cause: Cause.Cause<TokenError>): TokenError | undefined =>
  Option.getOrUndefined(Cause.failureOption(cause))

export const recordOf = (cause: Cause.Cause<TokenError>): FailureRecord => {
  const error = errorIn(cause)
  if (!(error instanceof Error)) return { defect: withoutFrames(cause) }
  const fields: Record<string, unknown> = Object.fromEntries(Object.entries(error))
  for (const [name, longest] of Object.entries(LONGEST)) {
    const text = fields[name]
    // A slice would keep the whole of the original text in memory, and a clone of it does not.
    if (typeof text === "string") fields[name] = JSON.parse(JSON.stringify(text.slice(0, longest)))
  }
  return { errorClass: error.constructor as ErrorClass, fields }
}

/** A defect reaches callers as it is. V8 lets go of an error's frames once its stack has been read. */
const withoutFrames = (cause: Cause.Cause<TokenError>): Cause.Cause<TokenError> => {
  const defect = Cause.squash(cause)
  if (defect instanceof Error) Reflect.get(defect, "stack")
  return cause
}

/** Makes a new error from the record. The error's own constructor is not run, since a subclass may take other arguments. */
export const causeFrom = (record: FailureRecord): Cause.Cause<TokenError> => {
  if ("defect" in record) return record.defect
  return Cause.fail(newError(record.errorClass, record.fields))
}

const newError = (errorClass: ErrorClass, fields: object): TokenError =>
  Object.assign(Reflect.construct(Error, [], errorClass) as TokenError, fields)

/** Returns the cause with a copy of its error, for a caller or a listener that may change it. */
export const withOwnError = (cause: Cause.Cause<TokenError>): Cause.Cause<TokenError> => {
  const error = errorIn(cause)
  return error instanceof Error ? Cause.fail(newError(error.constructor as ErrorClass, error)) : cause
}
