/** Implements `WebFetch`, which makes a call of fetch through one of Effect's clients. */
import * as HttpBody from "@effect/platform/HttpBody"
import type * as HttpClient from "@effect/platform/HttpClient"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import type * as HttpMethod from "@effect/platform/HttpMethod"
import * as Effect from "effect/Effect"
import type * as Runtime from "effect/Runtime"
import { errorFor } from "../call/errors.js"
import { toResponse } from "../call/response.js"
import { FetchCall } from "../effect/httpClient.js"
import type { Head } from "../transport/transport.js"
import { checkRedirect, readCall, uploadOf } from "./arguments.js"
import { toRejection } from "./rejection.js"
import { runUntil } from "./run.js"

export const fetchWith =
  <E, R>(runtime: Runtime.Runtime<R>, client: HttpClient.HttpClient.With<E, R>): typeof fetch =>
  async (input, init) => {
    const origin = new Error()
    const call = readCall(input, init)
    const { headers, method, rest, source } = call
    let last: { readonly head: Head; readonly url: string } | undefined
    const fetchCall: FetchCall = { init: rest, onResponse: (head, url) => void (last = { head, url }) }
    try {
      const bytes = await uploadOf(call)
      // Effect accepts a method that its type does not list.
      const bare = HttpClientRequest.make(method as HttpMethod.HttpMethod)(call.url, { headers })
      // A raw body is not printed with the request, so a logger cannot show a customer's data from an error.
      const body = bytes && HttpBody.raw(new Blob([bytes]), { contentType: headers["content-type"] })
      const request = body === undefined ? bare : HttpClientRequest.setBody(bare, body)
      const calling = Effect.gen(function* () {
        const response = yield* Effect.provideService(client.execute(request), FetchCall, fetchCall)
        checkRedirect(call, response.status)
        // Effect's response has no reason phrase, and keeps only one cookie of each name.
        const own = { status: response.status, statusText: "", headers: Object.entries(response.headers) }
        const head = last?.head.status === response.status ? last.head : own
        const incoming = { ...head, body: new Uint8Array(yield* response.arrayBuffer) }
        return toResponse(incoming, last?.url ?? response.request.url, method)
      })
      return await runUntil(source.signal, runtime, calling)
    } catch (thrown) {
      throw toRejection(errorFor(thrown, call), origin)
    }
  }
