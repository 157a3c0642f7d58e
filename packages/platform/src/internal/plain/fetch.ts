/** The front for plain code: a `fetch` whose calls go through the call loop. */
import type * as Runtime from "effect/Runtime"
import type { Client } from "../call/client.js"
import { errorFor } from "../call/errors.js"
import { toResponse } from "../call/response.js"
import type { Caller } from "../callers/caller.js"
import { resolveUrl } from "../rules/destination.js"
import type { Credentials } from "../rules/headers.js"
import { checkRedirect, readCall, uploadOf } from "./arguments.js"
import { toRejection } from "./rejection.js"
import { runUntil } from "./run.js"

/** What the calls of one `VippsPromise` share, once it has started. */
export interface Started<Callers> {
  readonly callers: Callers
  readonly client: Client
  readonly runtime: Runtime.Runtime<never>
}

export const fetchFor =
  <Callers, C extends Credentials>(
    start: () => Started<Callers> | Promise<Started<Callers>>,
    callerOf: (callers: Callers) => Caller<unknown, C>
  ): typeof fetch =>
  async (input, init) => {
    const origin = new Error()
    // The caller may change its arguments as soon as this function has returned, so nothing is awaited before this.
    const call = readCall(input, init)
    const { headers, method, rest, source } = call
    let { url } = call
    try {
      const body = await uploadOf(call)
      const { callers, client, runtime } = await start()
      url = resolveUrl(client.gateway, url)
      const calling = client.call(callerOf(callers), { method, url, headers, body, init: rest })
      const response = await runUntil(source.signal, runtime, calling)
      checkRedirect(call, response.status)
      return toResponse(response, url, method)
    } catch (thrown) {
      throw toRejection(errorFor(thrown, { method, url, headers }), origin)
    }
  }
