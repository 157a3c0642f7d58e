/**
 * Hides the parts of a URL that the app has marked as secret. Effect does this only for its own response objects, so
 * ours must do it themselves.
 */
import * as Context from "effect/Context"
import type * as Fiber from "effect/Fiber"
import * as HttpClientRequest from "effect/http/HttpClientRequest"
import * as UrlParams from "effect/http/UrlParams"

type Request = HttpClientRequest.HttpClientRequest
type AnyFiber = Fiber.Fiber<unknown, unknown>

/**
 * The private reference in which `HttpApiClient` keeps an endpoint's template, and its path with `Redacted` parameters
 * hidden.
 */
export const ClientPath = Context.Reference<
  Partial<Record<"template" | "path" | "sent" | "redacted", string>> | undefined
>("effect/http/internal/clientPath/CurrentClientPath", { defaultValue: () => undefined })

export const pathForDisplay = (pathname: string, fiber: AnyFiber): string => {
  const { redacted, sent } = fiber.getRef(ClientPath) ?? {}
  if (redacted === undefined) return pathname
  return pathname === sent ? redacted : "/REDACTED"
}

/** Returns the request with `Redacted` path parameters, and the values of redacted query names, hidden. */
export const forDisplay = (request: Request, fiber: AnyFiber): Request => {
  // Nearly every request has nothing to hide, and is spared the parsing.
  if (fiber.getRef(ClientPath) === undefined && !/[?#@]/.test(request.url)) return request
  const [, origin = "", path = "", rest = ""] = /^([^/]*\/\/[^/?#]*)([^?#]*)(.*)$/s.exec(request.url) ?? []
  const url = UrlParams.redactUrl(
    origin + pathForDisplay(path, fiber) + rest,
    fiber.getRef(UrlParams.CurrentRedactedNames)
  )
  if (origin === "" || url === request.url) return request
  const { body, hash, headers, method, urlParams } = request
  return HttpClientRequest.makeWith(method, url, urlParams, hash, headers, body)
}
