/**
 * One of our clients as a `fetch`, for openapi-fetch, ky and plain async code.
 *
 * @module
 */
import type * as HttpClient from "@effect/platform/HttpClient"
import * as Effect from "effect/Effect"
import { fetchWith } from "./internal/web/webFetch.js"

/**
 * Gives a `fetch` that takes a path on the gateway, a URL or a `Request`, and honours `signal`. It keeps every
 * protection of the client, and rejects with the client's own error, so `error._tag` works in a `catch`. On
 * `FetchHttpClient`, the fields of `init` that it does not use reach the underlying fetch.
 *
 * @example
 * const fetch = yield* WebFetch.make(vipps.client)
 */
export const make = <E, R = never>(client: HttpClient.HttpClient.With<E, R>): Effect.Effect<typeof fetch, never, R> =>
  Effect.map(Effect.runtime<R>(), (runtime) => fetchWith(runtime, client))

/** The headers that our clients add. */
type Added = "Authorization" | "Ocp-Apim-Subscription-Key" | "Merchant-Serial-Number"

type WithoutAdded<Header> = keyof Omit<Header, Added> extends never
  ? { header?: never }
  : object extends Omit<Header, Added>
    ? { header?: Omit<Header, Added> }
    : { header: Omit<Header, Added> }

type Loosened<Operation> = Operation extends { parameters: { header: infer Header } }
  ? Omit<Operation, "parameters"> & { parameters: Omit<Operation["parameters"], "header"> & WithoutAdded<Header> }
  : Operation

/**
 * The `paths` that openapi-typescript makes of a specification, without the headers that our clients add.
 *
 * @example
 * createClient<WebFetch.Paths<paths>>({ baseUrl, fetch })
 */
export type Paths<Generated> = {
  [Path in keyof Generated]: { [Method in keyof Generated[Path]]: Loosened<Generated[Path][Method]> }
}
