/** `WebFetch`: makes a call of fetch through one of Effect's clients. */
import * as HttpBody from "@effect/platform/HttpBody"
import type * as HttpClient from "@effect/platform/HttpClient"
import * as HttpClientError from "@effect/platform/HttpClientError"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import type * as HttpMethod from "@effect/platform/HttpMethod"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Predicate from "effect/Predicate"
import * as Runtime from "effect/Runtime"
import * as Stream from "effect/Stream"
import type { Bytes } from "../http/byteBuffer.js"
import { withHeaders } from "../http/headers.js"
import { partsOf } from "../http/httpError.js"
import type { BodyFault } from "../wire/bodyFaults.js"
import { CallInit } from "../wire/callInit.js"
import { SafeResponse } from "../wire/safeResponse.js"
import { follow } from "./abort.js"
import { uploadOf } from "./body.js"
import { readCall, type WebCall } from "./call.js"
import { phraseFor } from "./phrases.js"
import { rejectionFor } from "./rejection.js"
import { Reply } from "./reply.js"
import { type Chunks, makeResponse } from "./response.js"

export const fetchWith =
  <E, R>(runtime: Runtime.Runtime<R>, client: HttpClient.HttpClient.With<E, R>): typeof fetch =>
  async (input, init) => {
    const call = readCall(input, init, new Error())
    const { signal } = call.source
    const request = requestFrom(call, await uploadOf(call))
    signal?.throwIfAborted()

    const withInit = Runtime.provideService(runtime, CallInit, call.rest)
    const interrupter = new AbortController()
    const unfollow = follow(signal, interrupter)
    const exit = await Runtime.runPromiseExit(withInit, Effect.exit(client.execute(request)), interrupter)
    unfollow()
    if (Exit.isFailure(exit)) throw interrupter.signal.aborted ? signal?.reason : Cause.squash(exit.cause)
    if (Exit.isFailure(exit.value)) throw rejectionFor(Cause.squash(exit.value.cause), call.origin)
    return replyFrom(SafeResponse.of(exit.value.value), call, runtime).deliver()
  }

const requestFrom = (
  { headers, method, url }: WebCall,
  bytes: Bytes | undefined
): HttpClientRequest.HttpClientRequest => {
  // A method that Effect's type does not list is sent as it is.
  const bare = HttpClientRequest.make(method as HttpMethod.HttpMethod)(url, { headers })
  if (bytes === undefined) return bare
  const type = headers["content-type"]
  const withBody = HttpClientRequest.setBody(bare, HttpBody.uint8Array(bytes, type ?? ""))
  // fetch sends no Content-Type with bytes that have no type.
  return type === undefined ? withHeaders(withBody, { "content-type": null }) : withBody
}

const replyFrom = <R>(answer: SafeResponse, call: WebCall, runtime: Runtime.Runtime<R>): Reply => {
  const errorFor = (fault: BodyFault): unknown => {
    const isEffects = "cause" in fault && HttpClientError.isHttpClientError(fault.cause)
    return rejectionFor(isEffects ? fault.cause : answer.bodyError(fault), call.origin)
  }
  const url = urlOf(answer)
  const own = answer.takeWebResponse()
  if (own !== undefined) return new Reply(own.response, { ...own, call, url, errorFor })

  // Effect's stream is already scrubbed, and has its own time limit.
  const headers = new Headers(Object.entries(answer.headers).filter(([name]) => name !== "set-cookie"))
  for (const cookie of answer.setCookies) headers.append("set-cookie", cookie)
  const head = { status: answer.status, statusText: answer.statusText || phraseFor(answer.status), headers, url }
  const response = makeResponse(head, call.method === "HEAD" ? undefined : chunksOf(answer, runtime))
  return new Reply(response, { call, url, secrets: [], stallMillis: Infinity, errorFor })
}

/** Only Effect 4's responses have a URL. */
const urlOf = (answer: SafeResponse): string => {
  const own = Predicate.hasProperty(answer, "url") && typeof answer.url === "string" ? answer.url : ""
  const text = own || answer.request.url
  return URL.canParse(text) ? new URL(text).href : text
}

/** Reading Effect's stream starts a fiber, which would never end if the body stayed unread. So it starts on demand. */
const chunksOf = <R>(answer: SafeResponse, runtime: Runtime.Runtime<R>): Chunks => {
  const stream = Stream.catchAll(answer.stream, (error) =>
    partsOf(error).reason === "EmptyBody" ? Stream.empty : Stream.fail(error)
  )
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined
  return {
    read: async () => {
      reader ??= Stream.toReadableStreamRuntime(stream, runtime).getReader()
      return (await reader.read()).value
    },
    // This does not wait for the stream's fiber, which may need a timer to end.
    abort: () => {
      answer.hangUp()
      reader?.cancel().catch(() => {})
    }
  }
}
