import * as Predicate from "effect/Predicate"

const codeLike = /^[A-Z][A-Z\d_]{2,39}$/

/** undici reports a proxy's refusal as an abort, and has the status only in its message. */
const proxyStatusOf = (cause: unknown): string | undefined =>
  Predicate.hasProperty(cause, "message") ? /^Proxy response \((\d{3})\)/.exec(String(cause.message))?.[1] : undefined

/** The system's code for a failure, such as `ECONNREFUSED`, which fetch wraps in errors of its own. */
export const codeOf = (cause: unknown, depth = 5): string | undefined => {
  const proxyStatus = proxyStatusOf(cause)
  if (proxyStatus !== undefined) return `PROXY_${proxyStatus}`
  if (Predicate.hasProperty(cause, "code") && typeof cause.code === "string" && codeLike.test(cause.code)) {
    return cause.code
  }
  return depth > 0 && Predicate.hasProperty(cause, "cause") ? codeOf(cause.cause, depth - 1) : undefined
}

/** Stands in for a lower layer's error, whose message and fields can quote headers or the body. */
export const safeCause = (cause: unknown): Error => {
  const code = codeOf(cause)
  const error = new Error(code ?? (cause instanceof Error ? cause.name : "Unknown error"))
  return code === undefined ? error : Object.assign(error, { code })
}
