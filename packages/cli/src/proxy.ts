/** Sends requests through HTTPS_PROXY, which Node's own fetch ignores. */
import * as FetchHttpClient from "@effect/platform/FetchHttpClient"
import type * as HttpClient from "@effect/platform/HttpClient"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { UsageError } from "./problem.js"
import { unquote } from "./variables.js"

const throughProxy = (name: string, given: string): Layer.Layer<FetchHttpClient.Fetch, UsageError> =>
  Layer.scoped(
    FetchHttpClient.Fetch,
    Effect.gen(function* () {
      // A bare host and port is accepted, because curl accepts it.
      const httpsProxy = given.includes("://") ? given : `http://${given}`
      // undici is CommonJS, so in the bundle it has only a default export.
      const { EnvHttpProxyAgent, fetch } = (yield* Effect.promise(() => import("undici"))).default
      // The URL may hold a password, so no message shows it.
      const unusable = new UsageError({ message: `Cannot use ${name}: it must be an http:// or https:// URL.` })
      if (!/^https?:/i.test(httpsProxy)) return yield* unusable
      const dispatcher = yield* Effect.acquireRelease(
        // Plain HTTP is allowed on loopback only, and must not leave the machine.
        Effect.try({ try: () => new EnvHttpProxyAgent({ httpsProxy, httpProxy: "" }), catch: () => unusable }),
        (agent) => Effect.promise(() => agent.destroy())
      )
      // undici declares its own copies of the fetch types.
      const proxied = fetch as unknown as (input: unknown, init: object) => Promise<Response>
      return (input, init) => proxied(input, { ...init, dispatcher })
    })
  )

/** The variable that names a proxy, if one does. As in curl, the lower-case name comes first. */
export const proxyVariable = (): string | undefined =>
  ["https_proxy", "HTTPS_PROXY"].find((name) => process.env[name]?.trim())

/** A client that goes through the proxy, except to the hosts in NO_PROXY. */
export const httpClient = (): Layer.Layer<HttpClient.HttpClient, UsageError> => {
  const name = proxyVariable()
  if (name === undefined) return FetchHttpClient.layer
  const url = unquote(process.env[name] ?? "")
  return Layer.provide(FetchHttpClient.layer, throughProxy(name, url))
}
