/** Translates what an HTTP client throws. Nothing of it is kept that could quote a secret. */
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { codeOf, messageOf, safeCause, transportCause } from "../secrets/safeCause.js"
import { scrub } from "../secrets/scrub.js"
import { Failure, type Head, type Outgoing } from "./transport.js"

/** `head` is the start of the response, if the error came while its body was being read. */
export const failureOf = (thrown: unknown, { body, secrets }: Outgoing, head?: Head): Effect.Effect<never, Failure> => {
  if (head !== undefined) {
    const description = "the response broke off, and the call may have been executed"
    return Effect.fail(new Failure("Transport", description, { cause: safeCause(thrown), head }))
  }
  if (isControlFlow(thrown, secrets)) return Effect.die(thrown)
  const refusal = refusalOfArguments(thrown)
  if (refusal !== undefined) return Effect.fail(new Failure("Encode", refusal))
  const cause = transportCause(thrown, [...secrets, new TextDecoder().decode(body)])
  return Effect.fail(new Failure("Transport", undefined, { cause }))
}

/** Whether this is how Next.js or React stops a render. They must catch the very value that they threw. */
const isControlFlow = (thrown: unknown, secrets: ReadonlyArray<string>): boolean => {
  const digest = Predicate.hasProperty(thrown, "digest") ? thrown.digest : undefined
  const isNext = typeof digest === "string" && /^[A-Z][A-Z_]+(?:;|$)/.test(digest)
  const isBailout = Predicate.hasProperty(thrown, "code") && thrown.code === "NEXT_STATIC_GEN_BAILOUT"
  const isPostponed = Predicate.hasProperty(thrown, "$$typeof") && thrown.$$typeof === Symbol.for("react.postpone")
  return (isNext || isBailout || isPostponed) && scrub(messageOf(thrown), secrets) === messageOf(thrown)
}

const REFUSED = "fetch rejected its arguments, so nothing was sent"

/** The error codes with which node:http and undici reject arguments before they send anything. */
const REFUSING_CODES = new Set(["ERR_INVALID_CHAR", "ERR_INVALID_HTTP_TOKEN", "UND_ERR_INVALID_ARG"])

/**
 * Explains why the client rejected its arguments, if it did. The client's own message is not repeated, because it may
 * quote a header.
 */
const refusalOfArguments = (thrown: unknown): string | undefined => {
  const message = messageOf(thrown)
  if (/instance of AbortSignal|not of type '?AbortSignal/.test(message)) {
    return `${REFUSED}. The global AbortSignal is not fetch's own, as under jsdom: use a Node test environment`
  }
  if (/'cache' field|cache mode/i.test(message)) {
    return `${REFUSED}. This runtime does not support the cache option. On Workers, set a compatibility date of 2024-11-11 or later`
  }
  if (REFUSING_CODES.has(codeOf(thrown) ?? "")) {
    return "the HTTP client rejected its arguments, so nothing was sent. Check the method and the headers"
  }
  const isAboutArguments = /^(?:RequestInit|Request constructor|Headers\.\w+|Failed to construct|Request with GET)/
  return isAboutArguments.test(message) ? `${REFUSED}. Check the method, the headers and the RequestInit` : undefined
}
