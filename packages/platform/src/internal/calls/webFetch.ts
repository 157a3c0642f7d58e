/** One call of a client, made as fetch makes it. */
import type * as HttpClient from "@effect/platform/HttpClient"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Runtime from "effect/Runtime"
import { CallInit } from "../wire/callInit.js"
import { SafeResponse } from "../wire/safeResponse.js"
import { readCall, type WebCall } from "./webRequest.js"
import { toWebResponse } from "./webResponse.js"

const REDIRECTS = new Set([301, 302, 303, 307, 308])

export const fetchWith =
  <E, R>(runtime: Runtime.Runtime<R>, client: HttpClient.HttpClient.With<E, R>): typeof fetch =>
  async (input, init) =>
    sendWith(runtime, client)(readCall(input, init))

export const sendWith =
  <E, R>(runtime: Runtime.Runtime<R>, client: HttpClient.HttpClient.With<E, R>) =>
  async (call: WebCall): Promise<Response> => {
    const { signal } = call.source
    signal?.throwIfAborted()
    const sending = Effect.flatMap(call.request, client.execute)
    const withInit = Runtime.provideService(runtime, CallInit, call.rest)
    const exit = await Runtime.runPromiseExit(withInit, Effect.exit(sending), signal && { signal })
    if (Exit.isFailure(exit)) throw signal?.aborted ? signal.reason : Cause.squash(exit.cause)
    if (Exit.isFailure(exit.value)) throw Cause.squash(exit.value.cause)

    const response = await toWebResponse(SafeResponse.of(exit.value.value), call, runtime)
    if (call.redirect !== "error" || !REDIRECTS.has(response.status)) return response
    await response.body?.cancel()
    throw new TypeError('The answer is a redirect, and the request had redirect: "error".')
  }
