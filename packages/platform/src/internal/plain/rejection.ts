/** Turns a failure into a rejection that behaves as loggers and error trackers expect an `Error` to. */
import type * as ConfigError from "effect/ConfigError"
import * as Inspectable from "effect/Inspectable"
import * as Predicate from "effect/Predicate"
import { BEFORE_SENDING, hasTag } from "../call/errors.js"
import { faultsOf } from "../config/fields.js"
import { isKind } from "../kinds.js"

const HTTP_ERRORS = ["RequestError", "ResponseError", "HttpClientError"]
const OUR_TAGS = [...BEFORE_SENDING, ...HTTP_ERRORS, "InvalidSignature", "RegistrationFailed"]

/** An error from another realm fails `instanceof`. */
const isError = (thrown: unknown): thrown is Error => thrown instanceof Error || isKind(thrown, "Error", "DOMException")

export const isOurError = (thrown: unknown): thrown is Error => isError(thrown) && hasTag(thrown, OUR_TAGS)

const asError = (thrown: unknown): Error => {
  if (isError(thrown)) return thrown
  // Effect's ConfigError is not an Error, on either major.
  if (Predicate.isTagged(thrown, "ConfigError")) {
    const message = `${faultsOf(thrown as ConfigError.ConfigError).join(". ")}.`
    return Object.assign(new Error(message), { name: "ConfigError", _tag: "ConfigError" })
  }
  const message = typeof thrown === "string" ? thrown : "The call was aborted, or failed with no error."
  return new Error(message, { cause: thrown })
}

/**
 * Returns the error with which a plain call rejects. One of our errors is copied for this caller, with the same class and
 * fields, a `message` that can be assigned and cloned, and the stack of `origin`, which was made where the caller called.
 */
export const toRejection = (thrown: unknown, origin: Error = new Error()): Error => {
  const error = asError(thrown)
  if (!hasTag(error, OUR_TAGS)) return error
  const { message: _, stack: __, ...fields } = Object.getOwnPropertyDescriptors(error)
  // Only an object that the Error constructor has made can go through `structuredClone` as an error.
  const copy = new Error(error.message)
  Object.setPrototypeOf(copy, Object.getPrototypeOf(error) as object)
  Object.defineProperties(copy, fields)
  // Without Effect's custom inspection, Node prints the message and the stack.
  Object.defineProperty(copy, Inspectable.NodeInspectSymbol, { value: undefined, configurable: true })
  const frames = origin.stack?.replace(/^Error\n/, "") ?? ""
  copy.stack = `${error.name}: ${error.message}\n${frames}`
  return copy
}
