import type * as HttpClient from "@effect/platform/HttpClient"

export interface Halves<E, R> {
  readonly preprocess: HttpClient.HttpClient.Preprocess<E, R>
  readonly postprocess: HttpClient.HttpClient.Postprocess<E, R>
}

/**
 * Returns a client's `preprocess` and `postprocess` functions. Every client has them, but Effect 3's public type leaves
 * them out.
 */
export const halvesOf = <E, R>(client: HttpClient.HttpClient.With<E, R>): Halves<E, R> =>
  client as HttpClient.HttpClient.With<E, R> & Halves<E, R>
