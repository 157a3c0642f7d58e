import type * as HttpClient from "@effect/platform/HttpClient"
import type * as HttpClientError from "@effect/platform/HttpClientError"
import * as Effect from "effect/Effect"
import * as Gateway from "../../Gateway.js"
import { clientFrom } from "../calls/apiClient.js"
import type * as Fields from "../config/fields.js"
import { isPlainData } from "../http/kinds.js"
import { refuse } from "../plain/cover.js"

type Safely = <E>(client: HttpClient.HttpClient.With<E>) => HttpClient.HttpClient.With<E | HttpClientError.RequestError>

const EXPECTED = 'such as { times: 2, timeout: "10 seconds" }, with times 0 or more and timeout above zero'

/** `Gateway.retrySafely` with these options, which are checked now and not at some later call. */
export const retryingBy = (retries: Gateway.RetryOptions = {}): Fields.Read<Safely> => {
  const safely: Safely = (client) => Gateway.retrySafely(client, retries)
  try {
    safely(clientFrom(() => Effect.never))
  } catch {
    return refuse("retries", EXPECTED)
  }
  return isPlainData(retries) ? Effect.succeed(safely) : refuse("retries", EXPECTED)
}
