/** Replaces a lower layer's error, whose message and fields can quote the request's headers or a response's body. */
import * as Predicate from "effect/Predicate"
import { scrubHeader } from "./scrub.js"

const codeLike = /^[A-Z][A-Z\d_]{2,39}$/

/** How far a chain of causes is followed. */
const DEPTH = 5
const LONGEST_MESSAGE = 300

export const messageOf = (thrown: unknown): string =>
  Predicate.hasProperty(thrown, "message") ? String(thrown.message) : ""

/** undici reports a proxy's refusal as an abort, and has the status only in its message. */
const proxyStatusOf = (cause: unknown): string | undefined => /^Proxy response \((\d{3})\)/.exec(messageOf(cause))?.[1]

/** Returns the system's code for a failure, such as `ECONNREFUSED`, which fetch wraps in errors of its own. */
export const codeOf = (cause: unknown, depth = DEPTH): string | undefined => {
  const proxyStatus = proxyStatusOf(cause)
  if (proxyStatus !== undefined) return `PROXY_${proxyStatus}`
  if (Predicate.hasProperty(cause, "code") && typeof cause.code === "string" && codeLike.test(cause.code)) {
    return cause.code
  }
  return depth > 0 && Predicate.hasProperty(cause, "cause") ? codeOf(cause.cause, depth - 1) : undefined
}

/** Returns an error that has only the code of the given one, or else its name. */
export const safeCause = (cause: unknown): Error => {
  const code = codeOf(cause)
  const error = new Error(code ?? (cause instanceof Error ? cause.name : "Unknown error"))
  return code === undefined ? error : Object.assign(error, { code })
}

/**
 * Returns the cause of a failed connection. Some runtimes, such as Deno, give no code, and then the message is kept
 * without the secrets.
 */
export const transportCause = (thrown: unknown, secrets: ReadonlyArray<string>): Error => {
  if (codeOf(thrown) !== undefined) return safeCause(thrown)
  const text = messagesOf(thrown, DEPTH).join(": ")
  const message = withoutUnknownSecrets(scrubHeader(text, secrets).slice(0, 10 * LONGEST_MESSAGE))
  return message === "" ? safeCause(thrown) : new Error(message.slice(0, LONGEST_MESSAGE))
}

const messagesOf = (thrown: unknown, depth: number): ReadonlyArray<string> => {
  const deeper = depth > 0 && Predicate.hasProperty(thrown, "cause") ? messagesOf(thrown.cause, depth - 1) : []
  return [messageOf(thrown), ...deeper].filter((message) => message !== "")
}

/** Removes what may be a secret that we do not know: a proxy's password, quoted data, and anything as long as a key. */
const withoutUnknownSecrets = (text: string): string =>
  text
    .replace(/\/\/[^\s/]*@/g, "//<redacted>@")
    .replace(/\{.*/s, "<redacted>")
    .replace(/[\w+=~-]{32,}/g, "<redacted>")
    .replace(/\s+/g, " ")
