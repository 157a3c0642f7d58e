/** The request of a plain call, once the rules have been applied to it. It holds no credentials. */
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import type * as HttpMethod from "@effect/platform/HttpMethod"
import type { Caller } from "../callers/caller.js"
import type { Bytes } from "../http/byteBuffer.js"
import { withoutSecrets } from "../http/headers.js"
import { requestError } from "../http/httpError.js"
import { isOnGateway, notOnGateway, resolveUrl } from "../rules/destination.js"
import { headersToAdd, override, type Pass } from "../rules/headers.js"
import { objectionToKey, type Target } from "../rules/idempotency.js"
import type { WebCall } from "../web/call.js"

export interface PlainRequest extends Target {
  readonly call: WebCall
  readonly parsedUrl: URL
  readonly body: Bytes | undefined
}

export interface GatewayAddress {
  readonly gateway: string
  readonly origin: string
}

/** Resolves the URL and adds the caller's headers. It throws if the request must not be sent. */
export const prepare = <P extends Pass>(
  { gateway, origin }: GatewayAddress,
  caller: Caller<unknown, P>,
  call: WebCall,
  body: Bytes | undefined
): PlainRequest => {
  const url = resolveUrl(gateway, call.url)
  const headers = override({ ...call.headers }, headersToAdd(call.headers, caller.headers))
  const target = { method: call.method, url, headers }
  const parsedUrl = parse(url)
  if (!isOnGateway(parsedUrl, origin)) {
    throw requestError("InvalidUrl", { request: forErrors(target), description: notOnGateway(origin) })
  }
  const objection = caller.checkMerchant?.(call.headers) ?? objectionToKey(target)
  if (objection !== undefined) throw refusal(target, objection)
  return { method: call.method, url, headers, call, parsedUrl, body }
}

const parse = (url: string): URL | undefined => {
  try {
    return new URL(url)
  } catch {
    return undefined
  }
}

/** Converts the request to one of Effect's, with no secret and no body, so that an error can hold it. */
export const forErrors = ({ headers, method, url }: Target): HttpClientRequest.HttpClientRequest =>
  // Effect accepts a method that its type does not list.
  withoutSecrets(HttpClientRequest.make(method as HttpMethod.HttpMethod)(url, { headers }))

/** Returns the error for a request that a rule forbids. */
export const refusal = (request: Target, description: string): Error =>
  requestError("Encode", { request: forErrors(request), description })
