/**
 * Turns one of the library's Effect clients into a `fetch` function, for openapi-fetch, ky and plain async code.
 *
 * @module
 */
import type * as HttpClient from "@effect/platform/HttpClient"
import * as Effect from "effect/Effect"
import { fetchWith } from "./internal/plain/webFetch.js"

/**
 * Creates a `fetch` from a client. The function takes a path on the gateway, a URL or a `Request`, and honours
 * `signal`. It keeps all of the client's protections, and rejects with the client's own errors, so you can test
 * `error._tag` in a `catch`. With `FetchHttpClient`, any other fields of `init` are passed on to the underlying
 * `fetch`.
 *
 * @example
 * const fetch = yield* WebFetch.make(vipps.client)
 */
export const make = <E, R = never>(client: HttpClient.HttpClient.With<E, R>): Effect.Effect<typeof fetch, never, R> =>
  Effect.map(Effect.runtime<R>(), (runtime) => fetchWith(runtime, client))

/** The names of the headers that the library's clients add. */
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
 * Takes the `paths` type that openapi-typescript generates, and removes the headers that the library's clients add.
 *
 * @example
 * createClient<WebFetch.Paths<paths>>({ baseUrl, fetch })
 */
export type Paths<Generated> = {
  [Path in keyof Generated]: { [Method in keyof Generated[Path]]: Loosened<Generated[Path][Method]> }
}
